"""A class's name leads to one place in the source."""

import ast
from collections import defaultdict
from pathlib import Path

ROOT = Path(__file__).parent.parent


def test_no_two_classes_share_a_name():
    files_by_name = defaultdict(list)
    for path in [*(ROOT / "rctdesk").rglob("*.py"), *(ROOT / "solver").rglob("*.py")]:
        for node in ast.walk(ast.parse(path.read_bytes())):
            if isinstance(node, ast.ClassDef):
                files_by_name[node.name.lstrip("_")].append(str(path.relative_to(ROOT)))
    assert {"Plan", "MainWindow"} <= set(files_by_name)
    assert {name: files for name, files in files_by_name.items() if len(files) > 1} == {}
