"""Train files: a `TrainWork` as JSON, with any faults and stale plan.

Autosaves are train files too.
"""

from dataclasses import replace
from typing import Annotated, Any

import msgspec

from rctdesk.files.manifest.sheet import ManifestSheet
from rctdesk.files.versioned import FileFormat
from rctdesk.files.work import TrainWork
from rctsolver.checker import check
from rctsolver.files.atomic import StrPath
from rctsolver.files.plan_file import BrokenPlanError
from rctsolver.files.reading import naming
from rctsolver.i18n import tr
from rctsolver.model import InputError, Terminal, Train
from rctsolver.model.serial import (
    plan_from_data,
    plan_to_data,
    terminal_from_data,
    terminal_to_data,
)
from rctsolver.model.site import MAX_SLOTS
from rctsolver.model.terminal import MAX_CRANES

TRAIN_SUFFIX = ".train.json"
_FORMAT = FileFormat(name="rctdesk-train", version=1, indent=None)
_Slot = Annotated[int, msgspec.Meta(ge=1, le=2 * MAX_SLOTS)]
_Homes = Annotated[tuple[_Slot, ...], msgspec.Meta(min_length=1, max_length=MAX_CRANES)]


class _StoredTrain(msgspec.Struct, kw_only=True):
    name: str
    train: Train
    terminal: dict[str, Any]
    unsound_settings: dict[str, int | float | str | _Homes | None] | None = None
    manifest: ManifestSheet
    areas: tuple[tuple[int, int], ...] | None = None
    plan: dict[str, Any] | None = None
    plan_is_current: bool = False


def is_train_file(path: StrPath) -> bool:
    """Looks at the content, since plan files also end in .json."""
    return _FORMAT.is_format_of(path)


def write_train(work: TrainWork, name: str, path: StrPath) -> None:
    plan = work.plan or work.last_plan
    stored = _StoredTrain(
        name=name,
        train=work.train,
        terminal=terminal_to_data(work.terminal),
        unsound_settings=dict(work.unsound_settings) if work.unsound_settings else None,
        manifest=work.sheet,
        areas=work.areas,
        plan=plan_to_data(plan) if plan else None,
        plan_is_current=work.plan is not None,
    )
    _FORMAT.write(path, stored)


def read_train(path: StrPath) -> tuple[TrainWork, str]:
    """The work and its name."""
    with naming(path):
        stored = _FORMAT.read(path, _StoredTrain)
        plan = plan_from_data(stored.plan) if stored.plan else None
        terminal = terminal_from_data(stored.terminal)
        work = TrainWork(
            sheet=stored.manifest, terminal=terminal, train=stored.train, last_plan=plan
        )
        work = work.with_settings(_checked_settings(stored.unsound_settings or {}, work))
    if plan and (violations := check(plan)):
        raise BrokenPlanError(path, violations)
    if stored.areas and _fit(stored.areas, terminal):
        work = replace(work, areas=stored.areas)
    return work.with_plan(plan) if plan and stored.plan_is_current else work, stored.name


def _checked_settings(settings: dict[str, Any], work: TrainWork) -> dict[str, Any]:
    """Unsound settings may contradict each other, but each must fit in its field."""
    sound = work.settings
    for name, value in settings.items():
        if name == "cranes.homes":
            usable = isinstance(value, tuple)
        elif name == "objective.currency":
            usable = isinstance(value, str)
        else:
            usable = isinstance(value, int | float) and abs(value) < 2**31
        if name not in sound or not (usable or (name, value) == ("trucks.loop_m", None)):
            raise InputError(tr("the setting {name} is damaged").format(name=name))
    return settings


def _fit(areas: tuple[tuple[int, int], ...], terminal: Terminal) -> bool:
    inside = all(1 <= first <= last <= terminal.layout.last_slot for first, last in areas)
    return inside and len(areas) == terminal.cranes.count
