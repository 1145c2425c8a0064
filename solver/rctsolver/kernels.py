"""Compiling the kernels ahead of need. Importing this does not import numba."""

import hashlib
import os
import sys
from contextlib import suppress
from functools import cache
from importlib.metadata import version
from pathlib import Path

import platformdirs

_DONE = "complete"


@cache
def cache_folder() -> Path:
    """Keyed on every kernel source, since numba misses edits to a callee in another file."""
    digest = hashlib.sha256(f"{sys.version} {version('numba')} {version('numpy')}".encode())
    package = Path(__file__).parent
    for source in sorted([package / "jit.py", *package.glob("*/*.py")]):
        text = source.read_bytes()  # a bundle ships the sources for this
        if b"rctsolver.jit" in text or b"np.dtype(" in text or source.name == "jit.py":
            digest.update(text)
    root = os.environ.get("RCTDESK_CACHE") or platformdirs.user_cache_path("rctdesk", False)
    return Path(root) / f"kernels-{digest.hexdigest()[:16]}"


def is_compiled() -> bool:
    """Whether `warm_up` will only have to load the kernels, which takes about a second."""
    return (cache_folder() / _DONE).exists()


@cache
def warm_up() -> None:
    """Compile or load every kernel, by solving a toy problem."""
    from rctsolver.search.warm_up import run_every_kernel

    run_every_kernel()
    with suppress(OSError):
        (cache_folder() / _DONE).touch()
