"""Every answer to a question, from networkx and the definitions."""

import itertools
from fractions import Fraction

import networkx as nx


def random_graph(random, most=7):
    kind = random.choice([nx.Graph, nx.DiGraph, nx.MultiGraph, nx.MultiDiGraph])
    name = random.choice([lambda v: v + 5, lambda v: f"n {v}", lambda v: (v, -v), frozenset_of])
    nodes = [name(v) for v in range(random.randint(2, most))]
    graph = kind()
    graph.add_nodes_from(nodes)
    weight = random.choice([None, lambda: random.randint(0, 9), lambda: random.randint(1, 30) / 10])
    for _ in range(random.randint(1, 8)):
        graph.add_edge(*random.choices(nodes, k=2), **({"weight": weight()} if weight else {}))
    return graph


def frozenset_of(v):
    return frozenset({v, "x"})


def exact(number):
    return Fraction(str(number))


def simple_walks(graph, closed):
    """Each simple path, or each cycle from each of its nodes, as a list of nodes."""
    plain = nx.DiGraph(graph)
    if not closed:
        yield from ([v] for v in graph)
    for u, v in itertools.permutations(graph, 2):
        for path in nx.all_simple_paths(plain, u, v):
            if not closed or (
                len(path) >= (2 if graph.is_directed() else 3) and plain.has_edge(v, u)
            ):
                yield path


def simple_answers(graph, problem):
    closed = problem in ("cycle", "coil")
    multigraph = nx.MultiDiGraph(graph)
    touching = nx.Graph(graph.to_undirected())
    touching.remove_edges_from(list(nx.selfloop_edges(touching)))
    for path in simple_walks(graph, closed):
        steps = list(nx.utils.pairwise(path, cyclic=closed))
        if problem in ("path", "cycle") or touching.subgraph(path).size() <= len(steps):
            choices = [[d.get("weight", 1) for d in multigraph[u][v].values()] for u, v in steps]
            yield from ((path, weights) for weights in itertools.product(*choices))


def trails(graph, closed):
    edges = list(graph.edges(data="weight", default=1))

    def extend(path, used):
        if not closed or (used and path[0] == path[-1]):
            yield path, [edges[i][2] for i in used]
        for i, (u, v, _) in enumerate(edges):
            for a, b in {(u, v)} if graph.is_directed() else {(u, v), (v, u)}:
                if i not in used and a == path[-1]:
                    yield from extend([*path, b], [*used, i])

    for v in graph:
        yield from extend([v], [])


def optimum(graph, problem, source=None, target=None, via=(), max_length=None, budget=None):
    is_trail = problem in ("trail", "circuit")
    answers = trails(graph, problem == "circuit") if is_trail else simple_answers(graph, problem)
    values = [
        sum(map(exact, weights))
        for path, weights in answers
        if (source is None or path[0] in source)
        and (target is None or path[-1] in target)
        and set(via) <= set(path)
        and (max_length is None or len(weights) <= max_length)
        and (budget is None or sum(map(exact, weights)) <= exact(budget))
    ]
    return max(values, default=None)
