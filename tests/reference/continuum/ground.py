"""Materials, layered sites and their free fields."""

from dataclasses import dataclass
from itertools import accumulate

import numpy as np
from axisymmetric import Solid


def from_vs(vs: float, poisson: float, density: float, damping: float) -> Solid:
    """A material by its shear wave speed."""
    return Solid(density * vs**2, poisson, density, damping)


def from_young(young: float, poisson: float, density: float) -> Solid:
    """An undamped material by its Young's modulus."""
    return Solid(young / (2 * (1 + poisson)), poisson, density)


def clay(vs: float = 150) -> Solid:
    """The soil of most tables."""
    return from_vs(vs, 0.4, 1800, 0.05)


def gravel(vs: float = 300) -> Solid:
    """The material of cushions."""
    return from_vs(vs, 0.3, 2000, 0.03)


CONCRETE = from_young(30e9, 0.2, 2500)
STEEL = from_young(210e9, 0.3, 7850)
BEARING_STRATUM = from_vs(800, 0.3, 2200, 0.02)


@dataclass(frozen=True)
class Site:
    """Layers (thickness, material) from z = 0 down, on a half-space or else a rigid base."""

    halfspace: Solid | None
    layers: tuple[tuple[float, Solid], ...] = ()

    @property
    def interfaces(self) -> list[float]:
        """z of each layer's underside."""
        return list(accumulate(-thickness for thickness, _ in self.layers))

    @property
    def slowest(self) -> float:
        """The least shear wave speed."""
        solids = [self.halfspace, *(solid for _, solid in self.layers)]
        return min((solid.shear / solid.density) ** 0.5 for solid in solids if solid)

    def material(self, _r: float, z: float) -> Solid | None:
        """The undisturbed ground at a point."""
        for underside, (_, solid) in zip(self.interfaces, self.layers, strict=True):
            if z > underside:
                return solid
        return self.halfspace

    def free_field(self, frequency: float, kind: str, z: float) -> complex:
        """The motion at z under vertical S ("lateral") or P waves, for 1 at the surface."""
        motion, stress, left = 1 + 0j, 0j, -z
        for thickness, solid in (*self.layers, (np.inf, self.halfspace)):
            if solid is None or left <= 0:
                break
            modulus = solid.shear * (1 + 2j * solid.damping)
            if kind != "lateral":
                modulus *= 2 * (1 - solid.poisson) / (1 - 2 * solid.poisson)
            k = 2 * np.pi * frequency * np.sqrt(solid.density / modulus)
            phase = k * min(thickness, left)
            motion, stress = (
                motion * np.cos(phase) + stress * np.sin(phase) / (modulus * k),
                stress * np.cos(phase) - motion * np.sin(phase) * modulus * k,
            )
            left -= thickness
        return motion


SITES = {
    "clay": Site(clay()),
    "soft": Site(clay(100)),
    "stiff": Site(from_vs(450, 0.3, 2100, 0.02)),
    "halfspace": Site(from_vs(150, 1 / 3, 1800, 0.02)),
    "saturated": Site(from_vs(150, 0.49, 1800, 0.02)),
    "layered": Site(
        from_vs(500, 0.3, 2100, 0.01),
        ((4, from_vs(150, 0.35, 1800, 0.05)), (8, from_vs(250, 0.45, 1900, 0.03))),
    ),
    "rock": Site(None, ((15, clay()),)),
}
