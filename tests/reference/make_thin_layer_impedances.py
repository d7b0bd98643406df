"""Print model_rows of impedances.c: the cases of Liang et al. 2023 by the thin-layer method.

The raft has 22 x 22 panels of constant traction. A pile is an Euler beam with no torsion, less the
soil that it displaces, and loads the soil through a ring at each node. z is down, but the terms are
printed for z up. Needs NumPy and SciPy.
"""

from itertools import pairwise, product
from typing import NamedTuple

import numpy as np
from scipy import linalg
from scipy.interpolate import make_interp_spline
from thin_layers import Array, Element, Soil, cartesian


class Variant(NamedTuple):
    """As in paper_case of support/cases.c."""

    cushion: float
    cushion_vs: float
    pile_length: float
    side: int
    spacing: float
    raft: bool = True


VARIANTS = {
    "RAFT": Variant(0, 150, 0, 0, 0),
    "PILED_RAFT": Variant(0, 150, 10, 3, 3),
    "CUSHION_1D": Variant(0.5, 150, 10, 3, 3),
    "BASELINE": Variant(1, 150, 10, 3, 3),
    "CUSHION_4D": Variant(2, 150, 10, 3, 3),
    "LENGTH_10D": Variant(1, 150, 5, 3, 3),
    "LENGTH_25D": Variant(1, 150, 12.5, 3, 3),
    "PILES_2X2": Variant(1, 150, 10, 2, 3),
    "PILES_4X4": Variant(1, 150, 10, 4, 2.5),
    "CUSHION_VS300": Variant(1, 300, 10, 3, 3),
    "PILE_GROUP": Variant(0, 150, 10, 3, 3, raft=False),
}
FREQUENCIES = 0, 5, 10
VS, POISSON, DENSITY, DAMPING = 150, 0.4, 1800, 0.05
PILE_RADIUS, PILE_YOUNG, PILE_DENSITY = 0.25, 25.5e9, 2500
WIDTH, PANELS = 9, 22
EDGES = -WIDTH / 2 * np.cos(np.linspace(0, np.pi, PANELS + 1))
SURFACE = np.array([0])
UX, UZ, RY, RZ = range(4)
TERMS = (UX, UX), (RY, RY), (UZ, UZ), (UX, RY), (RZ, RZ)


def shear_modulus(vs: float) -> complex:
    """Of the soil or the cushion."""
    return DENSITY * vs**2 * (1 + 2j * DAMPING)


def depths(variant: Variant) -> Array:
    """The elements' real edges. They double away from the raft and the piles' ends."""
    ends = [variant.cushion, variant.cushion + variant.pile_length] if variant.side else []
    sizes = [(end, 1.2 * PILE_RADIUS) for end in ends] + [(0, WIDTH / 900)] * variant.raft
    largest = VS / max(FREQUENCIES) / 5
    edges = [0.0]
    for top, bottom in pairwise(sorted({0, *ends, max(ends, default=0) + WIDTH / 2})):
        z = np.linspace(top, bottom, 20001)
        middle = (z[1:] + z[:-1]) / 2
        size = np.log(2) * np.min([first + abs(middle - at) for at, first in sizes], axis=0)
        count = np.append(0, np.cumsum(np.diff(z) / np.minimum(size, largest)))
        edges += [*np.interp(np.linspace(0, count[-1], int(np.ceil(count[-1])) + 1), count, z)[1:]]
    return np.array(edges)


def elements(variant: Variant, edges: Array, frequency: float) -> list[Element]:
    """The elements between the edges, then those that stand for the half-space."""
    reach = 12 * VS / frequency if frequency else 500 * WIDTH
    first = edges[-1] - edges[-2]
    tail = first * 2.0 ** np.arange(np.ceil(np.log2(reach / first + 1)))
    layers = [
        (bottom - top, variant.cushion_vs if (top + bottom) / 2 < variant.cushion else VS)
        for top, bottom in pairwise(edges)
    ]
    layers += [(h * np.exp(-0.25j * np.pi) if frequency else h, VS) for h in tail]
    return [Element(h, shear_modulus(vs), POISSON, DENSITY) for h, vs in layers]


def gauss(breaks: Array) -> tuple[Array, Array]:
    """Three points and weights between each two distinct breaks."""
    breaks = np.unique(breaks.round(12))
    x, weight = np.polynomial.legendre.leggauss(3)
    half = np.diff(breaks)[:, None] / 2
    return (breaks[:-1, None] + half * (x + 1)).ravel(), (half * weight).ravel()


def panels_on_panels(soil: Soil) -> Array:
    """The raft's flexibility, by direction and panel.

    A mean over two panels is an integral over their offset, weighted by their overlap.
    """
    close = np.geomspace(1e-4, 0.05, 10)
    offset, weight = gauss(np.concatenate([np.subtract.outer(EDGES, EDGES).ravel(), close, -close]))
    low, high = EDGES[:-1, None], EDGES[1:, None]
    overlap = np.minimum(high[:, None], high + offset) - np.maximum(low[:, None], low + offset)
    mean = overlap.clip(0) * weight / ((high - low)[:, None] * (high - low))
    mean = mean.reshape(PANELS**2, -1)

    r = np.geomspace(1e-5, 1.5 * WIDTH, 400)
    table = make_interp_spline(np.log(r), soil.radial(r, SURFACE, SURFACE)[..., 0, 0])
    x, y = np.meshgrid(offset, offset, indexing="ij")
    green = cartesian(np.moveaxis(table(np.log(np.hypot(x, y))), -1, 0), np.arctan2(y, x))
    flexibility = (mean @ green @ mean.T).reshape(3, 3, *[PANELS] * 4)
    return flexibility.transpose(0, 2, 4, 1, 3, 5).reshape(3 * PANELS**2, -1)


def panels_on_piles(soil: Soil, piles: Array, nodes: Array) -> Array:
    """The rings' motions by pile, direction and node, under loads by direction and panel."""
    gaps = np.geomspace(1e-4, 1, 100)
    r = PILE_RADIUS * np.concatenate([1 - gaps[::-1] * 0.999, 1 + np.geomspace(1e-4, 60, 300)])
    table = make_interp_spline(r, soil.radial(r, nodes, SURFACE, PILE_RADIUS, 1)[..., 0])

    def means(centre: float) -> tuple[Array, Array]:
        points, weight = gauss(np.append(EDGES, centre + PILE_RADIUS * np.linspace(-1.5, 1.5, 13)))
        inside = (EDGES[:-1, None] < points) & (points < EDGES[1:, None])
        return centre - points, inside * weight / np.diff(EDGES)[:, None]

    blocks = []
    for pile in piles:
        (dx, mean_x), (dy, mean_y) = map(means, pile)
        x, y = np.meshgrid(dx, dy, indexing="ij")
        green = cartesian(table(np.hypot(x, y)).transpose(2, 3, 0, 1), np.arctan2(y, x))
        blocks.append((mean_x @ green @ mean_y.T).swapaxes(1, 2).reshape(3 * len(nodes), -1))
    return np.vstack(blocks)


def piles_on_piles(soil: Soil, piles: Array, nodes: Array) -> Array:
    """The rings' flexibility, by pile, direction and node."""

    def block(x: float, y: float) -> Array:
        if x == y == 0:
            green = soil.coaxial(nodes, PILE_RADIUS)
        else:
            functions = soil.radial(np.array([np.hypot(x, y)]), nodes, nodes, PILE_RADIUS, 2)
            green = cartesian(functions[0], np.arctan2(y, x))
        return green.swapaxes(1, 2).reshape(3 * len(nodes), -1)

    return np.block([[block(*(receiver - source)) for source in piles] for receiver in piles])


def excess_stiffness(z: Array, omega: float, fixed: bool) -> Array:
    """A pile's dynamic stiffness less the soil's, by direction and node, then the head's dux/dz.

    The other slopes are condensed, and so is that one unless the head is `fixed`.
    """
    young = PILE_YOUNG - 2 * (1 + POISSON) * shear_modulus(VS)
    area = np.pi * PILE_RADIUS**2
    inertia = omega**2 * (PILE_DENSITY - DENSITY) * area
    flexure = young * area * PILE_RADIUS**2 / 4
    beam_k = np.array([[12, 6, -12, 6], [6, 4, -6, 2], [-12, -6, 12, -6], [6, 2, -6, 4]])
    beam_m = np.array([[156, 22, 54, -13], [22, 4, 13, -3], [54, 13, 156, -22], [-13, -3, -22, 4]])
    bar_k, bar_m = np.array([[1, -1], [-1, 1]]), np.array([[2, 1], [1, 2]])
    n = len(z)
    beam, bar = np.zeros((2 * n, 2 * n), complex), np.zeros((n, n), complex)
    for i, h in enumerate(np.diff(z)):
        dofs, scale = [i, n + i, i + 1, n + i + 1], np.outer([1, h, 1, h], [1, h, 1, h])
        beam[np.ix_(dofs, dofs)] += scale * (flexure / h**3 * beam_k - inertia * h / 420 * beam_m)
        bar[i : i + 2, i : i + 2] += young * area / h * bar_k - inertia * h / 6 * bar_m
    kept = n + fixed
    coupling = beam[kept:, :kept]
    beam = beam[:kept, :kept] - coupling.T @ np.linalg.solve(beam[kept:, kept:], coupling)
    stiffness = linalg.block_diag(beam[:n, :n], beam[:n, :n], bar, 0)
    along_x = [*range(n), 3 * n][:kept]
    stiffness[np.ix_(along_x, along_x)] = beam
    return stiffness


def rigid_motions(points: Array) -> Array:
    """The motions of points on the surface, by direction, point and the raft's motion."""
    motions = np.zeros((3, len(points), 4))
    x, y = points.T
    motions[0, :, UX], motions[2, :, UZ], motions[2, :, RY] = 1, -1, x
    motions[0, :, RZ], motions[1, :, RZ] = -y, x
    return motions


def flexibility(soil: Soil, raft: bool, piles: Array, nodes: Array) -> Array:
    """The soil's flexibility at the panels, then at the rings."""
    if not len(piles):
        return panels_on_panels(soil)
    rings = piles_on_piles(soil, piles, nodes)
    if not raft:
        return rings
    mixed = panels_on_piles(soil, piles, nodes)
    return np.block([[panels_on_panels(soil), mixed.T], [mixed, rings]])


def impedance(variant: Variant, frequency: float) -> Array:
    """The matrix for UX, UZ, RY and RZ about the raft's underside."""
    omega, edges = 2 * np.pi * frequency, depths(variant)
    soil = Soil(elements(variant, edges, frequency), omega)
    z = np.interp(np.arange(2 * len(edges) - 1) / 2, np.arange(len(edges)), edges)
    nodes = np.flatnonzero(
        abs(z - variant.cushion - variant.pile_length / 2) < variant.pile_length / 2 + 1e-9
    )
    line = variant.spacing * (np.arange(variant.side) - (variant.side - 1) / 2)
    piles = np.array([*product(line, line)])
    a = flexibility(soil, variant.raft, piles, nodes)

    # The soil's forces p satisfy A p = T U where the raft holds it, and p + D A p = 0 elsewhere.
    motions, start = np.zeros((len(a), 4)), 3 * PANELS**2 * variant.raft
    centres = (EDGES[1:] + EDGES[:-1]) / 2
    motions[:start] = rigid_motions(np.array([*product(centres, centres)])).reshape(-1, 4)[:start]
    system, loads = a.copy(), motions.astype(complex)
    fixed, size = variant.cushion == 0, 3 * len(nodes)
    d = excess_stiffness(z[nodes], omega, fixed)
    slope = -np.eye(4)[RY]
    shafts = np.arange(start, len(a)).reshape(-1, size)
    for pile, shaft in zip(piles, shafts, strict=True):
        system[shaft] = d[:-1, :-1] @ a[shaft]
        system[shaft, shaft] += 1
        loads[shaft] = -np.outer(d[:-1, -1], slope)
        if fixed:
            head = shaft[:: len(nodes)]
            system[head] = a[head]
            loads[head] = motions[head] = rigid_motions(pile[None])[:, 0]
    scale = 1 / abs(system).max(axis=1, keepdims=True)
    forces = np.linalg.solve(scale * system, scale * loads)

    total = motions.T @ forces
    for shaft in shafts:
        reactions = d @ np.vstack([a[shaft] @ forces, slope])
        total += np.vstack([motions[shaft], slope]).T @ reactions
    return total


def literal(value: complex) -> str:
    """A complex number as a C initializer."""
    parts = (
        f"{part:.3e}".replace("e+0", "e").replace("e+", "e") for part in (value.real, value.imag)
    )
    return "{" + ", ".join(parts) + "}"


def main() -> None:
    print("const model_row model_rows[MODEL_COUNT] = {")
    for (name, variant), frequency in product(VARIANTS.items(), FREQUENCIES):
        matrix = impedance(variant, frequency)
        terms = [literal(matrix[term]) for term in TERMS]
        print(f"    {{{name}, {frequency}, {{{', '.join(terms[:2])},")
        print(f"        {', '.join(terms[2:])}}}}},", flush=True)
    print("};")


if __name__ == "__main__":
    main()
