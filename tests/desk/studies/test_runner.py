import json
import shutil
from concurrent.futures import Executor, Future
from dataclasses import replace

import pytest

from rctdesk.studies import runner
from rctdesk.studies.advice import advise
from rctdesk.studies.fleet import for_fleet
from rctdesk.studies.kinds import make_study
from rctdesk.studies.results import Results
from rctdesk.studies.runner import Forecast, run_study
from rctdesk.studies.store import OtherStudyError, RunOutcome, StudyStore, own_folder
from rctdesk.studies.study import Effort
from rctdesk.studies.tables import cells
from rctdesk.studies.variations import with_trucks
from rctsolver import check
from rctsolver.files.atomic import SaveError
from tests.cases import DATA, known_problem
from tests.ranks import rank_by_the_book, with_departure, with_goal

TRAIN = known_problem("small-10")


def study(kind="trucks", problem=TRAIN, values=(0,), **effort):
    return make_study(kind, problem, Effort(**{"evaluations": 500, "repeats": 2} | effort), values)


def run(store, **options):
    """The names of the runs that were done."""
    names = []
    run_study(store, on_outcome=lambda run, _: names.append(run.name), **options)
    return sorted(names)


class AtOnce(Executor):
    def submit(self, work, /, *args):
        future = Future()
        future.set_result(work(*args))
        return future


def test_results_do_not_depend_on_the_workers_or_the_executor(tmp_path):
    found = []
    for name, options in (
        ("one", {"workers": 1}),
        ("3", {"workers": 3}),
        ("", {"executor": AtOnce()}),
    ):
        store = StudyStore(tmp_path / name, study())
        assert len(run(store, **options)) == 4
        found.append([store.plan(each).lifts for each in store.study.runs])
    assert found[0] == found[1] == found[2]


def test_a_stopped_study_keeps_its_runs_and_drops_the_one_cut_short(tmp_path):
    store = StudyStore(tmp_path, study(repeats=4))
    first = run(store, workers=1, stop=lambda: bool(store.finished()))
    assert 0 < len(first) < 8
    resumed = StudyStore(tmp_path, study(repeats=4))
    assert sorted(first + run(resumed)) == sorted(each.name for each in store.study.runs)
    endless = StudyStore(tmp_path / "endless", study(evaluations=10**12))
    assert run(endless, stop=lambda: True) == []


def test_more_repeats_or_a_lost_plan_need_only_the_missing_runs(tmp_path):
    run(StudyStore(tmp_path, study(repeats=1)))
    assert run(StudyStore(tmp_path, study())) == ["trucks-0-seed-1", "trucks-3-seed-1"]
    (tmp_path / "plans/trucks-0-seed-0.plan.json").unlink()
    (tmp_path / "plans/trucks-3-seed-1.plan.json").write_text("{")
    assert run(StudyStore(tmp_path, study())) == ["trucks-0-seed-0", "trucks-3-seed-1"]


def test_another_study_is_never_mixed_in(tmp_path):
    run(StudyStore(tmp_path, study(repeats=1)))
    for other in (
        study(evaluations=600),
        study(problem=known_problem("front-heavy-20")),
        study("stop-position", values=[4]),
    ):
        with pytest.raises(OtherStudyError):
            StudyStore(tmp_path, other)
        assert StudyStore(tmp_path, other, overwrite=True).finished() == {}
    assert len(StudyStore(tmp_path, study()).finished()) == 2


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (b"", "damaged"),
        (b"[1]", "damaged"),
        (b'{"format": "\xff", "version": 1}', "damaged"),
        (b'{"format": "rctdesk-study", "version": 2}', "newer"),
    ],
)
def test_a_list_of_runs_that_cannot_be_read_is_refused(tmp_path, content, cause):
    (tmp_path / "study.json").write_bytes(content)
    with pytest.raises(OtherStudyError, match=cause):
        StudyStore(tmp_path, study())


def test_clearing_spares_other_files(tmp_path):
    run(store := StudyStore(tmp_path, study(repeats=1)))
    (mine := tmp_path / "plans/mine.plan.json").write_text("{}")
    store.clear()
    assert list((tmp_path / "plans").iterdir()) == [mine]
    assert StudyStore(tmp_path, study()).finished() == {}


def test_a_setting_with_no_plan_is_a_row_that_says_why(tmp_path):
    problem, _ = with_trucks(known_problem("dalian-30"), 0)
    run(store := StudyStore(tmp_path, study("areas", problem, (), repeats=1)))
    results = Results(store.study, store.finished())
    dynamic, _, halves, _ = results.rows
    assert results.complete
    assert dynamic.points
    assert "No valid plan: container" in cells(results, halves)[-1]


def test_a_fault_in_one_run_spares_the_others_and_is_tried_again(tmp_path, monkeypatch):
    def solve(problem, **options):
        return 1 / options["seed"] and real(problem, **options)

    real, store = runner.solve, StudyStore(tmp_path, study())
    with monkeypatch.context() as patch:
        patch.setattr(runner, "solve", solve)
        assert len(run(store)) == 4
    assert run(store) == ["trucks-0-seed-0", "trucks-3-seed-0"]


def test_a_plan_that_cannot_be_saved_ends_the_study(tmp_path):
    (tmp_path / "plans/trucks-0-seed-0.plan.json").mkdir(parents=True)
    with pytest.raises(SaveError):
        run(StudyStore(tmp_path, study()))


def test_taking_the_advice_leads_back_to_the_same_folder():
    assert own_folder(study()) == own_folder(study(problem=with_trucks(TRAIN, 1)[0]))
    assert own_folder(study()) != own_folder(study(evaluations=600))


def test_time_left_follows_the_budget_and_then_the_pace():
    assert Forecast(8, Effort(evaluations=10), workers=2).total_s is None
    forecast = Forecast(9, Effort(seconds=2), workers=2)
    assert forecast.total_s == 10
    forecast.count(RunOutcome(fingerprint="", objectives=object(), seconds=3))
    assert forecast.total_s == 12


def test_a_study_of_format_1_still_resumes(tmp_path):
    shutil.copytree(DATA / "formats" / "study-1", tmp_path, dirs_exist_ok=True)
    assert json.loads((tmp_path / "study.json").read_bytes())["version"] == 1
    store = StudyStore(tmp_path, study(values=[], repeats=1))
    ((saved, outcome),) = store.finished().items()
    assert check(store.plan(saved)) == []
    assert store.plan(saved).objectives.score == pytest.approx(outcome.objectives.score)
    assert run(StudyStore(tmp_path, study(values=[], repeats=2))) == ["trucks-3-seed-1"]


@pytest.mark.parametrize("as_first_released", [False, True])
def test_a_run_has_the_rank_of_its_plan(tmp_path, as_first_released):
    asked = study(problem=with_departure(with_goal(TRAIN, balance_target=1), 600))
    run(StudyStore(tmp_path, asked))
    if as_first_released:
        ledger = json.loads((tmp_path / "study.json").read_bytes())
        for saved in ledger["runs"].values():
            del saved["late_s"], saved["shortfall_m"]
        (tmp_path / "study.json").write_text(json.dumps(ledger))
    store = StudyStore(tmp_path, asked)
    results = Results(asked, store.finished())
    assert results.complete
    for each, point in results.points.items():
        late_s, value = rank_by_the_book(store.plan(each))
        assert late_s > 0 and value > point.objectives.score + 0.1
        assert (point.rank.late_s, point.rank.value) == pytest.approx((late_s, value), abs=0.002)


def test_an_areas_study_begun_with_refine_goes_on_with_it_and_says_so(tmp_path):
    begun = study("areas", values=(), repeats=1)
    settings = tuple(replace(setting, refine=True) for setting in begun.settings)
    run(StudyStore(tmp_path, replace(begun, settings=settings)))
    store = StudyStore(tmp_path, study("areas", values=()))
    assert len(store.finished()) == len(run(store)) == 4
    reasons = advise(Results(store.study, store.finished())).reasons
    assert any("begun with the refine stage" in reason for reason in reasons)
    store.clear()
    assert not any(setting.refine for setting in store.study.settings)


def test_a_plan_is_handed_to_a_smaller_fleet(tmp_path):
    train = known_problem("dalian-30")
    run(store := StudyStore(tmp_path, study(problem=train, values=(), repeats=1)))
    plan = store.plan(store.study.runs[0])
    lifts = tuple(replace(lift, truck=lift.truck and lift.truck + 4) for lift in plan.lifts)
    roomy = replace(plan, problem=with_trucks(train, 7)[0], lifts=lifts)
    assert check(roomy) == [] and any(lift.truck for lift in lifts)
    handed = for_fleet(roomy, train)
    assert (handed.problem, handed.objectives, check(handed)) == (train, plan.objectives, [])


def test_a_run_knows_whether_its_areas_overlap(tmp_path):
    run(store := StudyStore(tmp_path, study("areas", values=(), repeats=1)))
    found = {each.setting.areas: o.has_crossing_area for each, o in store.finished().items()}
    assert (found["thirds"], found["static"]) == (True, False)
