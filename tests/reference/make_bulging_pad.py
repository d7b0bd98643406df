"""Print the compression modulus of the final design's pad by 3D finite elements, and its effects.

The pad is linear elastic, bonded to rigid plates and free at its sides. An eighth of it is meshed
with bricks that shrink towards the bonded edge, where the stress is singular. The bricks form a
grid, so each matrix is a Kronecker product of three along a line. Their degree rises to show the
convergence, which is from above.
"""

from functools import reduce

import numpy as np
from elements import bar, join
from frame_model import frame
from periodic_model import RUBBER, SIDE, band_gaps, cell, settlement
from scipy import sparse
from scipy.sparse import linalg

THICKNESS = 0.75
# From the middle of the pad outwards, as fractions of its half-width and half-thickness.
ACROSS = np.diff([0, 0.7, 0.95, 0.993, 0.999, 1])
THROUGH = np.diff([0, 0.75, 0.96, 0.995, 1])


def stiffness_matrix(degree: int) -> tuple[sparse.csr_array, list[int]]:
    """With unknowns by component, then by x, y and z; and the count of nodes along each axis."""
    lines = []
    for lengths in ACROSS * SIDE / 2, ACROSS * SIDE / 2, THROUGH * THICKNESS / 2:
        bars = [bar(length, degree) for length in lengths]
        lines.append([join(blocks) for blocks in zip(*bars, strict=True)])

    def integral(i: int, j: int) -> sparse.csr_array:
        """Of dN/dx_i dN/dx_j over the volume."""
        factors = [
            {(1, 1): both, (0, 0): neither, (1, 0): first, (0, 1): first.T}[axis == i, axis == j]
            for axis, (both, neither, first) in enumerate(lines)
        ]
        return reduce(lambda a, b: sparse.kron(a, b, "csr"), map(sparse.csr_array, factors))

    shear = RUBBER.modulus("S")
    lame = RUBBER.modulus("P") - 2 * shear
    laplacian = sum(integral(i, i) for i in range(3))
    blocks = [
        [lame * integral(i, j) + shear * (integral(j, i) + (i == j) * laplacian) for j in range(3)]
        for i in range(3)
    ]
    return sparse.block_array(blocks, format="csr"), [len(line[0]) for line in lines]


def compression_modulus(degree: int) -> float:
    """Twice the strain energy in a unit volume, at a mean strain of 1."""
    stiffness, counts = stiffness_matrix(degree)
    held, motion = np.zeros((3, *counts), bool), np.zeros((3, *counts))
    held[0, 0, :, :] = held[1, :, 0, :] = held[2, :, :, 0] = True  # the planes of symmetry
    held[..., -1] = True  # the plate
    motion[2, :, :, -1] = THICKNESS / 2
    free, motion = ~held.ravel(), motion.ravel()
    factors = linalg.splu(
        stiffness[free][:, free].tocsc(), permc_spec="MMD_AT_PLUS_A", diag_pivot_thresh=0
    )
    motion[free] = factors.solve(-(stiffness @ motion)[free])
    return float(motion @ stiffness @ motion / (SIDE**2 * THICKNESS / 8))


def main() -> None:
    for degree in 2, 3, 4:
        modulus = compression_modulus(degree)
        print(f"modulus, degree {degree}: {modulus:.0f} Pa")
    pad, slab = cell(THICKNESS, 1.65, "P")
    bulging = [pad._replace(modulus=modulus), slab]
    print(f"settlement: {settlement(2 * bulging, frame(4.0, 'P').mass):.4f} m")
    ratio = band_gaps(bulging, 1)[0, 1] / band_gaps([pad, slab], 1)[0, 1]
    print(f"end of the first P gap, over that without bulging: {ratio:.4f}")


if __name__ == "__main__":
    main()
