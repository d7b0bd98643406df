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

typedef struct {
    lp_matrix matrix;
    const double *scales;
    lp_singles factors;     /* of the scaled matrix */
    float complex *rounded; /* scratch, a column */
} mixed_system;

/* `scales` has each twice, for the real and the imaginary part. */
LP_VECTORISED static void round_matrix(const mixed_system *system, const double *restrict scales)
{
    const size_t order = system->matrix.rows;
    for (size_t j = 0; j < order; j++) {
        const double *restrict from = (const double *)lp_at(system->matrix, 0, j);
        float *restrict to = (float *)lp_single_at(system->factors, 0, j);
        for (size_t i = 2 * j; i < 2 * order; i++)
            to[i] = lp_rounded(from[i] * (scales[i] * scales[2 * j]));
    }
}

/* residual -= matrix x. BLAS has no product of a complex symmetric matrix and a vector, so what
 * lies under the diagonal is used as it is and then transposed. */
static void subtract_product(lp_matrix matrix, const double complex *x, double complex *residual)
{
    enum {
        WIDTH = 8 /* columns that stay in the cache between their two uses */
    };
    const double complex one = 1.0, minus_one = -1.0;
    const int stride = (int)matrix.stride, step = 1;
    for (size_t first = 0; first < matrix.rows; first += WIDTH) {
        const size_t end = lp_min_size(first + WIDTH, matrix.rows);
        for (size_t j = first; j < end; j++)
            for (size_t i = first; i < end; i++)
                residual[i] -= *lp_at(matrix, lp_max_size(i, j), lp_min_size(i, j)) * x[j];
        const int rows = (int)(matrix.rows - end), columns = (int)(end - first);
        if (rows == 0)
            break;
        LP_BLAS(zgemv_("N", &rows, &columns, &minus_one, lp_at(matrix, end, first), &stride,
                       x + first, &step, &one, residual + end, &step, 1));
        LP_BLAS(zgemv_("T", &rows, &columns, &minus_one, lp_at(matrix, end, first), &stride,
                       x + end, &step, &one, residual + first, &step, 1));
    }
}

/* Of the values over their scales; not a number if one is not finite. */
static double largest(size_t count, const double complex *values, const double *scales)
{
    double most = 0.0;
    for (size_t i = 0; i < count; i++) {
        const double square = lp_norm(values[i]) / lp_square(scales[i]);
        most = square > most ? square : most;
    }
    return lp_all_finite(count, values) ? sqrt(most) : NAN;
}

/* Replaces a residual by its correction. */
static void correct(const mixed_system *system, double complex *residual)
{
    const lp_singles factors = system->factors;
    const int order = (int)factors.rows, stride = (int)factors.stride, step = 1;
    double size = 0.0;
    for (size_t i = 0; i < factors.rows; i++)
        size += lp_norm(residual[i] * system->scales[i]);
    size = sqrt(size);
    if (!(size > 0.0))
        return;
    for (size_t i = 0; i < factors.rows; i++)
        system->rounded[i] = (float complex)(residual[i] * (system->scales[i] / size));
    LP_BLAS(
        ctrsv_("L", "N", "N", &order, factors.values, &stride, system->rounded, &step, 1, 1, 1));
    LP_BLAS(
        ctrsv_("L", "T", "N", &order, factors.values, &stride, system->rounded, &step, 1, 1, 1));
    for (size_t i = 0; i < factors.rows; i++)
        residual[i] = size * system->scales[i] * system->rounded[i];
}

/* `x` starts as zeros. */
static bool refine(const mixed_system *system, lp_matrix load, double complex *x,
                   lp_matrix residual)
{
    const size_t order = load.rows;
    double last = INFINITY;
    for (int round = 0; round < MOST_ROUNDS; round++) {
        lp_matrix_assign(residual, load);
        if (round > 0)
            subtract_product(system->matrix, x, residual.values);
        correct(system, residual.values);
        for (size_t i = 0; i < order; i++)
            x[i] += residual.values[i];
        const double change = largest(order, residual.values, system->scales);
        if (change == 0.0 ||
            (round > 0 && change * change <= settled * last * largest(order, x, system->scales)))
            return true;
        if (!(change < 0.3 * last))
            return false;
        last = change;
    }
    return false;
}

static periodic_status solve(lp_job *job, lp_arena *arena, size_t threads, double share,
                             mixed_system *system, lp_matrix loads, bool *solved)
{
    const size_t order = loads.rows;
    /* With the spare column of lp_matrix_create. Only the lower triangle is used. */
    system->factors = lp_singles_in(
        lp_arena_reserve(arena, order * (order + 1), sizeof(float complex)), order, order);
    system->rounded = lp_singles_create(arena, order, 1).values;
    const lp_matrix solution = lp_matrix_create(arena, order, loads.columns),
                    residual = lp_matrix_create(arena, order, 1);
    double *scales = LP_NEW(arena, double, 2 * order);
    LP_CHECK_ARENA(arena);
    for (size_t i = 0; i < 2 * order; i++)
        scales[i] = system->scales[i / 2];
    round_matrix(system, scales);
    LP_TRY(lp_cholesky(job, threads, share, system->factors));
    for (size_t j = 0; j < loads.columns; j++) {
        LP_TRY(lp_job_poll(job));
        if (!refine(system, lp_columns(loads, j, 1), lp_at(solution, 0, j), residual))
            return PERIODIC_OK;
    }
    lp_matrix_assign(loads, solution);
    *solved = true;
    return PERIODIC_OK;
}

periodic_status lp_solve_mixed(lp_job *job, size_t threads, double share, lp_matrix matrix,
                               const double *scales, lp_matrix loads, bool *solved)
{
    *solved = false;
    lp_arena arena = {0};
    mixed_system system = {.matrix = matrix, .scales = scales};
    return lp_arena_finish(&arena, solve(job, &arena, threads, share, &system, loads, solved));
}
