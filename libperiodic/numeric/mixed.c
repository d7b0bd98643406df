/* The factorisation is L L^T without pivoting. A leading block of a flexibility is that of some of
 * its loads, which damping or radiation keeps regular; where they do not, the refinement shows it.
 */
#include "numeric/mixed.h"

#include "core/workers.h"
#include "numeric/lapack.h"
#include "numeric/vector.h"

enum {
    LEAF = 16,
    PANEL = 256, /* columns that are factored before the rest is updated */
    TASK = 512,  /* rows or columns of that update that a thread takes at once */
    MOST_ROUNDS = 12
};

static const float complex one = 1.0F, minus_one = -1.0F;

/* The last correction, over the solution. What is left after it is smaller by the same factor as it
 * was than the one before. */
static const double settled = 1e-11;

typedef struct {
    float complex *values;
    int order, stride;
} triangle;

static float complex *entry(triangle matrix, int row, int column)
{
    return matrix.values + row + (ptrdiff_t)column * matrix.stride;
}

static triangle corner(triangle matrix, int first, int order)
{
    return (triangle){entry(matrix, first, first), order, matrix.stride};
}

static void factor_leaf(triangle matrix)
{
    for (int j = 0; j < matrix.order; j++) {
        float complex *column = entry(matrix, 0, j);
        const float complex scale = 1.0F / csqrtf(column[j]);
        for (int i = j; i < matrix.order; i++)
            column[i] *= scale;
        for (int k = j + 1; k < matrix.order; k++)
            for (int i = k; i < matrix.order; i++)
                *entry(matrix, i, k) -= column[i] * column[k];
    }
}

/* The first `width` columns of a matrix, whose corner is factored. */
typedef struct {
    triangle matrix;
    int width;
} panel;

static int task_size(const panel *step, int first)
{
    return step->matrix.order - first < TASK ? step->matrix.order - first : TASK;
}

static periodic_status scale_rows(void *context, size_t task)
{
    const panel *step = context;
    const triangle a = step->matrix;
    const int first = step->width + (int)task * TASK, rows = task_size(step, first);
    ctrsm_("R", "L", "T", "N", &rows, &step->width, &one, a.values, &a.stride, entry(a, first, 0),
           &a.stride, 1, 1, 1, 1);
    return PERIODIC_OK;
}

static periodic_status update_columns(void *context, size_t task)
{
    const panel *step = context;
    const triangle a = step->matrix;
    const int first = step->width + (int)task * TASK, columns = task_size(step, first),
              below = a.order - first - columns;
    csyrk_("L", "N", &columns, &step->width, &minus_one, entry(a, first, 0), &a.stride, &one,
           entry(a, first, first), &a.stride, 1, 1);
    if (below > 0)
        cgemm_("N", "T", &below, &columns, &step->width, &minus_one, entry(a, first + columns, 0),
               &a.stride, entry(a, first, 0), &a.stride, &one, entry(a, first + columns, first),
               &a.stride, 1, 1);
    return PERIODIC_OK;
}

/* For a matrix that is no larger than a task. */
static void factor_small(triangle matrix)
{
    for (int first = 0; first < matrix.order; first += LEAF) {
        panel step = {corner(matrix, first, matrix.order - first), LEAF};
        factor_leaf(corner(step.matrix, 0, step.matrix.order < LEAF ? step.matrix.order : LEAF));
        if (step.matrix.order > LEAF) {
            (void)scale_rows(&step, 0);
            (void)update_columns(&step, 0);
        }
    }
}

static periodic_status factor(lp_job *job, size_t threads, double share, triangle matrix)
{
    const int width = matrix.order < 4 * PANEL ? PANEL / 4 : PANEL;
    const double order = matrix.order;
    for (int first = 0; first < matrix.order; first += width) {
        const int left = matrix.order - first;
        panel step = {corner(matrix, first, left), left < width ? left : width};
        const size_t tasks = (size_t)(left - step.width + TASK - 1) / TASK;
        factor_small(corner(step.matrix, 0, step.width));
        LP_TRY(lp_run_tasks(job, threads, tasks, scale_rows, &step));
        LP_TRY(lp_run_tasks(job, threads, tasks, update_columns, &step));
        lp_job_advance(job, share * (pow(left / order, 3) - pow((left - step.width) / order, 3)));
    }
    return PERIODIC_OK;
}

/* Tiny entries are dropped, since their products would be subnormal and slow. */
LP_VECTORISED static void round_column(size_t count, const double *restrict from,
                                       float *restrict to)
{
    for (size_t i = 0; i < count; i++)
        to[i] = (float)(fabs(from[i]) < 1e-13 ? 0.0 : from[i]);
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
static void correct(triangle factors, double complex *residual, float complex *rounded)
{
    const size_t order = (size_t)factors.order;
    const double size = largest(order, residual);
    const int step = 1;
    if (!(size > 0.0))
        return;
    for (size_t i = 0; i < order; i++)
        rounded[i] = (float complex)(residual[i] / size);
    ctrsv_("L", "N", "N", &factors.order, factors.values, &factors.stride, rounded, &step, 1, 1, 1);
    ctrsv_("L", "T", "N", &factors.order, factors.values, &factors.stride, rounded, &step, 1, 1, 1);
    for (size_t i = 0; i < order; i++)
        residual[i] = size * rounded[i];
}

/* `x` starts as zeros. */
static bool refine(lp_matrix matrix, triangle factors, lp_matrix load, double complex *x,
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
    /* With the spare column of lp_matrix_create. */
    const triangle factors = {LP_NEW(arena, float complex, order *(order + 1)), (int)order,
                              (int)order};
    float complex *rounded = LP_NEW(arena, float complex, 2 * order);
    const lp_matrix solution = lp_matrix_create(arena, order, loads.columns),
                    residual = lp_matrix_create(arena, order, 1);
    LP_CHECK_ARENA(arena);
    for (size_t j = 0; j < order; j++)
        round_column(2 * (order - j), (const double *)lp_at(matrix, j, j),
                     (float *)entry(factors, (int)j, (int)j));
    LP_TRY(factor(job, threads, share, factors));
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
