"""A study's folder: `study.json` lists the finished runs, and `plans/` holds their plans."""

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace
from pathlib import Path

import msgspec

from rctdesk.exports.summary import crossing_areas, is_from_first_release
from rctdesk.files.versioned import FileFormat, exists
from rctdesk.studies.study import Run, Study, digest
from rctdesk.user_folders import user_folder
from rctsolver.files.atomic import SaveError, require_writable, write_bytes
from rctsolver.files.plan_file import MAX_PLAN_MB, read_checked_plan
from rctsolver.files.reading import naming, read_bytes
from rctsolver.i18n import tr
from rctsolver.model import InputError, Objectives, Plan
from rctsolver.model.serial import problem_to_data
from rctsolver.motion.usage import workloads_m

_FORMAT = FileFormat(name="rctdesk-study", version=1)
RUN_LIST_FILE = "study.json"


class RunOutcome(msgspec.Struct, frozen=True, kw_only=True, omit_defaults=True):
    """What a run found: a plan's objectives, or why there is no plan."""

    fingerprint: str
    objectives: Objectives | None = None
    why_not: str = ""
    plan_digest: str = ""
    lower_bound: float | None = None
    optimal: bool = False
    split_moves: int = 0
    trucks_used: int = 0
    seconds: float = 0.0
    evaluations: int = 0
    late_s: float = 0.0
    shortfall_m: float | None = None
    """How far the least busy crane's workload is below the balance target."""
    has_crossing_area: bool | None = None
    from_first_release: bool | None = None
    """None in an older list of runs, which may lack every field from `late_s` on."""

    def completed_from(self, plan: Plan) -> "RunOutcome":
        """A copy with the fields from `late_s` on, read from its plan."""
        target, workloads = plan.problem.terminal.objective.balance_target, workloads_m(plan)
        shortfall_m = max(0.0, target * max(workloads) - min(workloads))
        return msgspec.structs.replace(
            self,
            late_s=plan.late_s,
            shortfall_m=shortfall_m,
            has_crossing_area=bool(crossing_areas(plan)),
            from_first_release=is_from_first_release(plan),
        )


class _RunList(msgspec.Struct):
    kind: str
    runs: dict[str, RunOutcome]


class OtherStudyError(InputError):
    """The folder holds runs that must not be mixed with this study's, or a damaged list of them."""


class StudyStore:
    """A finished run is saved at once and whole, so a killed study loses only those under way."""

    def __init__(self, folder: Path, study: Study, *, overwrite: bool = False) -> None:
        """Writes nothing. Without `overwrite`, another study's folder is an `OtherStudyError`.

        An areas study that was begun with the refine stage goes on with it, as `self.study`.
        """
        self.folder, self.study, self._asked = folder, study, study
        self._saved: dict[str, RunOutcome] = {}
        try:
            self._saved = self._read_run_list()
        except InputError as error:
            if not overwrite:
                raise OtherStudyError(error.faults) from None
        if study.kind == "areas":
            self.study = study = self._as_begun(study)
        for run in study.runs:
            saved = self._saved.get(run.name)
            if saved and saved.fingerprint != study.fingerprint(run) and not overwrite:
                text = tr("{folder} holds runs of another train, terminal or budget")
                raise OtherStudyError(text.format(folder=folder))
            if saved and (whole := self._made_whole(run, saved)):
                self._saved[run.name] = whole
            elif saved:
                del self._saved[run.name]

    def finished(self) -> dict[Run, RunOutcome]:
        return {run: self._saved[run.name] for run in self.study.runs if run.name in self._saved}

    def plan_path(self, run: Run) -> Path:
        return self.folder / "plans" / f"{run.name}.plan.json"

    def plan(self, run: Run) -> Plan:
        return read_checked_plan(self.plan_path(run))

    def prepare(self) -> None:
        """Make the folder, and raise now the `SaveError` that would come after the first run."""
        try:
            (self.folder / "plans").mkdir(parents=True, exist_ok=True)
        except OSError as error:
            text = tr("the folder {folder} cannot be made: {cause}")
            raise SaveError(text.format(folder=self.folder, cause=error.strerror)) from None
        require_writable(self.folder / RUN_LIST_FILE)

    def add(self, run: Run, outcome: RunOutcome) -> None:
        """Its plan must already be at `plan_path`."""
        self._saved[run.name] = outcome
        self._write_run_list()

    def clear(self) -> None:
        """Forget every run and delete its plan. Other files in the folder stay."""
        names = {f"{name}.plan.json" for name in [*self._saved, *(r.name for r in self.study.runs)]}
        self._saved, self.study = {}, self._asked
        self.prepare()
        self._write_run_list()
        for path in self._plan_files():
            if path.name in names:
                with suppress(OSError):
                    path.unlink()

    def forget_old_runs(self) -> None:
        """Forget the study's runs that the first release made, so that they are done again."""
        self.prepare()
        for run, outcome in self.finished().items():
            if outcome.from_first_release:
                del self._saved[run.name]
        self._write_run_list()

    def copy_to(self, folder: Path) -> None:
        """Raises `OtherStudyError` rather than write over another study."""
        copy = StudyStore(folder, self.study)
        copy.prepare()
        for run, outcome in self.finished().items():
            if outcome.objectives:
                write_bytes(copy.plan_path(run), read_bytes(self.plan_path(run), MAX_PLAN_MB))
            copy._saved[run.name] = outcome
        copy._write_run_list()

    def _plan_files(self) -> Iterator[Path]:
        return (self.folder / "plans").glob("*.plan.json")

    def _as_begun(self, study: Study) -> Study:
        settings = tuple(replace(setting, refine=True) for setting in study.settings)
        refined = replace(study, settings=settings)
        prints = {outcome.fingerprint for outcome in self._saved.values()}
        return refined if any(refined.fingerprint(run) in prints for run in refined.runs) else study

    def _made_whole(self, run: Run, saved: RunOutcome) -> RunOutcome | None:
        """None if its plan has been deleted or changed, so that the run is done again."""
        if saved.fingerprint != self.study.fingerprint(run):
            return None
        if not saved.objectives:
            return saved
        try:
            if plan_digest(self.plan_path(run)) != saved.plan_digest:
                return None
            whole = None not in (saved.shortfall_m, saved.from_first_release)
            return saved if whole else saved.completed_from(self.plan(run))
        except InputError:
            return None

    def _read_run_list(self) -> dict[str, RunOutcome]:
        path = self.folder / RUN_LIST_FILE
        if not exists(path):
            return {}
        with naming(path):
            listed = _FORMAT.read(path, _RunList)
            if listed.kind != self.study.kind:
                raise InputError(tr("this is a {kind} study").format(kind=listed.kind))
        return listed.runs

    def _write_run_list(self) -> None:
        listed = _RunList(self.study.kind, dict(sorted(self._saved.items())))
        _FORMAT.write(self.folder / RUN_LIST_FILE, listed)


def plan_digest(path: Path) -> str:
    return digest(read_bytes(path, MAX_PLAN_MB))


def own_folder(study: Study) -> Path:
    """The folder in which the window keeps a study.

    Its name leaves out the setting that the study varies, so applying the advice does not change
    it.
    """
    data = problem_to_data(study.problem)
    if study.kind in ("trucks", "handling"):
        del data["terminal"]["trucks"]["count"]
    if study.kind == "stop-position":
        del data["terminal"]["layout"]["stop_position"]
    name = digest([data, study.effort.seconds, study.effort.evaluations])
    return user_folder() / "studies" / f"{study.kind}-{name}"
