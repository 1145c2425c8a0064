import csv
import io
import re
from contextlib import suppress
from dataclasses import replace

from hypothesis import assume, example, given, settings
from hypothesis import strategies as st
from stdnum import iso6346

from rctdesk.files.manifest import ROLE_LABELS, ManifestDraft, manifest_csv, manifest_rows
from rctdesk.files.spreadsheet_text import guarded, unguarded
from rctsolver.model import InputError
from tests.manifests import MANIFESTS, containers_of, draft_of, unplanned, workbook
from tests.strategies import generators, problems

AWKWARD = [
    *("", "1", "2", "3.0", "007", "-", "=1+1", "'=x", "'7", '="1"', "a,b", 'say "x"', "x\ny"),
    *("Total", "empty", "大连", "RCTU 100001-6", "31 80 4550 002-8", "A-12-03-2", "45G1", "nan"),
    *("discharge", "load", "08:30", "1e9", "-1", "²", "٣", "#", "Bay", "9" * 30),
]
HEADINGS = [
    *ROLE_LABELS,
    "",
    "No.",
    "Wagon",
    "Position",
    "Type",
    "Note",
    "extra:bay",
    "序号",
    "=A1",
]
cells = st.sampled_from(AWKWARD) | st.text(max_size=6)
headings = st.sampled_from(HEADINGS) | st.text(max_size=6)


def as_text(rows, separator=",", line_end="\n", quoting=csv.QUOTE_MINIMAL):
    out = io.StringIO()
    csv.writer(out, delimiter=separator, lineterminator=line_end, quoting=quoting).writerows(rows)
    return out.getvalue()


@settings(max_examples=40)
@given(problems())
def test_a_printed_manifest_reads_back(problem):
    assert containers_of(manifest_csv(problem.containers), problem.terminal) == problem.containers


@settings(max_examples=100)
@given(
    problems(most=6),
    generators,
    st.sampled_from(["utf-8", "utf-8-sig", "utf-16", "utf-16-be", "utf-32", "gbk", "xlsx"]),
    st.sampled_from(",;\t|"),
    st.sampled_from(["\n", "\r\n", "\r", "\r\r\n"]),
)
def test_the_way_a_manifest_is_saved_does_not_matter(problem, rng, encoding, separator, line_end):
    boxes = tuple(replace(box, ready_s=round(box.ready_s, 2)) for box in problem.containers)
    head, *body = manifest_rows(boxes)
    chinese = {"id": "箱号", "bay": "贝位", "row": "排", "railcar": "车位", "tier": "层"}
    head = [rng.choice([name, name.upper(), chinese.get(name, name)]) for name in head]
    wide = str.maketrans("0123456789", "０１２３４５６７８９")
    body = [[rng.choice([c, f" {c} ", c.translate(wide)]) for c in row] for row in body]
    order = rng.sample(range(len(head)), len(head))
    rows = [[row[column] for column in order] for row in (head, *body)]
    rows.insert(rng.randint(1, len(rows)), [""] * len(head))
    rows = [["Train 50214, Monday"], []][: rng.randint(0, 2)] + rows + [["合计", len(body)]]
    if encoding == "xlsx":
        data = workbook({"Cover": [["See the next sheet"]], "List": rows})
    else:
        quoting = rng.choice([csv.QUOTE_MINIMAL, csv.QUOTE_ALL])
        data = as_text(rows, separator, line_end, quoting).encode(encoding)
    assert containers_of(data, problem.terminal) == boxes


@settings(max_examples=100)
@given(
    st.lists(headings, max_size=3), st.lists(st.lists(cells, min_size=4), min_size=1, max_size=3)
)
def test_whatever_was_read_is_printed_so_that_it_reads_back(more, rows):
    body = [[row[0], n, 1, n, *row[1 : 1 + len(more)]] for n, row in enumerate(rows, 1)]
    text = as_text([["id", "bay", "row", "railcar", *more], *body], quoting=csv.QUOTE_ALL)
    problem = ManifestDraft.from_text(text).reading.problem
    assume(problem)
    assert containers_of(manifest_csv(problem.containers)) == problem.containers


@settings(max_examples=100)
@given(
    st.lists(headings, max_size=7), st.lists(st.lists(cells, max_size=8), max_size=5), st.booleans()
)
def test_any_table_gives_a_problem_or_faults_that_point_into_it(head, rows, number_wagons):
    try:
        draft = replace(draft_of(as_text([head, *rows])), number_wagons=number_wagons)
    except InputError as error:
        assert str(error)
        return
    reading = draft.reading
    assert (reading.problem is None) == bool(reading.faults)
    for finding in *reading.faults, *reading.warnings:
        assert finding.row is None or 0 <= finding.row < len(reading.table.rows)
        assert finding.column is None or 0 <= finding.column < reading.table.width
        assert "\n" not in draft.describe(finding)


@settings(max_examples=100)
@given(st.sampled_from(sorted(MANIFESTS.rglob("*.*"))), generators)
def test_a_damaged_file_is_read_or_refused(path, rng):
    data = bytearray(path.read_bytes())
    for _ in range(rng.randint(1, 4)):
        at = rng.randrange(len(data))
        data[at : at + rng.randint(0, 3)] = rng.randbytes(rng.randint(0, 3))
    with suppress(InputError):
        assert containers_of(bytes(data))


@given(st.text("'=+-@\" \t1a", max_size=5))
@example('="1"')
def test_guarded_text_is_no_formula_and_comes_back(text):
    safe = guarded(text)
    assert unguarded(safe) == text
    assert not safe.lstrip().startswith(tuple("=+-@")) or safe == "-" or safe[1:].isdigit()


SPELLINGS = ["{0}{1}{2}", "{0} {1}-{2}", "{0} {1} {2}"]
HIDING_PLACES = [
    *("same cell", "other column", "remark", "title", "footnote", "total", "own row"),
    *("two columns", "other sheet", "hidden sheet", "hidden row", "struck row", "hidden column"),
]


@settings(max_examples=150)
@given(st.lists(st.sampled_from(HIDING_PLACES), min_size=1, max_size=5), generators)
def test_no_container_number_is_lost_unsaid(hiding_places, rng):
    numbers = []

    def parts():
        owner, serial = rng.choice(["ZZTU", "RCTU"]), f"{100_000 + 37 * len(numbers)}"
        numbers.append(owner + serial + iso6346.calc_check_digit(owner + serial))
        return owner, serial, numbers[-1][-1]

    def number():
        return rng.choice([str, str.lower])(rng.choice(SPELLINGS).format(*parts()))

    def row(n):
        return [number(), n, 1, n, 20, "", "", ""]

    second = rng.choice(["Container 2", "箱号2", "Twin", "Anm.", ""])
    head = [
        rng.choice(["Container", "箱号", "Thing"]),
        "Bay",
        "Row",
        "Railcar",
        "Size",
        second,
        "",
        "x",
    ]
    body, above, below, sheets = [row(n) for n in range(1, rng.randint(2, 5))], [], [], {}
    marked = {"hidden row": [], "struck row": []}
    for place in hiding_places:
        cells = rng.choice(body)
        if place == "same cell":
            cells[0] += rng.choice(["/", "\n", " + ", " ", " replaces "]) + number()
        elif place in ("other column", "hidden column", "remark"):
            column = {"other column": 5, "hidden column": 7}.get(place, 6)
            cells[column] += f" see {number()}." if place == "remark" else f" {number()}"
        elif place in ("title", "footnote", "total"):
            label = "Total" if place == "total" else rng.choice(["", "Rolled over:"])
            (above if place == "title" else below).append([label, number()])
        elif place == "two columns":
            owner, serial, check = parts()
            cells += [owner, serial + check]
        elif "sheet" in place:
            listing = [["Container", "Railcar"], [number(), 9]] if rng.random() < 0.5 else [parts()]
            sheets[f"{place} {len(sheets)}"] = listing
        else:
            marked.get(place, []).append(len(body))
            body.append(row(len(body) + 1))

    def finish(book):
        sheet, first = book.get_worksheet_by_name("List"), len(above) + 1
        sheet.set_column(7, 7, None, None, {"hidden": True})
        for n in marked["hidden row"]:
            sheet.set_row(first + n, None, None, {"hidden": True})
        for n in marked["struck row"]:
            sheet.write_row(first + n, 0, body[n], book.add_format({"font_strikeout": True}))
        for other in book.worksheets():
            if other.name.startswith("hidden"):
                other.hide()

    draft = draft_of(workbook({"List": [*above, head, *body, *below], **sheets}, finish))
    for _ in range(4):  # before any answer, and after each
        told = [box.id for box in draft.reading.containers] + list(unplanned(draft))
        said = re.sub(r"[ -]", "", "|".join(told).upper())
        assert [number for number in numbers if number not in said] == []
        if problem := draft.reading.problem:
            assert all(len(re.findall("TU", box.id.upper())) == 1 for box in problem.containers)
            assert draft.count.total + len(draft.count.unplanned) == len(numbers)
        if not (doubts := draft.reading.open_doubts):
            break
        draft = draft.with_answer(doubts[0], rng.choice(doubts[0].answers))
