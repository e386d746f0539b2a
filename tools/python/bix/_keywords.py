"""The keywords that several functions share. They have the names of the program's flags."""

from __future__ import annotations

from collections.abc import Hashable, Iterable, Mapping
from decimal import Decimal
from os import PathLike
from typing import Any, Literal, Protocol, TypeAlias, TypedDict

Node: TypeAlias = Hashable
Number: TypeAlias = int | float | Decimal
File: TypeAlias = str | PathLike[str]
Kind: TypeAlias = Literal["path", "snake", "cycle", "coil", "trail", "circuit"]
Notation: TypeAlias = Literal["vertices", "binary", "transitions", "packed"]


class Event(Protocol):
    """Such as a threading.Event."""

    def is_set(self) -> bool: ...


class Text(TypedDict, total=False):
    """How a table in a file is read."""

    encoding: str | None
    header: bool | None
    decimal_comma: bool | None
    numeric_names: bool | None
    comments: bool | None


class Reading(Text, total=False):
    """How read() takes a file."""

    format: str | None
    weight: str | None
    unweighted: bool
    cost: str | None
    vertex_weight: str | None
    directed: bool
    undirected: bool
    columns: tuple[str | int, str | int] | None


class Conversion(TypedDict, total=False):
    """How a graph is made from Python's objects.

    weight, cost, vertex_weight: the attributes of a networkx graph, or a DataFrame's columns,
        that hold them. With weight=None, or unweighted=True, every edge counts 1.
    columns: a DataFrame's two columns for the ends.
    directed: pairs and triples are arcs. undirected: arcs are edges.
    """

    weight: str | None
    unweighted: bool
    cost: str | None
    vertex_weight: str | None
    directed: bool
    undirected: bool
    columns: tuple[Hashable, Hashable] | None


class Question(Conversion, Text, total=False):
    """What is asked.

    source, target: a node for that end, or a list or set of choices. A cycle passes through source.
    via: nodes that the answer must visit.
    prefix: the first nodes of the answer, or a file that holds them in some notation.
    max_length, budget: the most edges that it may have, and the most that they may cost.
    conflicts: pairs (earlier, later) that it may not visit in that order, or a file of them.
    vertex_weights: what each node adds when visited, as a mapping or a file.
    encoding, header, decimal_comma, numeric_names, comments: as in read(), for those two files.
    spread, symmetric: for circuit codes in cubes.
    no_two_cycles: with arcs, a cycle or coil needs three.
    """

    source: Node | Iterable[Node] | None
    target: Node | Iterable[Node] | None
    via: Node | Iterable[Node] | None
    prefix: Iterable[Node] | File | None
    max_length: int | None
    budget: Number | None
    conflicts: Iterable[tuple[Node, Node]] | File | None
    vertex_weights: Mapping[Any, Number] | File | None
    spread: int
    symmetric: bool
    no_two_cycles: bool


def given(keywords: Mapping[str, object], known: Any) -> dict[str, Any]:
    """The keywords that are not None. `known` is a TypedDict of keywords."""
    for key in keywords.keys() - known.__optional_keys__:
        raise TypeError(f"unexpected keyword argument {key!r}")
    found = {key: value for key, value in keywords.items() if value is not None}
    if keywords.get("weight", "") is None:
        found["unweighted"] = True
    return found
