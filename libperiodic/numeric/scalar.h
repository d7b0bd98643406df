/* Small operations on real and complex numbers. */
#ifndef LP_NUMERIC_SCALAR_H
#define LP_NUMERIC_SCALAR_H

#include <complex.h>
#include <math.h>
#include <stdbool.h>
#include <stddef.h>

#define LP_PI 3.14159265358979323846
#define LP_GRAVITY 9.80665 /* m/s^2 */

static inline double lp_square(double x)
{
    return x * x;
}

static inline double lp_clamp(double x, double low, double high)
{
    return x < low ? low : x > high ? high : x;
}

static inline size_t lp_min_size(size_t a, size_t b)
{
    return a < b ? a : b;
}

static inline size_t lp_max_size(size_t a, size_t b)
{
    return a > b ? a : b;
}

/* The whole number of parts, at least one, that covers `parts`. The slack keeps a count that is
 * whole in exact arithmetic from depending on rounding. */
static inline double lp_whole_parts(double parts)
{
    return fmax(1.0, ceil(parts - 1e-6));
}

static inline double complex lp_complex(double real, double imaginary)
{
    const union {
        double parts[2];
        double complex value;
    } both = {{real, imaginary}};
    return both.value;
}

/* |z|^2 */
static inline double lp_norm(double complex z)
{
    return creal(z) * creal(z) + cimag(z) * cimag(z);
}

/* |z| and 1/z without the standard library's slow guards against overflow: for 1e-150 < |z| <
 * 1e150.
 */
static inline double lp_abs(double complex z)
{
    return sqrt(lp_norm(z));
}

static inline double complex lp_reciprocal(double complex z)
{
    return conj(z) * (1.0 / lp_norm(z));
}

static inline bool lp_all_finite(size_t count, const double complex *values)
{
    for (size_t i = 0; i < count; i++)
        if (!isfinite(creal(values[i])) || !isfinite(cimag(values[i])))
            return false;
    return true;
}

#endif
