"""All that the kernels' machine code depends on, as one short name."""

import ast
import hashlib
import os
import sys
from collections.abc import Iterable, Iterator
from contextlib import suppress
from importlib.metadata import version
from pathlib import Path

_PACKAGE = Path(__file__).parent


def kernel_key(package: Path = _PACKAGE) -> str:
    """For this processor. The same wherever the package is installed."""
    return _digest([portable_key(package), sys.version, _processor(), numba_settings()])


def portable_key(package: Path = _PACKAGE) -> str:
    """For kernels that any processor of this family can run. A bundle ships the sources for it."""
    from llvmlite import binding as llvm

    # Not the whole triple, which on macOS names the system's release.
    system = [llvm.get_process_triple().partition("-")[0], sys.platform]
    versions = [sys.hexversion, llvm.llvm_version_info, *map(version, ("numba", "numpy"))]
    sources = [
        (source.relative_to(package).as_posix(), hashlib.sha256(source.read_bytes()).digest())
        for source in sorted(kernel_sources(package))
    ]
    return _digest([system, versions, sources])


def numba_settings() -> list[tuple[str, str]]:
    """They choose bounds checks and optimisation, and may name another processor."""
    return sorted(item for item in os.environ.items() if item[0].startswith("NUMBA_"))


def _processor() -> list[str]:
    from llvmlite import binding as llvm

    facts = [llvm.get_process_triple(), llvm.get_host_cpu_name()]
    with suppress(RuntimeError):  # it cannot tell on every system
        facts.append(llvm.get_host_cpu_features().flatten())
    return facts


def _digest(facts: list[object]) -> str:
    return hashlib.sha256(ascii(facts).encode()).hexdigest()[:16]


def kernel_sources(package: Path = _PACKAGE) -> set[Path]:
    """The modules that import `jit` at their top, and all that those import, however indirectly.

    A kernel's machine code holds the functions and constants that it takes from other modules.
    """
    found = set()
    for source in package.rglob("*.py"):
        text = source.read_bytes()
        if b"jit" in text:  # spares parsing the rest
            imported = _imported_files(ast.parse(text).body, source, package)
            if any(file.stem == "jit" for file in imported):
                found.add(source)
    unread = list(found)
    while unread:
        source = unread.pop()
        nodes = ast.walk(ast.parse(source.read_bytes()))
        new = set(_imported_files(nodes, source, package)) - found
        found |= new
        unread += new
    return found


def _imported_files(nodes: Iterable[ast.AST], source: Path, package: Path) -> Iterator[Path]:
    """The package's own files that these statements of `source` import."""
    for node in nodes:
        if isinstance(node, ast.Import):
            files = [_file_of(package.parent, alias.name) for alias in node.names]
        elif isinstance(node, ast.ImportFrom):
            start = source.parents[node.level - 1] if node.level else package.parent
            module = node.module or ""
            # Each name is either a module of that package, or a thing in that module.
            files = [
                _file_of(start, f"{module}.{alias.name}") or _file_of(start, module)
                for alias in node.names
            ]
        else:
            continue
        yield from (file for file in files if file and file.is_relative_to(package))


def _file_of(start: Path, module: str) -> Path | None:
    path = start.joinpath(*module.split("."))
    return next((f for f in (path / "__init__.py", path.with_suffix(".py")) if f.is_file()), None)
