import json
import os
import subprocess
import sys
from pathlib import Path

import imageio_ffmpeg
import pytest
from PySide6.QtCore import QSize
from PySide6.QtGui import QImage

from rctdesk.cli import main
from rctdesk.replay import Replay
from rctdesk.ui.rendering import FRAMES_PER_S, video_frames, write_video
from rctsolver.files.atomic import SaveError
from tests.cases import CASES
from tests.desk.replay_cases import giving_way

PLAN = CASES / "small-10.best.plan.json"


def small_frames():
    return video_frames(Replay(giving_way()), QSize(641, 360))


def test_a_picture_needs_no_screen_and_shows_the_moment_asked_for(qapp, tmp_path):
    hidden = ("DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM")
    bare = {name: value for name, value in os.environ.items() if name not in hidden}
    command = ["render", str(PLAN), "--size", "800x450", "--out"]
    subprocess.run(
        [sys.executable, "-m", "rctdesk", *command, tmp_path / "a.png", "--at", "0"],
        env=bare,
        check=True,
    )
    assert main([*command, str(tmp_path / "b.png"), "--at", "300"]) == 0
    first, second = QImage(str(tmp_path / "a.png")), QImage(str(tmp_path / "b.png"))
    assert first.size() == second.size() == QSize(800, 450)
    assert first.copy(0, 60, 800, 200) != second.copy(0, 60, 800, 200)


def test_a_video_runs_from_start_to_end(qapp, tmp_path):
    shares, path = [], tmp_path / "replay.mp4"
    assert write_video(small_frames(), path, speed=184, on_progress=shares.append)
    about, *frames = imageio_ffmpeg.read_frames(str(path))
    assert about["size"] == (640, 360) and len(frames) == 2 * FRAMES_PER_S
    assert frames[0] != frames[FRAMES_PER_S] and shares == sorted(shares) and shares[-1] == 1


def test_a_cancelled_or_failed_video_leaves_the_old_file(qapp, tmp_path, monkeypatch):
    shares, path, frames = [], tmp_path / "replay.mp4", small_frames()
    path.write_bytes(b"old")
    assert not write_video(frames, path, on_progress=shares.append, stop=lambda: len(shares) > 3)

    def writes_half(target, *args, **options):
        Path(target).write_bytes(b"\0\0\1\0mdat")
        while True:
            yield

    monkeypatch.setattr(imageio_ffmpeg, "write_frames", writes_half)
    with pytest.raises(SaveError, match="encoder"):
        write_video(frames, path, speed=1000)
    assert list(tmp_path.iterdir()) == [path] and path.read_bytes() == b"old"


def test_render_refuses_a_broken_plan_and_bad_arguments(tmp_path, capsys):
    data = json.loads(PLAN.read_text())
    data["lifts"][1]["start_s"] = 0
    (broken := tmp_path / "broken.json").write_text(json.dumps(data))
    assert main(["render", str(broken), "--out", str(tmp_path / "a.png")]) == 1
    assert "breaks a rule" in capsys.readouterr().err
    assert main(["render", str(PLAN), "--out", str(tmp_path / "a.gif")]) == 2
    assert main(["render", str(PLAN), "--out", str(tmp_path / "no" / "a.png")]) == 2
    for option, value in ("--at", "nan"), ("--size", "9x9"), ("--speed", "0"):
        with pytest.raises(SystemExit, match="2"):
            main(["render", str(PLAN), "--out", str(tmp_path / "a.png"), option, value])
    assert list(tmp_path.iterdir()) == [broken]
