"""Cells, stacks, bearings and isolators in a case file."""

import math
from collections.abc import Callable

from .._models.bearing import Bearing
from .._models.cell import Cell
from .._models.isolator import Isolator
from .._models.stack import Stack
from .._models.system import Bearings
from . import quantities
from .entry import Entry, Readers, flag, later, list_of, measured_in, number, one_or_list, whole
from .ground import placed
from .materials import layer, material

PLAN: Readers = {"length_x": quantities.plan_length, "length_y": quantities.plan_length}


def cell(entry: Entry) -> Cell:
    return entry.make(Cell, **entry.fields({"layers": list_of(layer(quantities.layer_thickness))}))


def stack(entry: Entry, of: Cell) -> Stack:
    return entry.make(Stack, of, **entry.fields({"cells": whole, **PLAN}, {"bulging": flag}))


def _whole_plate_mass(entry: Entry) -> tuple[int, float]:
    given = entry.fields({"plate": whole, "mass": quantities.mass})
    return given["plate"], given["mass"]


BEARING_REQUIRED: Readers = {
    "layers": whole,
    "thickness": one_or_list(quantities.lamina_thickness),
    "rubber": one_or_list(material),
    "plate_mass": one_or_list(quantities.mass),
}
BEARING_OPTIONAL: Readers = {
    **dict.fromkeys(("diameter", "hole_diameter", "length_x", "length_y"), quantities.bearing_size),
    "plate_thickness": one_or_list(quantities.lamina_thickness),
    "whole_plate_masses": list_of(_whole_plate_mass),
    "change": list_of(number),
}


_FACTORS: Readers = {"factors": list_of(number, 2)}
_LEAD: Readers = {
    "lead_stress": measured_in("Pa"),
    "stiffness_ratio": number,
    "heating": flag,
    **_FACTORS,
}


def bearings(entry: Entry) -> Bearings:
    optional = {**BEARING_OPTIONAL, "lead_diameter": quantities.bearing_size, **_LEAD}
    xy, given = placed(entry, BEARING_REQUIRED, optional)
    lead = {key: given.pop(key) for key in _LEAD if key in given}
    if "lead_diameter" not in given:
        if lead:
            named = "bounds or factors" if "factors" in lead else repr(next(iter(lead)))
            raise entry.error(f"only a bearing with a 'lead_diameter' takes {named}")
        return entry.make(Bearings, xy, bearing=entry.make(Bearing, **given))
    if "hole_diameter" in given or "diameter" not in given:
        raise entry.error(
            "a 'lead_diameter' needs a 'diameter', and stands for the 'hole_diameter'"
        )
    given["hole_diameter"] = given.pop("lead_diameter")
    isolator = entry.make(Isolator.lead_rubber, entry.make(Bearing, **given), **lead)
    return entry.make(Bearings, xy, bearing=isolator)


def _azimuth(entry: Entry) -> float:
    return math.radians(measured_in("deg")(entry))


_RUBBER: Readers = {
    "vertical_stiffness": quantities.vertical_stiffness,
    "diameter": quantities.bearing_size,
    "rubber_thickness": quantities.rubber_thickness,
}
_YIELDING: tuple[Readers, Readers] = (
    {"post_yield_stiffness": quantities.isolator_stiffness, "strength": quantities.isolator_force},
    {
        "initial_stiffness": quantities.isolator_stiffness,
        "heated_core": list_of(quantities.bearing_size, 2),
        **_RUBBER,
    },
)
# Each kind's maker, and the keys that it needs and that it may have.
_KINDS: dict[str, tuple[Callable[..., Isolator], Readers, Readers]] = {
    "linear": (
        Isolator.linear,
        {"stiffness": quantities.isolator_stiffness},
        {"damping": quantities.damping, **_RUBBER},
    ),
    "bilinear": (Isolator.bilinear, *_YIELDING),
    "bouc_wen": (Isolator.bouc_wen, *_YIELDING),
    "slider": (
        Isolator.slider,
        {
            "initial_stiffness": quantities.isolator_stiffness,
            "friction": one_or_list(quantities.friction),
        },
        {
            "rate": quantities.friction_rate,
            "radius": quantities.pendulum_radius,
            "load": quantities.isolator_force,
            "vertical_stiffness": quantities.vertical_stiffness,
        },
    ),
    "damper": (
        Isolator.damper,
        {"coefficient": quantities.damper_coefficient, "azimuth_degrees": _azimuth},
        {"exponent": number, "brace_stiffness": quantities.isolator_stiffness},
    ),
}


def isolators(entry: Entry) -> Bearings:
    maker, required, optional = entry.variant("kind", _KINDS)
    xy, given = placed(entry, {"kind": later, **required}, {**optional, **_FACTORS})
    del given["kind"]
    if "azimuth_degrees" in given:
        given["azimuth"] = given.pop("azimuth_degrees")
    return entry.make(Bearings, xy, bearing=entry.make(maker, **given))
