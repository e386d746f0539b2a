"""Warnings that point at the caller's own line."""

import sys
import warnings
from collections.abc import Iterable
from types import FrameType


class InputWarning(UserWarning):
    """Some numbers in the input go unused, or are rounded."""

    __module__ = "bix"


def doubt(messages: Iterable[str], category: type[Warning] = InputWarning) -> None:
    for message in messages:
        frame: FrameType | None = sys._getframe()
        level = 1
        while frame is not None and frame.f_globals.get("__package__") == __package__:
            frame, level = frame.f_back, level + 1
        warnings.warn(message, category, stacklevel=level)
