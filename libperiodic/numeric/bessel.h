/* Modified Bessel functions of orders 0 and 1 in the right half-plane, to about 1e-13. */
#ifndef LP_NUMERIC_BESSEL_H
#define LP_NUMERIC_BESSEL_H

#include <complex.h>

typedef struct {
    double complex order0, order1;
} lp_bessel_pair;

/* exp(z) K(z), for Re z >= 0 and 1e-100 < |z| < 1e20. */
lp_bessel_pair lp_bessel_k_scaled(double complex z);

/* K(z) exp(shift): the form in which a Green's function needs it. */
lp_bessel_pair lp_bessel_k_shifted(double complex z, double complex shift);

/* exp(-z) I(z), for Re z >= 0 and |z| < 1e20. */
lp_bessel_pair lp_bessel_i_scaled(double complex z);

#endif
