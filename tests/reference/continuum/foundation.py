"""A rigid circular raft with its pit, cushion and central pile, as a finite-element model."""

from dataclasses import dataclass

import numpy as np
from axisymmetric import Array, Model, Solid
from ground import CONCRETE, Site

ROUNDING = 1e-9  # of the nodes' coordinates, in metres


@dataclass(frozen=True)
class Pile:
    """A solid pile, or with a wall a tube with soil inside."""

    diameter: float
    length: float
    wall: float = 0
    solid: Solid = CONCRETE

    @property
    def outer(self) -> float:
        return self.diameter / 2

    @property
    def inner(self) -> float:
        return self.outer - self.wall if self.wall else 0


@dataclass(frozen=True)
class Cushion:
    """It replaces the soil under the raft, and `overhang` beyond it, which may be infinite."""

    thickness: float
    overhang: float
    solid: Solid


@dataclass(frozen=True)
class Ring:
    """It replaces the soil around the whole shaft."""

    width: float
    solid: Solid


@dataclass(frozen=True)
class Foundation:
    """The raft fills a pit down to `depth`, and its wall is welded below `free_depth`.

    Unless it `bears`, its underside touches only the pile's head.
    """

    site: Site
    radius: float
    depth: float = 0
    free_depth: float = 0
    bears: bool = True
    cushion: Cushion | None = None
    pile: Pile | None = None
    ring: Ring | None = None

    @property
    def head(self) -> float:
        """z of the cushion's underside, or with no cushion the raft's."""
        return -self.depth - (self.cushion.thickness if self.cushion else 0)

    def material(self, r: float, z: float) -> Solid | None:
        """The material at a point, or None in the pit."""
        if z > -self.depth:
            return None if r < self.radius else self.site.material(r, z)
        if self.cushion and z > self.head and r < self.radius + self.cushion.overhang:
            return self.cushion.solid
        if self.pile and self.head - self.pile.length < z < self.head:
            if self.pile.inner < r < self.pile.outer:
                return self.pile.solid
            if self.ring and self.pile.outer < r < self.pile.outer + self.ring.width:
                return self.ring.solid
        return self.site.material(r, z)

    def rigid(self, r: Array, z: Array) -> Array:
        """Whether each node is welded to the raft."""

        def within(x: Array, low: float, high: float) -> Array:
            return (x > low - ROUNDING) & (x < high + ROUNDING)

        span = (self.pile.inner, self.pile.outer) if not self.bears else (0, self.radius)
        welded = within(r, *span) & within(z, -self.depth, -self.depth)
        if self.free_depth < self.depth:
            welded |= within(r, self.radius, self.radius) & within(z, -self.depth, -self.free_depth)
        return welded

    def model(self, frequency: float) -> Model:
        """The model, meshed for twice the highest `frequency` so that the far field converges."""
        radii, levels = {self.radius}, {0, -self.free_depth, -self.depth, self.head}
        sizes = [self.radius]
        if self.cushion:
            radii.add(self.radius + self.cushion.overhang)
            sizes.append(self.cushion.thickness)
        if self.pile:
            radii |= {self.pile.inner, self.pile.outer}
            levels.add(self.head - self.pile.length)
            sizes.append(self.pile.outer)
            if self.ring:
                radii.add(self.pile.outer + self.ring.width)
        levels |= {z for z in self.site.interfaces if z > min(levels)}
        if self.depth and self.bears == (self.free_depth == self.depth):
            # A corner with one free face is more singular than `richardson` assumes.
            sizes.append(self.radius / 100)
        on_rock = self.site.halfspace is None
        return Model(
            self.material,
            self.rigid,
            sorted(radii - {0, np.inf}),
            sorted(levels),
            size=min(sizes),
            wavelength=self.site.slowest / (2 * frequency),
            margin=15 if on_rock else max(self.radius, 10),
            origin=-self.depth,
            plain_levels=self.site.interfaces,
            base=self.site.interfaces[-1] if on_rock else None,
            angle=0.35 if on_rock else 0.6,
        )
