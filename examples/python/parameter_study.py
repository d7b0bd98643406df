"""The cushion study of Liang et al. 2023 on a pool of processes.

For a Dask cluster, pass executor=client.get_executor() instead.
Usage: parameter_study.py [FIGURE.png]
"""

import sys
from concurrent.futures import ProcessPoolExecutor

import numpy as np

import libperiodic as lp

CLAY = lp.Material(vs=150, poisson=0.4, density=1800, damping=0.05)
CONCRETE = lp.Material(young=25.5e9, poisson=0.167, density=2500)
PILED_RAFT = lp.Foundation(
    lp.Soil([], halfspace=CLAY),
    raft=lp.Raft.rectangle(9, 9),
    piles=lp.Piles(lp.grid(3, 3, 3.0), diameter=0.5, length=10, material=CONCRETE),
)


def impedance(cushion_thickness: float) -> lp.Impedance:
    foundation = PILED_RAFT.replace(cushion=(cushion_thickness, CLAY))
    return foundation.impedance(np.linspace(0, 10, 41), threads=1)


def main() -> None:
    thicknesses = {"Piled raft": 0.0, "0.5 m cushion": 0.5, "1 m cushion": 1.0, "2 m cushion": 2.0}
    with ProcessPoolExecutor() as pool:
        found = lp.study(impedance, thicknesses.values(), executor=pool)
    results = dict(zip(thicknesses, found.results, strict=True))
    for label, result in results.items():
        print(f"{label:14} rocking at 10 Hz: {result.term('ry')[-1] / 1e9:.2f} GN m/rad")
    if len(sys.argv) > 1:
        lp.plot.impedance(results, terms=["ux", "ry"]).savefig(sys.argv[1])


if __name__ == "__main__":
    main()
