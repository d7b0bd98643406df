#include "numeric/single.h"

#include "numeric/lapack.h"

#include <string.h>

lp_singles lp_singles_create(lp_arena *arena, size_t rows, size_t columns)
{
    /* With the spare column of lp_matrix_create. */
    const size_t stride = lp_max_size(rows, 1);
    return (lp_singles){rows, columns, stride,
                        LP_NEW(arena, float complex, stride *(columns + 1) + 1)};
}

void lp_singles_clear(lp_singles matrix)
{
    for (size_t j = 0; j < matrix.columns; j++)
        memset(lp_single_at(matrix, 0, j), 0, matrix.rows * sizeof *matrix.values);
}

double lp_column_length(lp_singles matrix, size_t column)
{
    double sum = 0.0;
    for (size_t i = 0; i < matrix.rows; i++)
        sum += lp_norm(*lp_single_at(matrix, i, column));
    return sqrt(sum);
}

static void multiply(const char *transpose, lp_singles left, lp_singles right, lp_singles product)
{
    const int m = (int)product.rows, n = (int)product.columns, k = (int)right.rows;
    const int lda = (int)left.stride, ldb = (int)right.stride, ldc = (int)product.stride;
    const float complex one = 1.0F, zero = 0.0F;
    if (m > 0 && n > 0)
        LP_BLAS(cgemm_(transpose, "N", &m, &n, &k, &one, left.values, &lda, right.values, &ldb,
                       &zero, product.values, &ldc, 1, 1));
}

void lp_singles_multiply(lp_singles left, lp_singles right, lp_singles product)
{
    multiply("N", left, right, product);
}

void lp_singles_multiply_transposed(lp_singles left, lp_singles right, lp_singles product)
{
    multiply("T", left, right, product);
}

/* Real and imaginary parts are rows of a real matrix. */
void lp_singles_multiply_real(lp_singles left, const float *right, lp_singles product)
{
    const int m = 2 * (int)product.rows, n = (int)product.columns, k = (int)left.columns;
    const int lda = 2 * (int)left.stride, ldc = 2 * (int)product.stride;
    const float one = 1.0F, zero = 0.0F;
    if (m > 0 && n > 0 && k > 0)
        LP_BLAS(sgemm_("N", "N", &m, &n, &k, &one, (const float *)left.values, &lda, right, &k,
                       &zero, (float *)product.values, &ldc, 1, 1));
}
