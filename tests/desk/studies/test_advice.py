"""Recommendations, from results that are made up so that the right answer is known."""

from typing import NamedTuple

import pytest
from hypothesis import given
from hypothesis import strategies as st

from rctdesk.studies.advice import advise
from rctdesk.studies.charts import study_charts
from rctdesk.studies.kinds import make_study
from rctdesk.studies.results import Results
from rctdesk.studies.store import RunOutcome
from rctdesk.studies.study import Effort
from rctdesk.studies.tables import cells, headings
from rctsolver.model import Objectives
from tests.cases import known_problem
from tests.ranks import with_departure, with_goal

TRAIN = known_problem("dalian-30")


class Found(NamedTuple):
    finish: float
    cost: float = 0
    energy: float = 0
    shortfall_m: float = 0
    trucks_used: int | None = None
    crossing: bool = True


def results(kind, *settings, values=None, train=TRAIN):
    """A list of runs per setting: a finish time, a `Found`, or None for no plan."""
    study = make_study(kind, train, Effort(repeats=len(settings[0])), values)
    outcomes = {}
    for run in study.runs:
        stated = settings[study.settings.index(run.setting)][run.seed]
        if stated is None:
            outcomes[run] = RunOutcome(fingerprint="", why_not="it cannot be reached")
            continue
        found = Found(*stated) if isinstance(stated, tuple) else Found(stated)
        problem = run.setting.problem
        outcomes[run] = RunOutcome(
            fingerprint="",
            objectives=Objectives(0.5 if found.shortfall_m else 0.95, *found[:3], 0),
            late_s=max(0, found.finish - (problem.train.departure_s or found.finish)),
            shortfall_m=found.shortfall_m,
            has_crossing_area=found.crossing,
            trucks_used=found.trucks_used or problem.terminal.trucks.count,
        )
    return Results(study, outcomes)


def about(value):
    return [value - 1, value, value + 1]


def runs(finish, **figures):
    return [Found(each, **figures) for each in about(finish)]


def trucks(*settings, departure_s=None):
    train = with_departure(TRAIN, departure_s)
    return advise(results("trucks", *settings, values=range(4), train=train))


def stops(*settings, departure_s=None):
    train = with_departure(TRAIN, departure_s)
    return advise(results("stop-position", *settings, values=[4, 5, 6], train=train))


def test_the_fewest_trucks_that_more_do_not_improve_on():
    advice = trucks(about(3500), about(3200), about(3000), about(2998))
    assert (advice.headline, advice.action) == ("This train needs 2 trucks.", "Use 2 trucks")
    assert advice.reasons[0].endswith("6.7 ± 0.1 % worse. The train is done 3 min 20 s later.")


def test_a_plateau_does_not_hide_a_later_gain():
    advice = trucks(about(3500), about(3500), about(3500), about(3000))
    assert (advice.headline, advice.action) == ("This train needs 3 trucks.", "")
    assert "More trucks than that were not tried." in advice.reasons


def test_noise_still_gives_one_fleet():
    advice = trucks(about(3900), [3000, 3100, 3200], about(3000), about(3000))
    assert advice.headline == "At first sight, this train needs 2 trucks."
    assert advice.reasons[0].endswith("worse, which is within the noise.")
    assert (advice.firm, advice.action) == (False, "")


def test_a_fleet_counts_for_the_trucks_that_its_best_plan_uses():
    advice = trucks(about(3900), about(3100), about(3100), runs(3000, trucks_used=1))
    assert (advice.headline, advice.action) == ("This train needs 1 truck.", "Use 1 truck")
    assert advice.point.run.setting.key == "trucks-3"
    assert advice.reasons[1] == "The best plan with 3 trucks needs only 1 truck."


def test_the_fleet_must_meet_the_departure_whatever_it_costs():
    fleets = about(3900), about(3003), runs(2990, cost=500), runs(2900, cost=600)
    assert trucks(*fleets).headline == "This train needs 1 truck."
    advice = trucks(*fleets, departure_s=3000)
    assert advice.headline == "This train needs 2 trucks."
    assert advice.reasons[0] == "1 truck against 2 trucks: 3 s late on average against on time."


def test_a_departure_that_no_fleet_meets_is_said_with_the_least_late_fleet():
    advice = trucks(
        about(3900), about(3300), runs(3100, cost=500), runs(3098, cost=500), departure_s=3000
    )
    assert advice.headline.endswith("meets the departure: use 2 trucks, and leave 2 min later.")
    assert advice.reasons[-1] == (
        "The best plan with 2 trucks misses the departure by 1 min 39 s. "
        "The mean of the runs is 1 min 40 s."
    )


def above_best(found):
    return [cells(found, row)[2] for row in found.rows]


def test_seconds_of_lateness_do_not_choose_the_fleet_or_the_stop():
    late = with_departure(TRAIN, 3000)
    settings = about(3400), runs(3027), runs(3010, cost=200)
    found = results("trucks", *settings, values=[1, 2], train=late)
    advice = advise(found)
    assert advice.headline.endswith("use 2 trucks, and leave 1 min later.") and advice.firm
    assert above_best(found)[:2] == ["later", "best"]
    assert stops(*settings, departure_s=3000).headline == "Keep stopping at position 5."


@given(st.lists(st.tuples(st.integers(2950, 3150), st.integers(0, 90)), min_size=12, max_size=12))
def test_the_advised_fleet_is_the_first_that_the_table_shows_within_1_percent(figures):
    settings = [figures[start : start + 3] for start in range(0, 12, 3)]
    found = results("trucks", *settings, values=range(4), train=with_departure(TRAIN, 3000))
    shown = [{"best": "0", "later": "inf"}.get(text, text) for text in above_best(found)]
    gaps = [float(text.strip("+ %")) for text in shown]
    at = found.rows.index(advise(found).choice)
    assert gaps[at] <= 1 and all(gap >= 1 for gap in gaps[:at])


def test_one_plans_balance_is_told_from_the_tables_mean():
    found = results("trucks", [Found(2000, shortfall_m=5), 3000], values=[3])
    assert "72.5 %" in cells(found, found.rows[0])
    assert (
        "The best plan with 3 trucks has a balance of 50.0 %, below the 90 % target. "
        "The mean of the runs is 72.5 %."
    ) in advise(found).reasons


def test_one_repeat_is_never_firm():
    advice = trucks([3500], [3200], [3000], [3000])
    assert advice.headline == "At first sight, this train needs 2 trucks."
    assert (advice.firm, advice.action) == (False, "")


def test_finding_a_plan_once_is_not_firm():
    advice = trucks(about(4000), about(4000), [3000, None, None], about(4000))
    assert (advice.firm, advice.action) == (False, "")


def test_a_setting_out_of_balance_pays_its_price_and_may_still_win():
    advice = trucks(runs(2000, shortfall_m=100), [None] * 3, about(3000), about(3000))
    assert advice.headline == "This train needs no trucks."
    assert advice.reasons[-2:] == (
        "The best plan with no trucks has a balance of 50.0 %, below the 90 % target.",
        "There is no valid plan for 1 truck.",
    )
    advice = trucks(runs(2900, shortfall_m=1000), [None] * 3, about(3000), about(3000))
    assert advice.headline == "This train needs 2 trucks."


def test_every_run_counts_and_a_missed_goal_is_said():
    mixed = [3000, 3002, Found(1000, shortfall_m=5)]
    found = results("trucks", mixed, values=[3], train=with_departure(TRAIN, 3001))
    assert found.rows[0].mean("makespan_s") == 2334
    assert cells(found, found.rows[0])[-1] == (
        "1 of 3 runs miss the departure. 1 of 3 runs miss the balance target."
    )


def test_runs_solved_under_other_weights_are_ranked_under_the_studys_own():
    found = results("handling", *[runs(3000, cost=900, shortfall_m=100)] * 14)
    own = TRAIN.terminal.objective.score(3000, 900, 0) + 100 * TRAIN.terminal.shortfall_price
    assert [row.mean("rank") for row in found.rows] == pytest.approx([own] * 14)


def test_cost_is_in_the_terminals_currency():
    settings = [[Found(3000 + n, 900 - n, 50)] for n in range(14)]
    found = results("handling", *settings, train=with_goal(TRAIN, currency="EUR"))
    table = dict(zip(headings(found.study), cells(found, found.rows[0]), strict=True))
    assert (table["Cost"], table["Energy"]) == ("900.0 EUR", "50.0 kg")
    assert "cost 887 to 900 EUR" in advise(found).reasons[-1]
    assert study_charts(found)[0].title == "Cost, EUR"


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


def test_a_train_is_moved_to_where_it_is_on_time():
    places = runs(2990, cost=500), about(3005), about(3010)
    assert stops(*places).headline == "Keep stopping at position 5."
    assert stops(*places, departure_s=3000).action == "Stop at position 4"


def test_a_rule_that_is_late_loses_whatever_its_score():
    rules = runs(2900, cost=500), about(3100), about(3200), about(3300)
    advice = advise(results("areas", *rules, train=with_departure(TRAIN, 3000)))
    assert advice.headline.endswith("beat thirds, halves and static areas.")
    assert "With thirds the train leaves 1 min 40 s later on average." in advice.reasons


def test_areas_names_only_the_rules_that_are_beaten():
    advice = advise(results("areas", about(3000), about(3001), about(3500), about(3300)))
    assert (
        advice.headline == "Moving the borders helps: dynamic areas beat halves and static areas."
    )
    assert "the paper's algorithm alone" in advice.reasons[-1]


def test_areas_says_whether_a_crossing_area_was_used():
    fixed = [about(3300)] * 3
    advice = advise(results("areas", runs(3000, crossing=False), *fixed))
    assert advice.headline.endswith("but no crossing area was used.")
    advice = advise(results("areas", [3000, 3001, Found(3002, crossing=False)], *fixed))
    assert "2 of 3 plans with dynamic areas have a crossing area." in advice.reasons


def test_areas_admits_when_a_fixed_rule_wins():
    advice = advise(results("areas", about(3000), about(2900), about(3300), about(3300)))
    assert "thirds did better" in advice.headline


def test_methods_are_compared_train_by_train():
    def train(size):
        return [about(round(size * factor)) for factor in (1, 1.02, 1.02, 1.01, 1)]

    advice = advise(results("methods", *train(3000), *train(1000), values=[10]))
    assert advice.headline == "Keep the default method: it beats ECEGA, CEGA and GA."
    assert "ECEGA against CEGA: level, to within 1 %." in advice.reasons
    assert any(r.startswith("CEGA against GA: 1.0") and "worse" in r for r in advice.reasons)


def test_the_front_holds_plans_on_time_that_nothing_beats():
    fast, cheap, beaten = (2900, 1500, 130), (3500, 900, 130, 40), (3500, 1500, 131)
    late, rest = (3700, 1, 1), [[beaten, beaten]] * 11
    train = with_departure(TRAIN, 3600)
    found = results("handling", [fast, fast], [cheap, beaten], [late] * 2, *rest, train=train)
    assert [point.objectives.makespan_s for point in found.front] == [2900, 3500]


def test_handling_drops_trucks_that_gain_nothing():
    advice = advise(results("handling", *[about(3000)] * 14))
    assert (advice.headline, advice.action) == (
        "Work this train with cranes alone.",
        "Use cranes alone",
    )
