"""Recommendations, from results that are made up so that the right answer is known."""

from rctdesk.studies.advice import advise
from rctdesk.studies.kinds import make_study
from rctdesk.studies.results import Results
from rctdesk.studies.store import Outcome
from rctdesk.studies.study import Effort
from rctdesk.studies.tables import cells
from rctsolver.model import Objectives
from tests.cases import known_problem

TRAIN = known_problem("dalian-30")


def results(kind, *settings, values=None):
    """A list of runs per setting: a finish time, negative if out of balance, or None for no plan.

    A run may also be (finish, cost, energy).
    """
    study = make_study(kind, TRAIN, Effort(repeats=len(settings[0])), values)
    outcomes = {}
    for run in study.runs:
        given = settings[study.settings.index(run.setting)][run.seed]
        if given is None:
            outcomes[run] = Outcome(fingerprint="", why_not="it cannot be reached")
            continue
        finish, cost, energy = given if isinstance(given, tuple) else (given, 0, 0)
        objectives = Objectives(0.95 if finish > 0 else 0.5, abs(finish), cost, energy, 0)
        outcomes[run] = Outcome(fingerprint="", objectives=objectives)
    return Results(study, outcomes)


def about(value):
    return [value - 1, value, value + 1]


def trucks(*settings):
    return advise(results("trucks", *settings, values=range(4)))


def stops(*settings):
    return advise(results("stop-position", *settings, values=[4, 5, 6]))


def test_the_fewest_trucks_that_more_do_not_improve_on():
    advice = trucks(about(3500), about(3200), about(3000), about(2998))
    assert (advice.headline, advice.action) == ("This train needs 2 trucks.", "Use 2 trucks")
    assert "3 min 20 s sooner" in advice.reasons[0]


def test_a_plateau_does_not_hide_a_later_gain():
    advice = trucks(about(3500), about(3500), about(3500), about(3000))
    assert (advice.headline, advice.action) == ("This train needs 3 trucks.", "")
    assert "More trucks than that were not tried." in advice.reasons


def test_noise_gives_a_range_and_no_button():
    advice = trucks(about(3900), [3000, 3100, 3200], about(3000), about(3000))
    assert "from 1 to 2 trucks" in advice.headline
    assert (advice.firm, advice.action) == (False, "")


def test_one_repeat_is_never_firm():
    advice = trucks([3500], [3200], [3000], [3000])
    assert advice.headline == "At first sight, this train needs 2 trucks."
    assert (advice.firm, advice.action) == (False, "")


def test_meeting_the_balance_once_is_not_firm():
    advice = trucks(about(-3000), about(-3000), [3000, -3000, -3000], about(-3000))
    assert (advice.firm, advice.action) == (False, "")


def test_a_setting_out_of_balance_is_set_apart_in_so_many_words():
    advice = trucks(about(-2000), [None] * 3, about(3000), about(3000))
    assert advice.headline == "This train needs 2 trucks."
    assert advice.reasons[-3:] == (
        "There is no valid plan for 1 truck.",
        "Not ranked, for missing the 90 % balance target: no trucks.",
        "If balance does not matter to you, the score is lower with no trucks.",
    )


def test_runs_out_of_balance_are_not_averaged_with_the_rest():
    found = results("trucks", [3000, 3002, -1000], values=[3])
    assert found.rows[0].mean("makespan_s") == 3001
    assert "1 out of balance, left out." in cells(found, found.rows[0])[-1]


def test_an_unfinished_study_advises_nothing():
    whole = results("trucks", about(3000), values=[3])
    assert advise(Results(whole.study, dict(list(whole.outcomes.items())[:2]))) is None


def test_no_plan_at_all():
    assert advise(results("trucks", [None] * 2, values=[3])).reasons == ("It cannot be reached.",)


def test_the_train_is_moved_only_for_a_clear_gain():
    assert stops(about(3100), about(3050), about(2900)).action == "Stop at position 6"
    level = stops(about(3100), about(3000), about(2997))
    assert (level.headline, level.action) == ("Keep stopping at position 5.", "")
    noisy = stops(about(3100), [2900, 3000, 3100], about(2950))
    assert (noisy.firm, noisy.action) == (False, "")


def test_areas_names_only_the_rules_that_are_beaten():
    advice = advise(results("areas", about(3000), about(3001), about(-2500), about(3300)))
    assert advice.headline == "Keep the dynamic crossing area: it beats halves and static areas."
    assert "With halves the balance target is missed." in advice.reasons


def test_areas_admits_when_a_fixed_rule_wins():
    advice = advise(results("areas", about(3000), about(2900), about(3300), about(3300)))
    assert "thirds did better" in advice.headline


def test_methods_are_compared_train_by_train():
    def train(size):
        return [about(round(size * factor)) for factor in (1, 1.02, 1.02, 1.01, 1)]

    advice = advise(results("methods", *train(3000), *train(1000), values=[10]))
    assert advice.headline == "Keep the default method: it beats ECEGA, CEGA and GA."
    assert "ECEGA against CEGA: level, to within 1 %." in advice.reasons
    assert any(
        r.startswith("CEGA against GA: a score 1.0") and "higher" in r for r in advice.reasons
    )


def test_the_front_holds_balanced_plans_that_nothing_beats():
    fast, cheap, beaten, unbalanced = (
        (2900, 1500, 130),
        (3500, 900, 130),
        (3500, 1500, 131),
        (-1, 1, 1),
    )
    rest = [[beaten, beaten]] * 11
    found = results("handling", [fast, fast], [cheap, beaten], [unbalanced] * 2, *rest)
    assert [point.objectives.makespan_s for point in found.front] == [2900, 3500]


def test_handling_drops_trucks_that_gain_nothing():
    advice = advise(results("handling", *[about(3000)] * 14))
    assert (advice.headline, advice.action) == (
        "Work this train with cranes alone.",
        "Use cranes alone",
    )
