"""The measured shake-table building of doc/validation.md, as a rigid mass on one Bouc-Wen law.

Usage: shake_table.py FOLDER   It holds measured_bncs_lac100.csv and measured_bncs_ica140.csv.
"""

import sys
from pathlib import Path

import numpy as np

import libperiodic as lp

GRAVITY, WEIGHT = 9.80665, 6359.8e3
K2, STRENGTH, YIELD_DISPLACEMENT = 2.77e6, 9.45e4, 0.01


def print_row(path: Path) -> None:
    time, table, displacement, shear, roof = np.loadtxt(path, delimiter=",", skiprows=1).T
    law = lp.Isolator.bouc_wen(
        initial_stiffness=K2 + STRENGTH / YIELD_DISPLACEMENT,
        post_yield_stiffness=K2,
        strength=STRENGTH,
    )
    building = lp.Building.rigid(mass=WEIGHT / GRAVITY, centre_height=1)
    system = lp.System(building, isolation=lp.Bearings([0, 0], bearing=law), rocking=False)
    response = system.respond(lp.Motion(table, time[1]))
    pairs = [
        (displacement, response.history("isolator_displacement")),
        (shear, response.history("isolator_force") / WEIGHT),
        (roof, response.history("floor_acceleration")),
    ]
    cells = [path.stem.rpartition("_")[2].upper()]
    for measured, history in pairs:
        ours = np.interp(time, response.time, history)
        peak, our_peak = np.abs(measured).max(), np.abs(ours).max()
        misfit = np.linalg.norm(ours - measured) / np.linalg.norm(measured)
        cells.append(f"{peak:.3g} / {our_peak:.3g} ({our_peak / peak - 1:+.0%}); {misfit:.0%}")
    print(f"| {' | '.join(cells)} |")


if __name__ == "__main__":
    for name in "lac100", "ica140":
        print_row(Path(sys.argv[1]) / f"measured_bncs_{name}.csv")
