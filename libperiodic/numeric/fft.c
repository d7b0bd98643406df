/* Pairs of real values are packed as complex ones, and those go through Stockham's algorithm, which
 * needs no bit reversal. */
#include "numeric/fft.h"

#include <string.h>

enum {
    LEAST_POWER = 16,
    MOST_RADIX = 5
};

size_t lp_fft_size(size_t least)
{
    size_t best = 0;
    for (size_t odd = 1; odd <= MOST_RADIX; odd += 2) {
        size_t size = LEAST_POWER * odd;
        while (size < least)
            size *= 2;
        best = best == 0 ? size : lp_min_size(best, size);
    }
    return best;
}

static double complex root_of_unity(size_t index, size_t size)
{
    const double angle = 2.0 * LP_PI * (double)index / (double)size;
    return lp_complex(cos(angle), -sin(angle));
}

periodic_status lp_fft_create(lp_arena *arena, size_t size, lp_fft *fft)
{
    const size_t half = size / 2, run = 64;
    *fft = (lp_fft){size,
                    LP_NEW(arena, double complex, half),
                    {LP_NEW(arena, double complex, half), LP_NEW(arena, double complex, half)}};
    LP_CHECK_ARENA(arena);
    /* One product of two exact roots each: far cheaper than a sine, and no error builds up. */
    for (size_t k = 0; k < half; k++)
        fft->roots[k] = k < run || k % run == 0 ? root_of_unity(k, size)
                                                : fft->roots[k - k % run] * fft->roots[k % run];
    return PERIODIC_OK;
}

static double complex root(const lp_fft *fft, size_t index)
{
    const size_t half = fft->size / 2;
    return index < half ? fft->roots[index] : -fft->roots[index - half];
}

static double complex times_i(double complex z)
{
    return lp_complex(-cimag(z), creal(z));
}

/* Splits `stride` interleaved transforms of one length into four times as many. */
static void split_in_four(const lp_fft *fft, size_t length, size_t stride,
                          const double complex *restrict from, double complex *restrict to)
{
    const size_t part = length / 4, quarter = part * stride;
    for (size_t p = 0; p < part; p++, from += stride, to += 4 * stride) {
        const size_t turn = 2 * p * stride;
        const double complex w1 = root(fft, turn), w2 = root(fft, 2 * turn),
                             w3 = root(fft, 3 * turn);
        for (size_t q = 0; q < stride; q++) {
            const double complex a = from[q], b = from[q + quarter], c = from[q + 2 * quarter],
                                 d = from[q + 3 * quarter];
            to[q] = (a + c) + (b + d);
            to[q + stride] = w1 * ((a - c) - times_i(b - d));
            to[q + 2 * stride] = w2 * ((a + c) - (b + d));
            to[q + 3 * stride] = w3 * ((a - c) + times_i(b - d));
        }
    }
}

/* The same for a small factor, which comes late and so has long runs. */
static void split_by(const lp_fft *fft, size_t radix, size_t length, size_t stride,
                     const double complex *restrict from, double complex *restrict to)
{
    const size_t part = length / radix;
    memset(to, 0, length * stride * sizeof *to);
    for (size_t p = 0; p < part; p++)
        for (size_t j = 0; j < radix; j++)
            for (size_t k = 0; k < radix; k++) {
                const double complex weight = root(fft, 2 * stride * (j * (p + k * part) % length));
                for (size_t q = 0; q < stride; q++)
                    to[q + (radix * p + j) * stride] += weight * from[q + (p + k * part) * stride];
            }
}

/* The complex transform of the first work array. */
static const double complex *transform(const lp_fft *fft)
{
    size_t current = 0;
    for (size_t length = fft->size / 2, stride = 1; length > 1; current = 1 - current) {
        const size_t radix = length % 4 == 0 ? 4 : length % 2 == 0 ? 2 : length;
        if (radix == 4)
            split_in_four(fft, length, stride, fft->work[current], fft->work[1 - current]);
        else
            split_by(fft, radix, length, stride, fft->work[current], fft->work[1 - current]);
        length /= radix;
        stride *= radix;
    }
    return fft->work[current];
}

void lp_fft_forward(const lp_fft *fft, size_t count, const double *values, double complex *spectrum)
{
    const size_t half = fft->size / 2;
    memset(fft->work[0], 0, fft->size * sizeof *values);
    memcpy(fft->work[0], values, count * sizeof *values);
    const double complex *packed = transform(fft);
    spectrum[0] = creal(packed[0]) + cimag(packed[0]);
    spectrum[half] = creal(packed[0]) - cimag(packed[0]);
    for (size_t k = 1; k < half; k++) {
        const double complex own = packed[k], mirrored = conj(packed[half - k]);
        spectrum[k] = 0.5 * (own + mirrored - times_i(fft->roots[k] * (own - mirrored)));
    }
}

void lp_fft_inverse(const lp_fft *fft, size_t count, const double complex *spectrum, double *values)
{
    const size_t half = fft->size / 2;
    const double first = creal(spectrum[0]), last = half < count ? creal(spectrum[half]) : 0.0;
    /* The forward transform of the conjugate is the conjugate of the inverse. */
    fft->work[0][0] = lp_complex(first + last, last - first);
    for (size_t k = 1; k < half; k++) {
        const double complex own = k < count ? conj(spectrum[k]) : 0.0,
                             mirrored = half - k < count ? spectrum[half - k] : 0.0;
        fft->work[0][k] = own + mirrored - times_i(fft->roots[k] * (own - mirrored));
    }
    const double complex *packed = transform(fft);
    const double scale = 1.0 / (double)fft->size;
    for (size_t k = 0; k < half; k++) {
        values[2 * k] = scale * creal(packed[k]);
        values[2 * k + 1] = -scale * cimag(packed[k]);
    }
}
