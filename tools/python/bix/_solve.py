"""Solving, and estimating what a proof would cost."""

from __future__ import annotations

import os
import tempfile
from collections.abc import Callable
from functools import partial
from typing import TYPE_CHECKING, Any

from . import _core
from ._core import InputError
from ._doubts import doubt
from ._extension import functions_of
from ._keywords import Conversion, Kind, Question, given
from ._question import Posed
from ._results import Estimate, ExtensionCheck, Progress, Result
from ._search import Search
from ._tables import as_text
from ._waiting import hears_ctrl_c, interruptibly

if TYPE_CHECKING:
    from typing_extensions import Unpack

_DEFAULT_MEMORY_MIB = _core.default_memory_mib()
_ONLY_FOR_SOLVES = {"all", "list", "part", "ledger", "output", "svg", "on_progress", "cluster"}


def solve(graph: Any, problem: Kind = "path", **keywords: Unpack[Search]) -> Result:
    """Finds a longest answer and proves it, or stops at a limit with the best so far and a bound.

    `problem` is "path", "snake" (an induced path), "cycle", "coil" (an induced cycle), "trail" (a
    walk that repeats no edge) or "circuit" (a closed trail). `graph` is a bix.Graph, or what that
    takes. On a weighted graph, longest means heaviest.

    Other threads run meanwhile. Ctrl-C saves any checkpoint, and raises a KeyboardInterrupt whose
    `result` is the best so far. A file that cannot be written at the end raises an OSError with
    the same. Bad input raises InputError, and unused numbers give an InputWarning.
    """
    options = given(keywords, Search)
    posed = Posed(graph, problem, options)
    if not isinstance(options.get("all"), bool) or not options.pop("all"):
        return _solve(posed, options)
    if "checkpoint" in options or "cluster" in options:
        raise InputError("with a checkpoint or a cluster, all= must name a file")
    with tempfile.TemporaryDirectory() as folder:
        file = os.path.join(folder, "optima.jsonl")
        result = _solve(posed, {**options, "all": file})
        listed = posed.read(file, None) if result.count else []
    result.optima = [posed.standard_form(answer) for answer in listed]
    return result


def estimate(graph: Any, problem: Kind = "path", **keywords: Unpack[Search]) -> Estimate:
    """Spends time_limit, by default 10 s, on sampling what solve() would have to search."""
    return Estimate(**_inspect(_core.estimate, "an estimate", graph, problem, keywords)[1])


def check_extension(
    graph: Any, problem: Kind = "path", **keywords: Unpack[Search]
) -> ExtensionCheck:
    """Holds `extension` against every path of a small case, for time_limit or else 10 s."""
    posed, fields = _inspect(_core.check_extension, "a check", graph, problem, keywords)
    for key in ("forward", "backward", "answer"):
        fields[key] = posed.graph._nodes_at(fields[key])
    return ExtensionCheck(**fields)


def _inspect(
    function: Callable[..., dict[str, Any]], what: str, graph: Any, problem: Kind, keywords: Search
) -> tuple[Posed, dict[str, Any]]:
    """For work that writes no file and makes no reports."""
    options = given(keywords, Search)
    for key in options.keys() & _ONLY_FOR_SOLVES:
        raise InputError(f"{what} takes no {key}")
    posed = Posed(graph, problem, options)
    event = options.pop("stop", None)
    native = _prepare(posed, options)
    return posed, interruptibly(lambda stop: function(native, posed.problem, options, stop), event)


solve.__doc__ = "\n    ".join(
    [solve.__doc__ or "", *(group.__doc__ or "" for group in (Question, Conversion, Search))]
)


def _prepare(posed: Posed, options: dict[str, Any]) -> _core.Graph:
    """Leaves only what the library takes in `options`."""
    # Ranks on one machine divide it.
    if "cluster" not in options:
        options.setdefault("memory", _DEFAULT_MEMORY_MIB)
    if "at_least" in options:
        options["at_least"] = as_text(options["at_least"])
    if "without" in options:
        without = options["without"]
        options["without"] = [without] if isinstance(without, str) else list(without)
    if "extension" in options:
        # Threads would only wait for each other's turn with the interpreter.
        options.setdefault("threads", 1)
        factory = options["extension"]
        options["extension"] = partial(functions_of, factory, posed.graph, posed.native.decimals)
    notation = options.pop("notation", None)
    start = options.get("start_from")
    if start is not None:
        answers = posed.read(start, notation) if isinstance(start, str | os.PathLike) else [start]
        options["start_from"] = [posed.numbered(answer) for answer in answers]
    needs_names = start is not None or options.keys() & {"all", "list", "output", "extension"}
    return posed.named if needs_names else posed.native


def _solve(posed: Posed, options: dict[str, Any]) -> Result:
    report = _reporter(posed, options.pop("on_progress", None), options.pop("stop", None))
    options["other_files"] = posed.files
    options["warnings"] = posed.warnings
    options["graph_name"] = os.path.basename(posed.graph._file or "")
    if svg := options.pop("svg", None):
        files = ("checkpoint", "all", "list", "ledger", "output", "other_files")
        _core.check_svg(svg, posed.native, {key: options.get(key) for key in files})
    native = _prepare(posed, options)
    found, troubles, error = _core.solve(native, posed.problem, options, report, hears_ctrl_c())
    result = posed.result(found)
    if svg:
        _core.replace_file(svg, result.to_svg())
    if found.unsaved and error is None:
        error = OSError("; ".join(found.unsaved))
    if isinstance(error, KeyboardInterrupt) or found.unsaved:
        error.result = result  # type: ignore[union-attr]
    if error is not None:
        raise error
    doubt(troubles + result.kept, RuntimeWarning)
    return result


def _reporter(posed: Posed, on_progress: Any, stop: Any) -> Callable[[dict[str, Any]], bool] | None:
    """Its result says whether to stop."""
    if on_progress is None and stop is None:
        return None
    if not (on_progress is None or callable(on_progress)) or not (
        stop is None or hasattr(stop, "is_set")
    ):
        raise InputError("on_progress must be a function, and stop an event")

    def report(fields: dict[str, Any]) -> bool:
        if on_progress is not None:
            on_progress(Progress(**{**fields, "result": posed.result(fields["result"])}))
        return stop is not None and bool(stop.is_set())

    return report
