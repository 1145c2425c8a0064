"""The words that manifests use, in English, German and Chinese, and the commonest in others."""

import re
import unicodedata
from enum import IntEnum
from functools import cache, lru_cache
from typing import Literal

from rctsolver.i18n import mark

Role = Literal[
    "id",
    "bay",
    "row",
    "railcar",
    "direction",
    "tier",
    "size_ft",
    "track",
    "ready_s",
    "after",
    "pick_s",
    "drop_s",
    "wagon",
    "position_chosen",
    "yard_position",
    "yard_position_row_first",
    "extra",
    "ignore",
]
"""What a column is read as."""

ROLE_LABELS: dict[Role, str] = {
    "id": mark("container id"),
    "bay": mark("bay"),
    "row": mark("row"),
    "railcar": mark("railcar position"),
    "direction": mark("direction"),
    "tier": mark("tier"),
    "size_ft": mark("size"),
    "track": mark("track"),
    "ready_s": mark("ready time"),
    "after": mark("goes after"),
    "pick_s": mark("pick time"),
    "drop_s": mark("drop time"),
    "wagon": mark("wagon number"),
    "position_chosen": mark("position chosen by the program"),
    "yard_position": mark("yard position (bay-row-tier)"),
    "yard_position_row_first": mark("yard position (row-bay-tier)"),
    "extra": mark("kept as a note"),
    "ignore": mark("left out"),
}
EXTRA_PREFIX = "extra:"
"""Starts a heading whose column is a note, whatever the rest of the heading says."""


class Certainty(IntEnum):
    """How surely a heading names a role. The surer column gets it."""

    OWN_NAME = 0
    USUAL = 1
    POSSIBLE = 2
    """The heading names the role only if the column's values fit it."""
    LAST_RESORT = 3


def _joined(firsts: str, seconds: str) -> str:
    return " ".join(a + b for a in firsts.split() for b in seconds.split())


_NUMBER = "no nr num number numbers nummer id"
_WAGON = "wagon waggon wagen car railcar railwagon tragwagen flatcar"
_WAGON_NUMBER = f"{_joined(_WAGON, _NUMBER)} 车号 车皮号 车厢号 车辆号 车辆编号 車號"
_ANY_WAGON = f"{_WAGON} wagons cars 车厢 车皮 车辆 車廂"
_SECONDS = "s sec seconds time times min minutes"

_USUAL: dict[Role, str] = {
    "id": _joined("container cntr ctr cont ctn unit box equipment ladeeinheit le ilu", _NUMBER)
    + " container containers cntr containercode ilucode loadingunit ladeeinheit behälter"
    " containerkennung 箱号 集装箱号 集装箱 集装箱编号 集装箱箱号 箱编号 柜号 货柜号 箱號 櫃號"
    " 貨櫃號碼 集裝箱號 conteneur contenedor contenitore kontener контейнер",
    "bay": f"bays yardbay bucht {_joined('bay', _NUMBER)} 贝 贝位 贝号 贝位号 倍位 堆场贝位 貝位",
    "row": f"rows yardrow reihe lagerreihe {_joined('row reihen', _NUMBER)} 排 排号 排位 排號 列"
    " 列号 堆场排",
    "railcar": _joined(_WAGON + " train", "position pos seq sequence order slot index")
    + " railcars positionintrain positionontrain wagenreihung reihung wagenfolge wagenreihenfolge"
    " positionimzug zugposition 车位 车位号 车序 车序号 顺位 顺位号 车厢位置 车厢序号 车辆顺位"
    " 辆序 車位",
    "direction": "loaddischarge loadunload ladeart laderichtung 装卸 装卸类型 装卸方向 裝卸",
    "tier": f"tiers yardtier layer layers lage ebene stapellage {_joined('tier', _NUMBER)} 层 层号"
    " 层位 層",
    "size_ft": "size sizefeet containersize lengthft größe containergröße 尺寸 箱尺寸 尺码",
    "track": f"tracks railtrack gleis ladegleis {_joined('track gleis', _NUMBER)} 股道 股道号 轨道"
    " 装卸线 voie binario spoor путь",
    "ready_s": _joined("ready", _SECONDS) + " readyat readyfrom bereitab verfügbarab 就绪时间"
    " 可作业时间",
    "after": "goesafter predecessor predecessors vorgänger 前置箱 前置箱号 前序箱",
    "pick_s": _joined("pick", _SECONDS) + " aufnahmezeit 抓箱时间 起吊时间",
    "drop_s": _joined("drop", _SECONDS) + " absetzzeit 放箱时间 落箱时间",
    "wagon": f"{_WAGON_NUMBER} uic uicno uicnumber uicnummer",
    "yard_position": _joined("yard stack storage", "position pos location loc slot cell")
    + " bayrow bayrowtier blockbayrowtier lagerplatz lagerposition lagerort 箱位 场位 场箱位"
    " 堆场位置 堆存位置 堆位 堆场箱位",
}
_POSSIBLE: dict[Role, str] = {
    "id": "unit box equipment le einheit name reference ref 编号 編號",
    "railcar": f"{_ANY_WAGON} {_WAGON_NUMBER}",
    "wagon": f"{_ANY_WAGON} railcars",
    "direction": "dir move movetype operation action activity job type ld richtung vorgang"
    " bewegung art 方向 作业 作业类型 作业方式 类型",
    "tier": "level",
    "track": "道 股",
    "size_ft": "iso isocode isotype sizetype sztp type containertype length len ft feet länge typ"
    " containertyp fuß 箱型 箱型尺寸 尺寸箱型",
    "ready_s": "ready bereit",
    "pick_s": "pick",
    "drop_s": "drop",
    "yard_position": "location loc position pos slot yard from stellplatz platz standort 位置",
}
_LAST_RESORT: dict[Role, str] = {
    "id": f"{_NUMBER} # item task lfdnr 序号 序號",
    "railcar": "position pos seq sequence 位置",
}

_LOAD = (
    "load l loading ld laden beladen beladung verladen verladung aufladen 装 装车 装载 裝 裝車"
    " chargement carga carico załadunek погрузка"
)
_DISCHARGE = (
    "discharge d discharging disch dsch unload unloading u entladen entladung abladen 卸 卸车"
    " 卸载 卸車 déchargement descarga scarico lossen rozładunek выгрузка"
)
_TOTAL = re.compile(
    r"(?:(?:grand |sub-? ?)?totals?|sum|count|(?:zwischen|gesamt|end)?summe|(?:ins)?gesamt\w*"
    r"|anzahl)\b|[合总總小共]\s*[计計]|总数",
    re.IGNORECASE,
)
_BRACKETED = re.compile(r"[(\[【](.*?)[)\]】]")
_MENTIONS: dict[Role, re.Pattern[str]] = {
    "direction": re.compile(
        r"direction|richtung|\bsens\b|sentido|kierunek|направлен|операци|方向|装卸"
    ),
    "size_ft": re.compile(
        r"size|\biso|typ|length|l(?:ä|ae)nge|gr(?:ö|oe)sse|feet|\bft\b|taille|tamaño|tipo|размер|тип|尺|箱型"
    ),
    "track": re.compile(
        r"track(?!ing)|\btrk\b|siding|gleis|\bvoie|\bvía\b|binario|spoor|\btor\b|kolej|путь|股道|线路|线别"
    ),
    "ready_s": re.compile(
        r"ready|availab|earliest|bereit|verfügbar|frühest|disponib|就绪|可作业|最早"
    ),
}
_BLOCK = re.compile(
    r"bloc|blok|bloque|\bblk\b|\bzon[ea]\b|\barea\b|bereich|блок|зона|(?<!地)[区區]|街",
    re.IGNORECASE,
)
_USUAL_NOTES = re.compile(
    r"dest|origin|port|customer|consign|shipper|owner|operator|line|carrier|typ|stat|remark|note"
    r"|comment|goods|cargo|commodity|full|empty|f/e|seal|reefer|danger|dg|ziel|kunde|reeder|hafen"
    r"|\bpo[dl]\b|\bvia\b|city|terminal|vessel|forwarder|haulier|customs|power|genset|plug"
    r"|empf|bemerk|ware|gut|voll|leer|zoll|站|港|客户|货|公司|箱[主型属]|状态|备注|空|危"
)
_GOODS_OR_PARTY = (
    r"goods|commodity|contents|^cargo$|cargo desc|shipper|consign|customer|forwarder|^ware|ladegut"
    r"|inhalt|kunde|empfänger|absender|货名|品名|货物|客户|[收发]货人"
)
_OTHER_UNITS = frozenset(("t", "kg", "to", "lbs", "吨", "c", "°c", "%", "cbm"))
_OTHER_MEASURE = re.compile(
    r"weight|gewicht|\bwt\b|\btar[ae]\b|mass|poids|peso|вес|temp|重|温"
    r"|prio|优先|qty|quant|anzahl|数量|class|klasse|\bimo\b|\bhalf\b",
    re.IGNORECASE,
)
_UNITS_S = {
    **dict.fromkeys(("s", "sec", "secs", "seconds", "sek", "sekunden", "秒"), 1),
    **dict.fromkeys(("min", "mins", "minutes", "minuten", "分", "分钟"), 60),
    **dict.fromkeys(("h", "hr", "hrs", "hours", "std", "stunden", "小时"), 3600),
}


@lru_cache(maxsize=4096)
def word_key(text: str) -> str:
    """Without case, width, accents, spaces or punctuation; ä and ae come out alike."""
    text = unicodedata.normalize("NFKD", text[:200]).casefold()
    key = re.sub(r"(?<=[aou])e", "", "".join(c for c in text if c.isalnum()))
    return key or ("#" if "#" in text else "")


@cache
def _meanings_by_key() -> dict[str, dict[Role, Certainty]]:
    own: dict[Role, str] = {role: role for role in ROLE_LABELS if role not in ("extra", "ignore")}
    meanings: dict[str, dict[Role, Certainty]] = {}
    for certainty, words in zip(Certainty, (own, _USUAL, _POSSIBLE, _LAST_RESORT), strict=True):
        for role, listed in words.items():
            for word in listed.split():
                meanings.setdefault(word_key(word), {}).setdefault(role, certainty)
    return meanings


@lru_cache(maxsize=4096)
def meanings(heading: str) -> dict[Role, Certainty]:
    """The roles that a heading can name. It may carry a unit, or be in two languages."""
    known = _meanings_by_key()
    if heading.startswith(EXTRA_PREFIX):
        return {}
    if whole := known.get(word_key(heading)):
        return whole
    text = unicodedata.normalize("NFKC", heading[:200])
    bare = _BRACKETED.sub(" ", text).strip()
    if bare != text and (found := known.get(word_key(bare))):
        return found
    # A language ends at a slash or a change of script. If any part is unknown, so is the whole.
    parts = [word_key(part) for part in re.findall(r"[\u3400-\u9fff]+|[^\u3400-\u9fff/|]+", bare)]
    readings = [known.get(part, {}) for part in parts if part]
    if len(readings) < 2:
        return {}
    shared = [role for role in readings[0] if all(role in reading for reading in readings)]
    return {role: min(reading[role] for reading in readings) for role in shared}


@cache
def sure_words() -> dict[str, Role]:
    """The words that surely name a role, for recognising a misspelt heading."""
    return {
        key: role
        for key, roles in _meanings_by_key().items()
        for role, certainty in roles.items()
        if certainty <= Certainty.USUAL
    }


@lru_cache(maxsize=1024)
def mentioned_roles(heading: str) -> frozenset[Role]:
    """The roles of which a longer heading has a word: "Loading track", "Containerlänge"."""
    return frozenset(role for role, words in _MENTIONS.items() if words.search(heading.casefold()))


def is_unit(text: str) -> bool:
    """Whether a heading's cell holds only the unit of the heading above it."""
    word = text.strip("()[]（） .").casefold().removeprefix("in ")
    return (
        word.rpartition("(")[2] in _UNITS_S
        or word in _OTHER_UNITS
        or word in ("m", "米", "ft", "feet", "hh:mm")
    )


def has_other_unit(heading: str) -> bool:
    """Whether the heading is of a weight, a temperature, a priority or the like."""
    words = re.findall(r"[^\W_]+|%", heading.casefold())
    return bool(_OTHER_UNITS.intersection(words[-1:])) or bool(_OTHER_MEASURE.search(heading))


def unit_s(word: str) -> int | None:
    return _UNITS_S.get(word.casefold().strip(" ."))


def heading_unit_s(heading: str) -> int | None:
    """Seconds per unit, where the heading ends in one: `ready_s`, `Ready (min)`."""
    words = re.findall(r"[^\W_]+", unicodedata.normalize("NFKC", heading))
    return unit_s(words[-1]) if words else None


@cache
def direction_words() -> dict[str, Literal["load", "discharge"]]:
    """Import, export, in and out are left out: which way they mean differs between terminals."""
    words: dict[str, Literal["load", "discharge"]] = {}
    words.update((word_key(word), "load") for word in _LOAD.split())
    words.update((word_key(word), "discharge") for word in _DISCHARGE.split())
    return words


def is_total_label(text: str) -> bool:
    return _TOTAL.match(text) is not None


def mentions_wagon(text: str) -> bool:
    return (
        re.search(r"wag+[oe]n|vag[oó]n|вагон|\b(?:rail)?car\b|车|車", text, re.IGNORECASE)
        is not None
    )


def names_train(heading: str) -> bool:
    return (
        re.fullmatch(r"(?:train|zug|车次|班列)(?:no|nr|number|nummer|id|号)?", word_key(heading))
        is not None
    )


def is_usual_note(heading: str) -> bool:
    """Whether the heading is known to be of something that the plan does not depend on."""
    return _USUAL_NOTES.search(heading.casefold()) is not None or has_other_unit(heading)


def names_goods_or_party(heading: str) -> bool:
    """Such a column holds names, in which any word may occur: "discharge lamps"."""
    return re.search(_GOODS_OR_PARTY, heading.casefold()) is not None and not names_remarks(heading)


def names_remarks(heading: str) -> bool:
    return (
        re.search(r"remark|note|comment|instruct|bemerk|hinweis|备注", heading.casefold())
        is not None
    )


def names_block(heading: str) -> bool:
    return _BLOCK.search(heading) is not None


def means_empty_wagon(text: str) -> bool:
    return word_key(text) in ("", "empty", "leer", "leerwagen", "空", "空车")


def mentions_length(text: str) -> bool:
    pattern = r"\blen\b|length|l(?:ä|ae)nge|lüp|longueur|longitud|lunghezza|lengte|długo|длин|长|長"
    return re.search(pattern, text, re.IGNORECASE) is not None


def is_in_metres(heading: str) -> bool:
    return (
        re.search(r"(?:^|[\W_])(?:m|met(?:re|er)s?|м)\W*$|米", heading, re.IGNORECASE) is not None
    )
