"""Translation of user-facing text without Qt: the app installs the translator."""

from collections.abc import Callable

_translate: Callable[[str], str] = str


def install_translator(translate: Callable[[str], str]) -> None:
    global _translate
    _translate = translate


def tr(text: str) -> str:
    """Translate a literal. Fill it in afterwards, with `.format` and named fields."""
    return _translate(text)


def tr_n(singular: str, plural: str, count: int) -> str:
    """Translate the literal that suits `count`."""
    return _translate(singular if count == 1 else plural)


def mark(text: str) -> str:
    """Mark a literal made at import time, to be passed through `tr` when it is shown."""
    return text
