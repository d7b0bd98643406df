"""Cells, stacks and bearings in a case file."""

from .._models.bearing import Bearing
from .._models.cell import Cell
from .._models.stack import Stack
from .._models.system import Bearings
from . import quantities
from .entry import Entry, Readers, flag, list_of, number, one_or_list, whole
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


def bearings(entry: Entry) -> Bearings:
    xy, given = placed(entry, BEARING_REQUIRED, BEARING_OPTIONAL)
    return entry.make(Bearings, xy, bearing=entry.make(Bearing, **given))
