#include "foundation/flexibility/class_matrices.h"

#include "core/workers.h"

static periodic_status allocate(lp_arena *arena, unsigned skipped, lp_class_matrices *matrices)
{
    const lp_unknowns *unknowns = &matrices->loading->unknowns;
    size_t size = 0, largest = 1;
    for (unsigned parity = 0; parity < LP_IMAGE_COUNT; parity++) {
        lp_class_matrix *own = &matrices->of[parity];
        own->members = LP_NEW(arena, size_t, unknowns->count);
        own->run_ends = LP_NEW(arena, size_t, unknowns->count);
        own->rows = LP_NEW(arena, size_t, unknowns->count + 1);
        LP_CHECK_ARENA(arena);
        size_t order = 0;
        for (size_t i = 0; i < unknowns->count; i++) {
            if (lp_is_in_class(unknowns, i, parity) && !((skipped >> parity) & 1U))
                own->members[order++] = i;
            own->rows[i + 1] = order;
        }
        for (size_t i = order; i-- > 0;) {
            const bool runs_on = i + 1 < order && own->members[i + 1] == own->members[i] + 1;
            own->run_ends[i] = runs_on ? own->run_ends[i + 1] : i + 1;
        }
        own->matrix = (lp_matrix){order, order, order, NULL};
        size += order * order;
        largest = lp_max_size(largest, order);
    }
    /* One allocation, which the C library then keeps for the next frequency; four would each go
     * back to the system and be faulted in again. */
    double complex *values = lp_matrix_reserve(arena, largest, size / largest + 1).values;
    LP_CHECK_ARENA(arena);
    for (lp_class_matrix *own = matrices->of; own < matrices->of + LP_IMAGE_COUNT; own++) {
        own->matrix.values = values;
        values += own->matrix.rows * own->matrix.columns;
    }
    return PERIODIC_OK;
}

/* to = the sum of `count` values of each image, with its sign. */
LP_VECTORISED static void add_images(size_t count, const double complex *const from[LP_IMAGE_COUNT],
                                     const double signs[LP_IMAGE_COUNT], double complex *to)
{
    const double *restrict a = (const double *)from[0], *restrict b = (const double *)from[1];
    const double *restrict c = (const double *)from[2], *restrict d = (const double *)from[3];
    double *restrict sum = (double *)to;
    const double of_b = signs[1], of_c = signs[2], of_d = signs[3];
    for (size_t i = 0; i < 2 * count; i++)
        sum[i] = (a[i] + of_b * b[i]) + (of_c * c[i] + of_d * d[i]);
}

/* `blocks` has each image's rows and columns from unknown `first` on. */
static void store_columns(const lp_class_matrices *matrices, unsigned parity, size_t first,
                          const lp_matrix blocks[LP_IMAGE_COUNT])
{
    const lp_class_matrix *own = &matrices->of[parity];
    const unsigned mirrors = matrices->loading->model->mirrors;
    double signs[LP_IMAGE_COUNT];
    for (unsigned image = 0; image < LP_IMAGE_COUNT; image++)
        signs[image] = lp_is_within(image, mirrors) ? lp_parity_sign(parity, image) : 0.0;
    for (size_t j = own->rows[first]; j < own->rows[first + blocks->columns]; j++)
        for (size_t i = j; i < own->matrix.rows; i = own->run_ends[i]) {
            const double complex *from[LP_IMAGE_COUNT];
            for (unsigned image = 0; image < LP_IMAGE_COUNT; image++)
                from[image] = lp_at(blocks[image & mirrors], own->members[i] - first,
                                    own->members[j] - first);
            add_images(own->run_ends[i] - i, from, signs, lp_at(own->matrix, i, j));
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
    for (unsigned parity = 0; parity < LP_IMAGE_COUNT; parity++)
        if (lp_is_within(parity, mirrors))
            store_columns(work->matrices, parity, loading->unknowns.firsts[source], blocks);
}

static periodic_status assemble_bodies(lp_arena *arena, const assembly *work, size_t task)
{
    const lp_loading *loading = work->matrices->loading;
    const lp_matrix storage = lp_matrix_reserve(
        arena, loading->unknowns.widest * loading->unknowns.count, LP_IMAGE_COUNT);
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

periodic_status lp_class_matrices_create(lp_arena *arena, const lp_loading *loading,
                                         unsigned skipped, size_t threads,
                                         lp_class_matrices *matrices)
{
    matrices->loading = loading;
    LP_TRY(allocate(arena, skipped, matrices));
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
