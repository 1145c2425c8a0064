"""Lower bounds, and the exact method. Importing this does not import OR-Tools."""

from importlib import import_module


def load_solvers() -> None:
    """Load OR-Tools' native libraries, which holds the GIL for some tens of milliseconds.

    A window calls this while it starts, so that its first solve does not make it stutter.
    """
    import_module("ortools.linear_solver.python.model_builder_helper")
    import_module("ortools.sat.python.cp_model_helper")
