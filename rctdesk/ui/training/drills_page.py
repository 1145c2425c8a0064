"""A round of questions on the plan that is open."""

import random
from dataclasses import replace

from PySide6.QtGui import QShowEvent

from rctdesk.replay import Replay
from rctdesk.training.drills import Drill, drill_round, slots_in_question
from rctdesk.training.records import ExerciseResult, now
from rctdesk.ui.training.classroom import Classroom
from rctdesk.ui.training.panels import say
from rctdesk.ui.training.quiz import QuizPage
from rctdesk.ui.training.stage import TitledReplay
from rctsolver.i18n import tr


class DrillsPage(QuizPage):
    def __init__(self, classroom: Classroom) -> None:
        super().__init__(classroom)
        self.drills: list[Drill] = []
        self._replay: Replay | None = None
        self._name = ""
        self.title.setText(tr("Drills from today's train"))
        classroom.trainee_changed.connect(self.new_round)
        classroom.desk.document.changed.connect(self._follow_plan)

    @property
    def points(self) -> int:
        return sum(d.question.right == self.answers.get(n) for n, d in enumerate(self.drills))

    def new_round(self, seed: int | None = None) -> None:
        self._replay, self._name = self.classroom.replay, self.classroom.plan_name
        self.drills = drill_round(self._replay, random.getrandbits(32) if seed is None else seed)
        self.stage.present(TitledReplay(self._replay, self.classroom.plan_note))
        self.begin(len(self.drills))

    def showEvent(self, event: QShowEvent) -> None:
        super().showEvent(event)
        self._follow_plan()

    def show_step(self) -> None:
        assert self._replay
        drill, replay = self.drills[self.index], self._replay
        text = tr("Question {number} of {count}")
        self.place.setText(text.format(number=self.index + 1, count=self.count))
        self.box.ask(drill.question, self.answers.get(self.index))
        if drill.hides_plan and (self.box.is_open or not drill.until_s):
            replay = Replay(replace(Replay.unplanned(replay.problem).plan, areas=replay.areas))
        self.stage.present(TitledReplay(replay, self.classroom.plan_note))
        self.stage.point_at(drill.targets)
        self.stage.look_at(slots_in_question(self._replay, drill))
        self.stage.gap_button.setChecked(drill.topic in ("who_waits", "may_start"))
        self.stage.play(drill.at_s, drill.at_s if self.box.is_open else drill.until_s)

    def show_close(self) -> None:
        self.next_button.setText(tr("Another round"))
        if not self.drills:
            say(self.narration, tr("This plan gives nothing to ask about."))
            return
        score = tr("{points} of {count} right").format(points=self.points, count=self.count)
        say(self.score, score, "good" if self.points == self.count else "")
        say(self.narration, tr("Each round draws its questions afresh from the plan."))

    def move_on(self) -> None:
        self.new_round()

    def record(self) -> None:
        name = self._name
        self.classroom.record(ExerciseResult("drill", name, name, self.points, self.count, now()))

    def _follow_plan(self) -> None:
        if self.isVisible() and self._replay is not self.classroom.replay:
            self.new_round()
