#include "foundation/flexibility/near_field.h"

#include "core/workers.h"

/* What a strip is for. */
typedef struct {
    size_t cluster;
    unsigned image;
} strip_origin;

typedef struct {
    const lp_tables *tables;
    const double *scales;
    const lp_near_field *field;
    strip_origin *origins;
    size_t longest, task_count;
} near_work;

/* One source, and where it stands in the strip. */
typedef struct {
    size_t body, place;
    bool is_row;
} strip_source;

/* Stores the blocks between a source and the bodies of the strip's other list that are not before
 * it. A body on itself has half weight, since the transpose adds it again. */
static void fill_source(lp_strip_filler *filler, strip_source source, lp_body_list others,
                        unsigned image, lp_singles values)
{
    const lp_unknowns *unknowns = &filler->maker.tables->loading->unknowns;
    const lp_model *model = unknowns->model;
    size_t count = 0, place = 0;
    for (const size_t *other = others.items; other < others.items + others.count; other++) {
        if (*other >= source.body &&
            lp_is_within_cutoff(&model->bodies[*other], &model->bodies[source.body], image,
                                model->split.cutoff)) {
            filler->places[count] = place;
            filler->receivers[count++] = *other;
        }
        place += lp_body_size(unknowns, *other);
    }
    const lp_matrix blocks = lp_make_blocks(&filler->maker, source.body, image, count,
                                            filler->receivers, filler->storage);
    const size_t receiver_stride = source.is_row ? values.stride : 1,
                 source_stride = source.is_row ? 1 : values.stride;
    for (size_t i = 0, row = 0; i < count; i++) {
        const size_t receiver = filler->receivers[i], size = lp_body_size(unknowns, receiver);
        lp_store_block(
            lp_rows(blocks, row, size), filler->scales + unknowns->firsts[receiver],
            filler->scales + unknowns->firsts[source.body], receiver == source.body ? 0.5 : 1.0,
            values.values + filler->places[i] * receiver_stride + source.place * source_stride,
            receiver_stride, source_stride);
        row += size;
    }
}

static void fill_strip(lp_strip_filler *filler, strip_origin origin, lp_singles values)
{
    const lp_unknowns *unknowns = &filler->maker.tables->loading->unknowns;
    const lp_clusters *clusters = &unknowns->model->clusters;
    const lp_body_list rows = clusters->items[origin.cluster].members,
                       columns = clusters->items[origin.cluster].neighbours[origin.image];
    size_t place = 0;
    for (const size_t *body = rows.items; body < rows.items + rows.count; body++) {
        fill_source(filler, (strip_source){*body, place, true}, columns, origin.image, values);
        place += lp_body_size(unknowns, *body);
    }
    place = 0;
    for (const size_t *body = columns.items; body < columns.items + columns.count; body++) {
        if (clusters->owners[*body] != origin.cluster)
            fill_source(filler, (strip_source){*body, place, false}, rows, origin.image, values);
        place += lp_body_size(unknowns, *body);
    }
}

static periodic_status fill_strips(lp_arena *arena, const near_work *work, size_t task)
{
    lp_strip_filler filler;
    LP_TRY(lp_strip_filler_create(arena, work->tables, work->scales, work->longest, &filler));
    for (size_t i = task; i < work->field->count; i += work->task_count) {
        LP_TRY(lp_job_poll(work->tables->loading->job));
        fill_strip(&filler, work->origins[i], work->field->strips[i].values);
    }
    return PERIODIC_OK;
}

static periodic_status run_task(void *context, size_t task)
{
    lp_arena arena = {0};
    return lp_arena_finish(&arena, fill_strips(&arena, context, task));
}

static periodic_status add_strips(lp_arena *arena, near_work *work, size_t index,
                                  lp_near_field *field)
{
    const lp_unknowns *unknowns = &work->tables->loading->unknowns;
    const lp_cluster *cluster = &unknowns->model->clusters.items[index];
    lp_unknown_list rows;
    LP_TRY(lp_list_unknowns(arena, unknowns, cluster->members, &rows));
    for (unsigned image = 0; image < LP_IMAGE_COUNT; image++) {
        if (cluster->neighbours[image].count == 0)
            continue;
        work->origins[field->count] = (strip_origin){index, image};
        lp_strip *strip = &field->strips[field->count++];
        strip->rows = rows;
        LP_TRY(lp_list_unknowns(arena, unknowns, cluster->neighbours[image], &strip->columns));
        strip->values = lp_singles_create(arena, rows.count, strip->columns.count);
        LP_CHECK_ARENA(arena);
        for (unsigned parity = 0; parity < LP_IMAGE_COUNT; parity++)
            strip->factors[parity] = (float)lp_parity_sign(parity, image);
        work->longest = lp_max_size(work->longest, lp_max_size(rows.count, strip->columns.count));
    }
    return PERIODIC_OK;
}

periodic_status lp_near_field_create(lp_arena *arena, const lp_tables *tables, const double *scales,
                                     size_t threads, lp_near_field *field)
{
    const lp_clusters *clusters = &tables->loading->model->clusters;
    const size_t most = LP_IMAGE_COUNT * clusters->count;
    *field = (lp_near_field){.strips = LP_NEW(arena, lp_strip, most)};
    near_work work = {tables, scales, field, LP_NEW(arena, strip_origin, most), 0, 4 * threads - 3};
    LP_CHECK_ARENA(arena);
    for (size_t index = 0; index < clusters->count; index++) {
        LP_TRY(add_strips(arena, &work, index, field));
        if (index < clusters->first_known)
            field->first_known = field->count;
    }
    return lp_run_tasks(tables->loading->job, threads, work.task_count, run_task, &work);
}

periodic_status lp_add_near_product(const lp_strip_workspace *workspace, const lp_near_field *field,
                                    const lp_product *product)
{
    return lp_add_strip_product(workspace, product->with_known ? field->count : field->first_known,
                                field->strips, LP_BOTH_WAYS, product);
}
