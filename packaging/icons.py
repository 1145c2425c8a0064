"""The app's icon in each system's format, drawn from the one SVG."""

from pathlib import Path

from PySide6.QtCore import QCoreApplication, QSize
from PySide6.QtGui import QImageReader

_SIDES = {"png": 256, "ico": 256, "icns": 512}


def write_icons(drawing: Path, folder: Path) -> dict[str, Path]:
    """By file ending."""
    _finds_plugins = QCoreApplication.instance() or QCoreApplication([])
    icons = {ending: folder / f"rctdesk.{ending}" for ending in _SIDES}
    for ending, side in _SIDES.items():
        reader = QImageReader(str(drawing))
        reader.setScaledSize(QSize(side, side))
        if not reader.read().save(str(icons[ending])):
            raise OSError(f"Qt cannot draw {drawing} as {icons[ending]}")
    return icons
