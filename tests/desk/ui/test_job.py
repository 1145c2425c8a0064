"""The runner behind every thread of the window."""

import threading
import time

import pytest

from rctdesk.ui.jobs.job import Job


@pytest.fixture
def job(qapp):
    made = Job("test", poll_ms=1)
    made.heard = []
    made.polled.connect(made.heard.extend)
    made.finished.connect(lambda result: made.heard.append(("finished", result)))
    made.failed.connect(lambda error: made.heard.append(("failed", str(error))))
    yield made
    made.abandon()


def until_stopped(stop, on_progress):
    on_progress("begun")
    while not stop():
        time.sleep(0.001)
    return "stopped"


def test_every_report_comes_in_order_before_the_result(qtbot, job):
    def count(stop, on_progress):
        for number in range(500):
            on_progress(number)
        return threading.current_thread().name

    job.start(count)
    qtbot.waitUntil(lambda: not job.running)
    assert job.heard == [*range(500), ("finished", "test")]


def test_an_exception_is_handed_over(qtbot, job):
    def fail(stop, on_progress):
        raise OSError("no room")

    job.start(fail)
    qtbot.waitUntil(lambda: not job.running)
    assert job.heard == [("failed", "no room")]


def test_a_stopped_task_still_gives_its_result(qtbot, job):
    job.start(until_stopped)
    job.stop()
    qtbot.waitUntil(lambda: not job.running)
    assert job.heard == ["begun", ("finished", "stopped")]


def test_nothing_is_heard_from_a_task_that_another_replaced(qtbot, job):
    before = threading.active_count()
    job.start(until_stopped)
    job.start(lambda stop, on_progress: "second")
    qtbot.waitUntil(lambda: not job.running)
    assert job.heard == [("finished", "second")] and threading.active_count() == before


def test_no_result_follows_if_a_listener_abandons_the_job(qtbot, job):
    job.polled.connect(job.abandon)
    job.start(lambda stop, on_progress: "unwanted")
    job._thread.join()
    qtbot.waitUntil(lambda: not job.running)
    assert job.heard == []
