"""What a title, a heading or a remark says of direction, track, size and yard block."""

import re
import unicodedata
from functools import lru_cache
from typing import NamedTuple

from rctsolver.model.container import Direction

# The patterns are compiled on first use, to keep them out of the start-up.
_DISCHARGE = (
    r"discharg|\bdisch\b|\bdsch\b|unload|off-?load|\bde-?(?:ramp|train)|entlad|\bablad|auslad"
    r"|d[ée]charg|descarg|scaric|\blossen\b|\blossing|\bloslijst|(?:roz|wy)ładun|vykl[áa]d|выгруз"
    r"|разгруз|boşalt|kirakod|[荷取]?卸|하차|양하"
)
_LOAD = (
    r"\bload|belad|verlad|auflad|\bbe-(?= ?(?:und|/))"
    r"|\blade(?=liste|plan|n\b)|\blaad|\bcharge(?=ment|r)"
    r"|\bcarg(?=a)|\bcaric|załadun|nakl[áa]d|погруз|загруз|yükle|berakod|(?<!集)[装裝]|積込|상차"
)
_FLOW = (
    r"\b(?:im|ex)port(?:s|e|ation|aci[oó]n|liste?)?\b|\b(?:in|out)(?:bound|coming|going)\b"
    r"|\b(?:eingang|ausgang|empfang|versand)|импорт|экспорт|[进進出]口|到达箱|发送箱"
)
"""Which way these mean differs between terminals."""
_FLOW_WORDS = (
    r"in|out|imp|exp|ib|ob|ein|aus|arrival|departure|entrée|sortie|entrada|salida|[进進出入][站场港]?"
    r"|到达?|发[送运出]?|прибытие|отправление"
)
_ABBREVIATIONS = "|".join(
    word[0] + "".join(f"(?:{c}|$)" if c not in "aeiou" else f"{c}?" for c in word[1:])
    for word in ("discharge", "unload", "entladen", "import", "export", "inbound", "outbound")
)
_PLACES = (
    r"(?P<train>train|rail|wagon|railcar|zug|bahn|waggon|schiene|火车|列车|车厢|铁路)"
    r"|(?P<yard>yard|stack|ground|depot|boden|lager|platz|堆场|场地)"
)
_NOT_DIRECTIONS = (
    r"(?:port|place|station|terminal) of (?:discharge|(?:un)?loading)"
    r"|(?:discharge|(?:un)?loading) (?:port|place|station|unit)s?"
    r"|(?:ent|be|ver)lade(?:hafen|bahnhof|ort|stelle)|[装卸]+[车货]?(?:站|港|地点)"
)
_TRACK = (
    r"(?:\b(?:tracks?|trk|siding|\w*gleise?|gl|voies?|v[ií]as?|binario|spoor|tor|kolej|путь)(?![^\W\d])"
    r"|股道号?|装卸线|轨道)(?:\s*(?:no|nr|number|№))?[\s.:#-]*([a-z]?\d{1,3}[a-z]?|[a-z])(?![a-z\d])"
    r"(\s*(?:[+&/,、]|and|und)\s*\d{1,2}\b(?![.:/]\d))?"
    r"|第?(?<![a-z\d])(\d{1,2}|[一二三四五六七八九])\s*(?:股道?|号?道|号线|番線)"
)
_CHINESE_DIGITS = str.maketrans("一二三四五六七八九", "123456789")
_SIZE = (
    r"(?<![\d.,])(20|40|45)[\s-]?(?:['’′]+|(?:ft|feet|foot|fuss|pieds?|pies|piedi|voet|фут\w*|dc|dv|hc|hq)\b"
    r"|英?[尺呎])"
)
_BLOCK = (
    r"(?:\b\w*(?:block|bloc|blok|bloque|blocco|блок)|箱区)[\s.:#-]+([a-z]?\d{1,3}|[a-z])(?![a-z\d])"
    r"|(?<![a-z\d])([a-z]\d{0,2}|\d{1,2})区"
)
_FILLER = (
    r"[\W_]|\b[a-z]{0,2}\d+[a-z]?\b|\d|\bi{1,3}\b"
    r"|\b(?:e|es|ed|s|en|er|ar|a|o|ing|ung|ement|ment|ek|ka|ка|ma|me)?(?:liste?|plan|lijst)?\b"
    r"|\b(?:containers?|conteneurs?|contenedores|boxes|units|lista|manifest|train|zug|tren|wagons?"
    r"|rail|date|datum|no|nr|to|be|of|off|from|for|the|de|di|zu|zur|vom|pcs|stück|direction)\b"
    r"|集装箱|清单|计划|作业|明细|车次|日期|列表|[火车車箱单表次共个年月日一二三四五六]"
)


class Statement(NamedTuple):
    directions: frozenset[str]
    """Any of "load", "discharge" and "flow", which is a word such as "import"."""
    tracks: tuple[str, ...]
    sizes: tuple[str, ...]
    blocks: tuple[str, ...]
    is_plain: bool
    """It says something, and has no other words that could change the meaning."""

    @property
    def says_anything(self) -> bool:
        return bool(self.directions or self.tracks or self.sizes or self.blocks)

    @property
    def direction(self) -> Direction | None:
        """If just one is spoken of."""
        named = self.directions - {"flow"}
        return "load" if named == {"load"} else "discharge" if named == {"discharge"} else None


@lru_cache(maxsize=4096)
def statement(text: str) -> Statement:
    rest = re.sub(_NOT_DIRECTIONS, " place ", unicodedata.normalize("NFKC", text[:300]).casefold())
    tracks = [name for found in re.findall(_TRACK, rest) for name in found if name]
    sizes, blocks = re.findall(_SIZE, rest), ["".join(found) for found in re.findall(_BLOCK, rest)]
    directions = {"discharge"} if re.search(r"(?:ent|ab)ladegleis", rest) else set()
    for pattern in _TRACK, _SIZE, _BLOCK:
        rest = re.sub(pattern, " ", rest)
    for name, pattern in ("discharge", _DISCHARGE), ("load", _LOAD), ("flow", _FLOW):
        rest, count = re.subn(pattern, " ", rest)
        directions.update([name] if count else [])
    found = Statement(
        frozenset(directions),
        tuple(dict.fromkeys(name.translate(_CHINESE_DIGITS).upper() for name in tracks)),
        tuple(dict.fromkeys(sizes)),
        tuple(dict.fromkeys(name.upper() for name in blocks)),
        is_plain=False,
    )
    if found.says_anything and not re.sub(_FILLER, "", rest):
        return found._replace(is_plain=True)
    # Among other words, "Tor 3" is rather a German gate and "via 2" an Italian street.
    return found._replace(tracks=()) if re.search(r"\b(?:tor|via)\b", text.casefold()) else found


def abbreviates_direction(text: str) -> bool:
    """Whether it is the start of such a word, perhaps without vowels: DIS, UNLD, IMPRT."""
    return len(text) > 2 and re.fullmatch(_ABBREVIATIONS, text.casefold().rstrip(".")) is not None


def place_named(text: str) -> str | None:
    """ "train" or "yard", for a cell that says where a container comes from or goes to."""
    found = re.fullmatch(_PLACES, text.casefold())
    return found.lastgroup if found else None


def hinted_direction(text: str) -> Direction | None:
    """What "lift off" or "to wagon" likely means. It may be said of a truck, so it is asked."""
    text = text[:40].casefold()
    if found := re.fullmatch(r"(?:[a-z]+[ -])?(?:(on|up)|off|down)|lift(?:(on)|off)", text):
        return "load" if any(found.groups()) else "discharge"
    found = re.fullmatch(
        r"(?:\w+ )?(?:(to|onto|on|auf|zum|ins|an)|from|off|ex|vom|von|aus) (?:the )?(\w+)", text
    )
    if found and (place := place_named(found[2])):
        return "load" if (place == "train") == bool(found[1]) else "discharge"
    return None


def is_flow_word(text: str) -> bool:
    said = statement(text)
    is_short_form = re.fullmatch(_FLOW_WORDS, text.casefold().replace("/", "")) is not None
    return is_short_form or (said.directions == {"flow"} and said.is_plain)
