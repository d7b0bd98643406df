#include "foundation/solver/preconditioner.h"

#include "core/workers.h"
#include "numeric/cholesky.h"

#include <string.h>

typedef struct {
    const lp_tables *tables;
    const double *scales;
    lp_strip *strips;
    size_t *first_strips; /* of each cluster */
    size_t longest, task_count;
} builder;

/* One thread's space. */
typedef struct {
    lp_strip_filler filler;
    lp_singles images; /* a column for each image's matrix, and then for each parity's */
} patch_work;

/* `ordered` is out: the patch with the cluster's members last. */
static void order_patch(const lp_clusters *clusters, size_t index, size_t *ordered)
{
    const lp_cluster *cluster = &clusters->items[index];
    for (size_t i = 0; i < cluster->patch.count; i++)
        if (clusters->owners[cluster->patch.items[i]] != index)
            *ordered++ = cluster->patch.items[i];
    memcpy(ordered, cluster->members.items, cluster->members.count * sizeof *ordered);
}

/* The lower triangle of one image's flexibility, in the order of the filler's places. */
static void fill_image(lp_strip_filler *filler, lp_body_list patch, unsigned image,
                       lp_singles matrix)
{
    const lp_unknowns *unknowns = &filler->maker.tables->loading->unknowns;
    for (size_t j = 0; j < patch.count; j++) {
        const size_t source = patch.items[j], column = filler->places[source];
        const lp_matrix blocks = lp_make_blocks(&filler->maker, source, image, patch.count - j,
                                                patch.items + j, filler->storage);
        for (size_t i = j, first = 0; i < patch.count; i++) {
            const size_t receiver = patch.items[i], row = filler->places[receiver],
                         size = lp_body_size(unknowns, receiver);
            const size_t row_stride = row >= column ? 1 : matrix.stride,
                         column_stride = row >= column ? matrix.stride : 1;
            lp_store_block(lp_rows(blocks, first, size),
                           filler->scales + unknowns->firsts[receiver],
                           filler->scales + unknowns->firsts[source], 1.0,
                           matrix.values + row * row_stride + column * column_stride, row_stride,
                           column_stride);
            first += size;
        }
    }
}

/* Turns the lower triangles of A_0 and A_flip into their sum and their difference. */
LP_VECTORISED static void fold(lp_singles even, lp_singles odd)
{
    for (size_t j = 0; j < even.columns; j++) {
        float *restrict plain = (float *)lp_single_at(even, 0, j);
        float *restrict mirrored = (float *)lp_single_at(odd, 0, j);
        for (size_t i = 2 * j; i < 2 * even.rows; i++) {
            const float sum = plain[i] + mirrored[i];
            mirrored[i] = plain[i] - mirrored[i];
            plain[i] = sum;
        }
    }
}

static periodic_status invert(const lp_loading *loading, unsigned parity, lp_singles matrix,
                              const lp_strip *strip)
{
    const size_t *unknowns = strip->columns.items;
    for (size_t j = 0; j < matrix.columns; j++) {
        if (lp_is_in_class(&loading->unknowns, unknowns[j], parity))
            continue;
        for (size_t i = 0; i < matrix.rows; i++)
            *lp_single_at(matrix, i, j) = *lp_single_at(matrix, j, i) = i == j ? 1.0F : 0.0F;
    }
    LP_TRY(lp_cholesky(loading->job, 1, 0.0, matrix));
    lp_last_inverse_rows(matrix, strip->values);
    for (size_t j = 0; j < matrix.columns; j++)
        if (!lp_is_in_class(&loading->unknowns, unknowns[j], parity))
            lp_singles_clear(lp_single_columns(strip->values, j, 1));
    return PERIODIC_OK;
}

static periodic_status build_cluster(const builder *all, patch_work *work, size_t index)
{
    const lp_loading *loading = all->tables->loading;
    const lp_cluster *cluster = &loading->model->clusters.items[index];
    const lp_strip *strip = &all->strips[all->first_strips[index]];
    const size_t order = strip->columns.count;
    size_t *ordered = work->filler.receivers;
    order_patch(&loading->model->clusters, index, ordered);
    for (size_t i = 0, place = 0; i < cluster->patch.count; i++) {
        work->filler.places[ordered[i]] = place;
        place += lp_body_size(&loading->unknowns, ordered[i]);
    }
    lp_singles matrices[LP_IMAGE_COUNT];
    for (unsigned image = 0; image < LP_IMAGE_COUNT; image++) {
        matrices[image] = lp_singles_in(lp_single_at(work->images, 0, image), order, order);
        if (lp_is_within(image, cluster->near_mirrors))
            fill_image(&work->filler, cluster->patch, image, matrices[image]);
    }
    for (unsigned flip = LP_FLIP_X; flip <= LP_FLIP_Y; flip++)
        for (unsigned image = 0; image < LP_IMAGE_COUNT; image++)
            if (!(image & flip) && lp_is_within(image | flip, cluster->near_mirrors))
                fold(matrices[image], matrices[image | flip]);
    for (unsigned parity = 0; parity < LP_IMAGE_COUNT; parity++)
        if (lp_is_within(parity, cluster->near_mirrors))
            LP_TRY(invert(loading, parity, matrices[parity], strip++));
    return PERIODIC_OK;
}

static periodic_status build_clusters(lp_arena *arena, const builder *all, size_t task)
{
    patch_work work;
    work.images = lp_singles_create(arena, all->longest * all->longest, LP_IMAGE_COUNT);
    LP_TRY(lp_strip_filler_create(arena, all->tables, all->scales, all->longest, &work.filler));
    const size_t count = all->tables->loading->model->clusters.first_known;
    for (size_t index = task; index < count; index += all->task_count)
        LP_TRY(build_cluster(all, &work, index));
    return PERIODIC_OK;
}

static periodic_status run_task(void *context, size_t task)
{
    lp_arena arena = {0};
    return lp_arena_finish(&arena, build_clusters(&arena, context, task));
}

static periodic_status add_strips(lp_arena *arena, const lp_loading *loading, size_t index,
                                  lp_preconditioner *preconditioner)
{
    const lp_cluster *cluster = &loading->model->clusters.items[index];
    const lp_body_list ordered = {LP_NEW(arena, size_t, cluster->patch.count),
                                  cluster->patch.count};
    LP_CHECK_ARENA(arena);
    order_patch(&loading->model->clusters, index, ordered.items);
    lp_unknown_list rows, columns;
    LP_TRY(lp_list_unknowns(arena, &loading->unknowns, cluster->members, &rows));
    LP_TRY(lp_list_unknowns(arena, &loading->unknowns, ordered, &columns));
    for (unsigned parity = 0; parity < LP_IMAGE_COUNT; parity++) {
        if (!lp_is_within(parity, cluster->near_mirrors))
            continue;
        lp_strip *strip = &preconditioner->strips[preconditioner->count++];
        *strip =
            (lp_strip){rows, columns, lp_singles_create(arena, rows.count, columns.count), {0}};
        LP_CHECK_ARENA(arena);
        for (unsigned served = 0; served < LP_IMAGE_COUNT; served++)
            strip->factors[served] = (served & cluster->near_mirrors) == parity ? 1.0F : 0.0F;
    }
    return PERIODIC_OK;
}

periodic_status lp_preconditioner_create(lp_arena *arena, const lp_tables *tables,
                                         const double *scales, size_t threads,
                                         lp_preconditioner *preconditioner)
{
    const size_t count = tables->loading->model->clusters.first_known;
    *preconditioner = (lp_preconditioner){LP_NEW(arena, lp_strip, LP_IMAGE_COUNT * count), 0};
    builder all = {tables, scales, preconditioner->strips, LP_NEW(arena, size_t, count),
                   0,      threads};
    LP_CHECK_ARENA(arena);
    for (size_t index = 0; index < count; index++) {
        all.first_strips[index] = preconditioner->count;
        LP_TRY(add_strips(arena, tables->loading, index, preconditioner));
        all.longest = lp_max_size(all.longest, all.strips[all.first_strips[index]].columns.count);
    }
    return lp_run_tasks(tables->loading->job, threads, all.task_count, run_task, &all);
}
