"""Piles and their layout."""

from typing import Literal, TypeAlias

import numpy as np
from numpy.typing import ArrayLike

from .._core.arguments import choice, each, instance, number, optional_number, rows, whole
from .._core.errors import InvalidArgumentError
from .._core.library import call, create, lib
from .._core.values import Floats, Model
from .material import Material

Head: TypeAlias = Literal["fixed", "pinned"]
HEADS = {"fixed": lib.PERIODIC_HEAD_FIXED, "pinned": lib.PERIODIC_HEAD_PINNED}


def grid(count_x: int, count_y: int, spacing: ArrayLike) -> Floats:
    """(n, 2) points centred on the origin. `spacing` (m) is one number, or one for x and y."""
    counts = whole("count_x", count_x), whole("count_y", count_y)
    steps = each("spacing", spacing, 2)
    x, y = (step * (np.arange(n) - (n - 1) / 2) for n, step in zip(counts, steps, strict=True))
    return np.stack(np.meshgrid(x, y), axis=-1).reshape(-1, 2)


class Piles(Model):
    """Equal circular piles, with their heads at the (n, 2) positions `xy`. Sizes are in m.

    wall_thickness: makes them open tubes with soil inside.
    head: the joint with the raft or cap, "fixed" or "pinned". Under a cushion there is none.
    """

    def __init__(
        self,
        xy: ArrayLike,
        *,
        diameter: float,
        length: float,
        material: Material,
        wall_thickness: float | None = None,
        head: Head = "fixed",
    ) -> None:
        self.xy = rows("xy", xy, 2)
        if len(self.xy) == 0:
            raise InvalidArgumentError("xy holds no positions")
        self.diameter = number("diameter", diameter)
        self.length = number("length", length)
        self.material = instance("material", material, Material)
        self.wall_thickness = optional_number("wall_thickness", wall_thickness)
        self.head = head
        sizes = self.diameter, self.length
        handle = create(lib.periodic_pile_create, *sizes, material, free=lib.periodic_pile_free)
        if self.wall_thickness is not None:
            call(lib.periodic_pile_set_wall_thickness, handle, self.wall_thickness)
        call(lib.periodic_pile_set_head, handle, choice("head", head, HEADS))
        self._freeze(handle)
