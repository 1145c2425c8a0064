"""What all of the app's own files share: the header, and how a bad one is refused."""

import json

import msgspec
import pytest
from hypothesis import given
from hypothesis import strategies as st

from rctdesk.files.versioned import DamagedFileError, FileFormat
from rctsolver.model.versions import NewerVersionError

NOTES = FileFormat(name="notes", version=2)


class Notes(msgspec.Struct):
    by_number: dict[int, str]
    weight: float = 1.0


@given(st.dictionaries(st.integers(0, 99), st.text()), st.floats(-1e30, 1e30))
def test_what_is_written_is_read_back(tmp_path_factory, by_number, weight):
    path = tmp_path_factory.getbasetemp() / "notes.json"
    NOTES.write(path, Notes(by_number, weight))
    assert NOTES.read(path, Notes) == Notes(by_number, weight) and NOTES.is_format_of(path)
    assert list(json.loads(path.read_bytes()).items())[:2] == [("format", "notes"), ("version", 2)]


def test_an_older_version_is_read_and_a_newer_one_is_told_from_damage(tmp_path):
    path = tmp_path / "notes.json"
    FileFormat(name="notes", version=1).write(path, Notes({}))
    assert NOTES.read(path, Notes) == Notes({})
    FileFormat(name="notes", version=3).write(path, {"by_number": "another shape"})
    with pytest.raises(NewerVersionError, match="version 3"):
        NOTES.read(path, Notes)


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (b'{"format": "notes", "vers', "line 1"),
        (b"[]", "object"),
        (b"[" * 100_000, "recursion"),
        (b'{"format": "other", "version": 9}', 'not "notes"'),
        (b'{"format": "notes", "version": true}', "no format version"),
        (b'{"format": "notes", "version": 2}', "by_number"),
        (b'{"format": "notes", "version": 2, "by_number": {}, "weight": NaN}', "NaN"),
        (b'{"format": "notes", "version": 2, "by_number": {}, "weight": 1e999}', "1e999"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_damage_is_refused_with_its_cause(tmp_path, content, cause):
    (path := tmp_path / "notes.json").write_bytes(content)
    with pytest.raises(DamagedFileError, match=cause):
        NOTES.read(path, Notes)
