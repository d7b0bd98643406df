"""Print how often a fit of every pattern of layers finds the damaged ones, in seeded trials.

The study is that of doc/bearings.md, on the model of bearing_model.py. Every pattern of up to three
stiffened layers is fitted by Gauss-Newton steps, and the least chi^2 + 4 for each layer wins. For
speed a layer is one linear element, both in making the measurements and in fitting them.
"""

from itertools import combinations
from typing import NamedTuple

import numpy as np
from bearing_model import RIGID_LOAD, bearing
from elements import Real

LAYERS, MODES, TRIALS, STEPS = 10, 5, 300, 6
DAMAGE, DETECTED, PENALTY, RATIO_NOISE = 0.2, 0.05, 4.0, 0.005
PATTERNS = np.array(
    [np.isin(range(LAYERS), chosen) for k in range(4) for chosen in combinations(range(LAYERS), k)]
)


class Study(NamedTuple):
    loaded: bool
    damaged: int
    noise: float
    plate_ratio: bool = False  # the middle plate's motion over the top's is measured too
    temperature: bool = False  # every layer's G is scaled by an unknown 0.9 to 1.1


STUDIES = [
    *(Study(False, damaged, noise) for damaged in (1, 2, 3) for noise in (1e-4, 1e-3, 5e-3)),
    *(Study(True, 1, noise) for noise in (1e-4, 1e-3, 5e-3)),
    Study(True, 1, 1e-3, plate_ratio=True),
    Study(False, 1, 1e-3, temperature=True),
]


class Survey:
    """What a study measures, as logarithms over their uncertainties."""

    def __init__(self, study: Study) -> None:
        parts, mass = bearing(LAYERS, RIGID_LOAD * study.loaded, degree=1)
        self.study = study
        self.whiten = np.linalg.inv(np.linalg.cholesky(mass))
        self.parts = self.whiten @ parts @ self.whiten.T

    def predict(self, logs: Real) -> tuple[Real, Real]:
        """The measurements and their derivatives, for each row of the layers' ln(G / G0)."""
        factors = np.exp(logs)
        squares, vectors = np.linalg.eigh(np.tensordot(factors, self.parts, 1))
        shapes = (self.whiten.T @ vectors[..., :MODES]).transpose(0, 2, 1)
        slips = np.diff(shapes, prepend=0)
        energies = factors[:, None] * slips**2
        values = np.log(squares[:, :MODES]) / (2 * self.study.noise)
        slopes = energies / energies.sum(axis=2, keepdims=True) / (2 * self.study.noise)
        if not self.study.plate_ratio:
            return values, slopes
        # Under the building the lowest mode is a static shear, so each slip varies as 1 / G.
        middle, top = shapes[:, 0, LAYERS // 2 - 1, None], shapes[:, 0, -1, None]
        slope = slips[:, 0] * (1 / top - (np.arange(LAYERS) < LAYERS // 2) / middle)
        return (
            np.hstack([values, np.log(middle / top) / RATIO_NOISE]),
            np.hstack([slopes, slope[:, None] / RATIO_NOISE]),
        )

    def identify(self, measured: Real) -> Real:
        """The changes in the winning pattern. The last unknown is the uniform change."""
        active = np.column_stack([PATTERNS, np.full(len(PATTERNS), self.study.temperature)])
        spread = np.vstack([np.eye(LAYERS), np.ones(LAYERS)])
        unknowns = np.zeros(active.shape)
        for _ in range(STEPS):
            values, slopes = self.predict(unknowns @ spread)
            jacobian = slopes @ spread.T * active[:, None]
            transposed = jacobian.transpose(0, 2, 1)
            normal = transposed @ jacobian + 1e-3 * np.eye(LAYERS + 1)
            unknowns += np.linalg.solve(normal, transposed @ (measured - values)[..., None])[..., 0]
            unknowns = np.clip(unknowns, [0] * LAYERS + [-1], 2)
        misfits = ((measured - self.predict(unknowns @ spread)[0]) ** 2).sum(axis=1)
        return np.expm1(unknowns[np.argmin(misfits + PENALTY * PATTERNS.sum(axis=1)), :LAYERS])


def rate(study: Study, seed: int) -> float:
    survey, random, right = Survey(study), np.random.default_rng(seed), 0
    for _ in range(TRIALS):
        damaged = random.permutation(LAYERS) < study.damaged
        scale = random.uniform(0.9, 1.1) if study.temperature else 1.0
        (exact,), _ = survey.predict(np.log([scale * (1 + DAMAGE * damaged)]))
        found = survey.identify(exact + random.standard_normal(len(exact)))
        right += np.array_equal(found > DETECTED, damaged)
    return right / TRIALS


def main() -> None:
    for seed, study in enumerate(STUDIES):
        print(f"{study}: {rate(study, seed):.0%}", flush=True)


if __name__ == "__main__":
    main()
