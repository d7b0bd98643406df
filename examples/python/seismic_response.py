"""A five-storey building with and without rubber bearings.

Usage: seismic_response.py [RECORD]
"""

import sys
from pathlib import Path

import libperiodic as lp

SYNTHETIC = Path(__file__).parents[1] / "cases" / "synthetic_motion.csv"


def main() -> None:
    path = Path(sys.argv[1]) if len(sys.argv) > 1 else SYNTHETIC
    record = lp.read_record(path)
    name = "A synthetic motion, not an earthquake" if path == SYNTHETIC else path.name
    print(f"{name}: peak {record.peak().value:.2f} m/s²")

    building = lp.Building.storeys(
        storey_heights=3.2, masses=[220e3] * 5, stiffness_x=450e6, damping=0.05
    )
    rubber = lp.Material(shear=0.6e6, poisson=0.4997, density=1100, damping=0.1)
    bearing = lp.Bearing(layers=24, thickness=0.006, diameter=0.6, rubber=rubber, plate_mass=6.7)
    bearings = lp.Bearings(lp.grid(4, 3, 5.0), bearing=bearing)
    systems = {
        "Fixed base": lp.System(building),
        "On bearings": lp.System(building, isolation=bearings, slab_mass=250e3),
    }
    for label, system in systems.items():
        response = system.respond(x=record)
        roof, shear = response.peaks("floor_acceleration")[-1], response.peaks("base_force")[0]
        print(f"{label:12} roof {roof:5.2f} m/s², base shear {shear / 1e3:5.0f} kN")


if __name__ == "__main__":
    main()
