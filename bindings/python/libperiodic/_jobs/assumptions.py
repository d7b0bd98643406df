"""What a system's response rests on, in words."""

from .._models.foundation import Foundation
from .._models.system import Response, System
from . import tables

_RIGID_SLAB = (
    "The slab is rigid, so the bearings share the weight by their vertical stiffness, and not by "
    "the floor area that each carries."
)


def system_assumptions(response: Response) -> list[str]:
    system = response.system
    place = "the free field at the top of the ground"
    if system.record_depth is not None:
        field = system.record_field or "outcrop"
        place = f"the {field} motion at a depth of {system.record_depth:g} m"
    cut = "The ground's motion is" if system.is_nonlinear else "Histories are"
    return [
        *(_of_nonlinearity(system) if system.is_nonlinear else [tables.LINEAR]),
        *([_RIGID_SLAB] if tables.bearings_of(system) else []),
        f"Waves travel vertically. The records are {place}.",
        f"{cut} cut off at {response.highest_frequency:g} Hz.",
        *([] if system.rocking else ["Nothing is allowed to rotate."]),
        *_of_the_ground(system),
    ]


def _of_nonlinearity(system: System) -> list[str]:
    kinds = {tables.kind_of(group) for group in tables.bearings_of(system)}
    lines = {
        "The isolation is nonlinear and is stepped in time. The building and the foundation stay "
        "linear, and a material's damping ratio ξ is hysteretic.": True,
        "The periods are those of secant springs at the largest displacement, on a raft that does "
        "not slide.": True,
        "Rubber neither stiffens at large strain nor tears, and keeps its vertical stiffness as it "
        "sways.": kinds - {"slider", "damper"},
        "A slider has no rim. One that lifts has no friction, but is held down.": "slider" in kinds,
        f"The raft slides as a whole, with a friction of {system.friction or 0:g} on its weight "
        "and vertical shaking. It does not lift, and what is under it does not yield.": (
            system.friction is not None
        ),
    }
    return [line for line, applies in lines.items() if applies]


def _of_the_ground(system: System) -> list[str]:
    below = system.ground
    if not isinstance(below, Foundation):
        return ["The ground does not yield to the building."]
    lines = tables.foundation_assumptions(below, slides=system.friction is not None)
    if below.raft and below.raft.depth:
        lines.append(
            f"The raft's underside is {below.raft.depth:g} m deep. What stands on the raft "
            f"starts {system.raft_thickness:g} m above that, which is its thickness, and "
            "its mass is half way up."
        )
    return lines
