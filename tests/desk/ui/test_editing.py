"""Changing the manifest, the terminal, the areas and the plan in the window."""

from dataclasses import replace

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from PySide6.QtCore import QModelIndex, QPoint, Qt
from PySide6.QtWidgets import QApplication, QLabel

from rctdesk.files.profiles import profile_paths
from rctdesk.files.work import settings_of
from rctdesk.ui.plan.editing import hand_edits, profile_bar
from rctdesk.ui.plan.editing.areas import moved_border
from rctdesk.ui.plan.editing.setting_names import SETTINGS
from rctdesk.ui.plan.solving.solve_options import SolveOptions
from rctsolver import DALIAN, Container, InputError, Problem, check
from rctsolver.model import MoveKey
from rctsolver.timing.schedules import sequences_of
from tests.cases import CASES, DATA, known_plan
from tests.dispatching import dispatcher_plan

KEY, CONTROL, ALT = Qt.Key, Qt.KeyboardModifier.ControlModifier, Qt.KeyboardModifier.AltModifier
LEFT = Qt.MouseButton.LeftButton


@pytest.fixture
def editors(qtbot, window):
    """On a solved plan, with the solver ready."""
    window.plan.files.open_path(CASES / "dalian-30.best.plan.json")
    window.desk.solver_loader.start()
    qtbot.waitUntil(lambda: window.desk.solver_loader.ready, timeout=30_000)
    return window.plan.page.editors


def press(qtbot, key, modifier=Qt.KeyboardModifier.NoModifier):
    qtbot.keyClick(QApplication.focusWidget(), key, modifier)
    qtbot.wait(1)


def write(qtbot, text):
    for character in text:
        qtbot.keyClick(QApplication.focusWidget(), {"\t": KEY.Key_Tab}.get(character, character))


def enter(qtbot, field, text):
    field.setFocus()
    field.selectAll()
    write(qtbot, text)
    press(qtbot, KEY.Key_Return)


def notes(window):
    return [figure.note for figure in window.plan.page.figures.figures]


def order(plan, crane):
    return [task.container for task in sequences_of(plan)[crane - 1]]


def test_a_new_train_is_typed_pasted_into_and_undone(qtbot, window):
    document, sheet = window.desk.document, window.plan.page.editors.sheet
    qtbot.keyClick(window, KEY.Key_N, CONTROL)
    assert sheet.view.hasFocus() and not document.modified
    write(qtbot, "A1\tload\t3\t2\t\t\t7")
    press(qtbot, KEY.Key_Return)
    assert document.problem.containers == (Container("A1", 3, 2, 7),)
    sheet.view.setCurrentIndex(sheet.model.index(1, 0))
    QApplication.clipboard().setText(
        "B\tdischarge\t\t\t\t\t9\t\t20\t5 min\tA1\nC\t\t99\t1\t\t\t8\n"
    )
    press(qtbot, KEY.Key_V, CONTROL)
    assert document.problem is None and len(document.replay.problem.containers) == 2
    assert "bay 99 is outside" in sheet.findings.list.item(0).text()
    press(qtbot, KEY.Key_Down)
    press(qtbot, KEY.Key_K, CONTROL)
    box = document.problem.containers[1]
    assert (box.size_ft, box.ready_s, box.after, box.position_chosen) == (20, 300, ("A1",), True)
    assert sheet.model.index(1, 2).data() == f"{box.bay}*"
    assert "the program" in [window.plan.page.manifest.model.index(1, c).data() for c in range(6)]
    press(qtbot, KEY.Key_Z, CONTROL)
    assert len(document.work.sheet.rows) == 3
    while document.history.canUndo():
        press(qtbot, KEY.Key_Z, CONTROL)
    assert document.work.sheet.rows == () and not document.modified
    press(qtbot, KEY.Key_Y, CONTROL)
    assert document.work.sheet.rows[0][0] == "A1"


def test_every_terminal_setting_has_a_field_that_changes_it(window, editors):
    document, panel = window.desk.document, editors.setup
    editors.show_setup()
    forms = panel.yard, panel.cranes, panel.trucks, panel.goals
    fields = {name: field for form in forms for name, field in form.fields.items()}
    assert (
        {*fields, "cranes.homes", "objective.currency"} == set(settings_of(DALIAN)) == set(SETTINGS)
    )
    for name, field in {**fields, "cranes.homes": panel.cranes.homes[0]}.items():
        before = document.work.settings
        field.stepUp()
        changed = {key for key, value in document.work.settings.items() if value != before[key]}
        followers = {"trucks.home", "trucks.loop_m"} if name.startswith("layout.") else set()
        assert changed - followers == {name}
        document.undo()
    assert not document.modified and document.plan


def test_the_currency_is_shown_with_the_cost_and_keeps_the_plan(qtbot, window, editors):
    editors.show_setup("objective")
    field = editors.setup.goals.currency
    field.selectAll()
    qtbot.keyClicks(field, "EUR")
    qtbot.keyClick(field, Qt.Key.Key_Return)
    assert window.desk.document.plan.problem.terminal.objective.currency == "EUR"
    assert window.plan.page.figures.figures[1].value.endswith(" EUR")


def test_homes_move_in_with_a_shortened_rail(window):
    window.plan.files.new_train()
    window.plan.page.editors.show_setup("layout")
    fields = window.plan.page.editors.setup.yard.fields
    fields["layout.bays"].setValue(12)
    fields["layout.railcars"].setValue(20)
    drawn = window.plan.page.replay_panel.yard.replay.terminal
    assert (drawn.layout.last_slot, drawn.cranes.homes, drawn.trucks.home) == (20, (6, 16), 19)


def test_the_loop_follows_the_layout_and_what_is_still_dalians_is_marked(window):
    window.plan.files.new_train()
    window.plan.page.editors.show_setup("layout")
    panel = window.plan.page.editors.setup
    assert "949 m" in panel.yard.followers.text() and panel.cranes.footnote.isHidden()
    for name, value in ("bays", 40), ("railcars", 35), ("stop_position", 1), ("slot_m", 20):
        panel.yard.fields[f"layout.{name}"].setValue(value)
    assert window.desk.document.work.terminal.loop_m == 1646
    assert (
        "yard is 800 m" in panel.yard.followers.text() and "1,646 m" in panel.yard.followers.text()
    )
    panel.cranes.fields["cranes.pick_s"].setValue(45)
    titles = {title.text() for title in panel.cranes.findChildren(QLabel)}
    assert {"Gantry speed *", "Pick time"} <= titles and not panel.cranes.footnote.isHidden()


def test_a_contradictory_terminal_is_kept_explained_and_undone(qtbot, window, editors):
    document, yard = window.desk.document, window.plan.page.replay_panel.yard
    editors.show_setup("cranes")
    enter(qtbot, editors.setup.cranes.count, "3")
    assert len(yard.frame().scene.cranes) == 3 and set(notes(window)) == {"out of date"}
    assert not window.plan.page.exports.entries["pdf"].isEnabled()
    enter(qtbot, editors.setup.cranes.homes[1], "2")
    assert document.problem is None and "Crane homes must rise" in editors.status.text
    press(qtbot, KEY.Key_Z, CONTROL)
    press(qtbot, KEY.Key_Z, CONTROL)
    assert document.plan and editors.setup.cranes.count.value() == 2 and not editors.status.text


def test_a_stale_plan_is_retimed_in_its_old_order(qtbot, window, editors):
    document = window.desk.document
    old = document.plan
    editors.show_setup("cranes")
    enter(qtbot, editors.setup.cranes.fields["cranes.pick_s"], "90")
    assert document.plan is None and "terminal has changed" in editors.status.text
    editors.plan.retime()
    assert order(document.plan, 1) == order(old, 1) and check(document.plan) == []
    assert document.plan.objectives.makespan_s > old.objectives.makespan_s + 400


def test_presets_and_profiles(window, editors, monkeypatch):
    document, bar = window.desk.document, editors.setup.profiles
    editors.show_setup("objective")
    assert editors.setup.goals.presets["Balanced"].isChecked()
    editors.setup.goals.presets["Greenest"].click()
    green = document.problem.terminal
    assert green.objective.energy_weight == 0.98 and bar.choice.currentIndex() == -1
    dialog = bar.save()
    dialog.name.setText("a/b")
    dialog.accept()
    assert dialog.isVisible() and profile_paths() == []
    dialog.name.setText("Green")
    dialog.accept()
    assert bar.choice.currentText() == "Green"
    window.plan.files.open_path(CASES / "small-10.csv")
    assert document.problem.terminal == green
    monkeypatch.setattr(profile_bar, "ask", lambda *_: "delete")
    bar.deleter.click()
    assert profile_paths() == [] and window.plan.files.terminal_path is None
    bar.choice.activated.emit(0)
    assert document.problem.terminal == DALIAN


def test_start_and_departure_give_a_margin_and_keep_the_plan(qtbot, window, editors):
    form, document = editors.setup.train, window.desk.document
    editors.show_setup("train")
    enter(qtbot, form.start, "23:30")
    enter(qtbot, form.departure, "0030")
    assert document.plan.problem.train.departure_s == 3600
    assert notes(window)[-1] == "to spare before 00:30+1" and not window.plan.notice.text
    enter(qtbot, form.start, "23:50")
    assert "9 min 39 s late" in window.plan.notice.text
    enter(qtbot, form.start, "25:00")
    assert form.start.text() == "23:50"
    editors.show_table(editors.lists)
    assert editors.lists.model.index(0, 2).data().startswith("23:50:")


def test_a_dragged_border_binds_the_search(qtbot, window, editors):
    page, document = window.plan.page, window.desk.document
    yard = page.replay_panel.yard
    before, frame = editors.areas.shown, yard.frame()
    grip = dict(editors.areas.handles.rects(frame))[0, 1].center().toPoint()
    goal = grip - QPoint(round(12 * frame.geometry.slot_px), 0)
    qtbot.mousePress(yard, LEFT, pos=grip)
    qtbot.mouseMove(yard, goal)
    qtbot.mouseRelease(yard, LEFT, pos=goal)
    areas = (1, before[0][1] - 12), (before[0][1] - 11, 45)
    assert document.work.areas == areas and "areas have changed" in editors.status.text
    page.solver.set_options(SolveOptions(seconds=0.1))
    with qtbot.waitSignal(page.solver.ended, timeout=30_000):
        page.solver.start()
    assert document.plan.areas == areas and document.work.areas == areas
    editors.plan.hand_over(MoveKey("30"), 1, 1)
    assert "cannot be handed over" in window.plan.notice.text
    editors.area_button.click()
    assert document.work.areas is None and document.plan


def test_a_border_that_strands_a_container_is_refused(window, editors):
    document = window.desk.document
    document.edit(document.work.with_settings({"trucks.count": 0}), "no trucks")
    editors.areas.fix(((1, 20), (21, 45)))
    assert document.work.areas is None and "could then move container" in window.plan.notice.text


@given(st.lists(st.tuples(st.integers(0, 1), st.booleans(), st.integers(-5, 50))))
def test_areas_stay_in_order_and_cover_the_rail(drags):
    areas = (1, 15), (16, 30), (31, 45)
    for pair, left, slot in drags:
        areas = moved_border(areas, *((pair, 1) if left else (pair + 1, 0)), slot)
    (one, a), (b, c), (d, last) = areas
    assert 1 == one <= b <= d <= last == 45 and 1 <= a <= c <= last and b <= min(c, a + 1)
    assert d <= c + 1


def test_moves_are_reordered_handed_over_and_undone(qtbot, window, editors):
    document, lists = window.desk.document, editors.lists
    old = document.plan
    press(qtbot, KEY.Key_L, CONTROL)
    first, second, third, *_ = order(old, 1)
    lists.view.setCurrentIndex(lists.model.index(0, 0))
    press(qtbot, KEY.Key_Down, ALT)
    assert order(document.plan, 1)[:2] == [second, first] and lists.view.currentIndex().row() == 1
    dearer = document.plan.objectives.cost - old.objectives.cost
    assert notes(window)[1] == f"+{dearer:.1f} CNY by this edit"
    dragged = lists.model.mimeData([lists.model.index(1, 0)])
    with qtbot.waitSignal(document.changed):
        lists.model.dropMimeData(dragged, Qt.DropAction.MoveAction, 3, 0, QModelIndex())
    assert order(document.plan, 1)[:3] == [second, third, first]

    window.plan.page.selection.select("18")
    lists.fill_hand_menu()
    next(entry for entry in lists.hand_menu.actions() if entry.text() == "GC2 alone").trigger()
    assert document.replay.cranes_of(MoveKey("18")) == (2,) and lists.machine.currentText() == "GC2"
    plan = document.plan
    editors.plan.hand_over(MoveKey("30"), 1, 1)
    assert document.plan is plan and "GC1 cannot reach slot 45" in lists.advice.text()
    for _ in range(3):
        document.undo()
    assert document.plan is old


def test_an_edit_made_before_the_solver_is_ready_follows(qtbot, window):
    window.plan.files.open_path(CASES / "small-10.best.plan.json")
    first = order(window.desk.document.plan, 1)[0]
    with qtbot.waitSignal(window.desk.document.changed, timeout=30_000):
        window.plan.page.editors.plan.reorder(1, 0, 1)
    assert order(window.desk.document.plan, 1)[1] == first


def test_an_order_rule_and_a_replanned_plan_refuse_with_the_reason():
    plan = dispatcher_plan(
        Problem(DALIAN, [Container("A", 1, 1, 1), Container("B", 2, 1, 2, after=("A",))])
    )
    with pytest.raises(InputError, match="GC1 cannot move B until A has been moved"):
        hand_edits.reordered(plan, 1, 1, 0)
    with pytest.raises(InputError, match="already happened"):
        hand_edits.handed(replace(plan, replanned_at_s=(10.0,)), MoveKey("A"), 1, 2)


@settings(max_examples=25)
@given(st.integers(1, 30), st.integers(1, 2), st.integers(1, 2))
def test_any_handover_within_reach_gives_a_valid_plan(number, first, last):
    plan = known_plan("dalian-30.paper")
    box = plan.problem.container(str(number))
    if not plan.problem.terminal.reaches(last, box.railcar):
        last = 3 - last
    edited = hand_edits.handed(plan, MoveKey(box.id), first, last)
    cranes = [lift.crane for lift in edited.lifts if lift.container == box.id]
    assert check(edited) == [] and (cranes[0], cranes[-1]) == (first, last)


def test_undo_keys_leave_the_train_alone_in_another_workspace(qtbot, window, editors):
    editors.plan.reorder(1, 0, 1)
    window.show_workspace("studies")
    qtbot.keyClick(window, KEY.Key_Z, CONTROL)
    assert window.desk.document.modified


def test_fixed_areas_come_back_with_their_plan(window, editors, tmp_path):
    document, files = window.desk.document, window.plan.files
    assert document.work.areas is None
    editors.areas.fix(areas := editors.areas.shown)
    assert files.save_to(tmp_path / "fixed.plan.json")
    files.open_path(CASES / "small-10.best.plan.json")
    assert document.work.areas is None
    files.open_path(tmp_path / "fixed.plan.json")
    assert document.work.areas == areas and document.plan and not document.modified
    assert editors.area_button.isVisible()


def test_an_edit_shows_the_busy_cursor_for_as_long_as_it_takes(window, editors):
    cursors = []
    window.desk.document.changed.connect(
        lambda: cursors.append(QApplication.overrideCursor().shape())
    )
    editors.plan.reorder(1, 0, 1)
    assert cursors == [Qt.CursorShape.WaitCursor] and QApplication.overrideCursor() is None


def test_undoing_a_change_by_hand_keeps_the_replays_time(window, editors):
    document, clock = window.desk.document, window.plan.page.clock
    old, new = document.plan, dispatcher_plan(document.problem)
    clock.seek(600)
    document.edit(document.work.with_plan(new, before=old.objectives), "a change by hand")
    for step in document.undo, document.redo:
        step()
        assert clock.time_s == 600
    document.set_plan(known_plan("dalian-30.paper"))
    assert clock.time_s == 0


def test_a_plan_of_the_first_release_says_why_it_shows_no_saving(window):
    window.plan.files.open_path(DATA / "formats" / "plan-1-exact.json")
    assert "Solve compares it afresh" in window.plan.page.figures.tiles[0].toolTip()
