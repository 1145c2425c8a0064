import csv
import json

import pytest

from rctdesk.cli import language_option, main
from tests.cases import CASES

MANIFEST = CASES / "small-10.csv"


@pytest.fixture
def run(capsys, qapp):
    def ran(*words):
        status = main([str(word) for word in words])
        return status, *capsys.readouterr()

    return ran


@pytest.fixture
def plan(run, tmp_path):
    path = tmp_path / "plan.json"
    assert run("solve", MANIFEST, "--evaluations", 300, "--threads", 1, "--out", path)[0] == 0
    return path


@pytest.fixture
def font(monkeypatch):
    monkeypatch.setattr(language_option, "can_draw", lambda text: True)


def test_commands_speak_english_unless_asked(run, plan, monkeypatch):
    monkeypatch.setenv("LC_ALL", "zh_CN.UTF-8")
    assert "计划有效" in run("check", plan, "--language", "zh")[1]
    assert "the plan is valid" in run("check", plan)[1]
    status, _, complaint = run("check", "--language=zh", plan.with_name("none.json"))
    assert status == 2 and "文件不存在" in complaint


def test_help_is_translated_and_an_unknown_language_refused(run, capsys):
    with pytest.raises(SystemExit, match="0"):
        run("render", "--help", "--language", "zh")
    assert "模型" in capsys.readouterr().out
    for words in ["--language", "fr"], ["--language"]:
        with pytest.raises(SystemExit, match="2"):
            run("lessons", *words)
        assert "--language" in capsys.readouterr().err


def test_manifests_and_plans_are_the_same_in_any_language(run, plan, tmp_path):
    assert run("manifest", MANIFEST, "--language", "zh")[:2] == run("manifest", MANIFEST)[:2]
    other = tmp_path / "zh.json"
    budget = "--evaluations", 300, "--threads", 1
    run("solve", MANIFEST, *budget, "--out", other, "--language", "zh")
    english, chinese = (json.loads(path.read_text("utf-8")) for path in (plan, other))
    assert chinese.keys() == english.keys() and chinese["lifts"] == english["lifts"]
    assert json.dumps(chinese, ensure_ascii=False).isascii()


def test_a_study_goes_on_in_another_language(run, font, tmp_path):
    study = "study", "trucks", MANIFEST, "--values", "1,2", "--evaluations", 200, "--repeats", 1

    def table():
        with (tmp_path / "results.csv").open(encoding="utf-8") as file:
            return list(csv.reader(file))

    assert "几辆集卡" in run(*study, "--out", tmp_path, "--language", "zh")[1]
    chinese = table()
    assert "were already there" in run(*study, "--out", tmp_path)[1]
    assert table() == chinese


def test_work_lists_and_pictures_are_in_chinese(run, plan, font, tmp_path):
    assert run("export", plan, "--out", tmp_path / "a.csv", "--language", "zh")[0] == 0
    headings = (tmp_path / "a.csv").read_text("utf-8-sig").splitlines()[0]
    assert headings.startswith("设备,序号,箱号") and ",start_s,end_s," in headings
    for code in "en", "zh":
        out = tmp_path / f"{code}.png"
        assert run("render", plan, "--out", out, "--size", "640x360", "--language", code)[0] == 0
    assert (tmp_path / "en.png").read_bytes() != (tmp_path / "zh.png").read_bytes()
    assert run("export", plan, "--out", tmp_path / "a.pdf", "--language", "zh")[0] == 0
    assert "业单".encode("utf-16-be") in (tmp_path / "a.pdf").read_bytes()  # of its title


@pytest.mark.parametrize(("command", "name"), [("render", "a.png"), ("export", "a.pdf")])
def test_without_a_font_nothing_is_drawn_as_boxes(run, plan, monkeypatch, command, name):
    monkeypatch.setattr(language_option, "can_draw", str.isascii)
    out = plan.with_name(name)
    status, _, complaint = run(command, plan, "--out", out, "--language", "zh")
    assert status == 2 and "no font" in complaint and not out.exists()
    assert run("export", plan, "--out", out.with_suffix(".xlsx"), "--language", "zh")[0] == 0
