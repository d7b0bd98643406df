/* How one mode spreads from a load on a level ring or disk. */
#ifndef LP_SOIL_CIRCLE_H
#define LP_SOIL_CIRCLE_H

#include "soil/kernel.h"

#include <stdbool.h>

/* Each has a unit resultant, and a force is spread evenly.
 *
 * A couple is an upward traction that grows in proportion to x or y, and works with the slope of
 * the upward motion along that axis. It sends out the same Rayleigh modes as a horizontal force
 * along the axis, so it has the couplings of one, with the upward shapes at the source. A
 * torque spreads as LP_TORQUE_AS_COUPLE times a couple, on Love modes. */
typedef enum {
    LP_RING_FORCE,
    LP_RING_COUPLE,
    LP_DISK_FORCE,
    LP_DISK_COUPLE,
    LP_CIRCLE_LOAD_COUNT
} lp_circle_load;

#define LP_TORQUE_AS_COUPLE (-0.5)

static inline bool lp_is_on_disk(lp_circle_load load)
{
    return load >= LP_DISK_FORCE;
}

static inline bool lp_is_couple(lp_circle_load load)
{
    return load == LP_RING_COUPLE || load == LP_DISK_COUPLE;
}

/* One mode's Bessel functions at the rim of a circular load, scaled as in numeric/bessel.h. */
typedef struct {
    double radius;
    double complex decay;
    lp_bessel_pair i, k;
} lp_rim;

lp_rim lp_rim_create(double complex decay, double radius);

/* Outside its rim, a load acts as a point force times exp(decay radius) and this factor. */
double complex lp_outside_factor(const lp_rim *rim, lp_circle_load load);

/* A kernel for each load. Only those of forces are without the pole of soil/kernel.h. */
typedef struct {
    lp_kernel of[LP_CIRCLE_LOAD_COUNT];
} lp_circle_kernels;

/* `kernels` is out, at up to LP_RAY_POINTS rising distances, inside the circle or outside it. */
void lp_circle_kernels_at(const lp_rim *rim, size_t count, const double *distances,
                          lp_circle_kernels *kernels);

/* What takes the place of K0 between two loads on one axis. The first circle is no larger. */
double complex lp_coaxial_kernel(const lp_rim *inner, lp_circle_load on_inner, const lp_rim *outer,
                                 lp_circle_load on_outer);

#endif
