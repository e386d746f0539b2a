"""A graph of the library's, with the caller's own nodes."""

from __future__ import annotations

import contextlib
import operator
import os
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from functools import cached_property, partial
from typing import IO, TYPE_CHECKING, Any

from . import _core
from ._core import InputError
from ._doubts import doubt
from ._keywords import Conversion, File, Node, Reading, given
from ._tables import tabulate

if TYPE_CHECKING:
    from typing_extensions import Unpack


class Graph:
    """An immutable graph, which any number of solves and threads may share.

    `data` is a networkx graph of any kind, a SciPy sparse matrix, a DataFrame, a NumPy array of
    two or three columns, or an iterable of pairs (u, v) or triples (u, v, weight). solve() takes
    those too; to convert them once saves time. `nodes` holds the nodes, and `warnings` any numbers
    that go unused.
    """

    __module__ = "bix"
    nodes: Sequence[Node]
    warnings: list[str]
    _file: str | None = None

    def __init__(self, data: Any, **conversion: Unpack[Conversion]) -> None:
        self._convert(data, given(conversion, Conversion), links=False)

    def _convert(self, data: Any, options: Mapping[str, Any], *, links: bool) -> Graph:
        table = tabulate(data, options)
        if table.index is not None:
            self._index = table.index
        return self._set_up(table.make, table.nodes, links=links, warnings=table.warnings)

    def _set_up(
        self,
        make: Callable[[bool], _core.Graph],
        nodes: Sequence[Node] | None = None,
        *,
        links: bool = False,
        warnings: Sequence[str] = (),
    ) -> Graph:
        """`make(True)` keeps loops and repeats. Without `nodes`, the library has the names."""
        self._make = make
        self._base = make(links)
        self._made = {links: self._base}
        self._has_names = nodes is None
        self.nodes = self._base.nodes() if nodes is None else nodes
        self.warnings = [*warnings, *self._base.warnings]
        doubt(self.warnings)
        return self

    def __getstate__(self) -> dict[str, Any]:
        return {**vars(self), "_base": None, "_made": {}}

    def __setstate__(self, state: dict[str, Any]) -> None:
        vars(self).update(state)
        self._base = self._native(links=False)

    def _native(self, *, links: bool) -> _core.Graph:
        if links not in self._made:
            self._made[links] = self._make(links)
        return self._made[links]

    def _named(self, native: _core.Graph) -> _core.Graph:
        """For files, pictures and messages. Names take time, and a solve needs none."""
        if not self._has_names:
            for spell in (str, repr):
                names = [spell(node).encode(errors="replace").decode() for node in self.nodes]
                if len({"", *names}) > len(names):
                    return native.with_names(names)
        return native

    @cached_property
    def _index(self) -> dict[Node, int]:
        return {node: v for v, node in enumerate(self.nodes)}

    def _find(self, node: Any) -> int | None:
        with contextlib.suppress(TypeError):
            if isinstance(self.nodes, range):
                number = operator.index(node)
                return number if number in self.nodes else None
            if node in self._index:
                return self._index[node]
        if not self._has_names or not isinstance(node, str | int | tuple):
            return None
        return self._base.find(",".join(map(str, node)) if isinstance(node, tuple) else str(node))

    def _vertex(self, node: Any) -> int:
        if (v := self._find(node)) is None:
            raise InputError(f"the graph has no vertex {node!r}")
        return v

    def _nodes_at(self, vertices: Iterable[int]) -> list[Node]:
        # On a cube, a solution may be of another dimension.
        return list(
            vertices if isinstance(self.nodes, range) else map(self.nodes.__getitem__, vertices)
        )

    def edges(self) -> list[tuple[Node, Node, int | float]]:
        """Each edge or arc and its weight, loops and repeats too, as Result.edges counts them."""
        nodes = self.nodes
        return [(nodes[u], nodes[v], weight) for u, v, weight in self._native(links=True).links()]

    def successors(self, node: Node) -> list[Node]:
        """Where a path can go from the node."""
        return self._nodes_at(self._base.successors(self._vertex(node)))

    def to_map(self) -> str:
        """A grid in the Moving AI map format."""
        return self._base.to_map()

    @property
    def vertex_count(self) -> int:
        """Blocked vertices count too."""
        return len(self.nodes)

    @property
    def edge_count(self) -> int:
        """Of the edges or arcs, without loops and repeats."""
        return self._base.edge_count

    @property
    def directed(self) -> bool:
        """False if every arc has a reverse of the same weight."""
        return self._base.directed

    @property
    def weighted(self) -> bool:
        """Whether "longest" means heaviest."""
        return self._base.weighted

    @property
    def dimension(self) -> int | None:
        """Of a cube."""
        return self._base.dimension or None

    @property
    def shape(self) -> tuple[int, int] | None:
        """The rows and columns of a grid."""
        return self._base.shape if self._base.shape[0] else None

    @property
    def positions(self) -> dict[Node, tuple[float, float]]:
        """Where pictures show the nodes; empty if the input did not say."""
        return dict(zip(self.nodes, self._base.positions(), strict=False))

    @property
    def format(self) -> str:
        """The one that read() found."""
        return self._base.format

    @property
    def notes(self) -> list[str]:
        """What the reader skipped or assumed, with no cause for doubt."""
        return self._base.notes

    def __repr__(self) -> str:
        kind = "arcs" if self.directed else "edges"
        return f"<bix.Graph of {self.vertex_count} vertices and {self.edge_count} {kind}>"


def as_graph(data: Any, keywords: dict[str, Any], *, links: bool = False) -> Graph:
    """Takes the keywords of a Conversion out of `keywords`."""
    options = {key: keywords.pop(key) for key in Conversion.__optional_keys__ & keywords.keys()}
    if not isinstance(data, Graph):
        options["has_vertex_weights"] = "vertex_weights" in keywords
        return Graph.__new__(Graph)._convert(data, options, links=links)
    for key, value in options.items():
        is_moot = key == "unweighted" and not data.weighted
        if value is not False and (key, value) != ("weight", "weight") and not is_moot:
            raise InputError(f"a bix.Graph is fixed, so give {key} to bix.read() or bix.Graph()")
    return data


def _generate(function: str, arguments: tuple[Any, ...], _links: bool) -> _core.Graph:
    native: _core.Graph = getattr(_core, function)(*arguments)
    return native


def _generated(function: str, *arguments: Any) -> Graph:
    """The native function goes by its name, so that the graph can be pickled."""
    return Graph.__new__(Graph)._set_up(partial(_generate, function, arguments))


def cube(dimension: int, blocked: Iterable[int] = ()) -> Graph:
    """The hypercube, whose nodes are numbers that are adjacent if they differ in one bit."""
    return _generated("cube", dimension, list(blocked))


def grid(
    rows: int, columns: int, blocked: Iterable[Node] = (), barred: Iterable[tuple[Node, Node]] = ()
) -> Graph:
    """A grid whose cell (row, column) is the node row * columns + column; either form names it.

    No path may visit a `blocked` cell, or take a `barred` step from one cell to the next.
    """
    whole = _generated("grid", rows, columns, [], [])
    cells = [whole._vertex(cell) for cell in blocked]
    steps = [(whole._vertex(u), whole._vertex(v)) for u, v in barred]
    return _generated("grid", rows, columns, cells, steps) if cells or steps else whole


def torus(rows: int, columns: int) -> Graph:
    """A grid whose opposite sides touch. Cells are named as in grid()."""
    return read(f"torus:{rows}x{columns}")


def king(rows: int, columns: int) -> Graph:
    """The moves of a king on a board. Cells are named as in grid()."""
    return read(f"king:{rows}x{columns}")


def knight(rows: int, columns: int) -> Graph:
    """The moves of a knight on a board. Cells are named as in grid()."""
    return read(f"knight:{rows}x{columns}")


def random_grid(rows: int, columns: int, percent: float, seed: int = 1) -> Graph:
    """A grid with `percent` of its cells blocked, whose first and last cells are connected."""
    return _generated("random_grid", rows, columns, percent, seed)


def random_maze(rows: int, columns: int, diamonds: int = 0, seed: int = 1) -> Graph:
    """A maze with loops, in which so many diamond-shaped areas are cleared."""
    return _generated("random_maze", rows, columns, diamonds, seed)


def source_of(file: File | IO[Any]) -> _core.Source:
    if isinstance(file, str | os.PathLike):
        return _core.Source.from_file(file)
    if not hasattr(file, "read"):
        raise InputError(f"a file is a path or an open file, and not {type(file).__name__}")
    data = file.read()
    name = str(getattr(file, "name", "input"))
    # The mark overrides any encoding that the text declares.
    return _core.Source(name, data.encode("utf-8-sig") if isinstance(data, str) else data)


def _read(source: _core.Source, options: dict[str, Any], links: bool) -> _core.Graph:
    return _core.read(source, options, links)


def _from_source(source: _core.Source, options: dict[str, Any]) -> Graph:
    return Graph.__new__(Graph)._set_up(partial(_read, source, options))


def read(file: File | IO[Any], **reading: Unpack[Reading]) -> Graph:
    """The graph in a file of any of bix.formats, or a built-in one such as "cube:7".

    Nodes are numbers if every name in the file is a plain whole number, and otherwise strings. The
    keywords are the program's flags: --no-header is header=False, and --text-names is
    numeric_names=False.
    """
    options = given(reading, Reading)
    if isinstance(file, str) and _core.is_built_in(file):
        return _generated("generate", file, options)
    graph = _from_source(source_of(file), options)
    if isinstance(file, str | os.PathLike):
        graph._file = os.path.abspath(file)
    return graph


def read_each(file: File | IO[Any], **reading: Unpack[Reading]) -> Iterator[Graph]:
    """Each graph in a file of graph6, sparse6 or digraph6, as geng writes. Any other has one."""
    options = given(reading, Reading)
    stream = _core.GraphStream(file if isinstance(file, str | os.PathLike) else source_of(file))
    while (source := stream.next()) is not None:
        yield _from_source(source, options)
