"""Build the folder that runs RCT Desk without Python, for the system that this runs on."""

import argparse
import subprocess
import sys
from pathlib import Path

from environments import ROOT, build_wheel, make_environment, megabytes, pip, program, say

BUNDLE_NAME = "RCT Desk.app" if sys.platform == "darwin" else "rctdesk"


def build(out: Path, work: Path) -> Path:
    environment = work / "environment"
    pins, stamp = (ROOT / "constraints.txt").read_bytes(), environment / "pins"
    if not stamp.exists() or stamp.read_bytes() != pins:
        say(f"Making an environment in {environment}")
        make_environment(environment)
    wheel = build_wheel(environment, work / "wheel")
    pip(environment, "install", "--force-reinstall", "--no-deps", wheel)
    pip(environment, "install", f"{wheel}[bundle]")
    stamp.write_bytes(pins)
    say("Compiling the solver and running PyInstaller")
    options = ["--noconfirm", "--clean", "--log-level=WARN", f"--distpath={out}"]
    recipe = str(ROOT / "packaging" / "rctdesk.spec")
    # From outside the checkout, so that what is bundled is what the wheel installed.
    subprocess.run(
        [program(environment, "pyinstaller"), *options, f"--workpath={work / 'freezing'}", recipe],
        check=True,
        cwd=work,
    )
    return out / BUNDLE_NAME


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--out", type=Path, default=ROOT / "dist", help="default: dist")
    parser.add_argument(
        "--work",
        type=Path,
        default=ROOT / "build" / "bundle",
        help="for the environment, which the next build reuses (default: build/bundle)",
    )
    args = parser.parse_args()
    try:
        bundle = build(args.out.resolve(), args.work.resolve())
    except (subprocess.CalledProcessError, OSError) as error:
        say(f"The build failed: {error}")
        return 1
    say(f"Built {bundle}: {megabytes(bundle):.0f} MB")
    return 0


if __name__ == "__main__":
    sys.exit(main())
