/* Dense complex matrices in single precision, stored by columns. */
#ifndef LP_NUMERIC_SINGLE_H
#define LP_NUMERIC_SINGLE_H

#include "core/arena.h"
#include "numeric/scalar.h"

/* A view: it does not own its values. */
typedef struct {
    size_t rows, columns, stride;
    float complex *values;
} lp_singles;

/* Zeroed. On failure the arena is marked. */
lp_singles lp_singles_create(lp_arena *arena, size_t rows, size_t columns);

static inline float complex *lp_single_at(lp_singles matrix, size_t row, size_t column)
{
    return &matrix.values[row + column * matrix.stride];
}

static inline lp_singles lp_single_columns(lp_singles matrix, size_t first, size_t count)
{
    return (lp_singles){matrix.rows, count, matrix.stride, lp_single_at(matrix, 0, first)};
}

/* A matrix with no gaps between its columns, in storage that has room for it. */
static inline lp_singles lp_singles_in(float complex *storage, size_t rows, size_t columns)
{
    return (lp_singles){rows, columns, lp_max_size(rows, 1), storage};
}

/* For a matrix that is scaled to a unit diagonal. Tiny entries are dropped, since their products
 * would be subnormal and slow. */
static inline float lp_rounded(double value)
{
    const float rounded = (float)value;
    return fabsf(rounded) < 1e-13F ? 0.0F : rounded;
}

void lp_singles_clear(lp_singles matrix);

/* The Euclidean length of one column. */
double lp_column_length(lp_singles matrix, size_t column);

/* product = left right */
void lp_singles_multiply(lp_singles left, lp_singles right, lp_singles product);

/* product = left^T right */
void lp_singles_multiply_transposed(lp_singles left, lp_singles right, lp_singles product);

/* product = left right, where `right` is real and has no gaps between its columns. */
void lp_singles_multiply_real(lp_singles left, const float *right, lp_singles product);

#endif
