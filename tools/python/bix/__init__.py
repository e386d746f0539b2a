"""Longest paths, snakes, cycles, coils and trails, with a proof or a bound.

>>> import bix
>>> bix.solve(bix.cube(4), "coil").length
8
"""

from ._checks import audit, read_solutions, standard_form, verify
from ._core import InputError, commit, default_memory_mib, default_threads, formats, kernels
from ._core import version as __version__
from ._doubts import InputWarning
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
    Estimate,
    Progress,
    Result,
    Solution,
    Verdict,
)
from ._solve import estimate, solve

__all__ = [
    "AuditReport",
    "Estimate",
    "Graph",
    "InputError",
    "InputWarning",
    "Progress",
    "Result",
    "Solution",
    "Verdict",
    "__version__",
    "audit",
    "commit",
    "cube",
    "default_memory_mib",
    "default_threads",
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
    "solve",
    "standard_form",
    "torus",
    "verify",
]
