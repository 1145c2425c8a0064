"""Drawing a detailed shape once, and copying it from frame to frame."""

import math
from collections.abc import Callable, Hashable

from PySide6.QtCore import QPointF, QRectF, QSize
from PySide6.QtGui import QImage, QPainter

from rctdesk.ui.look.drawing import blank_image, painting

_PHASES = 3
"""Copies a shape has across one pixel, so that slow travel stays smooth."""


class SpriteCache:
    """For one geometry and theme."""

    def __init__(self, ratio: float) -> None:
        self._ratio = ratio
        self._images: dict[Hashable, QImage] = {}

    def draw(
        self, painter: QPainter, key: Hashable, bounds: QRectF, shape: Callable[[QPainter], object]
    ) -> None:
        """`shape` paints within `bounds`, and alike wherever they are for one `key`."""
        left, phase = divmod(round(bounds.x() * _PHASES), _PHASES)
        image = self._images.get((key, phase))
        if image is None:
            size = QSize(math.ceil(bounds.width()) + 1, math.ceil(bounds.height()) + 1)
            image = self._images[key, phase] = blank_image(size, self._ratio)
            with painting(image) as image_painter:
                image_painter.translate(phase / _PHASES - bounds.x(), -round(bounds.y()))
                shape(image_painter)
        painter.drawImage(QPointF(left, round(bounds.y())), image)
