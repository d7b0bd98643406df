"""Threads, Ctrl-C, progress, and studies on executors."""

import multiprocessing
import os
import pty
import select
import signal
import subprocess
import sys
import termios
import threading
import time
import warnings
from concurrent.futures import ProcessPoolExecutor, ThreadPoolExecutor
from contextlib import contextmanager, nullcontext

import distributed
import numpy as np
import pytest
from papers import BASELINE, CLAY, PILES, ROOT

import libperiodic as lp

LONG_WORK = """
import sys, numpy, papers
print("started", flush=True)
try:
    papers.BASELINE.impedance(numpy.linspace(0, 10, 20000), interpolation=False)
except KeyboardInterrupt:
    sys.exit(7)
"""


@contextmanager
def long_work(stderr):
    with subprocess.Popen(
        [sys.executable, "-c", LONG_WORK],
        cwd=ROOT / "tests" / "python",
        stdout=subprocess.PIPE,
        stderr=stderr,
        # A shell starts its background jobs with Ctrl-C ignored.
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),
    ) as child:
        try:
            assert child.stdout.readline() == b"started\n"
            yield child
        finally:
            child.kill()


def test_ctrl_c_cancels_promptly_and_quietly():
    with long_work(subprocess.PIPE) as child:
        time.sleep(1.2)
        child.send_signal(signal.SIGINT)
        assert child.wait(timeout=5) == 7
        assert child.stderr.read() == b""


def test_a_terminal_shows_a_bar():
    ours, theirs = pty.openpty()
    termios.tcsetwinsize(theirs, (24, 80))
    shown = b""
    with long_work(theirs):
        while b"%|" not in shown and select.select([ours], [], [], 20)[0]:
            shown += os.read(ours, 1000)
    os.close(ours)
    os.close(theirs)
    assert b"impedance:" in shown


def test_a_progress_function_is_told_and_can_cancel():
    fractions = []
    BASELINE.impedance([1, 2, 3], progress=fractions.append)
    assert fractions == sorted(fractions)
    assert fractions[-1] == 1
    with pytest.raises(ZeroDivisionError):
        BASELINE.impedance([1, 2, 3], progress=lambda fraction: 1 / 0)


def test_other_threads_run_during_a_call():
    """Site response has no callback, so only a released GIL can let this thread run."""
    soil, frequencies = lp.Soil([(0.1, CLAY)] * 400), np.linspace(0, 10, 20000)
    worker = threading.Thread(target=soil.transfer, args=[frequencies])
    times = [time.monotonic()]
    worker.start()
    while worker.is_alive():
        time.sleep(0.001)
        times.append(time.monotonic())
    assert np.diff(times).max() < 0.5 * (times[-1] - times[0])


def test_each_thread_gets_its_own_error():
    def message(poisson):
        with pytest.raises(lp.InvalidArgumentError) as caught:
            CLAY.replace(poisson=poisson)
        return str(caught.value)

    with ThreadPoolExecutor(4) as pool:
        for poisson, text in enumerate(pool.map(message, range(1, 400)), start=1):
            assert text.startswith(f"poisson is {poisson},")


def solve(foundation):
    return foundation.impedance([5.0], threads=2).matrix


@contextmanager
def cluster():
    local = distributed.LocalCluster(
        n_workers=2,
        threads_per_worker=2,
        host="127.0.0.1",
        dashboard_address=None,
        scheduler_kwargs={"dashboard": False, "dashboard_address": "127.0.0.1:0"},
        worker_dashboard_address="127.0.0.1:0",
    )
    with local, distributed.Client(local) as client:
        yield client.get_executor()


def forked_pool():
    return ProcessPoolExecutor(2, mp_context=multiprocessing.get_context("fork"))


@pytest.mark.parametrize("executor", [nullcontext, ThreadPoolExecutor, forked_pool, cluster])
def test_a_study_gives_the_same_results_and_warnings_anywhere(executor):
    foundations = [BASELINE.replace(piles=PILES.replace(length=length)) for length in (10, 0.9, 5)]
    with pytest.warns(lp.PeriodicWarning, match="shorter than 2"):
        expected = list(map(solve, foundations))
    with executor() as pool, pytest.warns(lp.PeriodicWarning, match=r"values\[1\].*shorter than 2"):
        found = lp.study(solve, foundations, executor=pool)
    assert np.array_equal(found.results, expected)
    assert list(map(len, found.warnings)) == [0, 1, 0]


def complain(value):
    warnings.warn(f"odd {value}", RuntimeWarning, stacklevel=1)
    return CLAY.replace(poisson=value)


def test_other_warnings_and_failures_come_back_from_processes():
    with forked_pool() as pool:
        with pytest.warns(lp.PeriodicWarning, match="RuntimeWarning: odd 0.3"):
            lp.study(complain, [0.3], executor=pool)
        with pytest.raises(lp.InvalidArgumentError, match=r"(?s)poisson is 0.7.*values\[0\]"):
            lp.study(complain, [0.7], executor=pool)


def test_equal_values_of_a_study_are_each_run():
    with cluster() as executor:
        found = lp.study(os.urandom, [16] * 4, executor=executor)
    assert len(set(found.results)) == 4


# PR_SET_MDWE with PR_MDWE_REFUSE_EXEC_GAIN, as systemd's MemoryDenyWriteExecute sets it.
NO_WRITABLE_CODE = """
import ctypes, sys
if ctypes.CDLL(None).prctl(65, 1, 0, 0, 0) != 0:
    sys.exit(77)
"""


def test_progress_and_ctrl_c_where_memory_cannot_be_writable_code():
    program = f"""{NO_WRITABLE_CODE}
import os, signal, threading, numpy, papers
signal.signal(signal.SIGINT, signal.default_int_handler)
seen = []
papers.BASELINE.impedance([5], progress=seen.append)
assert len(seen) > 1 and seen[-1] == 1
threading.Timer(0.5, os.kill, (os.getpid(), signal.SIGINT)).start()
try:
    papers.BASELINE.impedance(numpy.linspace(0, 10, 20000), interpolation=False)
except KeyboardInterrupt:
    sys.exit(7)
"""
    done = subprocess.run(
        [sys.executable, "-c", program], cwd=ROOT / "tests" / "python", capture_output=True
    )
    if done.returncode == 77:
        pytest.skip("this kernel cannot forbid writable code")
    assert (done.returncode, done.stderr) == (7, b"")
