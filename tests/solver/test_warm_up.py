"""The warm-up leaves nothing to compile: a bundle ships what it compiled, and no search waits."""

import json
import re
import subprocess
import sys
from pathlib import Path

import rctsolver

PACKAGE = Path(rctsolver.__file__).parent
COUNT_COMPILED = """
import importlib, json, sys
from rctsolver.kernels import warm_up
warm_up()
kernels = json.loads(sys.argv[1])
print(json.dumps({
    name: len(getattr(importlib.import_module(module), name).signatures) for module, name in kernels
}))
"""


def test_it_calls_every_kernel():
    kernels = [
        (".".join(source.relative_to(PACKAGE.parent).with_suffix("").parts), name)
        for source in PACKAGE.rglob("*.py")
        for name in re.findall(r"^@kernel\ndef (\w+)", source.read_text("utf-8"), re.MULTILINE)
    ]
    # In a process of its own, since other tests call kernels too.
    command = [sys.executable, "-c", COUNT_COMPILED, json.dumps(kernels)]
    compiled = json.loads(subprocess.run(command, capture_output=True, check=True).stdout)
    assert "anneal" in compiled
    assert [name for name, count in compiled.items() if not count] == []
