"""Making manifests for tests and benchmarks."""

import io
import zipfile

import xlsxwriter

from rctdesk.files.manifest import ManifestDraft
from rctdesk.files.manifest.source import source_from_bytes
from rctsolver.model import DALIAN
from tests.cases import DATA

MANIFESTS = DATA / "manifests"


def draft_of(content, terminal=DALIAN):
    data = content.encode() if isinstance(content, str) else content
    return ManifestDraft(source_from_bytes("list", data), terminal)


def containers_of(content, terminal=DALIAN):
    return draft_of(content, terminal).problem().containers


def places(containers):
    return [(box.id, box.bay, box.row, box.railcar) for box in containers]


def told(findings):
    return "\n".join(finding.message for finding in findings)


def workbook(sheets, finish=lambda book: None):
    """An xlsx file's bytes, from rows by sheet name."""
    out = io.BytesIO()
    with xlsxwriter.Workbook(out, {"in_memory": True}) as book:
        for name, rows in sheets.items():
            sheet = book.add_worksheet(name)
            for number, row in enumerate(rows):
                sheet.write_row(number, 0, row)
        finish(book)
    return out.getvalue()


def answered(draft, answers):
    """The draft with these answers, by key. Each must be to a question that is really asked."""
    for key, value in answers.items():
        (doubt,) = [doubt for doubt in draft.reading.doubts if doubt.key == key]
        (answer,) = [answer for answer in doubt.answers if answer.value == value]
        draft = draft.with_answer(doubt, answer)
    return draft


def asked(draft):
    return [doubt.key for doubt in draft.reading.open_doubts]


def field_of(draft, name):
    return [getattr(box, name) for box in draft.problem().containers]


def unplanned(draft):
    return {found.number: found.reason for found in draft.count.unplanned}


def repacked(data, name, change):
    out = io.BytesIO()
    with (
        zipfile.ZipFile(io.BytesIO(data)) as old,
        zipfile.ZipFile(out, "w", 8, compresslevel=1) as new,
    ):
        for part in old.namelist():
            new.writestr(part, change(old.read(part)) if part == name else old.read(part))
    return out.getvalue()
