"""Sets of earthquakes, scaled to a peak or to a design spectrum."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import Literal, NamedTuple, TypeAlias, Unpack

import numpy as np
from numpy.typing import ArrayLike

from .._core.arguments import choice, instance, number, optional, optional_vector, rows, vector
from .._core.computation import OPTIONS, Options, compute
from .._core.errors import InvalidArgumentError
from .._core.library import call, create, lib
from .._core.values import Floats, Handle, Model, Result
from .design_spectrum import DesignSpectrum
from .motion import Motion, motion_from_handle

Combination: TypeAlias = Literal["mean", "srss", "largest_direction"]
COMBINATIONS = {
    "mean": lib.PERIODIC_MEAN_OF_COMPONENTS,
    "srss": lib.PERIODIC_SRSS,
    "largest_direction": lib.PERIODIC_LARGEST_DIRECTION,
}


class Record(NamedTuple):
    """The components of one earthquake. Any two may be None."""

    x: Motion | None = None
    y: Motion | None = None
    z: Motion | None = None


class Fit(NamedTuple):
    """A spectrum over its target: the least and the greatest ratio, and the r.m.s. logarithm."""

    least_ratio: float
    greatest_ratio: float
    misfit: float


@dataclass(frozen=True, repr=False, eq=False)
class SetFit(Result):
    """That of each record, and that of their mean spectrum."""

    records: tuple[Fit, ...]
    mean: Fit


def _record(given: Motion | Sequence[Motion | None]) -> Record:
    parts: Sequence[Motion | None] = [given] if isinstance(given, Motion) else given
    if len(parts) > len(Record._fields):
        raise InvalidArgumentError(f"a record has {len(parts)} components, but only x, y and z")
    return Record(*(optional("a component", part, Motion) for part in parts))


class RecordSet(Model):
    """Earthquakes, each a Motion along x, or its components along x, y and z.

    names: one for each; by default they are numbered from 0.
    factors: (records, 3), by how much each component has been scaled so far.

    A `combination` makes one spectrum of two horizontal components: their "mean", their "srss", or
    the "largest_direction".
    """

    def __init__(
        self,
        records: Iterable[Motion | Sequence[Motion | None]],
        *,
        names: Iterable[str] | None = None,
        factors: ArrayLike | None = None,
    ) -> None:
        self.records = tuple(map(_record, records))
        count = len(self.records)
        self.names = tuple(map(str, range(count) if names is None else names))
        self.factors = rows("factors", np.ones((count, 3)) if factors is None else factors, 3)
        if len(self.names) != count or len(self.factors) != count:
            raise InvalidArgumentError(f"the {count} records need as many names and factors")
        self._freeze(self._new_handle())

    def __len__(self) -> int:
        return len(self.records)

    def scaled_to_peak(self, peak: float, ratios: ArrayLike | None = None) -> "RecordSet":
        """Each record as a whole, so that its larger horizontal peak is `peak` (m/s²).

        ratios: such as (1, 0.85, 0.65), to give each component its own part of `peak`.
        """
        handle, wanted = self._new_handle(), number("peak", peak)
        call(
            lib.periodic_record_set_scale_to_peak,
            handle,
            wanted,
            optional_vector("ratios", ratios, 3),
        )
        return self._scaled(handle)

    def scaled_to_spectrum(
        self,
        target: DesignSpectrum,
        periods: ArrayLike,
        *,
        combination: Combination = "mean",
        damping: float = 0.05,
        least_ratio: float | None = None,
        **options: Unpack[Options],
    ) -> "RecordSet":
        """Each record as a whole, to fit the target between two `periods` (s) in its logarithm.

        least_ratio: one more factor then makes their mean just reach this part of it everywhere.
        """
        handle, least = self._new_handle(), number("least_ratio", least_ratio or 0.0)
        fitting = OPTIONS, *_fitting(target, combination, damping, periods), least
        compute("scaling", options, lib.periodic_record_set_scale_to_spectrum, handle, *fitting)
        return self._scaled(handle)

    def fit(
        self,
        target: DesignSpectrum,
        periods: ArrayLike,
        *,
        combination: Combination = "mean",
        damping: float = 0.05,
        **options: Unpack[Options],
    ) -> SetFit:
        """To the target, between two `periods` (s)."""
        fits, fitting = (
            np.zeros((len(self) + 1, 3)),
            _fitting(target, combination, damping, periods),
        )
        compute("fit", options, lib.periodic_record_set_fit, self, OPTIONS, *fitting, fits)
        *records, mean = (Fit(*row) for row in fits.tolist())
        return SetFit(tuple(records), mean)

    def spectra(
        self,
        periods: ArrayLike,
        *,
        combination: Combination = "mean",
        damping: float = 0.05,
        **options: Unpack[Options],
    ) -> Floats:
        """(records, periods): pseudo-accelerations in m/s²."""
        periods = vector("periods", periods)
        values = np.zeros((len(self), len(periods)))
        asked = *_oscillators(combination, damping), len(periods), periods
        compute("spectra", options, lib.periodic_record_set_spectra, self, OPTIONS, *asked, values)
        return values

    def _new_handle(self) -> Handle:
        handle = create(lib.periodic_record_set_create, free=lib.periodic_record_set_free)
        for record in self.records:
            call(lib.periodic_record_set_add, handle, *record)
        return handle

    def _scaled(self, handle: Handle) -> "RecordSet":
        factors = np.ones((lib.periodic_record_set_count(handle), 3))

        def component(index: int, axis: int) -> Motion | None:
            which = handle, index, axis, factors[index, axis:]
            made = create(lib.periodic_record_set_component, *which, free=lib.periodic_motion_free)
            return motion_from_handle(made) if made else None

        records = [[component(index, axis) for axis in range(3)] for index in range(len(self))]
        return RecordSet(records, names=self.names, factors=self.factors * factors)


def _oscillators(combination: Combination, damping: float) -> tuple[int, float]:
    return choice("combination", combination, COMBINATIONS), number("damping", damping)


def _fitting(
    target: DesignSpectrum, combination: Combination, damping: float, periods: ArrayLike
) -> tuple[object, ...]:
    spectrum = instance("target", target, DesignSpectrum)
    return spectrum, *_oscillators(combination, damping), *vector("periods", periods, 2)
