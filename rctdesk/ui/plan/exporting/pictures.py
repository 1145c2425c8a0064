"""A chart as a PNG or SVG file."""

from collections.abc import Callable
from pathlib import Path

from PySide6.QtCore import QBuffer, QPoint, QRect, QRectF, QSize
from PySide6.QtGui import QPainter, QPicture
from PySide6.QtSvg import QSvgGenerator

from rctdesk.house_style import font_family
from rctdesk.ui.look.drawing import blank_image, fill, painting
from rctdesk.ui.rendering import write_png
from rctsolver import InputError
from rctsolver.files.atomic import write_bytes
from rctsolver.i18n import tr

_PNG_RATIO = 2.0
_SIMILAR_FONTS = b", Helvetica, Arial, sans-serif"


def write_picture(path: Path, size: QSize, paper: str, draw: Callable[[QPainter], None]) -> None:
    """Saves in the format that the suffix names, on a background of the colour `paper`."""
    kind = path.suffix.lower()
    if kind == ".png":
        image = blank_image(size, _PNG_RATIO, paper)
        with painting(image) as painter:
            draw(painter)
        write_png(image, path)
    elif kind == ".svg":
        # SVG 1.1 supports clipping.
        buffer, svg = QBuffer(), QSvgGenerator(QSvgGenerator.SvgVersion.Svg11)
        svg.setOutputDevice(buffer)
        svg.setSize(size)
        svg.setViewBox(QRect(QPoint(), size))
        svg.setResolution(QPicture().logicalDpiX())  # at any other, pyqtgraph's axes are scaled
        svg.setTitle(path.stem)
        svg.setDescription("RCT Desk")
        with QPainter(svg) as painter:
            fill(painter, QRectF(0, 0, size.width(), size.height()), paper)
            draw(painter)
        # Whoever opens it may not have the app's font.
        named = f'font-family="{font_family()}'.encode()
        write_bytes(path, bytes(buffer.data().data()).replace(named, named + _SIMILAR_FONTS))
    else:
        raise InputError(tr("{file}: the name must end in .png or .svg").format(file=path))
