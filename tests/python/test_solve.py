import json
import pickle
import shutil
from random import Random

import brute_force
import networkx as nx
import pytest

import bix

PROBLEMS = ["path", "snake", "cycle", "coil", "trail", "circuit"]


def random_question(random, graph, problem):
    nodes = list(graph)
    choices = {
        "source": random.sample(nodes, random.randint(1, 2)),
        "via": random.sample(nodes, 1),
        "max_length": random.randint(0, 5),
        "budget": random.randint(0, 100) / 10,
    }
    if problem in ("path", "snake", "trail"):
        choices["target"] = random.sample(nodes, random.randint(1, 2))
    return {key: value for key, value in choices.items() if random.random() < 0.25}


@pytest.mark.filterwarnings("ignore::bix.InputWarning")
@pytest.mark.parametrize("problem", PROBLEMS)
def test_matches_brute_force(problem):
    for seed in range(150):
        random = Random(seed)
        graph = brute_force.random_graph(random, most=5)
        question = random_question(random, graph, problem)
        best = brute_force.optimum(graph, problem, **question)
        result = bix.solve(graph if seed % 2 else bix.Graph(graph), problem, **question)
        assert result.status == ("infeasible" if best is None else "optimal"), seed
        if best is not None:
            value = result.length if result.weight is None else result.weight
            assert brute_force.exact(value) == best, seed
            assert result.upper_bound == value, seed
            assert set(result.path) <= set(graph), seed
            assert bix.verify(graph, problem, result, **question).weight == value, seed


def test_a_node_that_is_a_tuple_is_one_end():
    result = bix.solve(nx.grid_2d_graph(3, 3), source=(0, 0), target=(2, 2), via=(1, 1))
    assert (result.length, result.path[0], result.path[-1]) == (8, (0, 0), (2, 2))
    assert bix.solve(bix.grid(3, 3, blocked=[(1, 1)]), source=(0, 1), target="0,0").length == 7


def test_costs_conflicts_and_vertex_weights(tmp_path):
    graph = nx.path_graph("abcd")
    nx.set_edge_attributes(graph, 1.5, "toll")
    nx.set_node_attributes(graph, {"a": 1, "b": 1, "c": 2, "d": 4}, "prize")
    result = bix.solve(graph, cost="toll", budget=3.1, vertex_weight="prize")
    assert (result.weight, result.cost, sorted(result.edges)) == (7, 3, [1, 2])
    assert bix.solve(graph, weight=None, vertex_weights={"a": 0.1, "b": 0.2}).weight == 0.3
    (tmp_path / "conflicts").write_text("a d\n")
    for conflicts in ([("a", "d")], "conflicts"):
        assert bix.solve(graph, weight=None, source="a", conflicts=conflicts).length == 2


def test_cubes_and_codes():
    result = bix.solve(bix.cube(5), "coil", algorithm="bixdfbnb", policy="greedy", threads=1)
    assert (result.length, result.proved_by, len(result.packed)) == (14, "search", 14)
    assert bix.solve(bix.read("cube:6"), "coil", spread=3).length == 16
    assert bix.solve(bix.cube(6), "coil", at_least=28).upper_bound < 28
    assert bix.solve(bix.cube(9), "snake", start_from=result, step_limit=0).length >= 12


def test_a_checkpoint_resumes():
    search = {"algorithm": "bixdfbnb", "threads": 1, "checkpoint": "run.ckpt"}
    first = bix.solve(bix.cube(6), "snake", expansion_limit=50, **search)
    second = bix.solve(bix.cube(6), "snake", **search)
    assert (first.stop_reason, first.resumed) == ("expansion_limit", False)
    assert (second.status, second.length, second.resumed) == ("optimal", 26, True)


def test_lists_every_optimum():
    graph = nx.complete_graph([(0, 1), "b", 2, "2", 4.5])
    result = bix.solve(graph, "cycle", all=True)
    assert (result.count, result.count_complete) == (12, True)
    assert len({tuple(bix.standard_form(graph, "cycle", s).path) for s in result.optima}) == 12
    assert bix.solve([("", 1), (1, 2), (2, "")], "trail", all=True).optima[0].path[::3] == ["", ""]
    bix.solve(graph, "cycle", all="all.jsonl")
    assert len(bix.read_solutions("all.jsonl", graph)) == 12


def test_estimates_and_audits():
    cost = bix.estimate(bix.cube(6), "snake", algorithm="bixdfbnb", time_limit=5)
    assert cost.samples > 0
    assert cost.expansions > 0
    bix.solve(bix.cube(5), "coil", ledger="proof.jsonl")
    report = bix.audit("proof.jsonl", "all")
    assert report.passed
    assert report.classes_redone == report.classes > 0


def test_verify_names_the_fault():
    graph = nx.cycle_graph("abcd")
    assert bix.verify(graph, "coil", "abcda").length == 4
    assert "'z'" in bix.verify(graph, "path", "abz").fault
    verdict = bix.verify(graph, "snake", "abcd")
    assert not verdict
    assert "d is adjacent to a" in verdict.fault


def test_results_become_json_and_pictures(tmp_path):
    result = bix.solve([("Köln", "<b>", 0.1), ("<b>", "c", 0.2)], output="out.json", svg="out.svg")
    assert json.loads(result.to_json())["weight"] == result.weight == 0.3
    assert (tmp_path / "out.json").read_text() == result.to_json() + "\n"
    assert "Köln" in result._repr_svg_() == (tmp_path / "out.svg").read_text()
    assert bix.solve(nx.path_graph(2000))._repr_svg_() is None
    assert pickle.loads(pickle.dumps(result)) == result
    assert "─" in bix.solve(bix.grid(2, 3)).to_text_art()


def test_boards_name_cells_as_grids_do():
    assert bix.solve(bix.knight(5, 6), "cycle", source=(1, 2)).path[0] == 8
    assert [board(3, 3).edge_count for board in (bix.torus, bix.king)] == [18, 20]


def test_a_caption_is_optional():
    result = bix.solve(bix.cube(3), "coil")
    assert "Coil in Q3" in result.to_svg(graph_name="Q3")
    assert "Coil" not in result.to_svg(caption=False)


def test_the_output_is_kept_up_to_date_and_never_made_worse(tmp_path):
    file = tmp_path / "best.json"
    held = []

    def look(progress):
        held.append((progress.result.length, json.loads(file.read_text())["length"]))

    best = bix.solve(bix.cube(6), "snake", output=file, on_progress=look)
    assert held
    assert all(reported == written for reported, written in held)
    assert best.question["graph"] == "cube:6"
    with pytest.warns(RuntimeWarning, match="overwrite=True"):
        assert bix.solve(bix.cube(6), "snake", output=file, time_limit=0).kept
    assert json.loads(file.read_text())["length"] == 26
    bix.solve(bix.cube(6), "snake", output=file, time_limit=0, overwrite=True)
    assert json.loads(file.read_text())["length"] < 26


def test_no_file_that_the_run_reads_is_replaced(tmp_path):
    edges, conflicts = tmp_path / "g.edges", tmp_path / "conflicts"
    edges.write_text("a b\nb c\n")
    conflicts.write_text("a c\n")
    for keywords in ({"output": edges}, {"all": conflicts}, {"svg": conflicts}):
        with pytest.raises(bix.InputError, match="name the same file"):
            bix.solve(bix.read(edges), conflicts=conflicts, **keywords)
    assert (edges.read_text(), conflicts.read_text()) == ("a b\nb c\n", "a c\n")


def test_a_final_save_that_fails_raises_with_the_result(tmp_path):
    folder = tmp_path / "folder"
    folder.mkdir()
    with pytest.raises(OSError, match="cannot write") as raised:
        bix.solve(
            bix.cube(6),
            "coil",
            checkpoint=folder / "run",
            on_progress=lambda _: shutil.rmtree(folder, ignore_errors=True),
        )
    assert raised.value.result.length == 26


def test_verify_checks_what_a_file_states(tmp_path):
    graph = bix.Graph([("a", "b", 4), ("b", "c", 6)])
    file = tmp_path / "result.json"
    stated = json.loads(bix.solve(graph).to_json())
    file.write_text(json.dumps(stated))
    verdict = bix.verify(graph, "path", bix.read_solutions(file, graph)[0])
    assert verdict
    assert "not checked" in verdict.unchecked[0]
    file.write_text(json.dumps({**stated, "weight": 999}))
    assert "999" in bix.verify(graph, "path", bix.read_solutions(file, graph)[0]).fault


def test_two_opposite_arcs_are_a_cycle():
    swap = nx.DiGraph([(0, 1), (1, 0)])
    assert sorted(bix.solve(swap, "cycle").path) == [0, 1]
    assert bix.verify(swap, "cycle", [0, 1, 0])
    assert not bix.verify(swap, "cycle", [0, 1], no_two_cycles=True)
    assert bix.solve(swap, "cycle", no_two_cycles=True).status == "infeasible"
    assert bix.solve(swap.to_undirected(), "cycle").status == "infeasible"
