"""Bring the translations in resources/translations up to date with the code and the lessons.

Keeps the translations of texts still in use, drops the rest, compiles the .qm, and lists what is
missing or wrong. The exit status is 1 if anything is.
"""

import argparse
import ast
import json
import re
import subprocess
import sys
from collections.abc import Iterator, Mapping
from pathlib import Path
from xml.etree import ElementTree

import PySide6

from rctdesk.language import CONTEXT, LANGUAGES, TRANSLATED
from rctdesk.training.lessons.reading import shipped_texts

ROOT = Path(__file__).resolve().parent.parent
FOLDER = ROOT / "resources" / "translations"
_PACKAGES = "solver/rctsolver", "rctdesk"
_TEXT_ARGUMENTS = {"tr": 1, "mark": 1, "tr_n": 2}
_QT_GAPS = {
    "&Look in:": "QFileDialog",
    "Files of &type:": "QFileDialog",
    "Folder": "QAbstractFileIconProvider",
}
"""Texts of Qt's file dialog that Qt's own translation lacks, and the class that asks for each."""
_FIELD = re.compile(r"\{[^{}]*\}|[{}]|%\(\w+\)[sdr]")
_MENU_KEY = re.compile(r"&(\w)")


def texts_in(code: str) -> Iterator[str]:
    """The literals given to `tr`, `tr_n` and `mark`, in the order in which they stand."""
    calls = (node for node in ast.walk(ast.parse(code)) if isinstance(node, ast.Call))
    for call in sorted(calls, key=lambda call: (call.lineno, call.col_offset)):
        name = getattr(call.func, "id", None) or getattr(call.func, "attr", "")
        for argument in call.args[: _TEXT_ARGUMENTS.get(name, 0)]:
            either = isinstance(argument, ast.IfExp)
            for text in (argument.body, argument.orelse) if either else (argument,):
                if isinstance(text, ast.Constant) and isinstance(text.value, str) and text.value:
                    yield text.value


def texts_in_use() -> dict[str, list[str]]:
    """Each English text, with the files that show it."""
    places: dict[str, list[str]] = {}
    for package in _PACKAGES:
        for name in sorted(p.relative_to(ROOT).as_posix() for p in (ROOT / package).rglob("*.py")):
            for text in dict.fromkeys(texts_in((ROOT / name).read_text(encoding="utf-8"))):
                places.setdefault(text, []).append(name)
    for text in shipped_texts():
        places.setdefault(text, []).append("resources/lessons")
    for text in _QT_GAPS:
        places.setdefault(text, [])
    return places


def fault(english: str, translation: str) -> str | None:
    """Why this cannot stand for the English, if it cannot."""
    if not translation.strip():
        return "not translated"
    if set(_FIELD.findall(english)) != set(_FIELD.findall(translation)):
        return "what is in braces differs"
    if _MENU_KEY.findall(english.upper()) != _MENU_KEY.findall(translation.upper()):
        return "the menu key after & differs"
    return None


def ts_path(language: str) -> Path:
    return FOLDER / f"rctdesk_{LANGUAGES[language].locale}.ts"


def read_ts(path: Path) -> dict[str, str]:
    messages = ElementTree.parse(path).iter("message") if path.exists() else ()
    return {each.findtext("source", ""): each.findtext("translation", "") for each in messages}


def write_ts(
    path: Path, locale: str, places: Mapping[str, list[str]], translations: Mapping[str, str]
) -> None:
    """Without line numbers, so that the file changes only when a text does."""
    add = ElementTree.SubElement
    root = ElementTree.Element("TS", version="2.1", language=locale, sourcelanguage="en")
    contexts = {name: add(root, "context") for name in dict.fromkeys([CONTEXT, *_QT_GAPS.values()])}
    for name, context in contexts.items():
        add(context, "name").text = name
    own = [(CONTEXT, english, files) for english, files in places.items() if files]
    for name, english, files in [*own, *((name, text, []) for text, name in _QT_GAPS.items())]:
        message = add(contexts[name], "message")
        for file in files:
            add(message, "location", filename=f"../../{file}")
        add(message, "source").text = english
        translation = add(message, "translation")
        translation.text = translations.get(english, "")
        if fault(english, translation.text):
            translation.set("type", "unfinished")
    ElementTree.indent(root)
    body = ElementTree.tostring(root, encoding="unicode")
    text = f'<?xml version="1.0" encoding="utf-8"?>\n<!DOCTYPE TS>\n{body}\n'
    path.write_text(text, encoding="utf-8", newline="\n")


def compile_ts(path: Path) -> None:
    """A faulty translation is left out, so that the app shows the English instead of failing."""
    lrelease = Path(PySide6.__file__).with_name("lrelease")
    command = [lrelease, "-silent", "-nounfinished", path, "-qm", path.with_suffix(".qm")]
    subprocess.run(command, check=True)


def update(language: str, added: Mapping[str, str]) -> dict[str, str]:
    """Returns the fault of each text that has one."""
    path, places = ts_path(language), texts_in_use()
    translations = read_ts(path) | {english: new for english, new in added.items() if new}
    write_ts(path, LANGUAGES[language].locale, places, translations)
    compile_ts(path)
    faults = {english: fault(english, translations.get(english, "")) for english in places}
    faults |= {english: "not a text of the app" for english in added if english not in places}
    return {english: cause for english, cause in faults.items() if cause}


def _read_added(path: Path) -> dict[str, str]:
    added = json.loads(path.read_text(encoding="utf-8-sig"))
    if not isinstance(added, dict) or not all(isinstance(text, str) for text in added.values()):
        raise ValueError('it must look like {"English": "translation"}')
    return added


def main(argv: list[str] | None = None) -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    add = parser.add_argument
    add("--language", choices=TRANSLATED, default=TRANSLATED[0])
    add("--missing", type=Path, metavar="FILE.json", help="save the texts to translate here")
    add("--add", type=Path, metavar="FILE.json", help="take translations from such a file")
    args = parser.parse_args(argv)
    try:
        added = _read_added(args.add) if args.add else {}
    except (OSError, ValueError) as error:
        parser.error(f"{args.add}: {error}")
    faults = update(args.language, added)
    catalogue = read_ts(ts_path(args.language))
    if args.missing:
        to_do = {english: "" for english in faults if english in catalogue}
        args.missing.write_text(json.dumps(to_do, ensure_ascii=False, indent=2), encoding="utf-8")
    for english, cause in faults.items():
        print(f"{cause}: {english!r}")
    print(f"{len(catalogue)} texts, {len(faults)} to mend")
    return 1 if faults else 0


if __name__ == "__main__":
    sys.exit(main())
