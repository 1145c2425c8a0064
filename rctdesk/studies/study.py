"""What a study is: settings to compare, each run once per seed."""

import hashlib
import json
from dataclasses import dataclass
from functools import cached_property
from typing import Any, NamedTuple

from rctdesk.seeds import LAST_SEED
from rctsolver.i18n import tr
from rctsolver.model import InputError, Problem
from rctsolver.model.serial import problem_to_data
from rctsolver.solving import allowance_of

DEFAULT_SECONDS = 2.0
DEFAULT_REPEATS = 3
MOST_REPEATS = 100


@dataclass(frozen=True, kw_only=True)
class Effort:
    """The budget of each run, and how often a setting is run. Seeds count up from `seed`."""

    seconds: float | None = None
    evaluations: int | None = None
    repeats: int = DEFAULT_REPEATS
    seed: int = 0

    def __post_init__(self) -> None:
        allowance_of(self.seconds, self.evaluations)
        if not 1 <= self.repeats <= MOST_REPEATS:
            text = tr("repeats is {value}; it must be from 1 to {most}")
            raise InputError(text.format(value=self.repeats, most=MOST_REPEATS))
        if not 0 <= self.seed <= LAST_SEED:
            text = tr("the seed is {value}; it must be from 0 to {most}")
            raise InputError(text.format(value=self.seed, most=LAST_SEED))
        if self.seconds is not None or self.evaluations is None:
            object.__setattr__(self, "seconds", float(self.seconds or DEFAULT_SECONDS))


class StudyChoice(NamedTuple):
    key: str
    """For files: the same in every language."""
    name: str
    """As it stands inside a sentence."""
    short: str = ""
    """For an axis, if the name is too long for one."""

    @property
    def title(self) -> str:
        return self.name[:1].upper() + self.name[1:]

    @property
    def tick(self) -> str:
        return self.short or self.title


@dataclass(frozen=True, kw_only=True, eq=False)
class StudySetting:
    """One row of a study. A `group` is a place along a chart's axis; a `variant` is a series."""

    group: StudyChoice
    variant: StudyChoice | None = None
    problem: Problem | None
    """None if the setting cannot exist; `note` then says why."""
    note: str = ""
    current: bool = False
    """Whether this is how the train is worked now."""
    method: str = "tlhha"
    refine: bool = True
    areas: str = "dynamic"

    @property
    def key(self) -> str:
        return "-".join(choice.key for choice in (self.group, self.variant) if choice)

    @cached_property
    def fingerprint(self) -> str:
        problem = problem_to_data(self.problem) if self.problem else {}
        return digest([problem, self.method, self.refine, self.areas])


class Run(NamedTuple):
    setting: StudySetting
    seed: int

    @property
    def name(self) -> str:
        return f"{self.setting.key}-seed-{self.seed}"


@dataclass(frozen=True, kw_only=True, eq=False)
class Study:
    kind: str
    problem: Problem
    """As it was given. Its weights are the ones by which all runs are compared."""
    effort: Effort
    settings: tuple[StudySetting, ...]

    @cached_property
    def runs(self) -> tuple[Run, ...]:
        """Every setting once, then every setting again, so that a busy computer slows them all
        alike.
        """
        seeds = range(self.effort.seed, self.effort.seed + self.effort.repeats)
        return tuple(Run(setting, seed) for seed in seeds for setting in self.settings)

    @cached_property
    def groups(self) -> tuple[StudyChoice, ...]:
        return tuple(dict.fromkeys(setting.group for setting in self.settings))

    @cached_property
    def variants(self) -> tuple[StudyChoice, ...]:
        return tuple(dict.fromkeys(each.variant for each in self.settings if each.variant))

    @property
    def has_many_trains(self) -> bool:
        """If so, each group is a train, and scores compare only within a group."""
        return self.kind in ("areas", "methods") and len(self.groups) > 1

    def title(self, setting: StudySetting) -> str:
        if setting.variant is None:
            return setting.group.title
        if len(self.groups) == 1:
            return setting.variant.title
        return f"{setting.group.title} · {setting.variant.tick}"

    def fingerprint(self, run: Run) -> str:
        """A hash of the run's inputs. A saved run is reused only if this matches."""
        return digest([run.setting.fingerprint, self.effort.seconds, self.effort.evaluations])


def digest(content: Any) -> str:
    data = content if isinstance(content, bytes) else json.dumps(content, sort_keys=True).encode()
    return hashlib.sha256(data).hexdigest()[:16]
