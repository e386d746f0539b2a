"""What the functions return. A weight is an int if the graph's are whole, and otherwise a float."""

from __future__ import annotations

import contextlib
import json
from dataclasses import dataclass, field
from typing import Any, Literal

from . import _core
from ._core import InputError
from ._graph import Graph
from ._keywords import Kind, Node


@dataclass(repr=False)
class Result:
    """The best answer, already verified, and a proved bound. The manual describes each field."""

    status: Literal["optimal", "feasible", "infeasible", "unknown"]
    problem: Kind
    #: Empty if there is no answer. A cycle does not repeat its first node.
    path: list[Node]
    #: In edges.
    length: int | None
    #: None if the graph has no weights.
    weight: int | float | None
    #: No answer is longer or heavier. None if there is no answer at all.
    upper_bound: int | float | None
    #: For trails and budgets: the place in Graph.edges() of each step, and what they cost.
    edges: list[int]
    cost: int | float | None
    #: On a cube, the bit that each step flips, and the same as one word.
    transitions: list[int] | None
    packed: str | None
    stop_reason: str
    proved_by: str | None
    expansions: int
    steps: int
    seconds: float
    threads: int
    expansions_to_find: int
    seconds_to_find: float
    resumed: bool
    warnings: list[str]
    #: With all= or list=: how many answers are in the file, and whether those are all.
    count: int | None
    count_complete: bool
    #: The seconds that all threads together spent on each method.
    method_times: dict[str, float]
    #: What limits the speedup, as in the C++ library's Parallelism.
    parallelism: dict[str, float]
    #: With all=True.
    optima: list[Solution] | None = None
    seed: int = 1
    #: A sentence for each file that was left as it was, since it holds more than this run has.
    kept: list[str] = field(default_factory=list)
    #: With count_prunes: what each rule of the search has pruned.
    prunes: dict[str, int] = field(default_factory=dict)
    #: With part=: this share's "index", "count", "complete" and "upper_bound".
    part: dict[str, Any] | None = None

    def __post_init__(self) -> None:
        self._origin: tuple[Graph, _core.Graph, _core.Result] | None = None

    def _for_output(self) -> tuple[_core.Graph, _core.Result]:
        if self._origin is None:
            raise InputError("a result that was pickled or copied no longer has its graph")
        graph, native, result = self._origin
        return graph._named(native), result

    def to_json(self) -> str:
        """As the program writes it, with names for nodes, and weights as exact decimals."""
        return _core.to_json(*self._for_output(), self.warnings)

    @property
    def question(self) -> dict[str, Any]:
        """What was asked, as in to_json()."""
        question: dict[str, Any] = json.loads(self.to_json())["question"]
        return question

    def to_svg(self, *, caption: bool = True, graph_name: str = "") -> str:
        """The answer, drawn on its graph. Raises InputError if that is too large."""
        return _core.to_svg(*self._for_output(), caption, graph_name)

    def to_text_art(self) -> str:
        """The answer on a grid, in box-drawing characters."""
        return _core.to_text_art(*self._for_output())

    def _repr_svg_(self) -> str | None:
        with contextlib.suppress(InputError):
            return self.to_svg()
        return None

    def __repr__(self) -> str:
        numbers = ((key, getattr(self, key)) for key in ("length", "weight", "upper_bound"))
        shown = "".join(f", {key} {value}" for key, value in numbers if value is not None)
        return f"<bix.Result: {self.problem}, {self.status}{shown}>"

    def __getstate__(self) -> dict[str, Any]:
        return {**vars(self), "_origin": None}


@dataclass
class Progress:
    """The state of a running solve."""

    #: What solve() would return if it stopped now.
    result: Result
    #: Whether the answer has changed since the last report.
    improved: bool
    expansions_per_second: float
    #: Estimates for the method that is nearest to a proof.
    share_done: float | None
    seconds_left: float | None
    proof_out_of_reach: bool
    #: Each running method's share of the time.
    methods: dict[str, float]
    #: If set, share_done and seconds_left are only for ruling out this length.
    length_at_hand: int | None = None


@dataclass
class Estimate:
    """The expected cost of a proof."""

    expansions: float
    #: Where this is over a third of `expansions`, the true figure is probably higher.
    standard_error: float
    core_hours: float
    samples: int
    #: The length or weight that the proof is assumed to start from.
    incumbent: int | float | None
    #: Why the cost is 0, if the question was settled before any sample.
    note: str = ""


@dataclass
class ExtensionCheck:
    """Whether an extension held on every path of a case. It is true if so."""

    #: False too if the time ran out.
    passed: bool
    #: The first fault, or empty.
    fault: str
    #: The node that the extension misjudged, and the answer that shows it.
    forward: list[Node]
    backward: list[Node]
    answer: list[Node]
    nodes: int

    def __bool__(self) -> bool:
        return self.passed


@dataclass
class Solution:
    """An answer as a file has it, not yet verified."""

    path: list[Node]
    edges: list[int] = field(default_factory=list)
    #: Whether it was written with its first node again at the end.
    closed: bool = False
    #: What the file claims.
    length: int | None = None
    dimension: int | None = None
    #: In a table or a list; otherwise 0.
    line: int = 0
    #: What ended the reading, such as a name that is no vertex.
    fault: str = ""
    #: Whether its vertices and its transitions are different walks.
    contradictory: bool = False
    #: What else the file states, such as "weight" and "question". verify() checks it.
    claims: dict[str, Any] = field(default_factory=dict)
    #: Whether it is a line of a list, as all= and list= write them.
    listed: bool = False


@dataclass
class CubeShape:
    """What an answer in a cube is like, wherever it lies."""

    #: The same for two answers only if a symmetry takes one to the other.
    standard_form: list[int]
    #: How many of the cube's symmetries map the answer onto itself.
    symmetries: int
    #: The greatest that it has, up to the dimension; 1 if it has a chord.
    spread: int
    #: For each bit, how many steps flip it.
    flips: list[int]


@dataclass
class Verdict:
    """Whether a path answers a problem. It is true if so."""

    valid: bool
    #: The first fault, or empty.
    fault: str
    #: Of a valid answer. Without weights, the weight is the length.
    length: int
    weight: int | float
    cost: int | float
    #: The answer as it was understood.
    path: list[Node]
    edges: list[int]
    #: A sentence for each claim of a file that could not be checked.
    unchecked: list[str] = field(default_factory=list)

    def __bool__(self) -> bool:
        return self.valid


@dataclass
class AuditReport:
    """Whether a ledger holds. It is true if so."""

    passed: bool
    fault: str
    claim: str
    #: What the audit has confirmed, and what it has taken on trust.
    checked: list[str]
    trusted: list[str]
    families: int
    classes: int
    classes_redone: int
    #: How many were scored, for the certificate of a census.
    patterns: int = 0
    #: As the ledger counts them, and of the classes that were redone.
    halves: int = 0
    halves_redone: int = 0
    #: The one that picked the sample.
    seed: int = 1

    def __bool__(self) -> bool:
        return self.passed
