"""What a preview can do with a manifest before it is accepted."""

import json
from dataclasses import replace

import pytest

from rctdesk.files.manifest import ManifestDraft, MappingMemory, parse_mapping
from rctsolver.model import InputError, Layout, Terminal
from tests.cases import DATA
from tests.manifests import MANIFESTS, draft_of, places, told

ROW_IS_BAY = "Box,Row,Line,Railcar\nA,12,3,1\n"


def test_faults_are_mended_in_place():
    first = draft = ManifestDraft.from_file(MANIFESTS / "bad-rows.csv")
    cells = [(fault.row, fault.column) for fault in draft.reading.faults]
    assert cells == [(2, 1), (3, 0), (4, 2), (5, 3), (6, 3)]
    for cell, text in zip(cells, ["35", "A3", "2", "7"], strict=False):
        draft = draft.with_cell(*cell, text)
    assert len(draft.reading.faults) == 1
    draft = draft.with_row_left_out(6)
    assert [box.id for box in draft.problem().containers] == ["A1", "A2", "A3", "A4", "A5"]
    assert len(first.reading.faults) == 5


def test_wagons_are_numbered_only_when_asked():
    draft = ManifestDraft.from_file(MANIFESTS / "bad-wagon-numbers-only.csv")
    assert draft.reading.can_number_wagons and len(draft.reading.faults) == 1
    boxes = replace(draft, number_wagons=True).problem().containers
    assert [box.railcar for box in boxes] == [1, 2, 3, 4, 5, 6]


def test_numbering_counts_empty_wagons_shared_wagons_and_tracks():
    text = (
        "id,bay,row,Railcar,size,track\nA,1,1,5490014,20,1\nB,1,2,549 0014,20,\n,,,5490028,,1\n"
        "C,1,3,5490042,40,01\nD,1,4,5490063,40,2\n"
    )
    draft = replace(draft_of(text, Terminal(layout=Layout(tracks=2))), number_wagons=True)
    assert [box.railcar for box in draft.problem().containers] == [1, 1, 3, 1]


def test_pasted_cells_without_headings_are_mapped_by_number():
    draft = ManifestDraft.from_text("A\t12\t3\t1\r\nB\t13\t3\t2\r\n")
    for column, role in enumerate(["id", "row", "bay", "railcar"]):
        draft = draft.with_role(column, role)
    draft = draft.with_role(1, "bay").with_role(2, "row")
    assert places(draft.problem().containers) == [("A", 12, 3, 1), ("B", 13, 3, 2)]


def test_a_mapping_finds_headings_in_an_unknown_language():
    draft = draft_of("Lista;;;\nContenedor;Bahía;Fila;Vagón;Peso, t\nA;12;3;1;9\n")
    mapping = parse_mapping("contenedor=id,BAHIA=bay,Fila=row,4=railcar,Peso, t=ignore")
    (box,) = replace(draft, mapping=mapping).problem().containers
    assert (box.bay, box.row, box.railcar, box.extra) == (12, 3, 1, ())


def test_bad_mappings():
    with pytest.raises(InputError, match="did you mean railcar"):
        parse_mapping("Car=railkar")
    with pytest.raises(InputError, match="not a mapping"):
        parse_mapping("Row=bay,Line")
    for mapping, cause in ("Lane=row", "does not have"), ("Row=bay,Line=bay", "more than one"):
        draft = replace(draft_of(ROW_IS_BAY), mapping=parse_mapping(mapping))
        assert cause in told(draft.reading.faults)


def test_a_mapping_is_remembered_by_the_headings():
    draft_of(ROW_IS_BAY).with_role(1, "bay").with_role(2, "row").remember_mapping(MappingMemory())
    tomorrow = draft_of("Tuesday\nBOX;ROW;LINE;RAILCAR\nB;30;1;2\n")
    assert tomorrow.reading.faults
    recalled = tomorrow.with_remembered_mapping(MappingMemory())
    assert places(recalled.problem().containers) == [("B", 30, 1, 2)]
    other = draft_of("Box,Line,Row,Railcar\nA,12,3,1\n")
    assert other.with_remembered_mapping(MappingMemory()) is other


def test_mappings_saved_in_format_1_open():
    memory = MappingMemory(DATA / "formats" / "column-mappings-1.json")
    draft = draft_of(ROW_IS_BAY).with_remembered_mapping(memory)
    assert places(draft.problem().containers) == [("A", 12, 3, 1)]


def test_words_saved_in_format_2_open():
    memory = MappingMemory(DATA / "formats" / "column-mappings-2.json")
    draft = draft_of("id,bay,row,railcar,direction\nA,1,1,1,Export\n")
    assert draft.reading.problem is None
    assert draft.with_remembered_mapping(memory).problem().containers[0].direction == "load"


def test_a_damaged_store_is_empty_and_a_newer_one_is_left_alone(tmp_path):
    path = tmp_path / "store.json"
    path.write_text('{"version": 1, "format"')
    assert MappingMemory(path).recall(("Row",)) is None
    path.write_text(newer := json.dumps({"format": "rctdesk-column-mappings", "version": 3}))
    with pytest.raises(InputError, match="newer"):
        MappingMemory(path).remember(("Row",), {"1": "bay"})
    assert path.read_text() == newer
