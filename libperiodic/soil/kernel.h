/* How one mode spreads from a load that is symmetric about a vertical axis. */
#ifndef LP_SOIL_KERNEL_H
#define LP_SOIL_KERNEL_H

#include "numeric/bessel.h"

/* The radial functions that go with 1, cos(theta) and cos(2 theta). For a point load they are K0,
 * K1 and K2 - 2/z^2, with z = decay r. The pole cancels between Rayleigh and Love modes, and is
 * left out to keep digits. */
typedef struct {
    double complex order[3];
} lp_kernel;

lp_kernel lp_point_kernel(double complex decay, double distance);

/* `kernels` is out: the same at up to LP_RAY_POINTS rising distances. */
void lp_point_kernels(double complex decay, size_t count, const double *distances,
                      lp_kernel *kernels);

/* K0, K1 and K2 between two circular loads that do not overlap, times exp(decay radii), where
 * `radii` is the sum of theirs. */
lp_kernel lp_gap_kernel(double complex decay, double distance, double radii);

/* One mode's Bessel functions at the rim of a circular load, scaled as in numeric/bessel.h. */
typedef struct {
    double radius;
    double complex decay;
    lp_bessel_pair i, k;
} lp_rim;

lp_rim lp_rim_create(double complex decay, double radius);

typedef struct {
    lp_kernel ring, disk; /* of a unit force, spread evenly */
    double complex twist; /* the tangential motion from a unit torque on the ring */
} lp_circle_kernels;

/* `kernels` is out, at up to LP_RAY_POINTS rising distances, inside the circle or outside it. */
void lp_circle_kernels_at(const lp_rim *rim, size_t count, const double *distances,
                          lp_circle_kernels *kernels);

/* Outside it, a load acts as a point load times exp(decay radius) and one of these factors. */
double complex lp_ring_factor(const lp_rim *rim);
double complex lp_disk_factor(const lp_rim *rim);
double complex lp_twist_factor(const lp_rim *rim);

/* Order 0 of the kernel of the disk `outer`, averaged over a disk on the same axis that is no
 * larger.
 */
double complex lp_disk_on_disk(const lp_rim *inner, const lp_rim *outer);

#endif
