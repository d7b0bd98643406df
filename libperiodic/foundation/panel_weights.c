#include "foundation/panel_weights.h"

#include "numeric/quadrature.h"

#include <string.h>

/* Four points of equal weight with this centre and covariance: a rule of degree 3, which is the
 * 2 x 2 Gauss rule on a rectangle. */
static void rule_points(lp_point centre, lp_covariance spread, lp_point points[4])
{
    const double mean = 0.5 * (spread.xx + spread.yy), half_gap = 0.5 * (spread.xx - spread.yy);
    const double gap = sqrt(half_gap * half_gap + spread.xy * spread.xy);
    lp_point axis = {1.0, 0.0};
    if (gap > 1e-6 * mean)
        axis = lp_unit(half_gap > 0.0 ? (lp_point){half_gap + gap, spread.xy}
                                      : (lp_point){spread.xy, gap - half_gap});
    const double split = gap > 1e-6 * mean ? gap : half_gap;
    const double major = sqrt(mean + split), minor = sqrt(mean > split ? mean - split : 0.0);
    for (unsigned i = 0; i < 4; i++)
        points[i] = lp_moved(lp_moved(centre, i & 1U ? major : -major, axis),
                             i & 2U ? minor : -minor, lp_left_of(axis));
}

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

static void add_stencil(double (*rows)[LP_HARMONIC_COUNT], const double stencil[4],
                        const double harmonics[LP_HARMONIC_COUNT], double scale)
{
    for (int m = 0; m < 4; m++)
        for (int h = 0; h < LP_HARMONIC_COUNT; h++)
            rows[m][h] += scale * stencil[m] * harmonics[h];
}

lp_weights lp_read_weights(lp_weight_reader *reader, size_t receiver)
{
    const lp_moments apart = separation(reader, receiver);
    if (is_near(reader, &apart)) {
        const lp_stored_weights *stored = &reader->all->stored[reader->next_stored++];
        return (lp_weights){stored->first, stored->count, reader->all->values + stored->offset};
    }
    lp_point points[4];
    rule_points(apart.centroid, apart.covariance, points);
    double stencils[4][4], inverse[4];
    size_t firsts[4], lowest = reader->all->grid.count, highest = 0;
    for (int i = 0; i < 4; i++) {
        const double distance = lp_length(points[i]);
        inverse[i] = 1.0 / distance;
        firsts[i] = lp_radial_stencil(&reader->all->grid, distance, stencils[i]);
        lowest = lp_min_size(lowest, firsts[i]);
        highest = lp_max_size(highest, firsts[i]);
    }
    const lp_weights weights = {lowest, highest + 4 - lowest, reader->scratch};
    memset(weights.values, 0, weights.count * sizeof *weights.values);
    for (int i = 0; i < 4; i++) {
        double harmonics[LP_HARMONIC_COUNT];
        lp_harmonics(points[i].x * inverse[i], points[i].y * inverse[i], harmonics);
        add_stencil(weights.values + (firsts[i] - lowest), stencils[i], harmonics,
                    0.25 * inverse[i]);
    }
    return weights;
}

/* Sums the weights of one near pair. */
typedef struct {
    const lp_radial_grid *grid;
    lp_gauss_rule rules[LP_MAX_GAUSS_POINTS];
    double edge_points;
    double (*rows)[LP_HARMONIC_COUNT];
    size_t lowest, highest; /* the first and the last stencil that were used */
} fan;

/* exp(asinh(along / distance)) */
static double growth_at(double along, double distance)
{
    const double sum = fabs(along) + sqrt(along * along + distance * distance);
    return along >= 0.0 ? sum / distance : distance / sum;
}

/* The triangle between a point and an edge contributes the integral of F(r) d(theta). With the
 * distance along the edge s = d sinh u, where d is the distance to its line, that is the integral
 * of d F(r)/r du, which is smooth however close the point is. */
static void add_edge(fan *sum, lp_point start, lp_point end, double scale, unsigned image)
{
    const double length = lp_distance(start, end);
    const lp_point along = lp_unit(lp_minus(end, start));
    const double offset = lp_cross(start, along), distance = fabs(offset);
    if (!(distance > 1e-9 * length))
        return;
    const lp_point foot = lp_reflected((lp_point){offset * along.y, -offset * along.x}, image);
    const lp_point sideways = lp_reflected(along, image);
    const double first_growth = growth_at(lp_dot(start, along), distance);
    const double last_growth = growth_at(lp_dot(end, along), distance),
                 span = log(last_growth / first_growth);
    const lp_gauss_rule *rule =
        &sum->rules[(int)lp_clamp((span + 1.0) * sum->edge_points, 1.0, LP_MAX_GAUSS_POINTS - 1.0)];

    double factors[LP_MAX_GAUSS_POINTS / 2]; /* the rule is symmetric, so half serve all */
    for (int i = 0; 2 * i < rule->count; i++)
        factors[i] = exp(span * rule->position[i]);
    for (int i = 0; i < rule->count; i++) {
        const double growth = 2 * i < rule->count ? first_growth * factors[i]
                                                  : last_growth / factors[rule->count - 1 - i];
        const double decay = 1.0 / growth;
        const double radius = 0.5 * distance * (growth + decay), inverse = 1.0 / radius;
        const lp_point point = lp_moved(foot, 0.5 * distance * (growth - decay), sideways);
        double stencil[4], harmonics[LP_HARMONIC_COUNT];
        const size_t first = lp_radial_stencil(sum->grid, radius, stencil);
        lp_harmonics(point.x * inverse, point.y * inverse, harmonics);
        add_stencil(sum->rows + first, stencil, harmonics, scale * offset * span * rule->weight[i]);
        sum->lowest = lp_min_size(sum->lowest, first);
        sum->highest = lp_max_size(sum->highest, first);
    }
}

/* Adds `share` of the mean over a panel seen from a point, with bearings reflected by `image`. */
static void add_panel(fan *sum, const lp_panel *panel, lp_point point, double share, unsigned image)
{
    for (size_t i = 0; i < panel->polygon.count; i++)
        add_edge(sum, lp_minus(lp_vertex(panel->polygon, i), point),
                 lp_minus(lp_vertex(panel->polygon, i + 1), point), share / panel->moments.area,
                 image);
}

/* Between panels, each is integrated exactly from four points of the other, and the two results are
 * averaged. The rule then errs only on the total displacement of a panel, which is nearly rigid. */
static void add_pair(fan *sum, const lp_emitter *emitter, unsigned image, const lp_panel *receiver)
{
    if (!emitter->panel) {
        add_panel(sum, receiver, lp_reflected(emitter->centre, image), 1.0, 0);
        return;
    }
    const unsigned reversed = image ^ (unsigned)(LP_FLIP_X | LP_FLIP_Y);
    lp_point from[4], to[4];
    rule_points(emitter->centre, emitter->panel->moments.covariance, from);
    rule_points(receiver->moments.centroid, receiver->moments.covariance, to);
    for (int i = 0; i < 4; i++) {
        add_panel(sum, receiver, lp_reflected(from[i], image), 0.125, 0);
        add_panel(sum, emitter->panel, lp_reflected(to[i], image), 0.125, reversed);
    }
}

typedef struct {
    lp_arena *arena;
    lp_panel_weights *weights;
    fan sum;
    size_t pair_count, pair_capacity, row_count, row_capacity;
} store;

static periodic_status store_pair(store *into, size_t emitter, unsigned image, size_t receiver)
{
    lp_panel_weights *weights = into->weights;
    fan *sum = &into->sum;
    sum->lowest = weights->grid.count - 4;
    sum->highest = 0;
    add_pair(sum, &weights->emitters[emitter], image, &weights->panels.items[receiver]);

    const size_t count = lp_max_size(sum->highest, sum->lowest) + 4 - sum->lowest;
    weights->stored = lp_arena_grow(into->arena, weights->stored, &into->pair_capacity,
                                    into->pair_count + 1, sizeof *weights->stored);
    weights->values = lp_arena_grow(into->arena, weights->values, &into->row_capacity,
                                    into->row_count + count, sizeof *weights->values);
    LP_CHECK_ARENA(into->arena);
    weights->stored[into->pair_count++] =
        (lp_stored_weights){weights->grid.count + sum->lowest, count, into->row_count};
    memcpy(weights->values + into->row_count, sum->rows + sum->lowest, count * sizeof *sum->rows);
    memset(sum->rows + sum->lowest, 0, count * sizeof *sum->rows);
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
    store into = {.arena = arena,
                  .weights = weights,
                  .sum = {.grid = &weights->grid, .edge_points = resolution->edge_points}};
    into.sum.rows = lp_arena_allocate(arena, weights->grid.count, sizeof *into.sum.rows);
    weights->first_stored = LP_NEW(arena, size_t, weights->emitter_count * LP_IMAGE_COUNT);
    LP_CHECK_ARENA(arena);
    for (int i = 0; i < LP_MAX_GAUSS_POINTS; i++)
        into.sum.rules[i] = lp_gauss_legendre(i + 1);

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
