"""The sheets of an xlsx, xls or ods workbook as tables."""

import datetime
import io
import re
import zipfile
import zlib
from collections.abc import Iterator
from dataclasses import replace
from functools import lru_cache
from typing import Any

from python_calamine import (
    CalamineSheet,
    CalamineWorkbook,
    PasswordError,
    SheetTypeEnum,
    SheetVisibleEnum,
)

from rctdesk.files.manifest.table import MAX_ROWS, Table, collect_table
from rctsolver.i18n import tr
from rctsolver.model import InputError

MAX_UNPACKED_MB = 100
_MAX_CELLS = 4_000_000
"""The library lays out every cell up to the farthest value, and aborts if memory runs out."""
_ZIP, _COMPOUND_FILE = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"
_XLSX_CELL = re.compile(rb"<(?:\w+:)?c [^>]*?\br=[\"']([A-Z]{1,7})(\d{1,12})[^>]*(?<!/)>")
_ODS_TAG = re.compile(rb"<table:(table|table-row|table-cell|covered-table-cell)([ />][^<]*)")
_ODS_REPEAT = re.compile(rb"-repeated=[\"'](\d{1,18})")


def is_workbook(data: bytes) -> bool:
    """By content, since exports often have the wrong suffix."""
    return data.startswith((_ZIP, _COMPOUND_FILE))


def read_workbook(data: bytes) -> list[Table]:
    if data.startswith(_ZIP):
        _refuse_oversized(data)
    try:
        with CalamineWorkbook.from_filelike(io.BytesIO(data)) as book:
            return [
                replace(
                    collect_table(_rows(book.get_sheet_by_index(index))),
                    sheet=sheet.name,
                    hidden=sheet.visible != SheetVisibleEnum.Visible,
                )
                for index, sheet in enumerate(book.sheets_metadata)
                if sheet.typ == SheetTypeEnum.WorkSheet
            ]
    except PasswordError:
        raise InputError(tr("the workbook has a password; save a copy without it")) from None
    except (KeyboardInterrupt, SystemExit):
        raise
    except BaseException:  # a panic in the library's Rust is not an Exception
        raise _damaged() from None


def _damaged() -> InputError:
    return InputError(tr("this is not a workbook (xlsx, xls or ods), or it is damaged"))


def _refuse_oversized(data: bytes) -> None:
    try:
        with zipfile.ZipFile(io.BytesIO(data)) as archive:
            if sum(part.file_size for part in archive.infolist()) > MAX_UNPACKED_MB * 2**20:
                text = tr("the workbook unpacks to more than the limit of {mb} MB")
                raise InputError(text.format(mb=MAX_UNPACKED_MB))
            if "xl/workbook.bin" in archive.namelist():
                raise InputError(tr("binary workbooks (xlsb) are not read; save it as xlsx"))
            for name in archive.namelist():
                if name.endswith(".xml"):
                    find_values = _ods_values if name == "content.xml" else _xlsx_values
                    _refuse_far_cells(find_values(archive.read(name)))
    except InputError:
        raise
    except (zipfile.BadZipFile, zlib.error, EOFError, OSError, RuntimeError, ValueError):
        raise _damaged() from None


def _refuse_far_cells(values: Iterator[tuple[int, int]]) -> None:
    height = width = 0
    for count, (row, column) in enumerate(values):
        if row > height or column > width:
            height, width = max(height, row), max(width, column)
        if height * width > _MAX_CELLS or count > _MAX_CELLS // 4:
            text = tr(
                "a sheet has values as far as row {row}, column {column}: far too large for a "
                "manifest. Copy the list alone into a new workbook"
            )
            raise InputError(text.format(row=height, column=width))


def _xlsx_values(xml: bytes) -> Iterator[tuple[int, int]]:
    return ((int(match[2]), _column_number(match[1])) for match in _XLSX_CELL.finditer(xml))


@lru_cache(maxsize=1024)
def _column_number(letters: bytes) -> int:
    return sum((letter - ord("A") + 1) * 26**place for place, letter in enumerate(letters[::-1]))


def _ods_values(xml: bytes) -> Iterator[tuple[int, int]]:
    row = column = 0
    for match in _ODS_TAG.finditer(xml):
        repeat = _ODS_REPEAT.search(match[2])
        times = int(repeat[1]) if repeat else 1
        if match[1] == b"table":
            row = 0
        elif match[1] == b"table-row":
            row, column = row + times, 0
        else:
            column += times
            if b"value-type" in match[2]:
                yield row, column


def _rows(sheet: CalamineSheet) -> Iterator[tuple[int, list[str]]]:
    rows = sheet.to_python(skip_empty_area=False)
    # A cell merged downward, such as one wagon beside its two containers, holds for each row.
    for (top, column), (bottom, _) in sheet.merged_cell_ranges or ():
        for row in rows[top + 1 : min(bottom, top + MAX_ROWS) + 1]:
            if column < len(row) and any(value != "" for value in row):
                row[column] = rows[top][column]
    for number, row in enumerate(rows, 1):
        if row.count("") < len(row):
            yield number, [_text(value) for value in row]


def _text(value: Any) -> str:
    if isinstance(value, str):
        return re.sub("\r\n?", "\n", value) if "\r" in value else value
    if isinstance(value, float):
        return f"{value:.15g}"  # the digits that a spreadsheet shows
    if isinstance(value, datetime.datetime):
        return value.isoformat(" ", "seconds")
    return str(value)
