"""Call libperiodic with nothing but ctypes: the torsional stiffness of a disk, and its exact value.

Usage: python3 disk.py [path to libperiodic.so.1]
"""

import ctypes
import sys
from ctypes import byref, c_double, c_size_t, c_void_p


class Library:
    """Turns a failed call into an exception that carries the library's message."""

    def __init__(self, path: str) -> None:
        self.functions = ctypes.CDLL(path)
        self.functions.periodic_error_message.restype = ctypes.c_char_p

    def call(self, name: str, *arguments: object) -> None:
        if self.functions[f"periodic_{name}"](*arguments) != 0:
            raise RuntimeError(self.functions.periodic_error_message().decode())


def torsional_stiffness(library: Library, shear: float, radius: float) -> float:
    """In N m/rad, for a rigid disk on an undamped half-space."""
    clay, soil, foundation = c_void_p(), c_void_p(), c_void_p()
    matrix = (c_double * 72)()
    try:
        properties = map(c_double, (shear, 0.4, 1800.0, 0.0))
        library.call("material_create_from_shear", *properties, byref(clay))
        library.call("soil_create", byref(soil))
        library.call("soil_set_halfspace", soil, clay)
        library.call("foundation_create", soil, byref(foundation))
        library.call("foundation_set_circular_raft", foundation, c_double(radius))
        frequency_hz = byref(c_double(0.0))
        library.call("foundation_impedance", foundation, None, c_size_t(1), frequency_hz, matrix)
    finally:
        library.functions.periodic_foundation_free(foundation)
        library.functions.periodic_soil_free(soil)
        library.functions.periodic_material_free(clay)
    return float(matrix[2 * (6 * 5 + 5)])


def main() -> int:
    library = Library(sys.argv[1] if len(sys.argv) > 1 else "libperiodic.so.1")
    shear, radius = 40e6, 5.0
    computed, exact = torsional_stiffness(library, shear, radius), 16 / 3 * shear * radius**3
    print(f"computed {computed:.4e}, exact {exact:.4e} N m/rad")
    return 0 if abs(computed / exact - 1) <= 0.01 else 1


if __name__ == "__main__":
    sys.exit(main())
