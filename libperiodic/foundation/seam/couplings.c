#include "foundation/seam/couplings.h"

#include "core/workers.h"
#include "foundation/flexibility/blocks.h"
#include "foundation/flexibility/raked_sources.h"

typedef struct {
    const lp_seam_side *side;
    const lp_singles *couplings;
    size_t family, task_count;
    lp_table table;
    size_t *segments; /* among the bodies of the model's seam_weights */
} family_work;

/* One thread's space. */
typedef struct {
    lp_matrix blocks[LP_IMAGE_COUNT]; /* of one body, by its image */
    lp_weight_reader reader;
    lp_weight_sum *sums; /* for the functions of a span */
    double complex *means;
    lp_raked_sources raked;
} body_work;

static void fill_upright(const family_work *all, body_work *work, size_t body, unsigned image)
{
    const lp_seam_mesh *mesh = &all->side->seam->mesh;
    const size_t rows = LP_ABOUT_Z * all->side->profiles.forces.columns;
    lp_read_from_body(&work->reader, body, image, mesh->segments.count, all->segments);
    for (const lp_seam_span *span = mesh->spans; span < mesh->spans + mesh->span_count; span++) {
        for (size_t i = 0; i < span->segment_count; i++) {
            const lp_weights weights = lp_next_weights(&work->reader);
            for (size_t a = 0; a < span->function_count; a++)
                lp_add_weights(&work->sums[a], lp_span_force(span, a, i), weights);
        }
        for (size_t a = 0; a < span->function_count; a++) {
            lp_add_table_block(
                &all->table, lp_weights_of(&work->sums[a]), image, work->means,
                lp_rows(work->blocks[image], (span->first_function + a) * rows, rows));
            lp_clear_weights(&work->sums[a]);
        }
    }
}

static void fill_raked(const family_work *all, body_work *work, size_t body, unsigned image)
{
    const lp_seam_mesh *mesh = &all->side->seam->mesh;
    const size_t rows = LP_ABOUT_Z * all->side->profiles.forces.columns,
                 *starts = all->side->loading->unknowns.layouts[all->family].starts;
    const lp_matrix on_segments = lp_raked_blocks(&work->raked, body, image);
    for (lp_component own = 0; own < LP_COMPONENT_COUNT; own++) {
        const size_t count = starts[own + 1] - starts[own];
        const lp_matrix from = lp_columns(on_segments, starts[own], count),
                        to = lp_columns(work->blocks[image], starts[own], count);
        const double sign = lp_parity_sign(lp_component_parity(own), image);
        for (const lp_seam_span *span = mesh->spans; span < mesh->spans + mesh->span_count; span++)
            for (size_t a = 0; a < span->function_count; a++)
                for (size_t i = 0; i < span->segment_count; i++)
                    lp_add_scaled(sign * lp_span_force(span, a, i),
                                  lp_rows(from, (span->first_segment + i) * rows, rows),
                                  lp_rows(to, (span->first_function + a) * rows, rows));
    }
}

/* Sums a body's images into one class. Those that the mirrors do not make are zero. */
LP_VECTORISED static void store(const lp_matrix blocks[LP_IMAGE_COUNT], unsigned parity,
                                float complex *to)
{
    const double *restrict a = (const double *)blocks[0].values;
    const double *restrict b = (const double *)blocks[1].values;
    const double *restrict c = (const double *)blocks[2].values;
    const double *restrict d = (const double *)blocks[3].values;
    const double of_b = lp_parity_sign(parity, 1), of_c = lp_parity_sign(parity, 2);
    float *restrict sum = (float *)to;
    for (size_t i = 0; i < 2 * blocks->rows * blocks->columns; i++)
        sum[i] = (float)((a[i] + of_b * b[i]) + of_c * (c[i] + of_b * d[i]));
}

static periodic_status start_bodies(lp_arena *arena, const family_work *all, body_work *work)
{
    const lp_loading *loading = all->side->loading;
    const lp_model *model = loading->model;
    const lp_panel_weights *weights = &model->seam_weights;
    const size_t first = model->families[all->family].first,
                 size = lp_body_size(&loading->unknowns, first);
    for (unsigned image = 0; image < LP_IMAGE_COUNT; image++)
        work->blocks[image] = lp_matrix_create(arena, all->couplings->rows, size);
    work->means = LP_NEW(arena, double complex, all->side->profiles.forces.columns *size);
    LP_TRY(lp_weight_reader_create(arena, weights, &work->reader));
    LP_TRY(lp_weight_sums_create(arena, &weights->grid, lp_most_in_a_span(&all->side->seam->mesh),
                                 &work->sums));
    if (!lp_is_raked(&model->bodies[first]))
        return PERIODIC_OK;
    const lp_receivers receivers = {&all->side->family, weights, weights->footprints};
    return lp_raked_sources_create(arena, loading, all->family, &receivers, &work->raked);
}

static periodic_status fill_bodies(lp_arena *arena, const family_work *all, size_t task)
{
    const lp_loading *loading = all->side->loading;
    const lp_model *model = loading->model;
    const lp_range bodies = model->families[all->family];
    body_work work;
    LP_TRY(start_bodies(arena, all, &work));
    for (size_t body = bodies.first + task; body < bodies.end; body += all->task_count) {
        LP_TRY(lp_job_poll(loading->job));
        for (unsigned image = 0; image < LP_IMAGE_COUNT; image++) {
            if (!lp_is_within(image, model->mirrors))
                continue;
            lp_matrix_clear(work.blocks[image]);
            if (lp_is_raked(&model->bodies[body]))
                fill_raked(all, &work, body, image);
            else
                fill_upright(all, &work, body, image);
        }
        for (unsigned parity = 0; parity < LP_IMAGE_COUNT; parity++)
            if (lp_is_within(parity, model->mirrors))
                store(work.blocks, parity,
                      lp_single_at(all->couplings[parity], 0, loading->unknowns.firsts[body]));
    }
    return PERIODIC_OK;
}

static periodic_status run_task(void *context, size_t task)
{
    lp_arena arena = {0};
    return lp_arena_finish(&arena, fill_bodies(&arena, context, task));
}

static periodic_status fill_family(lp_arena *arena, lp_seam_side *side, size_t threads,
                                   family_work work)
{
    const lp_loading *loading = side->loading;
    const lp_range bodies = loading->model->families[work.family];
    if (bodies.first == bodies.end || lp_body_size(&loading->unknowns, bodies.first) == 0)
        return PERIODIC_OK;
    if (!lp_is_raked(&loading->model->bodies[bodies.first]))
        LP_TRY(lp_raft_table_create(arena, &side->kernels, &side->family,
                                    &loading->families[work.family], &work.table));
    work.task_count = lp_min_size(threads, bodies.end - bodies.first);
    return lp_run_tasks(loading->job, threads, work.task_count, run_task, &work);
}

periodic_status lp_seam_couplings_create(lp_arena *arena, lp_seam_side *side, size_t threads,
                                         lp_singles couplings[LP_IMAGE_COUNT])
{
    const lp_loading *loading = side->loading;
    const lp_model *model = loading->model;
    const lp_range segments = model->seam_weights.footprints;
    family_work work = {.side = side,
                        .couplings = couplings,
                        .segments = LP_NEW(arena, size_t, segments.end - segments.first)};
    for (unsigned parity = 0; parity < LP_IMAGE_COUNT; parity++)
        couplings[parity] =
            lp_singles_create(arena, side->flexibility.of[parity].rows,
                              lp_is_within(parity, model->mirrors) ? loading->unknowns.count : 0);
    LP_CHECK_ARENA(arena);
    for (size_t i = segments.first; i < segments.end; i++)
        work.segments[i - segments.first] = i;
    /* The footprints come first, since their kernels are made already. */
    for (work.family = model->family_count; work.family-- > 0;) {
        lp_arena scratch = {0};
        LP_TRY(lp_arena_finish(&scratch, fill_family(&scratch, side, threads, work)));
    }
    return PERIODIC_OK;
}
