"""Print the roof's peak acceleration on the paper's three foundations, by Fourier synthesis.

The frame has 1 m storeys, and every material has 2% damping. See periodic_model.py and
frame_model.py. The record is cut off at 30 Hz.
"""

import argparse
import re
from pathlib import Path

import numpy as np
from elements import Real
from frame_model import frame
from periodic_model import GRAVITY, cell, top_motion

DAMPING, HIGHEST_HZ = 0.02, 30.0
SAMPLES = 2**17  # 22 minutes at 0.01 s, in which the slowest mode decays by over e^50
FOUNDATIONS = {
    "2 cells of 0.75 m and 1.65 m": 2 * cell(0.75, 1.65, "S"),
    "12 cells of 0.2 m and 0.2 m": 12 * cell(0.2, 0.2, "S"),
    "4.8 m of concrete": cell(0.0, 4.8, "S"),
}


def read_peer(path: Path) -> tuple[Real, float]:
    """The accelerations in m/s², and their time step."""
    *_, counts, values = path.read_text().split("\n", 4)
    _, step = re.findall(r"[\d.]+", counts)
    return GRAVITY * np.array(values.split(), float), float(step)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("record", type=Path, help="PEER's RSN6_IMPVALL.I_I-ELC180.AT2")
    ground, step = read_peer(parser.parse_args().record)
    hz = np.maximum(np.fft.rfftfreq(SAMPLES, step), 1e-6)
    spectrum = np.fft.rfft(ground, SAMPLES) * (hz <= HIGHEST_HZ)
    mass, floors = frame(1.0, "S").response(DAMPING, hz)
    for name, layers in FOUNDATIONS.items():
        roof = np.fft.irfft(spectrum * top_motion(layers, DAMPING, hz, mass) * floors[-1])
        print(f"{name}: {abs(roof).max():.4f} m/s²")


if __name__ == "__main__":
    main()
