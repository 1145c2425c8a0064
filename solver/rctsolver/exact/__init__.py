"""Lower bounds, and the exact method. Importing this does not import OR-Tools."""

from importlib import import_module

from rctsolver.native import load_failure


def load_solvers() -> None:
    """Load OR-Tools' native libraries. Raises `InputError`, with the remedy, if they cannot be.

    Loading holds the GIL for some tens of milliseconds. A window calls this while it starts, so
    that its first solve does not make it stutter.
    """
    try:
        import_module("ortools.linear_solver.pywraplp")
        import_module("ortools.linear_solver.linear_solver_pb2")
        import_module("ortools.graph.python.max_flow")
        import_module("ortools.sat.python.cp_model_helper")
    except (ImportError, OSError) as error:  # on Windows, OR-Tools loads its DLLs with ctypes
        raise load_failure("OR-Tools", error) from error
