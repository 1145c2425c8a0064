"""From a file's bytes to its table: encodings, separators, workbooks and limits."""

import pytest

from rctdesk.files.manifest import ManifestDraft, read_manifest
from rctsolver.model import InputError, Layout, Terminal
from tests.manifests import MANIFESTS, containers_of, draft_of, places, repacked, told, workbook

CLEAN = [
    ("RCTU1000016", 1, 1, 2),
    ("RCTU1000171", 3, 2, 4),
    ("RCTU1002030", 6, 3, 6),
    ("RCTA2000453", 13, 2, 9),
    ("RCTU1003421", 21, 4, 12),
    ("RCTU1004583", 34, 5, 41),
]
HEAD = ["id", "bay", "row", "railcar"]
GOOD = sorted(
    path.name for path in MANIFESTS.iterdir() if path.is_file() and not path.name.startswith("bad-")
)


@pytest.mark.parametrize("name", GOOD)
def test_each_example_gives_the_clean_manifest_without_a_warning(name):
    draft = ManifestDraft.from_file(MANIFESTS / name)
    assert places(draft.problem().containers) == CLEAN
    assert draft.reading.warnings == ()


def test_wagon_numbers_and_other_columns_are_kept():
    box = read_manifest(MANIFESTS / "german-excel.csv").containers[0]
    assert (box.wagon, box.extra) == ("31 80 4550 002-8", (("Gewicht (t) geprüft", "19,5"),))


def test_every_fault_is_named_at_once_with_file_and_line():
    with pytest.raises(InputError) as error:
        read_manifest(MANIFESTS / "bad-rows.csv")
    causes = ["bay 36", "id A1 is used twice", '"two" is not a number', "taken by A1", "no railcar"]
    assert len(error.value.faults) == len(causes)
    for line, (fault, cause) in enumerate(zip(error.value.faults, causes, strict=True), 3):
        assert f"bad-rows.csv, line {line}: " in fault.message and cause in fault.message


@pytest.mark.parametrize(
    ("note", "encoding"),
    [
        ("Größe", "cp1252"),
        ("Café à Liège", "cp1252"),
        ("大连港 冷藏箱", "gbk"),
        ("王鑫", "gbk"),
        ("опасный груз", "cp1251"),
        ("Małaszewicze", "cp1250"),
        ("Müller", "cp850"),
        ("コンテナ", "cp932"),
    ],
)
def test_a_code_page_that_the_headings_leave_open_is_guessed_aloud(note, encoding):
    draft = draft_of(f"id,bay,row,railcar,note\nA,1,1,1,{note}\n".encode(encoding))
    assert draft.problem().containers[0].extra == (("note", note),)
    assert [warning.remedy for warning in draft.reading.warnings] == ["encoding"]


def test_headings_settle_the_code_page():
    draft = draft_of("櫃號,貝位,排,車位\n甲,1,1,1\n".encode("big5"))
    assert (draft.problem().containers[0].id, draft.reading.warnings) == ("甲", ())


def test_the_encoding_can_be_chosen():
    draft = draft_of("id,bay,row,railcar\nTřebová,1,1,1\n".encode("cp1250"))
    chosen = draft.with_encoding("cp1250")
    assert (chosen.problem().containers[0].id, chosen.reading.warnings) == ("Třebová", ())
    with pytest.raises(InputError, match="line 2 is not text in the encoding utf-8"):
        draft.with_encoding("utf-8")
    with pytest.raises(InputError, match="no encoding klingon"):
        draft.with_encoding("klingon")


def test_one_stray_byte_does_not_spoil_utf8():
    data = "id,bay,row,railcar\n大连港,1,1,1\n".encode() + "Jörg,1,2,2\n".encode("cp1252")
    assert [box.id for box in containers_of(data)] == ["大连港", "Jörg"]


@pytest.mark.parametrize(
    "text",
    [
        "sep=;\nid;bay;row;railcar\nA;3;2;4\n",
        "Container No.   Bay  Row   Wagon Seq\n  A             3    2     4\n",
        "id bay row railcar\nA 3 2 4\n",
        "| id | bay | row | railcar |\n|---|---|---|---|\n| A | 3 | 2 | 4 |\n",
        "箱号，贝位，排，车位\nＡ，３，２，４\n",
        "Container No. \tYard Location \tWagon Seq \nA\tB-03-02\t4\n",
        'id, bay, row, railcar\n"A", "3", ="02", \'4\n\x1a',
    ],
)
def test_separators(text):
    assert places(containers_of(text)) == [("A", 3, 2, 4)]


def test_lines_are_counted_through_blank_lines_and_cells_of_several_lines():
    with pytest.raises(InputError, match="line 6: container B"):
        containers_of('\nid,bay,row,railcar,note\nA,1,1,1,"x\ny"\n\nB,99,1,2,\n')


def test_stray_quotation_marks_lose_no_rows_unseen():
    text = 'id,bay,row,railcar,note\nA,1,1,1,"fragile\nB,1,2,2,\nC,1,3,3,'
    with pytest.raises(InputError, match="line 2: a quotation mark is never closed"):
        draft_of(text)
    assert "runs on over" in told(draft_of(text + '40"').reading.warnings)


def test_a_shifted_line_is_refused():
    faults = draft_of("id,weight,bay,row,railcar\nA,19,5,1,1,2\n").reading.faults
    assert "more cells than headings" in told(faults)
    faults = draft_of("id  tier  bay  row  railcar  t\nA    1  1  2  3\n").reading.faults
    assert "a value is missing" in told(faults)


def test_two_sheets_that_could_be_the_manifest_need_a_choice():
    data = workbook(
        {"Mon": [HEAD, ["A", 1, 1, 1]], "Tue": [HEAD, ["B", 99, 1, 1]], "Blank": [HEAD]}
    )
    draft = draft_of(data)
    assert [fault.remedy for fault in draft.reading.faults] == ["sheet"]
    assert places(draft.with_sheet("mon").problem().containers) == [("A", 1, 1, 1)]
    with pytest.raises(InputError, match="sheet Tue, row 2: container B"):
        draft.with_sheet("Tue").problem()
    with pytest.raises(InputError, match='there are: "Mon", "Tue"'):
        draft.with_sheet("Wed")


def test_a_hidden_or_huge_sheet_beside_the_manifest_does_not_matter():
    sheets = {"List": [HEAD, ["A", 1, 1, 1]], "Old": [HEAD, ["B", 1, 1, 1]], "Codes": [[7]] * 7100}
    data = workbook(sheets, lambda book: book.get_worksheet_by_name("Old").hide())
    assert places(containers_of(data)) == [("A", 1, 1, 1)]


def test_merged_cells_hold_for_each_row():
    def merge(book):
        sheet = book.worksheets()[0]
        for area, value in ("A1:A2", "Container"), ("D1:D2", "Railcar"), ("E1:E2", "Size"):
            sheet.merge_range(area, value)
        sheet.merge_range("B1:C1", "Yard position")
        sheet.merge_range("D3:D4", 7)

    rows = [[], ["", "Bay", "Row"], ["A", 1, 1, "", 20], ["B", 1, 2, "", 20]]
    assert places(containers_of(workbook({"S": rows}, merge))) == [("A", 1, 1, 7), ("B", 1, 2, 7)]


def test_workbooks_that_would_exhaust_memory_are_refused():
    small = workbook({"S": [HEAD]})
    with pytest.raises(InputError, match="unpacks to more than the limit of 100 MB"):
        draft_of(repacked(small, "xl/worksheets/sheet1.xml", lambda xml: xml + b" " * 101 * 2**20))
    far = workbook({"S": [HEAD]}, lambda book: book.worksheets()[0].write("XFD1048576", 1))
    with pytest.raises(InputError, match="row 1048576, column 16384"):
        draft_of(far)
    ods = (MANIFESTS / "open-document.ods").read_bytes()
    filled = b'repeated="16384" office:value-type="float" office:value="1"'
    with pytest.raises(InputError, match="far too large"):
        draft_of(repacked(ods, "content.xml", lambda xml: xml.replace(b'repeated="16384"', filled)))


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (b"", "it is empty"),
        (b"id,bay,row,railcar\n", "lists no containers"),
        (b"%PDF-1.7", "this is a PDF"),
        (b"<html><table>", "web page"),
        (b'{"format": "rctdesk-plan"}', "perhaps a plan"),
        (bytes(range(256)) * 9, "neither text nor a workbook"),
        ((MANIFESTS / "title-rows.xlsx").read_bytes()[:3000], "damaged"),
        ((MANIFESTS / "old-excel.xls").read_bytes()[:1500], "damaged"),
        (b"id,bay,row,railcar\n" + b"x" * 200_000, "far too long"),
        (b"id,bay,row,railcar\n" + b"A,1,1,1\n" * 100_000, "limit is 5000 containers"),
        (b"id,bay,row,railcar" + b",x" * 300, "more than 256 columns"),
        (b"\n" * (20 * 2**20 + 1), "limit of 20 MB"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_what_is_no_manifest_is_refused_by_name(tmp_path, content, cause):
    (tmp_path / "list.csv").write_bytes(content)
    with pytest.raises(InputError, match=f"list.csv: .*{cause}"):
        read_manifest(tmp_path / "list.csv")


def test_a_missing_file_and_a_folder(tmp_path):
    with pytest.raises(InputError, match=r"gone\.csv: there is no such file"):
        read_manifest(tmp_path / "gone.csv")
    with pytest.raises(InputError, match="a folder"):
        read_manifest(tmp_path)


def test_the_limit_is_5000_containers():
    terminal = Terminal(layout=Layout(railcars=5000, bays=4000))
    text = "id,bay,row,railcar\n" + "".join(f"C{n},{n % 4000 + 1},1,{n}\n" for n in range(1, 5001))
    assert len(containers_of(text, terminal)) == 5000
    with pytest.raises(InputError, match="5001 containers; the limit is 5000"):
        containers_of(text + "X,1,2,1\n", terminal)
