"""The licence of everything that goes into a bundle."""

import shutil
import subprocess
import sys
import sysconfig
from collections.abc import Collection, Iterator
from importlib.metadata import Distribution, distributions
from pathlib import Path

_WRITTEN = Path(__file__).parent / "licences"
_LICENCE_WORDS = ("licen", "copying", "notice")
_COVERED_BY_NOTICES = {"rctdesk", "pyside6_essentials", "shiboken6"}
"""These ship no licence file; NOTICES.txt names their terms."""


def write_notices(folder: Path, bundled: Collection[Path], font_licence: Path) -> None:
    """`bundled` are the files that PyInstaller collects, where they are now."""
    shutil.rmtree(folder, ignore_errors=True)
    shutil.copytree(_WRITTEN, folder)
    shutil.copy(font_licence, folder / "Apache-2.0.txt")
    shutil.copy(_python_licence(), folder / "Python.txt")
    lines = [f"Python {sys.version.split()[0]}: PSF-2.0"]
    for package in sorted(_packages_of(bundled), key=lambda package: package.name.lower()):
        lines.append(f"{package.name} {package.version}: {_licence_name(package)}")
        _copy_licences(package, folder / "packages" / package.name)
    for name in _debian_packages_of(bundled):
        lines.append(f"{name}: see system/{name}.txt")
        (folder / "system").mkdir(exist_ok=True)
        shutil.copy(f"/usr/share/doc/{name}/copyright", folder / "system" / f"{name}.txt")
    if (folder / "system").exists():  # which those files refer to
        shutil.copytree("/usr/share/common-licenses", folder / "system" / "common-licenses")
    with (folder / "NOTICES.txt").open("a", encoding="utf-8") as notices:
        notices.writelines(f"{line}\n" for line in lines)


def _python_licence() -> Path:
    places = Path(sysconfig.get_path("stdlib"), "LICENSE.txt"), Path(sys.base_prefix, "LICENSE.txt")
    return next((place for place in places if place.exists()), places[0])


def _packages_of(bundled: Collection[Path]) -> Iterator[Distribution]:
    for package in distributions():
        files = (Path(str(file.locate())) for file in package.files or ())
        if package.name.lower() != "rctdesk" and any(file in bundled for file in files):
            yield package


def _licence_name(package: Distribution) -> str:
    stated = package.metadata.get_all("License-Expression") or package.metadata.get_all("License")
    if stated and len(stated[0]) < 120:
        return stated[0]
    return f"see packages/{package.name}"


def _copy_licences(package: Distribution, folder: Path) -> None:
    files = [
        file
        for file in package.files or ()
        if file.parts[0].endswith(".dist-info")
        and any(word in "/".join(file.parts[1:]).lower() for word in _LICENCE_WORDS)
    ]
    if not files and package.name.lower() not in _COVERED_BY_NOTICES:
        raise OSError(f"{package.name} has no licence file: add its terms to NOTICES.txt")
    for file in files:
        target = folder.joinpath(*(part for part in file.parts[1:] if part != "licenses"))
        target.parent.mkdir(parents=True, exist_ok=True)
        shutil.copy(str(file.locate()), target)


def _debian_packages_of(bundled: Collection[Path]) -> list[str]:
    """The system's own libraries. Elsewhere than on Debian and its kin they go unlisted."""
    libraries = [
        f"*/{path.name}"
        for path in bundled
        if ".so" in path.suffixes and str(path).startswith(("/lib", "/usr/lib"))
    ]
    if not libraries or not shutil.which("dpkg-query"):
        return []
    found = subprocess.run(["dpkg-query", "--search", *libraries], capture_output=True, text=True)
    names = {line.partition(":")[0] for line in found.stdout.splitlines()}
    return sorted(name for name in names if Path("/usr/share/doc", name, "copyright").exists())
