"""Beams, soft rings, a cushion's edge and lost contact, from Python and from case files."""

import csv
from pathlib import Path

import numpy as np
import pytest
from papers import CLAY, HALFSPACE, OSCILLATOR, PULSE
from pytest import approx

import libperiodic as lp

CONTINUUM = Path(__file__).parents[1] / "reference" / "continuum"
CONCRETE = lp.Material(young=30e9, poisson=0.2, density=2500)
GRAVEL = lp.Material(vs=300, poisson=0.3, density=2000, damping=0.03)
PILE = lp.Piles((0, 0), diameter=1, length=15, material=CONCRETE)
EDGED = lp.Foundation(
    HALFSPACE, raft=lp.Raft.circle(3), cushion=(0.5, GRAVEL), cushion_overhang=1, piles=PILE
)
CASE = """
version = 1
job = "impedance"
[materials]
clay = { vs = 150, poisson = 0.4, density = 1800, damping = 0.05 }
loose = { vs = 75, poisson = 0.4, density = 1800, damping = 0.1 }
gravel = { vs = 300, poisson = 0.3, density = 2000, damping = 0.03 }
concrete = { young = 30e9, poisson = 0.2, density = 2500 }
[soil]
halfspace = "clay"
[impedance]
frequencies = [0]
[[piles]]
xy = [[0, 0]]
diameter = 1
length = 15
material = "concrete"
"""
DISK = '[raft]\nshape = "circle"\n'
CUSHION = '[cushion]\nthickness = 0.5\nmaterial = "gravel"\n'


def static_sway(table, leading):
    """Of the finite elements, for the case with these leading columns."""
    with (CONTINUUM / f"{table}.csv").open() as lines:
        rows = [row for row in csv.reader(lines) if ",".join(row[:-3]) == f"{leading},0,horizontal"]
    return float(rows[0][-3])


@pytest.mark.parametrize(
    ("more", "table", "leading", "assumption"),
    [
        (
            'ring = { width = 0.25, material = "loose" }\n',
            "soft_ring",
            "1,15,0.25,0.25,0.1",
            "A ring of softened soil",
        ),
        (
            f"{DISK}radius = 3\n{CUSHION}overhang = 1\n",
            "edges",
            "clay,3,0,0,1,0.5,300,1,1,15",
            "The cushion reaches 1 m past the raft",
        ),
        (
            f"{DISK}radius = 2\ndepth = 2\nfree_wall_depth = 1\nunderside_bears = false\n",
            "edges",
            "clay,2,2,1,0,0,0,0,1,15",
            "free of the soil down to 1 m",
        ),
    ],
    ids=["ring", "edge", "cap"],
)
def test_a_case_gives_what_the_finite_elements_do(results, more, table, leading, assumption):
    found = results(CASE + more, "json,html")
    assert found.impedance["k_ux_ux_real"] == approx([static_sway(table, leading)], rel=0.02)
    assert any(assumption in line for line in found.json["assumptions"])
    assert not found.json["warnings"]


def test_an_euler_beam_warns_for_a_tube(results):
    found = results(CASE + 'wall_thickness = 0.05\nbeam = "euler"\n')
    assert "an Euler beam lacks shear deformation" in found.json["warnings"][0]


@pytest.mark.parametrize(
    ("more", "words"),
    [
        (f"{DISK}radius = 3\n{CUSHION}overhang = -1\n", "overhang is -1"),
        (f"{DISK}radius = 3\ndepth = 1\nfree_wall_depth = 2\n", "only 1 m deep"),
        (f"{DISK}radius = 3\nunderside_bears = 0\n", "raft.underside_bears"),
        ('beam = "bernoulli"\n', "timoshenko"),
        ('ring = { width = 250, material = "loose" }\n', "ring: width is 250"),
    ],
)
def test_a_bad_value_is_named(periodic, more, words):
    Path("case.toml").write_text(CASE + more)
    done = periodic("run", "case.toml")
    assert done.status == 1
    assert words in done.err


def test_a_cushion_with_an_edge_lowers_the_piles():
    found = EDGED.pile_forces(0, load={"uz": -1e6}, stations=2, accuracy=0.1)
    assert found.depths[0] == approx([0.5, 15.5])


def test_a_cushion_with_an_edge_leaves_the_free_field_alone():
    site = lp.Soil([(10, CLAY)], halfspace=GRAVEL)
    edged = lp.Foundation(site, raft=lp.Raft.circle(3), cushion=(2, GRAVEL), cushion_overhang=1)

    def peak_on(ground):
        system = lp.System(OSCILLATOR, ground=ground, record_depth=10, highest_frequency=10)
        return system.respond(x=PULSE, accuracy=0.1).peaks("ground_acceleration", "ux")

    assert peak_on(edged) == approx(peak_on(site), rel=1e-3)


def test_an_unbounded_cushion_warns():
    with pytest.warns(lp.PeriodicWarning, match="has no overhang"):
        EDGED.replace(cushion_overhang=None).impedance(0, accuracy=0.1)


def test_the_drawing_shows_the_edge_the_ring_and_the_gap():
    raft = lp.Raft.polygon([(0, 6), (3, 6), (3, 3), (6, 3), (6, -2), (-1, -2)], depth=2)
    foundation = EDGED.replace(raft=raft, piles=PILE.replace(ring=(0.3, CLAY)), free_wall_depth=1.5)
    figure = lp.plot.foundation(foundation)
    plan, section = figure.axes
    margin = np.concatenate([path.vertices for path in plan.collections[0].get_paths()])
    assert (margin[:, 0].max(), margin[:, 1].min()) == approx((7, -3))
    assert section.patches[-1].get_bbox().extents == approx([-2, -2.5, 7, -2])
    assert section.collections[-1].get_segments()[0] == approx(np.array([(-1, 0), (-1, -1.5)]))
    assert {"Softened soil", "No contact"} < {t.get_text() for t in figure.legends[0].get_texts()}
