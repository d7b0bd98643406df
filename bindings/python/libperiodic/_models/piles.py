"""Piles and their layout."""

from typing import Literal, TypeAlias

import numpy as np
from numpy.typing import ArrayLike

from .._core.arguments import (
    choice,
    each,
    instance,
    number,
    number_or_each,
    optional_number,
    rows,
    whole,
)
from .._core.errors import InvalidArgumentError, InvalidModelError
from .._core.library import call, create, lib
from .._core.values import Floats, Handle, Model
from .material import Layer, Material, layer

Head: TypeAlias = Literal["fixed", "pinned"]
HEADS = {"fixed": lib.PERIODIC_HEAD_FIXED, "pinned": lib.PERIODIC_HEAD_PINNED}

Beam: TypeAlias = Literal["timoshenko", "euler"]
BEAMS = {"timoshenko": lib.PERIODIC_BEAM_TIMOSHENKO, "euler": lib.PERIODIC_BEAM_EULER}

_STEEPEST_RAKE = 45


def grid(count_x: int, count_y: int, spacing: ArrayLike) -> Floats:
    """(n, 2) points centred on the origin, row by row from the least y, with x rising.

    spacing: in m; one number, or one for x and one for y.
    """
    counts = whole("count_x", count_x), whole("count_y", count_y)
    steps = each("spacing", spacing, 2)
    x, y = (step * (np.arange(n) - (n - 1) / 2) for n, step in zip(counts, steps, strict=True))
    return np.stack(np.meshgrid(x, y), axis=-1).reshape(-1, 2)


def positions(xy: ArrayLike) -> Floats:
    points = rows("xy", xy, 2)
    if len(points) == 0:
        raise InvalidArgumentError("xy holds no positions")
    return points


class Piles(Model):
    """Equal circular piles, with their heads at the (n, 2) positions `xy`. Sizes are in m.

    length: in the ground, along the axis. A Foundation's free_height adds to it.
    wall_thickness: makes them open tubes with soil inside.
    head: the joint with the raft or cap, "fixed" or "pinned". Under a cushion there is none.
    rake_degrees: the tilt from the vertical, from 0 to 45; one for all piles, or one for each.
    azimuth_degrees: where the tip lies from the head, from +x towards +y, so not a compass
        bearing; one for all piles, or one for each. Raked piles need it.
    beam: "timoshenko" has shear deformation, rotary inertia and the soil's couples. "euler" has
        none of them, as in Liang et al. 2023 and release 1.0.
    ring: the width and the material of softened soil round each shaft.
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
        rake_degrees: ArrayLike | None = None,
        azimuth_degrees: ArrayLike | None = None,
        beam: Beam = "timoshenko",
        ring: Layer | None = None,
    ) -> None:
        self.xy = positions(xy)
        self.diameter = number("diameter", diameter)
        self.length = number("length", length)
        self.material = instance("material", material, Material)
        self.wall_thickness = optional_number("wall_thickness", wall_thickness)
        self.head = head
        self.beam = beam
        self.ring = None if ring is None else layer("ring", ring)
        self.rake_degrees = self._angle("rake_degrees", rake_degrees, 0, _STEEPEST_RAKE)
        self.azimuth_degrees = self._angle("azimuth_degrees", azimuth_degrees, -360, 360)
        if azimuth_degrees is None and self._radians()[:, 0].any():
            raise InvalidModelError("raked piles need azimuth_degrees, the way that they lean")
        if rake_degrees is None and azimuth_degrees is not None:
            raise InvalidModelError("azimuth_degrees has no effect without rake_degrees")
        self._new_handle()  # the library checks the ranges
        self._freeze()

    def _angle(
        self, name: str, degrees: ArrayLike | None, least: float, most: float
    ) -> float | Floats | None:
        """The range is checked here, since the library's message would be in radians."""
        if degrees is None:
            return None
        checked = number_or_each(name, degrees, len(self.xy))
        for value in np.ravel(checked):
            if not least <= value <= most:
                raise InvalidArgumentError(
                    f"{name} is {value:g}, but must be from {least} to {most}"
                )
        return checked

    def _radians(self) -> Floats:
        """(n, 2): the rake and the azimuth of each pile."""
        degrees = np.zeros((len(self.xy), 2))
        for index, angle in enumerate((self.rake_degrees, self.azimuth_degrees)):
            degrees[:, index] = 0.0 if angle is None else angle
        return np.radians(degrees)

    def _new_handle(self) -> Handle:
        sizes = self.diameter, self.length
        pile = create(lib.periodic_pile_create, *sizes, self.material, free=lib.periodic_pile_free)
        if self.wall_thickness is not None:
            call(lib.periodic_pile_set_wall_thickness, pile, self.wall_thickness)
        call(lib.periodic_pile_set_head, pile, choice("head", self.head, HEADS))
        call(lib.periodic_pile_set_beam, pile, choice("beam", self.beam, BEAMS))
        if self.ring:
            call(lib.periodic_pile_set_ring, pile, *self.ring)
        return pile

    def _place(self, foundation: Handle) -> None:
        pile = self._new_handle()
        for xy, angles in zip(self.xy, self._radians(), strict=True):
            call(lib.periodic_pile_set_rake, pile, *angles)
            call(lib.periodic_foundation_add_piles, foundation, pile, 1, xy)

    def _axes(self, head_depth: float, free_height: float) -> Floats:
        """(n, 2, 3): x, y and depth of each pile's head and tip."""
        rake, azimuth = self._radians().T
        run = np.sin(rake) * np.cos(azimuth), np.sin(rake) * np.sin(azimuth), np.cos(rake)
        heads = np.column_stack([self.xy, np.full(len(self.xy), head_depth - free_height)])
        tips = heads + np.transpose(run * (self.length + free_height / np.cos(rake)))
        return np.stack([heads, tips], axis=1)
