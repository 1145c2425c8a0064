"""Where the bundle's programs start."""

import os
import sys

from rctdesk.cli import main


def restore_environment() -> None:
    """Programs that the app starts, such as a PDF viewer, must not load the bundle's libraries."""
    if sys.platform == "linux":
        os.environ.pop("LD_LIBRARY_PATH", None)
        if original := os.environ.pop("LD_LIBRARY_PATH_ORIG", None):
            os.environ["LD_LIBRARY_PATH"] = original
        for name in "QT_PLUGIN_PATH", "QML2_IMPORT_PATH":
            os.environ.pop(name, None)
        # The child that compiles the solver then has to set these up again for itself.
        os.environ["PYINSTALLER_RESET_ENVIRONMENT"] = "1"


if __name__ == "__main__":
    restore_environment()
    sys.exit(main())
