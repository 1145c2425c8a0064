"""Files that are easy to misread, each standing for a kind of fault, and their right results."""

from dataclasses import replace

import pytest

from rctdesk.files.manifest import ManifestDraft
from rctdesk.files.terminal_fit import list_fit
from rctsolver.model import DALIAN, Layout, Terminal, Train
from tests.manifests import MANIFESTS, answered, asked, field_of, told, unplanned

L, D = "load", "discharge"
A, B, C, E, F, G = (f"ZZTU100{n}" for n in ("0370", "0745", "1119", "1485", "1850", "2223"))
FOUR = {"id": [A, B, C, E], "bay": [3, 5, 9, 12], "railcar": [1, 2, 3, 4]}
READY = {"ready_s": [600, 1200, 2100]}

READ = {
    "second-container-column-sparse.csv": {"id": [A, B, C, F, G], "railcar": [1, 1, 2, 3, 3]},
    "container-1-2-with-running-number.csv": {"id": [A, B, C, E], "railcar": [1, 1, 2, 2]},
    "two-ids-in-one-cell.csv": {"id": [A, B, C, E, F], "railcar": [1, 1, 2, 2, 3]},
    "size-heading-type-iso.csv": {"size_ft": [20, 45, 20, 40]},
    "size-heading-type-iso-two-on-a-wagon.csv": {"size_ft": [20, 20]},
    "iso-group-26gp-44gp.csv": {"size_ft": [20, 40, 40]},
    "iso-code-with-space.csv": {"size_ft": [20, 40, 40, 45]},
    "two-row-header.csv": {"bay": [3, 5], "row": [1, 2], "railcar": [1, 2]},
    "two-row-header-size-in-upper-row.csv": {"size_ft": [20, 20], "ready_s": [1800, 1800]},
    "two-row-header-units.csv": {"ready_s": [1800, 1800], "pick_s": [90, 90]},
    "wagenliste-laenge-wagon-metres.csv": {"size_ft": [40, 40]},
    "leading-zeros-by-number-format.xlsx": {
        "id": ["0000121", "0000122"],
        "wagon": ["0053211", "0053212"],
    },
    "merged-direction.ods": {"direction": [D, D, D]},
    "ready-as-duration.xlsx": READY,
    "ready-as-date-and-time.xlsx": READY,
    "sections-track.csv": {"track": [1, 1, 2, 2]},
    "sections-load-discharge.csv": {"direction": [L, L, D, D]},
    "yard-code-leading-zero-lost.xlsx": {"bay": [3, 12], "row": [1, 3], "tier": [2, 1]},
    "yard-code-leading-zero-lost.csv": {"bay": [12, 1], "row": [3, 1], "tier": [1, 2]},
    "html-starting-with-div.xls": FOUR,
    "html-starting-with-style.xls": FOUR,
    "mhtml.xls": FOUR,
}
ASKED = {
    "autofilter-other-train.xlsx": ({"hidden-rows": "skip"}, {"id": [A, B]}, [C, E]),
    "hidden-row.xlsx": ({"hidden-rows": "skip"}, {"id": [A, C, E]}, [B]),
    "move-import-export.csv": (
        {"direction:Import": D, "direction:Export": L},
        {"direction": [D, L, D, L]},
        [],
    ),
    "direction-kind-dsch-and-yard.tsv": (
        {"column:1": "direction", "direction:YARD": "skip"},
        {"direction": [L, D, D]},
        [E],
    ),
    "direction-once-per-group.csv": ({"blank-direction": "above"}, {"direction": [D, D, L, L]}, []),
    "second-sheet-discharges-without-yard.xlsx": (
        {"sheet:Discharge": "plan"},
        {"direction": [L, L, D, D], "railcar": [1, 2, 1, 2]},
        [],
    ),
    "iso-group-45up-45rc.csv": ({"size:45UP": "40", "size:45RC": "40"}, {"size_ft": [40, 40]}, []),
}
WARNED = {
    "block-column.csv": "blocks A1, B2 are planned as if they were one",
    "ids-e-notation.csv": "has rounded the id 1.23457E+11",
}
REFUSED = {
    "error-cells-optional-columns.xlsx": ("spreadsheet error", [(1, 4), (2, 5), (3, 6)]),
    "error-cells-id.xlsx": ('error "#N/A"', [(2, 0), (2, 1), (2, 2)]),
    "formulas-never-calculated.xlsx": (
        "open the file in a spreadsheet and save it",
        [(row, column) for row in (1, 2, 3, 4) for column in (4, 5, 6)],
    ),
    "wagon-e11-number-wagons.csv": ("rounded wagon number", [(row, 3) for row in (1, 2, 3, 4)]),
    "yard-date-us-4digit.csv": ("made a date", [(1, 1)]),
    "yard-date-de.csv": ("made a date", [(1, 1)]),
    "yard-date-zh.csv": ("made a date", [(1, 1)]),
    "location-all-dates.xlsx": ("made a date", [(1, 1), (2, 1)]),
}


def opened(name):
    terminal = Terminal(layout=Layout(tracks=2)) if name == "sections-track.csv" else DALIAN
    return replace(
        ManifestDraft.from_file(MANIFESTS / "misread" / name, terminal),
        train=Train(start_time="08:00"),
        number_wagons=name
        in ("wagon-e11-number-wagons.csv", "leading-zeros-by-number-format.xlsx"),
    )


def test_every_file_has_its_result_here():
    names = {path.name for path in (MANIFESTS / "misread").iterdir()}
    assert names == {*READ, *ASKED, *WARNED, *REFUSED, "clerk-list.xlsx"}


@pytest.mark.parametrize("name", READ)
def test_what_has_one_meaning_is_read(name):
    draft = opened(name)
    assert {field: field_of(draft, field) for field in READ[name]} == READ[name]
    assert not draft.reading.doubts and not unplanned(draft)


@pytest.mark.parametrize("name", ASKED)
def test_what_has_several_is_asked(name):
    answers, fields, left = ASKED[name]
    draft = opened(name)
    assert draft.reading.problem is None and asked(draft)[0] == next(iter(answers))
    draft = answered(draft, answers)
    assert {field: field_of(draft, field) for field in fields} == fields
    assert list(unplanned(draft)) == left


@pytest.mark.parametrize("name", WARNED)
def test_what_is_planned_with_a_warning(name):
    reading = opened(name).reading
    assert reading.problem and WARNED[name] in told(reading.warnings)


@pytest.mark.parametrize("name", REFUSED)
def test_what_cannot_be_read_is_refused_cell_by_cell(name):
    cause, cells = REFUSED[name]
    faults = opened(name).reading.faults
    assert sorted((fault.row, fault.column) for fault in faults) == cells
    assert all(cause in fault.message for fault in faults)


def test_a_second_track_does_not_become_the_only_one():
    draft = replace(opened("sections-track.csv"), terminal=DALIAN)
    assert "track 2 is outside the terminal" in told(draft.reading.faults)


def test_a_wagon_s_length_is_kept_for_setting_up_a_terminal():
    assert opened("wagenliste-laenge-wagon-metres.csv").wagon_m == 20


def test_a_list_for_another_terminal_tells_what_it_needs_and_offers_its_train():
    draft = replace(opened("clerk-list.xlsx"), train=Train())
    assert draft.wagon_m is None
    assert list_fit(draft.reading.containers, DALIAN.layout).lacking == {
        "tracks": (2, 1),
        "bays": (40, 35),
    }
    assert (draft.count.loads, draft.count.discharges) == ({20: 22, 40: 23}, {20: 12, 40: 14})
    fitting = replace(draft, terminal=Terminal(layout=Layout(tracks=2, bays=40)))
    assert not fitting.reading.doubts and fitting.problem().train == Train()
    assert draft.train_offer.applied_to(Train()) == Train(
        name="41022", start_time="06:30", departure_s=105 * 60
    )
