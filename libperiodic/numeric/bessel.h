/* Modified Bessel functions of orders 0 and 1 in the right half-plane, to about 1e-13. */
#ifndef LP_NUMERIC_BESSEL_H
#define LP_NUMERIC_BESSEL_H

#include <complex.h>
#include <stddef.h>

typedef struct {
    double complex order0, order1;
} lp_bessel_pair;

/* exp(z) K(z), for Re z >= 0 and 1e-100 < |z| < 1e20. */
lp_bessel_pair lp_bessel_k_scaled(double complex z);

/* K(z) exp(shift): the form in which a Green's function needs it. */
lp_bessel_pair lp_bessel_k_shifted(double complex z, double complex shift);

/* exp(-z) I(z), for Re z >= 0 and |z| < 1e20. */
lp_bessel_pair lp_bessel_i_scaled(double complex z);

/* The next two take up to this many points z = scale r on one ray, for rising r. They share most of
 * the work, in vector code, and are good to about 1e-11. */
enum {
    LP_RAY_POINTS = 32
};

/* `values` is out: K(z) exp(shift). */
void lp_bessel_k_along(double complex scale, double complex shift, size_t count,
                       const double *radii, lp_bessel_pair *values);

/* `values` is out: I(z) exp(-shift). */
void lp_bessel_i_along(double complex scale, double complex shift, size_t count,
                       const double *radii, lp_bessel_pair *values);

#endif
