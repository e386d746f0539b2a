"""Random graphs go through other programs' writers. Each file must give the same graph, or a
refusal that names a cause."""

import json
import os
import re
import shutil
import subprocess
import warnings
from pathlib import Path
from random import Random

import igraph
import networkx as nx
import pytest

import bix

PLAIN = ["a", "b", "Bonn", "Ulm", "x1", "v_2", "é", "北京", "k", "zz"]
IN_ASCII = {"é": "e1", "北京": "Beijing"}
AWKWARD = [
    *["New York", "O'Hare", "São Paulo", "a,b", "007", "7", "2.5", "C#", "#tag", "%x", "//y", "😀"],
    *["a;b", "a|b", 'say "hi"', "a<&>", "back\\slash", "(0, 1)", "[x]", "{y}", "a->b", "x--y"],
    *["GO:1", "source", "target", "node", "graph", "p", "e", "-1", "nan", "*x", "1e3"],
]


def nx_json(make):
    return lambda graph, file: Path(file).write_text(json.dumps(make(graph)))


def rows_of(graph):
    return list(graph.edges(data="weight") if nx.is_weighted(graph) else graph.edges())


def table(**options):
    return lambda graph, file: nx.to_pandas_edgelist(graph).to_csv(file, **options)


def by_igraph(form, **options):
    def write(graph, file):
        copy = igraph.Graph(directed=graph.is_directed())
        copy.add_vertices([str(node) for node in graph])
        copy.add_edges([(str(u), str(v)) for u, v in graph.edges()])
        if nx.is_weighted(graph):
            copy.es["weight"] = [weight for _, _, weight in rows_of(graph)]
        copy.write(file, format=form, **options)

    return write


# Each has the file's name, its writer, and what the file cannot say.
WRITERS = {
    "nx.edgelist": (nx.write_edgelist, "directions"),
    "nx-weighted.txt": (nx.write_weighted_edgelist, "directions"),
    "nx-tabs.txt": (lambda g, f: nx.write_weighted_edgelist(g, f, delimiter="\t"), "directions"),
    "nx.adjlist": (nx.write_adjlist, "directions weights"),
    "nx-tabs.adjlist": (lambda g, f: nx.write_adjlist(g, f, delimiter="\t"), "directions weights"),
    "nx.graphml": (nx.write_graphml, ""),
    "nx-latin.graphml": (lambda g, f: nx.write_graphml(g, f, encoding="iso-8859-15"), ""),
    "nx.gml": (lambda g, f: nx.write_gml(g, f, str), ""),
    "nx.gexf": (nx.write_gexf, ""),
    "nx.net": (nx.write_pajek, ""),
    "nx.dot": (nx.nx_pydot.write_dot, ""),
    "nx.json": (nx_json(lambda g: nx.node_link_data(g, edges="edges")), ""),
    "nx-cytoscape.json": (nx_json(nx.cytoscape_data), ""),
    "nx-lists.json": (nx_json(nx.to_dict_of_lists), "directions weights"),
    "rows.json": (nx_json(rows_of), "directions"),
    "rows.txt": (lambda g, f: Path(f).write_text(repr(rows_of(g))), "directions"),
    "pandas.csv": (table(), "directions"),
    "pandas-bare.csv": (table(index=False, header=False), "directions"),
    "pandas.tsv": (table(sep="\t"), "directions"),
    "pandas-german.csv.gz": (table(sep=";", decimal=",", index=False), "directions"),
    "pandas-matrix.csv": (lambda g, f: nx.to_pandas_adjacency(g).to_csv(f), ""),
    "igraph.graphml": (by_igraph("graphml"), ""),
    "igraph.gml": (by_igraph("gml"), ""),
    "igraph.net": (by_igraph("pajek"), ""),
    "igraph.dot": (by_igraph("dot"), ""),
    "igraph.ncol": (by_igraph("ncol"), "directions"),
}

# What a doubt may be put down to. "Not valid" and the like would be bix's own fault.
CAUSES = re.compile(
    r"comment|header|heading|looks misread|could be one vertex|looks like a"
    r"|names? with spaces|fields|a quote"
    r"|needs two vertices|is not a number|is negative|has no weight|no edges|could (be|have)"
    r"|no attributes|second row|triangular|this port|one way only|the ends"
)


def random_graph(random, names, kind=None):
    nodes = random.sample(names, random.randint(3, min(len(names), 9)))
    graph = (kind or random.choice([nx.Graph, nx.DiGraph]))()
    weight = random.choice([None, lambda: random.randint(2, 99), lambda: random.randint(5, 99) / 4])
    for _ in range(random.randint(4, 14)):
        graph.add_edge(*random.sample(nodes, 2), **({"weight": weight()} if weight else {}))
    return graph


def arcs_of(rows, directed):
    arcs = {(str(u), str(v), weight) for u, v, weight in rows}
    return arcs if directed else arcs | {(v, u, weight) for u, v, weight in arcs}


def outcome(file, graph, lacks=""):
    """None if the file gives the graph; or else the error, or nothing if it gives another."""
    told = {"directed" if graph.is_directed() else "undirected": True} if lacks else {}
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")
            read = bix.read(file, **told)
    except bix.InputError as error:
        return str(error)
    rows = graph.edges(data=None if "weights" in lacks else "weight", default=1)
    meant = arcs_of(
        ((*row[:2], 1) if "weights" in lacks else row for row in rows), graph.is_directed()
    )
    return None if arcs_of(read.edges(), read.directed) == meant else ""


def written(file, graph):
    """Whether the writer takes the graph."""
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")
            WRITERS[file][0](graph, file)
    except (ValueError, igraph.InternalError):
        return False
    return True


@pytest.mark.parametrize("file", WRITERS)
def test_plain_names_give_the_same_graph(file):
    same = 0
    for seed in range(20):
        graph = random_graph(Random(seed), PLAIN if seed % 2 else range(10, 30))
        if file.endswith("ncol"):
            graph = nx.relabel_nodes(graph, IN_ASCII)
        assert written(file, graph)
        said = outcome(file, graph, WRITERS[file][1])
        assert said is None or CAUSES.search(said), (seed, said)
        same += said is None
    assert same >= 17


@pytest.mark.parametrize("file", WRITERS)
def test_awkward_names_give_the_same_graph_or_a_cause(file):
    faults = []
    for seed in range(int(os.environ.get("BIX_WRITER_SEEDS", 40))):
        random = Random(seed)
        graph = random_graph(random, random.sample(AWKWARD, random.randint(1, 4)) + PLAIN[:3])
        if written(file, graph):
            said = outcome(file, graph, WRITERS[file][1])
            if not (said is None or CAUSES.search(said)):
                faults.append((seed, said, rows_of(graph)))
    assert not faults, faults


@pytest.mark.parametrize("program", ["showg", "listg"])
@pytest.mark.parametrize("flags", ["-l20", "-q", "-a", "-A", "-e", "-at", "-aq", "-Aq", "-el30"])
def test_nautys_listings(program, flags):
    command = shutil.which(f"nauty-{program}") or shutil.which(program)
    if command is None:
        pytest.skip("nauty's programs are not installed")
    for seed in range(8):
        graph = nx.gnp_random_graph(5 + 3 * seed, 0.5, seed)
        listing = subprocess.check_output([command, flags], input=nx.to_graph6_bytes(graph))
        Path("listing").write_bytes(listing)
        assert outcome("listing", graph) is None, seed
