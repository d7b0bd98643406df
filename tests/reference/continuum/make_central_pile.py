"""Make the tables of a disk over one pile, directly or on an unbounded cushion."""

from collections.abc import Iterator

import numpy as np
from foundation import Cushion, Foundation, Pile
from ground import BEARING_STRATUM, CONCRETE, STEEL, Site, clay, gravel
from results import impedance_rows, moment_rows
from tables import Table, main

IMPEDANCES = [
    "1.5,0,0.6,12,0,0",
    "3,0,1,10,0,0",
    "1.5,0.15,0.6,12,0,0",
    "1.5,0.3,0.6,12,0,0",
    "1.5,1,0.6,12,0,0",
    "1.5,0.3,0.6,12,1,0",
    "1.5,0.15,1.2,8,1,0",
    "4,1,2,25,0,0.02",
    "3,0,2,25,0,0.02",
]
MOMENTS = [
    "1.5,0.3,0.6,12,0",
    "5,0.3,0.6,12,0",
    "5,1,0.6,12,0",
    "5,0,0.6,12,0",
    "5,0.5,1,15,0",
    "5,1,2,25,0.02",
]


def foundation(
    radius: float, cushion: float, diameter: float, length: float, end_bearing: float, wall: float
) -> Foundation:
    """The foundation that the leading columns of central_pile.csv describe."""
    return Foundation(
        Site(BEARING_STRATUM, ((cushion + length, clay()),)) if end_bearing else Site(clay()),
        radius,
        cushion=Cushion(cushion, np.inf, gravel()) if cushion else None,
        pile=Pile(diameter, length, wall, STEEL if wall else CONCRETE),
    )


def impedances(*sizes: float) -> Iterator[str]:
    """The rows of central_pile.csv."""
    return impedance_rows(foundation(*sizes).model(10), (0, 5, 10))


def moments(
    radius: float, cushion: float, diameter: float, length: float, wall: float
) -> Iterator[str]:
    """The rows of pile_moments.csv."""
    return moment_rows(foundation(radius, cushion, diameter, length, 0, wall))


if __name__ == "__main__":
    main(Table("central_pile", IMPEDANCES, impedances), Table("pile_moments", MOMENTS, moments))
