"""Green's functions of layered soil by the thin-layer method, with z down and exp(+iwt)."""

from collections.abc import Sequence
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray
from scipy import linalg, special

Array = NDArray[Any]


class Element(NamedTuple):
    """A quadratic element in depth. A complex thickness absorbs waves."""

    thickness: complex
    shear: complex
    poisson: float
    density: float


def _shapes(order: int) -> tuple[Array, Array]:
    """N and dN/dz on a unit element, by Gauss point and node, times the root of the weight."""
    x, weight = np.polynomial.legendre.leggauss(order)
    root = np.sqrt(weight / 2)[:, None]
    values = np.stack([x * (x - 1) / 2, 1 - x * x, x * (x + 1) / 2], axis=1)
    return root * values, root * np.stack([2 * x - 1, -4 * x, 2 * x + 1], axis=1)


def _matrices(elements: Sequence[Element], omega: float) -> Array:
    """Ax, Az, B, Cx and Cz, with the lowest node fixed."""
    (n, d), (reduced, _) = _shapes(3), _shapes(2)
    matrices = np.zeros((5, 2 * len(elements) + 1, 2 * len(elements) + 1), complex)
    for i, (h, shear, poisson, density) in enumerate(elements):
        lame = 2 * shear * poisson / (1 - 2 * poisson)
        inertia = omega**2 * density * h * n.T @ n
        matrices[:, 2 * i : 2 * i + 3, 2 * i : 2 * i + 3] += [
            h * (lame * reduced.T @ reduced + 2 * shear * n.T @ n),
            h * shear * n.T @ n,
            shear * d.T @ n - lame * n.T @ d,
            shear / h * d.T @ d - inertia,
            (lame + 2 * shear) / h * d.T @ d - inertia,
        ]
    return matrices[:, :-1, :-1]


def _modes(a: Array, c: Array) -> tuple[Array, Array, Array]:
    """kappa, Z and (A Z)^-1, where C Z = A Z kappa^2."""
    squares, shapes = linalg.eig(np.linalg.solve(a, c))
    return np.sqrt(squares), shapes, np.linalg.solve(shapes, np.linalg.inv(a))


def _radial(kappa: Array, r: Array, radius: float, rings: int) -> Array:
    """psi, dpsi/dr and chi by distance and mode, where `rings` of the two ends are rings."""
    x, y = np.outer(r, kappa), radius * kappa
    out = r > radius
    near, far = x[~out], x[out]
    functions = np.empty((3, *x.shape), complex)

    scale = special.ive(0, y) ** rings * np.exp(rings * y.real - far)
    k0, k1, k2 = (scale * special.kve(order, far) for order in range(3))
    limit = (rings * (radius / r[out, None]) ** 2 - 1) / 2
    functions[:, out] = k0, -kappa * k1, np.where(abs(far) < 1e-3, limit, k2 - 2 / far**2)

    scale = special.kve(0, y) * np.exp(near.real - y)
    i0, i1, i2 = (scale * special.ive(order, near) for order in range(3))
    functions[:, ~out] = i0, kappa * i1, i2
    return functions / (2 * np.pi)


class Soil:
    """The modes of a stack of elements at one frequency."""

    def __init__(self, elements: Sequence[Element], omega: float) -> None:
        ax, az, b, cx, cz = _matrices(elements, omega)
        zero = np.zeros_like(b)
        pencil = np.block([[ax, zero], [b.T, az]]), np.block([[cx, b], [zero, cz]])
        self.rayleigh, z, w = _modes(*pencil)
        self.love, self.y, self.v = _modes(az, cx)
        (self.zx, self.zz), (self.wx, self.wz) = np.vsplit(z, 2), np.hsplit(w, 2)

    def radial(
        self, r: Array, receivers: Array, sources: Array, radius: float = 0, rings: int = 0
    ) -> Array:
        """f0, f2, fz, f1 and f1 transposed, by distance, function, receiving and loaded node.

        With one ring, r is any distance from its centre. Two rings must not overlap.
        """

        def modal(left: Array, diagonal: Array, right: Array) -> Array:
            return left[receivers] @ (diagonal[..., None] * right[:, sources])

        psi, slope, chi = _radial(self.rayleigh, r, radius, rings)
        love_psi, _, love_chi = _radial(self.love, r, radius, rings)
        functions = [
            (modal(self.zx, psi, self.wx) + modal(self.y, love_psi, self.v)) / 2,
            (modal(self.zx, chi, self.wx) - modal(self.y, love_chi, self.v)) / 2,
            modal(self.zz, psi, self.wz),
            modal(self.zx, slope, self.wz),
            modal(self.wz.T, slope, self.zx.T),
        ]
        return np.stack(functions, axis=1)

    def coaxial(self, nodes: Array, radius: float) -> Array:
        """The mean motion of rings under loads on the same rings, by both directions and nodes."""
        f0, _, fz, _, _ = self.radial(np.array([radius]), nodes, nodes, radius, 1)[0]
        return np.eye(3)[..., None, None] * np.array([f0, f0, fz])


def cartesian(functions: Array, bearing: Array | float) -> Array:
    """The 3 x 3 Green's function from Soil.radial's five, at a bearing from load to receiver."""
    f0, f2, fz, f1, transposed = functions
    cos, sin = np.cos(bearing), np.sin(bearing)
    along, across = f2 * np.cos(2 * bearing), f2 * np.sin(2 * bearing)
    return np.array(
        [
            [f0 + along, across, f1 * cos],
            [across, f0 - along, f1 * sin],
            [-transposed * cos, -transposed * sin, fz],
        ]
    )
