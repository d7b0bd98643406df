#include "foundation/seam/apply.h"

#include "core/workers.h"

static periodic_status update_matrix(lp_arena *arena, const lp_dense *how, lp_singles couplings,
                                     lp_matrix stiffness, const lp_class_matrix *own)
{
    const lp_matrix members = lp_matrix_reserve(arena, couplings.rows, own->matrix.rows),
                    loads = lp_matrix_create(arena, members.rows, members.columns);
    LP_CHECK_ARENA(arena);
    for (size_t j = 0; j < members.columns; j++)
        for (size_t i = 0; i < members.rows; i++)
            *lp_at(members, i, j) = *lp_single_at(couplings, i, own->members[j]);
    LP_TRY(lp_dense_add_product(how, stiffness, members, loads));
    return lp_dense_subtract_lower(how, members, loads, own->matrix);
}

periodic_status lp_update_class_matrix(const lp_dense *how, const lp_seam_update *update,
                                       unsigned parity, const lp_class_matrix *matrix)
{
    if (update->order == 0)
        return PERIODIC_OK;
    lp_arena arena = {0};
    return lp_arena_finish(&arena, update_matrix(&arena, how, update->couplings[parity],
                                                 update->stiffnesses[parity], matrix));
}

typedef struct {
    const lp_seam_update *update;
    const double *scales;
    const lp_product *product;
} product_work;

/* Turns the seam's motions into its loads. */
static periodic_status react(lp_arena *arena, lp_matrix stiffness, lp_singles on_seam)
{
    const lp_matrix motions = lp_matrix_reserve(arena, on_seam.rows, on_seam.columns),
                    loads = lp_matrix_create(arena, on_seam.rows, on_seam.columns);
    LP_CHECK_ARENA(arena);
    for (size_t i = 0; i < on_seam.rows * on_seam.columns; i++)
        motions.values[i] = on_seam.values[i];
    lp_subtract_product(stiffness, motions, loads);
    for (size_t i = 0; i < on_seam.rows * on_seam.columns; i++)
        on_seam.values[i] = (float complex)loads.values[i];
    return PERIODIC_OK;
}

static periodic_status update_columns(lp_arena *arena, const product_work *work, unsigned parity)
{
    const lp_product *product = work->product;
    size_t columns[LP_MOST_CASES], count = 0;
    for (size_t j = 0; j < product->in.columns; j++)
        if (product->classes[j] == parity)
            columns[count++] = j;
    if (count == 0)
        return PERIODIC_OK;
    const lp_singles couplings = work->update->couplings[parity],
                     on_bodies = lp_singles_create(arena, couplings.columns, count),
                     on_seam = lp_singles_create(arena, couplings.rows, count);
    LP_CHECK_ARENA(arena);
    for (size_t j = 0; j < count; j++)
        for (size_t i = 0; i < on_bodies.rows; i++)
            *lp_single_at(on_bodies, i, j) =
                (float)work->scales[i] * *lp_single_at(product->in, i, columns[j]);
    lp_singles_multiply(couplings, on_bodies, on_seam);
    LP_TRY(react(arena, work->update->stiffnesses[parity], on_seam));
    lp_singles_multiply_transposed(couplings, on_seam, on_bodies);
    for (size_t j = 0; j < count; j++)
        for (size_t i = 0; i < on_bodies.rows; i++)
            *lp_single_at(product->out, i, columns[j]) +=
                (float)work->scales[i] * *lp_single_at(on_bodies, i, j);
    return PERIODIC_OK;
}

static periodic_status run_task(void *context, size_t parity)
{
    lp_arena arena = {0};
    return lp_arena_finish(&arena, update_columns(&arena, context, (unsigned)parity));
}

periodic_status lp_update_product(lp_job *job, size_t threads, const lp_seam_update *update,
                                  const double *scales, const lp_product *product)
{
    if (update->order == 0)
        return PERIODIC_OK;
    product_work work = {update, scales, product};
    return lp_run_tasks(job, threads, LP_IMAGE_COUNT, run_task, &work);
}
