#include "foundation/model/panel_weights.h"

#include <string.h>

static void place_at_body(lp_weight_reader *reader, size_t source, unsigned image)
{
    const lp_body *body = &reader->all->bodies[source];
    reader->centre = lp_reflected(body->centre, image);
    reader->radius = body->pile ? body->pile->radius : 0.0;
    reader->covariance =
        body->footprint ? body->footprint->moments.covariance : (lp_covariance){0.0, 0.0, 0.0};
    reader->covariance.xy *= lp_parity_sign(LP_FLIP_X | LP_FLIP_Y, image);
}

/* The mean and covariance of the vector from the source to the receiver. */
static LP_INLINE lp_moments separation(const lp_weight_reader *reader, size_t receiver)
{
    const lp_moments *to = &reader->all->bodies[receiver].footprint->moments;
    return (lp_moments){0.0,
                        lp_minus(to->centroid, reader->centre),
                        {to->covariance.xx + reader->covariance.xx,
                         to->covariance.xy + reader->covariance.xy,
                         to->covariance.yy + reader->covariance.yy}};
}

static double near_distance(const lp_panel_weights *weights, double deviation)
{
    return fmax(weights->near_range * deviation, weights->least_near_distance);
}

static bool is_near(const lp_weight_reader *reader, size_t receiver)
{
    const lp_moments apart = separation(reader, receiver);
    const double deviation = sqrt(apart.covariance.xx + apart.covariance.yy);
    return lp_dot(apart.centroid, apart.centroid) <
           lp_square(reader->radius + near_distance(reader->all, deviation));
}

periodic_status lp_weight_reader_create(lp_arena *arena, const lp_panel_weights *weights,
                                        lp_weight_reader *reader)
{
    reader->all = weights;
    reader->scratch = lp_arena_allocate(arena, weights->grid.count, sizeof *reader->scratch);
    LP_CHECK_ARENA(arena);
    return PERIODIC_OK;
}

void lp_read_from_body(lp_weight_reader *reader, size_t source, unsigned image, size_t count,
                       const size_t *receivers)
{
    const size_t *first_stored = reader->all->first_stored + source * LP_IMAGE_COUNT + image;
    place_at_body(reader, source, image);
    reader->stored = (lp_range){first_stored[0], first_stored[1]};
    reader->integrator = NULL;
    reader->receivers = receivers;
    reader->count = count;
    reader->done = 0;
}

void lp_read_from_ring(lp_weight_reader *reader, lp_point centre, double radius,
                       lp_panel_integrator *integrator, size_t count, const size_t *receivers)
{
    reader->centre = centre;
    reader->radius = radius;
    reader->covariance = (lp_covariance){0.0, 0.0, 0.0};
    reader->stored = (lp_range){0, 0};
    reader->integrator = integrator;
    reader->receivers = receivers;
    reader->count = count;
    reader->done = 0;
}

/* lp_rule_points for the next receivers. A batch that is short repeats its last. */
LP_VECTORISED static void place_rule_points(lp_weight_reader *restrict reader)
{
    double x[LP_WEIGHT_BATCH], y[LP_WEIGHT_BATCH];
    double xx[LP_WEIGHT_BATCH], xy[LP_WEIGHT_BATCH], yy[LP_WEIGHT_BATCH];
    const size_t left = reader->count - reader->done;
    const size_t count = lp_min_size((left + 3) / 4 * 4, LP_WEIGHT_BATCH);
    for (size_t i = 0; i < count; i++) {
        const lp_moments apart =
            separation(reader, reader->receivers[reader->done + lp_min_size(i, left - 1)]);
        x[i] = apart.centroid.x;
        y[i] = apart.centroid.y;
        xx[i] = apart.covariance.xx;
        xy[i] = apart.covariance.xy;
        yy[i] = apart.covariance.yy;
    }
    double arms[2][2][LP_WEIGHT_BATCH];
    for (size_t i = 0; i < count; i++) {
        const lp_rule_arms found = lp_rule_arms_for((lp_covariance){xx[i], xy[i], yy[i]});
        arms[0][0][i] = found.major.x;
        arms[0][1][i] = found.major.y;
        arms[1][0][i] = found.minor.x;
        arms[1][1][i] = found.minor.y;
    }
    const lp_radial_grid grid = reader->all->grid;
    const double tiny = lp_square(1e-9 * grid.first); /* a near pair's point may be the source */
    lp_rule_batch *batch = &reader->batch;
    for (unsigned point = 0; point < 4; point++) {
        const double major = point & 1U ? 1.0 : -1.0, minor = point & 2U ? 1.0 : -1.0;
        for (size_t i = 0; i < count; i++) {
            const double along_x = x[i] + major * arms[0][0][i] + minor * arms[1][0][i],
                         along_y = y[i] + major * arms[0][1][i] + minor * arms[1][1][i];
            const double radius = sqrt(along_x * along_x + along_y * along_y + tiny),
                         inverse = 1.0 / radius;
            batch->firsts[point][i] = lp_radial_stencil(&grid, lp_radial_position(&grid, radius),
                                                        batch->stencils[point][i]);
            batch->cosines[point][i] = along_x * inverse;
            batch->sines[point][i] = along_y * inverse;
            batch->inverse_radii[point][i] = inverse;
        }
    }
}

LP_VECTORISED static lp_weights far_weights(const lp_weight_reader *reader, size_t slot)
{
    const lp_rule_batch *batch = &reader->batch;
    size_t firsts[4], lowest = SIZE_MAX, highest = 0;
    for (int i = 0; i < 4; i++) {
        firsts[i] = batch->firsts[i][slot];
        lowest = lp_min_size(lowest, firsts[i]);
        highest = lp_max_size(highest, firsts[i]);
    }
    const lp_weights weights = {lowest, highest + 4 - lowest, reader->scratch};
    memset(weights.values, 0, weights.count * sizeof *weights.values);
    for (int i = 0; i < 4; i++) {
        double harmonics[LP_HARMONIC_COUNT];
        lp_weighted_harmonics(batch->cosines[i][slot], batch->sines[i][slot],
                              0.25 * batch->inverse_radii[i][slot], harmonics);
        lp_add_stencil(weights.values + (firsts[i] - lowest), batch->stencils[i][slot], harmonics);
    }
    return weights;
}

/* Four points lack 1.4 (k deviation)^4 / 24 of a wave between two like cells. That is the same for
 * every pair, so it adds up. The kurtosis is that of the sum of two uniform spreads. */
LP_VECTORISED static lp_weights fine_weights(const lp_weight_reader *reader, lp_moments apart)
{
    const lp_radial_grid *grid = &reader->all->grid;
    const double own = (reader->covariance.xx + reader->covariance.yy) /
                       (apart.covariance.xx + apart.covariance.yy);
    const lp_fine_rule rule = lp_fine_rule_for(apart.centroid, apart.covariance,
                                               3.0 - 1.2 * (lp_square(own) + lp_square(1.0 - own)));
    double stencils[LP_FINE_POINTS][4], inverses[LP_FINE_POINTS];
    size_t firsts[LP_FINE_POINTS], lowest = SIZE_MAX, highest = 0;
    for (size_t i = 0; i < LP_FINE_POINTS; i++) {
        const double radius = lp_length(rule.points[i]);
        inverses[i] = 1.0 / radius;
        firsts[i] = lp_radial_stencil(grid, lp_radial_position(grid, radius), stencils[i]);
        lowest = lp_min_size(lowest, firsts[i]);
        highest = lp_max_size(highest, firsts[i]);
    }
    const lp_weights weights = {lowest, highest + 4 - lowest, reader->scratch};
    memset(weights.values, 0, weights.count * sizeof *weights.values);
    for (size_t i = 0; i < LP_FINE_POINTS; i++) {
        double harmonics[LP_HARMONIC_COUNT];
        lp_weighted_harmonics(rule.points[i].x * inverses[i], rule.points[i].y * inverses[i],
                              rule.weights[i] * inverses[i], harmonics);
        lp_add_stencil(weights.values + (firsts[i] - lowest), stencils[i], harmonics);
    }
    return weights;
}

lp_weights lp_next_weights(lp_weight_reader *reader)
{
    const lp_panel_weights *all = reader->all;
    const size_t slot = reader->done % LP_WEIGHT_BATCH, receiver = reader->receivers[reader->done];
    if (slot == 0)
        place_rule_points(reader);
    reader->done++;

    lp_range *left = &reader->stored;
    while (left->first < left->end && all->stored[left->first].receiver < receiver)
        left->first++;
    if (left->first < left->end && all->stored[left->first].receiver == receiver) {
        const lp_stored_weights *stored = &all->stored[left->first];
        return (lp_weights){stored->first, stored->count, all->values + stored->offset};
    }
    if (reader->integrator && is_near(reader, receiver))
        return lp_integrate_from_point(reader->integrator, reader->centre,
                                       all->bodies[receiver].footprint);
    const lp_moments apart = separation(reader, receiver);
    const lp_covariance spread = apart.covariance;
    const double variance = (spread.xx > spread.yy ? spread.xx : spread.yy) + fabs(spread.xy);
    return variance > all->widest_variance ? fine_weights(reader, apart)
                                           : far_weights(reader, slot);
}

/* Footprints that follow each other in the list, which lie together in plan. */
typedef struct {
    lp_box centres;
    double widest_spread;
} run_bounds;

enum {
    RUN = 32
};

typedef struct {
    lp_arena *arena;
    run_bounds *runs;
    lp_panel_weights *weights;
    lp_panel_integrator integrator;
    size_t pair_count, pair_capacity, row_count, row_capacity;
} store;

static lp_weights integrate_pair(store *into, size_t source, unsigned image, size_t receiver)
{
    const lp_panel_weights *weights = into->weights;
    const lp_body *from = &weights->bodies[source], *to = &weights->bodies[receiver];
    const lp_point centre = lp_reflected(from->centre, image);
    if (!from->footprint)
        return lp_integrate_from_point(&into->integrator, centre, to->footprint);
    const bool is_core = source >= weights->first_coarse;
    if (weights->short_wavenumber > 0.0 && !is_core && !lp_is_segment(from->footprint)) {
        /* Damping of 10% or more leaves little of a wave after this many radians. */
        const double most_phase = 20.0,
                     gap = lp_distance(centre, to->centre) - from->spread - to->spread;
        const double wavenumber = gap * weights->short_wavenumber > most_phase
                                      ? most_phase / gap
                                      : weights->short_wavenumber;
        return lp_integrate_from_wide_panel(&into->integrator, from->footprint, image,
                                            to->footprint, wavenumber);
    }
    return lp_integrate_from_panel(&into->integrator, from->footprint, image, to->footprint,
                                   receiver >= weights->first_coarse && !is_core);
}

static periodic_status store_pair(store *into, size_t source, unsigned image, size_t receiver)
{
    lp_panel_weights *weights = into->weights;
    const lp_weights found = integrate_pair(into, source, image, receiver);
    const size_t count = found.count;
    weights->stored = lp_arena_grow(into->arena, weights->stored, &into->pair_capacity,
                                    into->pair_count + 1, sizeof *weights->stored);
    weights->values = lp_arena_grow(into->arena, weights->values, &into->row_capacity,
                                    into->row_count + count, sizeof *weights->values);
    LP_CHECK_ARENA(into->arena);
    weights->stored[into->pair_count++] =
        (lp_stored_weights){receiver, found.first, count, into->row_count};
    memcpy(weights->values + into->row_count, found.values, count * sizeof *found.values);
    into->row_count += count;
    return PERIODIC_OK;
}

static periodic_status store_image(store *into, size_t source, unsigned image)
{
    const lp_range footprints = into->weights->footprints;
    lp_weight_reader reader;
    reader.all = into->weights;
    place_at_body(&reader, source, image);
    const double spread = into->weights->bodies[source].spread;
    for (size_t first = lp_max_size(source, footprints.first), end; first < footprints.end;
         first = end) {
        const run_bounds *run = &into->runs[first / RUN];
        end = lp_min_size(first - first % RUN + RUN, footprints.end);
        if (lp_distance_to_box(run->centres, reader.centre) >
            reader.radius + near_distance(into->weights, spread + run->widest_spread))
            continue;
        for (size_t receiver = first; receiver < end; receiver++)
            if (is_near(&reader, receiver))
                LP_TRY(store_pair(into, source, image, receiver));
    }
    return PERIODIC_OK;
}

static void bound_runs(const lp_panel_weights *weights, run_bounds *runs)
{
    for (size_t i = weights->footprints.first; i < weights->footprints.end; i++) {
        const lp_body *body = &weights->bodies[i];
        const lp_box own = {body->centre, body->centre};
        run_bounds *run = &runs[i / RUN];
        const bool is_first = i == weights->footprints.first || i % RUN == 0;
        run->centres = is_first ? own : lp_box_union(run->centres, own);
        run->widest_spread = fmax(run->widest_spread, body->spread);
    }
}

periodic_status lp_panel_weights_store(lp_job *job, lp_arena *arena,
                                       const lp_resolution *resolution, unsigned mirrors,
                                       lp_panel_weights *weights)
{
    const size_t body_count = weights->footprints.end;
    store into = {.arena = arena,
                  .runs = LP_NEW(arena, run_bounds, body_count / RUN + 1),
                  .weights = weights};
    weights->first_stored = LP_NEW(arena, size_t, body_count * LP_IMAGE_COUNT + 1);
    LP_TRY(lp_panel_integrator_create(arena, &weights->grid, resolution->edge_points,
                                      &into.integrator));
    bound_runs(weights, into.runs);

    for (size_t source = 0; source < body_count; source++) {
        LP_TRY(lp_job_poll(job));
        for (unsigned image = 0; image < LP_IMAGE_COUNT; image++) {
            /* A raked pile is no one point in plan. */
            if (lp_is_within(image, mirrors) && !lp_is_raked(&weights->bodies[source]))
                LP_TRY(store_image(&into, source, image));
            weights->first_stored[source * LP_IMAGE_COUNT + image + 1] = into.pair_count;
        }
    }
    return PERIODIC_OK;
}

double lp_panel_weights_bytes(const lp_panel_weights *weights, unsigned mirrors)
{
    /* Edge bands make for about this many near pairs, whose radii span a factor of about e^6. Both
     * numbers are fitted. */
    const size_t footprints = weights->footprints.end - weights->footprints.first;
    const double all = (double)(lp_image_count(mirrors) * footprints),
                 plain_pairs = fmin(1.2 * lp_square(weights->near_range), all);
    double near_pairs = plain_pairs, radii = 4.0 + 6.0 * weights->grid.log_scale;
    if (weights->least_near_distance > 0.0) { /* and panels span several waves */
        const double width = weights->grid.radii[weights->grid.count - 1];
        near_pairs =
            fmin(plain_pairs + 3.0 * lp_square(weights->least_near_distance / width) * all, all);
        radii += 2.0 * weights->grid.linear_scale * width / sqrt(all);
    }
    return (double)weights->footprints.end * near_pairs *
           (sizeof *weights->stored + radii * sizeof *weights->values);
}
