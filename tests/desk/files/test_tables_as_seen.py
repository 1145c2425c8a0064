"""What a person sees in a spreadsheet is what is read, in every format."""

import base64
import datetime
import quopri
from dataclasses import replace

import pytest

from rctdesk.files.manifest import ManifestDraft
from rctdesk.files.tables.number_formats import formatted, is_only_rounded
from rctdesk.files.tables.table import NO_RESULT, is_error
from rctsolver.model import InputError, Train
from tests.manifests import (
    MANIFESTS,
    answered,
    asked,
    draft_of,
    field_of,
    repacked,
    told,
    unplanned,
    workbook,
)

HEAD = ["id", "bay", "row", "railcar"]
A, B, C = "ZZTU1000370", "ZZTU1000745", "ZZTU1001119"
FORMATS = ["looks.xlsx", "looks.xls", "looks.ods", "looks-xml.xls"]
"""One workbook. The first three were saved by LibreOffice."""


def looks(name):
    draft = ManifestDraft.from_file(MANIFESTS / "looks" / name)
    return replace(draft, train=Train(start_time="08:00"))


@pytest.mark.parametrize("name", FORMATS)
def test_each_format_shows_the_same_table(name):
    table, old = looks(name).source.tables
    assert [row[:9] for row in table.rows[2:]] == [
        tuple(f"{line}|90 s|21500.5".split("|"))
        for line in (
            "ZZTU1000370|03-01-02|1|0053211|entladen|20 ft|10 min",
            "ZZTU1000745|04-01-02|2|0053212|entladen|20 ft|08:20:00",
            "ZZTU1001119|05-01-02|3|0053213|beladen|40 ft|",
            "ZZTU1001485|06-01-02|4|0053214|beladen|40 ft|",
            "ZZTU1001850|07-01-02|5|0053215|beladen|40 ft|2026-12-20 08:35:00",
            "ZZTU1002223|08-01-02|6|0053216|beladen|#N/A|",
        )
    ]
    assert (table.hidden_rows, table.hidden_columns, table.struck) == ({4}, {9}, {(5, 0)})
    assert table.crossed_out == {(6, 0): "ZZTU1002590"} and old.hidden


@pytest.mark.parametrize("name", FORMATS)
def test_what_is_not_seen_is_asked_about_and_counted(name):
    draft = looks(name).with_cell(7, 5, "45")
    answers = {"column:10": "ignore", "hidden-rows": "skip", "struck-rows": "skip"}
    assert asked(draft) == list(answers)
    draft = answered(draft, answers)
    assert field_of(draft, "ready_s") == [600, 1200, 2100, 0]
    assert field_of(draft, "track") == [1] * 4
    assert unplanned(draft) == {
        "ZZTU1001119": "its row is hidden or filtered out",
        "ZZTU1001485": "it is struck out",
        "ZZTU1002590": "it is struck out",
        "ZZTU1002964": "it is on a hidden sheet",
    }
    assert answered(draft, {"hidden-rows": "plan", "struck-rows": "plan"}).count.total == 6


def test_a_struck_out_container_leaves_its_wagon_in_the_train():
    def strike(book):
        book.worksheets()[0].write("A3", B, book.add_format({"font_strikeout": True}))

    rows = [
        ["id", "bay", "row", "Wagon No"],
        *([n, 1, i, 52000 + i] for i, n in enumerate((A, B, C), 1)),
    ]
    draft = replace(draft_of(workbook({"S": rows}, strike)), number_wagons=True)
    assert field_of(answered(draft, {"struck-rows": "skip"}), "railcar") == [1, 3]


def test_a_hidden_column_gives_way_to_one_that_is_seen():
    rows = [["id", "bay", "Bay No", "row", "railcar", "key"], [A, 9, 3, 1, 1, "k7"]]

    def hide(book):
        for columns in "B:B", "F:F":
            book.worksheets()[0].set_column(columns, None, None, {"hidden": True})

    (box,) = draft_of(workbook({"S": rows}, hide)).problem().containers
    assert (box.bay, box.extra) == (3, ())


def test_a_zero_that_stands_in_for_a_result_is_no_result():
    rows = [[*HEAD, "ready_s"], [A, 1, 1, 1, "=30*60"]]
    assert "never calculated" in told(draft_of(workbook({"S": rows})).reading.faults)
    saved = repacked(
        workbook({"S": rows}),
        "xl/workbook.xml",
        lambda xml: xml.replace(b'OnLoad="1"', b'OnLoad="0"'),
    )
    assert field_of(draft_of(saved), "ready_s") == [0]


def test_formulas_without_results_under_an_unknown_heading_are_not_passed_over():
    draft = draft_of(workbook({"S": [[*HEAD, "Hareket"], [A, 1, 1, 1, '=IF(1,"D","L")']]}))
    assert asked(draft) == ["column:5"]
    assert field_of(answered(draft, {"column:5": "ignore"}), "id") == [A]


def test_an_ods_formula_without_a_result():
    cell = b'<table:table-cell table:formula="of:=1+1"/></table:table-row>'
    ods = repacked(
        (MANIFESTS / "misread" / "merged-direction.ods").read_bytes(),
        "content.xml",
        lambda xml: xml.replace(
            b"</table:table-row>", b"</table:table-row><table:table-row>" + cell, 1
        ),
    )
    assert draft_of(ods).source.tables[0].rows[1][0] == NO_RESULT


def test_an_xls_whose_formatting_cannot_be_read_says_so(monkeypatch):
    monkeypatch.setattr("xlrd.open_workbook", lambda **_: 1 / 0)
    reading = ManifestDraft.from_file(MANIFESTS / "old-excel.xls").reading
    assert reading.problem and "hidden rows and error cells go unnoticed" in told(reading.warnings)


@pytest.mark.parametrize(
    ("value", "code", "text"),
    [
        (318045500028.0, "00\\ 00\\ 0000\\ 000\\-0", "31 80 4550 002-8"),
        (1000370.0, '"ZZTU"0000000', A),
        (1.5, '0.0" min"', "1.5 min"),
        (1500.0, '#,##0" s"', "1500 s"),
        (2.0, '[=1]"load";[=2]"discharge";General', "discharge"),
        (-1.0, '"load";"discharge"', "discharge"),
        (0.0, "0;-0;;@", ""),
        (3.0, "_(* #,##0_);_(* (#,##0)", "3"),
        (20.0, "General\\'", "20'"),
        ("12-03", '"A-"@', "A-12-03"),
        (7.0, ";;;", 7.0),
        (datetime.time(0, 1, 30), "mm:ss", "90 s"),
    ],
)
def test_number_formats(value, code, text):
    assert formatted(value, code) == text


def test_shown_text_that_only_rounds_is_not_preferred_to_the_value():
    assert all(is_only_rounded(text, 1500.4) for text in ("1.500", "1,500.4", "1 500", "1,5E+03"))
    assert not any(is_only_rounded(text, 1203) for text in ("12.03", "01203", "1203 s", "12 03"))


def test_errors_in_any_language():
    assert all(map(is_error, ["#NV", "#BEZUG!", "#DIV/0!", "#NOM?", "#¡VALOR!", "#Н/Д", "Err:502"]))
    assert not any(map(is_error, ["#", "#12", "#urgent", "# note!"]))


PAGE = f"""<html><head><meta charset="gb2312"><title>x</title><style>.off {{display:none}}
.x1{{text-decoration:line-through}}</style></head><body><h2>车次 X8011</h2><table><tr><td>
<table><tr><th rowspan=2>箱号<th colspan=2>堆场<th rowspan=2>车位<th rowspan=2>尺寸
<tr><th>贝位<th>排
<tr><td>{A}<br>{B}<td>3<td>1<td>1<td rowspan=2>20&nbsp;
<tr><td><b>{C}</b><td>5<td>2<td>2
<tr class=off><td>ZZTU1001485<td>6<td>2<td>3<td>40
<tr><td class=x1>ZZTU1001850<td>7<td>2<td>4<td>40</table></table>""".encode("gbk")


def archive(encoding, content):
    head = 'MIME-Version: 1.0\r\nContent-Type: multipart/related;\r\n\tboundary="n"\r\n\r\n'
    part = "--n\r\nContent-Type: text/html\r\nContent-Transfer-Encoding: {}\r\n\r\n"
    frame = part.format("7bit") + "<script>'<td>Sheet1</td>'</script><frameset></frameset>\r\n"
    return (head + frame + part.format(encoding)).encode() + content + b"\r\n--n--\r\n"


@pytest.mark.parametrize(
    "data",
    [
        PAGE,
        archive("quoted-printable", quopri.encodestring(PAGE)),
        archive("base64", base64.encodebytes(PAGE)),
    ],
    ids=["html", "quoted-printable", "base64"],
)
def test_web_pages(data):
    draft = answered(draft_of(data), {"hidden-rows": "skip", "struck-rows": "skip"})
    boxes = [(box.id, box.bay, box.railcar, box.size_ft) for box in draft.problem().containers]
    assert boxes == [(A, 3, 1, 20), (B, 3, 1, 20), (C, 5, 2, 20)]
    assert len(unplanned(draft)) == 2 and draft.train_offer.name == "X8011"


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        ("<?xml version='1.0'?><orders/>", "no table"),
        ("<Workbook><Worksheet><Row>", "damaged"),
        (
            '<Workbook><Row ss:Index="999999999"><Cell><Data>1</Data></Cell></Row></Workbook>',
            "too large",
        ),
        ("<table><tr><td>id<td>bay<td>row<td>railcar" + "<tr><td>A" * 22_000, "limit is 5000"),
    ],
    ids=range(4),
)
def test_markup_that_is_refused(content, cause):
    with pytest.raises(InputError, match=cause):
        draft_of(content).problem()
