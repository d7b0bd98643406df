"""A building on twelve mixed isolators, side by side with OpenSeesPy at equal accuracy.

OpenSees gets the longest step at which its peaks are as near as ours to those at 0.5 ms.
Usage: isolation_peer.py [RECORD_X RECORD_Y]   Their first 20 s are doubled; by default, synthetic.
"""

import sys
import tempfile
import timeit
from functools import partial
from pathlib import Path
from typing import Any

import numpy as np
import openseespy.opensees as ops

import libperiodic as lp

DURATION = 20.0
MASSES = np.array([4e5, 4e5, 4e5, 4e5, 3e5])
STOREYS = 1e8 * np.array([[9, 8.5, 7.5, 6, 4], [7, 6.5, 6, 5, 3.5]])
DAMPING, SLAB_MASS, TWIST_INERTIA = 0.03, 5e5, 1.6e8
LEAD = [(-12, -7), (-12, 0), (-12, 7), (-4, -7), (-4, 7), (12, 7)]
RUBBER = [(4, -7), (4, 7), (12, -7), (12, 0)]
SLIDERS = [(-4, 0), (4, 0)]
K1, K2, QD, RUBBER_STIFFNESS = 15.6e6, 1.2e6, 1.5e5, 1.1e6
SLIDER_STIFFNESS, LOAD, FRICTION, RATE = 1e8, 2.5e6, (0.02, 0.05), 30.0


def synthetic_record(seed: int) -> Any:
    """Seeded noise, flat from 0.3 to 3 Hz, with a peak of 0.55 g."""
    time = 0.01 * np.arange(2001)
    hz = np.fft.rfftfreq(time.size, 0.01)
    shape = hz**2 / (hz**2 + 0.3**2) / np.hypot(1, hz / 3) * (hz < 25)
    noise = np.fft.irfft(
        shape * np.fft.rfft(np.random.default_rng(seed).standard_normal(2001)), 2001
    )
    return lp.Motion(noise * time**2 * np.exp(-time / 2.5), 0.01).scaled_to(5.4)


def doubled(path: str) -> Any:
    whole = lp.read_record(path)
    return lp.Motion(2 * whole.acceleration[: round(DURATION / whole.dt) + 1], whole.dt)


RECORDS = [*(map(doubled, sys.argv[1:3]) if sys.argv[1:] else map(synthetic_record, (1, 2)))]


def our_peaks() -> Any:
    """The slab's displacements and twist, and the roof's accelerations."""
    building = lp.Building.storeys(
        storey_heights=3,
        masses=MASSES,
        stiffness_x=STOREYS[0],
        stiffness_y=STOREYS[1],
        damping=DAMPING,
    )
    lead = lp.Isolator.bilinear(initial_stiffness=K1, post_yield_stiffness=K2, strength=QD)
    slider = lp.Isolator.slider(
        initial_stiffness=SLIDER_STIFFNESS, friction=FRICTION, rate=RATE, load=LOAD
    )
    isolation = [
        lp.Bearings(LEAD, bearing=lead),
        lp.Bearings(RUBBER, bearing=lp.Isolator.linear(RUBBER_STIFFNESS)),
        lp.Bearings(SLIDERS, bearing=slider),
    ]
    slab = {"slab_mass": SLAB_MASS, "slab_inertia": (0, 0, TWIST_INERTIA), "centre": (0, 0)}
    response = lp.System(building, isolation=isolation, **slab).respond(*RECORDS)
    x, y, twist = (response.history("isolator_displacement", dof) for dof in ("ux", "uy", "rz"))
    histories = [x + LEAD[0][1] * twist, y - LEAD[0][0] * twist, twist]
    histories += [response.history("floor_acceleration", dof, 4) for dof in ("ux", "uy")]
    return np.abs(histories)[:, response.time <= DURATION].max(axis=1)


def fixed_base_modes(storeys: Any) -> tuple[Any, Any, Any]:
    """Each mode's omega, effective mass, and share of the roof's motion."""
    stretch = np.eye(5) - np.eye(5, k=-1)
    roots = np.sqrt(MASSES)
    squares, shapes = np.linalg.eigh(
        stretch.T @ np.diag(storeys) @ stretch / np.outer(roots, roots)
    )
    participations = roots @ shapes
    return np.sqrt(squares), participations**2, participations * shapes[-1] / roots[-1]


MODES = [fixed_base_modes(storeys) for storeys in STOREYS]
SLAB, FIRST_MODE = 1, 2


def add_building() -> None:
    """Each mode is a mass on the slab, which is exact and is OpenSees's cheapest form."""
    ops.node(SLAB, 0.0, 0.0, 0.0, "-mass", SLAB_MASS, SLAB_MASS, 0.0, 0.0, 0.0, TWIST_INERTIA)
    ops.fix(SLAB, 0, 0, 1, 1, 1, 0)
    for mode in range(5):
        node = FIRST_MODE + mode
        ops.node(node, 0.0, 0.0, 0.0, "-mass", *(own[1][mode] for own in MODES), 0.0, 0.0, 0.0, 0.0)
        ops.fix(node, 0, 0, 1, 1, 1, 1)
        tags = [10 + 2 * mode, 11 + 2 * mode]
        for tag, (omegas, masses, _) in zip(tags, MODES, strict=True):
            omega, mass = omegas[mode], masses[mode]
            ops.uniaxialMaterial("Elastic", tag, mass * omega**2, 2 * DAMPING * mass * omega)
        ops.element("zeroLength", node, SLAB, node, "-mat", *tags, "-dir", 1, 2)


def add_isolators() -> None:
    for tag, stiffness in enumerate([1e11, 1e-3, RUBBER_STIFFNESS], 1):
        ops.uniaxialMaterial("Elastic", tag, stiffness)
    ops.frictionModel("VelDependent", 1, *FRICTION, RATE)
    rest = "-P", 1, "-T", 2, "-My", 2, "-Mz", 2, "-orient", 0.0, 0.0, 1.0, 1.0, 0.0, 0.0
    ops.timeSeries("Constant", 1)
    ops.pattern("Plain", 1, 1)
    for index, place in enumerate(LEAD + RUBBER + SLIDERS):
        foot, top = 100 + index, 200 + index
        for node in foot, top:
            ops.node(node, *map(float, place), 0.0)
        ops.fix(foot, 1, 1, 1, 1, 1, 1)
        ops.fix(top, 0, 0, int(place not in SLIDERS), 1, 1, 0)
        ops.rigidDiaphragm(3, SLAB, top)
        if place in LEAD:
            ops.element(
                "elastomericBearingPlasticity", top, foot, top, K1, QD, K2 / K1, 0.0, 2.0, *rest
            )
        elif place in RUBBER:
            ops.element("zeroLength", top, foot, top, "-mat", 3, 3, "-dir", 1, 2)
        else:
            ops.element("flatSliderBearing", top, foot, top, 1, SLIDER_STIFFNESS, *rest)
            ops.load(top, 0.0, 0.0, -LOAD, 0.0, 0.0, 0.0)


def opensees_peaks(step: float, folder: Path) -> Any:
    ops.wipe()
    ops.model("basic", "-ndm", 3, "-ndf", 6)
    add_building()
    add_isolators()
    for axis, record in enumerate(RECORDS, 1):
        ops.timeSeries("Path", 1 + axis, "-dt", record.dt, "-values", *record.acceleration)
        ops.pattern("UniformExcitation", 1 + axis, axis, "-accel", 1 + axis)
    slab, modes = str(folder / "slab"), str(folder / "modes")
    ops.recorder("EnvelopeNode", "-file", slab, "-node", SLAB, "-dof", 1, 2, 6, "disp")
    nodes = "-node", *range(FIRST_MODE, FIRST_MODE + 5), "-dof", 1, 2
    ops.recorder("Node", "-binary", modes, "-timeSeries", 2, 3, *nodes, "accel")
    ops.constraints("Transformation")
    ops.numberer("Plain")
    ops.system("FullGeneral")
    ops.test("NormDispIncr", 1e-7, 100)
    ops.algorithm("Newton")
    ops.integrator("Newmark", 0.5, 0.25)
    ops.analysis("Transient")
    has_failed = ops.analyze(round(DURATION / step), step) != 0
    ops.wipe()
    if has_failed:
        return np.full(5, np.inf)
    accelerations = np.fromfile(modes, [("of", "f8", (5, 2)), ("end", "u1")])["of"]
    roof = np.einsum("tma,am->at", accelerations, [own[2] for own in MODES])
    return np.r_[np.loadtxt(slab)[2], np.abs(roof).max(axis=1)]


def main(folder: Path) -> None:
    exact = opensees_peaks(5e-4, folder)
    our_error = np.abs(our_peaks() / exact - 1).max()
    own = min(timeit.repeat(our_peaks, number=1, repeat=25))
    for step in 0.01, 0.005, 0.004, 0.0025, 0.002, 0.001:
        error = np.abs(opensees_peaks(step, folder) / exact - 1).max()
        if error <= our_error:
            break
    other = min(timeit.repeat(partial(opensees_peaks, step, folder), number=1, repeat=3))
    print(
        f"OpenSeesPy at {1e3 * step:g} ms errs by {error:.2%} and takes {1e3 * other:.0f} ms; ours "
        f"errs by {our_error:.2%} and takes {1e3 * own:.1f} ms: "
        f"{other / own:.0f} times, target 100 " + ("met" if other >= 100 * own else "MISSED")
    )


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as temporary:
        main(Path(temporary))
