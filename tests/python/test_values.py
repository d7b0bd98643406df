"""Models are immutable values, and bad arguments are clean errors."""

import copy
import pickle
import subprocess
import sys

import numpy as np
import pytest
from papers import (
    BASELINE,
    BEARING,
    BEARING_HZ,
    CELL,
    CLAY,
    DESIGN,
    FRAME,
    HALFSPACE,
    OSCILLATOR,
    PILES,
    PULSE,
    STACK,
)

import libperiodic as lp

SYSTEM = lp.System(OSCILLATOR, ground=BASELINE, isolation=lp.Bearings([(0, 0)], bearing=BEARING))
MODELS = [CLAY, HALFSPACE, PILES, BASELINE.raft, BASELINE, CELL, STACK, FRAME, DESIGN, BEARING]
MODELS += [OSCILLATOR, PULSE, SYSTEM, lp.Raft.polygon([(0, 0), (1, 0), (0, 1)])]


@pytest.mark.parametrize("model", MODELS, ids=lambda model: type(model).__name__)
def test_a_model_is_a_value(model):
    for twin in pickle.loads(pickle.dumps(model)), copy.deepcopy(model), model.replace():
        assert twin is not model
        assert (twin, hash(twin), repr(twin)) == (model, hash(model), repr(model))
    with pytest.raises(AttributeError, match="replace"):
        model.anything = 1


def test_models_differ_when_their_arguments_do():
    assert CLAY.replace(young=1e8).young == 1e8
    assert PILES.replace(xy=PILES.xy + 1) != PILES
    assert repr(BASELINE.raft) == "Raft.rectangle(length_x=9.0, length_y=9.0, depth=0.0)"


def test_a_model_can_outlive_the_library():
    """At exit, Python may finalise the two in this order."""
    program = (
        "import libperiodic as lp; from libperiodic._core.library import ffi, lib;"
        "clay = lp.Material(vs=150, poisson=0.4, density=1800); ffi.dlclose(lib); del clay"
    )
    assert subprocess.run([sys.executable, "-c", program]).returncode == 0


def test_arrays_are_copied_and_read_only():
    xy = lp.grid(2, 2, 3.0)
    piles = PILES.replace(xy=xy)
    xy[0] = 99
    assert piles.xy[0].tolist() == [-1.5, -1.5]
    with pytest.raises(ValueError, match="read-only"):
        piles.xy[0] = 99


def test_results_pickle_and_read_well():
    result = pickle.loads(pickle.dumps(BASELINE.impedance([1.0])))
    assert (
        repr(result) == "Impedance(frequencies=[1.0], matrix=<1 x 6 x 6 complex128>, warnings=())"
    )


def test_strided_and_integer_arrays():
    frequencies = np.arange(10)[::-2]
    assert CELL.localisation(frequencies).tolist() == CELL.localisation([9.0, 7, 5, 3, 1]).tolist()


def identify(**changes):
    return BEARING.identify(**{"frequencies": BEARING_HZ, "uncertainty": 1e-3} | changes)


BAD = lp.InvalidArgumentError
MISTAKES = [
    (lambda: CLAY.replace(poisson=0.5), BAD, "poisson is 0.5, but must be from"),
    (lambda: CLAY.replace(vs=float("nan")), BAD, "vs is nan"),
    (lambda: CLAY.replace(vs="150"), TypeError, "vs must be a real number"),
    (lambda: CLAY.replace(vs=np.complex128(150)), TypeError, "vs must be a real number"),
    (lambda: CLAY.replace(vs=150, young=1e8), TypeError, "exactly one"),
    (lambda: lp.Soil([(CLAY, 20)]), TypeError, r"thickness of layers\[0\]"),
    (lambda: lp.Soil([20, CLAY]), TypeError, "must be a pair"),
    (lambda: lp.Soil([(-1, CLAY)]), BAD, "thickness"),
    (lambda: lp.Foundation(CLAY), TypeError, "soil must be a Soil"),
    (lambda: lp.Foundation(HALFSPACE).impedance(1), lp.InvalidModelError, "raft"),
    (lambda: BASELINE.replace(piles=[PILES, PILES]), lp.InvalidModelError, "overlap"),
    (lambda: PILES.replace(xy=np.zeros((2, 3))), BAD, r"shape \(n, 2\)"),
    (lambda: PILES.replace(xy=[(0, 0), (1,)]), BAD, "different lengths"),
    (lambda: PILES.replace(xy=[]), BAD, "no positions"),
    (lambda: PILES.replace(head="pined"), BAD, "did you mean 'pinned'"),
    (lambda: BASELINE.impedance([1 + 1j]), TypeError, "real numbers"),
    (lambda: BASELINE.impedance([1, np.nan]), BAD, r"frequencies\[1\] is nan"),
    (lambda: BASELINE.impedance(np.ma.array([1, 2], mask=[0, 1])), BAD, "masked"),
    (lambda: BASELINE.impedance([[1, 2]]), BAD, "shape"),
    (lambda: BASELINE.impedance(None), TypeError, "real numbers"),
    (lambda: BASELINE.impedance([]), BAD, "count is 0"),
    (lambda: BASELINE.impedance(-1), BAD, "frequenc"),
    (lambda: BASELINE.impedance(1, thread=1), TypeError, "did you mean 'threads'"),
    (lambda: BASELINE.impedance(1, threads=2**32 + 1), BAD, "threads"),
    (lambda: BASELINE.impedance(1, symmetry="no"), TypeError, "True or False"),
    (lambda: HALFSPACE.green(1, (0, 0), [(1, 0, 0)]), BAD, "source has shape"),
    (lambda: CELL.band_gaps("S", count=-1), BAD, "not be negative"),
    (lambda: CELL.band_gaps("S", count=2.5), TypeError, "whole number"),
    (lambda: CELL.band_gaps("s"), BAD, "did you mean 'S'"),
    (lambda: OSCILLATOR.replace(stiffness_x=[1, 2]), BAD, "stiffness_x has shape"),
    (lambda: FRAME.replace(column=[0.1]), BAD, "column has shape"),
    (lambda: BEARING.replace(change=[0.1]), BAD, "change has shape"),
    (lambda: BEARING.replace(layers=10**9), lp.PeriodicError, "500"),
    (lambda: BEARING.replace(rubber=[CLAY]), BAD, "1 rubbers for 10"),
    (lambda: BEARING.replace(length_x=1), lp.InvalidModelError, "diameter"),
    (lambda: BEARING.replace(building=FRAME), lp.InvalidModelError, "bearing_count"),
    (lambda: identify(uncertainty=[1e-3]), BAD, "uncertainty has shape"),
    (lambda: identify(modes=[0, 1]), BAD, "2 modes for 5"),
    (lambda: identify(baseline=[1, 2]), BAD, "baseline has shape"),
    (lambda: SYSTEM.replace(raft_inertia=[1]), BAD, "raft_inertia has shape"),
    (lambda: SYSTEM.replace(record_field="within"), lp.InvalidModelError, "record_depth"),
    (lambda: SYSTEM.respond(x=[0, 1]), TypeError, "Motion"),
    (lambda: lp.System(OSCILLATOR).respond(PULSE).history("drift", index=1), BAD, "index"),
]


@pytest.mark.parametrize(("mistake", "exception", "message"), MISTAKES)
def test_mistakes(mistake, exception, message):
    with pytest.raises(exception, match=message):
        mistake()
