"""Check the finite elements against exact stiffnesses and exact input motions."""

import sys
from collections.abc import Iterator
from dataclasses import replace
from functools import partial

import numpy as np
from axisymmetric import TERMS, Array, Model, Problem, Solid, richardson
from foundation import ROUNDING, Cushion, Foundation, Pile
from ground import SITES, Site, clay
from results import input_motion

Check = tuple[str, float, float]  # name, error, tolerance


def disks() -> Iterator[Check]:
    """A welded disk of radius 1 on a half-space of G = 1 (Mossakovskii; Reissner and Sagoci)."""
    for poisson, kind, term, exact in [
        (0.25, "axial", 0, 8 * np.log(2)),
        (0.25, "torsion", 0, 16 / 3),
        (0.4999, "lateral", 0, 8 / 1.5001),
        (0.4999, "lateral", 2, 8 / 3 / 0.5001),
    ]:
        site = Site(Solid(1, poisson, 1))
        disk = Model(site.material, Foundation(site, 1).rigid, [1], [0], 1, np.inf, 1)
        limit, _ = richardson(*(Problem(disk, kind, mesh).impedance(0)[term] for mesh in (0, 1)))
        yield f"disk, {TERMS[kind][term]}", abs(limit / exact - 1), 1e-3


def own_material(kind: str) -> Check:
    """A buried disk, on a cushion and a pile of the soil's own material, follows the free field."""
    site = SITES["clay"]
    cushion, pile = Cushion(1, 1, clay()), Pile(1, 5, solid=clay())
    buried = Foundation(site, 2, 3, 3, cushion=cushion, pile=pile)

    def refilled(r: float, z: float) -> Solid | None:
        return buried.material(r, z) or clay()

    motion = input_motion(Problem(replace(buried.model(5), material=refilled), kind), buried, 5)
    motion[0] -= site.free_field(5, kind, -3)
    return f"no contrast, {kind}", abs(motion).max(), 1e-6


def wide_pit(kind: str) -> Check:
    """Far from the wall, a pit's floor moves by twice the rising wave."""
    site, depth, hz = Site(Solid(1, 0.25, 1, 0.25)), 0.3, 1
    pit = Foundation(site, 12, depth, depth)

    def disk(r: Array, z: Array) -> Array:
        return (r < 1) & (abs(z + depth) < ROUNDING)

    model = replace(pit.model(hz), rigid=disk, radii=[1, 12], size=1, wavelength=1, margin=1)
    motion = Problem(model, kind).input_motion(
        hz, site.material, partial(site.free_field, hz, kind)
    )
    k = 2 * np.pi * hz / np.sqrt((1 + 0.5j) * (1 if kind == "lateral" else 3))
    return f"wide pit, {kind}", abs(motion[0] / np.exp(1j * k * depth) - 1), 1e-3


def free_faces(kind: str, pit: Foundation) -> Check:
    """The input motion again, by integrating the free field's tractions over the pit's faces."""
    hz, lateral, soil = 10, kind == "lateral", pit.site.halfspace
    problem = Problem(pit.model(hz), kind)
    ground = partial(pit.site.free_field, hz, kind)
    shear = soil.shear * (1 + 2j * soil.damping)
    lame = 2 * shear * soil.poisson / (1 - 2 * soil.poisson)
    a, fields = problem.solve(hz)
    r, z = problem.r_edges.real, problem.z_edges.real
    wall, floor = abs(r - pit.radius).argmin(), abs(z + pit.depth).argmin()

    def strain(height: float) -> complex:
        return (ground(height) - ground(height - 1e-6)) / 1e-6

    # Simpson's rule gives the nodal loads, by (r, z, component).
    loads = np.zeros((2 * len(r) - 1, problem.column, 3), complex)
    simpson = np.array([1, 4, 1]) / 6 * (np.pi if lateral else 2 * np.pi)
    on_floor = np.array([shear, shear, 0] if lateral else [0, 0, lame + 2 * shear])
    on_wall = np.array([0, 0, shear] if lateral else [lame, 0, 0])
    for i in range(wall):
        area = simpson * np.linspace(r[i], r[i + 1], 3) * (r[i + 1] - r[i])
        loads[2 * i : 2 * i + 3, 2 * floor] -= np.outer(area * strain(-pit.depth), on_floor)
    for j in range(floor, len(z) - 1):
        area = simpson * pit.radius * (z[j + 1] - z[j])
        strains = [strain(height) for height in np.linspace(z[j], z[j + 1], 3)]
        loads[2 * wall, 2 * j : 2 * j + 3] += np.outer(area * strains, on_wall)

    held = np.outer(
        [ground(min(h.real, 0)) for h in problem.z], [1, 1, 0] if lateral else [0, 0, 1]
    )
    force = fields.T @ (a @ (held.ravel() * problem.held) + loads.ravel())
    motion = np.linalg.solve(fields.T @ (a @ fields), force)
    motion[1:] *= pit.radius
    name = f"wall free to {pit.free_depth} of {pit.depth} m, bears {pit.bears:d}, {kind}"
    return name, abs(motion - input_motion(problem, pit, hz)).max(), 1e-3


def main() -> None:
    pits = [
        Foundation(SITES["clay"], 5, 5, 2.5),
        Foundation(SITES["clay"], 5, 5, 5),
        Foundation(SITES["clay"], 2, 2, 1, bears=False, pile=Pile(1, 5, solid=clay())),
    ]
    checks = list(disks())
    for kind in "lateral", "axial":
        checks += [own_material(kind), wide_pit(kind), *(free_faces(kind, pit) for pit in pits)]
    for name, error, tolerance in checks:
        print(f"{name:45} off by {error:.1e}, allowed {tolerance:.0e}")
    sys.exit(0 if all(error < tolerance for _, error, tolerance in checks) else 1)


if __name__ == "__main__":
    main()
