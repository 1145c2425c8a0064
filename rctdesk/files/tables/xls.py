"""The look of an xls workbook's sheets."""

import io
from itertools import pairwise

import xlrd

from rctdesk.files.tables.look import Look, Merge
from rctdesk.files.tables.number_formats import changes_text
from rctdesk.files.tables.table import MAX_ROWS


def xls_looks(data: bytes) -> dict[str, Look]:
    """By the sheet's name."""
    book = xlrd.open_workbook(
        file_contents=data,
        formatting_info=True,
        ragged_rows=True,
        logfile=io.StringIO(),
        ignore_workbook_corruption=True,  # a flaw that many exports have, and Excel overlooks
    )
    return {sheet.name: _look(book, sheet) for sheet in book.sheets()}


def _look(book: xlrd.Book, sheet: xlrd.sheet.Sheet) -> Look:
    look = Look(
        hidden_rows={i for i, row in sheet.rowinfo_map.items() if row.hidden},
        hidden_columns={i for i, col in sheet.colinfo_map.items() if col.hidden or not col.width},
        merges=[Merge(top, end - 1, column) for top, end, column, _ in sheet.merged_cells],
    )
    known = {key: found.format_str or "" for key, found in book.format_map.items()}
    codes = {key: code for key, code in known.items() if changes_text(code)}
    for row in range(min(sheet.nrows, 2 * MAX_ROWS)):
        for column, cell in enumerate(sheet.row(row)):
            at, style = (row, column), book.xf_list[cell.xf_index]
            if cell.ctype == xlrd.XL_CELL_ERROR:
                look.shown[at] = xlrd.error_text_from_code.get(cell.value, "#N/A")
            elif style.format_key in codes:
                look.formats[at] = codes[style.format_key]
            if changes := sheet.rich_text_runlist_map.get(at):
                fonts = pairwise([(0, style.font_index), *changes, (len(cell.value), 0)])
                runs = [
                    (cell.value[start:end], bool(book.font_list[font].struck_out))
                    for (start, font), (end, _) in fonts
                ]
                look.strike(at, runs)
            elif book.font_list[style.font_index].struck_out:
                look.struck.add(at)
    return look
