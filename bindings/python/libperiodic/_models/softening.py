"""The settings of the equivalent-linear iteration, and the profiles that it gives."""

from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import NDArray

from .._core.arguments import flag, number, whole
from .._core.library import call, create, lib
from .._core.values import Floats, Handle, Model, Result

_AT_MIDDLES = {
    "peak_strain": lib.PERIODIC_PEAK_STRAIN,
    "effective_strain": lib.PERIODIC_EFFECTIVE_STRAIN,
    "modulus_ratio": lib.PERIODIC_MODULUS_RATIO,
    "damping": lib.PERIODIC_SOIL_DAMPING,
    "peak_stress": lib.PERIODIC_PEAK_STRESS,
    "mean_stress": lib.PERIODIC_CURVE_STRESS,
    "layer": lib.PERIODIC_PARENT_LAYER,
}
_AT_TOPS = {
    "depths": lib.PERIODIC_TOP_OF_SUBLAYER,
    "peak_acceleration": lib.PERIODIC_PEAK_ACCELERATION,
    "peak_displacement": lib.PERIODIC_PEAK_DISPLACEMENT,
}


class Softening(Model):
    """How a soil is softened to a record.

    strain_ratio: the effective strain over the peak one; often (magnitude - 1) / 10.
    tolerance: the relative change of any modulus or damping at which to stop.
    divide: whether layers are divided to follow the strain, as finely as the accuracy asks.
    most_passes: the most linear solves to spend.
    """

    def __init__(
        self,
        *,
        strain_ratio: float = 0.65,
        tolerance: float = 1e-3,
        divide: bool = True,
        most_passes: int = 300,
    ) -> None:
        self.strain_ratio = number("strain_ratio", strain_ratio)
        self.tolerance = number("tolerance", tolerance)
        self.divide = flag("divide", divide)
        self.most_passes = whole("most_passes", most_passes)
        handle = create(lib.periodic_softening_create, free=lib.periodic_softening_free)
        call(lib.periodic_softening_set_strain_ratio, handle, self.strain_ratio)
        call(lib.periodic_softening_set_tolerance, handle, self.tolerance)
        call(lib.periodic_softening_set_division, handle, self.divide)
        call(lib.periodic_softening_set_most_passes, handle, self.most_passes)
        self._freeze(handle)


@dataclass(frozen=True, repr=False, eq=False)
class Profiles(Result):
    """The fields of a Site that run down through its sublayers."""

    peak_strain: Floats
    effective_strain: Floats
    modulus_ratio: Floats
    damping: Floats
    peak_stress: Floats
    mean_stress: Floats
    layer: NDArray[np.intp]
    depths: Floats
    peak_acceleration: Floats
    peak_displacement: Floats


def profiles_of(site: Handle) -> dict[str, Any]:
    count = lib.periodic_site_count(site)
    profiles: dict[str, Any] = {}
    for name, code in (_AT_MIDDLES | _AT_TOPS).items():
        profiles[name] = np.zeros(count + (name in _AT_TOPS))
        call(lib.periodic_site_get, site, code, len(profiles[name]), profiles[name])
    return profiles | {"layer": profiles["layer"].astype(np.intp)}
