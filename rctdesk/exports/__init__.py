"""Work lists for drivers: as rows, CSV, xlsx and PDF. Only the PDF needs Qt."""

from pathlib import Path

from rctdesk.exports.summary import Fact, summary_facts
from rctdesk.exports.work_lists import WorkList, WorkRow, work_lists
from rctdesk.replay import Replay
from rctsolver.checker import check
from rctsolver.files.atomic import StrPath, require_writable, write_bytes
from rctsolver.files.plan_file import BrokenPlanError
from rctsolver.i18n import tr
from rctsolver.model import InputError, Plan

__all__ = [
    "Fact",
    "WorkList",
    "WorkRow",
    "export_work_lists",
    "summary_facts",
    "work_lists",
]

_SUFFIXES = (".pdf", ".xlsx", ".csv")


def export_work_lists(plan: Plan, path: StrPath, *, letter: bool = False) -> list[str]:
    """In the format that the suffix names, on A4 unless `letter`. Returns warnings to show."""
    suffix = Path(path).suffix.lower()
    if suffix not in _SUFFIXES:
        text = tr("{file}: work lists are saved as .pdf, .xlsx or .csv")
        raise InputError(text.format(file=path))
    if violations := check(plan):
        raise BrokenPlanError(path, violations)
    require_writable(path)
    replay = Replay(plan)
    warnings: list[str] = []
    if suffix == ".pdf":
        from rctdesk.exports.pdf import pdf_bytes

        content, warnings = pdf_bytes(replay, letter=letter)
    elif suffix == ".xlsx":
        from rctdesk.exports.spreadsheets import xlsx_bytes

        content = xlsx_bytes(replay, letter=letter)
    else:
        from rctdesk.exports.spreadsheets import csv_bytes

        content = csv_bytes(replay)
    write_bytes(path, content)
    return warnings
