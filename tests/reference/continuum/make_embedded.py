"""Make the tables of a welded cylinder."""

from collections.abc import Iterator

import numpy as np
from foundation import Foundation
from ground import SITES
from results import impedance_rows, kinematic_rows
from tables import Table, main

EMBEDDED = [
    "halfspace,5,0",
    "halfspace,5,2.5",
    "halfspace,5,5",
    "halfspace,5,10",
    "layered,5,2.5",
    "layered,5,7.5",
    "saturated,5,5",
    "rock,5,5",
]
KINEMATIC = ["halfspace,5,2.5", "halfspace,5,10", "layered,5,7.5"]


def impedances(site: str, radius: float, depth: float) -> Iterator[str]:
    """The rows of embedded.csv."""
    frequencies = [a0 * 150 / (2 * np.pi * radius) for a0 in range(5)]
    model = Foundation(SITES[site], radius, depth).model(max(frequencies))
    return impedance_rows(model, frequencies, level=2)


def motions(site: str, radius: float, depth: float) -> Iterator[str]:
    """The rows of kinematic.csv."""
    frequencies = [a0 * 150 / (2 * np.pi * radius) for a0 in (0.5, 1, 2, 3, 4)]
    return kinematic_rows(Foundation(SITES[site], radius, depth), frequencies)


if __name__ == "__main__":
    main(Table("embedded", EMBEDDED, impedances), Table("kinematic", KINEMATIC, motions))
