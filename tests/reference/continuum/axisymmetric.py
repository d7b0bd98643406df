"""Axisymmetric finite elements for foundations, independent of the thin-layer method.

Nine-node elements on a graded tensor mesh in (r, z), with z up. The volumetric term has 2x2 Gauss
points, so they do not lock. Outside the near field the coordinates are complex and grow
geometrically, which absorbs waves and also gives the static far field. exp(+iwt), G(1 + 2i xi).

    ur = U cos(n t),  ut = -V sin(n t),  uz = W cos(n t)

A Model has one rigid, massless body. check_exact.py checks the program against exact solutions.
"""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from itertools import pairwise
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray
from scipy import sparse
from scipy.sparse.linalg import splu

Array = NDArray[Any]

TERMS = {
    "axial": ("vertical",),
    "torsion": ("torsion",),
    "lateral": ("horizontal", "coupling", "rocking"),
}


class Solid(NamedTuple):
    """An isotropic material, by its shear modulus."""

    shear: float
    poisson: float
    density: float
    damping: float = 0.0


Materials = Callable[[float, float], Solid | None]


@dataclass
class Model:
    """The materials, the rigid body and what the mesh must resolve."""

    material: Materials  # (r, z) of a cell's centre -> Solid, or None for a void
    rigid: Callable[[Array, Array], Array]  # (r, z) of nodes -> whether they are in the body
    radii: Sequence[float]  # mesh lines, with grading towards each
    levels: Sequence[float]  # the same for z
    size: float  # the smallest dimension that matters
    wavelength: float  # the shortest S wave
    margin: float  # of real coordinates, beyond the last radius and level
    origin: float = 0.0  # z about which the body rotates
    plain_levels: Sequence[float] = ()  # mesh lines with no grading, such as far interfaces
    base: float | None = None  # z of a rigid base, or None for a half-space
    angle: float = 0.6  # of the complex stretch, in radians


def _graded(
    lines: Sequence[float], sharp: Sequence[float], smallest: float, growth: float, largest: float
) -> Array:
    """Cell edges through `lines`, of size smallest + growth * (distance to `sharp`)."""
    edges = [lines[0]]
    for a, b in pairwise(lines):
        half = np.geomspace(1e-9, 0.5, 600)
        x = a + (b - a) * np.concatenate([[0], half, 1 - half[-2::-1], [1]])
        distance = np.abs(x[:, None] - np.asarray(sharp)).min(axis=1)
        density = 1 / np.minimum(largest, smallest + growth * distance)
        count = np.concatenate([[0], np.cumsum(np.diff(x) * (density[1:] + density[:-1]) / 2)])
        edges += [*np.interp(np.linspace(0, count[-1], int(np.ceil(count[-1])) + 1), count, x)[1:]]
    return np.array(edges)


def _mesh(model: Model, level: int) -> tuple[Array, Array]:
    """Complex cell edges. Each level cuts the cells at corners by 4, and the rest by 1.3."""
    smallest, growth = 0.02 * model.size / 4**level, 1.3 / 1.3**level
    largest = min(model.wavelength / 3.5, model.margin) / 1.3**level
    lines = sorted({*model.levels, *model.plain_levels})
    bottom = lines[0] - model.margin if model.base is None else model.base
    outer = max(model.radii) + model.margin
    r = _graded(sorted({0, *model.radii, outer}), model.radii, smallest, growth, largest)
    z = _graded(sorted({bottom, *lines}), model.levels, smallest, growth, largest)
    far = 300 * 4**level * max(outer, -bottom)
    tail = _graded([0, far], [0], 0.7 * largest, 0.7 * growth, np.inf)[1:]
    tail = tail * np.exp(-1j * model.angle)
    z = np.append(bottom - tail[::-1], z) if model.base is None else z + 0j
    return np.append(r, outer + tail), z


def _nodes(edges: Array) -> Array:
    """The edges and the midpoints between them."""
    return np.insert(edges, range(1, len(edges)), (edges[1:] + edges[:-1]) / 2)


def shape_functions(order: int, r0: Array, dr: Array, dz: Array) -> tuple[Array, ...]:
    """N, dN/dr, dN/dz, N/r and the weight r dr dz, by cell, Gauss point and node."""
    x, w = np.polynomial.legendre.leggauss(order)
    n = np.stack([x * (x - 1) / 2, 1 - x * x, x * (x + 1) / 2], axis=1)
    d = np.stack([x - 0.5, -2 * x, x + 0.5], axis=1)
    r = r0[:, None] + dr[:, None] * (np.repeat(x, order) + 1) / 2
    shape = np.kron(n, n) * np.ones((len(r), 1, 1))
    return (
        shape,
        np.kron(d, n) * 2 / dr[:, None, None],
        np.kron(n, d) * 2 / dz[:, None, None],
        shape / r[..., None],
        r * np.kron(w, w) * (dr * dz / 4)[:, None],
    )


class Problem:
    """One harmonic of a model on one mesh. `kind` is a key of TERMS."""

    def __init__(self, model: Model, kind: str, level: int = 1) -> None:
        self.model, self.kind = model, kind
        self.r_edges, self.z_edges = _mesh(model, level)
        r, z = np.meshgrid(_nodes(self.r_edges), _nodes(self.z_edges), indexing="ij")
        outside = np.zeros(r.shape, bool)
        outside[-1, :] = outside[:, 0] = True
        self.column, self.z = r.shape[1], z.ravel()
        r, z, outside = r.real.ravel(), z.real.ravel(), outside.ravel()
        self.stiffness, self.mass = self.assemble(model.material)

        body = np.asarray(model.rigid(r, z), bool)
        one, zero, arm = np.ones_like(r), np.zeros_like(r), z - model.origin
        motions = {
            "axial": [(zero, zero, one)],
            "torsion": [(zero, r, zero)],
            "lateral": [(one, one, zero), (arm, arm, -r)],
        }[kind]
        self.held = np.repeat(body, 3)
        self.motions = np.stack([np.stack(m, axis=1).ravel() * self.held for m in motions], axis=1)

        free = (self.stiffness.diagonal() != 0).reshape(-1, 3) & ~(body | outside)[:, None]
        free &= {"axial": [True, False, True], "torsion": [False, True, False]}.get(kind, True)
        free[r == 0] &= {
            "axial": [False, False, True],
            "torsion": False,
            "lateral": [True, False, False],
        }[kind]
        rows = np.flatnonzero(free)
        columns = np.arange(len(rows))
        tied = (r[rows // 3] == 0) & (kind == "lateral")  # V = U on the axis
        rows, columns = np.append(rows, rows[tied] + 1), np.append(columns, columns[tied])
        self.basis = sparse.csr_array(
            (np.ones(len(rows)), (rows, columns)), shape=(free.size, free.sum())
        )

    def assemble(self, material: Materials) -> list[sparse.csr_array]:
        """The stiffness and mass matrices, with (U, V, W) at each node."""
        rc, zc = (_nodes(e)[1::2].real for e in (self.r_edges, self.z_edges))
        cells = [
            (i, j, *m)
            for i, r in enumerate(rc)
            for j, z in enumerate(zc)
            if (m := material(r, z)) is not None
        ]
        i, j, shear, poisson, density, damping = np.array(cells).T
        i, j, shear = i.astype(int), j.astype(int), shear * (1 + 2j * damping)
        geometry = self.r_edges[i], np.diff(self.r_edges)[i], np.diff(self.z_edges)[j]
        n = int(self.kind == "lateral")

        def energy(weight: Array, *strains: tuple[Array, Array, Array]) -> Array:
            b = np.concatenate([np.stack(s, axis=-1).reshape(len(i), -1, 27) for s in strains], 1)
            weight = np.tile(weight, len(strains)) * (np.pi if n else 2 * np.pi)
            return b.transpose(0, 2, 1) @ (b * weight[..., None])

        s, dr, dz, by_r, w = shape_functions(3, *geometry)
        o = np.zeros_like(dr)
        k = energy(2 * shear[:, None] * w, (dr, o, o), (by_r, -n * by_r, o), (o, o, dz))
        k += energy(shear[:, None] * w, (dz, o, dr), (n * by_r, dr - by_r, o), (o, dz, n * by_r))
        m = energy(density[:, None] * w, (s, o, o), (o, s, o), (o, o, s))
        s, dr, dz, by_r, w = shape_functions(2, *geometry)
        lame = 2 * shear * poisson / (1 - 2 * poisson)
        k += energy(lame[:, None] * w, (dr + by_r, -n * by_r, dz))

        corner = 2 * i * self.column + 2 * j
        nodes = corner[:, None] + (np.arange(3)[:, None] * self.column + np.arange(3)).ravel()
        dofs = (3 * nodes[..., None] + np.arange(3)).reshape(-1, 27)
        index = np.repeat(dofs, 27, axis=1).ravel(), np.tile(dofs, 27).ravel()
        return [sparse.csr_array((a.ravel(), index), shape=(3 * len(self.z),) * 2) for a in (k, m)]

    def solve(self, frequency: float) -> tuple[sparse.csr_array, Array]:
        """The dynamic matrix, and the field that each unit motion of the body makes."""
        a = self.stiffness - (2 * np.pi * frequency) ** 2 * self.mass
        inner = (self.basis.T @ a @ self.basis).tocsc()
        lu = splu(
            inner, permc_spec="MMD_AT_PLUS_A", diag_pivot_thresh=0, options={"SymmetricMode": True}
        )
        return a, self.motions - self.basis @ lu.solve(self.basis.T @ (a @ self.motions))

    def impedance(self, frequency: float) -> Array:
        """The terms that TERMS names. The coupling is K[ux, ry]."""
        a, fields = self.solve(frequency)
        k = fields.T @ (a @ fields)
        return k[np.triu_indices(len(k))]

    def input_motion(
        self, frequency: float, site: Materials, free_field: Callable[[float], complex]
    ) -> Array:
        """The massless body's (ux, ry) or (uz,), by reciprocity.

        site: (r, z) -> Solid or None, of the undisturbed ground. free_field: z -> its motion.
        """
        a, fields = self.solve(frequency)
        stiffness, mass = self.assemble(site)
        change = (self.stiffness - stiffness) - (2 * np.pi * frequency) ** 2 * (self.mass - mass)
        along = [1, 1, 0] if self.kind == "lateral" else [0, 0, 1]
        near = np.where(self.z.imag == 0, self.z.real, 0)
        heights, where = np.unique(near, return_inverse=True)
        ground = np.outer(np.array([free_field(z) for z in heights])[where], along).ravel()
        force = fields.T @ (a @ (ground * self.held) - change @ ground)
        return np.linalg.solve(fields.T @ (a @ fields), force)


def richardson(coarse: Array, fine: Array) -> tuple[Array, Array]:
    """The limit of two successive levels, and its relative uncertainty: their whole gap."""
    limit = fine + (fine - coarse) / 3
    return limit, np.abs(fine - coarse) / np.abs(limit)
