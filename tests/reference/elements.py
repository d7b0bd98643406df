"""Finite elements along a line, which the models of the frame, the pad and the bearing share."""

from collections.abc import Sequence

import numpy as np
from numpy.polynomial import legendre
from numpy.typing import NDArray

Real = NDArray[np.float64]


def bar(length: float, degree: int) -> tuple[Real, Real, Real]:
    """The integrals of N_i' N_j', N_i N_j and N_i' N_j, for Lagrange's N on Chebyshev's points."""
    nodes = -np.cos(np.pi * np.arange(degree + 1) / degree)
    series = np.linalg.inv(legendre.legvander(nodes, degree))
    points, weights = legendre.leggauss(degree + 1)
    values = legendre.legval(points, series)
    slopes = legendre.legval(points, legendre.legder(series)) * 2 / length
    weights = weights * length / 2
    return slopes * weights @ slopes.T, values * weights @ values.T, slopes * weights @ values.T


def beam(length: float) -> tuple[Real, Real]:
    """The integrals of N_i'' N_j'' and N_i N_j, for the deflection and slope at each end."""
    scale = np.outer([1, length, 1, length], [1, length, 1, length])
    stiffness = [[12, 6, -12, 6], [6, 4, -6, 2], [-12, -6, 12, -6], [6, 2, -6, 4]]
    mass = [[156, 22, 54, -13], [22, 4, 13, -3], [54, 13, 156, -22], [-13, -3, -22, 4]]
    return scale * stiffness / length**3, scale * mass * length / 420


def join(blocks: Sequence[Real], shared: int = 1) -> Real:
    """Assembles matrices end to end. Neighbours have `shared` unknowns in common."""
    size = sum(len(block) - shared for block in blocks) + shared
    matrix, start = np.zeros((size, size)), 0
    for block in blocks:
        span = slice(start, start + len(block))
        matrix[span, span] += block
        start = span.stop - shared
    return matrix
