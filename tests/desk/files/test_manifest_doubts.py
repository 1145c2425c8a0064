"""No default stands in for what a list says, whatever its headings, language and layout.

In the lists, a bar ends a line and @1 to @6 are container numbers.
"""

import re
from dataclasses import replace

import pytest
from stdnum import iso6346

from rctdesk.files.manifest import TrainOffer, parse_mapping
from rctdesk.files.work import TrainWork
from rctsolver.model import DALIAN, Layout, Terminal, Train
from tests.manifests import answered, asked, draft_of, field_of, told, unplanned, workbook

L, D = "load", "discharge"
BOX = {n: f"ZZTU00{n}037{iso6346.calc_check_digit(f'ZZTU00{n}037')}" for n in range(1, 7)}
H = "Container No,Bay,Row,Wagon Seq"
TWO_TRACKS = Terminal(layout=Layout(tracks=2))


def listed(text, terminal=TWO_TRACKS):
    text = re.sub(r"@(\d)", lambda found: BOX[int(found[1])], text).replace("|", "\n")
    return replace(draft_of(text, terminal), train=Train(start_time="08:00"))


def ids(*numbers):
    return [BOX[number] for number in numbers]


def cut(number, pattern):
    box = BOX[number]
    return pattern.format(owner=box[:4], serial=box[4:10], short=int(box[4:10]), check=box[10])


READ = {
    "German sections": (
        "Ladeeinheit;Lagerplatz;Reihung|Gleis 1 - Entladung;;|@1;A-01-01-1;1"
        "|Gleis 2 - Beladung;;|@2;A-02-01-1;1",
        {"direction": [D, L], "track": [1, 2]},
    ),
    "Chinese sections": (
        "箱号,贝位,排,车位|一、卸车|@1,1,1,1|二、装车|@2,2,1,1|2道|@3,3,1,1",
        {"direction": [D, L, L], "track": [1, 1, 2]},
    ),
    "French sections with counts": (
        "Conteneur;Bay;Row;Wagon|Déchargement (1 conteneur)|@1;1;1;1|Chargement (1)|@2;2;1;1",
        {"direction": [D, L]},
    ),
    "Russian title": ("Выгрузка|Контейнер,Bay,Row,Railcar|@1,1,1,1", {"direction": [D]}),
    "track as label and value": (f"Train,X1|Track,2|{H}|@1,1,1,1", {"track": [2]}),
    "track under its label": (f"Zug,Gleis,Datum|50214,2,1.2.2026|{H}|@1,1,1,1", {"track": [2]}),
    "track section in two cells": (f"{H}|@1,1,1,1|Track,2|@2,2,1,1", {"track": [1, 2]}),
    "direction over tracks": (
        f"Discharge list|{H}|Track 1|@1,1,1,1|Track 2|@2,2,1,1",
        {"direction": [D, D], "track": [1, 2]},
    ),
    "size sections": (
        f"{H}|20' containers|@1,1,1,1|40' containers|@2,2,1,2",
        {"size_ft": [20, 40]},
    ),
    "blocks side by side": (
        f"Load,,,,Discharge,,,|{H},{H}|@1,1,1,1,@2,2,1,1",
        {"id": ids(1, 2), "direction": [L, D]},
    ),
    "a port of discharge": (f"Port of discharge: Genoa|{H}|@1,1,1,1", {"direction": [L]}),
    "a station of discharge": (
        f"集装箱装车清单 卸车站：成都|{H},卸车站|@1,1,1,1,成都",
        {"direction": [L]},
    ),
    "ticks": (f"{H},Load,Discharge|@1,1,1,1,x,|@2,2,1,2,,x", {"direction": [L, D]}),
    "size ticks": (f"{H},20',40'|@1,1,1,1,1,|@2,2,1,2,,1", {"size_ft": [20, 40]}),
    "TEU": (f"{H},TEU|@1,1,1,1,1|@2,2,1,2,2", {"size_ft": [20, 40], "track": [1, 1]}),
    "Polish sizes": (f"{H},Rozmiar|@1,1,1,1,20DV|@2,2,1,2,40HC", {"size_ft": [20, 40]}),
    "sizes with no heading": (f"{H},|@1,1,1,1,22G1|@2,2,1,2,L5G1", {"size_ft": [20, 45]}),
    "sizes in metres": (f'{H},Länge (m)|@1,1,1,1,"6,06"|@2,2,1,2,"12,19"', {"size_ft": [20, 40]}),
    "a size from the ISO code": (
        f"{H},Size,ISO|@1,1,1,1,,22G1|@2,2,1,2,40,",
        {"size_ft": [20, 40]},
    ),
    "weights of 20 t": (f"{H},Gross (t),Länge Wagen|@1,1,1,1,20,20", {"size_ft": [40]}),
    "tracks named in cells": (f"{H},Ort|@1,1,1,1,Gleis 1|@2,2,1,1,Gleis 2", {"track": [1, 2]}),
    "phrases": (f"{H},作业|@1,1,1,1,卸火车|@2,2,1,2,装火车", {"direction": [D, L]}),
    "own places for two": (
        "Wagon Seq,Container 1,Bay 1,Row 1,Size 1,Container 2,Bay 2,Row 2,Size 2"
        "|1,@1,1,1,20,@2,7,2,20|2,,,,,@3,9,3,40",
        {"id": ids(1, 2, 3), "bay": [1, 7, 9], "size_ft": [20, 20, 40]},
    ),
    "front and rear": (
        "车位,前箱号,前箱位,后箱号,后箱位,尺寸|1,@1,A-01-01-1,@2,A-05-02-1,20",
        {"id": ids(1, 2), "bay": [1, 5]},
    ),
    "a column each way": (
        "车位,卸车箱号,卸车箱位,装车箱号,装车箱位|1,@1,A-01-01-1,@2,A-03-01-1|2,,,@3,A-04-01-1",
        {"id": ids(1, 2, 3), "direction": [D, L, L]},
    ),
    "groups in an upper row": (
        ",Discharge,,,Load,,|Wagon Seq,Container,Bay,Row,Container,Bay,Row|1,@1,3,1,@2,8,2",
        {"direction": [D, L], "bay": [3, 8]},
    ),
    "lines in several cells": (
        'Container No,Yard Location,Wagon Seq,Size|"@1|@2","A-03-01-1|A-09-02-1",1,2x20',
        {"id": ids(1, 2), "bay": [3, 9], "size_ft": [20, 20]},
    ),
    "prefix and number": (
        f"No,Prefix,Number,Bay,Row,Wagon Seq|1,{cut(1, '{owner},{serial}-{check}')},1,1,1",
        {"id": ids(1)},
    ),
    "three parts, zeros lost": (
        f"Eigner;Nummer;PZ;Bay;Reihe;Reihung|{cut(1, '{owner};{short};{check}')};1;1;1",
        {"id": ids(1)},
    ),
    "check digit apart": (
        f"Container,CD,Bay,Row,Wagon Seq|{cut(2, '{owner}{serial},{check}')},1,1,1",
        {"id": ids(2)},
    ),
    "group and number rows": (
        "Container,,Yard,,Wagon,|No.,Type,Bay,Row,Seq,No.|@1,22G1,3,1,2,5200011",
        {"id": ids(1), "railcar": [2], "wagon": ["5200011"], "size_ft": [20]},
    ),
    "three heading rows": (
        ",Lager,,,Bereit|Ladeeinheit,Bay,Reihe,Reihung,|,,,,[Std]|@1,3,1,2,2",
        {"ready_s": [7200]},
    ),
    "a unit above": (f",,,,minutes|{H},Ready|@1,1,1,1,30", {"ready_s": [1800]}),
    "a unit in words below": (f"{H},Bereit|,,,,ab (Minuten)|@1,1,1,1,30", {"ready_s": [1800]}),
    "millimetres": (f"{H},Length (mm)|@1,1,1,1,6058|@2,2,1,2,12192", {"size_ft": [20, 40]}),
    "a size beside the id": (
        f"{H}|@1 22G1,1,1,1|@2 (45'),2,1,2",
        {"id": ids(1, 2), "size_ft": [20, 45]},
    ),
    "a gate": (f"Anlieferung Tor 2|{H}|@1,1,1,1", {"track": [1]}),
    "headings again in capitals": (
        f"{H}|@1,1,1,1|Discharge|{H.upper()}|@2,2,1,2",
        {"direction": [L, D]},
    ),
    "lettered rows": (f"{H}|@1,3,A,1|@2,4,c,2", {"row": [1, 3]}),
    "lettered positions": (
        "Container,Yard Location,Wagon Seq|@1,12-C-2,1|@2,A-07-B-1,2|@3,05D1,3",
        {"bay": [12, 7, 5], "row": [3, 2, 4], "tier": [2, 1, 1]},
    ),
    "dates and times": (
        f"{H},Ready|@1,1,1,1,12/9/2025 8:10 AM|@2,2,1,2,12/9/2025 1:00 PM",
        {"ready_s": [600, 18_000]},
    ),
    "lift times": (f"{H},Pick time|@1,1,1,1,0:01:30", {"pick_s": [90]}),
}
ASKED = {
    "in and out": (
        f"{H},E/A|@1,1,1,1,Eingang|@2,2,1,2,Ausgang",
        {"column:5": "direction", "direction:Eingang": D, "direction:Ausgang": L},
        {"direction": [D, L]},
    ),
    "Chinese in and out": (
        f"{H},进出口|@1,1,1,1,进口|@2,2,1,2,进口",
        {"column:5": "direction", "direction:进口": D},
        {"direction": [D, D]},
    ),
    "letters": (f"{H},Kz|@1,1,1,1,L|@2,2,1,2,D", {"column:5": "direction"}, {"direction": [L, D]}),
    "one letter": (
        f"{H},Kz|@1,1,1,1,D|@2,2,1,2,D",
        {"column:5": "direction"},
        {"direction": [D, D]},
    ),
    "codes": (
        f"{H},Movement|@1,1,1,1,RY|@2,2,1,2,YR",
        {"column:5": "direction", "direction:RY": D, "direction:YR": L},
        {"direction": [D, L]},
    ),
    "Spanish": (
        f"{H},Tarea|@1,1,1,1,Descarga|@2,2,1,2,Carga",
        {"column:5": "direction"},
        {"direction": [D, L]},
    ),
    "a remark": (
        f"{H},Remarks|@1,1,1,1,unload first|@2,2,1,2,",
        {"column:5": "extra"},
        {"direction": [L, L]},
    ),
    "sections in Finnish": (
        f"Lastaus|{H}|@1,1,1,1|Purku|@2,2,1,2",
        {"direction:Lastaus": L, "direction:Purku": D},
        {"direction": [L, D]},
    ),
    "import section": (
        f"{H}|EXPORT|@1,1,1,1|IMPORT|@2,2,1,2",
        {"direction:EXPORT": L, "direction:IMPORT": D},
        {"direction": [L, D]},
    ),
    "a title of both": (
        f"Be- und Entladeliste|{H}|@1,1,1,1",
        {"direction:Be-und-Entladeliste": D},
        {"direction": [D]},
    ),
    "a footnote": (
        f"{H}|@1,1,1,1|All boxes come off: discharge by noon",
        {"direction:All-boxes-come-off-discharge-by-noon": D},
        {"direction": [D]},
    ),
    "a direction under one track": (
        f"{H}|Track 1|Discharge|@1,1,1,1|Track 2|@2,2,1,1",
        {"direction:Track-2": L},
        {"direction": [D, L]},
    ),
    "tracks by name": (
        f"{H},Gleis|@1,1,1,1,Nord|@2,2,1,1,Süd",
        {"track:Nord": "2", "track:Süd": "1"},
        {"track": [2, 1]},
    ),
    "site's track numbers": (
        f"{H}|Gleis 41|@1,1,1,1|Gleis 42|@2,2,1,1",
        {"track:Gleis-41": "1", "track:Gleis-42": "2"},
        {"track": [1, 2]},
    ),
    "a track in a longer heading": (
        f"{H},Loading track|@1,1,1,1,2|@2,2,1,2,2",
        {"column:5": "track"},
        {"track": [2, 2]},
    ),
    "tracks in Finnish": (
        f"{H},Raide|@1,1,1,1,1|@2,2,1,2,2|@3,3,1,3,1|@4,4,1,4,2",
        {"column:5": "track"},
        {"track": [1, 2, 1, 2]},
    ),
    "track once per group": (
        f"Track,{H}|1,@1,1,1,1|2,@2,2,1,2|,@3,3,1,3",
        {"blank-track": "above"},
        {"track": [1, 2, 2]},
    ),
    "from and to": (
        f"{H},Von,Nach|@1,1,1,1,Bahn,Lager",
        {"column:5": "direction", "direction:Bahn": D},
        {"direction": [D]},
    ),
    "abbreviations": (
        f"{H},Category|@1,1,1,1,IMPRT|@2,2,1,2,EXPRT",
        {"column:5": "direction", "direction:IMPRT": D, "direction:EXPRT": L},
        {"direction": [D, L]},
    ),
    "yes and no": (
        f"{H},Load|@1,1,1,1,yes|@2,2,1,2,no",
        {"column:5": "direction", "direction:yes": L, "direction:no": "skip"},
        {"id": ids(1)},
    ),
    "a cancelled section": (
        f"{H}|@1,1,1,1|Cancelled|@2,2,1,2",
        {"direction:Cancelled": "skip"},
        {"id": ids(1)},
    ),
    "a sentence as a section": (
        f"{H}|@1,1,1,1|These come off the train:|@2,2,1,2",
        {"direction:These-come-off-the-train": D},
        {"direction": [L, D]},
    ),
    "a track section in Finnish": (
        f"{H}|@1,1,1,1|Raide 2|@2,2,1,2",
        {"track:Raide-2": "2"},
        {"track": [1, 2]},
    ),
    "old ISO codes": (
        f"{H},Kind|@1,1,1,1,2210|@2,2,1,2,4510",
        {"column:5": "size_ft"},
        {"size_ft": [20, 40]},
    ),
    "few ISO codes": (
        f"{H},Type|@1,1,1,1,22G1|@2,2,1,2,TANK|@3,3,1,3,TANK",
        {"column:5": "size_ft", "size:TANK": "20"},
        {"size_ft": [20, 20, 20]},
    ),
    "a unit in the title": (
        f"All times in minutes|{H},Ready|@1,1,1,1,30",
        {"time-unit": "min"},
        {"ready_s": [1800]},
    ),
    "bare sizes": (
        f"{H},Koko|@1,1,1,1,20|@2,2,1,2,40",
        {"column:5": "size_ft"},
        {"size_ft": [20, 40]},
    ),
    "sizes in words": (
        f"{H},Description|@1,1,1,1,Reefer 20ft steel box|@2,2,1,2,Dry van 40ft high cube",
        {"column:5": "size_ft"},
        {"size_ft": [20, 40]},
    ),
    "a twin": (
        f"{H},Size,Twin|@1,1,1,1,20,@2|@3,2,1,2,40,",
        {"column:6": "plan"},
        {"id": ids(1, 2, 3)},
    ),
    "numbers beside own ids": (
        "id,bay,row,railcar,Kontti|1,1,1,1,@1",
        {"column:5": "id"},
        {"id": ids(1)},
    ),
    "ten past midnight": (
        f"{H},Ready|@1,1,1,1,0:10",
        {"ready-times": "duration"},
        {"ready_s": [600]},
    ),
    "several days": (
        f"{H},Ready|@1,1,1,1,08.12.2025 09:00|@2,2,1,2,09.12.2025 09:00|@3,3,1,3,10.12.2025 08:00",
        {"start-date": "2025-12-09"},
        {"ready_s": [0, 3600, 86_400]},
    ),
    "a ready time by another name": (
        f"{H},Available from|@1,1,1,1,08:30",
        {"column:5": "ready_s"},
        {"ready_s": [1800]},
    ),
}
WARNED = {
    "Lagerblock": (f"{H},Lagerblock|@1,1,1,1,1|@2,2,1,2,2", "blocks 1, 2"),
    "codes before the bay": (
        "Container,Lohko,Bay,Row,Wagon Seq|@1,A,1,1,1|@2,B,2,1,2",
        "blocks A, B",
    ),
    "codes elsewhere": (f"{H},Lohko|@1,1,1,1,A1|@2,2,1,2,B2", "blocks A1, B2"),
    "too many trains to offer": (
        f"{H},Zug|" + "|".join(f"C{n},{n},1,{n},T{n}00" for n in range(1, 8)),
        "several trains",
    ),
    "two unknown words": (
        f"{H},Toiminto|@1,1,1,1,Lastaus|@2,2,1,2,Purku|@3,3,1,3,Purku",
        "all are read as loads",
    ),
    "a blank size": (f"{H},Size|@1,1,1,1,|@2,2,1,2,20", "read as 40 feet"),
    "block sections": (f"{H}|A区|@1,1,1,1|B区|@2,2,1,2", "blocks A, B"),
    "a blank after a discharge": (f"{H},direction|@1,1,1,1,discharge|@2,2,1,2,", "blank direction"),
}


@pytest.mark.parametrize("name", READ)
def test_what_has_one_meaning_is_read(name):
    text, fields = READ[name]
    draft = listed(text)
    assert {field: field_of(draft, field) for field in fields} == fields
    assert not unplanned(draft)


@pytest.mark.parametrize("name", ASKED)
def test_what_has_several_is_asked(name):
    text, answers, fields = ASKED[name]
    draft = listed(text)
    assert draft.reading.problem is None and next(iter(answers)) in asked(draft)
    draft = answered(draft, answers)
    assert {field: field_of(draft, field) for field in fields} == fields


@pytest.mark.parametrize("name", WARNED)
def test_what_the_plan_cannot_keep_is_told(name):
    reading = listed(WARNED[name][0]).reading
    assert reading.problem and WARNED[name][1] in told(reading.warnings)


@pytest.mark.parametrize("name", [*READ, *ASKED])
def test_the_editor_gets_what_was_read(name):
    draft = (
        listed(READ[name][0]) if name in READ else answered(listed(ASKED[name][0]), ASKED[name][1])
    )
    sheet = TrainWork.from_draft(draft).sheet
    assert sheet.read(draft.terminal, draft.train).problem == draft.problem()


@pytest.mark.parametrize(
    "columns",
    [
        "Type,Status,F/E|DRY,Loaded,F|REEFER,Empty,E|DRY,Loaded,F",
        "Weight,Seal,Priority|20,2310,1|40,4817,1|20,1200,2",
        "Port of discharge,Customer,IMO|Genoa,Export Lines,3|Basel,Import Partners,|Genoa,Acme,9",
        "Remarks,Temp,Booking|do not stack,-20,45012|,20,45013|door to the front,,45014",
        "货物品名,重量,到站|服装,20,成都|机械,24,重庆|服装,20,成都",
    ],
)
def test_ordinary_notes_ask_nothing(columns):
    head, *rows = columns.split("|")
    body = "|".join(f"@{n},{n},1,{n},{row}" for n, row in enumerate(rows, 1))
    reading = listed(f"Load list, train 41022|{H},{head}|{body}|Total,3").reading
    assert (reading.faults, reading.warnings) == ((), ())


@pytest.mark.parametrize("cell", ["#NV", "#BEZUG!", "#N/A"])
@pytest.mark.parametrize("heading", ["Move", "ISO", "Gleis", "Wagon No", "Type ISO"])
def test_an_error_in_a_text_file_is_no_default(heading, cell):
    assert "spreadsheet error" in told(listed(f"{H},{heading}|@1,1,1,1,{cell}").reading.faults)


def test_a_rare_discharge_far_down_is_seen():
    rows = (f"C{n},{n},1,{n},{'DSCH' if n == 280 else 'LOAD'}" for n in range(1, 301))
    terminal = Terminal(layout=Layout(railcars=300, bays=300))
    assert asked(listed(f"{H},Kind|" + "|".join(rows), terminal)) == ["column:5"]


def test_a_title_s_track_is_the_only_track_of_a_terminal_with_one():
    draft = listed(f"Gleis 7|{H}|@1,1,1,1", DALIAN)
    assert field_of(draft, "track") == [1] and "only track" in told(draft.reading.warnings)


def test_a_column_that_the_user_called_a_note_is_not_asked_about_but_still_counted():
    draft = listed(f"{H},Twin,Kind|@1,1,1,1,@2,DSCH")
    draft = replace(draft, mapping=parse_mapping("Twin=extra,Kind=extra"))
    assert field_of(draft, "direction") == [L] and list(unplanned(draft)) == ids(2)


def test_sheets_are_planned_together_by_their_own_headings():
    sheets = {
        "Beladung": [["Ladeeinheit", "Bay", "Reihe", "Reihung"], [BOX[1], 3, 1, 1]],
        "Entladung": [
            ["Gleis 2"],
            ["Reihung", "Größe", "Container", "Reihe", "Bay"],
            [4, 20, BOX[2], 2, 99],
        ],
        "Bestand": [["Container", "Bay", "Reihe"], [BOX[3], 9, 1]],
    }
    draft = draft_of(workbook(sheets), TWO_TRACKS).with_sheet("Beladung")
    assert field_of(draft, "id") == ids(1) and list(unplanned(draft)) == ids(2, 3)
    draft = answered(draft, {"sheet:Entladung": "plan"})
    (fault,) = draft.reading.faults
    assert "sheet Entladung, row 3" in draft.describe(fault)
    draft = draft.with_cell(fault.row, fault.column, "7")
    box = draft.problem().containers[1]
    assert (box.direction, box.track, box.railcar, box.size_ft, box.bay) == (D, 2, 4, 20, 7)
    assert list(unplanned(draft)) == ids(3)
    assert not answered(draft, {"sheet:Entladung": "skip"}).edits


@pytest.mark.parametrize(
    ("title", "offer"),
    [
        ("Zug-Nr. 50214;Ladebeginn 6.30 Uhr;Abfahrt 20.12.2026 09:05", ("50214", "06:30", "09:05")),
        ("车次：X8011 开始时间：22:00 发车时间：01:30", ("X8011", "22:00", "01:30")),
        ("Train;ETA;ETD|4L33;7:15 AM;1:40 PM", ("4L33", "07:15", "13:40")),
        ("Train;KT 41022|Départ;18h45", ("KT 41022", None, "18:45")),
        ("Train load list printed 07:12", None),
    ],
)
def test_the_train_that_a_title_offers(title, offer):
    found = listed(f"{title}|{H.replace(',', ';')}|@1;1;1;1").train_offer
    assert (found and replace(found, cells=())) == (offer and TrainOffer(*offer))
