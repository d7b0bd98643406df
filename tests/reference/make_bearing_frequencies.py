"""Print the natural frequencies of the paper's bearing under each load. See bearing_model.py."""

import bearing_model as model
import numpy as np
from elements import Real, beam, join
from scipy import linalg

DEGREE = 6
COLUMN_ELEMENTS = 16


def building() -> tuple[Real, Real]:
    """One bearing's share. The floors do not rotate, and a storey has half a floor at each end."""
    element = beam(model.STOREY_HEIGHT / COLUMN_ELEMENTS)
    kept = np.delete(np.arange(2 * COLUMN_ELEMENTS + 2), [1, -1])
    stiffness, mass = (join(COLUMN_ELEMENTS * [part], 2)[np.ix_(kept, kept)] for part in element)
    stiffness *= model.COLUMN_RIGIDITY
    mass *= model.COLUMN_MASS_PER_METRE
    mass[[0, -1], [0, -1]] += model.FLOOR_MASS / 2
    stiffness, mass = (join(model.STOREYS * [part]) / model.BEARINGS for part in (stiffness, mass))
    return stiffness, mass


def report(name: str, stiffness: Real, mass: Real, count: int, digits: int = 10) -> None:
    """Rayleigh's quotient restores the digits that the eigenvalues lose to their wide range."""
    shapes = linalg.eigh(mass, stiffness)[1][:, ::-1].T[:count]
    omegas = [np.sqrt(shape @ stiffness @ shape / (shape @ mass @ shape)) for shape in shapes]
    print(f"{name}, rad/s:", *(f"{omega:#.{digits}g}" for omega in omegas))


def main() -> None:
    parts, mass = model.bearing(10, 0.0, DEGREE)
    stiffness = parts.sum(axis=0)
    report("bare", stiffness, mass, 5)
    report("bare, lowest layer 20% stiffer", stiffness + 0.2 * parts[0], mass, 1)
    report("rigid building", stiffness, model.bearing(10, model.RIGID_LOAD, DEGREE)[1], 5)
    above = building()
    report("flexible building", join([stiffness, above[0]]), join([mass, above[1]]), 11, digits=7)


if __name__ == "__main__":
    main()
