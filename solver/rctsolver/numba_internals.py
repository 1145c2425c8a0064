"""All that builds on numba's internals. Importing this fails if any of them is missing.

`python -m tests.benchmarks.compiler` measures what each part is worth.
"""

import hashlib
import pickle
from collections.abc import Callable
from operator import attrgetter
from typing import Any

import numba
from numba.core import caching, codegen, compiler, cpu, serialize

from rctsolver.kernel_cache import kernel_cache, load_kernel

_NO_REFERENCE_COUNTS = {"_nrt": False}
"""Kernels allocate nothing, and counting would cost more than their work."""


def dispatcher_of(function: Callable[..., Any], *, from_python: bool, **options: Any) -> Any:
    """In place of `numba.njit`."""
    options |= _NO_REFERENCE_COUNTS | _without_unused_wrappers(from_python)
    dispatcher = numba.njit(**options)(function)
    _compile_once_for_all_integers(dispatcher)
    if from_python:
        dispatcher._cache = _Cache(function)
    return dispatcher


def _without_unused_wrappers(from_python: bool) -> dict[str, bool]:
    return {"no_cfunc_wrapper": True, "no_cpython_wrapper": not from_python}


class _Cache(caching.NullCache):
    """Keeps a kernel in `kernel_cache`. numba's own cache has no checksum."""

    def __init__(self, function: Callable[..., Any]) -> None:
        self._module, self._name = function.__module__, function.__name__

    def _file_name(self, signature: Any) -> str:
        digest = hashlib.sha256(f"{self._module} {signature}".encode()).hexdigest()
        return f"{self._name}-{digest[:16]}.nbc"

    def load_overload(self, signature: Any, context: Any) -> Any:
        stored = load_kernel(self._file_name(signature))
        if not stored:
            return None
        context.refresh()
        return compiler.CompileResult._rebuild(context, *pickle.loads(stored))

    def save_overload(self, signature: Any, compiled: Any) -> None:
        cache = kernel_cache()
        # Dynamic globals are addresses, which hold in this process only.
        if cache and not compiled.library.has_dynamic_globals:
            cache.save(self._file_name(signature), serialize.dumps(compiled._reduce()))


def _compile_once_for_all_integers(dispatcher: Any) -> None:
    """Left alone, numba compiles a callee again for each constant and each width of integer."""
    call_template = dispatcher.get_call_template
    dispatcher.get_call_template = lambda args, kws: call_template(tuple(map(_widened, args)), kws)


def _widened(kind: Any) -> Any:
    kind = numba.types.unliteral(kind)
    return numba.types.int64 if isinstance(kind, numba.types.Integer) else kind


def _require_internals() -> None:
    """Raises AttributeError now, rather than in the middle of a compilation."""
    attrgetter("_nrt", "no_cfunc_wrapper", "no_cpython_wrapper")(cpu.CPUTargetOptions)
    attrgetter("_reduce", "_rebuild")(compiler.CompileResult)
    attrgetter("has_dynamic_globals")(codegen.JITCodeLibrary)
    attrgetter("dumps")(serialize)
    dispatcher = numba.njit(lambda: None)
    attrgetter("_cache", "get_call_template", "targetctx.refresh")(dispatcher)


_require_internals()
