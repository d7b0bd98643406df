"""Motions, files and systems against closed forms and other programs."""

import csv
import io
import pickle

import numpy as np
import pytest
from papers import BEARING, CASES, CLAY, FRAME, HALFSPACE, OSCILLATOR, PULSE, STACK, shared
from pytest import approx

import libperiodic as lp

BLOCK = lp.Building.rigid(mass=4e4, centre_height=1, rotary_inertia=(1e4, 1e4, 2e4))


def test_a_constant_acceleration():
    step = lp.Motion(np.full(201, 2.0), dt=0.01)
    assert step.velocity == approx(2 * step.time)
    assert step.displacement == approx(step.time**2)
    assert step.scaled_to(1.0, "displacement").acceleration == approx(step.acceleration / 4)
    assert step.spectrum([0, 0.5], damping=0) == approx([2, 4], rel=1e-3)


def test_an_oscillator_drifts_by_its_spectral_displacement():
    response = lp.System(OSCILLATOR).respond(x=PULSE)
    assert response.peaks("drift") == approx(PULSE.spectrum(1.0, "displacement"), rel=3e-3)
    floor = response.motion("floor_acceleration").acceleration
    assert np.abs(response.history("base_force")) == approx(1e5 * np.abs(floor), abs=1e-3)
    assert (response.time[1], response.highest_frequency) == approx((0.01, 50))
    assert pickle.loads(pickle.dumps(response)).peaks("drift") == response.peaks("drift")


def test_a_system_on_a_stack_is_the_stack():
    system, frequencies = lp.System(FRAME, isolation=STACK, rocking=False), [0.3, 2.0, 9.0]
    expected = STACK.floor_response(frequencies, building=FRAME)
    with pytest.warns(lp.PeriodicWarning, match="buckles"):
        found = system.transfer(frequencies, "floor_acceleration")
    assert found == approx(expected, rel=1e-4)


def test_a_system_on_soil_filters_the_record():
    soil = lp.Soil([(20, CLAY)])
    with pytest.warns(lp.PeriodicWarning, match="far past its linear range"):
        response = lp.System(BLOCK, ground=soil, record_depth=20).respond(y=PULSE)
    found = response.transfer([1.0, 2.0], "base_acceleration", "uy", direction="y")
    assert found[:, 0] == approx(soil.transfer([1.0, 2.0]), rel=1e-3)


def test_bearings_act_side_by_side():
    bearings = lp.Bearings(lp.grid(2, 2, 3) + np.array([5, 0]), bearing=BEARING)
    system = lp.System(BLOCK, isolation=bearings, centre=(5, 0), highest_frequency=20)
    stiffness = 4 * BEARING.horizontal_stiffness
    assert system.springs(0.01).stiffness[0, 0] == approx(stiffness, rel=0.01)
    assert system.output_count("isolator_displacement") == 4


def test_a_block_bounces_on_its_foundation():
    foundation = lp.Foundation(HALFSPACE, raft=lp.Raft.circle(3))
    system = lp.System(BLOCK, ground=foundation, raft_mass=2e4, slab_mass=1e4)
    k = foundation.impedance(8.0).term("uz")
    found = system.transfer(8.0, "base_acceleration", "uz", direction="z")[0]
    assert found == approx(k / (k - 7e4 * (2 * np.pi * 8) ** 2), rel=1e-3)


@pytest.mark.filterwarnings("ignore::libperiodic.PeriodicWarning")
def test_real_records():
    with shared("records/expected.csv").open() as table:
        rows = list(csv.DictReader(table))
    assert len(rows) > 10
    for row in rows:
        path = shared("records/" + row["file"])
        channel = int(row["channel"][0]) - 1 if row["channel"] else None
        unit = row["unit"] if row["unit_source"] != "file" else None
        record = lp.read_record(path, unit=unit, channel=channel)
        expected = float(row["dt_s"]), float(row["pga_m_s2"])
        assert (record.dt, np.abs(record.acceleration).max()) == approx(expected, rel=1e-5), path


def test_what_a_record_leaves_open_must_be_given(tmp_path):
    path = tmp_path / "地震 1.txt"
    path.write_text("\n".join(f"{0.1 * np.sin(i):.4f}" for i in range(50)))
    assert lp.record_contents(path).channels[0][1:] == (None, None)
    with pytest.raises(lp.InvalidArgumentError):
        lp.read_record(path)
    record = lp.read_record(path, unit="g", dt=0.02)
    assert (record.dt, record.acceleration[1]) == approx((0.02, 0.0841 * 9.80665))


def test_channels_by_name():
    lines = [
        "time (s),north (m/s2),east (m/s2)",
        *(f"{i / 100},{i % 3},{-i % 5}" for i in range(50)),
    ]
    content = "\n".join(lines).encode()
    names = [channel.name for channel in lp.record_contents(io.BytesIO(content)).channels]
    assert lp.read_record(io.BytesIO(content), channel=names[1]).peak().value == 4


def test_a_borehole_table():
    soil = lp.read_soil(CASES / "borehole.csv")
    assert [thickness for thickness, _ in soil.layers] == [3, 9, 12]
    clay = soil.layers[1][1]
    assert (clay.vs, clay.density, clay.poisson, clay.damping) == approx((185, 1850, 0.45, 0.03))
    assert soil.halfspace.vs == approx(760)


def test_what_a_profile_leaves_open():
    content = b"thickness,vs\n10,500\n0,2000\n"
    hints = {"poisson": 0.3, "density": 1900, "length_unit": "ft", "velocity_unit": "ft/s"}
    with pytest.warns(lp.PeriodicWarning, match="damping"):
        soil = lp.read_soil(io.BytesIO(content), **hints)
    assert (soil.depth, soil.halfspace.vs) == approx((3.048, 609.6))


def test_files_that_cannot_be_read(tmp_path):
    with pytest.raises(OSError):
        lp.read_record(tmp_path / "absent.AT2")
    with pytest.raises(lp.InvalidFileError):
        lp.read_soil(io.BytesIO(b"not a profile"))
    with pytest.raises(lp.InvalidArgumentError, match="null"):
        lp.read_soil(f"{CASES / 'borehole.csv'}\0.old")
