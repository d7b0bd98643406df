"""Print layered_green.h: a Green's function by wavenumber integration, with no thin layers.

Each layer has its exact exponential solutions. The source is on the surface and the receiver is on
an interface, so the integrands decay exponentially. Needs NumPy and SciPy.
"""

import numpy as np
from numpy.typing import NDArray
from scipy import integrate, special

Array = NDArray[np.complex128]

# Thickness, Vs, Poisson's ratio, density, damping. The last row is the half-space.
SOIL = [
    (4.0, 250.0, 0.3, 1900.0, 0.01),
    (6.0, 120.0, 0.49, 1700.0, 0.01),
    (0.0, 400.0, 0.35, 2000.0, 0.01),
]
# Hz, x, y, and the interface that the receiver is on.
CASES = [(0.05, 3.0, 4.0, 1), (4.0, 12.0, -5.0, 1), (12.0, 0.0, 0.0, 2), (25.0, 30.0, 16.0, 1)]


def system(layer: int, omega: float, k: float, love: bool) -> Array:
    """d/dz of (displacements, stresses / 1e8), with z down, u_x ~ cos kx and u_z ~ sin kx."""
    _, vs, poisson, density, damping = SOIL[layer]
    shear = density * vs**2 * (1 + 2j * damping) / 1e8
    lame = shear * 2 * poisson / (1 - 2 * poisson)
    plane, inertia = lame + 2 * shear, density * omega**2 / 1e8
    if love:
        return np.array([[0, 1 / shear], [shear * k**2 - inertia, 0]])
    return np.array(
        [
            [0, -k, 1 / shear, 0],
            [k * lame / plane, 0, 0, 1 / plane],
            [k**2 * (plane - lame**2 / plane) - inertia, 0, 0, -k * lame / plane],
            [0, -inertia, k, 0],
        ]
    )


def flexibility(omega: float, k: float, interface: int, love: bool) -> Array:
    """Displacements at an interface under unit tractions on the surface."""
    half = 1 if love else 2
    size = 2 * half
    matrix = np.zeros((size * len(SOIL) + half, size * len(SOIL)), complex)
    tops = []
    for layer, (thickness, *_) in enumerate(SOIL):
        rates, vectors = np.linalg.eig(system(layer, omega, k, love))
        order = np.argsort(rates.real)
        rates, vectors = rates[order], vectors[:, order]
        start = np.where(rates.real > 0, thickness, 0.0)
        tops.append(vectors * np.exp(-rates * start))
        columns = slice(size * layer, size * (layer + 1))
        matrix[columns, columns] = tops[-1]
        if layer + 1 < len(SOIL):
            below = slice(size * (layer + 1), size * (layer + 2))
            matrix[below, columns] = -vectors * np.exp(rates * (thickness - start))
    matrix[-half:, -half:] = np.eye(half)  # nothing grows in the half-space
    amplitudes = np.linalg.solve(matrix[half:], -np.eye(size * len(SOIL), half) / 1e8)
    state = tops[interface] @ amplitudes[size * interface : size * (interface + 1)]
    return np.array(state[:half])


def green(frequency: float, x: float, y: float, interface: int) -> Array:
    """The 3 x 3 matrix, with z up."""
    omega, radius, bearing = 2 * np.pi * frequency, np.hypot(x, y), np.arctan2(y, x)
    c, s = np.cos(bearing), np.sin(bearing)

    def integrand(k: float) -> Array:
        plane = flexibility(omega, k, interface, love=False)
        across = flexibility(omega, k, interface, love=True)[0, 0]
        j0, j1, j2 = special.jv([0, 1, 2], k * radius)
        mean, stretch = (plane[0, 0] + across) * j0 / 2, (across - plane[0, 0]) * j2 / 2
        spread, lift = plane[0, 1] * j1, -plane[1, 0] * j1
        rows = [
            [mean + stretch * (c * c - s * s), stretch * 2 * c * s, spread * c],
            [stretch * 2 * c * s, mean - stretch * (c * c - s * s), spread * s],
            [lift * c, lift * s, plane[1, 1] * j0],
        ]
        return np.array(rows) * k / (2 * np.pi)

    breaks = np.concatenate([np.geomspace(1e-5, 0.04, 30), np.linspace(0.05, 2, 40)])
    result = integrate.quad_vec(integrand, 0, 7, epsabs=1e-17, epsrel=1e-7, points=breaks)
    return np.array(result[0])


def main() -> None:
    print("/* Made by make_layered_green.py. A row is Hz and the receiver, then the matrix. */")
    print("/* clang-format off */")
    print("static const struct {\n    double frequency_hz, receiver[3], matrix[9][2];")
    print("} layered_green[] = {")
    for frequency, x, y, interface in CASES:
        depth = sum(row[0] for row in SOIL[:interface])
        print(f"    {{{frequency}, {{{x}, {y}, {-depth}}}, {{")
        for row in green(frequency, x, y, interface):
            print("        " + " ".join(f"{{{v.real:.6e}, {v.imag:.6e}}}," for v in row))
        print("    }},")
    print("};")


if __name__ == "__main__":
    main()
