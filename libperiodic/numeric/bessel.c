#include "numeric/bessel.h"

#include "numeric/scalar.h"

/* The power series of K loses a factor exp(|z| + Re z) to cancellation, and the recurrence needs
 * steps in inverse proportion to the same sum, so that sum chooses between them. */
static const double series_limit = 6.0;
static const double asymptotic_limit = 20.0; /* on |z| */
static const double euler_gamma = 0.57721566490153286;

static lp_bessel_pair times(lp_bessel_pair pair, double complex factor)
{
    return (lp_bessel_pair){pair.order0 * factor, pair.order1 * factor};
}

typedef struct {
    lp_bessel_pair i;    /* I0, I1 */
    lp_bessel_pair rest; /* the parts of K0, K1 that have neither logarithm nor pole */
} series_sums;

/* DLMF 10.25.2 and 10.31.1. */
static series_sums power_series(double complex z)
{
    const double complex quarter_square = 0.25 * z * z;
    double complex term = 1.0, i0 = 1.0, i1 = 1.0, rest0 = 0.0, rest1 = 0.5;
    double harmonic = 0.0, inverse = 1.0;
    for (int k = 1; lp_norm(term) > 1e-33; k++) {
        const double next_inverse = 1.0 / (k + 1);
        term *= quarter_square * (inverse * inverse);
        harmonic += inverse;
        i0 += term;
        i1 += term * next_inverse;
        rest0 += term * harmonic;
        rest1 += term * (next_inverse * (harmonic + 0.5 * next_inverse));
        inverse = next_inverse;
    }
    return (series_sums){{i0, 0.5 * z * i1}, {rest0, -0.5 * z * rest1}};
}

static lp_bessel_pair k_by_series(double complex z)
{
    const series_sums sums = power_series(z);
    const double complex logarithm =
        lp_complex(0.5 * log(0.25 * lp_norm(z)) + euler_gamma, carg(z));
    return (lp_bessel_pair){sums.rest.order0 - logarithm * sums.i.order0,
                            lp_reciprocal(z) + logarithm * sums.i.order1 + sums.rest.order1};
}

/* Temme's backward recurrence on the confluent functions U(n + 1/2, 1, 2z), normalised by their
 * known sum. Gives exp(z) K(z). */
static lp_bessel_pair k_by_recurrence(double complex z, double size)
{
    const double reach = size + creal(z);
    const int steps = (int)(4.0 + 30.0 / sqrt(reach) + 150.0 / reach);
    double complex later = 0.0, current = 1.0, sum = 1.0;
    for (int n = steps; n >= 1; n--) {
        const double factor = n / lp_square(n - 0.5);
        const double complex earlier =
            (2.0 * factor) * (z + n) * current - (factor * (n + 1)) * later;
        later = current;
        current = earlier;
        sum += earlier;
    }
    const double real_root = sqrt(0.5 * reach);
    const double complex root = lp_complex(real_root, 0.5 * cimag(z) / real_root); /* sqrt(z) */
    const double complex scale = sqrt(0.5 * LP_PI) * lp_reciprocal(root * sum);
    return (lp_bessel_pair){scale * current,
                            scale * ((z + 0.5) * current - later) * lp_reciprocal(z)};
}

lp_bessel_pair lp_bessel_k_scaled(double complex z)
{
    const double size = lp_abs(z);
    if (size + creal(z) <= series_limit)
        return times(k_by_series(z), cexp(z));
    return k_by_recurrence(z, size);
}

lp_bessel_pair lp_bessel_k_shifted(double complex z, double complex shift)
{
    const double size = lp_abs(z);
    if (size + creal(z) > series_limit)
        return times(k_by_recurrence(z, size), cexp(shift - z));
    return shift == 0.0 ? k_by_series(z) : times(k_by_series(z), cexp(shift));
}

/* Miller's backward recurrence, normalised by the Wronskian I0 K1 + I1 K0 = 1/z. */
static lp_bessel_pair i_by_recurrence(double complex z, double size)
{
    const double complex two_over_z = 2.0 * lp_reciprocal(z);
    double complex later = 0.0, current = 1.0;
    for (int n = (int)size + 25; n >= 1; n--) {
        const double complex earlier = later + n * two_over_z * current;
        later = current;
        current = earlier;
    }
    const lp_bessel_pair k = k_by_recurrence(z, size);
    return times((lp_bessel_pair){current, later},
                 lp_reciprocal(z * (current * k.order1 + later * k.order0)));
}

/* DLMF 10.40.5. The second exponential matters near the imaginary axis. */
static double complex i_by_asymptotics(int order, double complex z)
{
    const double complex step = lp_reciprocal(8.0 * z);
    double complex term = 1.0, even = 1.0, odd = 0.0;
    for (int k = 1; k < 40 && lp_norm(term) > 1e-32; k++) {
        term *= step * ((4.0 * order * order - lp_square(2 * k - 1)) / k);
        if (k % 2)
            odd += term;
        else
            even += term;
    }
    const double sign = (cimag(z) < 0.0) == (order == 1) ? 1.0 : -1.0;
    return (even - odd + lp_complex(0.0, sign) * cexp(-2.0 * z) * (even + odd)) *
           lp_reciprocal(csqrt(2.0 * LP_PI * z));
}

lp_bessel_pair lp_bessel_i_scaled(double complex z)
{
    const double size = lp_abs(z);
    if (size + creal(z) <= series_limit)
        return times(power_series(z).i, cexp(-z));
    if (size < asymptotic_limit)
        return i_by_recurrence(z, size);
    return (lp_bessel_pair){i_by_asymptotics(0, z), i_by_asymptotics(1, z)};
}
