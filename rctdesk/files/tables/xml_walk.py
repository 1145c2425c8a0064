"""Going through XML once, without keeping a tree of it."""

from collections.abc import Callable, Mapping
from functools import lru_cache
from xml.parsers import expat

Attributes = dict[str, str]


@lru_cache(maxsize=1024)
def local(name: str) -> str:
    return name.rpartition(":")[2]


def by_local_name(attributes: Attributes) -> Attributes:
    return {local(name): value for name, value in attributes.items()}


def walk(
    xml: bytes | str,
    starts: Mapping[str, Callable[[Attributes], None]],
    ends: Mapping[str, Callable[[], None]] | None = None,
    text: Callable[[str], None] | None = None,
) -> None:
    """Calls the handlers, which go by an element's name without its prefix."""

    def start(name: str, attributes: Attributes) -> None:
        if handler := starts.get(local(name)):
            handler(attributes)

    def end(name: str) -> None:
        if ends and (handler := ends.get(local(name))):
            handler()

    parser = expat.ParserCreate()
    parser.buffer_text = True
    parser.StartElementHandler = start
    parser.EndElementHandler = end if ends else None
    parser.CharacterDataHandler = text
    parser.Parse(xml, True)
