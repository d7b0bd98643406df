"""The equivalent lateral force, as a first estimate."""

from dataclasses import dataclass

import numpy as np

from .._core.computation import issue_warnings
from .._core.library import call, lib
from .._core.values import Result

_FIELDS = {
    "displacement": lib.PERIODIC_ESTIMATED_DISPLACEMENT,
    "stiffness": lib.PERIODIC_ESTIMATED_STIFFNESS,
    "period": lib.PERIODIC_ESTIMATED_PERIOD,
    "damping": lib.PERIODIC_ESTIMATED_DAMPING,
    "reduction": lib.PERIODIC_ESTIMATED_REDUCTION,
    "base_shear": lib.PERIODIC_ESTIMATED_BASE_SHEAR,
    "building_shear": lib.PERIODIC_ESTIMATED_BUILDING_SHEAR,
}


@dataclass(frozen=True, repr=False, eq=False)
class EquivalentForce(Result):
    """ASCE 7's D_M (m), k_M (N/m), T_M (s), beta_M, B_M, V_b and V_st (N), in that order."""

    displacement: float
    stiffness: float
    period: float
    damping: float
    reduction: float
    base_shear: float
    building_shear: float


def equivalent_force_of(*arguments: object) -> EquivalentForce:
    values = np.zeros(len(_FIELDS))
    call(lib.periodic_system_equivalent_force, *arguments, values)
    issue_warnings()
    return EquivalentForce(**{name: float(values[code]) for name, code in _FIELDS.items()})
