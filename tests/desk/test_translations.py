"""The shipped translations, and the command that keeps them."""

import json
import runpy
import shutil
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from types import SimpleNamespace

import pytest

from rctdesk import language
from rctdesk.files.manifest.cells import direction
from rctdesk.formatting import sentences
from rctdesk.language import LANGUAGES, TRANSLATED, preferred_language, translator, use_language
from rctdesk.training.lessons.reading import read_library
from rctdesk.training.lessons.staging import stage
from rctsolver.i18n import tr, tr_n

SCRIPT = Path(__file__).parents[2] / "packaging" / "translations.py"
tool = SimpleNamespace(**runpy.run_path(str(SCRIPT)))
MEND = "run: python packaging/translations.py (see docs/translation.md)"


@pytest.fixture(scope="module")
def in_use():
    return tool.texts_in_use()


@pytest.mark.parametrize("code", TRANSLATED)
def test_every_text_is_translated_with_its_placeholders(code, in_use):
    translations = tool.read_ts(tool.ts_path(code))
    faults = {text: tool.fault(text, translations.get(text, "")) for text in in_use}
    assert len(in_use) > 1000
    assert not {text: fault for text, fault in faults.items() if fault}, MEND
    assert not translations.keys() - in_use.keys(), MEND


@pytest.mark.parametrize("code", TRANSLATED)
def test_the_compiled_file_says_what_the_source_file_says(code, in_use):
    written = {en: zh for en, zh in tool.read_ts(tool.ts_path(code)).items() if in_use.get(en)}
    assert {english: translator(code)(english) for english in written} == written, MEND


@pytest.mark.parametrize(
    ("english", "word"),
    [("crossing area", "交叉作业区"), ("safety gap", "间距"), ("deadlock", "死锁")],
)
def test_the_glossary_is_kept(english, word):
    translations = tool.read_ts(tool.ts_path("zh"))
    using = {en: zh for en, zh in translations.items() if english in en.lower() and zh}
    assert using and not [zh for zh in using.values() if word not in zh]


def test_texts_are_found_however_they_are_written():
    code = """
A = mark("one " "text")
def f(n, name):
    return tr_n("{n} box", "{n} boxes", n), i18n.tr("yes" if n else "no"), tr(name), print("not")
"""
    assert list(tool.texts_in(code)) == ["one text", "{n} box", "{n} boxes", "yes", "no"]


@pytest.mark.parametrize(
    ("english", "translation", "words"),
    [
        ("{count} boxes", "", "not translated"),
        ("{count} boxes", "{数量} 箱", "braces"),
        ("{at:.1f} s", "{at} 秒", "braces"),
        ("{at} s", "{at} 秒}", "braces"),
        ("&File", "文件", "menu key"),
    ],
)
def test_a_faulty_translation_is_named(english, translation, words):
    assert words in tool.fault(english, translation)


def test_an_update_keeps_adds_drops_and_lists(tmp_path, monkeypatch, capsys):
    names, todo = tool.main.__globals__, tmp_path / "todo.json"
    shutil.copy(tool.ts_path("zh"), tmp_path)
    monkeypatch.setitem(names, "FOLDER", tmp_path)
    texts = {text: ["a.py"] for text in ("Solve", "{count} <new>\nthings ", *names["_QT_GAPS"])}
    monkeypatch.setitem(names, "texts_in_use", lambda: texts)

    assert tool.main(["--missing", str(todo)]) == 1
    assert json.loads(todo.read_text("utf-8")) == {"{count} <new>\nthings ": ""}
    assert tool.read_ts(tool.ts_path("zh")).keys() == texts.keys()

    todo.write_text(json.dumps({"{count} <new>\nthings ": "{n} 个"}))
    assert tool.main(["--add", str(todo)]) == 1
    assert "braces differs" in capsys.readouterr().out
    monkeypatch.setattr(language, "resource_path", lambda _, name: tmp_path / name)
    compiled = language.catalogue.__wrapped__
    assert not compiled("zh").translate("rctdesk", "{count} <new>\nthings ")

    todo.write_text(json.dumps({"{count} <new>\nthings ": "{count} 个"}))
    assert tool.main(["--add", str(todo)]) == 0
    found = [compiled("zh").translate("rctdesk", text) for text in list(texts)[:2]]
    assert found == ["求解", "{count} 个"]


@pytest.mark.parametrize(
    ("tags", "code"),
    [
        (["zh-Hans-CN", "en"], "zh"),
        (["zh_TW"], "zh"),
        (["en-GB", "zh-CN"], "en"),
        (["de-DE", "zh-CN"], "zh"),
        (["C"], "en"),
        ([], "en"),
    ],
)
def test_the_first_language_that_the_app_has_is_preferred(tags, code):
    assert preferred_language(tags) == code


def test_threads_translate_and_unknown_texts_stay():
    use_language("zh")
    odd = ["my own lesson", "", "Solve\0 it", "\ud800", "自编课程"]
    with ThreadPoolExecutor(4) as pool:
        assert list(pool.map(tr, ["Solve", *odd] * 50)) == ["求解", *odd] * 50
    assert tr_n("{count} crane", "{count} cranes", 1) == "{count} 台门吊"


@pytest.mark.parametrize("code", LANGUAGES)
def test_the_reader_knows_the_directions_that_the_editor_shows(code):
    use_language(code)
    assert [direction(tr(word)) for word in ("load", "discharge")] == ["load", "discharge"]


def test_lessons_have_the_same_right_answers_in_chinese():
    def questions():
        steps = (step for lesson in read_library()[0] for step in stage(lesson).steps)
        return [step.question for step in steps if step.question]

    english = questions()
    use_language("zh")
    chinese = questions()
    assert english and [each.right for each in chinese] == [each.right for each in english]
    assert all(len(set(each.options)) == len(each.options) for each in chinese)
    assert not any(each.prompt.isascii() or "{" in each.prompt for each in chinese)


def test_sentences_are_joined_as_their_language_wants():
    assert sentences("One.", "", "Two.") == "One. Two."
    assert sentences("一。", "GC1 二？", "三。") == "一。GC1 二？三。"
