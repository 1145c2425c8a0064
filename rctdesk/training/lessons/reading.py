"""Reading lesson files, from the app's own folder and from the instructor's."""

import re
import tomllib
from collections.abc import Iterator
from contextlib import AbstractContextManager
from pathlib import Path
from typing import NamedTuple

import msgspec
from msgspec.structs import replace

from rctdesk.bundled import resource_path
from rctdesk.files.versioned import FileFormat
from rctdesk.training.lessons import language
from rctdesk.training.lessons.model import Lesson, LessonFile, Scenario, Step, step_texts
from rctdesk.training.yard import TRAINING_YARD
from rctdesk.user_folders import user_folder
from rctsolver.files.reading import marked_encoding, naming, read_bytes
from rctsolver.i18n import tr
from rctsolver.model import InputError
from rctsolver.model.serial import problem_from_data, terminal_to_data

_FORMAT = FileFormat(version=1)


class LessonLibrary(NamedTuple):
    lessons: list[Lesson]
    faults: list[str]
    """For each file that cannot be used, its name and the cause."""


def own_lessons_folder() -> Path:
    """Where an instructor adds lessons. May not exist yet."""
    return user_folder() / "lessons"


def read_library() -> LessonLibrary:
    """In order of file name. An instructor's file replaces a shipped one of the same name."""
    lessons, faults = {}, []
    for path in [*_files(resource_path("lessons")), *_files(own_lessons_folder())]:
        try:
            lesson = read_lesson(path)
            lessons[lesson.key] = lesson
        except InputError as error:
            faults.append(str(error))
    return LessonLibrary([lessons[key] for key in sorted(lessons)], faults)


def shipped_texts() -> list[str]:
    """Each text of the shipped lessons that is passed through `tr`, once.

    A translation must keep what stands in braces.
    """
    texts = (
        text for path in _files(resource_path("lessons")) for text in read_lesson(path).texts()
    )
    worded = (t for t in texts if re.search(r"[a-z]", language.PLACEHOLDER.sub("", t)))
    return list(dict.fromkeys(worded))


def in_step(index: int) -> AbstractContextManager[None]:
    return naming(tr("step {number}").format(number=index + 1))


def in_scenario(name: str) -> AbstractContextManager[None]:
    return naming(tr("scenario {name}").format(name=name))


def read_lesson(path: Path) -> Lesson:
    """Raises `InputError`, naming the file and the cause. Staging finds what only the model can."""
    with naming(path):
        file = _parsed(read_bytes(path, most_mb=1))
        terminal = terminal_to_data(TRAINING_YARD)
        for section, settings in file.terminal.items():
            terminal[section] = {**terminal.get(section, {}), **settings}
        problem = problem_from_data({"terminal": terminal, "containers": file.containers})
        steps = tuple(_with_scenarios(file))
        key = path.stem.encode(errors="replace").decode()
        lesson = Lesson(key, str(path), file.title, file.summary, problem, file.scenarios, steps)
        for name, scenario in lesson.scenarios.items():
            with in_scenario(name):
                _check_scenario(lesson, name, scenario)
        for index, step in enumerate(steps):
            with in_step(index):
                _check_step(lesson, step)
        return lesson


def _files(folder: Path) -> list[Path]:
    return sorted(path for path in folder.glob("*.toml") if not path.name.startswith("."))


def _parsed(data: bytes) -> LessonFile:
    try:
        table = tomllib.loads(data.decode(marked_encoding(data) or "utf-8"))
    except UnicodeError:
        raise InputError(tr("a lesson must be saved as UTF-8")) from None
    except (ValueError, RecursionError) as error:
        raise InputError(tr("this is not a lesson in TOML: {cause}").format(cause=error)) from None
    try:
        _FORMAT.check_header(table)
    except InputError:  # an instructor writes this line by hand, so say what to write
        text = tr("this RCT Desk reads lessons that begin with version = {known}")
        raise InputError(text.format(known=_FORMAT.version)) from None
    try:
        return msgspec.convert(table, LessonFile)
    except msgspec.ValidationError as error:
        raise InputError(_in_plain_words(str(error))) from None


def _in_plain_words(message: str) -> str:
    cause, _, where = message.partition(" - at `$.")
    if match := re.fullmatch(r"Object contains unknown field `(.*)`", cause):
        cause = tr("“{name}” is not known here").format(name=match[1])
    elif match := re.fullmatch(r"Object missing required field `(.*)`", cause):
        cause = tr("“{name}” is missing").format(name=match[1])
    # An instructor counts steps and options from 1.
    where = re.sub(r"s\[(\d+)\]", lambda m: f" {int(m[1]) + 1}", where.rstrip("`"))
    where = where.replace("[...]", "").replace(".", ", ")
    return tr("{file}: {cause}").format(file=where, cause=cause) if where else cause


def _with_scenarios(file: LessonFile) -> Iterator[Step]:
    scenario = next(iter(file.scenarios))
    for step in file.steps:
        scenario = step.scenario or scenario
        yield replace(step, scenario=scenario)


def _check_scenario(lesson: Lesson, name: str, scenario: Scenario) -> None:
    changes = [c for c in (scenario.swap, scenario.ignore_rule, scenario.breakdown) if c]
    derived = scenario.based_on is not None
    if len(changes) != derived or bool(scenario.cranes) == derived:
        raise InputError(
            tr("it needs either cranes, or based_on with one of swap, ignore_rule and breakdown")
        )
    earlier = list(lesson.scenarios)[: list(lesson.scenarios).index(name)]
    if scenario.based_on is not None and scenario.based_on not in earlier:
        raise language.unknown(scenario.based_on, earlier)
    terminal, areas = lesson.problem.terminal, scenario.areas
    if areas is not None and (
        len(areas) != terminal.cranes.count
        or not all(1 <= first <= last <= terminal.layout.last_slot for first, last in areas)
    ):
        text = tr("each of the {count} cranes needs an area within slots 1 to {last}")
        raise InputError(text.format(count=terminal.cranes.count, last=terminal.layout.last_slot))
    for moves in scenario.cranes:
        for move in moves:
            language.task(lesson, move)
    if encounter := scenario.swap or scenario.ignore_rule:
        language.encounter_finder(encounter)
    for condition in scenario.shows:
        language.ExpressionParser(lesson, name).condition(condition)


def _check_step(lesson: Lesson, step: Step) -> None:
    for name in step.scenario, step.beside:
        if name is not None and name not in lesson.scenarios:
            raise language.unknown(name, lesson.scenarios)
    if (step.say is None) == (step.ask is None) or (step.say and (step.options or step.because)):
        raise InputError(tr("it needs either say, or ask with options and because"))
    if step.ask and (len(step.options) < 2 or not step.because):
        raise InputError(tr("a question needs at least two options, and because"))
    if step.ask and not any(option.condition or option.right for option in step.options):
        raise InputError(tr("no option can be right: give one an if, or right = true"))
    parser = language.ExpressionParser(lesson, step.scenario or "")
    for text in step_texts(step):
        parser.text(text)
    for moment in step.start, step.until:
        if moment is not None:
            parser.moment(moment)
    for option in step.options:
        if option.condition:
            parser.condition(option.condition)
    for name in step.point:
        language.target(lesson, name)
