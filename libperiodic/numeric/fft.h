/* The discrete Fourier transform of real values. */
#ifndef LP_NUMERIC_FFT_H
#define LP_NUMERIC_FFT_H

#include "core/arena.h"
#include "numeric/scalar.h"

/* Complex values as LP_GET takes them. */
typedef struct {
    double *real, *imaginary;
} lp_fft_array;

/* It holds scratch space, so one thread uses it at a time. */
typedef struct {
    size_t size;
    lp_fft_array roots;    /* exp(-2 pi i k / size), for k under size / 2 */
    lp_fft_array turns[3]; /* those of 2 k, 4 k and 6 k, for k under size / 8 */
    lp_fft_array work[2];
} lp_fft;

/* The least size that the transform takes, from `least` up: 1, 3 or 5 times a power of two. */
size_t lp_fft_size(size_t least);

periodic_status lp_fft_create(lp_arena *arena, size_t size, lp_fft *fft);

/* spectrum[k] = sum of values[n] exp(-2 pi i k n / size), for k up to size / 2. The values past
 * `count` are zero. */
void lp_fft_forward(const lp_fft *fft, size_t count, const double *values,
                    double complex *spectrum);

/* The inverse, which gives `size` values. The spectrum past `count` is zero. Its imaginary parts at
 * 0 and size / 2, which real values cannot have, are ignored. */
void lp_fft_inverse(const lp_fft *fft, size_t count, const double complex *spectrum,
                    double *values);

/* The part of a frequency that is kept under a cut-off. It falls over the last 5%, since a step
 * would ring. */
static inline double lp_taper(double frequency_hz, double highest_hz)
{
    const double margin = (1.0 - frequency_hz / highest_hz) / 0.05;
    return lp_square(sin(0.5 * LP_PI * lp_clamp(margin, 0.0, 1.0)));
}

#endif
