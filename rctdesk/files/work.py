"""One train as the operator has edited it: its manifest, terminal, crane areas and plan."""

from collections.abc import Mapping
from dataclasses import dataclass, fields, replace
from functools import cached_property
from typing import Any

from rctdesk.files.manifest import ManifestDraft
from rctdesk.files.manifest.sheet import ManifestSheet, SheetReading
from rctsolver.model import Areas, Fault, InputError, Objectives, Plan, Problem, Terminal, Train
from rctsolver.model.serial import terminal_from_data

SettingValues = Mapping[str, Any]
"""A terminal's settings, by names such as `layout.bays`."""


def settings_of(terminal: Terminal) -> dict[str, Any]:
    return {
        f"{section.name}.{name}": value
        for section in fields(terminal)
        for name, value in vars(getattr(terminal, section.name)).items()
    }


def terminal_of(settings: SettingValues) -> Terminal:
    sections: dict[str, dict[str, Any]] = {}
    for name, value in settings.items():
        section, _, key = name.partition(".")
        sections.setdefault(section, {})[key] = value
    return terminal_from_data(sections)


@dataclass(frozen=True, kw_only=True)
class TrainWork:
    """Immutable: each change gives a new one.

    Unlike in a `Problem`, the manifest and the settings may have faults.
    """

    sheet: ManifestSheet
    terminal: Terminal
    """The last terminal that had no fault."""
    train: Train
    unsound_settings: SettingValues | None = None
    """The settings as typed, if they do not make a valid terminal."""
    areas: Areas | None = None
    """Crane areas that the operator has fixed."""
    last_plan: Plan | None = None
    """It may be stale: see `plan`."""
    before: Objectives | None = None
    """The plan's objectives before its last change by hand."""
    known: Problem | None = None
    """The problem that the sheet was made from, so that the sheet need not be parsed."""

    @classmethod
    def of(cls, content: Problem | Plan) -> "TrainWork":
        problem = content.problem if isinstance(content, Plan) else content
        return cls(
            sheet=ManifestSheet.of(problem.containers),
            terminal=problem.terminal,
            train=problem.train,
            last_plan=content if isinstance(content, Plan) else None,
            known=problem if problem.containers else None,
        )

    @classmethod
    def from_draft(cls, draft: ManifestDraft) -> "TrainWork":
        """Faulty cells are kept, so that they can be mended later."""
        sheet, known = ManifestSheet.from_reading(draft.reading), draft.reading.problem
        return cls(sheet=sheet, terminal=draft.terminal, train=draft.train, known=known)

    @cached_property
    def reading(self) -> SheetReading:
        return self.sheet.read(self.terminal, self.train)

    @property
    def settings(self) -> SettingValues:
        return self.unsound_settings or settings_of(self.terminal)

    @cached_property
    def setting_faults(self) -> tuple[Fault, ...]:
        try:
            terminal_of(self.settings)
        except InputError as error:
            return error.faults
        return ()

    @property
    def problem(self) -> Problem | None:
        """None while there is a fault or no container."""
        return None if self.unsound_settings else self.known or self.reading.problem

    @property
    def sound_part(self) -> Problem:
        return self.known or self.reading.sound_part

    @cached_property
    def plan(self) -> Plan | None:
        """The last plan, if it was made for the inputs as they now stand."""
        plan, problem = self.last_plan, self.problem
        if not plan or not problem or self.areas not in (None, plan.working_areas()):
            return None
        if plan.problem == problem:
            return plan
        # Under another name, currency or departure the plan still holds, though it may be late.
        old = plan.problem.terminal
        renamed = replace(old.objective, currency=self.terminal.objective.currency)
        same = replace(old, objective=renamed) == self.terminal
        if not same or plan.problem.containers != problem.containers:
            return None
        return replace(plan.for_train(problem.train), problem=problem)

    @property
    def stale_plan(self) -> Plan | None:
        return None if self.plan else self.last_plan

    def with_sheet(self, sheet: ManifestSheet) -> "TrainWork":
        return self if sheet == self.sheet else replace(self, sheet=sheet, known=None)

    def with_settings(self, changes: SettingValues) -> "TrainWork":
        settings = {**self.settings, **changes}
        if settings == self.settings:
            return self
        try:
            terminal = terminal_of(settings)
        except InputError:
            return replace(self, unsound_settings=settings)
        areas = self.areas if _rail(terminal) == _rail(self.terminal) else None
        return replace(self, terminal=terminal, unsound_settings=None, areas=areas, known=None)

    def with_train(self, train: Train) -> "TrainWork":
        known = None if self.sheet.has_times_of_day else self.known
        return replace(self, train=train, known=known and replace(known, train=train))

    def with_problem(self, problem: Problem) -> "TrainWork":
        same_boxes = self.problem and self.problem.containers == problem.containers
        fresh = TrainWork.of(problem)
        keeps_sheet = same_boxes and problem.train.start_time == self.train.start_time
        return replace(
            fresh,
            sheet=self.sheet if keeps_sheet else fresh.sheet,
            areas=self.areas if _rail(problem.terminal) == _rail(self.terminal) else None,
            last_plan=self.last_plan,
        )

    def with_plan(self, plan: Plan, before: Objectives | None = None) -> "TrainWork":
        areas = self.areas if self.areas == plan.working_areas() else None
        return replace(self.with_problem(plan.problem), areas=areas, last_plan=plan, before=before)


def _rail(terminal: Terminal) -> tuple[int, int]:
    """What crane areas depend on."""
    return terminal.cranes.count, terminal.layout.last_slot
