"""Make the table of an elastic disk with a rigid core."""

from collections.abc import Iterator
from dataclasses import replace

from axisymmetric import Array, Solid
from foundation import ROUNDING, Foundation
from ground import CONCRETE, Site, clay
from results import impedance_rows
from tables import Table, main

CASES = [
    "10,1,2.5,150",
    "10,1,5.0,150",
    "10,1,7.5,150",
    "10,2,2.5,150",
    "10,2,5.0,150",
    "20,1,10.0,150",
    "20,2,5.0,150",
    "20,2,10.0,150",
    "20,2,15.0,150",
    "10,2,5.0,300",
    "20,2,10.0,300",
]


def impedances(radius: float, thickness: float, core: float, soil_vs: float) -> Iterator[str]:
    """The rows of flexible_raft.csv."""
    soil, raft = clay(soil_vs), CONCRETE._replace(density=0)

    def material(r: float, z: float) -> Solid | None:
        if z < 0:
            return soil
        return raft if core < r < radius else None

    def rigid(r: Array, z: Array) -> Array:
        return (r < core + ROUNDING) & (z > -ROUNDING)

    model = replace(
        Foundation(Site(soil), radius).model(5),
        material=material,
        rigid=rigid,
        radii=[core, radius],
        levels=[0, thickness],
        size=thickness,
    )
    return impedance_rows(model, (0, 2, 5))


if __name__ == "__main__":
    main(Table("flexible_raft", CASES, impedances))
