/* How one mode spreads from a vertical axis. */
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

/* `kernels` is out: the same at up to LP_RAY_POINTS rising distances. */
void lp_gap_kernels(double complex decay, double radii, size_t count, const double *distances,
                    lp_kernel *kernels);

/* `values` is out: I0 and I1 of decay x distance, over exp(decay radius), likewise. */
void lp_spread_inward(double complex decay, double radius, size_t count, const double *distances,
                      lp_bessel_pair *values);

#endif
