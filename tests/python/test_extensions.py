import itertools
import os
import signal

import networkx as nx
import pytest

import bix


def lettered_grid():
    graph = nx.grid_2d_graph(3, 4)
    return nx.relabel_nodes(graph, dict(zip(graph, "abcdefghijkl", strict=True)))


class NoTwoVowelsOrLastC(bix.Extension):
    def __init__(self):
        self.vowels = 0

    def push(self, move):
        self.vowels += not move.revisits and move.target in "aei"

    def pop(self, move):
        self.vowels -= not move.revisits and move.target in "aei"

    def allows(self, node):
        return self.vowels < 2

    def accepts(self, path):
        return path[-1] != "c"

    def bound(self, node):
        assert all(node.usable(v) for v in node.usable_nodes)
        return len(node.usable_nodes) + node.must_meet

    def choose_head(self, node):
        return "both"

    def priority(self, node, head, successor):
        assert node.may_move(head)
        return ord(successor)


@pytest.mark.parametrize("threads", [1, 2])
@pytest.mark.parametrize("ends", [{}, {"source": "b", "target": "k"}, {"target": "c"}])
def test_a_constraint_gives_the_optimum_of_brute_force(ends, threads):
    graph = lettered_grid()
    lengths = [
        len(path) - 1
        for u, v in itertools.permutations(graph, 2)
        if ends.get("source", u) == u and ends.get("target", v) == v != "c"
        for path in nx.all_simple_paths(graph, u, v)
        if len(set(path) & set("aei")) < 2
    ]
    result = bix.solve(graph, extension=NoTwoVowelsOrLastC, threads=threads, **ends)
    assert result.length == max(lengths, default=None)
    assert result.question["extension"] == "NoTwoVowelsOrLastC"
    assert bix.check_extension(graph, extension=NoTwoVowelsOrLastC, **ends)


def test_a_float_bound_that_falls_just_short_loses_nothing():
    class Sum(bix.Extension):
        def bound(self, node):
            return 0.7 + 0.1 - node.weight + 1e-17

    edges = [(0, 1, 0.7), (1, 2, 0.1), (0, 2, 0.7)]
    assert bix.solve(edges, source=0, target=2, algorithm="bixdfbnb", extension=Sum).weight == 0.8


def test_the_check_shows_the_node_by_its_names():
    class TooLow(bix.Extension):
        def bound(self, node):
            return 1

    check = bix.check_extension(lettered_grid(), source="a", extension=TooLow)
    assert not check
    assert check.forward == check.answer[: len(check.forward)]
    assert f"forward [{' '.join(check.forward)}]" in check.fault


def test_mistakes_are_named():
    kept = []

    class Forgetful(bix.Extension):
        def allows(self, node):
            kept.append(node)

    class Raises(bix.Extension):
        def bound(self, node):
            raise ZeroDivisionError

    with pytest.raises(bix.InputError, match="returned None"):
        bix.solve(bix.cube(3), extension=Forgetful)
    with pytest.raises(bix.InputError, match="only during the call"):
        _ = kept[0].forward
    with pytest.raises(bix.InputError, match="subclass"):
        bix.solve(bix.cube(3), extension=Forgetful())
    with pytest.raises(ZeroDivisionError):
        bix.solve(bix.cube(3), extension=Raises, threads=2)


def test_ctrl_c_inside_an_extension_keeps_the_work():
    calls = itertools.count()

    class Interrupts(bix.Extension):
        def allows(self, node):
            if next(calls) == 2000:
                os.kill(os.getpid(), signal.SIGINT)
            return True

    with pytest.raises(KeyboardInterrupt) as raised:
        bix.solve(bix.cube(8), "snake", extension=Interrupts, checkpoint="saved")
    assert raised.value.result.length > 0
    again = bix.solve(bix.cube(8), "snake", extension=Interrupts, checkpoint="saved", time_limit=0)
    assert again.resumed


def test_rules_are_turned_off_and_counted():
    keywords = {"algorithm": "bixdfbnb", "threads": 1, "count_prunes": True}
    counted = bix.solve(bix.grid(5, 5), "snake", **keywords)
    without = bix.solve(bix.grid(5, 5), "snake", without="degree", **keywords)
    assert counted.prunes["degree"] > 0
    assert "degree" not in without.prunes
    assert without.expansions > counted.expansions
    assert set(counted.prunes) <= set(bix.rule_names)
