/* Vector code that is chosen when the library is loaded. */
#ifndef LP_NUMERIC_VECTOR_H
#define LP_NUMERIC_VECTOR_H

#include "numeric/scalar.h"

#include <stdint.h>
#include <stdlib.h> /* for __GLIBC__ */

/* Compiles a function for AVX2 too. The loader's choice runs before a sanitizer is ready. */
#if defined(__x86_64__) && defined(__GLIBC__) && defined(__GNUC__) && !defined(__clang__) &&       \
    !defined(__SANITIZE_THREAD__)
#define LP_VECTORISED __attribute__((target_clones("avx2", "default")))
#else
#define LP_VECTORISED
#endif

/* For the body of a loop that must become vector code. */
#if defined(__GNUC__)
#define LP_INLINE inline __attribute__((always_inline))
#else
#define LP_INLINE inline
#endif

/* Before a loop whose passes touch different memory, where the compiler cannot see that. */
#if defined(__GNUC__) && !defined(__clang__)
#define LP_INDEPENDENT _Pragma("GCC ivdep")
#else
#define LP_INDEPENDENT
#endif

/* Vector code wants complex values as a struct of two arrays, `real` and `imaginary`. */
#define LP_GET(values, index) lp_complex((values).real[index], (values).imaginary[index])
#define LP_PUT(values, index, value)                                                               \
    lp_split(value, &(values).real[index], &(values).imaginary[index])

static LP_INLINE void lp_split(double complex value, double *real, double *imaginary)
{
    *real = creal(value);
    *imaginary = cimag(value);
}

/* The logarithm of a positive, normal number, to 1e-12. Unlike log, it becomes vector code. */
static LP_INLINE double lp_vector_log(double x)
{
    const uint64_t root_half = 0x3FE6A09E667F3BCD, fraction = (UINT64_C(1) << 52U) - 1,
                   one = 0x3FF0000000000000, two_to_52 = 0x4330000000000000;
    union {
        double value;
        uint64_t bits;
    } mantissa = {x}, exponent;
    const uint64_t shifted = mantissa.bits + (one - root_half);
    exponent.bits = two_to_52 | shifted >> 52U;
    mantissa.bits = (shifted & fraction) + root_half; /* from sqrt(1/2) to sqrt(2) */
    const double s = (mantissa.value - 1.0) / (mantissa.value + 1.0), z = s * s;
    const double series =
        1.0 +
        z * (1.0 / 3.0 +
             z * (0.2 + z * (1.0 / 7.0 + z * (1.0 / 9.0 + z * (1.0 / 11.0 + z * (1.0 / 13.0))))));
    return 0.6931471805599453 * (exponent.value - (0x1p52 + 1023.0)) + 2.0 * s * series;
}

/* exp(x) for |x| under 700, to 1e-12, likewise. */
static LP_INLINE double lp_vector_exp(double x)
{
    /* Adding 1.5 x 2^52 rounds to a whole number, which then stands in the lowest bits. */
    const double rounder = 0x1.8p52;
    union {
        double value;
        uint64_t bits;
    } doublings = {x * 1.4426950408889634 + rounder}, power;
    power.bits = (doublings.bits + 1023) << 52U;
    const double r = x - (doublings.value - rounder) * 0.6931471805599453, s = r * r;
    const double even =
        1.0 + s * (0.5 + s * (1.0 / 24.0 +
                              s * (1.0 / 720.0 + s * (1.0 / 40320.0 + s * (1.0 / 3628800.0)))));
    const double odd =
        1.0 + s * (1.0 / 6.0 + s * (1.0 / 120.0 + s * (1.0 / 5040.0 + s * (1.0 / 362880.0))));
    return power.value * (even + r * odd);
}

#endif
