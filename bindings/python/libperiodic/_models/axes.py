"""The names of waves, directions and degrees of freedom."""

from typing import Literal, TypeAlias

from .._core.arguments import choice
from .._core.library import lib

Wave: TypeAlias = Literal["S", "P"]
Direction: TypeAlias = Literal["x", "y", "z"]
Dof: TypeAlias = Literal["ux", "uy", "uz", "rx", "ry", "rz"]

WAVES: dict[str, int] = {"S": lib.PERIODIC_S_WAVE, "P": lib.PERIODIC_P_WAVE}
DIRECTIONS: dict[str, int] = {"x": lib.PERIODIC_X, "y": lib.PERIODIC_Y, "z": lib.PERIODIC_Z}
DOFS: tuple[Dof, ...] = ("ux", "uy", "uz", "rx", "ry", "rz")


def wave_code(wave: Wave) -> int:
    return choice("wave", wave, WAVES)


def direction_code(direction: Direction) -> int:
    return choice("direction", direction, DIRECTIONS)


def dof_index(dof: Dof) -> int:
    return choice("dof", dof, {name: index for index, name in enumerate(DOFS)})


def force_unit(dof: Dof) -> str:
    return "N" if dof.startswith("u") else "N m"


def stiffness_unit(row: Dof, column: Dof) -> str:
    """The unit of the force or moment along `row` for a unit motion along `column`."""
    return force_unit(row) + ("/m" if column.startswith("u") else "/rad")
