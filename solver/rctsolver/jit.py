"""The decorators that compile kernels with numba."""

import hashlib
import pickle
from collections.abc import Callable
from typing import Any, TypeVar, cast

import numba
from numba.core import caching, codegen, compiler, serialize

from rctsolver.kernel_cache import kernel_cache

F = TypeVar("F", bound=Callable[..., Any])

# Kernels allocate nothing, so they can do without reference counting (_nrt), which would
# otherwise cost more than the timing itself. They meet no NaN or infinity either, which makes
# `min` and `max` single instructions.
_OPTIONS: dict[str, Any] = {
    "nogil": True,
    "_nrt": False,
    "error_model": "numpy",
    "no_cfunc_wrapper": True,
    "fastmath": {"nnan", "ninf", "nsz"},
}


class _Cache(caching.NullCache):
    """Keeps a kernel in `kernel_cache`. numba's own cache has no checksum."""

    def __init__(self, function: Callable[..., Any]) -> None:
        self._kernel = f"{function.__module__}.{function.__qualname__}"

    def _file_name(self, signature: Any) -> str:
        digest = hashlib.sha256(f"{self._kernel} {signature}".encode()).hexdigest()
        return f"{self._kernel.rpartition('.')[2]}-{digest[:16]}.nbc"

    def load_overload(self, signature: Any, context: Any) -> Any:
        cache = kernel_cache()
        stored = cache and cache.load(self._file_name(signature))
        if not stored:
            return None
        context.refresh()
        return compiler.CompileResult._rebuild(context, *pickle.loads(stored))

    def save_overload(self, signature: Any, compiled: Any) -> None:
        cache = kernel_cache()
        # Dynamic globals are addresses, which hold in this process only.
        if cache and not compiled.library.has_dynamic_globals:
            cache.save(self._file_name(signature), serialize.dumps(compiled._reduce()))


class _Library(codegen.JITCodeLibrary):
    """Runs LLVM's optimiser once. numba's other two runs prune reference counts; we have none."""

    def _optimize_functions(self, ll_module: Any) -> None:
        ll_module.data_layout = self._codegen._data_layout

    def _optimize_final_module(self) -> None:
        manager, builder = self._codegen._module_pass_manager()
        manager.run(self._final_module, builder)


class _Compiler(compiler.Compiler):
    def compile_extra(self, func: Any) -> Any:
        self.state.library = _Library(self.state.targetctx.codegen(), func.__qualname__)
        self.state.library.enable_object_caching()
        return super().compile_extra(func)


def _plain(kind: Any) -> Any:
    kind = numba.types.unliteral(kind)
    return numba.types.int64 if isinstance(kind, numba.types.Integer) else kind


def _compiled(function: F, **options: bool) -> Any:
    dispatcher = numba.njit(pipeline_class=_Compiler, **_OPTIONS, **options)(function)
    call_template = dispatcher.get_call_template
    # Left alone, numba compiles a callee again for each constant and each width of integer.
    dispatcher.get_call_template = lambda args, kws: call_template(tuple(map(_plain, args)), kws)
    return dispatcher


def kernel(function: F) -> F:
    """For a function that Python calls. It releases the GIL and is cached on disk."""
    dispatcher = _compiled(function)
    dispatcher._cache = _Cache(function)
    return cast(F, dispatcher)


def subroutine(function: F) -> F:
    """For a function that only kernels call."""
    return cast(F, _compiled(function, no_cpython_wrapper=True))


def inlined(function: F) -> F:
    """For a small or hot function that only kernels call."""
    return cast(F, _compiled(function, no_cpython_wrapper=True, forceinline=True))


def expanded(function: F) -> F:
    """For a short function that calls long ones: compiled apart, it would compile them again."""
    return cast(F, numba.njit(inline="always", **_OPTIONS)(function))
