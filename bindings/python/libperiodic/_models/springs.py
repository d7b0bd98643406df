"""An impedance at one frequency, in the form that a structural program takes."""

from dataclasses import dataclass

import numpy as np

from .._core.arguments import number
from .._core.computation import OPTIONS, Options, compute
from .._core.library import Function
from .._core.values import Floats, Model, Result


@dataclass(frozen=True, repr=False, eq=False)
class Springs(Result):
    """Springs and dashpots that hold at one `frequency` (Hz), over ux, uy, uz, rx, ry, rz.

    stiffness: (6, 6), Re K, in N/m, N and N m.
    damping: (6, 6), Im K / ω, in N s/m, N s and N m s.
    """

    frequency: float
    stiffness: Floats
    damping: Floats
    warnings: tuple[str, ...]


def springs_of(model: Model, function: Function, frequency: float, options: Options) -> Springs:
    frequency = number("frequency", frequency)
    stiffness, damping = np.zeros((2, 6, 6))
    warnings = compute("springs", options, function, model, OPTIONS, frequency, stiffness, damping)
    return Springs(frequency, stiffness, damping, warnings)
