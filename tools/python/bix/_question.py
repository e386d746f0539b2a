"""A caller's graph, problem and answers, in the library's terms."""

from __future__ import annotations

import os
from collections.abc import Iterable
from dataclasses import asdict, replace
from functools import cached_property
from typing import IO, Any

from . import _core
from ._core import InputError
from ._doubts import doubt
from ._graph import as_graph, source_of
from ._keywords import File, Notation, Text
from ._results import Result, Solution
from ._tables import as_text, with_vertex_weights


class Posed:
    """Takes the keywords of a Question out of `keywords`."""

    def __init__(self, data: Any, kind: str, keywords: dict[str, Any]) -> None:
        links = _core.uses_links({"problem": kind}, "budget" in keywords)
        has_cost = "cost" in keywords
        roles = ("conflicts", "vertex_weights", "start_from", "prefix")
        files = {key: keywords.get(key) for key in roles}
        self._reading = {key: keywords.pop(key) for key in keywords.keys() & Text.__optional_keys__}
        if not any(_is_file(keywords.get(key)) for key in ("conflicts", "vertex_weights")):
            for key in self._reading:
                raise InputError(f"{key} is for bix.read(), or a file of conflicts or weights")
        if _is_file(keywords.get("vertex_weights")):
            self._reading["vertex_weight"] = keywords.pop("vertex_weight", None)
        elif "vertex_weights" in keywords and "vertex_weight" in keywords:
            raise InputError("give vertex_weight or vertex_weights, and not both")
        self.graph = as_graph(data, keywords, links=links)
        self.native = self.graph._native(links=links)
        files["the graph"] = self.graph._file
        self.files = [
            (role, file) for role, file in files.items() if isinstance(file, str | os.PathLike)
        ]
        if "vertex_weights" in keywords:
            self._weigh_vertices(keywords.pop("vertex_weights"))
        self.warnings = list(dict.fromkeys(self.graph.warnings + self.native.warnings))
        self.problem: dict[str, Any] = {"problem": kind}
        for key in keywords.keys() & {"source", "target", "via"}:
            self.problem[key] = self._vertices(key, keywords.pop(key))
        for key in keywords.keys() & {"max_length", "spread", "symmetric", "no_two_cycles"}:
            self.problem[key] = keywords.pop(key)
        if "prefix" in keywords:
            self.problem["prefix"] = self._prefix(keywords.pop("prefix"), keywords.get("notation"))
        if "budget" in keywords:
            self.problem["budget"] = as_text(keywords.pop("budget"))
        if "conflicts" in keywords:
            self.problem["conflicts"] = self._conflicts(keywords.pop("conflicts"))
        self.problem.update(self.native.conditions(self.problem))
        if has_cost and "budget" not in self.problem:
            raise InputError("cost limits nothing without budget")
        doubt(self.warnings[len(self.graph.warnings) :])

    @cached_property
    def named(self) -> _core.Graph:
        return self.graph._named(self.native)

    def _weigh_vertices(self, weights: Any) -> None:
        if not _is_file(weights) and hasattr(weights, "items"):
            texts = ["0"] * self.graph.vertex_count
            for node, weight in weights.items():
                texts[self.graph._vertex(node)] = as_text(weight)
            self.native = with_vertex_weights(self.native, self.graph.nodes, texts)
        else:
            named = self.graph._named(self.native)
            self.native = named.load_vertex_weights(source_of(weights), self._reading)

    def _vertices(self, key: str, nodes: Any) -> list[int]:
        is_one = isinstance(nodes, str) or not isinstance(nodes, Iterable)
        if is_one or self.graph._find(nodes) is not None:
            return [self.graph._vertex(nodes)]
        if isinstance(nodes, tuple) and key != "via":
            # Or a cell (9, 9) outside a grid would pass for a choice of nodes.
            raise InputError(f"the graph has no vertex {nodes!r}; give a choice of ends as a list")
        vertices = [self.graph._vertex(node) for node in nodes]
        if not vertices and key != "via":
            raise InputError(f"{key} is an empty choice")
        return vertices

    def _prefix(self, prefix: Any, notation: Notation | None) -> list[int]:
        walks = self.read(prefix, notation) if _is_file(prefix) else [prefix]
        return _core.prefix_from([self.numbered(walk) for walk in walks])

    def _conflicts(self, conflicts: Any) -> list[tuple[int, int]]:
        if _is_file(conflicts):
            pairs, warnings = self.named.load_conflicts(source_of(conflicts), self._reading)
            self.warnings += warnings
            return pairs
        try:
            nodes = [(earlier, later) for earlier, later in conflicts]
        except (TypeError, ValueError):
            raise InputError("a conflict is two nodes: the earlier, then the later") from None
        return [
            (self.graph._vertex(earlier), self.graph._vertex(later)) for earlier, later in nodes
        ]

    def read(self, file: File | IO[Any], notation: Notation | None) -> list[Solution]:
        origin = self.problem.get("prefix", self.problem.get("source", [0]))[0]
        found = _core.read_solutions(source_of(file), self.named, {"notation": notation}, origin)
        return [Solution(**{**s, "path": self.graph._nodes_at(s["path"])}) for s in found]

    def numbered(self, answer: Any, edges: Iterable[int] | None = None) -> dict[str, Any]:
        """The fields of a Solution, with the library's vertices for nodes."""
        solution = _as_solution(answer)
        fields = asdict(replace(solution, path=[], edges=[]))
        fields["edges"] = solution.edges if edges is None else list(edges)
        for step, node in enumerate(solution.path):
            v = node if solution.dimension else self.graph._find(node)
            if v is None:
                fields["fault"] = f"step {step}: the graph has no vertex {node!r}"
                break
            fields["path"].append(v)
        return fields

    def standard_form(self, answer: Any, edges: Iterable[int] | None = None) -> Solution:
        path, links = _core.standard_form(self.named, self.problem, self.numbered(answer, edges))
        return Solution(self.graph._nodes_at(path), links)

    def result(self, native: _core.Result) -> Result:
        fields = native.fields(self.native)
        fields["path"] = self.graph._nodes_at(fields["path"])
        fields["warnings"] = list(self.warnings)
        result = Result(**fields)
        result._origin = (self.graph, self.native, native)
        return result


def _is_file(given: Any) -> bool:
    return isinstance(given, str | os.PathLike) or hasattr(given, "read")


def _as_solution(answer: Any) -> Solution:
    if isinstance(answer, Solution):
        return answer
    if isinstance(answer, Result):
        claims = {"problem": answer.problem, "status": answer.status}
        return Solution(answer.path, answer.edges, length=answer.length, claims=claims)
    if not isinstance(answer, Iterable):
        raise InputError(f"a path is a list of nodes, and not {type(answer).__name__}")
    path = list(answer)
    closed = len(path) > 2 and path[0] == path[-1]
    return Solution(path[:-1] if closed else path, closed=bool(closed))
