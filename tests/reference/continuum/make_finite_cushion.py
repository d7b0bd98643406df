"""Make the table of a disk on a cushion of finite width."""

from collections.abc import Iterator

from foundation import Cushion, Foundation
from ground import Site, clay, gravel
from results import impedance_rows
from tables import Table, main

# Thickness and overhang.
THIN = ["0,0", "0.3,0", "0.3,0.3", "0.3,0.9"]
METRE = ["1,0", "1,1", "1,3"]
THICK = ["3,0", "3,3", "3,9"]
CASES = [
    *(
        f"{radius},{speeds},{cushion}"
        for radius in (5, 15)
        for speeds, unbounded in (("150,300", []), ("100,400", ["1,inf"]))
        for cushion in THIN + METRE + unbounded + THICK
    ),
    *(f"{radius},180,250,{cushion}" for radius in (5, 15) for cushion in ("0,0", *METRE)),
]


def impedances(
    radius: float, soil_vs: float, cushion_vs: float, thickness: float, overhang: float
) -> Iterator[str]:
    """The rows of finite_cushion.csv."""
    cushion = Cushion(thickness, overhang, gravel(cushion_vs)) if thickness else None
    foundation = Foundation(Site(clay(soil_vs)), radius, cushion=cushion)
    return impedance_rows(foundation.model(5), (0, 2, 5))


if __name__ == "__main__":
    main(Table("finite_cushion", CASES, impedances))
