#include "numeric/dense.h"

#include "core/workers.h"
#include "numeric/lapack.h"
#include "numeric/single.h"
#include "numeric/vector.h"

/* The columns in one task, about. */
enum {
    BAND = 128
};

typedef enum {
    ADD_PRODUCT,
    SUBTRACT_LOWER,
    SOLVE
} operation;

typedef struct {
    operation wanted;
    bool is_single;
    size_t band_count;
    lp_matrix left, right, result; /* a solve has its factors on the left */
    lp_singles rounded;            /* the left one, over its size */
    double size;
    int *pivots;
} dense_work;

static lp_singles reserve_singles(lp_arena *arena, size_t rows, size_t columns)
{
    return lp_singles_in(lp_arena_reserve(arena, rows * columns, sizeof(float complex)), rows,
                         columns);
}

/* A scale for a matrix: the mean sum of the sizes in some of its columns; 1 for zeros. */
static double size_of(lp_matrix matrix)
{
    for (size_t step = 1 + matrix.columns / 8;; step = 1) {
        double sum = 0.0, count = 0.0;
        for (size_t j = 0; j < matrix.columns; j += step) {
            count += 1.0;
            for (size_t i = 0; i < matrix.rows; i++)
                sum += fabs(creal(*lp_at(matrix, i, j))) + fabs(cimag(*lp_at(matrix, i, j)));
        }
        if (sum > 0.0)
            return sum / count;
        if (step == 1)
            return 1.0;
    }
}

/* `size` is out: what the values are divided by. On failure the arena is marked. */
LP_VECTORISED static lp_singles rounded_copy(lp_arena *arena, lp_matrix matrix, double *size)
{
    const lp_singles copy = reserve_singles(arena, matrix.rows, matrix.columns);
    *size = size_of(matrix);
    const double scale = 1.0 / *size;
    for (size_t j = 0; copy.values && j < matrix.columns; j++) {
        const double *restrict from = (const double *)lp_at(matrix, 0, j);
        float *restrict to = (float *)lp_single_at(copy, 0, j);
        for (size_t i = 0; i < 2 * matrix.rows; i++)
            to[i] = lp_rounded(scale * from[i]);
    }
    return copy;
}

LP_VECTORISED static void add_singles(double factor, lp_singles term, lp_matrix sum)
{
    for (size_t j = 0; j < sum.columns; j++) {
        const float *restrict from = (const float *)lp_single_at(term, 0, j);
        double *restrict to = (double *)lp_at(sum, 0, j);
        for (size_t i = 0; i < 2 * sum.rows; i++)
            to[i] += factor * from[i];
    }
}

LP_VECTORISED static void assign_singles(double factor, lp_singles values, lp_matrix result)
{
    for (size_t j = 0; j < result.columns; j++) {
        const float *restrict from = (const float *)lp_single_at(values, 0, j);
        double *restrict to = (double *)lp_at(result, 0, j);
        for (size_t i = 0; i < 2 * result.rows; i++)
            to[i] = factor * from[i];
    }
}

/* `skipped` rows of the result are left out. */
static periodic_status run_single(lp_arena *arena, const dense_work *work, lp_matrix right,
                                  size_t skipped, lp_matrix result)
{
    double size = 0.0;
    const lp_singles left = work->rounded, sides = rounded_copy(arena, right, &size),
                     product = work->wanted == SOLVE
                                   ? sides
                                   : reserve_singles(arena, result.rows, result.columns);
    LP_CHECK_ARENA(arena);
    if (work->wanted == ADD_PRODUCT) {
        lp_singles_multiply(left, sides, product);
        add_singles(work->size * size, product, result);
    } else if (work->wanted == SUBTRACT_LOWER) {
        lp_singles_multiply_transposed(lp_single_columns(left, skipped, result.rows), sides,
                                       product);
        add_singles(-work->size * size, product, result);
    } else {
        const int n = (int)left.rows, columns = (int)sides.columns;
        int info = 0;
        LP_BLAS(
            cgetrs_("N", &n, &columns, left.values, &n, work->pivots, sides.values, &n, &info, 1));
        assign_singles(size / work->size, sides, result);
    }
    return PERIODIC_OK;
}

static periodic_status run_band(void *context, size_t band)
{
    const dense_work *work = context;
    const size_t all = work->right.columns, first = all * band / work->band_count,
                 count = all * (band + 1) / work->band_count - first,
                 skipped = work->wanted == SUBTRACT_LOWER ? first : 0;
    const lp_matrix right = lp_columns(work->right, first, count),
                    result = lp_columns(lp_rows(work->result, skipped, work->result.rows - skipped),
                                        first, count);
    if (work->is_single) {
        lp_arena arena = {0};
        return lp_arena_finish(&arena, run_single(&arena, work, right, skipped, result));
    }
    if (work->wanted == ADD_PRODUCT) {
        lp_add_product(work->left, right, result);
    } else if (work->wanted == SUBTRACT_LOWER) {
        lp_subtract_transposed_product(lp_columns(work->left, skipped, result.rows), right, result);
    } else {
        const int n = (int)work->left.rows, columns = (int)count, stride = (int)result.stride;
        int info = 0;
        LP_BLAS(zgetrs_("N", &n, &columns, work->left.values, &n, work->pivots, result.values,
                        &stride, &info, 1));
    }
    return PERIODIC_OK;
}

static periodic_status factor(lp_arena *arena, dense_work *work)
{
    for (size_t j = 0; j < work->left.columns; j++)
        if (!lp_all_finite(work->left.rows, lp_at(work->left, 0, j)))
            return LP_FAIL(PERIODIC_NOT_CONVERGED, "a linear system is not finite");
    work->pivots = LP_NEW(arena, int, work->left.rows);
    if (!work->is_single)
        work->left = lp_matrix_copy(arena, work->left);
    LP_CHECK_ARENA(arena);
    const int n = (int)work->left.rows;
    int info = 0;
    if (work->is_single)
        LP_BLAS(cgetrf_(&n, &n, work->rounded.values, &n, work->pivots, &info));
    else
        LP_BLAS(zgetrf_(&n, &n, work->left.values, &n, work->pivots, &info));
    return info == 0 ? PERIODIC_OK : LP_FAIL(PERIODIC_NOT_CONVERGED, "a linear system is singular");
}

static periodic_status run(lp_arena *arena, const lp_dense *how, dense_work *work)
{
    work->is_single = how->is_single;
    work->band_count = (work->right.columns + BAND / 2) / BAND + (work->right.columns < BAND / 2);
    if (work->is_single)
        work->rounded = rounded_copy(arena, work->left, &work->size);
    LP_CHECK_ARENA(arena);
    if (work->wanted == SOLVE)
        LP_TRY(factor(arena, work));
    return lp_run_tasks(how->job, how->threads, work->band_count, run_band, work);
}

static periodic_status perform(const lp_dense *how, operation wanted, lp_matrix left,
                               lp_matrix right, lp_matrix result)
{
    if (result.rows == 0 || result.columns == 0 || right.rows == 0)
        return PERIODIC_OK;
    lp_arena arena = {0};
    dense_work work = {.wanted = wanted, .left = left, .right = right, .result = result};
    return lp_arena_finish(&arena, run(&arena, how, &work));
}

periodic_status lp_dense_add_product(const lp_dense *how, lp_matrix left, lp_matrix right,
                                     lp_matrix sum)
{
    return perform(how, ADD_PRODUCT, left, right, sum);
}

LP_VECTORISED static void round_values(size_t count, const double *restrict from,
                                       float *restrict to)
{
    for (size_t i = 0; i < count; i++)
        to[i] = lp_rounded(from[i]);
}

static periodic_status multiply_in_single(lp_arena *arena, lp_matrix left, const double *right,
                                          lp_matrix product)
{
    double size = 0.0;
    const lp_singles rounded = rounded_copy(arena, left, &size),
                     found = reserve_singles(arena, product.rows, product.columns);
    float *factors = lp_arena_reserve(arena, left.columns * product.columns, sizeof *factors);
    LP_CHECK_ARENA(arena);
    round_values(left.columns * product.columns, right, factors);
    lp_singles_multiply_real(rounded, factors, found);
    assign_singles(size, found, product);
    return PERIODIC_OK;
}

periodic_status lp_dense_multiply_real(const lp_dense *how, lp_matrix left, const double *right,
                                       lp_matrix product)
{
    if (!how->is_single || product.rows * product.columns == 0) {
        lp_multiply_real(left, right, product);
        return PERIODIC_OK;
    }
    lp_arena arena = {0};
    return lp_arena_finish(&arena, multiply_in_single(&arena, left, right, product));
}

periodic_status lp_dense_subtract_lower(const lp_dense *how, lp_matrix left, lp_matrix right,
                                        lp_matrix sum)
{
    return perform(how, SUBTRACT_LOWER, left, right, sum);
}

periodic_status lp_dense_solve(const lp_dense *how, lp_matrix matrix, lp_matrix loads)
{
    return perform(how, SOLVE, matrix, loads, loads);
}
