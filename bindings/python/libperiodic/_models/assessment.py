"""What a design is checked for, beside the user's limits."""

import math
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Literal, TypeAlias

import numpy as np

from .._core.arguments import choice, number, whole
from .._core.errors import InvalidArgumentError, InvalidModelError
from .._core.library import call, lib
from .._core.values import Floats, Handle, Result

Statistic: TypeAlias = Literal["mean", "envelope"]
STATISTICS = {"mean": lib.PERIODIC_MEAN, "envelope": lib.PERIODIC_ENVELOPE}

Limit: TypeAlias = float | tuple[float | None, float | None]
OF_BEARINGS = {
    "gravity_stress": lib.PERIODIC_MEASURE_GRAVITY_STRESS,
    "greatest_stress": lib.PERIODIC_MEASURE_GREATEST_STRESS,
    "least_stress": lib.PERIODIC_MEASURE_LEAST_STRESS,
    "least_load": lib.PERIODIC_MEASURE_LEAST_LOAD,
    "displacement": lib.PERIODIC_MEASURE_DISPLACEMENT,
    "displacement_over_diameter": lib.PERIODIC_MEASURE_DISPLACEMENT_OVER_DIAMETER,
    "shear_strain": lib.PERIODIC_MEASURE_SHEAR_STRAIN,
    "buckling_ratio": lib.PERIODIC_MEASURE_BUCKLING_RATIO,
}
OF_THE_LAYER = {
    "period": lib.PERIODIC_MEASURE_PERIOD,
    "damping": lib.PERIODIC_MEASURE_DAMPING,
    "eccentricity": lib.PERIODIC_MEASURE_ECCENTRICITY,
    "restoring_force": lib.PERIODIC_MEASURE_RESTORING_FORCE,
}
OF_STOREYS = {
    "storey_shear": lib.PERIODIC_MEASURE_STOREY_SHEAR,
    "storey_moment": lib.PERIODIC_MEASURE_STOREY_MOMENT,
    "shear_ratio": lib.PERIODIC_MEASURE_SHEAR_RATIO,
    "moment_ratio": lib.PERIODIC_MEASURE_MOMENT_RATIO,
    "drift_ratio": lib.PERIODIC_MEASURE_DRIFT_RATIO,
}
MEASURES = {**OF_BEARINGS, **OF_THE_LAYER, **OF_STOREYS, "slip": lib.PERIODIC_MEASURE_SLIP}
UNITS = {
    **dict.fromkeys(("gravity_stress", "greatest_stress", "least_stress"), "Pa"),
    **dict.fromkeys(("least_load", "storey_shear"), "N"),
    **dict.fromkeys(("displacement", "slip"), "m"),
    "period": "s",
    "storey_moment": "N m",
}
LIMITED_FROM_BELOW = "least_stress", "least_load", "restoring_force"


@dataclass(frozen=True, repr=False, eq=False)
class Verdict(Result):
    """One measure beside its limit at each of its places, under the worst bound there.

    ratios: over 1 fails. They are NaN where the measure does not apply.
    bounds: the index of that bound.
    """

    measure: str
    demands: Floats
    limits: Floats
    ratios: Floats
    bounds: Floats

    @property
    def worst(self) -> tuple[int, ...]:
        """The index of the largest ratio; of several, that of the least demand."""
        tied = np.where(self.ratios == np.nanmax(self.ratios), self.demands, np.inf)
        return tuple(map(int, np.unravel_index(tied.argmin(), tied.shape)))

    @property
    def ratio(self) -> float:
        """The largest."""
        return float(self.ratios[self.worst])

    @property
    def passes(self) -> bool:
        """Whether no ratio is over 1."""
        return self.ratio <= 1


class Assessment:
    """What Responses.assess gives. Each record counts with its worst direction.

    The measures, in SI units, are NaN where they do not apply:
        for each bearing: gravity_stress, greatest_stress, least_stress and least_load, which are
            positive in compression; displacement, displacement_over_diameter, shear_strain,
            buckling_ratio
        along x and y, at the bearings' mean displacement: period, damping; eccentricity, over the
            elastic radius; restoring_force, its growth from half that displacement over the weight
        (storeys, 2): storey_shear, storey_moment, drift_ratio; and shear_ratio and moment_ratio,
            which are to the building on a fixed base
        of a raft with friction: slip
    """

    def __init__(self, handle: Handle, bounds: tuple[str, ...], warnings: tuple[str, ...]) -> None:
        self._handle, self.bounds, self.warnings = handle, bounds, warnings

    @property
    def measures(self) -> tuple[str, ...]:
        """Those that the system has the parts for."""
        return tuple(name for name in MEASURES if self._empty(name).size)

    def values(
        self, measure: str, statistic: Statistic | int = "envelope", *, bound: str | int = 0
    ) -> Floats:
        """Over the records, or under the one whose index is given as the `statistic`."""
        if isinstance(statistic, str):
            read, row = lib.periodic_assessment_summary, choice("statistic", statistic, STATISTICS)
        else:
            read, row = lib.periodic_assessment_record, whole("record", statistic)
        values, variant = self._empty(measure), index_of("bound", bound, self.bounds)
        call(read, self._handle, variant, row, MEASURES[measure], values.size, values)
        return values

    def check(
        self, limits: Mapping[str, Limit], statistic: Statistic = "envelope"
    ) -> dict[str, Verdict]:
        """Each limit is a least and a most, of which one may be None.

        One number is the most, except for least_stress, least_load and restoring_force.
        """
        code = choice("statistic", statistic, STATISTICS)
        return {name: self._verdict(name, limit, code) for name, limit in limits.items()}

    def _verdict(self, measure: str, limit: Limit, statistic: int) -> Verdict:
        shape = self._empty(measure).shape
        rows, asked = (
            np.zeros((math.prod(shape), 4)),
            (statistic, MEASURES[measure], *ends_of(measure, limit)),
        )
        try:
            call(lib.periodic_assessment_check, self._handle, *asked, len(rows), rows)
        except (InvalidArgumentError, InvalidModelError) as error:
            raise type(error)(f"{measure}: {error}") from None
        return Verdict(measure, *(column.reshape(shape) for column in rows.T))

    def _empty(self, measure: str) -> Floats:
        count = lib.periodic_assessment_count(self._handle, choice("measure", measure, MEASURES))
        return np.zeros((count // 2, 2) if measure in OF_STOREYS else count)

    def __repr__(self) -> str:
        return f"Assessment(bounds={self.bounds}, warnings={self.warnings})"


def ends_of(measure: str, limit: Limit) -> tuple[float, float]:
    if isinstance(limit, tuple | list):
        least, most = limit
    else:
        least, most = (limit, None) if measure in LIMITED_FROM_BELOW else (None, limit)
    return (
        -math.inf if least is None else number(measure, least),
        math.inf if most is None else number(measure, most),
    )


def index_of(what: str, key: str | int, names: tuple[str, ...]) -> int:
    if isinstance(key, str):
        return choice(what, key, {name: index for index, name in enumerate(names)})
    return whole(what, key, most=len(names) - 1)
