"""The five studies: their questions, and the settings that each compares."""

import re
from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from functools import partial
from typing import NamedTuple

from rctdesk.studies.study import Effort, Study, StudyChoice, StudySetting
from rctdesk.studies.variations import reweighted, with_stop_position, with_trucks
from rctsolver.generator import Pattern, generate_train
from rctsolver.i18n import mark, tr, tr_n
from rctsolver.model import InputError, Problem, Trucks

MOST_VALUES = 60
_MOST_USUAL_POSITIONS = 13
OWN_WEIGHTS = "own"


class StudyKind(NamedTuple):
    title: str
    question: str
    explanation: str
    axis: str
    values: str = ""
    """What `make_study`'s values are, if it takes any."""


KINDS = {
    "trucks": StudyKind(
        mark("Trucks"),
        mark("How many trucks does this train need?"),
        mark("Plans the train with each number of trucks, as in the paper's Table 6."),
        mark("Trucks"),
        mark("Numbers of trucks"),
    ),
    "stop-position": StudyKind(
        mark("Stop position"),
        mark("Where should the train stop?"),
        mark("Plans the train with each railcar beside bay 1, as in the paper's Figure 15."),
        mark("Railcar beside bay 1"),
        mark("Stop positions"),
    ),
    "areas": StudyKind(
        mark("Crane areas"),
        mark("What does the crossing area gain?"),
        mark(
            "Sets areas that the search moves against fixed thirds, halves and static areas, "
            "with the paper's algorithm alone, as in its Figure 14."
        ),
        mark("Containers"),
        mark("Sizes of made-up trains"),
    ),
    "methods": StudyKind(
        mark("Methods"),
        mark("Which method plans best?"),
        mark(
            "Gives five methods the same budget, on this train and on made-up ones, "
            "as in the paper's Tables 4 and 5."
        ),
        mark("Containers"),
        mark("Sizes of made-up trains"),
    ),
    "handling": StudyKind(
        mark("Handling"),
        mark("Cranes alone, or with trucks?"),
        mark(
            "Plans the train with and without trucks under seven priorities, to show what "
            "finish time, cost and energy trade for."
        ),
        mark("Priority"),
    ),
}

_AREA_RULES = {
    "dynamic": (mark("dynamic areas"), mark("Dynamic")),
    "thirds": (mark("thirds"), mark("Thirds")),
    "halves": (mark("halves"), mark("Halves")),
    "static": (mark("static areas"), mark("Static")),
}
_METHODS = {  # key: names, method, refine
    "default": ((mark("the default"), mark("Default")), "tlhha", True),
    "ecega": (("ECEGA", "ECEGA"), "tlhha", False),
    "cega": (("CEGA", "CEGA"), "cega", False),
    "ga": (("GA", "GA"), "ga", False),
    "exact": ((mark("the exact method"), mark("Exact")), "exact", True),
}
# No weight is 0: among plans that tie on the priority, the best on the rest is wanted.
_PRIORITIES = {
    OWN_WEIGHTS: (mark("your weights"), None),
    "time": (mark("time first"), (0.98, 0.01, 0.01)),
    "cost": (mark("cost first"), (0.01, 0.98, 0.01)),
    "energy": (mark("energy first"), (0.01, 0.01, 0.98)),
    "time-cost": (mark("time and cost"), (0.495, 0.495, 0.01)),
    "time-energy": (mark("time and energy"), (0.495, 0.01, 0.495)),
    "cost-energy": (mark("cost and energy"), (0.01, 0.495, 0.495)),
}


def make_study(
    kind: str,
    problem: Problem,
    effort: Effort,
    values: Sequence[int] | None = None,
    pattern: Pattern = "near",
) -> Study:
    """`values` replace `usual_values`. `pattern` is that of the made-up trains."""
    if not problem.containers:
        raise InputError(tr("the manifest has no containers"))
    if values and not KINDS[kind].values:
        raise InputError(tr("the {kind} study takes no values").format(kind=kind))
    values = usual_values(kind, problem) if values is None else values
    if kind == "trucks":
        settings = _truck_settings(problem, values)
    elif kind == "stop-position":
        settings = _stop_settings(problem, values)
    elif kind == "handling":
        settings = _handling_settings(problem)
    else:
        trains = _trains(problem, values, pattern, effort.seed)
        settings = (_area_settings if kind == "areas" else _method_settings)(trains)
    return Study(kind=kind, problem=problem, effort=effort, settings=tuple(settings))


def usual_values(kind: str, problem: Problem) -> list[int]:
    layout = problem.terminal.layout
    if kind == "stop-position":
        # As far as the yard stays beside the train, and a little past where it stops now.
        last = max(10, layout.railcars - layout.bays + 1, layout.stop_position + 2)
        steps = min(last, _MOST_USUAL_POSITIONS) - 1
        return [1 + round(step * (last - 1) / steps) for step in range(steps + 1)]
    return {"trucks": list(range(8)), "methods": list(range(10, 46, 5))}.get(kind, [])


def parse_values(text: str) -> list[int]:
    """Whole numbers and ranges, such as `0-7` or `10, 20, 30`; or `none`."""
    values: set[int] = set()
    if text.strip().lower() in ("none", tr("none")):
        return []
    for part in re.split(r"[,;，、\s]+", re.sub(r"\s*[-–]\s*", "-", text.strip(" ,"))):
        match = re.fullmatch(r"([0-9]{1,4})(?:-([0-9]{1,4}))?", part)
        span = range(int(match[1]), int(match[2] or match[1]) + 1) if match else None
        if not span or re.match("0[0-9]{2}", part):  # as in 1,000, which is not 1 and 0
            cause = tr("“{text}” is not a list of whole numbers, such as 0-7 or 10,20,30")
            raise InputError(cause.format(text=text))
        values.update(span)
    if len(values) > MOST_VALUES:
        cause = tr("that is {count} values; a study takes at most {most}")
        raise InputError(cause.format(count=len(values), most=MOST_VALUES))
    return sorted(values)


def values_text(values: Sequence[int]) -> str:
    """What `parse_values` reads."""
    if len(values) > 2 and list(values) == list(range(values[0], values[-1] + 1)):
        return f"{values[0]}-{values[-1]}"
    return ", ".join(map(str, values)) or tr("none")


def trucks_name(count: int) -> str:
    if not count:
        return tr("no trucks")
    return tr_n("{count} truck", "{count} trucks", count).format(count=count)


def _setting(
    group: StudyChoice, vary: Callable[[], tuple[Problem, str]], current: bool
) -> StudySetting:
    try:
        problem, note = vary()
    except InputError as error:
        return StudySetting(group=group, problem=None, note=first_causes(error), current=current)
    return StudySetting(group=group, problem=problem, note=note, current=current)


def first_causes(error: InputError) -> str:
    """One line, though every container of a long train may be at fault."""
    first, *others = (fault.message for fault in error.faults)
    return (
        tr("{cause} (and {count} more)").format(cause=first, count=len(others)) if others else first
    )


def _truck_settings(problem: Problem, counts: Sequence[int]) -> Iterator[StudySetting]:
    now = problem.terminal.trucks.count
    for count in sorted({*counts, now}):
        group = StudyChoice(f"trucks-{count}", trucks_name(count), str(count))
        yield _setting(group, partial(with_trucks, problem, count), count == now)


def _stop_settings(problem: Problem, positions: Sequence[int]) -> Iterator[StudySetting]:
    now = problem.terminal.layout.stop_position
    for position in sorted({*positions, now}):
        name = tr("position {number}").format(number=position)
        group = StudyChoice(f"position-{position}", name, str(position))
        yield _setting(group, partial(with_stop_position, problem, position), position == now)


def _trains(
    problem: Problem, sizes: Sequence[int], pattern: Pattern, seed: int
) -> list[StudySetting]:
    def made_up(size: int) -> tuple[Problem, str]:
        return generate_train(problem.terminal, size, pattern, seed=seed), ""

    trains = [
        StudySetting(group=StudyChoice("own", tr("this train")), problem=problem, current=True)
    ]
    for size in sorted(set(sizes)):
        name = tr_n("{count} container", "{count} containers", size).format(count=size)
        group = StudyChoice(f"size-{size}", name, str(size))
        trains.append(_setting(group, partial(made_up, size), False))
    return trains


def _area_settings(trains: list[StudySetting]) -> Iterator[StudySetting]:
    """The area rules are compared without the refine stage, which ignores dynamic areas and would
    hide their effect.
    """
    for train in trains:
        for rule, names in _AREA_RULES.items():
            variant = StudyChoice(rule, *map(tr, names))
            yield replace(train, variant=variant, areas=rule, refine=False, current=False)


def _method_settings(trains: list[StudySetting]) -> Iterator[StudySetting]:
    for train in trains:
        for key, (names, method, refine) in _METHODS.items():
            variant = StudyChoice(key, *map(tr, names))
            yield replace(train, variant=variant, method=method, refine=refine, current=False)


def _handling_settings(problem: Problem) -> Iterator[StudySetting]:
    now = problem.terminal.trucks.count
    fleet = now or Trucks.count
    variants = {
        0: StudyChoice("alone", tr("cranes alone")),
        fleet: StudyChoice("trucks", tr("cranes and {trucks}").format(trucks=trucks_name(fleet))),
    }
    for key, (name, weights) in _PRIORITIES.items():
        weighted = problem if weights is None else reweighted(problem, *weights)
        for count, variant in variants.items():
            current = weights is None and count == now
            vary = partial(with_trucks, weighted, count)
            yield replace(_setting(StudyChoice(key, tr(name)), vary, current), variant=variant)
