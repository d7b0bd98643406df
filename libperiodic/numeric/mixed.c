#include "numeric/mixed.h"

#include "numeric/cholesky.h"
#include "numeric/lapack.h"
#include "numeric/vector.h"

enum {
    MOST_ROUNDS = 12
};

/* The last correction, over the solution. What is left after it is smaller by the same factor as it
 * was than the one before. */
static const double settled = 1e-11;

LP_VECTORISED static void round_column(size_t count, const double *restrict from,
                                       float *restrict to)
{
    for (size_t i = 0; i < count; i++)
        to[i] = lp_rounded(from[i]);
}

/* residual -= matrix x. BLAS has no product of a complex symmetric matrix and a vector. */
LP_VECTORISED static void subtract_product(lp_matrix matrix, const double complex *restrict x,
                                           double complex *restrict residual)
{
    for (size_t j = 0; j < matrix.rows; j++) {
        const double complex *restrict column = lp_at(matrix, 0, j);
        double complex sum = column[j] * x[j];
        for (size_t i = j + 1; i < matrix.rows; i++) {
            residual[i] -= column[i] * x[j];
            sum += column[i] * x[i];
        }
        residual[j] -= sum;
    }
}

static double largest(size_t count, const double complex *values)
{
    double most = 0.0;
    for (size_t i = 0; i < count; i++)
        most = lp_norm(values[i]) > most ? lp_norm(values[i]) : most;
    return lp_all_finite(count, values) ? sqrt(most) : NAN;
}

/* Replaces a residual by its correction. `rounded` is scratch. */
static void correct(lp_singles factors, double complex *residual, float complex *rounded)
{
    const size_t order = factors.rows;
    const double size = largest(order, residual);
    const int n = (int)order, stride = (int)factors.stride, step = 1;
    if (!(size > 0.0))
        return;
    for (size_t i = 0; i < order; i++)
        rounded[i] = (float complex)(residual[i] / size);
    ctrsv_("L", "N", "N", &n, factors.values, &stride, rounded, &step, 1, 1, 1);
    ctrsv_("L", "T", "N", &n, factors.values, &stride, rounded, &step, 1, 1, 1);
    for (size_t i = 0; i < order; i++)
        residual[i] = size * rounded[i];
}

/* `x` starts as zeros. */
static bool refine(lp_matrix matrix, lp_singles factors, lp_matrix load, double complex *x,
                   lp_matrix residual, float complex *rounded)
{
    double last = INFINITY;
    for (int round = 0; round < MOST_ROUNDS; round++) {
        lp_matrix_assign(residual, load);
        if (round > 0)
            subtract_product(matrix, x, residual.values);
        correct(factors, residual.values, rounded);
        for (size_t i = 0; i < matrix.rows; i++)
            x[i] += residual.values[i];
        const double change = largest(matrix.rows, residual.values);
        if (change == 0.0 ||
            (round > 0 && change * change <= settled * last * largest(matrix.rows, x)))
            return true;
        if (!(change < 0.3 * last))
            return false;
        last = change;
    }
    return false;
}

static periodic_status solve(lp_job *job, lp_arena *arena, size_t threads, double share,
                             lp_matrix matrix, lp_matrix loads, bool *solved)
{
    const size_t order = matrix.rows;
    const lp_singles factors = lp_singles_create(arena, order, order);
    float complex *rounded = LP_NEW(arena, float complex, 2 * order);
    const lp_matrix solution = lp_matrix_create(arena, order, loads.columns),
                    residual = lp_matrix_create(arena, order, 1);
    LP_CHECK_ARENA(arena);
    for (size_t j = 0; j < order; j++)
        round_column(2 * (order - j), (const double *)lp_at(matrix, j, j),
                     (float *)lp_single_at(factors, j, j));
    LP_TRY(lp_cholesky(job, threads, share, factors));
    for (size_t j = 0; j < loads.columns; j++) {
        LP_TRY(lp_job_poll(job));
        if (!refine(matrix, factors, lp_columns(loads, j, 1), lp_at(solution, 0, j), residual,
                    rounded))
            return PERIODIC_OK;
    }
    lp_matrix_assign(loads, solution);
    *solved = true;
    return PERIODIC_OK;
}

periodic_status lp_solve_mixed(lp_job *job, size_t threads, double share, lp_matrix matrix,
                               lp_matrix loads, bool *solved)
{
    *solved = false;
    lp_arena arena = {0};
    return lp_arena_finish(&arena, solve(job, &arena, threads, share, matrix, loads, solved));
}
