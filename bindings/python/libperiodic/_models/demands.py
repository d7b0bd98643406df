"""What an earthquake asks of the bearings, and where its energy goes."""

from dataclasses import dataclass, fields

import numpy as np

from .._core.library import call, lib
from .._core.values import Floats, Handle, Result

_DEMANDS = {
    "static_load": lib.PERIODIC_STATIC_LOAD,
    "least_load": lib.PERIODIC_LEAST_LOAD,
    "greatest_load": lib.PERIODIC_GREATEST_LOAD,
    "largest_displacement": lib.PERIODIC_LARGEST_DISPLACEMENT,
    "last_displacement": lib.PERIODIC_LAST_DISPLACEMENT,
    "buckling_ratio": lib.PERIODIC_BUCKLING_RATIO,
    "tension_ratio": lib.PERIODIC_TENSION_RATIO,
}
_ENERGIES = {
    "input": lib.PERIODIC_INPUT_ENERGY,
    "kinetic": lib.PERIODIC_KINETIC_ENERGY,
    "building_strain": lib.PERIODIC_BUILDING_STRAIN,
    "building_damping": lib.PERIODIC_BUILDING_DAMPING,
    "isolation": lib.PERIODIC_ISOLATION_WORK,
    "sliding": lib.PERIODIC_SLIDING_WORK,
    "foundation": lib.PERIODIC_FOUNDATION_WORK,
}


@dataclass(frozen=True, repr=False, eq=False)
class Demands(Result):
    """A value for each bearing. A ratio is 0 where its limit is not known.

    static_load, least_load, greatest_load: N, with the weight, and positive in compression.
    largest_displacement, last_displacement: m, the length of the horizontal vector.
    buckling_ratio: of the load to the critical one of the displaced overlap.
    tension_ratio: of the tension to that at which rubber cavitates.
    """

    static_load: Floats
    least_load: Floats
    greatest_load: Floats
    largest_displacement: Floats
    last_displacement: Floats
    buckling_ratio: Floats
    tension_ratio: Floats


@dataclass(frozen=True, repr=False, eq=False)
class Energy(Result):
    """Joules at each sample, in motions relative to the free field. `input` is the sum of the rest.

    isolation, sliding, foundation: the work done on each, which is little stored once at rest.
    """

    input: Floats
    kinetic: Floats
    building_strain: Floats
    building_damping: Floats
    isolation: Floats
    sliding: Floats
    foundation: Floats

    @property
    def imbalance(self) -> float:
        """The most by which the rest miss the input, over the input's peak."""
        rest = sum(getattr(self, field.name) for field in fields(self)[1:])
        return float(np.abs(self.input - rest).max() / (np.abs(self.input).max() or 1.0))


def demands_of(response: Handle, count: int) -> Demands:
    rows = np.zeros((count, len(_DEMANDS)))
    call(lib.periodic_response_demands, response, count, rows)
    return Demands(**{name: rows[:, code] for name, code in _DEMANDS.items()})


def energy_of(response: Handle) -> Energy:
    terms = {name: np.zeros(lib.periodic_response_count(response)) for name in _ENERGIES}
    for name, values in terms.items():
        call(lib.periodic_response_energy, response, _ENERGIES[name], len(values), values)
    return Energy(**terms)
