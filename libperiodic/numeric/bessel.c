#include "numeric/bessel.h"

#include "numeric/vector.h"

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

/* `logarithm` is ln(z / 2) plus Euler's constant. */
static lp_bessel_pair k_from_sums(const series_sums *sums, double complex logarithm,
                                  double complex inverse_z)
{
    return (lp_bessel_pair){sums->rest.order0 - logarithm * sums->i.order0,
                            inverse_z + logarithm * sums->i.order1 + sums->rest.order1};
}

static lp_bessel_pair k_by_series(double complex z)
{
    const series_sums sums = power_series(z);
    const double complex logarithm =
        lp_complex(0.5 * log(0.25 * lp_norm(z)) + euler_gamma, carg(z));
    return k_from_sums(&sums, logarithm, lp_reciprocal(z));
}

static int recurrence_steps(double reach)
{
    return (int)(4.0 + 30.0 / sqrt(reach) + 150.0 / reach);
}

/* The term before `current` in the recurrence below. */
static LP_INLINE double complex earlier_term(double complex z, int n, double complex current,
                                             double complex later)
{
    const double factor = n / lp_square(n - 0.5);
    return (2.0 * factor) * (z + n) * current - (factor * (n + 1)) * later;
}

static lp_bessel_pair normalised(double complex z, double reach, double complex current,
                                 double complex later, double complex sum)
{
    const double real_root = sqrt(0.5 * reach);
    const double complex root = lp_complex(real_root, 0.5 * cimag(z) / real_root); /* sqrt(z) */
    const double complex scale = sqrt(0.5 * LP_PI) * lp_reciprocal(root * sum);
    return (lp_bessel_pair){scale * current,
                            scale * ((z + 0.5) * current - later) * lp_reciprocal(z)};
}

/* Temme's backward recurrence on the confluent functions U(n + 1/2, 1, 2z), normalised by their
 * known sum. Gives exp(z) K(z). */
static lp_bessel_pair k_by_recurrence(double complex z, double size)
{
    const double reach = size + creal(z);
    double complex later = 0.0, current = 1.0, sum = 1.0;
    for (int n = recurrence_steps(reach); n >= 1; n--) {
        const double complex earlier = earlier_term(z, n, current, later);
        later = current;
        current = earlier;
        sum += earlier;
    }
    return normalised(z, reach, current, later, sum);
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

enum {
    LANES = 8,
    MOST_TERMS = 24 /* of the power series, within its limit */
};

typedef struct {
    double real[LANES], imaginary[LANES];
} lanes;

/* How many of the points are within the limit of the power series. */
static size_t count_in_series(double complex scale, size_t count, const double *radii)
{
    const double limit = series_limit / (lp_abs(scale) + creal(scale));
    size_t within = 0;
    while (within < count && radii[within] <= limit)
        within++;
    return within;
}

/* The terms of power_series at one point, for I0, I1 and the rests of K0 and K1. At a fraction t of
 * that point's radius, term k is t^2k times as large. Real and imaginary parts alternate. Returns
 * the number of terms. */
static int list_terms(double complex z, double terms[MOST_TERMS][8])
{
    const double complex quarter_square = 0.25 * z * z;
    double complex term = 1.0;
    double harmonic = 0.0;
    int k = 0;
    for (; k < MOST_TERMS && lp_norm(term) > 1e-30; k++) {
        const double inverse = 1.0 / (k + 1);
        const double factors[4] = {1.0, inverse, harmonic, inverse * (harmonic + 0.5 * inverse)};
        for (size_t j = 0; j < 4; j++) {
            terms[k][2 * j] = creal(term) * factors[j];
            terms[k][2 * j + 1] = cimag(term) * factors[j];
        }
        harmonic += inverse;
        term *= quarter_square * (inverse * inverse);
    }
    return k;
}

/* Horner's rule on all four series at once. */
LP_VECTORISED static void sum_along(double complex scale, size_t count, const double *radii,
                                    series_sums *sums)
{
    double terms[MOST_TERMS][8];
    const int term_count = list_terms(scale * radii[count - 1], terms);
    const double inverse = 1.0 / radii[count - 1];
    for (size_t i = 0; i < count; i++) {
        const double fraction2 = lp_square(radii[i] * inverse);
        const int needed = fraction2 < 1e-4 && term_count > 5 ? 5 : term_count;
        double parts[8] = {0.0};
        for (int k = needed - 1; k >= 0; k--)
#pragma GCC unroll 8
            for (int j = 0; j < 8; j++)
                parts[j] = parts[j] * fraction2 + terms[k][j];
        const double complex half = 0.5 * radii[i] * scale;
        sums[i] =
            (series_sums){{lp_complex(parts[0], parts[1]), half * lp_complex(parts[2], parts[3])},
                          {lp_complex(parts[4], parts[5]), -half * lp_complex(parts[6], parts[7])}};
    }
}

/* k_by_recurrence for up to LANES points, with the steps that the first needs. */
LP_VECTORISED static void recur_along(double complex scale, double complex shift, size_t count,
                                      const double *radii, lp_bessel_pair *values)
{
    const double reach = lp_abs(scale) + creal(scale);
    lanes z, later, current, sum;
    for (size_t i = 0; i < LANES; i++) {
        LP_PUT(z, i, scale * radii[lp_min_size(i, count - 1)]);
        LP_PUT(later, i, 0.0);
        LP_PUT(current, i, 1.0);
        LP_PUT(sum, i, 1.0);
    }
    for (int n = recurrence_steps(reach * radii[0]); n >= 1; n--)
#pragma GCC unroll 1
        for (size_t i = 0; i < LANES; i++) {
            const double complex earlier =
                earlier_term(LP_GET(z, i), n, LP_GET(current, i), LP_GET(later, i));
            LP_PUT(later, i, LP_GET(current, i));
            LP_PUT(current, i, earlier);
            LP_PUT(sum, i, LP_GET(sum, i) + earlier);
        }
    for (size_t i = 0; i < count; i++)
        values[i] = times(normalised(LP_GET(z, i), reach * radii[i], LP_GET(current, i),
                                     LP_GET(later, i), LP_GET(sum, i)),
                          cexp(shift - LP_GET(z, i)));
}

void lp_bessel_k_along(double complex scale, double complex shift, size_t count,
                       const double *radii, lp_bessel_pair *values)
{
    const size_t within = count_in_series(scale, count, radii);
    /* Points that are far apart would overflow with one number of steps. */
    for (size_t first = within, end; first < count; first = end) {
        for (end = first + 1;
             end < count && end < first + LANES && radii[end] < 30.0 * radii[first];)
            end++;
        recur_along(scale, shift, end - first, radii + first, values + first);
    }
    if (within == 0)
        return;
    series_sums sums[LP_RAY_POINTS];
    sum_along(scale, within, radii, sums);
    const double complex logarithm = lp_complex(0.5 * log(0.25 * lp_norm(scale)) + euler_gamma,
                                                carg(scale)),
                         inverse = lp_reciprocal(scale), factor = cexp(shift);
    for (size_t i = 0; i < within; i++)
        values[i] = times(
            k_from_sums(&sums[i], logarithm + lp_vector_log(radii[i]), inverse * (1.0 / radii[i])),
            factor);
}

void lp_bessel_i_along(double complex scale, double complex shift, size_t count,
                       const double *radii, lp_bessel_pair *values)
{
    const size_t within = count_in_series(scale, count, radii);
    for (size_t i = within; i < count; i++)
        values[i] = times(lp_bessel_i_scaled(scale * radii[i]), cexp(scale * radii[i] - shift));
    if (within == 0)
        return;
    series_sums sums[LP_RAY_POINTS];
    sum_along(scale, within, radii, sums);
    const double complex factor = cexp(-shift);
    for (size_t i = 0; i < within; i++)
        values[i] = times(sums[i].i, factor);
}
