import csv
import io
from contextlib import suppress
from dataclasses import replace

from hypothesis import assume, example, given, settings
from hypothesis import strategies as st

from rctdesk.files.manifest import ROLE_LABELS, ManifestDraft, manifest_csv, manifest_rows
from rctdesk.files.spreadsheet_text import guarded, unguarded
from rctsolver.model import InputError
from tests.manifests import MANIFESTS, containers_of, draft_of, workbook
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
@given(st.sampled_from(sorted(MANIFESTS.iterdir())), generators)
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
