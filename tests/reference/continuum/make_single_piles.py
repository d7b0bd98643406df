"""Make the tables of single piles."""

from collections.abc import Iterator

import numpy as np
from foundation import Foundation, Pile
from ground import BEARING_STRATUM, Site, clay, from_young
from results import impedance_rows
from tables import Table, main

CONCRETE, STEEL = "30000000000.0,0.2,2500", "210000000000.0,0.3,7850"
SINGLE = [
    *(f"{vs},1,{length},0,0,{CONCRETE}" for vs in (80, 150, 300) for length in (3, 5, 8, 25)),
    f"150,1,15,0,0,{CONCRETE}",
    f"500,1,15,0,0,{CONCRETE}",
    f"150,1.5,7.5,0,3,{CONCRETE}",
    f"150,6,30,0.06,0,{STEEL}",
    f"250,6,30,0.06,0,{STEEL}",
    f"250,2,30,0.025,0,{STEEL}",
    f"150,0.6,15,0.012,0,{STEEL}",
]
STOUT = [
    *(f"{vs},1,{length},0,0,{CONCRETE}" for vs in (150, 500) for length in (1, 2)),
    f"800,1,10,0,0,{CONCRETE}",
    f"400,6,12,0.06,0,{STEEL}",
    f"200,1,15,0.13,0,{CONCRETE}",
]


def impedances(
    vs: float, diameter: float, length: float, wall: float, socket: float, *material: float
) -> Iterator[str]:
    """The rows of either table."""
    site = Site(BEARING_STRATUM, ((length - socket, clay(vs)),)) if socket else Site(clay(vs))
    pile = Pile(diameter, length, wall, from_young(*material))
    frequencies = [a0 * vs / (2 * np.pi * diameter) for a0 in (0, 0.25, 0.5)]
    model = Foundation(site, pile.outer, bears=False, pile=pile).model(max(frequencies))
    return impedance_rows(model, frequencies, free_head=True)


if __name__ == "__main__":
    main(Table("single_piles", SINGLE, impedances), Table("stout_piles", STOUT, impedances))
