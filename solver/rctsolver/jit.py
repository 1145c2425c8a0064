"""The decorators that compile kernels with numba."""

import inspect
from collections.abc import Callable
from contextlib import suppress
from typing import Any, TypeVar, cast

import numba
from numba.core import caching, codegen, compiler

from rctsolver.kernels import cache_folder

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


class _Locator(caching._CacheLocator):
    """One per-user folder, whatever the working directory and wherever the app is installed."""

    def __init__(self, py_file: str) -> None:
        self._py_file = py_file

    def get_cache_path(self) -> str:
        return str(cache_folder())

    def get_source_stamp(self) -> str:
        return cache_folder().name

    def get_disambiguator(self) -> str:
        return "kernel"

    @classmethod
    def from_function(cls, py_func: Any, py_file: str) -> "_Locator":
        return cls(inspect.getfile(py_func))


class _CacheImpl(caching.CompileResultCacheImpl):
    _locator_classes = (_Locator,)


class _Cache(caching.FunctionCache):
    """A cache that is damaged or cannot be written costs a compilation, never a plan."""

    _impl_class = _CacheImpl

    def load_overload(self, sig: Any, target_context: Any) -> Any:
        try:
            return super().load_overload(sig, target_context)
        except Exception:  # unpickling a damaged file can raise anything
            with suppress(OSError):
                self.flush()
            return None

    def save_overload(self, sig: Any, data: Any) -> None:
        with suppress(OSError):
            super().save_overload(sig, data)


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
