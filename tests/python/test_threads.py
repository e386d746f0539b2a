import os
import signal
import subprocess
import sys
import threading
from concurrent.futures import ThreadPoolExecutor

import pytest

import bix

# No solve here can prove it, so each ends only as its test makes it.
ENDLESS = bix.cube(10)


def test_solves_run_at_once():
    both = threading.Barrier(2, timeout=60)
    stop = threading.Event()

    def run(_):
        def meet(_):
            if not stop.is_set() and both.wait() == 0:
                stop.set()
            stop.wait()

        return bix.solve(ENDLESS, "snake", threads=1, on_progress=meet, stop=stop).stop_reason

    with ThreadPoolExecutor(2) as pool:
        assert list(pool.map(run, range(2))) == ["interrupted"] * 2


def test_an_exception_from_a_callback_comes_out_after_the_checkpoint_is_saved():
    def fail(progress):
        assert progress.result.stop_reason == "running"
        raise LookupError("mine")

    with pytest.raises(LookupError, match="mine"):
        bix.solve(ENDLESS, "snake", on_progress=fail, checkpoint="run.ckpt")
    assert bix.solve(ENDLESS, "snake", time_limit=0, checkpoint="run.ckpt").resumed


def press_ctrl_c_soon():
    # A shell has the tests ignore it if they run in the background.
    signal.signal(signal.SIGINT, signal.default_int_handler)
    # The timer's thread can run only if the solve lets go of the GIL.
    threading.Timer(0.3, os.kill, [os.getpid(), signal.SIGINT]).start()


def test_ctrl_c_gives_the_best_so_far():
    press_ctrl_c_soon()
    with pytest.raises(KeyboardInterrupt) as raised:
        bix.solve(ENDLESS, "snake")
    assert raised.value.result.stop_reason == "interrupted"
    assert bix.verify(ENDLESS, "snake", raised.value.result)


def test_ctrl_c_ends_an_estimate():
    press_ctrl_c_soon()
    with pytest.raises(KeyboardInterrupt):
        bix.estimate(ENDLESS, "snake", time_limit=1e6)


def test_the_interpreter_may_end_while_a_daemon_thread_solves():
    program = """
import threading, time, bix
def solve():
    while True: bix.solve(bix.cube(5), "snake", threads=1)
threading.Thread(target=solve, daemon=True).start()
time.sleep(0.1)
"""
    assert subprocess.run([sys.executable, "-B", "-c", program], check=False).returncode == 0


class Rank:
    """Threads stand in for processes."""

    size = 2

    def __init__(self, rank, mail, meeting):
        self.rank, self.mail, self.meeting = rank, mail, meeting

    def alltoall(self, outgoing):
        self.mail[self.rank] = outgoing
        self.meeting.wait()
        incoming = [sent[self.rank] for sent in self.mail]
        self.meeting.wait()
        return incoming


def test_ranks_share_a_solve():
    mail, meeting = [None, None], threading.Barrier(2, timeout=60)

    def run(rank):
        return bix.solve(bix.cube(6), "snake", threads=1, cluster=Rank(rank, mail, meeting))

    with ThreadPoolExecutor(2) as pool:
        assert [(r.status, r.length) for r in pool.map(run, range(2))] == [("optimal", 26)] * 2
