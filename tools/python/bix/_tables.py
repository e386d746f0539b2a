"""Python's graphs, as the columns of numbers that the library takes.

NumPy, SciPy and networkx are never imported here: whoever passes one of their objects has done so.
"""

from __future__ import annotations

import sys
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from fractions import Fraction
from itertools import islice
from typing import Any

from . import _core
from ._core import InputError, max_vertices
from ._keywords import Node

_ROWS_TO_LOOK_AT = 200
# Nodes are found with a flag for each number, unless the numbers are too sparse.
_MOST_FLAGS_PER_END = 8
_NO_AMOUNTS = {"id", "key", "osmid", "x", "y", "z", "lat", "lon", "bipartite", "block", "subset"}


@dataclass
class Table:
    """Edge i joins nodes[sources[i]] and nodes[targets[i]]. Columns are lists or NumPy arrays."""

    nodes: Sequence[Node]
    sources: Any
    targets: Any
    weights: Any = None
    costs: Any = None
    #: None if the input does not say.
    directed: bool | None = None
    index: dict[Node, int] | None = None
    vertex_weights: list[str] | None = None
    positions: list[tuple[float, float]] | None = None
    warnings: list[str] = field(default_factory=list)

    def make(self, links: bool) -> _core.Graph:
        columns = (self.sources, self.targets, self.weights, self.costs)
        native = _core.make_graph(len(self.nodes), *columns, self.directed, links)
        if self.positions:
            native = native.with_positions(self.positions)
        return native.with_vertex_weights(self.vertex_weights) if self.vertex_weights else native


def as_text(number: object) -> str:
    """The number as a file would have it, so that it is read as a file's is. None is empty."""
    if type(number) in (int, float, str):
        return str(number)
    if isinstance(number, bool | Fraction):
        return str(float(number))
    return "" if number is None else str(number)


def tabulate(data: Any, options: Mapping[str, Any]) -> Table:
    networkx, sparse, numpy = map(sys.modules.get, ("networkx", "scipy.sparse", "numpy"))
    if networkx and isinstance(data, networkx.Graph):
        return _from_networkx(data, options)
    if sparse and sparse.issparse(data):
        table = _from_matrix(data, numpy, options)
    elif numpy and isinstance(data, numpy.ndarray) and data.dtype.kind in "biuf" and data.size:
        table = _from_array(numpy.asarray(data), numpy, options)
    elif hasattr(data, "itertuples"):
        raise InputError("give a table's rows, as frame[[u, v, weight]].itertuples(index=False)")
    elif type(data).__module__ == "networkx.classes.reportviews":
        return _from_view(data, options)
    elif isinstance(data, Iterable) and not isinstance(data, str | bytes | Mapping):
        return _from_rows(data, options)
    else:
        raise InputError(
            "a graph is a bix.Graph, a networkx graph, a matrix, or pairs or triples, and not "
            f"{type(data).__name__}; bix.read() opens a file"
        )
    _check_no_attributes(options, "weight", "cost", "vertex_weight")
    return table


def _check_no_attributes(options: Mapping[str, Any], *keys: str) -> None:
    for key in keys:
        if options.get(key, key) != key:
            raise InputError(f"{key}={options[key]!r} names an attribute, but this graph has none")


def _column(rows: Sequence[Mapping[Any, Any]], key: str, *, needed: bool) -> list[str] | None:
    texts = [as_text(row.get(key)) for row in rows]
    if any(texts) or not rows:
        return texts
    if needed:
        raise InputError(f"nothing in the graph has the attribute {key!r}")
    return None


def _take_attributes(table: Table, rows: Sequence[Any], options: Mapping[str, Any]) -> None:
    weight, cost = options.get("weight", "weight"), options.get("cost")
    if cost is not None:
        table.costs = _column(rows, cost, needed=True)
    if options.get("unweighted") or (not any(rows) and weight == "weight"):
        return
    if weight != cost or "weight" in options:
        table.weights = _column(rows, weight, needed=weight != "weight")
    if "weight" not in options:
        _doubt_numbers(table, rows, {weight, cost}, "edges", "weight")


def _is_number(value: object) -> bool:
    try:
        float(str(value))
    except ValueError:
        return False
    return True


def _doubt_numbers(
    table: Table, rows: Iterable[Any], used: set[Any], owners: str, keyword: str
) -> None:
    unused = {
        repr(key): None
        for row in islice(rows, _ROWS_TO_LOOK_AT)
        for key in row
        if key not in used and key not in _NO_AMOUNTS and _is_number(row[key])
    }
    if unused:
        table.warnings.append(
            f"the numbers in the {owners}' {', '.join(unused)} are not used; "
            f"choose with {keyword}=NAME, or weight=None"
        )


def _doubt_square(table: Table, rows: Any, options: Mapping[str, Any]) -> None:
    is_square = len(rows) in (2, 3) and all(len(row) == len(rows) for row in rows)
    is_hollow = is_square and all(row[i] == 0 for i, row in enumerate(rows))
    if is_hollow and not options.keys() & {"directed", "undirected"}:
        table.warnings.append(
            "the rows are read as edges, but could be an adjacency matrix; give one as a "
            "scipy.sparse.csr_array, or confirm them with undirected=True or directed=True"
        )


def _from_view(edges: Any, options: Mapping[str, Any]) -> Table:
    """Such as graph.edges. In a multigraph's, a third item may be a key, and no weight."""
    graph = getattr(getattr(edges, "_viewer", edges), "_graph", None)
    if graph is None or graph.is_multigraph():
        raise InputError(f"give the networkx graph itself, and not its {type(edges).__name__}")
    return _from_rows(edges, {"directed": graph.is_directed(), **options})


def _from_networkx(graph: Any, options: Mapping[str, Any]) -> Table:
    index = {node: v for v, node in enumerate(graph)}
    edges = [*iter(graph.edges(data=True))]
    table = Table(
        nodes=list(index),
        sources=[index[edge[0]] for edge in edges],
        targets=[index[edge[1]] for edge in edges],
        directed=graph.is_directed(),
        index=index,
    )
    _take_attributes(table, [edge[2] for edge in edges], options)
    rows = list(graph.nodes.values())
    if "vertex_weight" in options:
        table.vertex_weights = _column(rows, options["vertex_weight"], needed=True)
    elif any(rows) and not options.keys() & {"weight", "unweighted"}:
        _doubt_numbers(table, rows, set(), "nodes", "vertex_weight")
    if rows and rows[0]:
        table.positions = _positions(rows)
    return table


def _positions(rows: Sequence[Mapping[Any, Any]]) -> list[tuple[float, float]] | None:
    try:
        pairs = [row["pos"] if "pos" in row else (row["x"], row["y"]) for row in rows]
        positions = [(float(pair[0]), float(pair[1])) for pair in pairs]
    except (LookupError, TypeError, ValueError):
        return None
    return positions if all(abs(x + y) < float("inf") for x, y in positions) else None


def _from_rows(rows: Iterable[Any], options: Mapping[str, Any]) -> Table:
    _check_no_attributes(options, "vertex_weight")
    index: dict[Node, int] = {}
    table = Table([], [], [], directed=options.get("directed") or None, index=index)
    attributes = []
    for row in rows:
        try:
            u, v, *rest = [] if isinstance(row, str | bytes) else row
            (third,) = rest or ({},)
            table.sources.append(index.setdefault(u, len(index)))
            table.targets.append(index.setdefault(v, len(index)))
        except (TypeError, ValueError):
            raise InputError(f"an edge is two nodes and perhaps a weight, not {row!r}") from None
        attributes.append(third if isinstance(third, dict) else {"weight": third})
    table.nodes = list(index)
    _take_attributes(table, attributes, options)
    if isinstance(rows, list) and all(isinstance(row, list) for row in rows[:3]):
        _doubt_square(table, rows, options)
    return table


def _from_array(array: Any, numpy: Any, options: Mapping[str, Any]) -> Table:
    if array.ndim != 2 or array.shape[1] not in (2, 3):
        raise InputError(
            f"an array of edges has two or three columns, and not the shape {array.shape}; "
            "give an adjacency matrix as a scipy.sparse.csr_array"
        )
    with numpy.errstate(invalid="ignore"):
        ends = array[:, :2].T.astype(numpy.int64, order="C")
    if array.dtype.kind != "i" and (ends != array[:, :2].T).any():
        raise InputError("in an array of edges, the first two columns must be whole numbers")
    if ends.min() >= 0 and ends.max() < _MOST_FLAGS_PER_END * ends.size:
        # Far quicker than sorting.
        used = numpy.zeros(ends.max() + 1, bool)
        used[ends] = True
        nodes, ends = numpy.flatnonzero(used), (numpy.cumsum(used, dtype=numpy.int32) - 1)[ends]
    else:
        nodes, ends = numpy.unique(ends, return_inverse=True)
    sources, targets = ends.reshape(2, -1).astype(numpy.int32, copy=False)
    weighted = array.shape[1] == 3 and not options.get("unweighted")
    weights = _numbers(array[:, 2], numpy) if weighted else None
    table = Table(nodes.tolist(), sources, targets, weights)
    table.directed = options.get("directed") or None
    _doubt_square(table, array, options)
    return table


def _from_matrix(matrix: Any, numpy: Any, options: Mapping[str, Any]) -> Table:
    if len(matrix.shape) != 2 or matrix.shape[0] != matrix.shape[1]:
        raise InputError(f"an adjacency matrix must be square, and not {matrix.shape}")
    if matrix.shape[0] > max_vertices:
        raise InputError(f"the graph has more than the limit of {max_vertices} vertices")
    rows = matrix.tocsr(copy=True)
    rows.sum_duplicates()
    columns = rows.tocsc()
    parts = ("indptr", "indices", "data")
    symmetric = all(numpy.array_equal(getattr(rows, p), getattr(columns, p)) for p in parts)
    entries = rows.tocoo(copy=False)
    kept = entries.row <= entries.col if symmetric and not options.get("directed") else slice(None)
    sources, targets = (end[kept].astype(numpy.int32) for end in (entries.row, entries.col))
    weighted = not options.get("unweighted") and (entries.data != 1).any()
    table = Table(range(matrix.shape[0]), sources, targets, directed=isinstance(kept, slice))
    table.weights = _numbers(entries.data[kept], numpy) if weighted else None
    unsettled = table.directed and not options.get("directed") and not options.get("undirected")
    if unsettled and ((sources <= targets).all() or (sources >= targets).all()):
        table.warnings.append(
            "the matrix is triangular, and is read as arcs; use undirected=True if it is half of a "
            "symmetric one, or directed=True"
        )
    return table


def _numbers(column: Any, numpy: Any) -> Any:
    for kind in (numpy.int64, numpy.float32, numpy.float64):
        if numpy.can_cast(column.dtype, kind):
            return numpy.array(column, kind, order="C")
    return [as_text(number) for number in column]
