"""Nonlinear isolation, through the classes and through case files."""

import math
import pickle

import numpy as np
import pytest
from pytest import approx

import libperiodic as lp

G, MASS = 9.80665, 1e6
BLOCK = lp.Building.rigid(mass=MASS, centre_height=1, rotary_inertia=(1e6, 1e6, 1e7))
CORNERS = [(-2, -3), (2, -3), (-2, 3), (2, 3)]
STEP = lp.Motion(np.full(2000, 1.0), 0.005)
RUBBER = lp.Material(shear=0.4e6, poisson=0.4999, density=1100, damping=0.0)
ANNULUS = lp.Bearing(
    layers=20, thickness=0.008, rubber=RUBBER, plate_mass=9, diameter=0.8, hole_diameter=0.15
)
LOOP = {"post_yield_stiffness": 1e6, "strength": 1e5}
BILINEAR = lp.Isolator.bilinear(**LOOP)
ISOLATORS = [
    BILINEAR.scaled(1.5, 1.2),
    lp.Isolator.linear(1e6, 0.1, vertical_stiffness=2e9, diameter=0.7, rubber_thickness=0.15),
    lp.Isolator.bouc_wen(**LOOP, heated_core=(0.13, 0.25)),
    lp.Isolator.lead_rubber(ANNULUS, heating=True),
    lp.Isolator.slider(initial_stiffness=1e9, friction=(0.03, 0.06), radius=2.5, load=1e6),
    lp.Isolator.damper(1e6, 0.5, azimuth=1.0, brace_stiffness=1e8),
]


@pytest.mark.parametrize("isolator", ISOLATORS, ids=lambda isolator: isolator.kind)
def test_an_isolator_is_a_value(isolator):
    twin = pickle.loads(pickle.dumps(isolator))
    assert (twin, hash(twin)) == (isolator, hash(isolator))
    assert twin.secant(0.1).stiffness == isolator.secant(0.1).stiffness


def test_properties_and_bounds():
    upper = BILINEAR.scaled(1.25, 1.2).scaled(1.2)
    assert (upper.strength, upper.post_yield_stiffness) == approx((1.5e5, 1.2e6))
    assert (upper.initial_stiffness, upper.vertical_stiffness) == approx((1.2e7, math.inf))
    assert upper.secant(0.2).stiffness == approx(1.2e6 + 1.5e5 / 0.2)
    lead = lp.Isolator.lead_rubber(ANNULUS, 9e6)
    assert lead.strength == approx(9e6 * math.pi * 0.075**2)
    assert lead.critical_load == ANNULUS.buckling_load
    assert lp.Isolator.linear(1e6, 0.1).secant(0.1).damping == approx(0.1)


def test_half_of_the_rubber_is_refused():
    with pytest.raises(lp.InvalidModelError, match="both diameter and rubber_thickness"):
        lp.Isolator.bilinear(**LOOP, diameter=0.7)


@pytest.fixture(scope="module")
def pushed():
    return lp.System(BLOCK, isolation=lp.Bearings(CORNERS, bearing=BILINEAR)).respond(STEP)


def swing(strength, k2=1e6, k1=1e7):
    """Under a sudden force F on each isolator, F u is the area under its curve."""
    force, yielding = MASS / 4, strength / (k1 - k2)
    return max(np.roots([k2 / 2, strength - force, -strength * yielding / 2]))


def test_a_sudden_push_swings_as_far_as_its_work_allows(pushed):
    demands, energy = pushed.demands(), pushed.energy()
    assert pushed.system.is_nonlinear
    assert demands.largest_displacement == approx(4 * [swing(1e5)], rel=2e-3)
    assert demands.static_load == approx(4 * [MASS * G / 4])
    assert pushed.peaks("isolator_force") == approx(4 * [1e5 + 1e6 * swing(1e5)], rel=2e-3)
    assert energy.isolation.max() == approx(MASS * swing(1e5), rel=2e-3)
    assert energy.imbalance < 1e-3
    period = 2 * math.pi * math.sqrt(MASS / 4 / (1e6 + 1e5 / 0.2))
    assert pushed.system.secant(0.2, "y").period == approx(period)


def test_the_figures_show_the_response(pushed):
    along_x, along_y, plan = lp.plot.loops(pushed, 2).axes
    assert along_x.get_ylabel() == "Force along x (kN)"
    assert 1e3 * along_x.lines[0].get_ydata() == approx(pushed.history("isolator_force", "ux", 2))
    assert np.abs(plan.lines[0].get_xdata()).max() == approx(1e3 * swing(1e5), rel=2e-3)
    assert along_y.get_ylim() == along_x.get_ylim()
    (axes,) = lp.plot.energy(pushed).axes
    assert 1e3 * axes.lines[0].get_ydata() == approx(pushed.energy().input)


BLOCK_CASE = """
version = 1
job = "seismic"
[records.x]
file = "step.csv"
[building]
kind = "rigid"
mass = 1e6
centre_height = 1
rotary_inertia = [1e6, 1e6, 1e7]
"""
PLACED = "grid = { count_x = 2, count_y = 2, spacing = 6 }\n"
ON_LOOPS = f"""{BLOCK_CASE}[[isolators]]
kind = "bilinear"
{PLACED}post_yield_stiffness = "1 kN/mm"
strength = "100 kN"
"""
ON_LEAD = f"""{BLOCK_CASE}[[bearings]]
{PLACED}diameter = 0.8
layers = 20
thickness = 0.008
plate_mass = 9
rubber = {{ shear = 0.4e6, poisson = 0.4999, density = 1100, damping = 0 }}
"""


@pytest.fixture(autouse=True)
def _records(tmp_path):
    rows = "".join(f"{0.005 * i:.3f},1.0\n" for i in range(2000))
    (tmp_path / "step.csv").write_text(f"time (s),acceleration (m/s2)\n{rows}")


def test_a_case_reports_its_isolators(results):
    found = results(ON_LOOPS + "factors = { strength = 0.8 }", "json,html")
    assert found.isolation["largest_displacement"] == approx([swing(8e4)], rel=2e-3)
    assert found.isolators["largest_shear"] == approx(4 * [8e4 + 1e6 * swing(8e4)], rel=2e-3)
    assert found.floors["storey_shear_ux"] == approx([4 * (8e4 + 1e6 * swing(8e4))], rel=2e-3)
    assert not any("model is linear" in line for line in found.json["assumptions"])


def test_bounds_are_checked_in_their_own_job(results):
    case = ON_LOOPS.replace('"seismic"', '"check"') + "bounds = { strength = [0.8, 1.5] }"
    found = results(case).by_record
    assert found["bound"] == ["lower", "upper"]
    assert found["displacement"] == approx([swing(8e4), swing(1.5e5)], rel=2e-3)


def test_a_case_gives_the_classes_their_arguments(results):
    more = """lead_diameter = 0.15
        lead_stress = "9 MPa"
        heating = true
        [[isolators]]
        kind = "slider"
        xy = [[0, 1]]
        initial_stiffness = 1e8
        friction = ["2%", "5%"]
        rate = "0.03 s/mm"
        radius = 3
        vertical_stiffness = 3e9
        [[isolators]]
        kind = "damper"
        xy = [[0, -2]]
        coefficient = "200 kN"
        exponent = 0.5
        azimuth_degrees = 30
        [seismic]
        slab_mass = 2e5
    """
    slider = lp.Isolator.slider(
        initial_stiffness=1e8, friction=(0.02, 0.05), rate=30, radius=3, vertical_stiffness=3e9
    )
    isolation = [
        lp.Bearings(lp.grid(2, 2, 6), bearing=lp.Isolator.lead_rubber(ANNULUS, 9e6, heating=True)),
        lp.Bearings([0, 1], bearing=slider),
        lp.Bearings([0, -2], bearing=lp.Isolator.damper(2e5, 0.5, azimuth=math.pi / 6)),
    ]
    expected = lp.System(BLOCK, isolation=isolation, slab_mass=2e5).respond(STEP).demands()
    found = results(ON_LEAD + more)
    assert found.isolation["kind"] == ["lead_rubber", "slider", "damper"]
    assert found.isolators["largest_displacement"] == approx(expected.largest_displacement)


def test_a_raft_slides_as_far_as_newmark_says(results):
    """A pulse A for a time T leaves (A - mu g) A T^2 / (2 mu g), and stops after A T / (mu g)."""
    found = results(
        BLOCK_CASE + "[seismic]\nfriction = 0.08\ncompare_without_isolation = true", "json,html"
    )
    slip = (1 - 0.08 * G) * 9.9975**2 / (2 * 0.08 * G)
    assert found.slip["of_the_centre"] == approx([slip, slip], rel=2e-3)
    assert found.energy["energy"][found.energy["term"].index("sliding")] == approx(
        0.08 * G * MASS * slip, rel=2e-3
    )
    assert "without isolation" in found.peaks["system"]


@pytest.mark.parametrize(
    ("case", "words"),
    [
        (ON_LOOPS.replace('"bilinear"', '"bilinaer"'), "did you mean 'bilinear'"),
        (ON_LOOPS + "initial_stiffness = 5e5", "must be over the post_yield_stiffness"),
        (ON_LOOPS + "radius = 3", "unknown key 'radius'"),
        (ON_LOOPS + "bounds = { strength = [1.5, 0.8] }", "isolators.0.bounds.strength: must be"),
        (ON_LOOPS + "[seismic]\nsprings_frequency = 1", "no springs can stand for"),
        (ON_LOOPS + "[seismic]\nnetwork_frequency = 10", "needs a [raft]"),
        (ON_LOOPS + "[seismic]\nfriction = -0.4", "friction is -0.4"),
        (ON_LEAD + "heating = true", "only a bearing with a 'lead_diameter'"),
        (ON_LEAD + "bounds = { stiffness = [0.9, 1.2] }", """'bounds' need job = "check"; for"""),
        (ON_LEAD + "factors = { strength = 0.9 }", "unknown key 'strength'"),
        (ON_LEAD + "lead_diameter = 0.1\nhole_diameter = 0.1", "stands for the 'hole_diameter'"),
        (ON_LEAD + "lead_diameter = 0.1\nlead_stress = 8", "lead_stress is 8"),
    ],
)
def test_faults_in_a_case_are_named(periodic, tmp_path, case, words):
    (tmp_path / "case.toml").write_text(case)
    done = periodic("run", "case.toml")
    assert done.status == 1
    assert words in done.err


def test_a_catalogue_value_in_the_wrong_unit_is_doubted(results):
    assert "in N, not kN" in results(ON_LOOPS.replace('"100 kN"', "100")).err
