"""The Studies workspace: a question about the open train, its runs, and the answer."""

from pathlib import Path

from PySide6.QtGui import QShowEvent
from PySide6.QtWidgets import QFileDialog, QStackedWidget, QWidget

from rctdesk.files.samples import SAMPLES
from rctdesk.formatting import spoken_duration
from rctdesk.studies.fleet import for_fleet
from rctdesk.studies.kinds import make_study
from rctdesk.studies.results import Results
from rctdesk.studies.runner import Forecast
from rctdesk.studies.store import RunOutcome, StudyStore, own_folder
from rctdesk.studies.study import Run
from rctdesk.studies.tables import progress_text, write_tables
from rctdesk.studies.wording import old_runs_note
from rctdesk.ui.look.dialogs import FailureDialog
from rctdesk.ui.look.questions import Question
from rctdesk.ui.look.styling import set_style_property
from rctdesk.ui.look.widgets import GAP, Notice, action, column, row, tooltip
from rctdesk.ui.state.workspaces import BaseWorkspace, Desk
from rctdesk.ui.studies.comparison import ComparisonPage
from rctdesk.ui.studies.generator_dialog import GeneratorDialog
from rctdesk.ui.studies.job import StudyJob
from rctdesk.ui.studies.pictures import write_charts
from rctdesk.ui.studies.results_page import ResultsPage
from rctdesk.ui.studies.setup_panel import StudySetupPanel
from rctsolver import InputError, Plan, Problem
from rctsolver.i18n import tr, tr_n

_MORE_REPEATS = 2


class StudiesWorkspace(BaseWorkspace):
    """Follows the open train, except that a study which is running keeps the one it began on."""

    def __init__(self, desk: Desk) -> None:
        super().__init__(desk)
        self.setup, self.page = StudySetupPanel(desk.settings), ResultsPage()
        self.comparison, self.notice, self.old_runs_notice = ComparisonPage(), Notice(), Notice()
        self.job = StudyJob(desk.solver_loader, self)
        self._overview = QWidget()
        self._overview.setLayout(row(self.setup, (column(self.old_runs_notice, (self.page, 1)), 1)))
        self._pages = QStackedWidget()
        self._pages.addWidget(self._overview)
        self._pages.addWidget(self.comparison)
        self.setLayout(column(self.notice, (self._pages, 1), margins=(GAP, GAP)))
        self._stale, self._following = False, True
        self._train_name = ""
        self._take_train()

        action(self, tr("Run the study"), self.toggle, "F5")
        self.setup.changed.connect(self._follow_setup)
        self.setup.run_button.clicked.connect(self.toggle)
        self.setup.generate.clicked.connect(self.make_up_train)
        self.setup.discard.clicked.connect(self.ask_to_discard)
        self.page.runs_wanted.connect(self.show_runs)
        self.page.apply_button.clicked.connect(self.apply_advice)
        self.page.export_button.clicked.connect(self._choose_export_folder)
        self.comparison.back_wanted.connect(self._show_overview)
        self.comparison.open_wanted.connect(self._open_in_plan)
        self.comparison.failed.connect(
            lambda cause: self._fail(tr("The plan cannot be shown"), cause)
        )
        self.job.advanced.connect(self._take_news)
        self.job.ended.connect(self._end)
        desk.document.changed.connect(self._follow_document)
        desk.document.saved.connect(self._follow_name)

    @property
    def results(self) -> Results:
        assert self.page.results
        return self.page.results

    def toggle(self) -> None:
        """Run, go on, or stop. A study that is complete gets more repeats."""
        if self.job.running:
            self.job.stop()
        elif self.setup.commit():
            if len(self.store.finished()) == len(self.store.study.runs):
                self.setup.repeats.setValue(self.setup.repeats.value() + _MORE_REPEATS)
            try:
                self.store.prepare()
            except InputError as error:
                self._fail(tr("The study cannot be saved"), str(error))
                return
            self._show_overview()
            self.job.start(self.store)
            self._show(self.store.finished())

    def redo_old_runs(self) -> None:
        if not self.setup.commit():
            return
        try:
            self.store.forget_old_runs()
        except InputError as error:
            self._fail(tr("The study cannot be saved"), str(error))
            return
        self.toggle()

    def ask_to_discard(self) -> Question:
        text = tr("Their plans are deleted too. Whatever you exported stays.")
        answers = {"discard": tr("Discard"), "keep": tr("Keep them")}
        question = Question(self.window(), tr("Discard this study's runs?"), text, answers)
        question.buttons["discard"].clicked.connect(self._discard)
        question.finished.connect(question.deleteLater)
        question.open()
        return question

    def show_runs(self, runs: list[Run]) -> None:
        try:
            self.comparison.show_runs(self.results, self.store, runs)
        except InputError as error:
            self._fail(tr("The plan cannot be shown"), str(error))
            return
        self._pages.setCurrentWidget(self.comparison)
        self.setFocusProxy(self.comparison)
        self.comparison.setFocus()
        self.comparison.clock.play()

    def apply_advice(self) -> None:
        """The open train takes the advised setting, and the best plan that was found for it."""
        advice = self.page.advice
        if not (advice and advice.point and advice.choice and advice.choice.setting.problem):
            return
        try:
            plan = self.store.plan(advice.point.run)
            if advice.point.run.setting is not advice.choice.setting:
                plan = for_fleet(plan, advice.choice.setting.problem)
        except InputError as error:
            self._fail(tr("The plan cannot be shown"), str(error))
            return
        document = self.desk.document
        if document.problem == self.results.study.problem:
            document.set_plan(plan)
        elif not document.open(plan, self._train_name, unsaved=True):
            return
        self.desk.workspace_wanted.emit("plan")

    def make_up_train(self) -> GeneratorDialog:
        dialog = GeneratorDialog(self, self.results.study.problem.terminal)

        def use() -> None:
            if dialog.problem:
                self.desk.document.open(dialog.problem, dialog.train_name)

        dialog.accepted.connect(use)
        dialog.finished.connect(dialog.deleteLater)
        dialog.open()
        return dialog

    def export(self, parent: Path) -> Path | None:
        """Writes the same files as `rctdesk study`, into a new folder in `parent`."""
        name = f"{self.results.study.kind}-study"
        folder, number = parent / name, 1
        while folder.exists():
            number += 1
            folder = parent / f"{name}-{number}"
        try:
            self.store.copy_to(folder)
            write_tables(self.results, folder)
            write_charts(self.results, folder)
        except InputError as error:
            self._fail(tr("The study cannot be saved"), str(error))
            return None
        self.notice.say(tr("The results, charts and plans are in {folder}.").format(folder=folder))
        return folder

    def shut_down(self) -> None:
        self.comparison.clock.pause()
        self.job.abandon()

    def showEvent(self, event: QShowEvent) -> None:
        super().showEvent(event)
        if self._stale:
            self._take_train()

    def _discard(self) -> None:
        try:
            self.store.clear()
        except InputError as error:
            self._fail(tr("The study cannot be saved"), str(error))
        self._show(self.store.finished())

    def _follow_document(self) -> None:
        if not self._following:
            return
        self._stale = self.desk.document.problem != self.results.study.problem
        if self._stale and self.isVisible():
            self._take_train()
        self._follow_name()

    def _follow_name(self) -> None:
        """The train that is studied may be saved, or opened again, under another name."""
        document, problem = self.desk.document, self.results.study.problem
        name = problem.train.name or document.name
        if document.problem == problem and name != self._train_name:
            self._train_name = name
            self.page.show_results(self.results, name)

    def _take_train(self) -> None:
        if self.job.running:
            self._stale = True
            return
        document = self.desk.document
        problem, name = document.problem, document.name
        if problem is None or not problem.containers:
            sample = SAMPLES[0].read()
            assert isinstance(sample, Problem)
            problem, name = sample, tr(SAMPLES[0].title)
        self._train_name, self._stale = problem.train.name or name, False
        at_fault = tr("The open train cannot be planned as it stands, so this is the Dalian train.")
        self.notice.say(
            at_fault if document.work and problem is not document.problem else "", "warning"
        )
        self._set_up(problem)

    def _follow_setup(self) -> None:
        """A change of effort applies to the study that is shown.

        A new question starts from the open train.
        """
        study = self.results.study
        if self.setup.kind == study.kind:
            self._set_up(study.problem)
        else:
            self._take_train()

    def _set_up(self, problem: Problem) -> None:
        setup = self.setup
        study = make_study(setup.kind, problem, setup.effort, setup.chosen_values)
        self.store = StudyStore(own_folder(study), study, overwrite=True)
        setup.show_values(problem)
        self._show_overview()
        self._show(self.store.finished())

    def _show_overview(self) -> None:
        returning = self._pages.currentWidget() is self.comparison
        self._pages.setCurrentWidget(self._overview)
        self.setFocusProxy(self.setup.run_button)
        if returning and self.isVisible():
            self.page.table.setFocus()

    def _take_news(self, news: list[tuple[Run, RunOutcome]]) -> None:
        if news:
            self._show(self.results.outcomes | dict(news))
        else:
            self._show_state()

    def _end(self, failure: str) -> None:
        self._show_state()
        if self._stale:
            self._stay_on_train()
        if failure:
            kept = tr("The finished runs are kept.")
            FailureDialog(self.window(), tr("The study cannot go on"), failure, kept).open()

    def _stay_on_train(self) -> None:
        """The open train has changed.

        Keeps this study's results, and offers to study the open train.
        """
        self._stale = False
        text = tr("This study is of {train}, as it was when the study began.")
        offer = tr("Study the open train"), self._take_train
        self.notice.say(text.format(train=self._train_name), offers=[offer])

    def _show(self, outcomes: dict[Run, RunOutcome]) -> None:
        self.page.show_results(Results(self.store.study, outcomes), self._train_name)
        self._show_state()

    def _show_state(self) -> None:
        results, setup, running = self.results, self.setup, self.job.running
        done, count, forecast = len(results.outcomes), len(results.study.runs), self.job.forecast
        if running:
            text, hint = tr("Stop"), tr("Stop, and keep the finished runs (F5)")
            status = (
                progress_text(results, forecast.left_s) if forecast else tr("Starting the solver…")
            )
        elif results.complete:
            text, hint = tr("Add two repeats"), tr("More seeds make the answer surer (F5)")
            status = progress_text(results)
        else:
            text, hint = tr("Resume") if done else tr("Run the study"), tr("Do the runs (F5)")
            left_s = Forecast(count - done, results.study.effort).total_s or 0
            status = tr_n("{count} run, about {span}", "{count} runs, about {span}", count)
            status = status.format(count=count, span=spoken_duration(max(1, left_s)))
            status = progress_text(results, max(1, left_s)) if done else status
        setup.run_button.setText(text)
        setup.run_button.setToolTip(tooltip(hint))
        role = "stop" if running else "" if results.complete else "primary"
        set_style_property(setup.run_button, "role", role)
        setup.status.setText(status)
        setup.progress.show_share(done / count if running or 0 < done < count else None)
        setup.lock(running)
        offer = tr("Run those again"), self.redo_old_runs
        if not running or self.old_runs_notice.text:
            self.old_runs_notice.say("" if running else old_runs_note(results), "warning", [offer])
        setup.discard.setVisible(done > 0 and not running)

    def _open_in_plan(self, plan: Plan, name: str) -> None:
        self.comparison.clock.pause()
        self._following = False  # looking at one of its plans does not end the study
        opened = self.desk.document.open(plan, name)
        self._following = True
        if opened:
            self.desk.workspace_wanted.emit("plan")
            if plan.problem != self.results.study.problem:
                self._stay_on_train()

    def _choose_export_folder(self) -> None:
        if folder := QFileDialog.getExistingDirectory(self, tr("Export the study into a folder")):
            self.export(Path(folder))

    def _fail(self, heading: str, cause: str) -> None:
        FailureDialog(self.window(), heading, cause).open()
