"""Where the files that ship with the app are."""

from importlib.resources import files
from pathlib import Path


def resource_path(*parts: str) -> Path:
    """A file or folder under `resources/`, in a checkout, a wheel or a bundle alike."""
    return Path(str(files("rctdesk.resources"))).joinpath(*parts)
