"""Impedances, input motions and pile moments, as the trailing columns of a table's rows."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import partial

import numpy as np
from axisymmetric import TERMS, Array, Model, Problem, richardson, shape_functions
from foundation import Foundation
from scipy.interpolate import CubicSpline


def impedance_rows(
    model: Model, frequencies: Sequence[float], level: int = 1, free_head: bool = False
) -> Iterator[str]:
    """frequency_hz,term,real,imag,uncertainty, from meshes `level` - 1 and `level`."""
    for kind, terms in TERMS.items():
        problems = (Problem(model, kind, mesh) for mesh in (level - 1, level))
        k = np.array([[problem.impedance(f) for f in frequencies] for problem in problems])
        by_term = dict(zip(terms, np.moveaxis(k, -1, 0), strict=True))
        if free_head and kind == "lateral":
            by_term["free_head_horizontal"] = k[..., 0] - k[..., 1] ** 2 / k[..., 2]
        for term, meshes in by_term.items():
            for f, value, error in zip(frequencies, *richardson(*meshes), strict=True):
                yield f"{f:g},{term},{value.real:.5e},{value.imag:.5e},{error:.4f}"


def input_motion(problem: Problem, foundation: Foundation, frequency: float) -> Array:
    """(ux, ry times the radius) or (uz,), for a unit motion of the undisturbed surface."""
    site = foundation.site
    free_field = partial(site.free_field, frequency, problem.kind)
    motion = problem.input_motion(frequency, site.material, free_field)
    motion[1:] *= foundation.radius
    return motion


def kinematic_rows(foundation: Foundation, frequencies: Sequence[float]) -> Iterator[str]:
    """frequency_hz,term,real,imag,uncertainty, from meshes 0 and 1. The last is absolute."""
    model = foundation.model(max(frequencies))
    for kind, terms in ("lateral", ("ux", "ry")), ("axial", ("uz",)):
        problems = (Problem(model, kind, mesh) for mesh in (0, 1))
        u = np.array([[input_motion(p, foundation, f) for f in frequencies] for p in problems])
        for term, (coarse, fine) in zip(terms, np.moveaxis(u, -1, 0), strict=True):
            limits, gaps = richardson(coarse, fine)[0], abs(fine - coarse)
            for f, value, gap in zip(frequencies, limits, gaps, strict=True):
                yield f"{f:g},{term},{value.real:z.5f},{value.imag:z.5f},{gap:.4f}"


def largest_moments(foundation: Foundation, level: int) -> Array:
    """The pile's largest |bending moment| for a static unit ux, and for a unit ry."""
    pile, head = foundation.pile, foundation.head
    # Cells of about a diameter resolve the peak.
    model = replace(foundation.model(1), wavelength=3 * pile.diameter, margin=3 * pile.diameter)
    problem = Problem(model, "lateral", level)
    fields = problem.solve(0)[1].reshape(-1, problem.column, 3, 2)
    r, z = problem.r_edges.real, problem.z_edges.real
    rc, zc = (r[1:] + r[:-1]) / 2, (z[1:] + z[:-1]) / 2
    across = np.flatnonzero((pile.inner < rc) & (rc < pile.outer))
    along = np.flatnonzero((head - pile.length < zc) & (zc < head))
    gauss = (np.polynomial.legendre.leggauss(2)[0] + 1) / 2
    width = np.diff(r)[across]
    arm = r[across, None] + width[:, None] * np.repeat(gauss, 2)
    shear = pile.solid.shear * (1 + 2j * pile.solid.damping)
    lame = 2 * shear * pile.solid.poisson / (1 - 2 * pile.solid.poisson)

    # The moment of the axial stress, on the two rows of Gauss points in each row of cells.
    heights, moments = [], []
    for j in along:
        height = z[j + 1] - z[j]
        _, dr, dz, by_r, weight = shape_functions(2, r[across], width, np.full_like(width, height))
        cells = np.array([fields[2 * i : 2 * i + 3, 2 * j : 2 * j + 3] for i in across])
        u, v, w = np.moveaxis(cells.reshape(-1, 9, 3, 2), 2, 0)
        stress = lame * (dr @ u + by_r @ (u - v)) + (lame + 2 * shear) * (dz @ w)
        shares = np.pi * stress * (arm * weight * 2 / height)[..., None]
        heights += [*(z[j] + height * gauss)]
        moments += [*shares.reshape(-1, 2, 2).sum(axis=0)]
    between = np.linspace(heights[0], heights[-1], 4000)
    return abs(CubicSpline(heights, moments)(between)).max(axis=0)


def moment_rows(foundation: Foundation) -> Iterator[str]:
    """motion,moment,uncertainty for motions of 1e-3, on mesh 2 with its gap from mesh 1."""
    coarse, fine = (1e-3 * largest_moments(foundation, level) for level in (1, 2))
    for motion, moment, gap in zip(("ux", "ry"), fine, abs(coarse / fine - 1), strict=True):
        yield f"{motion},{moment:.4g},{gap:.3f}"
