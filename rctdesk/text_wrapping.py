"""Breaking text into lines, for what is painted in the window or on paper."""

from PySide6.QtGui import QFont, QTextLayout, QTextOption


def wrapped_lines(text: str, font: QFont, width: float) -> list[str]:
    """Between words where it can, and inside one that is wider than a line."""
    layout, option = QTextLayout(text, font), QTextOption()
    option.setWrapMode(QTextOption.WrapMode.WrapAtWordBoundaryOrAnywhere)
    layout.setTextOption(option)
    units, lines = text.encode("utf-16-le", "replace"), []  # Qt counts in these
    layout.beginLayout()
    while (line := layout.createLine()).isValid():
        line.setLineWidth(width)
        start, end = line.textStart(), line.textStart() + line.textLength()
        lines.append(units[2 * start : 2 * end].decode("utf-16-le", "replace").rstrip())
    layout.endLayout()
    return lines
