"""Strain-dependent soil from Python and from case files."""

import io
import pickle
import shutil

import numpy as np
import pytest
from papers import CASES
from pytest import approx

import libperiodic as lp

ROCK = lp.Material(vs=700, poisson=0.3, density=2200, damping=0.01)
CURVES = lp.Curves.darendeli(plasticity_index=15, ocr=2, mean_stress=50e3)
CLAY = lp.Material(vs=150, poisson=0.4, density=1800, damping=0.02, curves=CURVES)
SOIL = lp.Soil([(8, CLAY)], ROCK, water_table=3)
RECORD = lp.read_record(CASES / "synthetic_motion.csv").scaled_to(1.0)


@pytest.mark.parametrize(
    "curves",
    [
        CURVES,
        lp.Curves.menq(uniformity=6, grain_size=2e-3, cycles=5),
        lp.Curves.named("vucetic_dobry_pi50"),
        lp.Curves.table([1e-6, 1e-3], [1, 0.4], [0.01, 0.1]),
    ],
)
def test_curves_come_back_from_c_and_from_a_pickle(curves):
    soil = lp.Soil([(8, CLAY.replace(curves=curves))], water_table=1, k0=0.7)
    for copy in soil.scaled(1), pickle.loads(pickle.dumps(soil)):
        assert copy.layers[0][1].curves == curves
        assert (copy.water_table, np.mean(copy.k0)) == (1, 0.7)


def test_a_file_of_curves_and_their_values():
    curves = lp.read_curves(io.BytesIO(b"strain (%),G/Gmax,damping (%)\n0.0001,1,1\n1,0.2,21\n"))
    assert curves.modulus_ratio([1e-4]) == approx([0.6])
    assert curves.damping(1e-4) == approx([0.11])
    with pytest.raises(lp.InvalidArgumentError, match="vucetic_dobry_pi30"):
        lp.Curves.named("vucetic_dobry_pi3")


def test_a_site_is_the_response_of_its_soil():
    site = SOIL.equivalent_linear(RECORD, tolerance=1e-6)
    assert site.modulus_ratio == approx(CURVES.modulus_ratio(0.65 * site.peak_strain), rel=1e-6)
    assert [m.shear for _, m in site.soil.layers] == approx(CLAY.shear * site.modulus_ratio)
    assert site.soil.response(RECORD).peak().value == approx(site.peak_acceleration[0], rel=1e-3)
    assert site.depths[[0, -1]] == approx([0, 8])


def test_an_estimate_keeps_the_p_waves_of_wet_layers():
    dry, wet = lp.Soil([(2, CLAY), (6, CLAY)], ROCK, water_table=2).scaled(0.5).layers
    assert (dry[1].shear, wet[1].shear) == approx([0.5 * CLAY.shear] * 2)
    assert (dry[1].poisson, wet[1].vp) == approx((CLAY.poisson, CLAY.vp))


def test_what_is_not_used_warns():
    with pytest.warns(lp.PeriodicWarning, match="half-space stays linear"):
        lp.Soil([], CLAY)
    with pytest.warns(lp.PeriodicWarning, match="curves of a cushion"):
        lp.Foundation(SOIL, raft=lp.Raft.circle(2), cushion=(1, CLAY))
    without_stress = CLAY.replace(curves=CURVES.replace(mean_stress=None))
    with pytest.warns(lp.PeriodicWarning, match="no water_table"):
        lp.Soil([(8, without_stress)], ROCK).equivalent_linear(RECORD)


def test_a_system_stands_on_the_softened_site():
    concrete = lp.Material(young=30e9, poisson=0.2, density=2500)
    piles = lp.Piles(lp.grid(2, 2, 3.0), diameter=0.6, length=7, material=concrete)
    building = lp.Building.rigid(mass=2e5, centre_height=3)
    settings = {"record_depth": 8, "highest_frequency": 12, "pile_stations": 5}
    system = lp.System(building, ground=lp.Foundation(SOIL, piles=piles), **settings)
    system = system.replace(softening=lp.Softening(strain_ratio=0.6))
    site = SOIL.equivalent_linear([RECORD, RECORD], strain_ratio=0.6, accuracy=0.05)
    by_hand = system.replace(ground=system.ground.replace(soil=site.soil))
    softened, expected, linear = (
        each.respond(RECORD, RECORD, accuracy=0.05)
        for each in (system, by_hand, system.replace(softening=False))
    )
    assert softened.site.peak_strain == approx(site.peak_strain)
    assert softened.softened_system == by_hand
    assert linear.site is None
    moments = softened.peaks("pile_force", "ry")
    assert moments == approx(expected.peaks("pile_force", "ry"), rel=1e-6)
    assert moments.max() != approx(linear.peaks("pile_force", "ry").max(), rel=0.2)


CASE = """
version = 1
job = "site"
[records.x]
file = "synthetic_motion.csv"
peak = "0.05 g"
[materials.clay]
vs = 150
poisson = 0.4
density = 1800
damping_form = "shake"
curves = { kind = "darendeli", plasticity_index = 15, ocr = 2, mean_stress = "50 kPa" }
[soil]
layers = [{ thickness = 8, material = "clay" }]
rigid_base = true
"""


@pytest.fixture
def case(tmp_path):
    shutil.copy(CASES / "synthetic_motion.csv", tmp_path)

    def write(text):
        (tmp_path / "case.toml").write_text(text)
        return tmp_path / "case.toml"

    return write


def expected_site(factor=1.0):
    clay = CLAY.replace(shear=factor * CLAY.shear, damping_form="shake")
    return lp.Soil([(8, clay)]).equivalent_linear(RECORD.scaled_to(0.05 * 9.80665))


def test_the_softened_soil_is_read_back(periodic, case):
    path = case(CASE)
    assert periodic("run", path, "--formats", "csv").status == 0
    soil = lp.read_soil(path.with_name("case-results") / "softened_soil.csv")
    frequencies = np.linspace(0, 20, 50)
    for wave in "SP":
        expected = expected_site().soil.transfer(frequencies, wave)
        assert soil.transfer(frequencies, wave) == approx(expected, rel=1e-9)


def test_three_estimates_are_one_key(results, case):
    found = results(case(CASE + "modulus_estimates = 2"))
    strains = [expected_site(factor).peak_strain.max() for factor in (0.5, 1, 2)]
    assert found.sweep["sweep_value"] == ["lower", "best", "upper"]
    assert found.sweep["peak_strain"] == approx(strains)
    assert found.envelope["largest"][-1] == approx(max(strains))


@pytest.mark.parametrize(
    "old, new, words",
    [
        ("true", "true\nmodulus_estimates = [1.5, 1, 0.7]", "three rising factors"),
        ("true", "true\n[softening]\nstrain_ratio = 65", "strain_ratio is 65"),
        ("true", "true\n[softening]\nmost_passes = 1", "layer 0"),
        ('"50 kPa"', "50", "mean_stress is 50"),
        ("curves = {", 'curves = "darendeli" # {', "needs its parameters"),
    ],
)
def test_faults_in_a_case_are_named(periodic, case, old, new, words):
    outcome = periodic("run", case(CASE.replace(old, new)), "--formats", "none")
    assert outcome.status == 1
    assert words in outcome.err
