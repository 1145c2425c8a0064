"""`rctdesk render`: a plan's replay as a picture or a video."""

import argparse
import math
import re
import sys
from pathlib import Path

from rctdesk.cli.language_option import start_drawing
from rctdesk.cli.output import StatusLine
from rctdesk.replay import Replay
from rctsolver.files.atomic import require_writable
from rctsolver.files.plan_file import read_checked_plan
from rctsolver.i18n import tr
from rctsolver.model import InputError

_SIDES_PX = (640, 360), (7680, 4320)


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("plan", type=Path, metavar="PLAN")
    add = parser.add_argument
    add("--out", type=Path, required=True, metavar="FILE", help=tr("a .png or an .mp4 file"))
    add(
        "--at",
        type=_seconds,
        metavar="SECONDS",
        help=tr("the moment that a picture shows (default: halfway to the finish)"),
    )
    add(
        "--speed",
        type=_speed,
        default=60,
        metavar="N",
        help=tr("a video runs this many times faster than life (default: 60)"),
    )
    add("--size", type=_size, default=(1920, 1080), metavar="WxH", help=tr("default: 1920x1080"))
    add("--theme", choices=("light", "dark"), default="light")


def run(args: argparse.Namespace) -> int:
    kind = args.out.suffix.lower()
    if kind not in (".png", ".mp4"):
        raise InputError(tr("{file}: the name must end in .png or .mp4").format(file=args.out))
    if kind == ".mp4" and args.at is not None:
        raise InputError(tr("--at chooses the moment of a picture; a video shows the whole plan"))
    replay = Replay(read_checked_plan(args.plan))
    require_writable(args.out)

    from PySide6.QtCore import QSize

    from rctdesk.ui.look.theme import THEMES
    from rctdesk.ui.rendering import FramePainter, video_frames, write_png, write_video

    start_drawing()
    size, theme, title = QSize(*args.size), THEMES[args.theme], args.plan.name
    if kind == ".png":
        at_s = replay.plan.objectives.makespan_s / 2 if args.at is None else args.at
        write_png(FramePainter(replay, size, theme, title).image(at_s), args.out)
        return 0
    progress = tr("Rendering: {percent:.0f} %")
    with StatusLine() as status:
        write_video(
            video_frames(replay, size, theme, title),
            args.out,
            speed=args.speed,
            on_progress=lambda share: status.show(progress.format(percent=100 * share)),
        )
    return 0


def _number(text: str, low: float, high: float, complaint: str) -> float:
    try:
        value = float(text)
    except ValueError:
        value = math.nan
    if not low <= value <= high:
        raise argparse.ArgumentTypeError(complaint.format(value=text))
    return value


def _seconds(text: str) -> float:
    return _number(text, 0, sys.float_info.max, tr("{value} is not a number of seconds from 0 up"))


def _speed(text: str) -> float:
    return _number(text, 1, 100_000, tr("{value} is not a speed from 1 to 100000"))


def _size(text: str) -> tuple[int, int]:
    (narrowest, lowest), (widest, highest) = _SIDES_PX
    if match := re.fullmatch(r"([0-9]{1,5})[xX×]([0-9]{1,5})", text):
        width, height = map(int, match.groups())
        if narrowest <= width <= widest and lowest <= height <= highest:
            return width, height
    complaint = tr("{value} is not a size from 640x360 to 7680x4320")
    raise argparse.ArgumentTypeError(complaint.format(value=text))
