"""The names of what a system can report."""

from typing import Literal, TypeAlias

from .._core.arguments import choice
from .._core.library import lib
from .axes import Dof

Output: TypeAlias = Literal[
    "ground_acceleration",
    "raft_acceleration",
    "base_acceleration",
    "floor_acceleration",
    "drift",
    "drift_ratio",
    "base_force",
    "foundation_force",
    "isolator_displacement",
    "isolator_strain",
    "pile_force",
    "pile_share",
    "isolator_force",
    "storey_shear",
    "raft_slip",
]
_OUTPUTS = {
    "ground_acceleration": lib.PERIODIC_GROUND_ACCELERATION,
    "raft_acceleration": lib.PERIODIC_RAFT_ACCELERATION,
    "base_acceleration": lib.PERIODIC_BASE_ACCELERATION,
    "floor_acceleration": lib.PERIODIC_FLOOR_ACCELERATION,
    "drift": lib.PERIODIC_DRIFT,
    "drift_ratio": lib.PERIODIC_DRIFT_RATIO,
    "base_force": lib.PERIODIC_BASE_FORCE,
    "foundation_force": lib.PERIODIC_FOUNDATION_FORCE,
    "isolator_displacement": lib.PERIODIC_ISOLATOR_DISPLACEMENT,
    "isolator_strain": lib.PERIODIC_ISOLATOR_STRAIN,
    "pile_force": lib.PERIODIC_PILE_FORCE,
    "pile_share": lib.PERIODIC_PILE_SHARE,
    "isolator_force": lib.PERIODIC_ISOLATOR_FORCE,
    "storey_shear": lib.PERIODIC_STOREY_SHEAR,
    "raft_slip": lib.PERIODIC_RAFT_SLIP,
}
_DOFS = {
    "ux": lib.PERIODIC_UX,
    "uy": lib.PERIODIC_UY,
    "uz": lib.PERIODIC_UZ,
    "rx": lib.PERIODIC_RX,
    "ry": lib.PERIODIC_RY,
    "rz": lib.PERIODIC_RZ,
}


def output_code(output: Output) -> int:
    return int(choice("output", output, _OUTPUTS))


def output_codes(output: Output, dof: Dof) -> tuple[int, int]:
    return output_code(output), choice("dof", dof, _DOFS)
