"""Readers of numbers that warn when a value looks as if it is in the wrong unit."""

import math
from collections.abc import Callable

import numpy as np

from .._core.values import Floats
from .entry import Entry, list_of, number, whole

_MOST_FREQUENCIES = 100_000


def _usually(least: float, most: float, unit: str) -> Callable[[Entry], float]:
    """0 is the same in any unit, and the library refuses what is negative."""

    def read(entry: Entry) -> float:
        value = number(entry)
        if value > 0 and not least <= value <= most:
            size = "small" if value < least else "large"
            entry.doubt(f"{value:g} is unusually {size}: is it {unit}?")
        return value

    return read


_METRES = "in m, not mm"

density = _usually(100, 12_000, "in kg/m³, such as 1800")
damping = _usually(0, 0.3, "a ratio, such as 0.05 for 5%")
velocity = _usually(5, 5000, "in m/s")
modulus = _usually(3e4, 1e12, "in Pa, not MPa or GPa")
uncertainty = _usually(0, 0.05, "a ratio, such as 0.001 for 0.1%")
peak_acceleration = _usually(0, 30, "in m/s², not cm/s²")
structure_mass = _usually(1000, math.inf, "in kg, not tonnes")
storey_stiffness = _usually(5e5, math.inf, "in N/m, not kN/m")
rake = _usually(1, math.inf, "in degrees, not radians or a slope")
embedment = _usually(0, 100, _METRES)
soil_thickness = _usually(0, 1000, _METRES)
plan_length = _usually(0, 500, _METRES)
pile_length = _usually(0, 150, _METRES)
member_size = _usually(0, 15, _METRES)
span = _usually(0, 50, _METRES)
layer_thickness = _usually(0, 20, _METRES)
bearing_size = _usually(0, 3, _METRES)
lamina_thickness = _usually(0, 0.2, _METRES)

points = list_of(list_of(number, 2))
zones = list_of(list_of(number, 2))


def frequencies(entry: Entry) -> Floats:
    """A list, or { from, to, count } in equal steps."""
    entry.expect((list, dict), "a list, or { from = 0, to = 10, count = 101 }")
    if isinstance(entry.value, list):
        values = np.array(list_of(number)(entry))
    else:
        steps = entry.fields({"from": number, "to": number, "count": whole})
        if not 2 <= steps["count"] <= _MOST_FREQUENCIES:
            raise entry.error(f"count must be from 2 to {_MOST_FREQUENCIES}")
        values = np.linspace(steps["from"], steps["to"], steps["count"])
    if len(values) == 0:
        raise entry.error("holds no frequencies")
    return values
