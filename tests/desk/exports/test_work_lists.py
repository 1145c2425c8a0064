from dataclasses import replace

import pytest
from hypothesis import given, settings

from rctdesk.exports import summary_facts, work_lists
from rctdesk.exports.summary import stage_facts
from rctdesk.replay import Replay
from rctsolver import read_plan
from rctsolver.model import StageResult, Train
from tests.cases import DATA, known_plan
from tests.strategies import plans


def paper_plan(**train):
    plan = known_plan("dalian-30.paper")
    return replace(plan, problem=replace(plan.problem, train=Train(**train)))


def facts_of(plan):
    return {fact.label: fact for fact in summary_facts(plan)}


def test_a_split_move_is_on_both_cranes_lists_and_the_truck_s():
    lists = work_lists(Replay(paper_plan(start_time="08:30")))
    assert [len(listed.rows) for listed in lists] == [20, 18, 2, 4, 2]
    seen = [
        (listed.machine.name, *listed.cells(row)[4:8], row.handover)
        for listed in lists
        for row in listed.rows
        if row.container.id == "11"
    ]
    assert seen == [
        ("GC1", "08:33:25", "Bay 25, row 3", "08:34:34", "Truck 1 at bay 25", "Hand over to GC2."),
        (
            "GC2",
            "09:13:14",
            "Truck 1 at railcar 16",
            "09:14:18",
            "Railcar 16",
            "Handed over by GC1.",
        ),
        ("Truck 1", "08:34:34", "GC1 at bay 25", "09:13:14", "GC2 at railcar 16", ""),
    ]


def test_waits_name_who_is_waited_for():
    first = work_lists(Replay(paper_plan()))[0]
    assert {row.step: row.waits for row in first.rows if row.waits} == {
        2: ("Before the pick: wait for Truck 2 (44 s).",),
        15: ("Before the pick: wait for GC2 (1 min 10 s).",),
    }
    assert first.cells(first.rows[0])[4] == "3:25"


@settings(max_examples=40)
@given(plans())
def test_the_lists_hold_every_lift_in_order_and_every_long_wait(plan):
    replay = Replay(plan)
    lists = work_lists(replay)
    for listed in lists:
        kind, number = listed.machine
        lifts = [lift for lift in plan.lifts if getattr(lift, kind) == number]
        listed_lifts = [(r.container.id, at) for r in listed.rows for at in (r.on_s, r.off_s)]
        assert listed_lifts == [(lift.container, lift.start_s) for lift in lifts]
        for delay in replay.activities(listed.machine):
            if delay.is_delay and delay.duration_s > 1:
                next_row = next((row for row in listed.rows if row.off_s > delay.start_s), None)
                assert next_row.waits if next_row else "At " in listed.closing
    used = {("truck", lift.truck) for lift in plan.lifts if lift.truck}
    assert {listed.machine for listed in lists if listed.machine.kind == "truck"} == used


@pytest.mark.parametrize(
    ("departure_s", "text", "is_warning"),
    [
        (4500, "00:45+1, with 14 min to spare", False),
        (3600, "00:30+1 is missed: the last lift at the train ends 1 min 3 s late", True),
    ],
)
def test_the_summary_gives_the_departure_margin(departure_s, text, is_warning):
    fact = facts_of(paper_plan(start_time="23:30", departure_s=departure_s))["Departure"]
    assert (fact.text, fact.is_warning) == (text, is_warning)


def test_the_summary_compares_with_the_rule_and_the_bound():
    plan = paper_plan()
    rule = replace(plan.objectives, makespan_s=plan.objectives.makespan_s + 780, score=4000)
    facts = facts_of(replace(plan, baseline=rule, lower_bound=3200, rank_bound=3200))
    assert facts["Against the rule"].text.startswith("13 min sooner and 19.5 % better")
    assert facts["Quality"].text == "at most 0.6 % above the best possible"
    assert facts["Moves"].text.startswith("22 direct, 8 split")
    assert "proved" in facts_of(replace(plan, optimal=True, rank_bound=3218))["Quality"].text
    assert "Note" not in facts


def test_a_plan_of_the_first_release_claims_only_what_still_holds():
    facts = facts_of(read_plan(DATA / "formats" / "plan-1-exact.json"))
    assert "Against the rule" not in facts
    assert facts["Quality"].text.endswith("above the best balanced plan")


def test_the_rule_within_fixed_areas_is_told_apart_from_the_yardstick():
    plan = paper_plan()
    stage = StageResult(stage="rule", objectives=plan.objectives, seconds=0, evaluations=0)
    for fixed in False, True:
        (fact,) = stage_facts(replace(plan, stages=(stage,), areas_fixed=fixed))
        assert ("within the fixed areas" in fact.text) == fixed


def test_a_missed_balance_target_is_said_plainly_and_not_rounded_away():
    plan = paper_plan()
    reached = replace(plan.objectives, balance=0.89999)
    stage = StageResult(stage="tlhha", objectives=reached, seconds=1, evaluations=5)
    plan = replace(plan, objectives=reached, method="cega", stages=(stage,))
    expected = "The balance target of 90 % was missed: this plan reaches 89.9 %."
    assert facts_of(plan)["Note"].text == f"{expected} It is still safe to use."
    assert not any(fact.is_warning for fact in summary_facts(plan))
    (fact,) = stage_facts(plan)
    assert fact.text.startswith("CEGA") and fact.text.endswith("below the balance target")
