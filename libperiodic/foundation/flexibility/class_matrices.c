#include "foundation/flexibility/class_matrices.h"

#include "core/workers.h"

static periodic_status allocate(lp_arena *arena, lp_class_matrices *matrices)
{
    const lp_unknowns *unknowns = &matrices->loading->unknowns;
    size_t size = 0, largest = 1;
    for (unsigned parity = 0; parity < LP_IMAGE_COUNT; parity++) {
        lp_class_matrix *own = &matrices->of[parity];
        own->members = LP_NEW(arena, size_t, unknowns->count);
        own->rows = LP_NEW(arena, size_t, unknowns->count + 1);
        LP_CHECK_ARENA(arena);
        size_t order = 0;
        for (size_t i = 0; i < unknowns->count; i++) {
            if (lp_is_in_class(unknowns, i, parity))
                own->members[order++] = i;
            own->rows[i + 1] = order;
        }
        own->matrix = (lp_matrix){order, order, order, NULL};
        size += order * order;
        largest = lp_max_size(largest, order);
    }
    /* One allocation, which the C library then keeps for the next frequency; four would each go
     * back to the system and be faulted in again. */
    double complex *values = lp_matrix_create(arena, largest, size / largest + 1).values;
    LP_CHECK_ARENA(arena);
    for (lp_class_matrix *own = matrices->of; own < matrices->of + LP_IMAGE_COUNT; own++) {
        own->matrix.values = values;
        values += own->matrix.rows * own->matrix.columns;
    }
    return PERIODIC_OK;
}

/* Turns A_0 and A_flip into their sum and difference, which are even and odd under that mirror. */
LP_VECTORISED static void fold(size_t count, double *restrict even, double *restrict odd)
{
    for (size_t i = 0; i < count; i++) {
        const double plain = even[i], mirrored = odd[i];
        even[i] = plain + mirrored;
        odd[i] = plain - mirrored;
    }
}

/* `blocks` has the rows and columns from unknown `first` on. */
static void store_columns(const lp_class_matrix *own, size_t first, lp_matrix blocks)
{
    for (size_t j = own->rows[first]; j < own->rows[first + blocks.columns]; j++) {
        const double complex *restrict from = lp_at(blocks, 0, own->members[j] - first);
        double complex *restrict to = lp_at(own->matrix, 0, j);
        for (size_t i = j; i < own->matrix.rows; i++)
            to[i] = from[own->members[i] - first];
    }
}

typedef struct {
    const lp_class_matrices *matrices;
    lp_tables tables;
    size_t *bodies; /* 0, 1, 2 and so on */
    size_t task_count;
} assembly;

/* `storage` has a column for each image. */
static void assemble_body(const assembly *work, lp_block_maker *maker, size_t source,
                          lp_matrix storage)
{
    const lp_loading *loading = work->matrices->loading;
    const unsigned mirrors = loading->model->mirrors;
    lp_matrix blocks[LP_IMAGE_COUNT] = {{0}};
    for (unsigned image = 0; image < LP_IMAGE_COUNT; image++)
        if (lp_is_within(image, mirrors))
            blocks[image] =
                lp_make_blocks(maker, source, image, loading->model->body_count - source,
                               work->bodies + source, lp_at(storage, 0, image));
    for (unsigned flip = LP_FLIP_X; flip <= LP_FLIP_Y; flip++)
        for (unsigned image = 0; image < LP_IMAGE_COUNT; image++)
            if (!(image & flip) && lp_is_within(image | flip, mirrors))
                fold(2 * blocks[0].rows * blocks[0].columns, (double *)blocks[image].values,
                     (double *)blocks[image | flip].values);
    for (unsigned parity = 0; parity < LP_IMAGE_COUNT; parity++)
        if (lp_is_within(parity, mirrors))
            store_columns(&work->matrices->of[parity], loading->unknowns.firsts[source],
                          blocks[parity]);
}

static periodic_status assemble_bodies(lp_arena *arena, const assembly *work, size_t task)
{
    const lp_loading *loading = work->matrices->loading;
    const lp_matrix storage =
        lp_matrix_create(arena, loading->unknowns.widest * loading->unknowns.count, LP_IMAGE_COUNT);
    lp_block_maker maker;
    LP_TRY(lp_block_maker_create(arena, &work->tables, &maker));
    for (size_t body = task; body < loading->model->body_count; body += work->task_count) {
        LP_TRY(lp_job_poll(loading->job));
        assemble_body(work, &maker, body, storage);
    }
    return PERIODIC_OK;
}

static periodic_status run_task(void *context, size_t task)
{
    lp_arena arena = {0};
    return lp_arena_finish(&arena, assemble_bodies(&arena, context, task));
}

static periodic_status assemble(lp_arena *scratch, const lp_class_matrices *matrices,
                                size_t threads)
{
    const lp_loading *loading = matrices->loading;
    const size_t count = loading->model->body_count;
    assembly work = {.matrices = matrices,
                     .bodies = LP_NEW(scratch, size_t, count),
                     .task_count = lp_min_size(threads, count)};
    LP_TRY(lp_tables_create(scratch, loading, INFINITY, &work.tables));
    for (size_t body = 0; body < count; body++)
        work.bodies[body] = body;
    return lp_run_tasks(loading->job, threads, work.task_count, run_task, &work);
}

periodic_status lp_class_matrices_create(lp_arena *arena, const lp_loading *loading, size_t threads,
                                         lp_class_matrices *matrices)
{
    matrices->loading = loading;
    LP_TRY(allocate(arena, matrices));
    lp_arena scratch = {0};
    return lp_arena_finish(&scratch, assemble(&scratch, matrices, threads));
}

void lp_class_matrices_add(const lp_class_matrices *matrices, lp_place receiver, lp_place source,
                           unsigned image, double factor, lp_matrix block)
{
    const lp_unknowns *unknowns = &matrices->loading->unknowns;
    const size_t to = lp_unknown_of(unknowns, receiver.body, receiver.component),
                 from = lp_unknown_of(unknowns, source.body, source.component);
    if (block.rows == 0 || block.columns == 0)
        return;
    for (unsigned parity = 0; parity < LP_IMAGE_COUNT; parity++) {
        if (!lp_is_in_class(unknowns, to, parity) || !lp_is_in_class(unknowns, from, parity))
            continue;
        const lp_class_matrix *own = &matrices->of[parity];
        const double scale =
            factor * lp_parity_sign(parity ^ lp_component_parity(source.component), image);
        for (size_t j = 0; j < block.columns; j++)
            for (size_t i = 0; i < block.rows; i++) {
                const size_t row = own->rows[to] + i, column = own->rows[from] + j;
                const double complex value = scale * *lp_at(block, i, j);
                if (row >= column)
                    *lp_at(own->matrix, row, column) += value;
                if (row <= column)
                    *lp_at(own->matrix, column, row) += value;
            }
    }
}
