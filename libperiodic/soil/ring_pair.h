/* How one mode carries a load from a ring to another that may overlap it in plan. */
#ifndef LP_SOIL_RING_PAIR_H
#define LP_SOIL_RING_PAIR_H

#include "soil/kernel.h"

#include <stddef.h>

/* `kernels` is out: that of soil/kernel.h, averaged over both rings, at each of `count` rising
 * distances between their centres. */
void lp_ring_pair_kernels(double complex decay, double first_radius, double second_radius,
                          size_t count, const double *distances, lp_kernel *kernels);

/* What order 2 of that lacks, times the square of the decay. */
double lp_ring_pair_pole(double first_radius, double second_radius, double distance);

#endif
