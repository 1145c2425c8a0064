"""Reading and writing manifests.

A file goes through these steps, and `ManifestDraft` lets the user step in at each:
bytes -> tables (`rctdesk.files.tables`) -> headings -> `Column` roles -> row kinds -> entries
-> containers -> `Count`. Where a step would have to guess, it asks a `Doubt`.
"""

from dataclasses import replace

from rctdesk.files.manifest.columns import Column, ColumnMapping
from rctdesk.files.manifest.count import Count, Unplanned
from rctdesk.files.manifest.doubts import Answer, Doubt
from rctdesk.files.manifest.draft import ManifestDraft
from rctdesk.files.manifest.heading_row import NO_HEADINGS
from rctdesk.files.manifest.interpretation import ManifestReading
from rctdesk.files.manifest.mappings import MappingMemory, parse_mapping
from rctdesk.files.manifest.train_offer import TrainOffer
from rctdesk.files.manifest.vocabulary import ROLE_LABELS, Role
from rctdesk.files.manifest.writing import manifest_csv, manifest_rows, write_manifest
from rctdesk.files.tables.encodings import ENCODINGS
from rctdesk.files.tables.table import Finding, Table
from rctsolver.files.atomic import StrPath
from rctsolver.model import DALIAN, Problem, Terminal, Train

__all__ = [
    "ENCODINGS",
    "MANIFEST_SUFFIXES",
    "NO_HEADINGS",
    "ROLE_LABELS",
    "Answer",
    "Column",
    "ColumnMapping",
    "Count",
    "Doubt",
    "Finding",
    "ManifestDraft",
    "ManifestReading",
    "MappingMemory",
    "Role",
    "Table",
    "TrainOffer",
    "Unplanned",
    "manifest_csv",
    "manifest_rows",
    "parse_mapping",
    "read_manifest",
    "write_manifest",
]

MANIFEST_SUFFIXES = (
    ".csv",
    ".tsv",
    ".txt",
    ".xlsx",
    ".xlsm",
    ".xls",
    ".ods",
    ".xml",
    ".htm",
    ".html",
    ".mht",
    ".mhtml",
)
"""For file dialogs. The reader itself goes by a file's content."""


def read_manifest(
    path: StrPath, terminal: Terminal = DALIAN, *, train: Train | None = None
) -> Problem:
    """Raises `InputError` with every fault. For warnings and choices, use `ManifestDraft`."""
    return replace(ManifestDraft.from_file(path, terminal), train=train or Train()).problem()
