"""Buildings in a case file."""

from collections.abc import Callable
from typing import Any, TypeAlias

from .._models.axes import DIRECTIONS
from .._models.bearing import Columns
from .._models.building import DAMPING_KINDS, Building, Mode
from . import quantities
from .entry import Entry, Readers, list_of, measured_in, number, one_of, one_or_list, whole
from .materials import material

# What makes the model, its required keys, and its optional keys.
_Kind: TypeAlias = tuple[Callable[..., Any], Readers, Readers]


def _mode(entry: Entry) -> Mode:
    given = entry.fields(
        {
            "direction": one_of(DIRECTIONS),
            "frequency": quantities.frequency,
            "participation": number,
            "shape": list_of(number),
        }
    )
    return entry.make(Mode, **given)


_INERTIA: Readers = {"rotary_inertia": quantities.inertia}
_FLEXIBLE: Readers = {
    **_INERTIA,
    "damping": quantities.damping,
    "damping_kind": one_of(DAMPING_KINDS),
}
_FLOORS: Readers = {
    "storey_heights": one_or_list(quantities.span),
    "masses": list_of(quantities.structure_mass),
}
_STIFFNESSES: Readers = {
    f"stiffness_{axis}": one_or_list(quantities.storey_stiffness) for axis in DIRECTIONS
}
_FRAME: Readers = {
    **dict.fromkeys(("bays_x", "bays_y", "storeys"), whole),
    **dict.fromkeys(("span_x", "span_y", "storey_height"), quantities.span),
    **dict.fromkeys(("column", "beam"), list_of(quantities.member_size, 2)),
    "material": material,
}
_BUILDINGS: dict[str, _Kind] = {
    "rigid": (
        Building.rigid,
        {"mass": quantities.structure_mass, "centre_height": quantities.plan_length},
        _INERTIA,
    ),
    "storeys": (Building.storeys, _FLOORS, {**_STIFFNESSES, **_FLEXIBLE}),
    "frame": (
        Building.frame,
        _FRAME,
        {
            "floor_mass": quantities.structure_mass,
            "highest_frequency": quantities.frequency,
            **_FLEXIBLE,
        },
    ),
    "modal": (Building.modal, {**_FLOORS, "modes": list_of(_mode)}, _FLEXIBLE),
}
_COLUMNS: Readers = {
    "storeys": whole,
    "storey_height": quantities.span,
    "area": measured_in("m2"),
    "second_moment": measured_in("m4"),
    "material": material,
    "floor_mass": quantities.structure_mass,
}


def _of_kind(entry: Entry, kinds: dict[str, _Kind]) -> Any:
    maker, required, optional = entry.variant("kind", kinds)
    given = entry.without("kind").fields(required, optional)
    if "damping_kind" in given and "damping" not in given:
        raise entry.error("'damping_kind' has no effect without 'damping'")
    return entry.make(maker, **given)


def building(entry: Entry) -> Building:
    made: Building = _of_kind(entry, _BUILDINGS)
    return made


def building_or_columns(entry: Entry) -> Building | Columns:
    made: Building | Columns = _of_kind(entry, {**_BUILDINGS, "columns": (Columns, _COLUMNS, {})})
    return made
