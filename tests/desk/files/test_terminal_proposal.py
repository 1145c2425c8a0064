"""Telling a slip from another terminal, proposing a terminal, and following a layout."""

from dataclasses import replace

import pytest
from hypothesis import given
from hypothesis import strategies as st

from rctdesk.files.manifest import ManifestDraft
from rctdesk.files.profiles import save_profile
from rctdesk.files.terminal_fit import list_fit
from rctdesk.files.terminal_layout import following_layout
from rctdesk.files.terminal_proposal import CRANE_COUNT, GAP_M, TerminalProposal, proposed_name
from rctdesk.files.work import settings_of, terminal_of
from rctsolver import DALIAN, Container, InputError
from tests.manifests import MANIFESTS, draft_of

CLERK_LIST = MANIFESTS / "misread" / "clerk-list.xlsx"


def boxes_in(*bays):
    return [Container(f"C{number}", bay, 1, number) for number, bay in enumerate(bays, 1)]


def changed(terminal, **layout):
    settings = settings_of(terminal)
    changes = {f"layout.{name}": value for name, value in layout.items()}
    return terminal_of(settings | following_layout(settings, changes))


@pytest.mark.parametrize(
    ("bays", "needed", "another"),
    [
        ([*range(1, 30), 36], 36, False),
        ([*range(1, 30), 310], 29, False),
        ([*range(1, 30), 36, 36, 36], 36, False),
        ([*range(1, 30), 36, 38, 40], 40, True),
        ([*range(1, 30), 36, 38, 40, 310], 40, True),
        ([3, 50, 60], 60, True),
        ([3, 101, 102, 103, 104], 104, True),
        ([3, 4, 50, 60], 60, True),
        ([50], 50, False),
        ([3, 9000, 9001, 9002], 3, False),
    ],
)
def test_slips_are_told_from_another_terminal(bays, needed, another):
    fit = list_fit(boxes_in(*bays), DALIAN.layout)
    assert (fit.needed["bays"], fit.for_another_terminal) == (needed, another)
    assert fit.lacking == ({"bays": (needed, 35)} if needed > 35 else {})


def test_nothing_that_depends_on_the_layout_stays_dalians():
    draft = ManifestDraft.from_file(CLERK_LIST)
    proposal = TerminalProposal.from_draft(draft)
    for name, value in ("layout.railcars", 35), ("layout.slot_m", 20), (CRANE_COUNT, 3):
        proposal = proposal.with_value(name, value)
    terminal = proposal.terminal()
    layout = terminal.layout
    assert (layout.tracks, layout.bays, layout.rows, layout.stop_position) == (2, 40, 4, 1)
    assert (terminal.cranes.homes, terminal.trucks.home) == ((7, 21, 34), 40)
    assert terminal.loop_m > 2 * 800 and proposal.values[GAP_M] == 20
    origins = map(proposal.origin, ("layout.bays", "layout.slot_m", GAP_M, "objective.currency"))
    assert list(origins) == ["list", "typed", "layout", "assumed"]
    assert len(replace(draft, terminal=terminal).problem().containers) == 71


def test_a_stated_wagon_length_is_proposed():
    draft = ManifestDraft.from_file(MANIFESTS / "misread" / "wagenliste-laenge-wagon-metres.csv")
    assert TerminalProposal.from_draft(draft).terminal().layout.slot_m == 20


def test_a_typed_gap_keeps_its_metres():
    proposal = TerminalProposal().with_value(GAP_M, 30).with_value("layout.slot_m", 20)
    assert proposal.terminal().cranes.safety_gap_slots == 1.5
    crowded = proposal.with_value("layout.railcars", 4).with_value("layout.bays", 4)
    assert crowded.terminal().cranes.homes == (2, 4)
    with pytest.raises(InputError, match="too short for 3 cranes"):
        crowded.with_value(CRANE_COUNT, 3).terminal()


def test_the_picture_leaves_out_what_lies_outside():
    proposal = TerminalProposal(tuple(boxes_in(1, 20, 30))).with_value("layout.bays", 25)
    assert proposal.outside() == 1 and len(proposal.picture().containers) == 2


def test_enlarging_keeps_all_else():
    own = changed(DALIAN, slot_m=20.0)
    own = replace(own, cranes=replace(own.cranes, pick_s=47.0, safety_gap_slots=1.3))
    draft = draft_of("id,bay,row,railcar\nA,37,2,3\n", own)
    enlarged = TerminalProposal.from_draft(draft, enlarge=True).terminal()
    assert enlarged == replace(own, layout=replace(own.layout, bays=37))


@pytest.mark.parametrize(
    ("title", "name"),
    [
        ("Nordhafen Rail Terminal - Load list train 7", "Nordhafen Rail Terminal"),
        ("Ladeliste: Umschlagbahnhof Ost", "Umschlagbahnhof Ost"),
        ("西安中心站装车清单", "西安中心站"),
        ("Load list for Monday", "My terminal"),
        ("Terminal <b>", "My terminal"),
    ],
)
def test_the_name_comes_from_the_title_and_is_free(title, name):
    draft = draft_of(f"{title}\nid,bay,row,railcar\nA,1,1,1\n")
    assert proposed_name(draft) == name
    save_profile(name.upper(), DALIAN)
    assert proposed_name(draft) == f"{name} 2"


def test_a_measured_loop_keeps_its_detour_and_parked_cranes_stay():
    own = replace(DALIAN, trucks=replace(DALIAN.trucks, loop_m=1500.0, home=2))
    own = replace(own, cranes=replace(own.cranes, homes=(1, 3)))
    longer = changed(own, railcars=55)
    assert (longer.loop_m, longer.trucks.home, longer.cranes.homes) == (1500 + 2 * 130, 2, (1, 3))
    assert changed(longer, railcars=45) == own
    assert changed(DALIAN, tiers=3).loop_m == 949


@given(st.integers(2, 300), st.integers(2, 300), st.integers(6, 30))
def test_any_new_layout_gives_a_terminal_whose_loop_goes_round_it(railcars, bays, slot_m):
    terminal = changed(DALIAN, railcars=railcars, bays=bays, rows=6, slot_m=float(slot_m))
    layout, (first, second) = terminal.layout, terminal.cranes.homes
    assert terminal.loop_m > 2 * layout.last_slot * slot_m
    assert layout.stop_position <= railcars and terminal.trucks.home == layout.last_slot - 1
    assert first <= layout.last_slot / 2 + 1 and second > layout.last_slot / 2
