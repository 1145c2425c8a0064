"""Install RCT Desk with pip into a clean environment, outside the checkout, and use it."""

import argparse
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

from environments import ROOT, build_wheel, make_environment, pip, program, say
from trial import TrialError, User, do_main_job, require_resources

WAYS = ("wheel", "git")


def try_install(way: str, folder: Path) -> None:
    environment = folder / "environment"
    make_environment(environment)
    wheel = build_wheel(environment, folder / "wheel") if way == "wheel" else None
    say(f"Installing {wheel.name if wheel else 'the last commit, with git'}")
    pip(environment, "install", wheel or f"git+{ROOT.as_uri()}")
    resources = next(environment.glob("[Ll]ib/**/site-packages/rctdesk/resources"))
    require_resources(resources)
    user = User(program(environment, "rctdesk"), folder / "home")
    do_main_job(user, resources)
    visit = shutil.copy(ROOT / "packaging" / "visit_window.py", user.home)
    user.run(visit, program=program(environment, "python"))


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("way", nargs="?", choices=WAYS, help="default: both, one after the other")
    chosen = parser.parse_args().way
    for way in [chosen] if chosen else WAYS:
        with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as folder:
            try:
                try_install(way, Path(folder))
            except (TrialError, subprocess.SubprocessError, OSError) as error:
                say(f"The {way} installation failed: {error}")
                return 1
        say(f"The {way} installation works.")
    return 0


if __name__ == "__main__":
    sys.exit(main())
