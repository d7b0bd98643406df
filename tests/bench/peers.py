"""Site response and response spectra, side by side with other packages on the same inputs.

It needs libperiodic, pystrata, eqsig and pyrotd. Each time is the best of several, with set-up.
Usage: peers.py [RECORD]   The equivalent-linear site takes El Centro 180, or else a synthetic one.
"""

import sys
import timeit
from collections.abc import Callable
from typing import Any

import eqsig
import numpy as np
import pyrotd
import pystrata

import libperiodic as lp

GRAVITY = 9.80665
STEP = 0.005
LAYERS = [(2.0, 150.0 + 15.0 * i, 1800.0, 0.03) for i in range(30)]
ROCK = (0.0, 1000.0, 2200.0, 0.01)
PERIODS = np.geomspace(0.05, 10.0, 100)


def synthetic_motion() -> Any:
    """Seeded noise up to 20 Hz under an envelope, in m/s2."""
    count = 16384
    spectrum = np.fft.rfft(np.random.default_rng(1).standard_normal(count))
    spectrum[np.fft.rfftfreq(count, STEP) > 20.0] = 0.0
    time = STEP * np.arange(count)
    return np.fft.irfft(spectrum) * (time / 8.0) ** 2 * np.exp(-time / 4.0)


MOTION = synthetic_motion()


def our_site() -> Any:
    def material(row: tuple[float, ...]) -> Any:
        return lp.Material(vs=row[1], poisson=0.3, density=row[2], damping=row[3])

    soil = lp.Soil([(row[0], material(row)) for row in LAYERS], halfspace=material(ROCK))
    return soil.response(lp.Motion(MOTION, dt=STEP)).acceleration[: MOTION.size]


def pystrata_site() -> Any:
    pystrata.site.COMP_MODULUS_MODEL = "seed"
    profile = pystrata.site.Profile(
        [
            pystrata.site.Layer(
                pystrata.site.SoilType("", density * GRAVITY / 1000.0, None, damping), height, vs
            )
            for height, vs, density, damping in [*LAYERS, ROCK]
        ]
    )
    motion = pystrata.motion.TimeSeriesMotion("", "", STEP, MOTION)
    calculator = pystrata.propagation.LinearElasticCalculator()
    rock = profile.location("outcrop", index=-1)
    calculator(motion, profile, rock)
    ratio = calculator.calc_accel_tf(rock, profile.location("outcrop", index=0))
    return motion.calc_time_series(ratio)[: MOTION.size]


def soft_layers() -> list[tuple[float, ...]]:
    """Thickness, Vs, density, PI, OCR and mean stress of 19 invented layers, wet from 3 m down."""
    strata = 4 * [(1.0, 180, 1800, 15, 2)] + 8 * [(1.5, 230, 1850, 30, 1.5)]
    strata += 7 * [(2.0, 340, 1950, 0, 1)]
    thickness, density = np.array(strata)[:, [0, 2]].T
    mass = np.cumsum(thickness * density) - thickness * density / 2
    head = np.maximum(np.cumsum(thickness) - thickness / 2 - 3, 0)
    stresses = 2 / 3 * GRAVITY * (mass - 1000 * head)
    return [(*row, stress) for row, stress in zip(strata, stresses, strict=True)]


SOFT_LAYERS = soft_layers()
RECORD = lp.read_record(sys.argv[1]) if len(sys.argv) > 1 else lp.Motion(MOTION[::2], 2 * STEP)
RECORD = RECORD.scaled_to(0.7 * 0.2808 * GRAVITY)


def our_strains() -> Any:
    layers = [
        (height, lp.Material(vs=vs, poisson=0.3, density=rho, curves=lp.Curves.darendeli(*soil)))
        for height, vs, rho, *soil in SOFT_LAYERS
    ]
    soil = lp.Soil(layers, lp.Material(vs=760, poisson=0.3, density=2200, damping=0.01))
    return soil.equivalent_linear(
        lp.Motion(RECORD.acceleration, RECORD.dt), divide=False
    ).peak_strain


def pystrata_strains() -> Any:
    """Its tolerance is in percent. Its tables of 60 points follow the formula to about 0.1%."""
    site, strains = pystrata.site, np.geomspace(1e-6, 1e-2, 60)
    site.COMP_MODULUS_MODEL = "seed"
    layers = [
        site.Layer(
            site.DarendeliSoilType(rho * GRAVITY / 1000, pi, ocr, stress / 1000, strains=strains),
            height,
            vs,
        )
        for height, vs, rho, pi, ocr, stress in SOFT_LAYERS
    ]
    rock = site.Layer(site.SoilType("", 2.2 * GRAVITY, None, 0.01), 0, 760)
    profile = site.Profile([*layers, rock])
    motion = pystrata.motion.TimeSeriesMotion("", "", RECORD.dt, RECORD.acceleration / GRAVITY)
    calculator = pystrata.propagation.EquivalentLinearCalculator(0.65, 0.1, max_iterations=100)
    calculator(motion, profile, profile.location("outcrop", index=-1))
    return np.array([layer.strain_max for layer in profile[:-1]])


def our_spectrum() -> Any:
    return lp.Motion(MOTION, dt=STEP).spectrum(PERIODS)


def eqsig_spectrum() -> Any:
    return eqsig.sdof.pseudo_response_spectra(MOTION, STEP, PERIODS, 0.05)[2]


def pyrotd_spectrum() -> Any:
    return pyrotd.calc_spec_accels(STEP, MOTION, 1.0 / PERIODS, 0.05).spec_accel


def compare(name: str, ours: Callable[[], Any], theirs: Callable[[], Any], target: float) -> None:
    expected = theirs()
    gap = np.max(np.abs(ours() - expected)) / np.max(np.abs(expected))
    own, other = (min(timeit.repeat(job, number=1, repeat=9)) for job in (ours, theirs))
    verdict = "met" if other >= target * own else "MISSED"
    print(
        f"{name:24} {1e3 * other:7.1f} ms, ours {1e3 * own:5.2f} ms: {other / own:5.1f} times, "
        f"target {target:g} {verdict}; they differ by {gap:.1e} of the peak"
    )


if __name__ == "__main__":
    compare("site response, pystrata", our_site, pystrata_site, 10)
    compare("softening, pystrata", our_strains, pystrata_strains, 20)
    compare("spectrum, eqsig", our_spectrum, eqsig_spectrum, 5)
    compare("spectrum, pyrotd", our_spectrum, pyrotd_spectrum, 5)
