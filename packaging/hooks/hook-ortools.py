"""On Windows OR-Tools loads its DLLs from `ortools/.libs`, where PyInstaller does not look."""

from importlib.metadata import distribution

binaries = [
    (str(file.locate()), str(file.parent))
    for file in distribution("ortools").files
    if file.suffix == ".dll"
]
