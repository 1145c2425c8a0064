"""Running a lesson's scenarios on the model, and working out its figures and answers."""

from collections.abc import Iterator
from dataclasses import dataclass, replace

from rctdesk.replay import Replay
from rctdesk.training.ghosts import ignoring_the_rule
from rctdesk.training.lessons import language
from rctdesk.training.lessons.language import ExpressionParser, PlayedScenarios
from rctdesk.training.lessons.model import Breakdown, Lesson, Scenario, Step
from rctdesk.training.lessons.reading import in_scenario, in_step
from rctdesk.training.lessons.vocabulary import PlayedScenario
from rctdesk.training.questions import QuizQuestion, Target
from rctdesk.training.unfinished import deadlocked
from rctdesk.training.what_if import swapped
from rctsolver import CraneStopped, check, replan
from rctsolver.files.reading import naming
from rctsolver.i18n import tr
from rctsolver.model import DeadlockError, Fault, InputError, Plan, Schedule, Task
from rctsolver.replanning.moment import Moment
from rctsolver.replanning.resume import old_order_plan
from rctsolver.timing.schedules import sequences_of, time_schedule

_REPLAN_EVALUATIONS = 20_000


@dataclass(frozen=True)
class StagedStep:
    """The replay runs from `start_s` to `until_s`: at once, or when the question is answered."""

    outcome: PlayedScenario
    beside: PlayedScenario | None
    start_s: float
    until_s: float
    narration: str
    question: QuizQuestion | None
    targets: tuple[Target, ...]
    gap: bool
    work_lists: tuple[str, ...]
    """One for each crane, if the step asks for them."""


@dataclass(frozen=True)
class StagedLesson:
    lesson: Lesson
    outcomes: PlayedScenarios
    steps: tuple[StagedStep, ...]


def stage(lesson: Lesson) -> StagedLesson:
    """With its texts translated. Raises `InputError` where the model contradicts the lesson."""
    outcomes: dict[str, PlayedScenario] = {}
    steps: list[StagedStep] = []
    with naming(lesson.source):
        for name, scenario in lesson.scenarios.items():
            with in_scenario(name):
                outcomes[name] = _outcome(lesson, scenario, outcomes)
        for name, scenario in lesson.scenarios.items():
            with in_scenario(name):
                _require_shown(ExpressionParser(lesson, name), scenario, outcomes)
        for index, step in enumerate(lesson.steps):
            with in_step(index):
                steps.append(_staged(lesson, step, outcomes, steps[-1] if steps else None))
    return StagedLesson(lesson, outcomes, tuple(steps))


def _outcome(lesson: Lesson, scenario: Scenario, earlier: PlayedScenarios) -> PlayedScenario:
    title = tr(scenario.title)
    if scenario.based_on is None:
        schedule = Schedule(_sequences(lesson, scenario))
        try:
            plan = time_schedule(lesson.problem, schedule)
        except DeadlockError as error:
            stuck = deadlocked(lesson.problem, schedule, error.blocked, scenario.areas)
            return PlayedScenario(title, stuck, blocked=error.blocked)
        plan = replace(plan, areas=scenario.areas, areas_fixed=scenario.areas is not None)
        return PlayedScenario(title, _valid_replay(plan))
    base = earlier[scenario.based_on]
    if base.blocked:
        raise InputError(tr("it cannot be based on a deadlock"))
    if scenario.breakdown:
        return PlayedScenario(
            title, _valid_replay(_broken_down(base.replay.plan, scenario.breakdown))
        )
    encounter = language.encounter_finder(scenario.swap or scenario.ignore_rule or "")(base)
    if scenario.swap:
        return PlayedScenario(title, Replay(swapped(base.replay.plan, encounter)))
    return PlayedScenario(title, base.replay, ghost=ignoring_the_rule(base.replay, encounter))


def _valid_replay(plan: Plan) -> Replay:
    if violations := check(plan):
        raise InputError(Fault(violation.message) for violation in violations)
    return Replay(plan)


def _broken_down(plan: Plan, breakdown: Breakdown) -> Plan:
    stop = [CraneStopped(breakdown.crane, breakdown.seconds)]
    if breakdown.replan:
        return replan(plan, breakdown.at_s, stop, evaluations=_REPLAN_EVALUATIONS, threads=1).plan
    kept = old_order_plan(Moment(plan, breakdown.at_s, stop))
    if kept is None:
        raise InputError(tr("the old order cannot be kept after this breakdown"))
    # So that the replay does not say "Re-planned" of lists that were kept.
    unmarked = replace(kept, replanned_at_s=())
    return kept if check(unmarked) else unmarked


def _require_shown(parser: ExpressionParser, scenario: Scenario, outcomes: PlayedScenarios) -> None:
    for condition in scenario.shows:
        if not parser.condition(condition)(outcomes):
            text = tr("it should show “{condition}”, but on the model it does not")
            raise InputError(text.format(condition=condition))


def _staged(
    lesson: Lesson, step: Step, outcomes: PlayedScenarios, before: StagedStep | None
) -> StagedStep:
    parser, outcome = ExpressionParser(lesson, step.scenario or ""), outcomes[step.scenario or ""]
    beside = outcomes[step.beside] if step.beside else None
    start_s = before.until_s if before and before.outcome is outcome else 0.0
    if step.start is not None:
        start_s = parser.moment(step.start)(outcomes)
    until_s = start_s if step.until is None else parser.moment(step.until)(outcomes)

    def worded(text: str | None) -> str:
        return parser.text(tr(text))(outcomes) if text else ""

    question = None
    if step.ask:
        right = [
            index
            for index, option in enumerate(step.options)
            if (parser.condition(option.condition)(outcomes) if option.condition else option.right)
        ]
        if len(right) != 1:
            text = tr("exactly one option must be right, but on the model {count} are")
            raise InputError(text.format(count=len(right)))
        options = tuple(worded(option.text) for option in step.options)
        question = QuizQuestion(worded(step.ask), options, right[0], worded(step.because))
    targets = tuple(language.target(lesson, name) for name in step.point)
    span = min(start_s, until_s), until_s
    lists = tuple(_work_lists(lesson, step.scenario or "", outcome)) if step.lists else ()
    return StagedStep(outcome, beside, *span, worded(step.say), question, targets, step.gap, lists)


def _work_lists(lesson: Lesson, scenario: str, outcome: PlayedScenario) -> Iterator[str]:
    texts = {
        "direct": tr("{number}. Move {id} directly"),
        "to_truck": tr("{number}. Put {id} on a truck"),
        "from_truck": tr("{number}. Take {id} off a truck"),
    }
    cranes = _sequences(lesson, lesson.scenarios[scenario]) or sequences_of(outcome.replay.plan)
    for tasks in cranes:
        yield "\n".join(
            texts[t.kind].format(number=n, id=t.container) for n, t in enumerate(tasks, 1)
        )


def _sequences(lesson: Lesson, scenario: Scenario) -> tuple[tuple[Task, ...], ...]:
    return tuple(tuple(language.task(lesson, move) for move in moves) for moves in scenario.cranes)
