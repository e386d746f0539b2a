"""Python's graphs, as the columns of numbers that the library takes.

NumPy, SciPy, pandas and networkx are never imported here: whoever passes their objects has done so.
"""

from __future__ import annotations

import re
import sys
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from fractions import Fraction
from itertools import chain, islice
from typing import Any

from . import _core
from ._core import InputError, max_vertices
from ._keywords import Node

_ROWS_TO_LOOK_AT = 200
# Nodes are found with a flag for each number, unless the numbers are too sparse.
_MOST_FLAGS_PER_END = 8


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
    #: Whether the rows are a matrix's entries.
    matrix: bool = False
    index: dict[Node, int] | None = None
    vertex_weights: list[str] | None = None
    positions: list[tuple[float, float]] | None = None
    warnings: list[str] = field(default_factory=list)

    def make(self, links: bool) -> _core.Graph:
        columns = (self.sources, self.targets, self.weights, self.costs)
        try:
            native = _core.make_graph(len(self.nodes), *columns, self.directed, self.matrix, links)
        except InputError as error:
            raise _with_owner(error, "edges", self._edge) from None
        if self.positions:
            native = native.with_positions(self.positions)
        if self.vertex_weights:
            native = with_vertex_weights(native, self.nodes, self.vertex_weights)
        return native

    def _edge(self, row: int) -> str:
        return f"edge {(self.nodes[self.sources[row]], self.nodes[self.targets[row]])!r}"


def with_vertex_weights(
    native: _core.Graph, nodes: Sequence[Node], texts: list[str]
) -> _core.Graph:
    try:
        return native.with_vertex_weights(texts)
    except InputError as error:
        raise _with_owner(error, "the vertex weights", lambda v: f"node {nodes[v]!r}") from None


def _with_owner(error: InputError, table: str, owner: Callable[[int], str]) -> InputError:
    """The library names a table and its row, which the caller has never seen."""
    place = re.match(rf"{table}(?::(\d+))?: ", str(error))
    if place is None:
        return error
    cause = str(error)[place.end() :]
    return InputError(f"{owner(int(place[1]) - 1)}: {cause}" if place[1] else cause)


def as_text(number: object) -> str:
    """The number as a file would have it, so that it is read as a file's is. None is empty."""
    if type(number) in (int, float, str):
        return str(number)
    if isinstance(number, bool | Fraction):
        return str(float(number))
    return "" if number is None else str(number)


def tabulate(data: Any, options: Mapping[str, Any]) -> Table:
    table = _any_table(data, options)
    if options.get("directed"):
        if table.directed is False or options.get("undirected"):
            raise InputError("directed=True does not apply to an undirected graph")
        table.directed = True
    elif options.get("undirected"):
        table.directed = False
    return table


def _any_table(data: Any, options: Mapping[str, Any]) -> Table:
    networkx, sparse, numpy = map(sys.modules.get, ("networkx", "scipy.sparse", "numpy"))
    if hasattr(data, "itertuples"):
        return _from_frame(data, numpy, options)
    if networkx and isinstance(data, networkx.Graph):
        _refuse(options, "columns")
        return _from_networkx(data, options)
    if sparse and sparse.issparse(data):
        return _from_sparse(data, numpy, options)
    if numpy and isinstance(data, numpy.ndarray) and data.dtype.kind in "biuf" and data.size:
        return _from_array(numpy.asarray(data), numpy, options)
    if type(data).__module__ == "networkx.classes.reportviews":
        return _from_view(data, options)
    if isinstance(data, Iterable) and not isinstance(data, str | bytes | Mapping):
        return _from_rows(data, options)
    raise InputError(
        "a graph is a bix.Graph, a networkx graph, a matrix, a DataFrame, or pairs or triples, and "
        f"not {type(data).__name__}; bix.read() opens a file"
    )


def _refuse(options: Mapping[str, Any], *keys: str) -> None:
    for key in options.keys() & keys:
        raise InputError(f"{key}={options[key]!r} names a column or attribute, but this has none")


def _take_numbers(table: Table, numbers: Any, options: Mapping[str, Any]) -> None:
    """Numbers with no name are called "weight", as in a file. They may be None."""
    asked = [key for key in ("weight", "cost") if options.get(key) != "weight"]
    _refuse(options, "columns", "vertex_weight", *asked, *(["cost"] if numbers is None else []))
    if "cost" in options:
        table.costs = numbers
    if not options.get("unweighted") and ("weight" in options or "cost" not in options):
        table.weights = numbers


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
        unused = _named_values(rows[:_ROWS_TO_LOOK_AT], (weight, cost))
        table.warnings += _core.read_attributes(unused, [])[0]


def _named_values(rows: Iterable[Any], used: Sequence[Any]) -> list[list[tuple[str, str]]]:
    def text(value: Any) -> str:
        if isinstance(value, tuple | list):
            value = f"({', '.join(map(str, value[:3]))})"
        return str(value).encode(errors="replace").decode()

    return [[(text(key), text(row[key])) for key in row if key not in used] for row in rows]


def _refuse_square(rows: Any, options: Mapping[str, Any]) -> None:
    is_square = len(rows) in (2, 3) and all(len(row) == len(rows) for row in rows)
    is_hollow = is_square and all(row[i] == 0 for i, row in enumerate(rows))
    if is_hollow and not options.get("directed") and not options.get("undirected"):
        raise InputError(
            "the rows could be edges or an adjacency matrix; give a matrix as a "
            "scipy.sparse.csr_array, or confirm edges with undirected=True or directed=True"
        )


def _from_view(edges: Any, options: Mapping[str, Any]) -> Table:
    """Such as graph.edges. In a multigraph's, a third item may be a key, and no weight."""
    graph = getattr(getattr(edges, "_viewer", edges), "_graph", None)
    if graph is None or graph.is_multigraph():
        raise InputError(f"give the networkx graph itself, and not its {type(edges).__name__}")
    table = _from_rows(edges, options)
    table.directed = graph.is_directed()
    return table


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
    if any(rows):
        _take_other_attributes(table, rows, options)
    return table


def _take_other_attributes(table: Table, nodes: Sequence[Any], options: Mapping[str, Any]) -> None:
    first = _named_values(nodes[:_ROWS_TO_LOOK_AT], ())
    _, warnings, table.positions = _core.read_attributes([], first)
    if table.positions and len(nodes) > len(first):
        table.positions = _core.read_attributes([], _named_values(nodes, ()))[2]
    if not any(map(options.get, ("weight", "unweighted", "vertex_weight", "has_vertex_weights"))):
        table.warnings += warnings


def _from_rows(rows: Iterable[Any], options: Mapping[str, Any]) -> Table:
    if isinstance(rows, list) and all(isinstance(row, list) for row in rows[:3]):
        _refuse_square(rows, options)
    rest = iter(rows)
    first = list(islice(rest, 1))
    rows = chain(first, rest)
    if first and getattr(first[0], "_fields", ())[:1] == ("Index",):
        # What DataFrame.itertuples() gives. The index is no end.
        columns = list(zip(*rows, strict=True))
        return _from_columns(first[0]._fields[1:], columns[1:], options)
    _refuse(options, "columns", "vertex_weight")
    index: dict[Node, int] = {}
    table = Table([], [], [], index=index)
    attributes = []
    for row in rows:
        try:
            u, v, *more = [] if isinstance(row, str | bytes) else row
            (third,) = more or ({},)
            table.sources.append(index.setdefault(u, len(index)))
            table.targets.append(index.setdefault(v, len(index)))
        except (TypeError, ValueError):
            raise InputError(f"an edge is two nodes and perhaps a weight, not {row!r}") from None
        attributes.append(third if isinstance(third, dict) else {"weight": third})
    table.nodes = list(index)
    _refuse_missing_ends(table)
    _take_attributes(table, attributes, options)
    return table


def _is_missing(value: object) -> bool:
    if isinstance(value, str | int):
        return False
    return value is None or str(value) in ("nan", "NaN", "<NA>", "NaT")


def _refuse_missing_ends(table: Table) -> None:
    for v, node in enumerate(table.nodes):
        if _is_missing(node):
            row = (table.sources if v in table.sources else table.targets).index(v)
            raise InputError(f"{table._edge(row)}: an end is missing")


def _from_frame(frame: Any, numpy: Any, options: Mapping[str, Any]) -> Table:
    labels = list(frame.columns)
    counted = labels == list(range(len(labels)))
    if "columns" not in options and len(frame) == len(labels) and set(frame.index) == set(labels):
        if counted and len(labels) in (2, 3):
            _refuse_square(frame.to_numpy(), options)
        else:
            return _from_adjacency(frame, numpy, options)
    # tolist() would widen a float32, and so change its shortest decimal.
    columns = [
        list(column.to_numpy()) if column.dtype == "float32" else column.tolist()
        for _, column in frame.items()
    ]
    return _from_columns(labels, columns, options)


def _from_columns(
    labels: Sequence[Any], columns: Sequence[Sequence[Any]], options: Mapping[str, Any]
) -> Table:
    """The library tells what the columns are, as it would in a file."""
    _refuse(options, "vertex_weight")
    if len(columns) < 2:
        raise InputError("an edge needs two columns; if the index is one, use reset_index()")
    # pandas numbers the columns that have no names, and itertuples() puts '_' first.
    counted = all(label in (i, f"_{i + 1}") for i, label in enumerate(labels))

    def spelled(label: Any) -> str:
        return str(label + 1 if counted and isinstance(label, int) else label)

    def cell(value: object) -> str:
        return "" if _is_missing(value) else as_text(value)

    reading = {key: spelled(options[key]) for key in options.keys() & {"weight", "cost"}}
    ends = options.get("columns")
    source, target, weight, cost, directed, warnings = _core.find_columns(
        [] if counted else [str(label) for label in labels],
        [list(map(cell, row)) for row in islice(zip(*columns, strict=True), _ROWS_TO_LOOK_AT)],
        {
            **reading,
            "columns": tuple(map(spelled, ends)) if isinstance(ends, tuple | list) else ends,
            **{key: options.get(key) for key in ("unweighted", "directed", "undirected")},
        },
    )
    if directed and not options.get("directed") and not options.get("undirected"):
        raise InputError("a column says that there are arcs; use directed=True or undirected=True")
    table = _from_rows(zip(columns[source], columns[target], strict=True), {})
    if weight is not None and not options.get("unweighted"):
        table.weights = list(map(cell, columns[weight]))
    if cost is not None:
        table.costs = list(map(cell, columns[cost]))
    table.warnings = warnings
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
    _refuse_square(array, options)
    table = Table(nodes.tolist(), sources, targets)
    _take_numbers(table, _numbers(array[:, 2], numpy) if array.shape[1] == 3 else None, options)
    return table


def _from_sparse(matrix: Any, numpy: Any, options: Mapping[str, Any]) -> Table:
    if len(matrix.shape) != 2 or matrix.shape[0] != matrix.shape[1]:
        raise InputError(f"an adjacency matrix must be square, and not {matrix.shape}")
    if matrix.shape[0] > max_vertices:
        raise InputError(f"the graph has more than the limit of {max_vertices} vertices")
    rows = matrix.tocsr(copy=True)
    rows.sum_duplicates()
    if matrix.format in ("bsr", "dia"):
        # These pad their blocks and diagonals.
        rows.eliminate_zeros()
    entries = rows.tocoo(copy=False)
    # setdiag(0) stores zeros, which are no loops.
    kept = (entries.data != 0) | (entries.row != entries.col)
    sources, targets, values = entries.row[kept], entries.col[kept], entries.data[kept]
    if (values == 0).any() and (options.get("unweighted") or numpy.isin(values, (0, 1)).all()):
        at = (values == 0).argmax()
        raise InputError(
            f"the 0 that is stored at ({sources[at]}, {targets[at]}) may or may not be an edge; "
            "drop such entries with eliminate_zeros(), or give the edges as pairs or triples"
        )
    return _from_entries(range(matrix.shape[0]), (sources, targets), values, numpy, options)


def _from_adjacency(frame: Any, numpy: Any, options: Mapping[str, Any]) -> Table:
    matrix = frame[list(frame.index)].fillna(0).to_numpy()
    ends = matrix.nonzero()
    return _from_entries(frame.index.tolist(), ends, matrix[ends], numpy, options)


def _from_entries(
    nodes: Sequence[Node], ends: Any, values: Any, numpy: Any, options: Mapping[str, Any]
) -> Table:
    sources, targets = (end.astype(numpy.int32) for end in ends)
    table = Table(nodes, sources, targets, matrix=True)
    has_numbers = "cost" in options or (values != 1).any()
    _take_numbers(table, _numbers(values, numpy) if has_numbers else None, options)
    return table


def _numbers(column: Any, numpy: Any) -> Any:
    for kind in (numpy.int64, numpy.float32, numpy.float64):
        if numpy.can_cast(column.dtype, kind):
            return numpy.array(column, kind, order="C")
    return [as_text(number) for number in column]
