"""Making manifests for tests and benchmarks."""

import io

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
