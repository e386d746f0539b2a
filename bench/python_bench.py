"""Times the Python package: a million edges going in, a small solve, and Ctrl-C."""

import os
import signal
import statistics
import threading
import time
import timeit
import warnings
from collections.abc import Callable
from functools import partial
from typing import Any

import networkx as nx
import numpy as np
from scipy import sparse

import bix

EDGES = 1_000_000
VERTICES = EDGES // 5


def report(name: str, work: Callable[[], object], calls: int = 1) -> None:
    seconds = statistics.median(timeit.repeat(work, number=1, repeat=5)) / calls
    print(f"{name:44}{1000 * seconds:9.3f} ms")


def large_inputs() -> dict[str, Any]:
    random = np.random.default_rng(1)
    ends = random.integers(VERTICES, size=(EDGES, 2))
    inputs: dict[str, Any] = {"array": ends}
    for kind, weights in {
        "whole": random.integers(1, 1000, EDGES),
        "float": random.random(EDGES),
    }.items():
        arcs = sparse.csr_array((weights, ends.T), shape=(VERTICES, VERTICES))
        inputs[f"array, {kind} weights"] = np.column_stack([ends, weights])
        inputs[f"symmetric matrix, {kind} weights"] = arcs + arcs.T
        inputs[f"matrix of arcs, {kind} weights"] = arcs
    return inputs


def solve_each(graphs: list[Any], problem: Any) -> None:
    for graph in graphs:
        bix.solve(graph, problem)


def delay_of_ctrl_c(graph: bix.Graph, problem: Any, after: float) -> float:
    threading.Timer(after, os.kill, [os.getpid(), signal.SIGINT]).start()
    pressed = time.monotonic() + after
    try:
        bix.solve(graph, problem)
    except KeyboardInterrupt:
        return time.monotonic() - pressed
    raise RuntimeError("the solve ended by itself")


class Allowing(bix.Extension):
    def allows(self, node: Any) -> bool:
        return True


class Bounding(bix.Extension):
    def bound(self, node: Any) -> int:
        return len(node.usable_nodes) + 1


def microseconds_to_expand(extension: Any) -> float:
    result = bix.solve(
        bix.cube(7),
        "snake",
        algorithm="bixdfbnb",
        threads=1,
        expansion_limit=100_000,
        extension=extension,
    )
    return 1e6 * result.seconds / result.expansions


def main() -> None:
    warnings.simplefilter("ignore", bix.InputWarning)
    inputs = large_inputs()
    for name, data in inputs.items():
        report(name, partial(bix.Graph, data, undirected=name.startswith("array")))
    small = [nx.gnp_random_graph(9, 0.5, seed) for seed in range(1000)]
    for problem in ("path", "snake", "cycle", "coil"):
        report(f"{problem}, networkx graph of 9", partial(solve_each, small, problem), len(small))
    for name, graph, problem in (
        ("8-cube", bix.cube(8), "coil"),
        ("16-cube", bix.cube(16), "snake"),
        ("a million edges", bix.Graph(inputs["array, whole weights"], undirected=True), "path"),
    ):
        worst = max(delay_of_ctrl_c(graph, problem, 0.01 + 0.17 * i) for i in range(6))
        print(f"{'Ctrl-C, ' + name:44}{1000 * worst:9.3f} ms at worst")
    for name, extension in (("none", None), ("allows", Allowing), ("bound", Bounding)):
        each = statistics.median(microseconds_to_expand(extension) for _ in range(5))
        print(f"{'an expansion, with extension: ' + name:44}{each:9.3f} us")


if __name__ == "__main__":
    main()
