"""Figures show the numbers that they are given."""

import io

import numpy as np
import pytest
from matplotlib.figure import Figure
from papers import BASELINE, CELL, CLAY, PILES, PULSE, S_GAPS, STACK
from pytest import approx

import libperiodic as lp


def test_impedance_curves_are_in_the_unit_of_their_axis():
    result = BASELINE.impedance([5.0, 1.0])
    real, imaginary = lp.plot.impedance(result, terms=["ry"]).axes
    assert real.get_ylabel() == "GN m/rad"
    drawn = real.lines[0].get_ydata() + 1j * imaginary.lines[0].get_ydata()
    assert 1e9 * drawn == approx(result.term("ry")[::-1])


def test_gaps_are_shaded_between_pass_bands():
    figure = Figure()
    shear, _ = lp.plot.dispersion(CELL, count=1, s_zones=[(35, 40)], figure=figure).axes
    spans = [(patch.get_x(), patch.get_x() + patch.get_width()) for patch in shear.patches]
    assert np.array(spans) == approx(np.array([*S_GAPS, (35, 40)]))
    assert shear.lines[0].get_ydata()[[0, -1]] == approx([0, 1], abs=1e-3)
    assert figure.axes[0] is shear


def test_bulging_pads_get_no_one_dimensional_curve():
    shear, compression = lp.plot.dispersion(STACK.replace(bulging=True), count=2).axes
    assert (len(shear.lines), len(compression.lines)) == (2, 0)


def test_any_label_is_shown():
    figure = lp.plot.spectra({"_first": PULSE, r"$\wrong$": PULSE})
    figure.savefig(io.BytesIO(), format="svg")
    assert len(figure.legends[0].get_texts()) == 2


@pytest.mark.parametrize("piles", [PILES, PILES.replace(xy=[(20, 0)])])
def test_a_pile_group_on_a_rigid_base(piles):
    soil = lp.Soil([(10, CLAY)])
    plan, section = lp.plot.foundation(lp.Foundation(soil, piles=piles)).axes
    assert len(plan.collections[0].get_paths()) == len(piles.xy)
    assert section.get_ylim()[0] < -10
    assert section.texts[-1].get_text() == "Rigid base"
