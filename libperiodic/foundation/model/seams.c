#include "foundation/model/seams.h"

#include "foundation/mesh/absorbers.h"

#include <string.h>

periodic_status lp_weight_sums_create(lp_arena *arena, const lp_radial_grid *grid, size_t count,
                                      lp_weight_sum **sums)
{
    *sums = LP_NEW(arena, lp_weight_sum, count);
    double(*rows)[LP_HARMONIC_COUNT] =
        lp_arena_allocate(arena, 2 * grid->count * count, sizeof *rows);
    LP_CHECK_ARENA(arena);
    for (size_t i = 0; i < count; i++)
        (*sums)[i].rows = rows + 2 * grid->count * i;
    return PERIODIC_OK;
}

LP_VECTORISED void lp_add_weights(lp_weight_sum *sum, double factor, lp_weights weights)
{
    if (weights.count == 0 || factor == 0.0)
        return;
    sum->first = sum->end > 0 ? lp_min_size(sum->first, weights.first) : weights.first;
    sum->end = lp_max_size(sum->end, weights.first + weights.count);
    double *restrict to = (double *)(sum->rows + weights.first);
    const double *restrict from = (const double *)weights.values;
    for (size_t i = 0; i < weights.count * LP_HARMONIC_COUNT; i++)
        to[i] += factor * from[i];
}

void lp_clear_weights(lp_weight_sum *sum)
{
    memset(sum->rows + sum->first, 0, (sum->end - sum->first) * sizeof *sum->rows);
    sum->first = sum->end = 0;
}

/* Adds the images in the mirrors that the equations do not use. They run anticlockwise too. */
static periodic_status unfold(lp_arena *arena, unsigned mirrors, lp_seam_mesh *mesh)
{
    const lp_seam_mesh sector = *mesh;
    LP_TRY(lp_panels_unfold(arena, &sector.segments, mirrors, &mesh->segments));
    mesh->spans = LP_NEW(arena, lp_seam_span, lp_image_count(mirrors) * sector.span_count);
    LP_CHECK_ARENA(arena);
    mesh->span_count = 0;
    mesh->function_count *= lp_image_count(mirrors);
    for (size_t copy = 0; copy < lp_image_count(mirrors); copy++)
        for (size_t i = 0; i < sector.span_count; i++) {
            lp_seam_span *span = &mesh->spans[mesh->span_count++];
            *span = sector.spans[i];
            span->first_segment += copy * sector.segments.count;
            span->first_function += copy * sector.function_count;
        }
    return PERIODIC_OK;
}

periodic_status lp_seams_create(lp_arena *arena, const lp_plan *plan, const lp_seeds *raft,
                                unsigned mirrors, lp_seams *seams)
{
    *seams = (lp_seams){.width = plan->layout.width};
    const bool occurs[LP_MOST_SEAMS] = {plan->grounds->has_edge, plan->grounds->floor_depth > 0.0};
    double finest = INFINITY;
    for (size_t is_pit = 0; is_pit < LP_MOST_SEAMS; is_pit++) {
        if (!occurs[is_pit])
            continue;
        lp_seam *seam = &seams->items[seams->count++];
        lp_seam_mesh *mesh = &seam->mesh;
        LP_TRY(lp_seam_mesh_create(arena, plan, raft, is_pit, mesh));
        LP_TRY(lp_absorbers_create(arena, mesh, plan->wavenumber, &seam->absorbers));
        LP_TRY(unfold(arena, plan->layout.mirrors & ~mirrors, mesh));
        LP_TRY(unfold(arena, plan->layout.mirrors & ~mirrors, &seam->absorbers));
        finest = fmin(finest, fmin(mesh->bounds[0].size, mesh->bounds[1].size));
        for (size_t i = 0; i < mesh->plan.polygon.count; i++)
            seams->width = fmax(seams->width, 2.0 * lp_length(mesh->plan.polygon.vertices[i]));
    }
    if (seams->count == 0)
        return PERIODIC_OK;
    /* The first radius acts as the seam's thickness. */
    return lp_radial_grid_create(arena, 0.003 * finest, 1.01 * seams->width, plan->wavenumber,
                                 plan->resolution.table_step, &seams->grid);
}

typedef struct {
    const lp_seam_mesh *receiver;
    lp_panel_integrator integrator;
    lp_weight_sum *pair;       /* of two segments */
    lp_weight_sum *on_segment; /* from each function of a span */
    lp_weight_sum *sums;       /* by weighting, then the receiver's function, then the source's */
} pair_work;

/* The receiver is integrated exactly. What it takes from a point varies as a logarithm near its
 * ends, so a source that is near has more points. */
static lp_weights between_segments(pair_work *work, const lp_panel *source, unsigned image,
                                   const lp_panel *receiver)
{
    const lp_point start = lp_reflected(source->polygon.vertices[0], image),
                   along = lp_reflected(lp_edge(source->polygon, 0), image);
    const double gap = lp_distance_to_segment(
        lp_moved(start, 0.5, along), receiver->polygon.vertices[0], receiver->polygon.vertices[1]);
    const lp_gauss_rule *rule = &work->integrator.rules[gap < lp_length(along) ? 7 : 1];
    lp_clear_weights(work->pair);
    for (int i = 0; i < rule->count; i++)
        lp_add_weights(work->pair, rule->weight[i],
                       lp_integrate_from_point(
                           &work->integrator, lp_moved(start, rule->position[i], along), receiver));
    return lp_weights_of(work->pair);
}

static void integrate_spans(pair_work *work, const lp_seam_span *to, const lp_panel *sources,
                            const lp_seam_span *from, unsigned image)
{
    for (size_t i = 0; i < to->segment_count; i++) {
        const lp_panel *receiver = &work->receiver->segments.items[to->first_segment + i];
        for (size_t j = 0; j < from->segment_count; j++) {
            const lp_weights weights = between_segments(work, &sources[j], image, receiver);
            for (size_t b = 0; b < from->function_count; b++)
                lp_add_weights(&work->on_segment[b], lp_span_force(from, b, j), weights);
        }
        const lp_point normal = lp_outward_of(receiver);
        const double factors[LP_SEAM_WEIGHT_COUNT] = {1.0, fabs(normal.x) > 1e-9 ? normal.x : 0.0,
                                                      fabs(normal.y) > 1e-9 ? normal.y : 0.0};
        lp_weight_sum *sum = work->sums;
        for (size_t b = 0; b < from->function_count; b++) {
            for (size_t a = 0; a < to->function_count; a++)
                for (size_t k = 0; k < LP_SEAM_WEIGHT_COUNT; k++)
                    lp_add_weights(sum++, factors[k] * lp_span_force(to, a, i),
                                   lp_weights_of(&work->on_segment[b]));
            lp_clear_weights(&work->on_segment[b]);
        }
    }
}

static periodic_status keep_sums(lp_arena *arena, const pair_work *work, const lp_seam_span *to,
                                 const lp_seam_span *from, unsigned image,
                                 const lp_seam_pairs *pairs)
{
    const size_t count = from->function_count * to->function_count * LP_SEAM_WEIGHT_COUNT;
    size_t total = 0;
    for (size_t i = 0; i < count; i++)
        total += lp_weights_of(&work->sums[i]).count;
    double(*rows)[LP_HARMONIC_COUNT] = lp_arena_reserve(arena, total, sizeof *rows);
    LP_CHECK_ARENA(arena);
    for (size_t i = 0; i < count; i++) {
        const size_t pair = i / LP_SEAM_WEIGHT_COUNT;
        const lp_weights found = lp_weights_of(&work->sums[i]);
        lp_pair_weights(pairs, to->first_function + pair % to->function_count,
                        from->first_function + pair / to->function_count,
                        image)[i % LP_SEAM_WEIGHT_COUNT] = (lp_weights){
            found.first, found.count, memcpy(rows, found.values, found.count * sizeof *rows)};
        rows += found.count;
        lp_clear_weights(&work->sums[i]);
    }
    return PERIODIC_OK;
}

static periodic_status integrate_pairs(lp_job *job, lp_arena *arena, pair_work *work,
                                       const lp_seam_mesh *source, unsigned mirrors,
                                       lp_seam_pairs *pairs)
{
    const lp_seam_mesh *receiver = work->receiver;
    *pairs = (lp_seam_pairs){receiver->function_count, source->function_count, NULL};
    pairs->items =
        LP_NEW(arena, lp_weights,
               pairs->receiver_count * pairs->source_count * LP_SEAM_WEIGHT_COUNT * (mirrors + 1));
    LP_CHECK_ARENA(arena);
    for (unsigned image = 0; image < LP_IMAGE_COUNT; image++)
        for (size_t k = 0; k < receiver->span_count * source->span_count; k++) {
            const lp_seam_span *to = &receiver->spans[k % receiver->span_count],
                               *from = &source->spans[k / receiver->span_count];
            if (!lp_is_within(image, mirrors))
                continue;
            LP_TRY(lp_job_poll(job));
            integrate_spans(work, to, source->segments.items + from->first_segment, from, image);
            LP_TRY(keep_sums(arena, work, to, from, image, pairs));
        }
    return PERIODIC_OK;
}

periodic_status lp_seams_prepare(lp_job *job, lp_arena *arena, const lp_plan *plan,
                                 unsigned mirrors, lp_seams *seams)
{
    if (seams->count == 0)
        return PERIODIC_OK;
    const size_t most = lp_max_size(lp_most_in_a_span(&seams->items[0].mesh),
                                    lp_most_in_a_span(&lp_innermost(seams)->mesh));
    pair_work work;
    LP_TRY(lp_panel_integrator_create(arena, &seams->grid, plan->resolution.edge_points,
                                      &work.integrator));
    LP_TRY(lp_weight_sums_create(arena, &seams->grid, 1 + most + most * most * LP_SEAM_WEIGHT_COUNT,
                                 &work.pair));
    work.on_segment = work.pair + 1;
    work.sums = work.on_segment + most;
    for (lp_seam *seam = seams->items; seam < seams->items + seams->count; seam++) {
        work.receiver = &seam->mesh;
        LP_TRY(integrate_pairs(job, arena, &work, &seam->mesh, mirrors, &seam->on_itself));
        LP_TRY(
            integrate_pairs(job, arena, &work, &seam->absorbers, mirrors, &seam->from_absorbers));
    }
    if (seams->count == 1)
        return PERIODIC_OK;
    work.receiver = &seams->items[0].mesh;
    return integrate_pairs(job, arena, &work, &seams->items[1].mesh, mirrors,
                           &seams->inner_on_outer);
}
