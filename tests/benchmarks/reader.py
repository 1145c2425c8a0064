"""How long manifests take to read or to refuse, in processor time.

Run as `python -m tests.benchmarks.reader`. The xls and ods cases need LibreOffice, to make them.
"""

import shutil
import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path

from stdnum import iso6346, luhn

from rctdesk.files.manifest import ManifestDraft, identifiers
from rctdesk.files.spreadsheet_text import csv_text
from rctsolver.model import InputError, Layout, Terminal
from tests.manifests import workbook

TARGET_S = 1.0
REPEATS = 5
TERMINAL = Terminal(layout=Layout(railcars=5000, bays=4000))
HEADINGS = ["序号", "箱号", "贝位", "排", "层", "车位", "车号", "箱型", "装卸", "重量"]


def rows(count):
    yield ["装车清单"]
    yield HEADINGS
    for n in range(1, count + 1):
        box, wagon = f"RCTU{n:06}", f"3180{n:07}"
        box, wagon = box + iso6346.calc_check_digit(box), wagon + luhn.calc_check_digit(wagon)
        position = [n % 4000 + 1, n // 4000 + 1, 1]
        yield [n, box, *position, n, wagon, "45G1", "装车", 20_000 + n]
    yield ["合计", count]


def timed(path):
    identifiers._container_check_digit.cache_clear()  # each run is a first reading
    identifiers._wagon_check_digit.cache_clear()
    start = time.process_time()
    try:
        draft = ManifestDraft.from_file(path, TERMINAL)
        draft.problem()
        outcome = f"{draft.count.total} containers"
    except InputError:
        outcome = "refused"
    return time.process_time() - start, outcome


def markup(start, row, cell, end):
    lines = (row.format("".join(map(cell.format, cells))) for cells in rows(5000))
    return "\n".join([start, *lines, end]).encode()


def with_formulas(book):
    for row in range(2, 5002):
        book.worksheets()[0].write_formula(row, 0, "=ROW()-2", None, row - 1)


def converted(xlsx, suffix):
    with tempfile.TemporaryDirectory() as folder:
        Path(folder, "list.xlsx").write_bytes(xlsx)
        profile = f"-env:UserInstallation={Path(folder, 'profile').as_uri()}"
        command = ["soffice", profile, "--headless", "--convert-to", suffix, "list.xlsx"]
        subprocess.run(command, cwd=folder, check=True, capture_output=True)
        return Path(folder, f"list.{suffix}").read_bytes()


def main():
    read, refused = "5000 containers", "refused"
    far_cell = workbook({"A": rows(5)}, lambda book: book.worksheets()[0].write("XFD1048576", 1))
    xlsx = workbook({"A": rows(5000)})
    page = markup("<table>", "<tr>{}</tr>", "<td>{}</td>", "</table>")
    cell = '<Cell><Data ss:Type="String">{}</Data></Cell>'
    xml = markup("<Workbook><Worksheet>", "<Row>{}</Row>", cell, "</Worksheet></Workbook>")
    suffixes = ("xls", "ods") if shutil.which("soffice") else ()
    cases = {
        "xlsx, 5,000 rows of 10 columns": (xlsx, read),
        "xlsx, with a column of formulas": (workbook({"A": rows(5000)}, with_formulas), read),
        **{f"{suffix}, the same rows": (converted(xlsx, suffix), read) for suffix in suffixes},
        "web page, the same rows": (page, read),
        "XML Spreadsheet, the same rows": (xml, read),
        "CSV in GBK, the same rows": (csv_text(rows(5000)).encode("gbk"), read),
        "xlsx, 30,000 rows": (workbook({"A": rows(30_000)}), refused),
        "xlsx with a value in its last cell": (far_cell, refused),
        "CSV in GBK, 18 MB": (csv_text(rows(5000)).encode("gbk") * 60, refused),
        "CSV, 21 MB": (b"A,1,1,1\n" * 2_760_000, refused),
    }
    met = True
    print("| manifest | result | median s | worst s |\n| --- | --- | --- | --- |")
    with tempfile.TemporaryDirectory() as folder:
        for name, (content, expected) in cases.items():
            (path := Path(folder) / "manifest").write_bytes(content)
            times, outcomes = zip(*(timed(path) for _ in range(REPEATS)), strict=True)
            print(f"| {name} | {outcomes[0]} | {statistics.median(times):.2f} | {max(times):.2f} |")
            met &= outcomes[0] == expected and (expected == refused or max(times) < TARGET_S)
    print(f"5,000 rows in under {TARGET_S:g} s:", "met" if met else "MISSED")
    return int(not met)


if __name__ == "__main__":
    sys.exit(main())
