"""Ordinary mistakes in a case, and values with units."""

import math
import shutil
from pathlib import Path

import numpy as np
import pytest
from papers import ROOT

import libperiodic as lp

G = 9.80665
SEISMIC = """
version = 1
job = "seismic"
[records.x]
file = "synthetic_motion.csv"
peak = 2.0
[[bearings]]
grid = { count_x = 3, count_y = 2, spacing = 8 }
diameter = 0.7
layers = 28
thickness = 0.005
plate_mass = 9
rubber = { shear = 0.6e6, poisson = 0.4998, density = 1100, damping = 0.1 }
[building]
kind = "storeys"
storey_heights = 4
masses = [900e3, 900e3]
stiffness_x = 2e9
damping = 0.05
"""
DISK = """
version = 1
job = "impedance"
[soil]
halfspace = { vs = 100, poisson = 0.4999, density = 2000, damping = 0.02 }
[raft]
shape = "circle"
radius = 3
[impedance]
frequencies = [0]
springs_frequency = 0
"""


@pytest.fixture(autouse=True)
def _record(tmp_path):
    shutil.copy(ROOT / "examples/cases/synthetic_motion.csv", tmp_path)


def changed(case, **replacements):
    for key, value in replacements.items():
        start = case.index(f"\n{key} = ") + 1
        case = f"{case[:start]}{key} = {value}{case[case.index(chr(10), start) :]}"
    return case


def error_of(periodic, case):
    Path("case.toml").write_text(case, encoding="utf-8")
    done = periodic("run", "case.toml", "--formats", "none")
    assert done.status == 1
    return done.err


def test_a_sound_case_gives_its_weight_and_periods_and_no_warning(results):
    found = results(SEISMIC)
    assert found.json["warnings"] == []
    area = math.pi * 0.35**2
    isolation = 6 * (27.5 * 9 + 28 * 1100 * area * 0.005)  # half a plate is on the base
    assert found.weight["weight"] == pytest.approx([1.8e6 * G, (1.8e6 + isolation) * G])
    # Two equal storeys; and along y one mass on the rubber's shear stiffness.
    fixed = 2 * math.pi / math.sqrt((3 - math.sqrt(5)) / 2 * 2e9 / 900e3)
    isolated = 2 * math.pi * math.sqrt(1.8e6 / (6 * 0.6e6 * area / 0.14))
    assert found.periods["on_a_fixed_base"] == [pytest.approx(fixed), None, None]
    assert found.periods["as_designed"][1] == pytest.approx(isolated, rel=0.01)
    assert "First periods" in found.out and "Weight" in found.out


def test_values_with_units_are_the_same_case(results):
    with_units = changed(
        SEISMIC,
        peak=f'"{2 / G} g"',
        diameter='"700 mm"',
        masses=f'["900 t", "{900 * G} kN"]',
        stiffness_x='"2e6 kN/m"',
        damping='"5%"',
        rubber='{ shear = "0.6 MPa", poisson = 0.4998, density = "1.1 g/cm³", damping = "10 %" }',
    )
    expected, found = results(SEISMIC), results(with_units)
    assert found.peaks["ux"] == pytest.approx(expected.peaks["ux"], rel=1e-9)


@pytest.mark.parametrize(
    ("key", "value", "words"),
    [
        ("peak", '"0.4 m"', "records.x.peak: '0.4 m' cannot be converted to m/s2"),
        ("peak", '"0,4 g"', "must be a number, or one with its unit"),
        ("peak", "0.4 g", 'in quotes, as in "0.4 g"'),
        ("masses", '["1,900 t", "900 t"]', "must be a number, or one with its unit"),
        ("masses", '["900 ton", "900 t"]', "the unit 'ton' is not known"),
        ("masses", '["900 mt", "900 t"]', "the unit 'mt' is not known"),
        ("diameter", '"1 m**9**9"', "is not known"),
        ("diameter", '"1e999 m"', "must be finite"),
        ("diameter", "0.7\nlead_diameter = 0.8", "bearings.0: lead_diameter is 0.8, but"),
        ("damping", "0.05\n[seismic]\nslab_mass = -5", "seismic: slab_mass is -5, but"),
        ("damping", "0.05\n[seismic]\nhighest_frequency = -1", "highest_frequency is -1, but"),
        ("damping", "0.05\n[seismic]\nsprings_frequency = -2", "springs_frequency is -2, but"),
    ],
)
def test_an_error_names_the_key(periodic, key, value, words):
    assert words in error_of(periodic, changed(SEISMIC, **{key: value}))


def test_only_a_slip_gets_a_suggestion(periodic):
    assert "did you mean" not in error_of(periodic, SEISMIC.replace("plate_mass", "core_diameter"))
    assert "did you mean 'diameter'" in error_of(periodic, SEISMIC.replace("diameter", "diamter"))


@pytest.mark.parametrize(
    ("changes", "expected"),
    [
        ({"peak": 0.4}, ['not g or cm/s²? If so, write "0.4 m/s2"']),
        ({"peak": '"0.4 m/s2"'}, []),
        ({"masses": [900, 900], "stiffness_x": 2e6}, ["masses.0: 900", "bearings carry only"]),
    ],
)
def test_a_doubtful_value_warns_once(results, changes, expected):
    warnings = results(changed(SEISMIC, **changes)).json["warnings"]
    assert len(warnings) == len(expected)
    assert all(words in warning for words, warning in zip(expected, warnings, strict=True))


def test_warnings_that_differ_by_direction_or_run_are_given_once(results):
    case = changed(SEISMIC, peak=25).replace("stiffness_x", "stiffness_z")
    case += '[records.y]\nfile = "synthetic_motion.csv"\n'
    case += "[seismic]\ncompare_without_isolation = true\n"
    case += '[sweep]\nparameter = "records.x.peak"\nvalues = [20, 25]\n'
    rigid, strain = results(case).json["warnings"]
    assert rigid.startswith("in every run: the building is shaken along x and y, where")
    assert strain.startswith("in every run: the rubber's shear strain reaches ")
    assert " to " in strain.split("%")[0]


def test_static_springs(results):
    springs = results(DISK, "json,opensees").springs
    vertical = springs["stiffness"][2 * 6 + 2]
    assert vertical == pytest.approx(4 * 2e7 * 3 / (1 - 0.4999), rel=0.005)
    assert not any(springs["damping"])


BEARING = """
version = 1
job = "bearing"
[bearing]
diameter = 0.6
layers = 12
thickness = 0.005
plate_mass = 6.66
rubber = {{ shear = 0.4e6, poisson = 0.4999, density = 1100 }}
[survey]
frequencies = {}
uncertainty = 0.005
"""


def measured(change):
    rubber = lp.Material(shear=0.4e6, poisson=0.4999, density=1100)
    bearing = lp.Bearing(layers=12, thickness=0.005, diameter=0.6, plate_mass=6.66, rubber=rubber)
    return bearing.replace(change=change).frequencies(5).tolist()


def test_stiffer_rubber_is_not_called_damage(results):
    found = results(BEARING.format(measured([0.05] * 12)), "json,html")
    assert found.diagnosis["meaning"] == [
        "a uniform change of +5.0% in all layers explains the data"
    ]
    assert "layer " not in found.out
    (warning,) = found.json["warnings"]
    assert "no evidence of damage" in warning
    sizes, errors = (
        np.array([found.patterns[f"{name}_{layer}"] for layer in range(12)], float)
        for name in ("change", "error")
    )
    assert np.isnan(sizes).any() and not (errors > np.abs(sizes)).any()
