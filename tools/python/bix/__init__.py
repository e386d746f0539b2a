"""Longest paths, snakes, cycles, coils and trails, with a proof or a bound.

>>> import bix
>>> bix.solve(bix.cube(4), "coil").length
8
"""

from ._checks import audit, describe, read_solutions, standard_form, to_records, verify
from ._core import (
    InputError,
    commit,
    default_memory_mib,
    default_threads,
    formats,
    kernels,
    rule_names,
)
from ._core import version as __version__
from ._doubts import InputWarning
from ._extension import Extension, Move, SearchNode
from ._graph import (
    Graph,
    cube,
    grid,
    king,
    knight,
    random_grid,
    random_maze,
    read,
    read_each,
    torus,
)
from ._results import (
    AuditReport,
    CubeShape,
    Estimate,
    ExtensionCheck,
    Progress,
    Result,
    Solution,
    Verdict,
)
from ._solve import check_extension, estimate, solve

__all__ = [
    "AuditReport",
    "CubeShape",
    "Estimate",
    "Extension",
    "ExtensionCheck",
    "Graph",
    "InputError",
    "InputWarning",
    "Move",
    "Progress",
    "Result",
    "SearchNode",
    "Solution",
    "Verdict",
    "__version__",
    "audit",
    "check_extension",
    "commit",
    "cube",
    "default_memory_mib",
    "default_threads",
    "describe",
    "estimate",
    "formats",
    "grid",
    "kernels",
    "king",
    "knight",
    "random_grid",
    "random_maze",
    "read",
    "read_each",
    "read_solutions",
    "rule_names",
    "solve",
    "standard_form",
    "to_records",
    "torus",
    "verify",
]
