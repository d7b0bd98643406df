/* Pairs of real values are packed as complex ones, and those go through Stockham's algorithm, which
 * needs no bit reversal. */
#include "numeric/fft.h"

#include "numeric/vector.h"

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

static double complex root(const lp_fft *fft, size_t index)
{
    const size_t half = fft->size / 2;
    return index < half ? LP_GET(fft->roots, index) : -LP_GET(fft->roots, index - half);
}

/* The odd gap keeps the parts of arrays from falling on the same lines of the cache. */
static lp_fft_array create_array(lp_arena *arena, size_t count)
{
    const size_t gap = 40;
    double *values = lp_arena_reserve(arena, 2 * (count + gap), sizeof *values);
    return (lp_fft_array){values, values ? values + count + gap : NULL};
}

periodic_status lp_fft_create(lp_arena *arena, size_t size, lp_fft *fft)
{
    const size_t half = size / 2, run = 64;
    *fft = (lp_fft){.size = size, .roots = create_array(arena, half)};
    for (size_t i = 0; i < 3; i++)
        fft->turns[i] = create_array(arena, half / 4);
    for (size_t i = 0; i < 2; i++)
        fft->work[i] = create_array(arena, half);
    LP_CHECK_ARENA(arena);
    /* One product of two exact roots each: far cheaper than a sine, and no error builds up. */
    for (size_t k = 0; k < half; k++)
        LP_PUT(fft->roots, k,
               k < run || k % run == 0 ? root_of_unity(k, size)
                                       : root(fft, k - k % run) * root(fft, k % run));
    for (size_t i = 0; i < 3; i++)
        for (size_t k = 0; k < half / 4; k++)
            LP_PUT(fft->turns[i], k, root(fft, 2 * (i + 1) * k));
    return PERIODIC_OK;
}

static LP_INLINE double complex times_i(double complex z)
{
    return lp_complex(-cimag(z), creal(z));
}

/* Reads four values a quarter of the array apart, and writes their transform `stride` apart. */
static LP_INLINE void butterfly(lp_fft_array from, size_t source, size_t quarter, lp_fft_array to,
                                size_t target, size_t stride, const double complex turns[3])
{
    const double complex a = LP_GET(from, source), b = LP_GET(from, source + quarter),
                         c = LP_GET(from, source + 2 * quarter),
                         d = LP_GET(from, source + 3 * quarter);
    LP_PUT(to, target, (a + c) + (b + d));
    LP_PUT(to, target + stride, turns[0] * ((a - c) - times_i(b - d)));
    LP_PUT(to, target + 2 * stride, turns[1] * ((a + c) - (b + d)));
    LP_PUT(to, target + 3 * stride, turns[2] * ((a - c) + times_i(b - d)));
}

/* Splits `stride` interleaved transforms into four times as many. Each branch is one that the
 * compiler can make vector code of. */
LP_VECTORISED static void split_in_four(const lp_fft *fft, size_t stride, lp_fft_array from,
                                        lp_fft_array to)
{
    const size_t quarter = fft->size / 8;
    const lp_fft_array once = fft->turns[0], twice = fft->turns[1], thrice = fft->turns[2];
    if (stride == 1) {
        LP_INDEPENDENT
        for (size_t p = 0; p < quarter; p++)
            butterfly(from, p, quarter, to, 4 * p, 1,
                      (double complex[]){LP_GET(once, p), LP_GET(twice, p), LP_GET(thrice, p)});
        return;
    }
    for (size_t p = 0; p < quarter; p += stride) {
        const double complex turns[] = {LP_GET(once, p), LP_GET(twice, p), LP_GET(thrice, p)};
        LP_INDEPENDENT
        for (size_t q = 0; q < stride / 4 * 4; q++)
            butterfly(from, p + q, quarter, to, 4 * p + q, stride, turns);
    }
}

/* The same for a small factor, which comes late and so has long runs. */
LP_VECTORISED static void split_by(const lp_fft *fft, size_t radix, size_t length, size_t stride,
                                   lp_fft_array from, lp_fft_array to)
{
    const size_t part = length / radix;
    for (size_t p = 0; p < part; p++)
        for (size_t j = 0; j < radix; j++)
            for (size_t k = 0; k < radix; k++) {
                const double complex weight = root(fft, 2 * stride * (j * (p + k * part) % length));
                const size_t source = (p + k * part) * stride, target = (radix * p + j) * stride;
                LP_INDEPENDENT
                for (size_t q = 0; q < stride; q++)
                    LP_PUT(to, target + q,
                           (k > 0 ? LP_GET(to, target + q) : 0.0) +
                               weight * LP_GET(from, source + q));
            }
}

/* The complex transform of the first work array. */
static lp_fft_array transform(const lp_fft *fft)
{
    size_t current = 0;
    for (size_t length = fft->size / 2, stride = 1; length > 1; current = 1 - current) {
        const size_t radix = length % 4 == 0 ? 4 : length % 2 == 0 ? 2 : length;
        if (radix == 4)
            split_in_four(fft, stride, fft->work[current], fft->work[1 - current]);
        else
            split_by(fft, radix, length, stride, fft->work[current], fft->work[1 - current]);
        length /= radix;
        stride *= radix;
    }
    return fft->work[current];
}

/* Takes `count` numbers in pairs, and fills the array with zeros after them. */
LP_VECTORISED static void unzip(size_t count, const double *numbers, size_t size, lp_fft_array to)
{
    const size_t pairs = count / 2;
    LP_INDEPENDENT
    for (size_t k = 0; k < pairs; k++)
        LP_PUT(to, k, lp_complex(numbers[2 * k], numbers[2 * k + 1]));
    memset(to.real + pairs, 0, (size - pairs) * sizeof *numbers);
    memset(to.imaginary + pairs, 0, (size - pairs) * sizeof *numbers);
    if (count % 2 == 1)
        to.real[pairs] = numbers[count - 1];
}

void lp_fft_forward(const lp_fft *fft, size_t count, const double *values, double complex *spectrum)
{
    const size_t half = fft->size / 2;
    unzip(count, values, half, fft->work[0]);
    const lp_fft_array packed = transform(fft);
    spectrum[0] = packed.real[0] + packed.imaginary[0];
    spectrum[half] = packed.real[0] - packed.imaginary[0];
    for (size_t k = 1; k < half; k++) {
        const double complex own = LP_GET(packed, k), mirrored = conj(LP_GET(packed, half - k));
        spectrum[k] = 0.5 * (own + mirrored - times_i(LP_GET(fft->roots, k) * (own - mirrored)));
    }
}

/* The forward transform of the conjugate is the conjugate of the inverse. */
LP_VECTORISED static void invert(const lp_fft *fft, size_t count, const double complex *spectrum,
                                 double *values)
{
    const size_t half = fft->size / 2;
    const lp_fft_array given = fft->work[1], folded = fft->work[0], roots = fft->roots;
    const double first = creal(spectrum[0]), last = half < count ? creal(spectrum[half]) : 0.0;
    unzip(2 * lp_min_size(count, half), (const double *)spectrum, half, given);
    LP_PUT(folded, 0, lp_complex(first + last, last - first));
    LP_INDEPENDENT
    for (size_t k = 1; k < half; k++) {
        const double complex own = conj(LP_GET(given, k)), mirrored = LP_GET(given, half - k);
        LP_PUT(folded, k, own + mirrored - times_i(LP_GET(roots, k) * (own - mirrored)));
    }
    const lp_fft_array packed = transform(fft);
    const double scale = 1.0 / (double)fft->size;
    LP_INDEPENDENT
    for (size_t k = 0; k < half; k++) {
        values[2 * k] = scale * packed.real[k];
        values[2 * k + 1] = -scale * packed.imaginary[k];
    }
}

void lp_fft_inverse(const lp_fft *fft, size_t count, const double complex *spectrum, double *values)
{
    invert(fft, count, spectrum, values);
}
