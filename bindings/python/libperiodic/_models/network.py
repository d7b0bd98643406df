"""An impedance over a band, in the form that a program takes for time histories."""

from dataclasses import dataclass

import numpy as np

from .._core.arguments import number
from .._core.computation import OPTIONS, Options, compute_handle
from .._core.library import call, lib
from .._core.values import Floats, Model, Result


@dataclass(frozen=True, repr=False, eq=False)
class Network(Result):
    """Branches side by side that fit an impedance up to `highest_frequency` (Hz), and are stable.

    stiffness, damping, inertance: (branches, 6, 6), over ux, uy, uz, rx, ry, rz. In branch 0 the
        spring, dashpot and inerter are side by side too, and in the others they are in series.
    error: the largest in any term, relative to the diagonal. It grows with the soil's damping.
    """

    highest_frequency: float
    stiffness: Floats
    damping: Floats
    inertance: Floats
    error: float
    warnings: tuple[str, ...]


def network_of(foundation: Model, highest_frequency: float, options: Options) -> Network:
    highest = number("highest_frequency", highest_frequency)
    fitting = lib.periodic_foundation_network, foundation, OPTIONS, highest
    handle, warnings = compute_handle("network", options, *fitting, free=lib.periodic_network_free)
    stiffness, damping, inertance = np.zeros((3, lib.periodic_network_count(handle), 6, 6))
    for index, branch in enumerate(zip(stiffness, damping, inertance, strict=True)):
        call(lib.periodic_network_branch, handle, index, *branch)
    error = float(lib.periodic_network_error(handle))
    return Network(highest, stiffness, damping, inertance, error, warnings)
