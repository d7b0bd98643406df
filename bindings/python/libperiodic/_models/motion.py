"""Ground motions and their response spectra."""

from typing import Literal, NamedTuple, TypeAlias, Unpack

import numpy as np
from numpy.typing import ArrayLike

from .._core.arguments import choice, flag, number, vector
from .._core.computation import OPTIONS, Options, compute
from .._core.library import call, create, lib
from .._core.values import Floats, Handle, Model

Quantity: TypeAlias = Literal["acceleration", "velocity", "displacement"]
SpectrumKind: TypeAlias = Literal[
    "pseudo_acceleration", "pseudo_velocity", "displacement", "velocity", "acceleration"
]
_QUANTITIES = {
    "acceleration": lib.PERIODIC_ACCELERATION,
    "velocity": lib.PERIODIC_VELOCITY,
    "displacement": lib.PERIODIC_DISPLACEMENT,
}
_SPECTRA = {
    "pseudo_acceleration": lib.PERIODIC_PSEUDO_ACCELERATION,
    "pseudo_velocity": lib.PERIODIC_PSEUDO_VELOCITY,
    "displacement": lib.PERIODIC_SPECTRAL_DISPLACEMENT,
    "velocity": lib.PERIODIC_TRUE_VELOCITY,
    "acceleration": lib.PERIODIC_TRUE_ACCELERATION,
}


class Peak(NamedTuple):
    """The largest size of a history, and the time (s) at which it first occurs."""

    value: float
    time: float


class Motion(Model):
    """A history of `acceleration` (m/s²) in equal steps of `dt` (s), from t = 0.

    synthetic: a label for one that was made, and not recorded.
    """

    def __init__(self, acceleration: ArrayLike, dt: float, *, synthetic: bool = False) -> None:
        self.acceleration = vector("acceleration", acceleration)
        self.dt = number("dt", dt)
        self.synthetic = flag("synthetic", synthetic)
        self._freeze(self._new_handle())

    @property
    def time(self) -> Floats:
        """Of each sample, in s."""
        return self.dt * np.arange(len(self.acceleration), dtype=np.float64)

    @property
    def velocity(self) -> Floats:
        """In m/s, from rest. No baseline is removed."""
        return _history(self._handle, "velocity")

    @property
    def displacement(self) -> Floats:
        """In m, from rest. No baseline is removed."""
        return _history(self._handle, "displacement")

    def peak(self, quantity: Quantity = "acceleration") -> Peak:
        """In m/s², m/s or m."""
        value, time = np.zeros((2, 1))
        call(lib.periodic_motion_peak, self, choice("quantity", quantity, _QUANTITIES), value, time)
        return Peak(value.item(), time.item())

    def scaled_to(self, peak: float, quantity: Quantity = "acceleration") -> "Motion":
        """A copy whose peak, in m/s², m/s or m, is `peak`."""
        handle, code = self._new_handle(), choice("quantity", quantity, _QUANTITIES)
        call(lib.periodic_motion_scale_to_peak, handle, code, number("peak", peak))
        return motion_from_handle(handle)

    def spectrum(
        self,
        periods: ArrayLike,
        kind: SpectrumKind = "pseudo_acceleration",
        *,
        damping: float = 0.05,
        **options: Unpack[Options],
    ) -> Floats:
        """The peak response of oscillators with these `periods` (s), in m/s², m/s or m.

        Displacement and velocity are relative to the ground, and acceleration is absolute.
        """
        periods = vector("periods", periods)
        values = np.zeros(len(periods))
        oscillators = (
            choice("kind", kind, _SPECTRA),
            number("damping", damping),
            len(periods),
            periods,
        )
        compute(
            "spectrum", options, lib.periodic_motion_spectrum, self, OPTIONS, *oscillators, values
        )
        return values

    def _new_handle(self) -> Handle:
        samples = len(self.acceleration), self.acceleration, self.dt
        handle = create(lib.periodic_motion_create, *samples, free=lib.periodic_motion_free)
        call(lib.periodic_motion_set_synthetic, handle, self.synthetic)
        return handle


def _history(handle: Handle, quantity: Quantity) -> Floats:
    values = np.zeros(lib.periodic_motion_count(handle))
    call(lib.periodic_motion_history, handle, _QUANTITIES[quantity], len(values), values)
    return values


def motion_from_handle(handle: Handle) -> Motion:
    dt, synthetic = lib.periodic_motion_time_step(handle), lib.periodic_motion_is_synthetic(handle)
    return Motion(_history(handle, "acceleration"), dt, synthetic=bool(synthetic))
