"""Opens every sample and workspace of an installed RCT Desk, with no screen."""

import os
import sys
from pathlib import Path

os.environ["QT_QPA_PLATFORM"] = "offscreen"

import rctdesk
from rctdesk.files.samples import SAMPLES
from rctdesk.ui.frame.application import application
from rctdesk.ui.frame.main_window import MainWindow
from rctdesk.ui.state.workspaces import WORKSPACES

if not Path(rctdesk.__file__).resolve().is_relative_to(Path(sys.prefix).resolve()):
    sys.exit(f"RCT Desk was imported from {rctdesk.__file__}, not from the environment")
app, window = application(), MainWindow()
window.show()
for sample in SAMPLES:
    window.desk.document.open(sample.read(), sample.title)
    window.grab()
for workspace in WORKSPACES:
    window.show_workspace(workspace.key).grab()
window.close()
