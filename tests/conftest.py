import os
import tempfile

import pytest
from hypothesis import HealthCheck, settings
from PySide6.QtCore import QLocale

from rctdesk.language import ENGLISH, use_language
from rctsolver import kernels

os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")
# Windows that tests start, and their number fields, must not follow the machine's locale.
os.environ.update(LC_ALL="C.UTF-8", LANGUAGE="en")
QLocale.setDefault(QLocale.c())

settings.register_profile(
    "seeded",
    derandomize=True,
    deadline=None,
    database=None,
    suppress_health_check=list(HealthCheck),
)
settings.load_profile("seeded")


@pytest.hookimpl(optionalhook=True)
def pytest_xdist_setupnodes():
    """Before the workers start, or each of them would compile the kernels."""
    if not kernels.is_compiled():
        kernels.warm_up()


@pytest.fixture(autouse=True)
def private_user_folder(monkeypatch):
    """No test sees or changes the settings and records of whoever runs it."""
    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as folder:
        monkeypatch.setenv("RCTDESK_HOME", folder)
        yield


@pytest.fixture(autouse=True)
def english_afterwards():
    yield
    use_language(ENGLISH)
