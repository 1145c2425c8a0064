import pytest
from PySide6.QtCore import Qt
from PySide6.QtWidgets import QApplication

from rctdesk.replay import Machine
from rctdesk.training.lessons.reading import own_lessons_folder
from rctdesk.training.records import Records
from rctdesk.ui.training.dispatch_overlay import goal_rect
from rctdesk.ui.training.name_dialog import TraineeNameDialog
from rctsolver import check
from rctsolver.model import MoveKey
from tests.cases import known_plan
from tests.desk.replay_cases import giving_way

Key = Qt.Key
LESSONS, EXPLAIN, DRILLS, DISPATCH, RECORDS = range(5)


@pytest.fixture
def enter(qtbot):
    def entered(window, tab):
        training = window.show_workspace("training")
        training.tabs.setCurrentIndex(tab)
        qtbot.waitUntil(lambda: window.desk.solver_loader.ready, timeout=60_000)
        QApplication.processEvents()
        return training

    return entered


@pytest.fixture
def press(qtbot):
    def pressed(*keys):
        for key in keys:
            qtbot.keyClick(QApplication.focusWidget(), key)

    return pressed


def play_out(stage):
    if stage.clock.playing:
        stage.clock.advance(1e6)
    assert not stage.clock.playing


def number_key(index):
    return Key(Key.Key_1 + index)


def test_every_lesson_plays_to_its_end_by_keyboard(window, enter, press):
    training = enter(window, LESSONS)
    shelf, player = training.page.shelf, training.page.player
    assert len(shelf.tiles) >= 10 and shelf.faults.isHidden()
    for tile in shelf.tiles:
        press(Key.Key_Return)
        for step in tile.staged.steps:
            if step.question:
                press(Key.Key_Return, Key.Key_Space, Key.Key_End)
                assert player.box.is_open and player.stage.clock.time_s == step.start_s
                press(number_key(step.question.right))
                assert player.box.verdict.text() == "Right"
            play_out(player.stage)
            assert player.stage.clock.time_s == pytest.approx(step.until_s)
            assert player.narration.text() == step.narration
            assert player.stage.beside.isVisible() == (step.beside is not None)
            player.stage.main.grab()  # painting must not raise
            press(Key.Key_Return)
        best = Records().of("Guest").best("lesson", tile.staged.lesson.key)
        assert best.points == best.out_of == tile.staged.lesson.question_count
    press(Key.Key_Return)
    assert shelf.isVisible() and shelf.go_on.isHidden()
    assert window.minimumSizeHint().width() <= 1366


def test_a_lesson_goes_on_after_a_restart_and_a_wrong_answer_stays_wrong(open_window, enter, press):
    training = enter(first := open_window(), LESSONS)
    training.enrol_button.click()
    dialog = first.findChild(TraineeNameDialog)
    dialog.field.setText("<b>Trainee</b>")
    dialog.accept()
    training.page.shelf.tiles[2].click()
    player = training.page.player
    player.next_button.click()
    player.box.options[1].click()
    assert player.box.verdict.text() == "Not quite" and player.box.explanation.isVisible()
    first.close()

    training = enter(open_window(), LESSONS)
    assert training.trainees.currentText() == "<b>Trainee</b>"
    assert training.page.shelf.go_on.text() == "Go on with lesson 3"
    press(Key.Key_Return, Key.Key_1)
    assert (training.page.player.index, training.page.player.box.chosen) == (1, 1)
    training.choose_trainee("Other")
    assert training.page.shelf.go_on.text() == "Start lesson 1"


def test_a_broken_lesson_is_named_on_the_shelf(window, enter):
    shelf = enter(window, LESSONS).page.shelf
    count = len(shelf.tiles)
    own_lessons_folder().mkdir()
    (own_lessons_folder() / "ours.toml").write_text("version = 1")
    shelf.reload_button.click()
    assert "ours.toml: “title” is missing" in shelf.faults.text() and len(shelf.tiles) == count


def test_explain_jumps_pauses_and_tries_what_ifs_without_touching_the_plan(window, enter, press):
    page = enter(window, EXPLAIN).page
    stage, clock = page.stage, page.stage.clock
    press(Key.Key_PageDown)
    assert clock.time_s == page.encounters[1].start_s
    page.pause_at_each.setChecked(True)
    press(Key.Key_Space)
    play_out(stage)
    assert page.current == page.encounters[2] and clock.time_s == page.current.start_s
    assert not page.swap_button.isEnabled()

    document, plan = window.desk.document, giving_way("<i>")
    document.open(plan, "today")
    page.go_to([each.kind for each in page.encounters].index("give_way"))
    assert page.headline.text() == "GC2 gives way to GC1" and "<i>" in page.answers[1].text()
    page.swap_button.click()
    other = stage.beside.yard.replay.plan
    assert stage.beside.isVisible() and check(other) == [] and other.lifts[0].container == "B"
    assert page.table.cells[1][1].text() == "2:54" and "sooner" in page.outcome.text()
    page.return_button.click()
    page.ignore_button.click()
    play_out(stage)
    assert clock.time_s == clock.duration_s == stage.ghosts.ghost.end_s
    stage.grab()
    press(Key.Key_Backspace)
    assert stage.ghosts.ghost is None and document.plan is plan and not document.modified


def test_a_plan_without_waits_offers_the_sample(window, enter):
    page = enter(window, EXPLAIN).page
    assert page.use_sample.isHidden()
    window.desk.document.open(known_plan("small-10.best"), "today")
    assert "never have to mind each other" in page.headline.text()
    page.use_sample.click()
    assert any(each.is_conflict for each in page.encounters)


def test_the_section_follows_the_selected_crane(window, enter, press):
    stage = enter(window, EXPLAIN).page.stage
    before = stage.section.grab().toImage()
    stage.selection.select(Machine("crane", 2))
    assert stage.section.crane == 2 and stage.section.grab().toImage() != before
    press(Key.Key_C)
    assert stage.section.grab().toImage() == before


def test_a_round_of_drills_is_scored_and_exported(window, enter, press, tmp_path):
    training = enter(window, DRILLS)
    page = training.page
    page.new_round(seed=3)
    for number, drill in enumerate(page.drills):
        assert page.stage.locked and not page.stage.chart.isVisible()
        assert bool(page.stage.main.yard.replay.plan.lifts) != drill.hides_plan
        right = drill.question.right
        press(number_key(right if number else int(not right)), Key.Key_Return)
    assert page.score.text() == "7 of 8 right"
    press(Key.Key_PageUp, Key.Key_PageDown)
    training.tabs.setCurrentIndex(RECORDS)
    results = training.page.results
    assert (results.rowCount(), results.item(0, 2).text()) == (1, "7 of 8")
    training.page.export(str(tmp_path / "records.csv"))
    assert ",7,8,88," in (tmp_path / "records.csv").read_text(encoding="utf-8")


def test_a_whole_dispatch_game_with_wrong_moves(window, enter, press, qtbot):
    page = enter(window, DISPATCH).page
    page.trains.setCurrentIndex(1)
    page.restart_button.click()
    game, yard = page.game, page.stage.main.yard

    def click(thing=None, railcar_of=None):
        play_out(page.stage)
        rect = (
            goal_rect(yard.frame(), MoveKey(railcar_of))
            if railcar_of
            else yard.frame().rect_of(thing)
        )
        qtbot.mouseClick(yard, Qt.MouseButton.LeftButton, pos=rect.center().toPoint())

    click("A")
    click(railcar_of="A")
    assert "cannot get as far as railcar 19" in page.message.text()
    press(Key.Key_F)
    assert "deadlock" in page.message.text() and not game.orders
    click(Machine("crane", 2))
    click(Machine("truck", 1))
    assert game.status("A") == "on_truck" and page.crane == 1
    click("B")
    press(Key.Key_T)
    assert "no truck for B" in page.message.text()
    press(Key.Key_Return)
    assert game.status("B") == "done"
    qtbot.keyClick(yard, Key.Key_Z, Qt.KeyboardModifier.ControlModifier)
    assert game.status("B") == "waiting" and page.crane == 1

    click("E")
    click(railcar_of="E")
    if page.in_turn_button.isVisible():
        page.in_turn_button.click()
    press(Key.Key_2)
    page.pad.containers["C"].click()
    page.pad.moves["direct"].click()
    assert page.heading.text() == "Stop: that is not safe" and page.stage.ghosts.ghost
    page.other_move_button.click()
    assert game.status("C") == "waiting" and page.stage.ghosts.ghost is None
    page.pad.containers["C"].click()
    press(Key.Key_Return, Key.Key_Return)
    assert game.status("C") == "done"

    while not game.finished:
        given = len(game.orders)
        press(Key.Key_H)
        said = page.message.text()
        press(Key.Key_T if "on the truck" in said else Key.Key_Return)
        assert len(game.orders) == given + 1
    assert check(game.replay.plan) == [] and page.stage.beside.isVisible()
    assert "GC1 carries E directly. That lost" in page.advice.text()
    [result] = Records().of("Guest").results
    assert result.points < 100 and result.hints == game.hints > 0 and result.stopped >= 5
    assert page.heading.text() == f"Loaded: {result.points} points out of 100"


def test_presentation_fills_the_screen_with_large_type(window, enter, press):
    training = enter(window, DRILLS)
    prompt = training.page.box.prompt
    usual = prompt.font().pixelSize()
    training.present_button.click()
    assert window.isFullScreen() and window.header.isHidden()
    assert prompt.font().pixelSize() >= 1.3 * usual
    press(Key.Key_Escape)
    assert not window.isFullScreen() and prompt.font().pixelSize() == usual
    training.present_button.click()
    window.show_workspace("plan")
    assert window.header.isVisible() and not window.isFullScreen()


def test_training_says_so_while_the_solver_is_set_up(window, monkeypatch):
    monkeypatch.setattr(window.desk.solver_loader, "state", "compiling")
    training = window.show_workspace("training")
    assert training.page is training.waiting and "half a minute" in training.waiting.text()


def test_a_trainee_is_renamed_and_deleted(window, enter, monkeypatch):
    training = enter(window, RECORDS)
    for name in "Other", "Typo":
        training.choose_trainee(name)
    training.page.rename_button.click()
    dialog = window.findChild(TraineeNameDialog)
    dialog.field.setText("other")
    dialog.accept()
    assert dialog.isVisible() and "already" in dialog.advice.text()
    dialog.field.setText("A&B")
    dialog.accept()
    assert training.trainees.currentText() == "A&B"
    for answer, left in ("keep", {"A&B", "Other"}), ("delete", {"Other"}):
        monkeypatch.setattr("rctdesk.ui.training.records_page.ask", lambda *_, a=answer: a)
        training.page.delete_button.click()
        assert set(Records().trainees) == left
    assert training.trainees.currentText() == "Guest"
