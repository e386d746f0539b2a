"""Python hears Ctrl-C only while its main thread runs Python code."""

import signal
import threading
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor, wait
from typing import TypeVar

from . import _core
from ._keywords import Event

T = TypeVar("T")

_SECONDS_BETWEEN_LOOKS = 0.02


def hears_ctrl_c() -> bool:
    """Whether it would raise a KeyboardInterrupt in this thread."""
    is_main = threading.current_thread() is threading.main_thread()
    return is_main and signal.getsignal(signal.SIGINT) is signal.default_int_handler


def interruptibly(work: Callable[[_core.Stop], T], event: Event | None = None) -> T:
    """Runs work that has no callbacks on another thread, and stops it at any exception here."""
    stop = _core.Stop()
    with ThreadPoolExecutor(1) as pool:
        try:
            future = pool.submit(work, stop)
            while not wait([future], _SECONDS_BETWEEN_LOOKS).done:
                if event is not None and event.is_set():
                    stop.set()
        finally:
            stop.set()
    return future.result()
