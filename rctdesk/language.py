"""The language of the app's texts. English needs no Qt; the others are Qt translations."""

from collections.abc import Callable, Iterable
from contextlib import suppress
from functools import cache, lru_cache
from typing import TYPE_CHECKING, NamedTuple

from rctdesk.bundled import resource_path
from rctsolver.i18n import install_translator
from rctsolver.model import InputError

if TYPE_CHECKING:
    from PySide6.QtCore import QTranslator


class Language(NamedTuple):
    name: str
    """In the language itself, so that its readers can find it from any other."""
    english: str
    locale: str


ENGLISH = "en"
LANGUAGES = {
    ENGLISH: Language("English", "English", "en"),
    "zh": Language("简体中文", "Simplified Chinese", "zh_CN"),
}
TRANSLATED = [code for code in LANGUAGES if code != ENGLISH]
CONTEXT = "rctdesk"

_current = ENGLISH


def current_language() -> str:
    return _current


def use_language(code: str) -> None:
    """For every text made from now on, in any thread."""
    global _current
    install_translator(translator(code))
    _current = code


def preferred_language(tags: Iterable[str]) -> str:
    """The first of the user's languages, such as zh-Hans-CN or en_GB, that the app has."""
    codes = (tag.replace("_", "-").partition("-")[0].lower() for tag in tags)
    return next((code for code in codes if code in LANGUAGES), ENGLISH)


def missing_font(code: str) -> str:
    """Never translated: its reader could not see the translation."""
    return (
        f"{LANGUAGES[code].english} cannot be shown, since this computer has no font for it. "
        "Install one, such as Noto Sans CJK, and start RCT Desk again."
    )


def in_every_language(text: str) -> list[str]:
    """For finding what was stored under a translated name. The present language comes first."""
    found = []
    for code in dict.fromkeys([_current, *LANGUAGES]):
        with suppress(InputError):
            found.append(translator(code)(text))
    return found


@cache
def catalogue(code: str) -> "QTranslator":
    from PySide6.QtCore import QTranslator

    path = resource_path("translations", f"rctdesk_{LANGUAGES[code].locale}.qm")
    texts = QTranslator()
    if not texts.load(str(path)):
        raise InputError(f"{path}: the translation is missing or damaged")
    return texts


@cache
def translator(code: str) -> Callable[[str], str]:
    """A text that has no translation, such as an instructor's own lesson, comes back as it is."""
    if code == ENGLISH:
        return str
    texts = catalogue(code)

    @lru_cache(maxsize=4096)  # the replay asks for the same few in every frame
    def translate(text: str) -> str:
        # Qt would stop reading at a NUL, and cannot take half a surrogate pair.
        if any(c == "\0" or "\ud800" <= c <= "\udfff" for c in text):
            return text
        return texts.translate(CONTEXT, text) or text

    return translate
