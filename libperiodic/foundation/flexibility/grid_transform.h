/* The Fourier transform along one axis of the grid, of values that are even or odd about its
 * centre.
 *
 * With n nodes on each side, the period is 4n nodes, so that no load meets its own repetition. The
 * wavenumbers are m pi / (2n) radians a step, for m from 0 to 2n. A transform is a sum of cosines
 * or of sines, and is applied as a real matrix: beside the product with the kernel that costs
 * little, and BLAS does it for all loads at once. An odd one lacks its factor: -i forward and i
 * back.
 */
#ifndef LP_FOUNDATION_GRID_TRANSFORM_H
#define LP_FOUNDATION_GRID_TRANSFORM_H

#include "core/arena.h"

/* Each pair of matrices is for even and for odd values, and is stored by columns. */
typedef struct {
    size_t nodes, wavenumbers;
    float *forward[2]; /* nodes x wavenumbers */
    float *back[2];    /* wavenumbers x nodes */
    /* Offsets of 0 to 2n steps x wavenumbers. It has all the scaling, and turns a kernel's samples
     * into the coefficients of the splines of source and receiver. */
    float *of_kernel[2];
} lp_grid_transform;

periodic_status lp_grid_transform_create(lp_arena *arena, size_t nodes,
                                         lp_grid_transform *transform);

/* The quintic B-spline, at a distance in steps. */
double lp_spline(double distance);

#endif
