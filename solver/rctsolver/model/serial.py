"""Terminals and plans to and from the plain data that TOML and JSON hold."""

import difflib
import math
import re
from collections.abc import Iterator, Mapping
from dataclasses import MISSING, dataclass, fields, is_dataclass, replace
from typing import Any, get_args

import msgspec

from rctsolver.i18n import tr
from rctsolver.model.container import Container, Direction
from rctsolver.model.errors import Fault, InputError
from rctsolver.model.plan import Lift, PlaceKind, Plan
from rctsolver.model.problem import Action, Problem, Train
from rctsolver.model.terminal import DALIAN, Terminal
from rctsolver.model.versions import NewerVersionError

PLAN_FORMAT = "rctdesk-plan"
PLAN_VERSION = 2
_NEWER_SETTINGS = (("objective", "balance_price"), ("objective", "currency"))
"""Programs that read version 1 refuse these, so they are written only where they are needed."""
_LATER_KEYS = ("wagons", "stock", "left_behind")
_LATER_COLUMNS = ("position", "half")
"""Version 2 also has these, for real wagons and a full yard. A plan cannot be read without them."""
_DECIMALS = 6
_LARGEST_NUMBER = 1e15
_DEEPEST_NESTING = 16
_PLAN_KEYS = ("terminal", "containers", "lifts", "crane_paths", "objectives")
_JUDGED_BY_CHECKER = ("lifts", "crane_paths", "objectives")
"""A negative number under these keys breaks a rule; under any other it is damage."""
_CHOICES = {
    "action": get_args(Action),
    "place": get_args(PlaceKind),
    "direction": get_args(Direction),
}


@dataclass(frozen=True, kw_only=True)
class StoredLift:
    """A lift as a plan file has it. Its place follows from its container's row."""

    container: str
    crane: int
    action: Action
    place: PlaceKind
    truck: int | None = None
    start_s: float


def terminal_to_data(terminal: Terminal) -> dict[str, Any]:
    """Every setting of version 1, so that it does not depend on their defaults."""
    data = {
        section.name: _plain(getattr(terminal, section.name), keep_defaults=True)
        for section in fields(terminal)
    }
    for section, key in _NEWER_SETTINGS:
        if data[section][key] == getattr(getattr(DALIAN, section), key):
            del data[section][key]
    return data


def terminal_from_data(data: Any) -> Terminal:
    if not isinstance(data, Mapping):
        raise InputError(tr("the terminal must be a table of sections, such as [layout]"))
    sections: dict[str, Any] = {section.name: section.type for section in fields(Terminal)}
    types = {f"{name}.{f.name}": f.type for name, kind in sections.items() for f in fields(kind)}
    faults: list[Fault] = []
    values: dict[str, dict[str, Any]] = {name: {} for name in sections}
    for section, settings in data.items():
        if section not in sections:
            known = list(sections if isinstance(settings, Mapping) else types)
            faults.append(_unknown_key(section, known))
        elif not isinstance(settings, Mapping):
            faults.append(Fault(tr("{name} must be a section of settings").format(name=section)))
        else:
            for key, value in settings.items():
                name = f"{section}.{key}"
                try:
                    if name not in types:
                        raise InputError([_unknown_key(name, list(types))])
                    values[section][key] = _convert(value, types[name], name)
                except InputError as error:
                    faults += error.faults
    if faults:
        raise InputError(faults)
    try:
        return Terminal(**{name: kind(**values[name]) for name, kind in sections.items()})
    except InputError as error:
        given = {f"{section}.{key}" for section in values for key in values[section]}
        raise InputError(_noting_default(fault, given) for fault in error.faults) from None


def _noting_default(fault: Fault, given: set[str]) -> Fault:
    """A smaller layout leaves the default homes outside it, though the file never names them."""
    if fault.field in given:
        return fault
    text = tr("{cause} ({name} is not set, and its default does not fit this terminal)")
    return replace(fault, message=text.format(cause=fault.message, name=fault.field))


def problem_to_data(problem: Problem) -> dict[str, Any]:
    if problem.listed_moves is not None:
        raise InputError("a plan file holds only the moves that its manifest implies")
    data = {
        "terminal": terminal_to_data(problem.terminal),
        "containers": _plain(problem.containers),
    }
    if train := _plain(problem.train):
        data["train"] = train
    return data


def problem_from_data(data: Mapping[str, Any]) -> Problem:
    rows = _convert(data.get("containers"), list[dict[str, Any]], "containers")
    return Problem(
        terminal_from_data(data.get("terminal")),
        _convert([_container_row(row) for row in rows], tuple[Container, ...], "containers"),
        _convert(data.get("train", {}), Train, "train"),
    )


def plan_to_data(plan: Plan) -> dict[str, Any]:
    body = {
        f.name: _plain(getattr(plan, f.name), decimals=_DECIMALS)
        for f in fields(plan)
        if f.name != "problem" and getattr(plan, f.name) != f.default
    }
    stored = [field.name for field in fields(StoredLift)]
    body["lifts"] = [{key: row[key] for key in stored if key in row} for row in body["lifts"]]
    problem = problem_to_data(plan.problem)
    newer = any(key in problem["terminal"][section] for section, key in _NEWER_SETTINGS)
    return {"format": PLAN_FORMAT, "version": 2 if newer else 1, **problem, **body}


def plan_from_data(data: Any) -> Plan:
    """Refuses what is not a plan at all. Whether it obeys the rules is for `check` to say."""
    if not isinstance(data, Mapping) or data.get("format") != PLAN_FORMAT:
        raise InputError(tr('this is not a plan: its "format" is not "rctdesk-plan"'))
    version = _convert(data.get("version"), int, "version")
    if version > PLAN_VERSION:
        raise NewerVersionError(version, PLAN_VERSION)
    if version < 1:
        raise InputError(tr("there is no plan format version {found}").format(found=version))
    if missing := [key for key in _PLAN_KEYS if key not in data]:
        raise InputError(tr("the plan has no {keys}").format(keys=", ".join(missing)))
    if version > 1:
        _refuse_wagons_and_stock(data)
    problem = problem_from_data(data)
    given = [f for f in fields(Plan) if f.name != "problem" and f.name in data]
    for key in (f.name for f in given if f.name not in ("seed", "method")):
        least = -_LARGEST_NUMBER if key in _JUDGED_BY_CHECKER else -0.002
        for name, value in _absurd_numbers(data[key], key, least):
            text = tr("{name} is {value}, which is not a usable number")
            raise InputError(text.format(name=name, value=value))
    rows = _convert(data["lifts"], list[StoredLift], "lifts")
    rest = {f.name: _convert(data[f.name], f.type, f.name) for f in given if f.name != "lifts"}
    return Plan(problem=problem, lifts=tuple(Lift(**vars(row)) for row in rows), **rest)


def _refuse_wagons_and_stock(data: Mapping[str, Any]) -> None:
    rows = _convert(data["containers"], list[dict[str, Any]], "containers")
    used = [key for key in _LATER_KEYS if data.get(key)]
    used += [column for column in _LATER_COLUMNS if any(row.get(column) for row in rows)]
    if used:
        text = tr("this plan is from a newer RCT Desk: this one cannot read its {keys}")
        raise InputError(text.format(keys=", ".join(used)))


def _container_row(row: dict[str, Any]) -> dict[str, Any]:
    """Other programs write a row as the manifest has it: `after` as text, blanks as null."""
    row = {key: value for key, value in row.items() if value not in (None, "")}
    if isinstance(row.get("after"), str):
        row["after"] = row["after"].split()
    if isinstance(row.get("wagon"), int):
        row["wagon"] = str(row["wagon"])
    return row


def _convert(value: Any, kind: Any, name: str) -> Any:
    try:
        # Lax, so that 45.0 or "45" will do for 45.
        return msgspec.convert(value, kind, strict=False)
    except (msgspec.ValidationError, OverflowError) as error:
        cause, _, where = str(error).partition(" - at `$")
        raise InputError([Fault(_explain(name + where.rstrip("`"), cause), field=name)]) from None


def _explain(name: str, cause: str) -> str:
    """msgspec's message in an operator's words, where it is a usual one."""
    if missing := re.fullmatch(r"Object missing required field `(.*)`", cause):
        return tr("{name} has no {key}").format(name=name, key=missing[1])
    choices = _CHOICES.get(name.rpartition(".")[2])
    if choices and (found := re.fullmatch(r"Invalid enum value (.*)", cause)):
        text = tr("{name} is {value}; it must be one of {known}")
        return text.format(name=name, value=found[1], known=", ".join(choices))
    expected = re.match(r"Expected `(\w+)[^`]*`,", cause)
    texts = {
        "int": tr("{name} must be a whole number"),
        "float": tr("{name} must be a number"),
        "str": tr("{name} must be text"),
        "array": tr("{name} must be a list"),
        "object": tr("{name} must be a table of keys and values"),
    }
    text = texts.get(expected[1] if expected else "", tr("{name} cannot be read: {cause}"))
    return text.format(name=name, cause=cause)


def _unknown_key(name: str, known: list[str]) -> Fault:
    # A setting in the wrong section is likelier than any misspelling but a missing plural.
    word = name.lower()
    plural = [other for other in known if other == f"{word}s"]
    moved = [other for other in known if other.split(".")[-1] == word.split(".")[-1]]
    nearest = (plural or moved or difflib.get_close_matches(word, known, n=1, cutoff=0))[0]
    text = tr("{name} is not a setting; did you mean {nearest}?")
    return Fault(text.format(name=name, nearest=nearest), field=name)


def _absurd_numbers(
    value: Any, name: str, least: float, depth: int = 0
) -> Iterator[tuple[str, Any]]:
    if depth > _DEEPEST_NESTING:
        return
    if isinstance(value, Mapping):
        for key, item in value.items():
            if key != "container":
                yield from _absurd_numbers(item, f"{name}.{key}", least, depth + 1)
    elif isinstance(value, list | tuple):
        for index, item in enumerate(value):
            yield from _absurd_numbers(item, f"{name}[{index}]", least, depth + 1)
    elif isinstance(value, int | float | str):
        try:
            number = float(value)
        except ValueError:
            return
        except OverflowError:
            number = math.inf
        if not least <= number <= _LARGEST_NUMBER:
            yield name, value


def _plain(value: Any, *, keep_defaults: bool = False, decimals: int | None = None) -> Any:
    if is_dataclass(value):
        return {
            f.name: _plain(item, decimals=decimals)
            for f in fields(value)
            if (item := getattr(value, f.name)) is not None
            and (keep_defaults or f.default is MISSING or item != f.default)
        }
    if isinstance(value, tuple | list):
        return [_plain(item, decimals=decimals) for item in value]
    if isinstance(value, float) and decimals is not None:
        return round(value, decimals)
    return value
