"""Where the app keeps a user's own files."""

import os
from pathlib import Path

import platformdirs


def user_folder() -> Path:
    """Holds settings, profiles, autosaves, logs and training records. May not exist yet."""
    if chosen := os.environ.get("RCTDESK_HOME"):
        return Path(chosen)
    return platformdirs.user_data_path("rctdesk", appauthor=False)
