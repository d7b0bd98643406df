"""Make the tables of finite cushions, free walls and rafts that do not bear."""

from collections.abc import Iterator

from foundation import Cushion, Foundation, Pile
from ground import SITES, gravel
from results import impedance_rows, kinematic_rows, moment_rows
from tables import Table, main

CASES = [
    "clay,1.5,0,0,1,0.3,300,0.3,0.6,12",
    "clay,3,0,0,1,0.5,300,1,1,15",
    "soft,3,0,0,1,1,400,1,1,15",
    "rock,3,0,0,1,0.5,300,0.5,1,12",
    "clay,5,3,0,1,1,300,1,0,0",
    "clay,5,3,0,1,1,300,0,0,0",
    "saturated,5,3,0,1,1,300,1,0,0",
    "saturated,5,0,0,1,0.5,300,1,0,0",
    "layered,5,3.5,0,1,1,300,1.5,1,15",
    "stiff,5,0,0,1,1,200,1,0,0",
    "rock,5,0,0,1,1,300,1,0,0",
    "clay,5,5,1,1,0,0,0,0,0",
    "clay,5,5,2.5,1,0,0,0,0,0",
    "clay,5,5,5,1,0,0,0,0,0",
    "saturated,5,5,2.5,1,0,0,0,0,0",
    "layered,5,7.5,4,1,0,0,0,0,0",
    "rock,5,5,5,1,0,0,0,0,0",
    "clay,2,2,0,0,0,0,0,1,15",
    "clay,2,2,1,0,0,0,0,1,15",
    "clay,2,2,2,0,0,0,0,1,15",
    "rock,2,2,2,0,0,0,0,1,12",
    "clay,5,3,3,1,1,300,1,1,15",
    "clay,5,3,1.5,1,1,300,0,0,0",
    "clay,2,0,0,0,0,0,0,1,15",
]


def foundation(
    site: str,
    radius: float,
    depth: float,
    free_depth: float,
    bears: float,
    cushion: float,
    cushion_vs: float,
    overhang: float,
    diameter: float,
    length: float,
) -> Foundation:
    """The foundation that a row's leading columns describe."""
    return Foundation(
        SITES[site],
        radius,
        depth,
        free_depth,
        bool(bears),
        Cushion(cushion, overhang, gravel(cushion_vs)) if cushion else None,
        Pile(diameter, length) if diameter else None,
    )


def impedances(site: str, *sizes: float) -> Iterator[str]:
    """The rows of edges.csv."""
    return impedance_rows(foundation(site, *sizes).model(10), (0, 2.5, 5, 10))


def motions(site: str, *sizes: float) -> Iterator[str]:
    """The rows of edges_kinematic.csv."""
    return kinematic_rows(foundation(site, *sizes), (2.5, 5, 10))


def moments(site: str, *sizes: float) -> Iterator[str]:
    """The rows of edge_moments.csv."""
    return moment_rows(foundation(site, *sizes))


if __name__ == "__main__":
    main(
        Table("edges", CASES, impedances),
        Table("edges_kinematic", CASES, motions),
        Table("edge_moments", CASES[:3], moments),
    )
