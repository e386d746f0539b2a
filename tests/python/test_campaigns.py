import pathlib

import pytest

import bix


def test_a_prefix_is_nodes_or_a_file():
    pathlib.Path("prefix").write_text("0 1 2 0")
    for prefix in ([0, 1, 3, 7, 6], "prefix"):
        result = bix.solve(bix.cube(5), "snake", prefix=prefix)
        assert result.path[:5] == result.question["prefix"] == [0, 1, 3, 7, 6]
    assert bix.solve([("a", "b"), ("b", "c"), ("a", "c")], prefix=["c", "a"]).path == list("cab")
    with pytest.raises(bix.InputError, match="no vertex 'z'"):
        bix.solve([("a", "b")], prefix=["a", "z"])


def test_a_list_is_described_and_written_as_records():
    cube = bix.cube(6)
    result = bix.solve(cube, "coil", at_least=26, list="coils")
    coils = bix.read_solutions("coils", cube)
    assert result.count_complete
    assert result.count == len(coils) > 1
    forms = {tuple(bix.describe(cube, "coil", coil).standard_form) for coil in coils}
    assert len(forms) == len(coils)
    pathlib.Path("table.csv").write_text(bix.to_records(cube, "coil", coils))
    assert [row.path for row in bix.read_solutions("table.csv", cube)] == [c.path for c in coils]


def test_shares_are_audited_together():
    ledgers = [f"share{index}" for index in (1, 2)]
    for index, ledger in enumerate(ledgers, 1):
        result = bix.solve(bix.cube(6), "coil", part=(index, 2), ledger=ledger)
        assert result.status == "feasible"
        assert result.part == {"index": index, "count": 2, "complete": True, "upper_bound": 26}
    report = bix.audit(ledgers, "all", checkpoint="audit")
    assert report
    assert report.halves_redone == report.halves > 0
    assert bix.audit(ledgers, "all", part=(1, 2)).classes_redone < report.classes
    assert "missing" in bix.audit(ledgers[0]).fault
