#include "numeric/symmetric.h"

#include "numeric/lapack.h"
#include "numeric/mixed.h"

#include <stdlib.h>

/* Under this size, refining costs more than single precision saves. */
enum {
    LEAST_MIXED_ORDER = 100,
    ROWS_FOR_EACH_LOAD = 20
};

/* Scales to a unit diagonal, so that pivots are not chosen by the units of the unknowns. */
static periodic_status equilibrate(lp_matrix matrix, const double *scale)
{
    for (size_t j = 0; j < matrix.rows; j++) {
        double complex *column = lp_at(matrix, 0, j), sum = 0.0;
        for (size_t i = j; i < matrix.rows; i++) {
            column[i] *= scale[i] * scale[j];
            sum += column[i];
        }
        if (!lp_all_finite(1, &sum))
            return LP_FAIL(PERIODIC_NOT_CONVERGED, "the equations are not finite");
    }
    return PERIODIC_OK;
}

static void scale_rows(lp_matrix matrix, const double *scale)
{
    for (size_t j = 0; j < matrix.columns; j++)
        for (size_t i = 0; i < matrix.rows; i++)
            *lp_at(matrix, i, j) *= scale[i];
}

/* Makes the pivots of the panel that starts at `first` refer to the whole matrix, and applies them
 * to the columns already factored. */
static void apply_pivots(lp_matrix matrix, int *pivots, size_t first, size_t count)
{
    for (size_t i = first; i < first + count; i++) {
        pivots[i] += pivots[i] > 0 ? (int)first : -(int)first;
        const size_t other = (size_t)abs(pivots[i]) - 1;
        for (size_t j = 0; other != i && j < first; j++) {
            const double complex kept = *lp_at(matrix, i, j);
            *lp_at(matrix, i, j) = *lp_at(matrix, other, j);
            *lp_at(matrix, other, j) = kept;
        }
    }
}

/* The factorisation of zsytrf_rk, taken one panel at a time so that it can be cancelled. Small
 * matrices are faster with narrower panels than LAPACK's fixed 64. */
static periodic_status factor(lp_job *job, double share, lp_matrix matrix, lp_matrix panel,
                              double complex *subdiagonal, int *pivots)
{
    const int width = (int)panel.columns, stride = (int)matrix.stride;
    const int panel_stride = (int)panel.stride;
    const double order = (double)matrix.rows;
    for (size_t first = 0; first < matrix.rows;) {
        const int left = (int)(matrix.rows - first);
        double complex *corner = lp_at(matrix, first, first);
        int done = left, info = 0;
        if (left > width)
            LP_BLAS(zlasyf_rk_("L", &left, &width, &done, corner, &stride, subdiagonal + first,
                               pivots + first, panel.values, &panel_stride, &info, 1));
        else
            LP_BLAS(zsytf2_rk_("L", &left, corner, &stride, subdiagonal + first, pivots + first,
                               &info, 1));
        if (info != 0)
            return LP_FAIL(PERIODIC_NOT_CONVERGED, "the equations are singular");
        apply_pivots(matrix, pivots, first, (size_t)done);
        first += (size_t)done;

        lp_job_advance(job, share * (pow(left / order, 3) - pow((left - done) / order, 3)));
        LP_TRY(lp_job_poll(job));
    }
    return PERIODIC_OK;
}

static periodic_status solve_with_pivots(lp_arena *arena, lp_job *job, double share,
                                         lp_matrix matrix, lp_matrix loads)
{
    const size_t order = matrix.rows;
    const lp_matrix panel = lp_matrix_create(arena, order,
                                             order < 600    ? 16
                                             : order < 2000 ? 32
                                                            : 64);
    double complex *subdiagonal = LP_NEW(arena, double complex, order);
    int *pivots = LP_NEW(arena, int, order);
    LP_CHECK_ARENA(arena);

    LP_TRY(factor(job, share, matrix, panel, subdiagonal, pivots));

    const int n = (int)order, columns = (int)loads.columns;
    const int stride = (int)matrix.stride, load_stride = (int)loads.stride;
    int info = 0;
    LP_BLAS(zsytrs_3_("L", &n, &columns, matrix.values, &stride, subdiagonal, pivots, loads.values,
                      &load_stride, &info, 1));
    return PERIODIC_OK;
}

static periodic_status solve(lp_arena *arena, lp_job *job, size_t threads, double share,
                             lp_matrix matrix, lp_matrix loads)
{
    double *scale = LP_NEW(arena, double, matrix.rows);
    LP_CHECK_ARENA(arena);
    for (size_t i = 0; i < matrix.rows; i++) {
        const double size = lp_abs(*lp_at(matrix, i, i));
        scale[i] = size > 0.0 ? 1.0 / sqrt(size) : 1.0;
    }
    bool solved = false;
    const bool is_large = matrix.rows >= ROWS_FOR_EACH_LOAD * loads.columns + LEAST_MIXED_ORDER;
    if (is_large)
        LP_TRY(lp_solve_mixed(job, threads, share, matrix, scale, loads, &solved));
    if (solved)
        return PERIODIC_OK;
    LP_TRY(equilibrate(matrix, scale));
    scale_rows(loads, scale);
    LP_TRY(solve_with_pivots(arena, job, is_large ? 0.0 : share, matrix, loads));
    scale_rows(loads, scale);
    return PERIODIC_OK;
}

periodic_status lp_solve_symmetric(lp_job *job, size_t threads, double share, lp_matrix matrix,
                                   lp_matrix loads)
{
    lp_arena arena = {0};
    return lp_arena_finish(&arena, solve(&arena, job, threads, share, matrix, loads));
}

/* The largest entry of the lower triangle, with the diagonal favoured threefold. */
static double find_pivot(lp_matrix matrix, size_t *row, size_t *column)
{
    double largest = 0.0;
    for (size_t j = 0; j < matrix.rows; j++)
        for (size_t i = j; i < matrix.rows; i++) {
            const double size = lp_norm(*lp_at(matrix, i, j)) * (i == j ? 9.0 : 1.0);
            if (size > largest) {
                largest = size;
                *row = i;
                *column = j;
            }
        }
    return largest;
}

/* Each step removes (M v)(M v)^T / (v^T M v), which lowers the rank by one. v is the sum of the
 * unit vectors of the pivot's row and column, which keeps the divisor as large as the pivot. */
void lp_symmetric_root(lp_matrix matrix, lp_matrix root)
{
    const size_t order = matrix.rows;
    lp_matrix_clear(root);
    size_t p = 0, q = 0;
    for (size_t step = 0; step < order && find_pivot(matrix, &p, &q) > 1e-200; step++) {
        double complex *column = lp_at(root, 0, step);
        for (size_t i = 0; i < order; i++)
            column[i] = *lp_at(matrix, i, p) + *lp_at(matrix, i, q);
        const double complex scale = lp_reciprocal(csqrt(column[p] + column[q]));
        for (size_t i = 0; i < order; i++)
            column[i] *= scale;
        for (size_t j = 0; j < order; j++)
            for (size_t i = 0; i < order; i++)
                *lp_at(matrix, i, j) -= column[i] * column[j];
        /* Exact zeros, so that rounding in a stiff direction cannot outweigh a soft one. */
        for (size_t i = 0; p == q && i < order; i++)
            *lp_at(matrix, i, p) = *lp_at(matrix, p, i) = 0.0;
    }
}
