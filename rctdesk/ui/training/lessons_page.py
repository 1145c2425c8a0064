"""Working through a lesson, and going between it and the shelf."""

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QStackedWidget, QWidget

from rctdesk.training.lessons.staging import StagedLesson
from rctdesk.training.records import Bookmark, ExerciseResult, now
from rctdesk.ui.look.widgets import button
from rctdesk.ui.training.classroom import Classroom
from rctdesk.ui.training.lesson_shelf import LessonShelf
from rctdesk.ui.training.panels import say
from rctdesk.ui.training.quiz import QuizPage
from rctdesk.ui.training.stage import TitledReplay
from rctsolver.i18n import tr

_SPEEDS, _LONGEST_STEP_S = (10, 20, 30, 50, 100), 14
"""A step plays at the slowest of these speeds that gets it done in that many real seconds."""


class LessonPlayer(QuizPage):
    left = Signal()
    next_wanted = Signal()

    def __init__(self, classroom: Classroom) -> None:
        super().__init__(classroom)
        self.staged: StagedLesson
        self._has_next = False
        self.leave_button = button(tr("All lessons"), "link")
        self.leave_button.clicked.connect(self.left)
        self.heading.addWidget(self.leave_button)

    @property
    def points(self) -> int:
        questions = [step.question for step in self.staged.steps]
        return sum(bool(q and q.right == self.answers.get(n)) for n, q in enumerate(questions))

    def open(self, staged: StagedLesson, *, has_next: bool) -> None:
        """Where the trainee left off, unless the lesson has changed since."""
        self.staged, self._has_next, count = staged, has_next, len(staged.steps)
        self.title.setText(tr(staged.lesson.title))
        place = self.classroom.trainee.bookmarks.get(staged.lesson.key)
        if place and place.steps == count and 0 <= place.step < count:
            self.begin(count, place.step, dict(place.answers))
        else:
            self.begin(count)

    def show_step(self) -> None:
        step, stage = self.staged.steps[self.index], self.stage
        main, beside = step.outcome, step.beside
        self.place.setText(
            tr("Step {step} of {count}").format(step=self.index + 1, count=self.count)
        )
        say(self.narration, step.narration)
        self.work_lists.show_lists(step.work_lists)
        self.box.ask(step.question, self.answers.get(self.index))
        stage.present(
            TitledReplay(main.replay, main.title),
            TitledReplay(beside.replay, beside.title) if beside else None,
            ghost=main.ghost,
        )
        stage.point_at(step.targets)
        stage.gap_button.setChecked(step.gap)
        if self.box.is_open:
            stage.play(step.start_s, step.start_s)
            return
        span_s = step.until_s - step.start_s
        stage.clock.set_speed(next((v for v in _SPEEDS if span_s / v <= _LONGEST_STEP_S), 200))
        stage.play(step.start_s, step.until_s)
        if beside and not (main.blocked or beside.blocked):
            plans = main.replay.plan, beside.replay.plan
            self.table.compare((tr("Above"), tr("Below")), *plans)

    def show_close(self) -> None:
        count = self.staged.lesson.question_count
        text = tr("{points} of {count} right") if count else tr("Lesson finished")
        perfect = self.points == count
        say(self.score, text.format(points=self.points, count=count), "good" if perfect else "")
        advice = tr("Go back to read the explanations again, or take the lesson again later.")
        say(self.narration, tr("Well done. You have finished this lesson.") if perfect else advice)
        self.next_button.setText(tr("Next lesson") if self._has_next else tr("All lessons"))

    def move_on(self) -> None:
        (self.next_wanted if self._has_next else self.left).emit()

    def keep_place(self) -> None:
        place = Bookmark(self.index, self.count, dict(self.answers))
        self.classroom.keep_place(self.staged.lesson.key, place)

    def record(self) -> None:
        lesson = self.staged.lesson
        score = self.points, lesson.question_count
        self.classroom.record(ExerciseResult("lesson", lesson.key, lesson.title, *score, now()))


class LessonsPage(QStackedWidget):
    def __init__(self, classroom: Classroom) -> None:
        super().__init__()
        self.shelf, self.player = LessonShelf(classroom), LessonPlayer(classroom)
        self.addWidget(self.shelf)
        self.addWidget(self.player)
        self.setFocusProxy(self.shelf)
        self.shelf.chosen.connect(self.open)
        self.player.left.connect(self.show_shelf)
        self.player.next_wanted.connect(self._open_next)
        classroom.trainee_changed.connect(self.show_shelf)

    def open(self, staged: StagedLesson) -> None:
        self._turn_to(self.player)
        self.player.open(staged, has_next=self.shelf.after(staged) is not None)

    def show_shelf(self) -> None:
        self._turn_to(self.shelf)

    def _open_next(self) -> None:
        if following := self.shelf.after(self.player.staged):
            self.open(following)

    def _turn_to(self, page: QWidget) -> None:
        self.setCurrentWidget(page)
        self.setFocusProxy(page)
        if self.isVisible():
            page.setFocus()
