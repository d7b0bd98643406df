"""The plan and the depth of a rigid raft."""

import numpy as np
from numpy.typing import ArrayLike

from .._core.arguments import number, rows
from .._core.library import call, lib
from .._core.values import Floats, Handle, Model


class Raft(Model):
    """A rigid, massless raft. Make one with Raft.rectangle, Raft.circle or Raft.polygon.

    Sizes are in m. Their ranges are checked when the raft goes into a Foundation.

    depth: of its underside. An embedded raft is a rigid box whose walls are welded to the soil.
    """

    outline: Floats
    """(n, 2): its edge in plan, for drawing."""
    depth: float

    def __init__(self) -> None:
        raise TypeError("use Raft.rectangle, Raft.circle or Raft.polygon")

    @classmethod
    def rectangle(cls, length_x: float, length_y: float, *, depth: float = 0.0) -> "Raft":
        """Centred on the origin."""
        length_x, length_y = number("length_x", length_x), number("length_y", length_y)
        corners = np.array([(-1, -1), (1, -1), (1, 1), (-1, 1)]) * (length_x / 2, length_y / 2)
        return cls._made_by("rectangle", corners, depth, length_x=length_x, length_y=length_y)

    @classmethod
    def circle(cls, radius: float, *, depth: float = 0.0) -> "Raft":
        """Centred on the origin."""
        radius = number("radius", radius)
        angles = np.linspace(0, 2 * np.pi, 180, endpoint=False)
        edge = radius * np.column_stack([np.cos(angles), np.sin(angles)])
        return cls._made_by("circle", edge, depth, radius=radius)

    @classmethod
    def polygon(cls, xy: ArrayLike, *, depth: float = 0.0) -> "Raft":
        """(n, 2) vertices in either sense. The outline must not cross or touch itself."""
        xy = rows("xy", xy, 2)
        return cls._made_by("polygon", xy, depth, xy=xy)

    @classmethod
    def _made_by(cls, maker: str, outline: ArrayLike, depth: float, **arguments: object) -> "Raft":
        raft = cls.__new__(cls)
        raft.outline = rows("outline", outline, 2)
        raft.depth = number("depth", depth)
        return raft._freeze(None, maker, **arguments, depth=raft.depth)

    def _place(self, foundation: Handle) -> None:
        given = self._arguments
        if self._maker == "rectangle":
            sides = given["length_x"], given["length_y"]
            call(lib.periodic_foundation_set_rectangular_raft, foundation, *sides)
        elif self._maker == "circle":
            call(lib.periodic_foundation_set_circular_raft, foundation, given["radius"])
        else:
            vertices = len(self.outline), self.outline
            call(lib.periodic_foundation_set_polygonal_raft, foundation, *vertices)
        call(lib.periodic_foundation_set_embedment, foundation, self.depth)
