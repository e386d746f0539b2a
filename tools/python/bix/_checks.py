"""Checking answers and proofs, with code that the search does not share."""

from __future__ import annotations

import secrets
from collections.abc import Iterable
from os import PathLike
from typing import IO, TYPE_CHECKING, Any, Literal

from . import _core
from ._core import InputError
from ._keywords import File, Kind, Node, Notation, Question, given
from ._question import Posed
from ._results import AuditReport, CubeShape, Result, Solution, Verdict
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


def describe(cube: Any, problem: Kind, path: Iterable[Node] | Result | Solution) -> CubeShape:
    """What a path or cycle in a cube is like, wherever it lies."""
    posed = Posed(cube, problem, {})
    return CubeShape(*_core.describe(posed.native, posed.problem, _valid_path(posed, path)))


def to_records(
    cube: Any, problem: Kind, answers: Iterable[Iterable[Node] | Result | Solution]
) -> str:
    """Answers in a cube, as a CSV table with the columns of the record tables."""
    posed = Posed(cube, problem, {})
    if not posed.graph.dimension:
        raise InputError("the record tables are for cubes, whose steps are transitions")
    rows = [
        _core.to_records_row(posed.native, posed.problem, _valid_path(posed, answer))
        for answer in answers
    ]
    return "\n".join([_core.RECORDS_HEADER, *rows, ""])


def _valid_path(posed: Posed, answer: Any) -> list[int]:
    fields = _core.verify(posed.named, posed.problem, posed.numbered(answer))
    if not fields["valid"]:
        raise InputError(f"the answer is not valid: {fields['fault']}")
    return list(fields["path"])


def audit(
    ledger: File | Iterable[File],
    sample: int | Literal["all"] = 100,
    *,
    seed: int | None = None,
    threads: int | None = None,
    part: tuple[int, int] | None = None,
    checkpoint: File | None = None,
) -> AuditReport:
    """Checks a ledger, or those of all the shares of one proof.

    A census is checked whole, and a proof by subcubes on `sample` random classes. With `part`, it
    redoes only the I-th of N shares of the classes. With `checkpoint`, it can stop and resume.
    """
    if sample != "all" and not isinstance(sample, int):
        raise InputError(f"sample must be a whole number or 'all', not {sample!r}")
    ledgers = [ledger] if isinstance(ledger, str | PathLike) else list(ledger)
    options = {
        "sample": None if sample == "all" else sample,
        "seed": secrets.randbits(63) if seed is None else seed,
        "threads": threads,
        "part": part,
        "checkpoint": checkpoint,
    }
    return AuditReport(**interruptibly(lambda stop: _core.audit(ledgers, options, stop)))
