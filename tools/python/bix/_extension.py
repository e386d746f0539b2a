"""Your own bound, constraint, policy or order for the search."""

from __future__ import annotations

import math
from collections.abc import Callable
from fractions import Fraction
from typing import Any, Literal, NamedTuple, TypeAlias, get_args

from . import _core
from ._core import InputError
from ._graph import Graph
from ._keywords import Node

Head: TypeAlias = Literal["forward", "backward", "both"]

_HEADS: tuple[Head, ...] = get_args(Head)
_PROMISES = ("accepts_all", "ignores_direction", "ignores_symmetry", "ignores_history")
_NO_BOUND = 2**62


class SearchNode:
    """A part of an answer. It is valid only during the call that it is passed to."""

    __slots__ = ("_graph", "_native", "_units")

    def __init__(self, native: _core.SearchNode, graph: Graph, units: int) -> None:
        self._native, self._graph, self._units = native, graph, units

    @property
    def forward(self) -> list[Node]:
        """The piece that ends at the forward head. It may share its ends with the other."""
        return self._graph._nodes_at(self._native.forward())

    @property
    def backward(self) -> list[Node]:
        """The piece that ends at the backward head, against the answer's direction."""
        return self._graph._nodes_at(self._native.backward())

    def usable(self, node: Node) -> bool:
        """Whether a completion may still add it."""
        return self._native.usable(self._graph._vertex(node))

    @property
    def usable_nodes(self) -> list[Node]:
        return self._graph._nodes_at(self._native.all_usable(self._graph.vertex_count))

    @property
    def weight(self) -> int | float:
        """Of both pieces. Without weights, it is the number of their edges."""
        return self._native.weight() if self._units == 1 else self._native.weight() / self._units

    @property
    def must_meet(self) -> bool:
        """Whether a completion joins the heads. If not, each that may move stops anywhere."""
        return self._native.must_meet()

    def may_move(self, head: Head) -> bool:
        return self._native.may_move(_number_of(head))


class Move(NamedTuple):
    """One piece gains a node."""

    head: Head
    #: Where the head was. None if the piece was empty.
    source: Node | None
    target: Node
    #: Whether `target` was on a piece already, as it is where the two touch.
    revisits: bool


class Extension:
    """Derive from it, and give the class, or a function that makes one, as `extension=`.

    Each method has a default that changes nothing. The manual says what the promises mean.
    """

    accepts_all = False
    ignores_direction = False
    ignores_symmetry = False
    ignores_history = False

    def bound(self, node: SearchNode) -> int | float | None:
        """The most that a completion can add to the node's weight, if that is known."""
        return None

    def allows(self, node: SearchNode) -> bool:
        """False if no answer holds both pieces."""
        return True

    def accepts(self, path: list[Node]) -> bool:
        """Whether a whole path is an answer."""
        return True

    def choose_head(self, node: SearchNode) -> Head | None:
        """Which head moves, where the two must meet."""
        return None

    def priority(self, node: SearchNode, head: Head, successor: Node) -> float:
        """Successors of higher priority are searched first."""
        return 0

    def push(self, move: Move) -> None:
        """For state of your own: the search goes down."""

    def pop(self, move: Move) -> None:
        """It undoes the last move."""

    def name(self) -> str:
        """For results and checkpoints. Put into it any parameter that changes the answers."""
        return type(self).__qualname__


def _number_of(head: Any) -> int:
    if head not in _HEADS:
        raise InputError(f"a head is 'forward', 'backward' or 'both', and not {head!r}")
    return _HEADS.index(head)


def _verdict(function: str, reply: Any) -> bool:
    # A forgotten `return` would refuse every answer.
    if reply is None:
        raise InputError(f"the extension's {function}() has returned None, and not True or False")
    return bool(reply)


def _in_units(bound: Any, units: int) -> int | None:
    """Rounds up, since a sum of floats may fall just short."""
    if bound is None or bound >= _NO_BOUND:
        return None
    if bound < 0:
        return -1
    whole = bound * units if isinstance(bound, int) else math.ceil(Fraction(str(bound)) * units)
    return min(whole, _NO_BOUND)


def functions_of(factory: Callable[[], Extension], graph: Graph, decimals: int) -> dict[str, Any]:
    """Makes an extension, and returns its own methods, in the library's terms."""
    own = factory() if callable(factory) else None
    if not isinstance(own, Extension):
        raise InputError(
            "extension must be a subclass of bix.Extension, or a function that makes one"
        )
    units = 10**decimals
    nodes = graph.nodes

    def seen(native: _core.SearchNode) -> SearchNode:
        return SearchNode(native, graph, units)

    def move(head: int, source: int | None, target: int, revisits: bool) -> Move:
        return Move(
            _HEADS[head], None if source is None else nodes[source], nodes[target], revisits
        )

    def choose_head(native: _core.SearchNode) -> int | None:
        head = own.choose_head(seen(native))
        return None if head is None else _number_of(head)

    functions: dict[str, Callable[..., Any]] = {
        "bound": lambda native: _in_units(own.bound(seen(native)), units),
        "allows": lambda native: _verdict("allows", own.allows(seen(native))),
        "accepts": lambda path: _verdict("accepts", own.accepts(graph._nodes_at(path))),
        "choose_head": choose_head,
        "priority": lambda native, head, v: float(
            own.priority(seen(native), _HEADS[head], nodes[v])
        ),
        "push": lambda *fields: own.push(move(*fields)),
        "pop": lambda *fields: own.pop(move(*fields)),
    }
    return {
        **{
            key: function
            for key, function in functions.items()
            if getattr(getattr(own, key), "__func__", None) is not getattr(Extension, key)
        },
        **{promise: getattr(own, promise) for promise in _PROMISES},
        "name": own.name(),
    }
