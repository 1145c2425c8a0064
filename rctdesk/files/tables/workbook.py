"""The sheets of an xlsx, xls or ods workbook as tables.

calamine gives the values, quickly and from sloppy exports too. It knows nothing of the rest that a
person sees, so each format has a reader for the sheets' `Look`.
"""

import io
import zipfile
from dataclasses import replace

from python_calamine import CalamineWorkbook, PasswordError, SheetTypeEnum, SheetVisibleEnum

from rctdesk.files.tables.look import Look, Merge, seen_table
from rctdesk.files.tables.ods import ods_looks
from rctdesk.files.tables.table import Finding, Table
from rctdesk.files.tables.xlsx import xlsx_looks
from rctsolver.i18n import tr
from rctsolver.model import InputError

MAX_UNPACKED_MB = 100


def read_workbook(data: bytes) -> list[Table]:
    try:
        # The looks come first: reading them refuses a sheet that would exhaust calamine's memory.
        looks = _zipped_looks(data) if data.startswith(b"PK") else _xls_looks(data)
        with CalamineWorkbook.from_filelike(io.BytesIO(data)) as book:
            return [
                replace(
                    _table(book, index, looks.get(sheet.name)),
                    sheet=sheet.name,
                    hidden=sheet.visible != SheetVisibleEnum.Visible,
                )
                for index, sheet in enumerate(book.sheets_metadata)
                if sheet.typ == SheetTypeEnum.WorkSheet
            ]
    except PasswordError:
        raise InputError(tr("the workbook has a password; save a copy without it")) from None
    except (InputError, KeyboardInterrupt, SystemExit):
        raise
    except BaseException:  # a panic in the library's Rust is not an Exception
        raise InputError(
            tr("this is not a workbook (xlsx, xls or ods), or it is damaged")
        ) from None


def _table(book: CalamineWorkbook, index: int, look: Look | None) -> Table:
    sheet = book.get_sheet_by_index(index)
    values = sheet.to_python(skip_empty_area=False)
    if look is not None:
        return seen_table(values, look)
    merges = [Merge(top, end[0], column) for (top, column), end in sheet.merged_cell_ranges or ()]
    text = tr(
        "this sheet's formatting cannot be read, so hidden rows and error cells go unnoticed; "
        "open it in a spreadsheet and save it as xlsx"
    )
    return replace(seen_table(values, Look(merges=merges)), warnings=(Finding(text),))


def _zipped_looks(data: bytes) -> dict[str, Look]:
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        if sum(part.file_size for part in archive.infolist()) > MAX_UNPACKED_MB * 2**20:
            text = tr("the workbook unpacks to more than the limit of {mb} MB")
            raise InputError(text.format(mb=MAX_UNPACKED_MB))
        names = archive.namelist()
        if "xl/workbook.bin" in names:
            raise InputError(tr("binary workbooks (xlsb) are not read; save it as xlsx"))
        if "content.xml" not in names:
            return xlsx_looks(archive)
        has_manifest = "META-INF/manifest.xml" in names
        if has_manifest and b"encryption-data" in archive.read("META-INF/manifest.xml"):
            raise PasswordError
        return ods_looks(archive)


def _xls_looks(data: bytes) -> dict[str, Look]:
    from rctdesk.files.tables.xls import xls_looks

    try:
        return xls_looks(data)
    except Exception:  # xlrd raises all sorts; calamine may still read the values, or say why not
        return {}
