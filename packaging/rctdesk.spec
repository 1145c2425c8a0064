# The PyInstaller recipe. build_bundle.py runs it, in an environment with RCT Desk installed.

import shutil
import subprocess
import sys
from importlib.metadata import distribution
from pathlib import Path

from PyInstaller.utils.hooks import collect_submodules, copy_metadata

HERE, WORK = Path(SPECPATH), Path(workpath)
sys.path.append(str(HERE))
from icons import write_icons
from notices import write_notices
from portable_kernels import compile_portable_kernels

from rctdesk.bundled import resource_path
from rctsolver.kernel_cache import SHIPPED_ROOT

APP = distribution("rctdesk")
# Commands and workspaces are imported by name, so all that the wheel holds goes in.
OWN_FILES = [file for file in APP.files if file.parts[0] in ("rctdesk", "rctsolver")]
modules = [
    ".".join(file.with_suffix("").parts).removesuffix(".__init__")
    for file in OWN_FILES
    if file.suffix == ".py"
]
resources = [
    (str(file.locate()), str(file.parent))
    for file in OWN_FILES
    if file.suffix not in (".py", ".pyc")
]
compile_portable_kernels(WORK / "kernels")
resources.append((str(WORK / "kernels"), f"rctsolver/{SHIPPED_ROOT.name}"))

analysis = Analysis(
    [str(HERE / "launcher.py")],
    hiddenimports=[
        *modules,
        "ortools.linear_solver.pywraplp",
        "ortools.linear_solver.linear_solver_pb2",
        "ortools.graph.python.max_flow",
        "ortools.sat.python.cp_model_helper",
        *collect_submodules("google.protobuf"),  # OR-Tools' native code imports it
        "google._upb._message",
        "PySide6.QtOpenGL",  # pyqtgraph imports it by name
    ],
    # The app shows its version, and the kernel cache is keyed on numba's and numpy's.
    datas=[*resources, *copy_metadata("rctdesk"), *copy_metadata("numba"), *copy_metadata("numpy")],
    hookspath=[str(HERE / "hooks")],
    excludes=[
        "PySide6.QtNetwork",
        "numba.np.ufunc.tbbpool",
        "pkg_resources",
        "pyqtgraph.examples",
        "pyqtgraph.opengl",
        "readline",
        "setuptools",
        "tkinter",
    ],
    # The kernel cache is keyed on the solver's sources; stdnum's licence wants it replaceable.
    module_collection_mode={"rctsolver": "pyz+py", "stdnum": "py"},
)
# pip notes there where the wheel was built.
analysis.datas = [entry for entry in analysis.datas if not entry[0].endswith("direct_url.json")]

icons = write_icons(resource_path("icons", "rctdesk.svg"), WORK)
licences = WORK / "licences"
collected = [*analysis.pure, *analysis.binaries, *analysis.datas, *analysis.scripts]
write_notices(
    licences,
    {Path(source) for _, source, _ in collected if source},
    resource_path("fonts", "LICENSE"),
)
archive = PYZ(analysis.pure)


def executable(name, *, console):
    icon = {"win32": icons["ico"], "darwin": icons["icns"]}.get(sys.platform)
    return EXE(
        archive,
        analysis.scripts,
        exclude_binaries=True,
        name=name,
        console=console,
        icon=icon and str(icon),
        upx=False,
    )


programs = [executable("rctdesk", console=sys.platform != "darwin")]
if sys.platform == "win32":  # where a program either has a console window or cannot print
    programs.append(executable("RCT Desk", console=False))
# On macOS the notices go in before the app is signed; elsewhere beside the program, in plain view.
inside = Tree(str(licences), prefix="licences") if sys.platform == "darwin" else []
folder = COLLECT(*programs, analysis.binaries, analysis.datas, inside, name="rctdesk", upx=False)
bundle = Path(DISTPATH, "rctdesk")

if sys.platform == "darwin":
    BUNDLE(
        folder,
        name="RCT Desk.app",
        icon=str(icons["icns"]),
        bundle_identifier="app.rctdesk",
        version=APP.version,
        info_plist={"NSHighResolutionCapable": True, "NSPrincipalClass": "NSApplication"},
    )
else:
    shutil.copytree(licences, bundle / "licences")

if sys.platform == "linux":
    for file in *(HERE / "linux").iterdir(), icons["png"]:
        shutil.copy(file, bundle)
    # Only these: stripping spoils libraries whose wheels were repaired with patchelf, as numpy's.
    for pattern in "libllvmlite.so", "libpython*.so*", "*/lib-dynload/*.so":
        for library in bundle.rglob(pattern):
            if not library.is_symlink():
                subprocess.run(["strip", "--strip-unneeded", library], check=True)
