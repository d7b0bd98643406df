"""Isolators and dampers that are given by a law of force and displacement."""

import math
from dataclasses import dataclass
from typing import Any, Self

import numpy as np
from numpy.typing import ArrayLike

from .._core.arguments import flag, instance, number, number_or_each, optional_number, vector
from .._core.errors import InvalidModelError
from .._core.library import Function, call, create, lib
from .._core.values import Handle, Model, Result
from .bearing import Bearing

_USUAL_STIFFNESS_RATIO = 10.0


@dataclass(frozen=True, repr=False, eq=False)
class Secant(Result):
    """A stand-in for steady cycles: `stiffness` (N/m), `damping` ratio and `period` (s)."""

    stiffness: float
    damping: float
    period: float


class Isolator(Model):
    """An isolator or a damper, for Bearings. Make it with a class method. Units are N, m and s.

    Its two horizontal directions are coupled. Several kinds take:
    vertical_stiffness: without one it is rigid vertically.
    diameter, rubber_thickness: the second is the total. They give the rubber's strain and its
        limit in tension, and with a vertical stiffness its buckling load, which softens it.
    factors: on the strength and on the stiffness, as in `scaled`.
    """

    def __init__(self) -> None:
        raise TypeError("use Isolator.linear, bilinear, bouc_wen, lead_rubber, slider or damper")

    @classmethod
    def linear(
        cls,
        stiffness: float,
        damping: float = 0.0,
        *,
        vertical_stiffness: float | None = None,
        diameter: float | None = None,
        rubber_thickness: float | None = None,
        factors: ArrayLike | None = None,
    ) -> Self:
        """A spring with a hysteretic damping ratio."""
        law = _numbers(stiffness=stiffness, damping=damping)
        handle = _create(lib.periodic_isolator_create_linear, *law.values())
        body = _set_body(handle, vertical_stiffness, diameter, rubber_thickness)
        return cls._finish(handle, "linear", law | body, factors)

    @classmethod
    def bilinear(
        cls,
        *,
        initial_stiffness: float | None = None,
        post_yield_stiffness: float,
        strength: float,
        vertical_stiffness: float | None = None,
        diameter: float | None = None,
        rubber_thickness: float | None = None,
        heated_core: ArrayLike | None = None,
        factors: ArrayLike | None = None,
    ) -> Self:
        """A loop with sharp corners, from a catalogue's K1, Kd and Qd.

        initial_stiffness: by default ten times the post-yield one.
        heated_core: the lead's diameter and height, if it is to lose strength as it heats.
        """
        law = _yielding_law(initial_stiffness, post_yield_stiffness, strength)
        handle = _create(lib.periodic_isolator_create_bilinear, *law.values())
        body = _set_body(handle, vertical_stiffness, diameter, rubber_thickness)
        core = _set_core(handle, heated_core)
        return cls._finish(handle, "bilinear", law | body | core, factors)

    @classmethod
    def bouc_wen(
        cls,
        *,
        initial_stiffness: float | None = None,
        post_yield_stiffness: float,
        strength: float,
        vertical_stiffness: float | None = None,
        diameter: float | None = None,
        rubber_thickness: float | None = None,
        heated_core: ArrayLike | None = None,
        factors: ArrayLike | None = None,
    ) -> Self:
        """As `bilinear`, with smooth corners."""
        law = _yielding_law(initial_stiffness, post_yield_stiffness, strength)
        handle = _create(lib.periodic_isolator_create_bouc_wen, *law.values())
        body = _set_body(handle, vertical_stiffness, diameter, rubber_thickness)
        core = _set_core(handle, heated_core)
        return cls._finish(handle, "bouc_wen", law | body | core, factors)

    @classmethod
    def lead_rubber(
        cls,
        bearing: Bearing,
        lead_stress: float = 8e6,
        *,
        stiffness_ratio: float = _USUAL_STIFFNESS_RATIO,
        heating: bool = False,
        factors: ArrayLike | None = None,
    ) -> Self:
        """Bouc-Wen, from a Bearing whose hole is full of lead that yields at `lead_stress` (Pa).

        stiffness_ratio: the initial stiffness over the rubber's.
        heating: whether the lead loses strength as it heats.
        """
        law = {"bearing": instance("bearing", bearing, Bearing)} | _numbers(
            lead_stress=lead_stress, stiffness_ratio=stiffness_ratio
        )
        handle = _create(lib.periodic_isolator_create_lead_rubber, *law.values())
        if flag("heating", heating):
            call(lib.periodic_isolator_set_heating, handle, 0.0, 0.0)
        return cls._finish(handle, "lead_rubber", law | {"heating": bool(heating)}, factors)

    @classmethod
    def slider(
        cls,
        *,
        initial_stiffness: float,
        friction: ArrayLike,
        rate: float = 50.0,
        radius: float | None = None,
        load: float | None = None,
        vertical_stiffness: float | None = None,
        factors: ArrayLike | None = None,
    ) -> Self:
        """A flat slider, or with a `radius` a friction pendulum.

        friction: one coefficient, or the slow and the fast. At a speed v it is
            fast - (fast - slow) exp(-rate v), with `rate` in s/m.
        load: one that is given is constant; else it follows overturning and vertical shaking.
        """
        friction = number_or_each("friction", friction, 2)
        law = _numbers(initial_stiffness=initial_stiffness, rate=rate)
        stiffness, speed_rate = law.values()
        slow, fast = np.broadcast_to(friction, 2)
        handle = _create(lib.periodic_isolator_create_slider, stiffness, slow, fast, speed_rate)
        law |= _set(handle, lib.periodic_isolator_set_radius, radius=radius)
        law |= _set(handle, lib.periodic_isolator_set_load, load=load)
        law |= _set_vertical(handle, vertical_stiffness)
        return cls._finish(handle, "slider", law | {"friction": friction}, factors)

    @classmethod
    def damper(
        cls,
        coefficient: float,
        exponent: float = 1.0,
        *,
        azimuth: float = 0.0,
        brace_stiffness: float | None = None,
        factors: ArrayLike | None = None,
    ) -> Self:
        """A horizontal damper whose force is coefficient x speed^exponent. It carries no weight.

        azimuth: its direction, in radians from x towards y.
        brace_stiffness: by default the brace stretches 0.1 mm under the force at 1 m/s.
        """
        law = _numbers(coefficient=coefficient, exponent=exponent, azimuth=azimuth)
        handle = _create(lib.periodic_isolator_create_damper, *law.values())
        law |= _set(handle, lib.periodic_isolator_set_brace, brace_stiffness=brace_stiffness)
        return cls._finish(handle, "damper", law, factors)

    def scaled(self, strength: float = 1.0, stiffness: float = 1.0) -> Self:
        """An upper or a lower bound. The first factor multiplies the strength, the friction or a
        damper's coefficient, and the second the rubber's horizontal stiffnesses."""
        factors = np.array([number("strength", strength), number("stiffness", stiffness)])
        earlier = self._arguments["factors"]
        return self.replace(factors=factors if earlier is None else factors * earlier)

    def secant(self, amplitude: float, period: float = 2.5, *, load: float = 0.0) -> Secant:
        """In steady cycles of an amplitude (m) and a period (s), under a load (N)."""
        cycle = _numbers(amplitude=amplitude, period=period, load=load)
        stiffness, energy = np.zeros((2, 1))
        call(lib.periodic_isolator_secant, self, *cycle.values(), stiffness, energy)
        elastic = 2 * math.pi * stiffness.item() * cycle["amplitude"] ** 2
        damping = energy.item() / elastic if elastic > 0 else math.inf
        return Secant(stiffness.item(), damping, cycle["period"])

    @property
    def kind(self) -> str:
        """The name of the class method that made it."""
        return str(self._maker)

    @property
    def initial_stiffness(self) -> float:
        """Of a damper, its brace's."""
        return self._get(lib.PERIODIC_INITIAL_STIFFNESS)

    @property
    def post_yield_stiffness(self) -> float:
        """Of the rubber, with no load on it."""
        return self._get(lib.PERIODIC_POST_YIELD_STIFFNESS)

    @property
    def strength(self) -> float:
        """Qd, of the lead."""
        return self._get(lib.PERIODIC_STRENGTH)

    @property
    def vertical_stiffness(self) -> float:
        """Infinite if it is rigid."""
        return self._get(lib.PERIODIC_AXIAL_STIFFNESS)

    @property
    def critical_load(self) -> float:
        """At which it buckles while upright; infinite if that is not known."""
        return self._get(lib.PERIODIC_CRITICAL_LOAD)

    def _get(self, code: int) -> float:
        return float(lib.periodic_isolator_get(self._handle, code))

    @classmethod
    def _finish(
        cls, handle: Handle, maker: str, arguments: dict[str, Any], factors: ArrayLike | None
    ) -> Self:
        if factors is not None:
            factors = vector("factors", factors, 2)
            call(lib.periodic_isolator_scale, handle, *factors)
        return object.__new__(cls)._freeze(handle, maker, **arguments, factors=factors)


def _create(function: Function, *arguments: object) -> Handle:
    return create(function, *arguments, free=lib.periodic_isolator_free)


def _numbers(**given: object) -> dict[str, Any]:
    return {name: number(name, value) for name, value in given.items()}


def _yielding_law(initial: float | None, post_yield: float, strength: float) -> dict[str, Any]:
    if initial is None:
        initial = _USUAL_STIFFNESS_RATIO * number("post_yield_stiffness", post_yield)
    return _numbers(initial_stiffness=initial, post_yield_stiffness=post_yield, strength=strength)


def _set(handle: Handle, setter: Function, **given: float | None) -> dict[str, Any]:
    """Call a setter unless its values are all None, and return them."""
    values = {name: optional_number(name, value) for name, value in given.items()}
    if None not in values.values():
        call(setter, handle, *values.values())
    elif any(value is not None for value in values.values()):
        raise InvalidModelError(f"give both {' and '.join(values)}, or neither")
    return values


def _set_vertical(handle: Handle, stiffness: float | None) -> dict[str, Any]:
    return _set(handle, lib.periodic_isolator_set_vertical_stiffness, vertical_stiffness=stiffness)


def _set_body(
    handle: Handle, vertical: float | None, diameter: float | None, thickness: float | None
) -> dict[str, Any]:
    rubber = {"diameter": diameter, "rubber_thickness": thickness}
    return _set_vertical(handle, vertical) | _set(
        handle, lib.periodic_isolator_set_rubber, **rubber
    )


def _set_core(handle: Handle, core: ArrayLike | None) -> dict[str, Any]:
    if core is not None:
        core = vector("heated_core", core, 2)
        call(lib.periodic_isolator_set_heating, handle, *core)
    return {"heated_core": core}
