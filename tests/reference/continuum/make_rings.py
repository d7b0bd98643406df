"""Make the tables of a pile in a ring of softened soil."""

from collections.abc import Iterator, Sequence
from functools import partial

from foundation import Foundation, Pile, Ring
from ground import SITES, clay
from results import impedance_rows
from tables import Table, main

SOFT = [
    "1,15,0.25,0.5,0.08",
    "1,15,0.25,0.25,0.1",
    "1,15,0.5,0.5,0.08",
    "1,15,0.5,0.25,0.1",
    "1,15,0.1,0.1,0.15",
]
WIDE = [
    "1,15,1,0.5,0.08",
    "1,15,1,0.25,0.1",
    "1,15,0.5,0.1,0.15",
    "1,15,0.25,0.1,0.15",
    "1,6,0.25,0.25,0.1",
    "0.5,20,0.15,0.3,0.1",
]


def impedances(
    frequencies: Sequence[float],
    diameter: float,
    length: float,
    width: float,
    shear_ratio: float,
    damping: float,
) -> Iterator[str]:
    """The rows of either table."""
    pile = Pile(diameter, length)
    ring = Ring(width, clay()._replace(shear=shear_ratio * clay().shear, damping=damping))
    foundation = Foundation(SITES["clay"], pile.outer, pile=pile, ring=ring)
    return impedance_rows(foundation.model(max(frequencies)), frequencies)


if __name__ == "__main__":
    main(
        Table("soft_ring", SOFT, partial(impedances, (0, 5, 10))),
        Table("wide_rings", WIDE, partial(impedances, (0, 5, 10, 15))),
    )
