"""The decorators that compile kernels with numba."""

from collections.abc import Callable
from typing import Any, TypeVar, cast

import numba

try:
    from rctsolver.numba_internals import dispatcher_of
except (ImportError, AttributeError):
    PLAIN_NUMBA = True
    """The plans are the same, but kernels are slower, and are compiled at every start."""
else:
    PLAIN_NUMBA = False

F = TypeVar("F", bound=Callable[..., Any])

# Kernels meet no NaN or infinity, which makes `min` and `max` single instructions.
_OPTIONS: dict[str, Any] = {
    "nogil": True,
    "error_model": "numpy",
    "fastmath": {"nnan", "ninf", "nsz"},
}


def _compiled(function: F, *, from_python: bool = False, **options: bool) -> F:
    if PLAIN_NUMBA:
        return cast(F, numba.njit(**_OPTIONS, **options)(function))
    return cast(F, dispatcher_of(function, from_python=from_python, **_OPTIONS, **options))


def kernel(function: F) -> F:
    """For a function that Python calls. It releases the GIL and is cached on disk."""
    return _compiled(function, from_python=True)


def subroutine(function: F) -> F:
    """For a function that only kernels call."""
    return _compiled(function)


def inlined(function: F) -> F:
    """For a small or hot function that only kernels call."""
    return _compiled(function, forceinline=True)


def expanded(function: F) -> F:
    """For a short function that calls long ones: compiled apart, it would compile them again."""
    return cast(F, numba.njit(inline="always", **_OPTIONS)(function))
