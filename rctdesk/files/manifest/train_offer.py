"""The train's name, start and departure, as the titles around a list give them."""

import re
import unicodedata
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace

from rctdesk.files.tables.table import Cell, Table
from rctdesk.formatting import DAY_S, seconds_of_day
from rctsolver.model import Train

_START = (
    r"\bstart|beginn?\b|\bbegins\b|\bdébut|\binicio|\binizio|\baanvang|\bpoczątek|начало|开始|開始"
    r"|开工"
)
_ARRIVAL = r"\barriv|\beta\b|\bankunft|\bllegada|\baankomst|\bprzyjazd|прибыти|到达|到達|到站"
_DEPARTURE = (
    r"\bd[eé]part|\bdep\b|\betd\b|\bleaves|\babfahrt|\bsalida|\bpartenza|\bvertrek|\bodjazd"
    r"|отправлени|发车|發車|开车|出发"
)
_TIME_LABEL = re.compile(
    f"(?P<start>{_START})|(?P<arrival>{_ARRIVAL})|(?P<departure>{_DEPARTURE})", re.IGNORECASE
)
_DATE = re.compile(r"\d{1,4}([./-])\d{1,2}\1\d{1,4}T?|\d{1,2}\.\d{1,2}\.(?!\d)")
_TIME = re.compile(
    r"(?<!\d)(?<!\d[:.])([01]?\d|2[0-3])(?:[:h点时]|\.(?=\d\d\s*(?:Uhr|h\b|[ap]m)))([0-5]\d)(?!\d)(?::\d\d)?"
    r"\s*(?:([ap])\.?m\b)?",
    re.IGNORECASE,
)
_NAME = re.compile(
    r"(?:\b(?:train|(?:güter)?zug|treno?|trein|pociąg|поезд)|车次|車次|班列号?|列车号?)"
    r"(?:[\s-]*(?:number|nummer|name|no|nr|id|n°|№))?[\s.:#]*"
    r"((?-i:[A-Z]{1,4} )?[A-Z]{0,6}-?\d[A-Z\d/-]*)(?![A-Z\d/-]|[.:]\d)"
    r"|(?<![A-Z\d])([A-Z]?\d{3,5})次",
    re.IGNORECASE,
)


@dataclass(frozen=True)
class TrainOffer:
    """To be confirmed by the user. The times are HH:MM."""

    name: str = ""
    start_time: str | None = None
    departure_time: str | None = None
    cells: tuple[Cell, ...] = ()

    def applied_to(self, train: Train) -> Train:
        """A departure is counted from the start, so it is left out if there is no start."""
        start = self.start_time or train.start_time
        train = replace(train, name=self.name or train.name, start_time=start)
        if start is None or self.departure_time is None:
            return train
        after_s = (seconds_of_day(self.departure_time) - seconds_of_day(start)) % DAY_S
        return replace(train, departure_s=float(after_s))


def train_offer(table: Table, title_rows: Iterable[int]) -> TrainOffer | None:
    found: dict[str, tuple[str, Cell]] = {}
    for cell, texts in _labelled_texts(table, set(title_rows)):
        for text in texts:
            for topic, value in _statements(unicodedata.normalize("NFKC", text), len(texts[0])):
                found.setdefault(topic, (value, cell))
    if "arrival" in found:
        found.setdefault("start", found.pop("arrival"))
    if not found:
        return None
    values = {topic: value for topic, (value, _) in found.items()}
    cells = tuple(sorted({cell for _, cell in found.values()}))
    return TrainOffer(values.get("name", ""), values.get("start"), values.get("departure"), cells)


def train_named(text: str) -> str | None:
    name = _NAME.search(unicodedata.normalize("NFKC", text[:300]))
    return (name[1] or name[2]) if name else None


def _labelled_texts(table: Table, rows: set[int]) -> Iterator[tuple[Cell, list[str]]]:
    """Each cell alone, then with the cell to its right, then with the cell below."""
    for row in sorted(rows):
        filled = [(column, text[:300]) for column, text in enumerate(table.rows[row]) if text]
        for at, (column, text) in enumerate(filled):
            beside = [other for _, other in filled[at + 1 : at + 2]]
            below = [table.cell(row + 1, column)[:300]] if row + 1 in rows else []
            yield (row, column), [text, *(f"{text} {other}" for other in beside + below)]


def _statements(text: str, label_length: int) -> Iterator[tuple[str, str]]:
    """Only those whose label starts within `label_length`."""
    if (name := _NAME.search(text)) and name.start() < label_length:
        yield "name", name[1] or name[2]
    labels = list(_TIME_LABEL.finditer(text))
    ends = [label.start() for label in labels[1:]] + [len(text)]
    for label, end in zip(labels, ends, strict=False):
        time = _TIME.search(_DATE.sub(" ", text[label.end() : end]))
        if time and label.start() < label_length:
            hour = int(time[1]) % 12 + 12 * (time[3].lower() == "p") if time[3] else int(time[1])
            yield str(label.lastgroup), f"{hour:02}:{time[2]}"
