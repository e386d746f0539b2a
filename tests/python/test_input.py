import dataclasses
import io
import pickle
from decimal import Decimal

import networkx as nx
import numpy as np
import pandas as pd
import pytest
from scipy import sparse

import bix


@pytest.mark.parametrize("kind", [np.int8, np.uint64, np.float32, np.float64, object])
def test_arrays_of_edges(kind):
    for last in (9, 100):
        result = bix.solve(np.array([[3, 7, 2], [7, last, 5]], kind), source=3)
        assert (result.path, result.weight) == ([3, 7, last], 7)


@pytest.mark.parametrize("form", [sparse.csr_array, sparse.coo_matrix, sparse.lil_array])
def test_sparse_matrices(form):
    arcs = np.array([[0, 0.1, 0], [0, 0, 0.2], [0.05, 0, 0]], np.float32)
    assert bix.solve(form(arcs)).path == [0, 1, 2]
    assert bix.solve(form(arcs + arcs.T), "cycle").weight == 0.35
    assert bix.solve(form(arcs + arcs.T), "trail", weight=None).length == 3
    assert not bix.Graph(form(arcs > 0)).weighted
    with pytest.raises(bix.InputError, match="triangular; use directed=True"):
        bix.Graph(form(np.triu(arcs)))
    assert bix.Graph(form(np.triu(arcs)), directed=True).directed
    assert bix.solve(form(arcs), cost="weight", budget=0.15).path == [2, 0, 1]


def test_padding_is_no_edge():
    edge = sparse.csr_array(np.array([[0, 1], [1, 0]]))
    product = sparse.kron(edge, edge, format="bsr")
    assert bix.Graph(product).edges() == [(0, 3, 1), (1, 2, 1)]
    with pytest.raises(bix.InputError, match="eliminate_zeros"):
        bix.Graph(product.tocsr())
    weighted = sparse.coo_array(([0, 5, 2], ([0, 1, 2], [1, 2, 0])))
    assert bix.solve(weighted, "cycle").length == 3


def test_data_frames():
    frame = pd.DataFrame({"to": [(1, 2), "c"], "from": ["a", (1, 2)], "weight": [0.1, 0.2]})
    edges = [("a", (1, 2), 0.1), ((1, 2), "c", 0.2)]
    plain = frame[["from", "to", "weight"]]
    for data in (frame, plain.itertuples(), plain.itertuples(index=False), pd.DataFrame(edges)):
        assert bix.Graph(data, directed=True).edges() == edges
    assert bix.solve(plain[["from", "to"]].itertuples()).length == 2
    frame = pd.DataFrame({"who": [1], "verb": ["likes"], "whom": [2], "n": np.float32([0.1])})
    assert bix.Graph(frame, columns=("who", "whom"), weight="n").edges() == [(1, 2, 0.1)]
    assert bix.solve(nx.to_pandas_adjacency(nx.path_graph("abc")), source="a").path == list("abc")
    assert bix.solve([("a", "b")], vertex_weights=pd.Series({"a": 2, "b": 3})).weight == 5


def test_files_beside_the_graph_take_the_keywords_for_reading():
    table = io.StringIO("place\tfun\tage\na\t1,250\t7\n")
    result = bix.solve([("a", "b")], vertex_weights=table, vertex_weight="fun", decimal_comma=True)
    assert result.weight == 1.25


def test_an_orienteering_file_asks_its_own_question():
    text = """TYPE: OP\nDIMENSION: 4\nCOST_LIMIT: 12\nEDGE_WEIGHT_TYPE: EUC_2D
        NODE_COORD_SECTION\n1 0 0\n2 3 0\n3 0 4\n4 0 40
        NODE_SCORE_SECTION\n1 1\n2 2\n3 4\n4 80\nDEPOT_SECTION\n2\n-1"""
    graph = bix.read(io.StringIO(text))
    result = bix.solve(graph, "cycle")
    assert (result.path[0], result.weight) == (2, 7)
    assert bix.solve(graph, "cycle", budget=99).weight == 87
    assert not bix.verify(graph, "cycle", [2, 1, 4])


@pytest.mark.parametrize(
    ("text", "keywords", "message"),
    [
        ("start end\nend x", {}, "use header=True or header=False$"),
        ("from,to,line\na,b,2", {}, "use weight='3' or weight=None$"),
        ("3 3\n2 3\n1 3\n1 2", {}, "use format='metis' or use format='edges'$"),
        ('graph { a -- b [weight="x --header"] }', {}, "the weight 'x --header'"),
        ("a b", {"encoding": "runes"}, "'runes'"),
    ],
)
def test_errors_name_keywords_and_not_flags(text, keywords, message):
    with pytest.raises(bix.InputError, match=message):
        bix.read(io.StringIO(text), **keywords)


def test_rows_may_come_once_and_hold_any_number():
    rows = zip("abc", "bcd", [Decimal("0.1"), np.float64(0.2), 10**6], strict=True)
    graph = bix.Graph(rows, directed=True)
    assert bix.solve(graph).weight == 1000000.3
    assert bix.solve(graph, "trail").path == list("abcd")
    assert graph.edges()[0] == ("a", "b", 0.1)
    assert graph.successors("b") == ["c"]


def test_a_graph_that_was_read_keeps_its_loops_for_a_trail():
    graph = bix.read(io.StringIO("1 2\n2 2\n2 3\n3 4\n"))
    assert (graph.format, list(graph.nodes)) == ("edges", [1, 2, 3, 4])
    assert [bix.solve(graph, problem).length for problem in ("path", "trail")] == [3, 4]
    graphs = bix.read_each(io.BytesIO(b"A_\nBw\n"))
    assert [bix.solve(graph).length for graph in graphs] == [1, 2]


def test_graphs_can_go_to_other_processes():
    for graph in (bix.grid(1, 3), bix.Graph([(1, 2), (2, 3)]), bix.read(io.StringIO("a b\nb c"))):
        assert dataclasses.asdict(bix.solve(pickle.loads(pickle.dumps(graph))))["length"] == 2


def test_a_view_of_edges_keeps_their_directions():
    assert bix.solve(nx.DiGraph([(1, 2), (3, 2)]).edges).length == 1


@pytest.mark.parametrize(
    ("graph", "cause"),
    [
        (nx.Graph([(1, 2), (2, 3, {"km": np.float32(3)})]), "edges' 'km'"),
        (
            nx.node_link_graph({"nodes": [{"id": 1, "prize": "5"}], "edges": []}, edges="edges"),
            "prize",
        ),
        (pd.DataFrame({"u": [1], "v": [2], "km": [3], "toll": [4]}), "weight=NAME"),
    ],
)
def test_doubts(graph, cause):
    with pytest.warns(bix.InputWarning, match=cause):
        bix.Graph(graph)


def test_doubts_point_at_the_caller():
    with pytest.warns(bix.InputWarning, match="'km' are not used") as caught:
        result = bix.solve(nx.Graph([(1, 2, {"km": 3})]))
    assert [warning.filename for warning in caught] == [__file__]
    assert result.warnings == [str(caught[0].message)]
    with pytest.warns(bix.InputWarning, match="rounded"):
        bix.Graph([(1, 2, 1e-30), (2, 3, 1.0)])


@pytest.mark.parametrize(
    ("graph", "keywords", "cause"),
    [
        ([(1, 2, float("nan"))], {}, "not a number"),
        (np.array([[1, 2, np.inf]]), {}, "not a number"),
        ([("a", "b", 1), ("b", "c", -1)], {}, r"^edge \('b', 'c'\): the weight '-1' is negative"),
        ([("a", "b")], {"vertex_weights": {"b": -1}}, "^node 'b': "),
        (nx.to_numpy_array(nx.complete_graph(3)), {}, "adjacency matrix"),
        ([[0, 1], [1, 0]], {}, "adjacency matrix"),
        ([(1, 2, 1), (2, 1, 9)], {}, "^some edges.*directed=True"),
        (nx.path_graph(2), {"directed": True}, "undirected graph"),
        ([(1, 2, 3)], {"cost": "weight"}, "without budget"),
        ([(1, 2)], {"header": True}, "bix.read"),
        ([(1, 2)], {"max_length": -1}, "^max_length must"),
        (pd.DataFrame({"u": [1, 2], "v": [2, None]}), {}, "an end is missing"),
        (pd.DataFrame({"a": ["x"], "b": ["y"], "c": ["z"]}), {}, r"columns=\(A, B\)"),
        (pd.DataFrame({"to": [1]}).itertuples(), {}, "reset_index"),
        ([(1, 2, 10**30)], {}, "too large"),
        ([(1, 2, 1), (2, 3)], {}, "no weight"),
        ([(1, 2, 1j)], {}, "not a number"),
        ([(1, 2, "\ud800")], {}, "cannot be"),
        ([([], 2)], {}, "two nodes"),
        ([1, 2], {}, "two nodes"),
        (nx.MultiGraph([(1, 2)]).edges, {}, "graph itself"),
        (np.array([[1, 2, 3]]), {"weight": "km"}, "has none"),
        ([(1, 2)], {"cluster": 3}, "rank"),
        (None, {}, "NoneType"),
        ("roads.csv", {}, "bix.read"),
        (np.zeros((5, 5)), {}, "adjacency matrix"),
        (np.array([[0.5, 1]]), {}, "whole"),
        (sparse.csr_array((2, 3)), {}, "square"),
        (sparse.csr_array(np.array([[0, 1j], [1j, 0]])), {}, "not a number"),
        ([(1, 2)], {"weight": "km"}, "'km'"),
        ([(1, 2)], {"problem": "snak"}, "snake"),
        ([(1, 2)], {"source": 3}, "no vertex 3"),
        ([(1, 2)], {"source": (1, 2)}, "as a list"),
        ([(1, 2)], {"source": []}, "empty"),
        ([(1, 2)], {"problem": "cycle", "target": 1}, "cycle"),
        ([(1, 2)], {"threads": -1}, "threads"),
        ([(1, 2)], {"threads": "two"}, "threads"),
        ([(1, 2)], {"memory": 2**62}, "memory"),
        ([(1, 2)], {"time_limit": float("nan")}, "time"),
        ([(1, 2)], {"budget": float("inf")}, "budget"),
        ([(1, 2)], {"conflicts": [1]}, "conflict"),
        ([(1, 2)], {"start_from": [1, 5]}, "no vertex 5"),
        ([(1, 2)], {"on_progress": 1}, "function"),
        ([(1, 2)], {"svg": "no/folder.svg"}, "no/folder.svg"),
        (bix.cube(3), {"source": 2**70}, "no vertex"),
        (bix.cube(3), {"weight": "km"}, "fixed"),
        (bix.cube(3, blocked=[1]), {"source": 1}, "blocked"),
    ],
)
def test_bad_input_names_its_cause(graph, keywords, cause):
    with pytest.raises(bix.InputError, match=cause):
        bix.solve(graph, **keywords)


def test_other_faults():
    assert issubclass(bix.InputError, ValueError)
    for make in (lambda: bix.cube(2**40), lambda: bix.grid(-1, 2), lambda: bix.read("absent")):
        with pytest.raises(bix.InputError):
            make()
    with pytest.raises(TypeError, match="timelimit"):
        bix.solve([(1, 2)], timelimit=1)
    assert bix.solve([]).status == "infeasible"
