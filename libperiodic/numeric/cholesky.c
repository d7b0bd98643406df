#include "numeric/cholesky.h"

#include "core/workers.h"
#include "numeric/lapack.h"

enum {
    LEAF = 16,
    PANEL = 256, /* columns that are factored before the rest is updated */
    TASK = 512   /* rows or columns of that update that a thread takes at once */
};

static const float complex one = 1.0F, minus_one = -1.0F;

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
    LP_BLAS(ctrsm_("R", "L", "T", "N", &rows, &step->width, &one, a.values, &a.stride,
                   entry(a, first, 0), &a.stride, 1, 1, 1, 1));
    return PERIODIC_OK;
}

static periodic_status update_columns(void *context, size_t task)
{
    const panel *step = context;
    const triangle a = step->matrix;
    const int first = step->width + (int)task * TASK, columns = task_size(step, first),
              below = a.order - first - columns;
    LP_BLAS(csyrk_("L", "N", &columns, &step->width, &minus_one, entry(a, first, 0), &a.stride,
                   &one, entry(a, first, first), &a.stride, 1, 1));
    if (below > 0)
        LP_BLAS(cgemm_("N", "T", &below, &columns, &step->width, &minus_one,
                       entry(a, first + columns, 0), &a.stride, entry(a, first, 0), &a.stride, &one,
                       entry(a, first + columns, first), &a.stride, 1, 1));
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

static periodic_status factor_in_panels(lp_job *job, size_t threads, double share, triangle matrix)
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

static triangle triangle_of(lp_singles matrix)
{
    return (triangle){matrix.values, (int)matrix.rows, (int)matrix.stride};
}

periodic_status lp_cholesky(lp_job *job, size_t threads, double share, lp_singles matrix)
{
    return factor_in_panels(job, threads, share, triangle_of(matrix));
}

/* Solves rows L = [0 I]. */
void lp_last_inverse_rows(lp_singles factor, lp_singles rows)
{
    const triangle lower = triangle_of(factor);
    const int count = (int)rows.rows, stride = (int)rows.stride;
    lp_singles_clear(rows);
    for (size_t i = 0; i < rows.rows; i++)
        *lp_single_at(rows, i, rows.columns - rows.rows + i) = 1.0F;
    LP_BLAS(ctrsm_("R", "L", "N", "N", &count, &lower.order, &one, lower.values, &lower.stride,
                   rows.values, &stride, 1, 1, 1, 1));
}
