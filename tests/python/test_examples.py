"""The examples all run, and give what the papers print."""

import re
import runpy
import subprocess
import sys
from pathlib import Path

import pytest
from papers import CASES, ROOT, S_GAPS, shared
from pytest import approx

SCRIPTS = ROOT / "examples" / "python"
COARSELY = "[options]\naccuracy = 0.1\n"

# Rocking impedances that Liang et al. print: the sweep's value, Hz and N m/rad.
LIANG = {
    "liang_baseline": [(None, 5, 2.49e10 + 0.76e10j), (None, 10, 2.24e10 + 1.67e10j)],
    "liang_cushion_thickness": [
        ("piled raft", 10, 2.40e10 + 2.57e10j),
        ("cushion 1d", 10, 2.32e10 + 1.90e10j),
        ("cushion 4d", 10, 2.02e10 + 1.40e10j),
    ],
    "liang_pile_length": [(5, 10, 1.81e10 + 1.75e10j), (12.5, 5, 2.57e10 + 0.76e10j)],
    "liang_pile_count": [
        ("2 x 2 piles", 5, 2.19e10 + 0.66e10j),
        ("4 x 4 piles", 5, 2.80e10 + 0.88e10j),
    ],
    "liang_cushion_velocity": [(300, 10, 2.83e10 + 2.83e10j)],
}
CHECKED = {*LIANG, "raft", "wu_band_gaps", "wu_bearing", "wu_design", "bridge", "hospital_check"}


@pytest.mark.parametrize("name", LIANG)
def test_liang(results, name):
    table = results(CASES / f"{name}.toml").impedance
    keys = table.get("sweep_value", [None] * len(table["frequency"]))
    for key, frequency, printed in LIANG[name]:
        row = list(zip(keys, table["frequency"], strict=True)).index((key, frequency))
        found = complex(table["k_ry_ry_real"][row], table["k_ry_ry_imag"][row])
        assert found == approx(printed, rel=0.06)


def test_wu_band_gaps(results):
    assert results(CASES / "wu_band_gaps.toml").band_gaps["s_end"][:3] == approx(
        [end for _, end in S_GAPS]
    )


def test_wu_design(results):
    found = results(CASES / "wu_design.toml")
    table_4 = [0.7719, 0.8694, 1.0292, 1.1676]
    assert sorted(found.paper_trials["soft_thickness"]) == approx(table_4, abs=1e-4)
    assert found.designs["objective"][0] >= max(found.paper_trials["objective"])
    assert min(found.designs["buckling_factor"]) >= 1.1


def test_the_hospital_is_within_its_limits(results):
    """With two of its seven records, and coarsely."""
    case = (
        (CASES / "hospital_check.toml")
        .read_text(encoding="utf-8")
        .replace("count = 7", "count = 2")
    )
    found = results(case.replace("soft_site.csv", str(CASES / "soft_site.csv")) + COARSELY)
    assert set(found.checks["verdict"]) == {"within"}


def test_wu_bearing(results):
    patterns = results(CASES / "wu_bearing.toml").patterns
    assert (patterns["change_0"][0], patterns["change_7"][0]) == approx((0.15, 0.2), abs=2e-3)


@pytest.mark.parametrize("name", sorted({path.stem for path in CASES.glob("*.toml")} - CHECKED))
def test_another_case_runs_on_the_files_that_it_brings(periodic, results, name):
    assert periodic("example", name).status == 0
    found = results(Path(f"{name}.toml").read_text(encoding="utf-8") + COARSELY)
    assert found.json["title"] in found.out
    if found.json["job"] == "seismic":
        files = {record.removesuffix(", scaled") for record in found.records["record"]}
        assert files == {"synthetic_motion.csv"}


def test_the_bridge(results):
    """At rest and coarsely. A disk's 4 G R / (1 - nu) on the softest and stiffest soil bound it."""
    case = (CASES / "bridge.toml").read_text(encoding="utf-8")
    case = case.replace("[0, 0.5, 1, 1.5, 2]", "[0]") + COARSELY
    (vertical,) = results(case).impedance["k_uz_uz_real"]
    assert 180**2 < vertical * (1 - 0.49) / (4 * 1900 * 45) < 450**2


def test_wu_on_el_centro(results):
    """2.8755 m/s², from reference/make_el_centro_peaks.py, for the frame with 1 m storeys."""
    record = shared("records/RSN6_IMPVALL.I_I-ELC180.AT2")
    case = (CASES / "wu_seismic.toml").read_text(encoding="utf-8")
    case = case.replace("synthetic_motion.csv", str(record)).replace("height = 4", "height = 1")
    assert results(case).floors["floor_acceleration_ux"][-1] == approx(2.8755, rel=0.02)


def test_the_study_script(tmp_path):
    command = [sys.executable, SCRIPTS / "parameter_study.py", tmp_path / "study.png"]
    printed = subprocess.check_output(command, text=True)
    rocking = complex(re.search(r"1 m cushion .*: (\S+)", printed)[1])
    assert rocking == approx(22.4 + 16.7j, rel=0.06)
    assert (tmp_path / "study.png").read_bytes().startswith(b"\x89PNG")


def test_the_seismic_script(capsys, monkeypatch):
    monkeypatch.setattr(sys, "argv", ["seismic_response.py"])
    runpy.run_path(str(SCRIPTS / "seismic_response.py"), run_name="__main__")
    printed = capsys.readouterr().out
    fixed, isolated = map(float, re.findall(r"roof +(\S+)", printed))
    assert "synthetic" in printed
    assert isolated < fixed
