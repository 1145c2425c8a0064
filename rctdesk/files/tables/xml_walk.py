"""Going through XML once, without keeping a tree of it."""

from collections.abc import Callable, Mapping
from functools import cache
from xml.parsers import expat

Attributes = dict[str, str]


def _local(name: str) -> str:
    return name.rpartition(":")[2]


def by_local_name(attributes: Attributes) -> Attributes:
    return {_local(name): value for name, value in attributes.items()} if attributes else {}


def walk(
    xml: bytes | str,
    starts: Mapping[str, Callable[[Attributes], None]],
    ends: Mapping[str, Callable[[], None]] | None = None,
    text: Callable[[str], None] | None = None,
) -> None:
    """Calls the handlers, which go by an element's name without its prefix."""

    start_handler = cache(lambda name: starts.get(_local(name)))
    end_handler = cache(lambda name: (ends or {}).get(_local(name)))

    def start(name: str, attributes: Attributes) -> None:
        if handler := start_handler(name):
            handler(attributes)

    def end(name: str) -> None:
        if handler := end_handler(name):
            handler()

    parser = expat.ParserCreate()
    parser.buffer_text = True
    parser.StartElementHandler = start
    parser.EndElementHandler = end if ends else None
    parser.CharacterDataHandler = text
    parser.Parse(xml, True)
