"""The solver's kernels, compiled so that every processor that can start the bundle runs them."""

import os
import platform
import shutil
import subprocess
import sys
import tempfile
from collections.abc import Sequence
from pathlib import Path

from numpy._core._multiarray_umath import __cpu_baseline__ as numpy_baseline

from rctsolver.kernel_cache import KernelCache
from rctsolver.kernel_key import numba_settings, portable_key

# What numpy refuses to start without; LLVM's name for that processor; and one of its features,
# since numba adds all those of the building machine if it is given none.
_X86_64 = "X86_V2", "x86-64-v2", "+sse2"
_ARM64 = "ASIMD", "generic", "+neon"
_BASELINES = {"x86_64": _X86_64, "amd64": _X86_64, "aarch64": _ARM64, "arm64": _ARM64}
_PREPARE = (sys.executable, "-P", "-m", "rctdesk", "prepare")


def baseline_settings() -> dict[str, str]:
    """Kernels import numpy, so they may use whatever it insists on, and nothing more."""
    machine = platform.machine().lower()
    if machine not in _BASELINES:
        raise OSError(f"no baseline processor is known for {machine}")
    needed, processor, feature = _BASELINES[machine]
    if needed not in numpy_baseline:
        raise OSError(f"this numpy starts on processors that cannot run code for {processor}")
    return {
        "NUMBA_CPU_NAME": processor,
        "NUMBA_CPU_FEATURES": feature,
        "NUMBA_DISABLE_INTEL_SVML": "1",  # a library that only the building machine might have
    }


def compile_portable_kernels(root: Path, prepare: Sequence[str] = _PREPARE) -> None:
    """Fills `root` with what the app looks for in `SHIPPED_ROOT`."""
    shutil.rmtree(root, ignore_errors=True)
    variables = dict(os.environ.items() - numba_settings()) | baseline_settings()
    with tempfile.TemporaryDirectory() as cache:
        subprocess.run(prepare, env=variables | {"RCTDESK_CACHE": cache}, check=True)
        folders = [folder for folder in Path(cache).iterdir() if KernelCache(folder).is_complete()]
        if not folders:
            raise OSError("the kernels were compiled, but could not all be saved")
        shutil.copytree(folders[0], root / portable_key())
