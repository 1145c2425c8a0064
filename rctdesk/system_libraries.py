"""The Linux libraries that Qt needs and pip does not install, and the commands that do.

run.py imports this before anything is installed, perhaps with an old Python: it may use only the
standard library.
"""

from __future__ import annotations

import os
import re
import shlex
import shutil
import subprocess
import sys
from pathlib import Path

# Debian names most packages after their library: libxcb-icccm.so.4 is in libxcb-icccm4.
_DEBIAN_EXCEPTIONS = {
    "libgthread-2.0.so.0": "libglib2.0-0",
    "libglib-2.0.so.0": "libglib2.0-0",
    "libgcc_s.so.1": "libgcc-s1",
    "libz.so.1": "zlib1g",
}
_ARCH_PACKAGES = (
    "dbus fontconfig glib2 libglvnd libxkbcommon-x11 wayland xcb-util-cursor xcb-util-image "
    "xcb-util-keysyms xcb-util-renderutil xcb-util-wm"
)


def missing_libraries(pyside: Path, platforms: list[str]) -> list[str]:
    """`pyside` is PySide6's folder, and `platforms` are Qt's names for screens, such as xcb."""
    parts = ["lib/libQt6Widgets.so.6", *(f"plugins/platforms/libq{name}.so" for name in platforms)]
    files = [pyside / "Qt" / part for part in parts if (pyside / "Qt" / part).exists()]
    ldd = shutil.which("ldd") or shutil.which("ldd", path=os.defpath)
    if not files or not ldd:
        return []
    environment = {**os.environ, "LC_ALL": "C"}
    if getattr(sys, "frozen", False):  # a bundle brings most of them along
        environment["LD_LIBRARY_PATH"] = str(pyside.parent)
    report = subprocess.run([ldd, *files], capture_output=True, text=True, env=environment)
    return sorted(set(re.findall(r"(\S+) => not found", report.stdout)))


def library_commands(libraries: list[str]) -> list[list[str]]:
    """Empty if the system's package manager is not one that we know."""
    provides = [f"{library}()(64bit)" for library in libraries]
    if shutil.which("apt-get"):
        return apt_commands(sorted(set(map(_debian_package, libraries))))
    if shutil.which("dnf"):
        return [["dnf", "install", "-y", *provides]]
    if shutil.which("zypper"):
        return [["zypper", "--non-interactive", "install", *provides]]
    if shutil.which("pacman"):
        return [["pacman", "-S", "--needed", "--noconfirm", *_ARCH_PACKAGES.split()]]
    return []


def apt_commands(packages: list[str]) -> list[list[str]]:
    install = ["apt-get", "install", "-y", "--no-install-recommends", *packages]
    return [["apt-get", "update"], install]


def _debian_package(library: str) -> str:
    name, _, version = library.lower().partition(".so.")
    return _DEBIAN_EXCEPTIONS.get(library, name + "-" * name[-1].isdigit() + version)


def is_root() -> bool:
    return sys.platform != "win32" and os.geteuid() == 0


def line_to_type(commands: list[list[str]]) -> str:
    sudo = [] if is_root() else ["sudo"]
    return " && ".join(shlex.join([*sudo, *command]) for command in commands)
