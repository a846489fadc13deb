"""Tasks are functions of the standard library, and the tool is a plain value."""

import os
import signal
import subprocess
import sys
import time
from functools import partial
from operator import call, methodcaller
from pathlib import Path
from subprocess import PIPE

import pytest

from translator_gui.parallel.cores import usable_cores
from translator_gui.parallel.crew import LETTERS_FOR_A_WORKER, Crew, Stage

ROOT = Path(__file__).parent.parent.parent
posix_only = pytest.mark.skipif(os.name != "posix", reason="needs POSIX signals")


def with_a_worker(tool):
    crew = Crew(tool, 2)
    crew.expect(LETTERS_FOR_A_WORKER)
    return crew


def after_a_worker(crew, task, stages=(Stage.DONE, Stage.LEFT)):
    job = crew.submit(task)
    while job.stage not in stages:
        assert crew.size > 1 or job.stage in stages
        time.sleep(0.005)
    return job


def is_alive(pid):
    try:
        os.kill(pid, 0)
    except ProcessLookupError:
        return False
    return True


@pytest.mark.parametrize(("jobs", "shares", "size"), [(8, 0.9, 1), (1, 50, 1), (8, 2, 3), (2, 50, 2)])
def test_it_starts_only_the_workers_that_the_work_pays_for(jobs, shares, size):
    with Crew("", jobs) as crew:
        crew.expect(int(shares * LETTERS_FOR_A_WORKER))
        assert crew.size == size


def test_results_come_in_order_and_a_change_reaches_the_workers():
    with with_a_worker([1]) as crew:
        crew.change(methodcaller("append", 2))
        assert crew.result(after_a_worker(crew, sum)) == 3
        assert crew.done_by_workers == 1
        assert list(crew.map(partial(sum, start=n) for n in range(200))) == list(range(3, 203))


def test_an_error_is_raised_for_its_own_task_only():
    with with_a_worker("five") as crew:
        failing, sound = after_a_worker(crew, int), after_a_worker(crew, len)
        assert (crew.result(sound), crew.done_by_workers) == (4, 1)
        with pytest.raises(ValueError, match="five"):
            crew.result(failing)


def test_what_a_task_prints_does_no_harm(capfd):
    with with_a_worker("noise") as crew:
        after_a_worker(crew, partial(print, flush=True))
        assert (crew.result(after_a_worker(crew, len)), crew.done_by_workers) == (5, 2)
    assert capfd.readouterr() == ("", "")


def test_the_task_of_a_killed_worker_is_done_here():
    with with_a_worker(os.getpid) as crew:
        worker = crew.result(after_a_worker(crew, call))
        assert worker != os.getpid()
        os.kill(worker, getattr(signal, "SIGKILL", signal.SIGTERM))
        assert crew.result(after_a_worker(crew, call)) == os.getpid()


@pytest.mark.parametrize("program", ["", "missing"])
def test_it_works_where_no_worker_can_start(monkeypatch, program):
    monkeypatch.setattr(sys, "executable", program)
    with with_a_worker("abc") as crew:
        assert list(crew.map([len, max])) == [3, "c"]


def test_a_worker_takes_no_module_from_the_current_folder(monkeypatch, tmp_path):
    (tmp_path / "pickle.py").write_text("raise SystemExit")
    monkeypatch.chdir(tmp_path)
    monkeypatch.setattr(sys, "path", [str(ROOT), *filter(os.path.isabs, sys.path)])
    with with_a_worker(os.getpid) as crew:
        assert crew.result(after_a_worker(crew, call)) != os.getpid()


@posix_only
def test_closing_ends_a_busy_worker():
    with with_a_worker(600) as crew:
        worker = crew._workers[0][0].pid
        after_a_worker(crew, time.sleep, [Stage.TAKEN])
    assert not is_alive(worker)


def test_a_busy_worker_ends_with_its_killed_parent():
    """The worker inherits the pipe here, which therefore ends only when both are gone."""
    program = """if True:
        import subprocess, time
        from translator_gui.parallel.crew import Crew, Stage
        subprocess.DEVNULL = None
        crew = Crew(600, 2)
        crew.expect(10**6)
        job = crew.submit(time.sleep)
        while job.stage is Stage.QUEUED:
            time.sleep(0.005)
        print("busy", flush=True)
        time.sleep(600)"""
    with subprocess.Popen([sys.executable, "-c", program], cwd=ROOT, stdout=PIPE, stderr=PIPE) as parent:
        assert parent.stdout.readline().strip() == b"busy"
        parent.kill()
        assert parent.communicate(timeout=60) == (b"", b"")


@pytest.mark.parametrize(
    ("files", "is_limited"),
    [
        ({"cpu.max": "50000 100000\n"}, True),
        ({"cpu.max": "max 100000\n"}, False),
        ({"cpu/cpu.cfs_quota_us": "100000\n", "cpu/cpu.cfs_period_us": "100000\n"}, True),
        ({"cpu/cpu.cfs_quota_us": "-1\n", "cpu/cpu.cfs_period_us": "100000\n"}, False),
    ],
)
def test_a_container_has_only_its_quota_of_cores(tmp_path, files, is_limited):
    (tmp_path / "cpu").mkdir()
    unlimited = usable_cores(tmp_path)
    for name, text in files.items():
        (tmp_path / name).write_text(text)
    assert usable_cores(tmp_path) == (1 if is_limited else unlimited)
