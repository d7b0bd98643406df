#include "foundation/model/panel_weights.h"

#include <string.h>

lp_weight_reader lp_weight_reader_start(const lp_panel_weights *weights, size_t emitter,
                                        unsigned image, double (*scratch)[LP_HARMONIC_COUNT])
{
    const lp_emitter *source = &weights->emitters[emitter];
    lp_covariance covariance =
        source->panel ? source->panel->moments.covariance : (lp_covariance){0.0, 0.0, 0.0};
    covariance.xy *= lp_parity_sign(LP_FLIP_X | LP_FLIP_Y, image);
    return (lp_weight_reader){weights,
                              lp_reflected(source->centre, image),
                              covariance,
                              source->radius,
                              weights->first_stored[emitter * LP_IMAGE_COUNT + image],
                              scratch};
}

/* The mean and covariance of the vector from the emitter to the receiver. */
static lp_moments separation(const lp_weight_reader *reader, size_t receiver)
{
    const lp_moments *to = &reader->all->panels.items[receiver].moments;
    return (lp_moments){0.0,
                        lp_minus(to->centroid, reader->centre),
                        {to->covariance.xx + reader->covariance.xx,
                         to->covariance.xy + reader->covariance.xy,
                         to->covariance.yy + reader->covariance.yy}};
}

static bool is_near(const lp_weight_reader *reader, const lp_moments *apart)
{
    const double deviation = sqrt(apart->covariance.xx + apart->covariance.yy);
    return lp_length(apart->centroid) < reader->radius + reader->all->near_range * deviation;
}

LP_VECTORISED static lp_weights far_weights(const lp_weight_reader *reader, lp_moments apart)
{
    lp_point points[4];
    lp_rule_points(apart.centroid, apart.covariance, points);
    const lp_radial_grid grid = reader->all->grid;
    double stencils[4][4], inverse[4], positions[4];
    for (int i = 0; i < 4; i++) {
        const double distance = lp_length(points[i]);
        inverse[i] = 1.0 / distance;
        positions[i] = lp_radial_position(&grid, distance);
    }
    size_t firsts[4], lowest = grid.count, highest = 0;
    for (int i = 0; i < 4; i++) {
        firsts[i] = lp_radial_stencil(&grid, positions[i], stencils[i]);
        lowest = lp_min_size(lowest, firsts[i]);
        highest = lp_max_size(highest, firsts[i]);
    }
    const lp_weights weights = {lowest, highest + 4 - lowest, reader->scratch};
    memset(weights.values, 0, weights.count * sizeof *weights.values);
    for (int i = 0; i < 4; i++) {
        double harmonics[LP_HARMONIC_COUNT];
        lp_weighted_harmonics(points[i].x * inverse[i], points[i].y * inverse[i], 0.25 * inverse[i],
                              harmonics);
        lp_add_stencil(weights.values + (firsts[i] - lowest), stencils[i], harmonics);
    }
    return weights;
}

lp_weights lp_read_weights(lp_weight_reader *reader, size_t receiver)
{
    const lp_moments apart = separation(reader, receiver);
    if (!is_near(reader, &apart))
        return far_weights(reader, apart);
    const lp_stored_weights *stored = &reader->all->stored[reader->next_stored++];
    return (lp_weights){stored->first, stored->count, reader->all->values + stored->offset};
}

lp_weights lp_point_weights(const lp_weight_reader *reader, lp_panel_integrator *integrator,
                            size_t receiver)
{
    const lp_moments apart = separation(reader, receiver);
    return is_near(reader, &apart) ? lp_integrate_from_point(integrator, reader->centre,
                                                             &reader->all->panels.items[receiver])
                                   : far_weights(reader, apart);
}

typedef struct {
    lp_arena *arena;
    lp_panel_weights *weights;
    lp_panel_integrator integrator;
    size_t pair_count, pair_capacity, row_count, row_capacity;
} store;

static periodic_status store_pair(store *into, size_t emitter, unsigned image, size_t receiver)
{
    lp_panel_weights *weights = into->weights;
    const lp_emitter *source = &weights->emitters[emitter];
    const lp_panel *panel = &weights->panels.items[receiver];
    const bool is_coarse =
        receiver >= weights->first_coarse && source->first_receiver < weights->first_coarse;
    const lp_weights found =
        source->panel
            ? lp_integrate_from_panel(&into->integrator, source->panel, image, panel, is_coarse)
            : lp_integrate_from_point(&into->integrator, lp_reflected(source->centre, image),
                                      panel);
    const size_t count = found.count;
    weights->stored = lp_arena_grow(into->arena, weights->stored, &into->pair_capacity,
                                    into->pair_count + 1, sizeof *weights->stored);
    weights->values = lp_arena_grow(into->arena, weights->values, &into->row_capacity,
                                    into->row_count + count, sizeof *weights->values);
    LP_CHECK_ARENA(into->arena);
    weights->stored[into->pair_count++] = (lp_stored_weights){found.first, count, into->row_count};
    memcpy(weights->values + into->row_count, found.values, count * sizeof *found.values);
    into->row_count += count;
    return PERIODIC_OK;
}

static periodic_status store_image(store *into, size_t emitter, unsigned image)
{
    lp_panel_weights *weights = into->weights;
    weights->first_stored[emitter * LP_IMAGE_COUNT + image] = into->pair_count;
    const lp_weight_reader reader = lp_weight_reader_start(weights, emitter, image, NULL);
    for (size_t receiver = weights->emitters[emitter].first_receiver;
         receiver < weights->panels.count; receiver++) {
        const lp_moments apart = separation(&reader, receiver);
        if (is_near(&reader, &apart))
            LP_TRY(store_pair(into, emitter, image, receiver));
    }
    return PERIODIC_OK;
}

periodic_status lp_panel_weights_store(lp_job *job, lp_arena *arena,
                                       const lp_resolution *resolution, unsigned mirrors,
                                       lp_panel_weights *weights)
{
    store into = {.arena = arena, .weights = weights};
    weights->first_stored = LP_NEW(arena, size_t, weights->emitter_count * LP_IMAGE_COUNT);
    LP_TRY(lp_panel_integrator_create(arena, &weights->grid, resolution->edge_points,
                                      &into.integrator));

    for (size_t emitter = 0; emitter < weights->emitter_count; emitter++) {
        LP_TRY(lp_job_poll(job));
        for (unsigned image = 0; image < LP_IMAGE_COUNT; image++)
            if (lp_is_within(image, mirrors))
                LP_TRY(store_image(&into, emitter, image));
    }
    return PERIODIC_OK;
}

double lp_panel_weights_bytes(const lp_panel_weights *weights, unsigned mirrors)
{
    /* Edge bands make for about this many near pairs, each over a third of the grid. */
    const double near_pairs = fmin(2.0 * lp_square(weights->near_range),
                                   (double)(lp_image_count(mirrors) * weights->panels.count));
    return (double)weights->emitter_count * near_pairs * (double)weights->grid.count / 3.0 *
           sizeof *weights->values;
}
