"""Site response and response spectra, side by side with other packages on the same inputs.

It needs libperiodic, pystrata, eqsig and pyrotd. Each time is the best of several, with set-up.
"""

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
    compare("spectrum, eqsig", our_spectrum, eqsig_spectrum, 5)
    compare("spectrum, pyrotd", our_spectrum, pyrotd_spectrum, 5)
