"""Soils and foundations in a case file."""

from collections.abc import Callable, Mapping
from typing import Any

from .._models.foundation import Foundation
from .._models.material import Layer
from .._models.piles import BEAMS, HEADS, Piles, grid
from .._models.raft import Raft
from .._models.reader import read_soil
from .._models.soil import Soil
from . import quantities
from .entry import (
    Entry,
    Readers,
    flag,
    input_file,
    later,
    list_of,
    measured_in,
    number,
    number_or_name,
    one_of,
    one_or_list,
    table,
    text,
    whole,
)
from .materials import layer, material

_FROM_FILE: Readers = {
    "file": input_file,
    "poisson": number,
    "density": quantities.density,
    "damping": quantities.damping,
    **{f"{quantity}_unit": text for quantity in ("length", "velocity", "density", "damping")},
    "model": whole,
    "sheet": number_or_name,
}
_FROM_LAYERS: Readers = {
    "layers": list_of(layer(quantities.soil_thickness)),
    "halfspace": material,
    "rigid_base": flag,
}
_OF_ANY_SOIL: Readers = {
    "water_table": quantities.soil_thickness,
    "k0": number,
    "modulus_factor": number,
    "modulus_estimates": later,  # by then each run has a modulus_factor in its place
}
_CONTACT: Readers = {"free_wall_depth": quantities.embedment, "underside_bears": flag}


def soil(entry: Entry) -> Soil:
    given = entry.fields({}, {**_FROM_FILE, **_FROM_LAYERS, **_OF_ANY_SOIL})
    factor = given.pop("modulus_factor", 1.0)
    from_file = "file" in given
    for key in given.keys() & (_FROM_LAYERS if from_file else _FROM_FILE).keys():
        raise entry.error(f"{key!r} has no effect {'with' if from_file else 'without'} a 'file'")
    if from_file:
        made = entry.make(read_soil, given.pop("file"), curves=entry.context.curves, **given)
    elif ("halfspace" in given) == given.pop("rigid_base", False):
        raise entry.error("give a 'file', or else either a 'halfspace' or rigid_base = true")
    else:
        made = entry.make(Soil, given.pop("layers", []), **given)
    return made if factor == 1 else entry.make(made.scaled, factor)


def _raft(entry: Entry) -> dict[str, Any]:
    """The raft and its contact, as arguments of a Foundation."""
    shapes: dict[str, tuple[Callable[..., Raft], Readers]] = {
        "rectangle": (
            Raft.rectangle,
            {"length_x": quantities.plan_length, "length_y": quantities.plan_length},
        ),
        "circle": (Raft.circle, {"radius": quantities.plan_length}),
        "polygon": (Raft.polygon, {"xy": quantities.points}),
    }
    maker, sizes = entry.variant("shape", shapes)
    given = entry.without("shape").fields(sizes, {"depth": quantities.embedment, **_CONTACT})
    contact = {key: given.pop(key) for key in _CONTACT if key in given}
    return {"raft": entry.make(maker, **given), **contact}


def _cushion(entry: Entry) -> dict[str, Any]:
    """As arguments of a Foundation."""
    given = entry.fields(
        {"thickness": quantities.layer_thickness, "material": material},
        {"overhang": quantities.span},
    )
    return {
        "cushion": (given["thickness"], given["material"]),
        "cushion_overhang": given.get("overhang"),
    }


def _grid(entry: Entry) -> Any:
    spacing = one_or_list(quantities.span)
    return entry.make(
        grid, **entry.fields({"count_x": _side, "count_y": _side, "spacing": spacing})
    )


def _side(entry: Entry) -> int:
    if not 1 <= whole(entry) <= 1000:
        raise entry.error(f"must be from 1 to 1000, but is {entry.value}")
    return whole(entry)


def placed(entry: Entry, required: Readers, optional: Readers) -> tuple[Any, dict[str, Any]]:
    """The positions of a table that has `xy` or a `grid`, and its other fields."""
    given = entry.fields(required, {**optional, "xy": quantities.points, "grid": _grid})
    return given.pop(entry.only_one("xy", "grid")), given


def _ring(entry: Entry) -> Layer:
    given = entry.fields({"width": quantities.member_size, "material": material})
    return given["width"], given["material"]


def _piles(entry: Entry) -> Piles:
    xy, given = placed(
        entry,
        {
            "diameter": quantities.member_size,
            "length": quantities.pile_length,
            "material": material,
        },
        {
            "wall_thickness": quantities.member_size,
            "head": one_of(HEADS),
            "beam": one_of(BEAMS),
            "ring": _ring,
            "rake_degrees": one_or_list(quantities.rake),
            "azimuth_degrees": one_or_list(measured_in("deg")),
        },
    )
    return entry.make(Piles, xy, **given)


FOUNDATION_PARTS: Readers = {
    "raft": _raft,
    "cushion": _cushion,
    "piles": one_or_list(_piles),
    "cap": table({"free_height": quantities.embedment}),
}


def foundation(case: Entry, sections: Mapping[str, Any]) -> Foundation:
    """From the sections of a case that have been read."""
    if "soil" not in sections:
        raise case.error("a foundation needs a [soil]")
    if "raft" not in sections and not sections.get("piles"):
        raise case.error("a foundation needs a [raft], [[piles]] or both")
    if "raft" in sections and "cap" in sections:
        raise case.error("give a [raft], which is on the ground, or a [cap], which is clear of it")
    parts = {"piles": sections["piles"]} if "piles" in sections else {}
    for name in ("raft", "cushion", "cap"):
        parts.update(sections.get(name, {}))
    return case.make(Foundation, sections["soil"], **parts)
