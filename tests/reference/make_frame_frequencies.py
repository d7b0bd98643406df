"""Print the sway frequencies of the paper's frame. See frame_model.py."""

import numpy as np
from frame_model import frame


def main() -> None:
    for storey_height, count in (4.0, 4), (1.0, 3):
        # A square frame sways alike along x and y, and the solver may mix each such pair.
        hz = frame(storey_height, "S").hz
        distinct = hz[np.diff(hz, prepend=0) > 1e-6 * hz]
        print(f"{storey_height} m storeys, Hz:", *(f"{f:.5f}" for f in distinct[:count]))


if __name__ == "__main__":
    main()
