"""Checking answers and proofs, with code that the search does not share."""

from __future__ import annotations

import secrets
from collections.abc import Iterable
from typing import IO, TYPE_CHECKING, Any, Literal

from . import _core
from ._core import InputError
from ._keywords import File, Kind, Node, Notation, Question, given
from ._question import Posed
from ._results import AuditReport, Result, Solution, Verdict
from ._waiting import interruptibly

if TYPE_CHECKING:
    from typing_extensions import Unpack


def verify(
    graph: Any,
    problem: Kind,
    path: Iterable[Node] | Result | Solution,
    edges: Iterable[int] | None = None,
    **question: Unpack[Question],
) -> Verdict:
    """Checks that the path answers the problem, though not that it is longest.

    A cycle may repeat its first node at the end. For trails and budgets, `edges` may say which of
    Graph.edges() it takes. The keywords are those of solve() that say what is asked.
    """
    posed = Posed(graph, problem, given(question, Question))
    fields = _core.verify(posed.named, posed.problem, posed.numbered(path, edges))
    return Verdict(**{**fields, "path": posed.graph._nodes_at(fields["path"])})


def standard_form(
    graph: Any,
    problem: Kind,
    path: Iterable[Node] | Result | Solution,
    edges: Iterable[int] | None = None,
    **question: Unpack[Question],
) -> Solution:
    """The listing of a valid answer that its reversal, rotations and symmetric copies share."""
    return Posed(graph, problem, given(question, Question)).standard_form(path, edges)


def read_solutions(
    file: File | IO[Any], graph: Any, *, notation: Notation | None = None, source: Node = None
) -> list[Solution]:
    """The answers in a result, a list of optima, a list of vertices or transitions, or a table.

    On a cube, transitions begin at `source`, or at 0.
    """
    keywords = given({"source": source}, Question)
    return Posed(graph, "path", keywords).read(file, notation)


def audit(
    ledger: File,
    sample: int | Literal["all"] = 100,
    *,
    seed: int | None = None,
    threads: int | None = None,
) -> AuditReport:
    """Checks a ledger: a census whole, or a proof by subcubes on `sample` random classes."""
    if sample != "all" and not isinstance(sample, int):
        raise InputError(f"sample must be a whole number or 'all', not {sample!r}")
    count = None if sample == "all" else sample
    draw = secrets.randbits(63) if seed is None else seed
    return AuditReport(
        **interruptibly(lambda stop: _core.audit(ledger, count, draw, threads or 0, stop))
    )
