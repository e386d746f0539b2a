"""The keywords that say how to search. They have the names of the program's flags."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from typing import Literal, Protocol

from ._extension import Extension
from ._keywords import Event, File, Node, Notation, Number, Question
from ._results import Progress, Result, Solution


class Cluster(Protocol):
    """Processes that share a solve, such as mpi4py's COMM_WORLD."""

    @property
    def rank(self) -> int: ...
    @property
    def size(self) -> int: ...
    def alltoall(self, outgoing: list[bytes], /) -> list[bytes]: ...


class Search(Question, total=False):
    """How to search.

    time_limit, expansion_limit, step_limit: on this run. memory: in MiB.
    threads: by default, and at most, one for each core.
    at_least: decide only whether an answer so long or heavy exists.
    start_from: an answer to begin with, or a file of one or more in some notation.
    checkpoint: a file to keep the open work in, and to resume from.
    all: a file to list every optimal answer in, or True for Result.optima.
    list: a file to add each answer that reaches at_least to, as it is found.
    part: (I, N), to do only the I-th of N shares of the proof or list.
    ledger: a file to record the proof of the bound in, for audit().
    output, svg: files to keep the best result so far in, as JSON, and to draw the last in.
    overwrite: replace a better answer in output, a stronger ledger, or an earlier list.
    on_progress: called about ten times a second, on the calling thread.
    stop: ends the solve once it is set.
    extension: a subclass of Extension, or a function that makes one. The default is then 1 thread.
    without: bounds and symmetry rules to turn off, of those in rule_names.
    count_prunes: fill in Result.prunes, which makes the search many times slower.
    """

    time_limit: float | None
    expansion_limit: int | None
    step_limit: int | None
    memory: int | None
    threads: int | None
    at_least: Number | None
    algorithm: Literal["auto", "bixdfbnb", "xdfbnb", "astar", "xmm", "subcubes", "census"]
    policy: Literal["simultaneous", "alternating", "greedy", "fewest"] | None
    kernel: Literal["portable", "avx2", "avx512"] | None
    front_to_end: bool
    paper: bool
    no_symmetry: bool
    seed: int
    start_from: Iterable[Node] | Result | Solution | File | None
    notation: Notation | None
    checkpoint: File | None
    checkpoint_every: float
    all: File | bool | None
    list: File | None
    part: tuple[int, int] | None
    ledger: File | None
    output: File | None
    svg: File | None
    overwrite: bool
    on_progress: Callable[[Progress], object] | None
    stop: Event | None
    cluster: Cluster | None
    extension: Callable[[], Extension] | None
    without: str | Iterable[str] | None
    count_prunes: bool
