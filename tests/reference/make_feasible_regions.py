"""Print the rubber thicknesses at which a stack 4 to 5 m deep can cover the paper's zones.

Each trial is judged by the trace of its transfer matrix (see periodic_model.py), with no bounds in
closed form. The rubber is scanned in steps of 0.1 mm, and each change is then bisected.
"""

import numpy as np
from periodic_model import covers_zones
from scipy import optimize

DEPTHS = np.linspace(4.0, 5.0, 101)


def feasibility(rubber: float, count: int) -> int:
    """1 if some depth covers the zones, or else -1."""
    concrete = DEPTHS / count - rubber
    return 1 if covers_zones(np.array(rubber), concrete[concrete > 0]).any() else -1


def main() -> None:
    for count in 2, 3:
        scan = np.arange(1e-4, DEPTHS[-1] / count, 1e-4)
        changes = np.flatnonzero(np.diff([feasibility(rubber, count) for rubber in scan]))
        edges = [optimize.bisect(feasibility, *scan[i : i + 2], (count,), 1e-8) for i in changes]
        regions = [f"{start:.5f} to {end:.5f}" for start, end in np.reshape(edges, (-1, 2))]
        print(f"{count} cells, m:", ", ".join(regions) or "none")


if __name__ == "__main__":
    main()
