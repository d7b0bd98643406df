"""Print the checks of the paper's final design under the frame of 4 m storeys, at 2% damping.

doc/periodic-foundations.md defines them. The resonance is taken at the peak of the floors' motion.
"""

import numpy as np
from frame_model import frame
from periodic_model import cell, dead_stresses, settlement, top_motion

DAMPING = 0.02


def main() -> None:
    building = frame(4.0, "S")
    hz = np.arange(1, 13000) * 1e-4  # up to the first gap
    mass, floors = building.response(DAMPING, hz)
    gain = abs(floors * top_motion(2 * cell(0.75, 1.65, "S"), DAMPING, hz, mass)).max(axis=0)
    print(f"resonance: {hz[gain.argmax()]:.4f} Hz, {20 * np.log10(gain.max()):.3f} dB")
    layers = 2 * cell(0.75, 1.65, "P")
    print(f"pad stress: {dead_stresses(layers, building.mass)[0]:.0f} Pa")
    print(f"settlement: {settlement(layers, building.mass):.5f} m")


if __name__ == "__main__":
    main()
