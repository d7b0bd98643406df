"""Materials, soils and foundations against closed forms and Liang et al. 2023."""

import numpy as np
import pytest
from papers import BASELINE, BASELINE_ROCKING_AT_5_HZ, CLAY, HALFSPACE, PILES, PULSE
from pytest import approx

import libperiodic as lp

ELASTIC = CLAY.replace(damping=0.0)
ROCK = lp.Material(vs=600, poisson=0.25, density=2200)


def test_the_three_stiffnesses_agree():
    shear = 1800 * 150.0**2
    for given in {"vs": 150}, {"shear": shear}, {"young": 2.8 * shear}:
        material = lp.Material(**given, poisson=0.4, density=1800)
        assert (material.vs, material.shear, material.young) == approx((150, shear, 2.8 * shear))
        assert (material.vp, material.damping) == approx((150 * 6**0.5, 0))


@pytest.mark.parametrize(
    ("form", "factor"), [("standard", 1 + 0.1j), ("shake", 0.995 + 0.1j * (1 - 0.05**2) ** 0.5)]
)
def test_transfer_of_a_layer(form, factor):
    clay, frequencies = CLAY.replace(damping_form=form), np.linspace(0, 10, 21)
    speed = 150 * np.sqrt(factor)
    phase, contrast = 2 * np.pi * frequencies * 20 / speed, 1800 * speed / (2200 * 600)
    on_rock = lp.Soil([(20, clay)], halfspace=ROCK)
    assert on_rock.transfer(frequencies) == approx(
        1 / (np.cos(phase) + 1j * contrast * np.sin(phase))
    )
    assert on_rock.transfer(frequencies, from_field="within") == approx(1 / np.cos(phase))
    rigid = lp.Soil([(20, clay)], halfspace=None)
    assert rigid.transfer(frequencies, to_depth=5) == approx(np.cos(phase / 4) / np.cos(phase))


def test_a_wave_takes_its_travel_time():
    surface = lp.Soil([(30, ELASTIC)], halfspace=ELASTIC).response(PULSE)
    assert surface.peak() == approx((1.0, 3.0 + 30 / 150), rel=1e-3)


def test_phase_velocities():
    poisson_solid = lp.Soil([], halfspace=ROCK)
    assert poisson_solid.phase_velocity([5], "rayleigh", mode=0) == approx([600 * 0.9194017])
    cut_off = 150 / (4 * 20)
    below, above = lp.Soil([(20, CLAY)]).phase_velocity([cut_off / 2, 2 * cut_off], "love")
    assert np.isnan(below)
    assert above == approx(150 / np.sqrt(1 - 0.5**2))


def test_love_mode_of_a_stratum():
    modes = lp.Soil([(20, ELASTIC)]).modes(3.0, "love", depth=20)
    exact = np.sqrt((2 * np.pi * 3 / 150) ** 2 - (np.pi / 40) ** 2)
    assert modes.wavenumbers[0] == approx(exact, rel=1e-3)
    shape = modes.shapes[0, :, 1] / modes.shapes[0, 0, 1]
    assert shape == approx(np.cos(np.pi * modes.depths / 40), abs=1e-2)


def test_green_function_is_boussinesq():
    matrices = lp.Soil([], halfspace=ELASTIC).green(0.0, (0, 0, 0), [(2, 0, 0), (0, 4, 0)])
    assert matrices[:, 2, 2] == approx(
        0.6 / (2 * np.pi * ELASTIC.shear * np.array([2, 4])), rel=0.01
    )


def test_torsion_of_a_disk_with_its_error():
    disk = lp.Foundation(lp.Soil([], halfspace=ELASTIC), raft=lp.Raft.circle(5))
    result = disk.impedance(0, estimate_errors=True, accuracy=0.03)
    assert result.term("rz") == approx([16 / 3 * ELASTIC.shear * 5**3], rel=0.03)
    assert 0 < result.errors[0, 5] < 0.03


def test_the_baseline_of_the_paper():
    result = BASELINE.impedance([5.0], threads=1)
    assert result.matrix.shape == (1, 6, 6)
    assert result.matrix[0, 4, 4] == approx(BASELINE_ROCKING_AT_5_HZ, rel=0.03)
    assert result.term("ux", "ry")[0].real < 0


def test_a_polygon_is_the_rectangle_that_it_draws():
    corners = np.asfortranarray([(-6, -4), (6, -4), (6, 4), (-6, 4)], np.float32)
    rectangle, polygon = (
        lp.Foundation(HALFSPACE, raft=raft).impedance(2).matrix[0].diagonal()
        for raft in (lp.Raft.rectangle(12, 8), lp.Raft.polygon(corners))
    )
    assert polygon == approx(rectangle, rel=0.01)
    assert rectangle[4].real > rectangle[3].real


def test_kinds_of_pile():
    def stiffness(piles):
        return lp.Foundation(HALFSPACE, piles=piles).impedance(0).matrix[0].diagonal().real

    solid = stiffness(PILES)
    assert stiffness([PILES.replace(xy=PILES.xy[:4]), PILES.replace(xy=PILES.xy[4:])]) == approx(
        solid
    )
    assert stiffness(PILES.replace(head="pinned"))[0] < 0.9 * solid[0]
    assert stiffness(PILES.replace(wall_thickness=0.02))[2] < 0.9 * solid[2]


def test_options_reach_the_library():
    raft, frequencies = BASELINE.replace(piles=None), np.linspace(0, 2, 21)
    assert not raft.impedance(frequencies, accuracy=0.1).solved.all()
    plain = {"interpolation": False, "symmetry": False, "blas_control": False}
    assert raft.impedance(frequencies[:14], accuracy=0.1, **plain).solved.all()
    with pytest.raises(lp.TooLargeError, match="memory limit"):
        raft.impedance(1, memory_limit=1e3)


def test_springs_are_the_impedance():
    springs, matrix = BASELINE.springs(5.0), BASELINE.impedance(5.0).matrix[0]
    assert springs.stiffness + 2j * np.pi * 5 * springs.damping == approx(matrix, abs=1)


def test_a_surface_raft_follows_the_free_field():
    result = lp.Foundation(HALFSPACE, raft=lp.Raft.circle(5)).input_motion([1.0, 4.0])
    assert result.motion == approx(np.array([np.eye(3, 6)] * 2), abs=1e-6)


def test_grid():
    assert lp.grid(3, 2, (2, 4)).tolist() == [[-2, -2], [0, -2], [2, -2], [-2, 2], [0, 2], [2, 2]]
