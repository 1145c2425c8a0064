"""No typed mark is dropped, and nothing with two meanings is guessed."""

import pytest
from hypothesis import given
from hypothesis import strategies as st
from PySide6.QtCore import QLocale, Qt
from PySide6.QtWidgets import QAbstractSpinBox, QApplication, QVBoxLayout, QWidget

from rctdesk.files.manifest.sheet import ROLES
from rctdesk.files.work import TrainWork
from rctdesk.studies.kinds import parse_values
from rctdesk.ui.look.fields import NumberBox, WholeNumberBox
from rctdesk.ui.look.refusal import RefusalPopup
from rctdesk.ui.plan.editing.setting_names import SETTINGS
from rctdesk.ui.plan.replanning.dialog import ReplanDialog
from rctdesk.ui.plan.replanning.incidents import AddedIncident, CraneIncident
from rctdesk.ui.plan.replanning.situation import Situation
from rctdesk.ui.plan.solving.solve_options import SolveOptions, SolveOptionsDialog
from rctdesk.ui.studies.generator_dialog import GeneratorDialog
from rctdesk.ui.studies.setup_panel import StudySetupPanel
from rctsolver import DALIAN, InputError
from tests.cases import CASES, known_plan


@pytest.fixture(params=["en_US", "de_DE"])
def locale(request):
    QLocale.setDefault(QLocale(request.param))
    yield
    QLocale.setDefault(QLocale.c())


def shown(qtbot, field):
    form = QWidget()
    QVBoxLayout(form).addWidget(field)
    qtbot.addWidget(form)
    form.show()
    return form


def refusal(widget):
    told = (each for each in widget.window().findChildren(RefusalPopup) if not each.isHidden())
    return " ".join(each.text() for each in told)


def type_in(qtbot, field, text):
    field.selectAll()
    qtbot.keyClicks(field, text)


@pytest.mark.parametrize("pasted", [False, True])
@pytest.mark.parametrize(
    ("decimals", "text", "outcome"),
    [
        *((3, text, 1.5) for text in ("1.5", "1,5", "1,5 s", "1.5000")),
        *((3, text, 1500.5) for text in ("1.500,5", "1,500.5", "1 500,5")),
        (3, "0,125", 0.125),
        (3, "9,500", 9.5),  # 9500 is out of range
        (0, "3,0", 3),
        *((3, text, "decimals or thousands") for text in ("1.500", "1,500")),
        (0, "1.000", "decimals or thousands"),
        *((0, text, "not a whole number") for text in ("1.5", "1,5")),
        *((3, text, "not a number") for text in ("1:30", "1 5", "1,5,5", "1e3")),
        (1, "0.25", "more than 1 decimal"),
        *((0, text, "between 0 and 5000") for text in ("50000", "-5")),
    ],
)
def test_a_text_is_read_or_refused_aloud(qtbot, locale, decimals, text, outcome, pasted):
    field = NumberBox(decimals=decimals, maximum=5000, suffix=" s")
    form = shown(qtbot, field)
    field.setValue(7)
    if pasted:
        QApplication.clipboard().setText(text)
        field.selectAll()
        field.lineEdit().paste()
    else:
        type_in(qtbot, field, text)
    qtbot.keyClick(field, Qt.Key.Key_Return)
    if isinstance(outcome, str):
        assert (field.value(), field.text()) == (7, "7 s") and outcome in refusal(form)
    else:
        assert field.value() == outcome and not refusal(form)


@given(st.integers(0, 5_000_000), st.sampled_from(["en_US", "de_DE", "fr_FR", "ar_EG", "zh_CN"]))
def test_a_field_reads_what_it_shows(qapp, thousandths, name):
    field = NumberBox(decimals=8, maximum=5000)
    field.setLocale(QLocale(name))
    assert field.valueFromText(field.textFromValue(thousandths / 1000)) == thousandths / 1000


def test_a_chinese_keyboard_s_marks_are_read(qapp):
    assert [NumberBox().valueFromText(text) for text in ("1。5", "１，５")] == [1.5, 1.5]


def test_a_speed_reaches_the_terminal(qtbot, locale, window):
    window.plan.files.new_train()
    editors = window.plan.page.editors
    editors.show_setup()
    name = next(name for name in editors.setup.cranes.fields if "speed" in SETTINGS[name].title)
    for text, speed in ("1.5", 1.5), ("2,5", 2.5):
        type_in(qtbot, editors.setup.cranes.fields[name], text + "\r")
        assert window.desk.document.work.settings[name] == speed


def test_every_form_has_such_fields_and_waits_after_a_refusal(qtbot, window):
    window.plan.files.open_path(CASES / "small-10.best.plan.json")
    options, generator = SolveOptionsDialog(window, SolveOptions()), GeneratorDialog(window, DALIAN)
    replan = ReplanDialog(
        window, Situation(window.desk.document.replay, 60), window.desk.solver_loader
    )
    replan.report.add(AddedIncident)
    stopped = replan.report.add(CraneIncident)
    for dialog, field, go_on in (
        (options, options.seed, options.accept),
        (generator, generator.loads, generator.use.click),
        (replan, stopped.minutes, replan.go.click),
    ):
        dialog.show()
        for confirm in go_on, lambda field=field: qtbot.keyClick(field, Qt.Key.Key_Return):
            type_in(qtbot, field, "1,5")
            confirm()
            assert dialog.isVisible() and not replan.busy and "whole number" in refusal(dialog)
    type_in(qtbot, options.seconds, "2,5")
    options.accept()
    assert options.options.seconds == 2.5
    study = StudySetupPanel(window.desk.settings)
    type_in(qtbot, study.repeats, "1.5")
    assert not study.commit() and isinstance(study.repeats, WholeNumberBox)
    window.plan.page.editors.show_setup()
    assert all(isinstance(field, NumberBox) for field in window.findChildren(QAbstractSpinBox))


def test_a_thousand_is_not_a_list_of_two_values():
    with pytest.raises(InputError):
        parse_values("1,000")


@pytest.mark.parametrize(("role", "text"), [("ready_s", "1.125"), ("row", "1,000")])
def test_the_manifest_editor_says_when_it_reads_decimals(role, text):
    work = TrainWork.of(known_plan("small-10.best"))
    work = work.with_sheet(work.sheet.with_cells({(0, ROLES.index(role)): text}))
    assert any("read with decimals" in found.message for found in work.reading.warnings)
