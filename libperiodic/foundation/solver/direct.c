#include "foundation/solver/direct.h"

#include "core/workers.h"
#include "foundation/flexibility/raked.h"
#include "foundation/seam/apply.h"
#include "numeric/symmetric.h"

typedef struct {
    lp_class_matrices matrices;
    const lp_seam_update *update;
    const lp_equations *equations;
    size_t threads; /* for each class */
    double share;   /* of the job, likewise */
} direct_work;

/* The matrix is [F B^T; B K], with the known loads q last. The others are x = F^-1 (b_f - B^T q),
 * which leaves the residual b_k - B x - K q. `sides` and `loads` are in and out: from b and (0, q)
 * to the residual and (x, q). */
static periodic_status solve_loads(const direct_work *work, lp_matrix matrix, size_t order,
                                   lp_matrix sides, lp_matrix loads)
{
    const size_t known = matrix.rows - order;
    const lp_matrix lower = lp_rows(matrix, order, known), coupling = lp_columns(lower, 0, order),
                    corner = lp_columns(lower, order, known);
    const lp_matrix solved = lp_rows(loads, 0, order);
    lp_matrix_assign(solved, lp_rows(sides, 0, order));
    lp_matrix_clear(lp_rows(sides, 0, order));
    lp_subtract_transposed_product(coupling, lp_rows(loads, order, known), solved);
    LP_TRY(lp_solve_symmetric(work->matrices.loading->job, work->threads, work->share,
                              lp_columns(lp_rows(matrix, 0, order), 0, order), solved));
    for (size_t j = 0; j < known; j++)
        for (size_t i = 0; i < j; i++)
            *lp_at(corner, i, j) = *lp_at(corner, j, i);
    lp_subtract_product(lower, loads, lp_rows(sides, order, known));
    return PERIODIC_OK;
}

static periodic_status solve_class(lp_arena *arena, const direct_work *work, unsigned parity)
{
    const lp_equations *equations = work->equations;
    const lp_class_matrix *own = &work->matrices.of[parity];
    const size_t order = own->matrix.rows;
    size_t cases[LP_MOST_CASES], count = 0;
    for (size_t i = 0; i < equations->cases.count; i++)
        if (lp_class_of(equations, i) == parity)
            cases[count++] = i;
    if (order == 0 || count == 0)
        return PERIODIC_OK;
    const lp_dense how = lp_seam_arithmetic(work->matrices.loading, work->threads);
    LP_TRY(lp_update_class_matrix(&how, work->update, parity, own));

    const lp_matrix sides = lp_matrix_create(arena, order, count),
                    loads = lp_matrix_create(arena, order, count);
    LP_CHECK_ARENA(arena);
    for (size_t j = 0; j < count; j++)
        for (size_t i = 0; i < order; i++) {
            *lp_at(sides, i, j) = *lp_at(equations->motions, own->members[i], cases[j]);
            *lp_at(loads, i, j) = *lp_at(equations->loads, own->members[i], cases[j]);
        }
    LP_TRY(
        solve_loads(work, own->matrix, own->rows[equations->unknowns->first_known], sides, loads));
    for (size_t j = 0; j < count; j++)
        for (size_t i = 0; i < order; i++) {
            *lp_at(equations->residuals, own->members[i], cases[j]) = *lp_at(sides, i, j);
            *lp_at(equations->loads, own->members[i], cases[j]) = *lp_at(loads, i, j);
        }
    return PERIODIC_OK;
}

static periodic_status run_task(void *context, size_t parity)
{
    lp_arena arena = {0};
    return lp_arena_finish(&arena, solve_class(&arena, context, (unsigned)parity));
}

static periodic_status solve(lp_arena *arena, const lp_loading *loading,
                             const lp_seam_update *update, unsigned skipped, size_t threads,
                             double share, const lp_equations *equations)
{
    const size_t class_count = lp_image_count(loading->model->mirrors) - (skipped != 0);
    direct_work work = {.update = update,
                        .equations = equations,
                        .threads = lp_max_size(threads / class_count, 1),
                        .share = 0.75 * share / (double)class_count};
    LP_TRY(lp_class_matrices_create(arena, loading, skipped, threads, &work.matrices));
    LP_TRY(lp_add_raked_on_piles(&work.matrices));
    LP_TRY(lp_add_raked_on_raft(&work.matrices));
    lp_job_advance(loading->job, 0.25 * share);
    return lp_run_tasks(loading->job, lp_min_size(threads, class_count), LP_IMAGE_COUNT, run_task,
                        &work);
}

periodic_status lp_solve_directly(const lp_loading *loading, const lp_seam_update *update,
                                  unsigned skipped, size_t threads, double share,
                                  const lp_equations *equations)
{
    lp_arena arena = {0};
    return lp_arena_finish(&arena,
                           solve(&arena, loading, update, skipped, threads, share, equations));
}
