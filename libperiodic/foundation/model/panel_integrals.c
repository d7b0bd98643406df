#include "foundation/model/panel_integrals.h"

#include <string.h>

periodic_status lp_panel_integrator_create(lp_arena *arena, const lp_radial_grid *grid,
                                           double edge_points, lp_panel_integrator *integrator)
{
    *integrator = (lp_panel_integrator){.grid = grid, .edge_points = edge_points};
    integrator->rows = lp_arena_allocate(arena, 2 * grid->count, sizeof *integrator->rows);
    LP_CHECK_ARENA(arena);
    for (int i = 0; i < LP_MAX_GAUSS_POINTS; i++)
        integrator->rules[i] = lp_gauss_legendre(i + 1);
    return PERIODIC_OK;
}

enum {
    BATCH = 4 * LP_MAX_GAUSS_POINTS
};

/* Points of quadrature. Along a line s = distance sinh u, and r = distance cosh u. */
typedef struct {
    double u[BATCH], weight[BATCH], distance[BATCH], foot[2][BATCH], along[2][BATCH];
    size_t count;
} point_batch;

static LP_INLINE void add_points(lp_panel_integrator *restrict sum, point_batch *restrict batch)
{
    const lp_radial_grid grid = *sum->grid;
    const size_t count = batch->count;
    double stencils[BATCH][4], cosines[BATCH], sines[BATCH];
    unsigned firsts[BATCH];
    for (size_t i = 0; i < count; i++) {
        const double growth = lp_vector_exp(batch->u[i]), square = growth * growth;
        const double half_distance = 0.5 * batch->distance[i] / growth,
                     run = half_distance * (square - 1.0), radius = half_distance * (square + 1.0),
                     inverse = 1.0 / radius;
        firsts[i] = lp_radial_stencil(&grid, lp_radial_position(&grid, radius), stencils[i]);
        cosines[i] = (batch->foot[0][i] + run * batch->along[0][i]) * inverse;
        sines[i] = (batch->foot[1][i] + run * batch->along[1][i]) * inverse;
    }
    size_t lowest = sum->lowest, highest = sum->highest;
    for (size_t i = 0; i < count; i++) {
        double harmonics[LP_HARMONIC_COUNT];
        const size_t first = sum->queue.half + firsts[i];
        lp_weighted_harmonics(cosines[i], sines[i], batch->weight[i], harmonics);
        lp_add_stencil(sum->rows + first, stencils[i], harmonics);
        lowest = lp_min_size(lowest, first);
        highest = lp_max_size(highest, first);
    }
    sum->lowest = lowest;
    sum->highest = highest;
    batch->count = 0;
}

/* asinh(along / distance) */
static LP_INLINE double angle_at(double along, double distance)
{
    const double sum = fabs(along) + sqrt(along * along + distance * distance);
    return copysign(lp_vector_log(sum / distance), along);
}

/* Adds each line's scale times the integral over u of one half of the table. */
LP_VECTORISED static void flush(lp_panel_integrator *sum)
{
    lp_line_queue *queue = &sum->queue;
    double starts[LP_QUEUED_LINES], spans[LP_QUEUED_LINES];
    for (size_t k = 0; k < queue->count; k++) {
        starts[k] = angle_at(queue->start[k], queue->distance[k]);
        spans[k] = angle_at(queue->end[k], queue->distance[k]) - starts[k];
    }
    point_batch batch;
    batch.count = 0;
    for (size_t k = 0; k < queue->count; k++) {
        const lp_gauss_rule *rule = &sum->rules[(int)lp_clamp((spans[k] + 1.0) * sum->edge_points,
                                                              1.0, LP_MAX_GAUSS_POINTS - 1.0)];
        if (batch.count + (size_t)rule->count > BATCH)
            add_points(sum, &batch);
        for (int i = 0; i < rule->count; i++) {
            const size_t at = batch.count++;
            batch.u[at] = starts[k] + spans[k] * rule->position[i];
            batch.weight[at] = queue->scale[k] * spans[k] * rule->weight[i];
            batch.distance[at] = queue->distance[k];
            for (int axis = 0; axis < 2; axis++) {
                batch.foot[axis][at] = queue->foot[axis][k];
                batch.along[axis][at] = queue->along[axis][k];
            }
        }
    }
    add_points(sum, &batch);
    queue->count = 0;
}

typedef struct {
    lp_point foot, along;
    double distance;
} sight_line;

static LP_INLINE void add_line(lp_panel_integrator *sum, sight_line line, double start, double end,
                               size_t half, double scale)
{
    lp_line_queue *queue = &sum->queue;
    if (queue->count == LP_QUEUED_LINES || (queue->count > 0 && queue->half != half))
        flush(sum);
    const size_t at = queue->count++;
    queue->half = half;
    queue->foot[0][at] = line.foot.x;
    queue->foot[1][at] = line.foot.y;
    queue->along[0][at] = line.along.x;
    queue->along[1][at] = line.along.y;
    queue->distance[at] = line.distance;
    queue->start[at] = start;
    queue->end[at] = end;
    queue->scale[at] = scale;
}

/* Adds `share` of the mean over a panel seen from each point, with bearings reflected by `image`.
 * The triangle between a point and an edge of an area contributes the integral of F(r) d(theta),
 * which is that of d F(r)/r du. A wall contributes that of r f(r) du. Both are smooth however close
 * the point is. */
static void add_panel(lp_panel_integrator *sum, const lp_panel *panel, int count,
                      const lp_point *points, double share, unsigned image)
{
    const bool is_wall = lp_is_segment(panel);
    for (size_t i = 0; i < (is_wall ? 1 : panel->polygon.count); i++) {
        const lp_point edge = lp_edge(panel->polygon, i), along = lp_unit(edge);
        const double length = lp_dot(edge, along),
                     density = share / (is_wall ? length : panel->moments.area);
        for (const lp_point *point = points; point < points + count; point++) {
            const lp_point start = lp_minus(panel->polygon.vertices[i], *point);
            const double offset = lp_cross(start, along), from = lp_dot(start, along),
                         to = from + length;
            sight_line line = {lp_reflected((lp_point){offset * along.y, -offset * along.x}, image),
                               lp_reflected(along, image), fabs(offset)};
            if (!is_wall) {
                if (line.distance > 1e-9 * length)
                    add_line(sum, line, from, to, sum->grid->count, density * offset);
                continue;
            }
            line.distance = fmax(line.distance, sum->grid->first);
            const double middle = from < 0.0 && to > 0.0 ? 0.0 : to;
            add_line(sum, line, from, middle, 0, density);
            if (middle < to)
                add_line(sum, line, middle, to, 0, density);
        }
    }
}

static lp_weights total(const lp_panel_integrator *sum)
{
    return (lp_weights){sum->lowest, lp_max_size(sum->highest, sum->lowest) + 4 - sum->lowest,
                        sum->rows + sum->lowest};
}

static void restart(lp_panel_integrator *sum)
{
    const lp_weights last = total(sum);
    memset(last.values, 0, last.count * sizeof *last.values);
    sum->lowest = 2 * sum->grid->count - 4;
    sum->highest = 0;
}

lp_weights lp_integrate_from_point(lp_panel_integrator *sum, lp_point point,
                                   const lp_panel *receiver)
{
    restart(sum);
    add_panel(sum, receiver, 1, &point, 1.0, 0);
    flush(sum);
    return total(sum);
}

/* Each is integrated exactly from four points of the other, and the two results are averaged. The
 * rule then errs only on the total displacement of a panel, which is nearly rigid. */
lp_weights lp_integrate_from_panel(lp_panel_integrator *sum, const lp_panel *source, unsigned image,
                                   const lp_panel *receiver, bool is_coarse)
{
    restart(sum);
    const lp_panel *panels[2] = {source, receiver};
    const unsigned bearings[2] = {0, image ^ (unsigned)(LP_FLIP_X | LP_FLIP_Y)};
    const int sides = is_coarse ? 1 : 2;
    for (int side = 0; side < sides; side++) {
        const lp_panel *from = panels[side];
        const int count = lp_is_segment(from) ? 2 : 4;
        lp_point points[4];
        lp_rule_points(from->moments.centroid, from->moments.covariance, points);
        for (int i = 0; i < count; i++)
            points[i] = lp_reflected(points[i], image);
        add_panel(sum, panels[1 - side], count, points, 1.0 / (sides * count), bearings[side]);
    }
    flush(sum);
    return total(sum);
}

/* Along a side of so many radians. A far shorter wave dies before the first point. */
static const lp_gauss_rule *rule_across(const lp_panel_integrator *sum, double phase)
{
    return &sum->rules[(int)fmin(2.0 + 0.3 * phase, 5.0) - 1];
}

/* The source is a fan of quadrilaterals, of which the last may have a side of no length. */
lp_weights lp_integrate_from_wide_panel(lp_panel_integrator *sum, const lp_panel *source,
                                        unsigned image, const lp_panel *receiver, double wavenumber)
{
    restart(sum);
    const lp_polygon polygon = source->polygon;
    for (size_t first = 1; first + 1 < polygon.count; first += 2) {
        const lp_point a = polygon.vertices[0], b = polygon.vertices[first],
                       c = polygon.vertices[first + 1], d = lp_vertex(polygon, first + 2);
        const lp_gauss_rule *along = rule_across(
                                sum, wavenumber * fmax(lp_distance(a, b), lp_distance(d, c))),
                            *across = rule_across(
                                sum, wavenumber * fmax(lp_distance(a, d), lp_distance(b, c)));
        for (int i = 0; i < along->count; i++) {
            const lp_point start = lp_moved(a, along->position[i], lp_minus(b, a)),
                           line = lp_minus(lp_moved(d, along->position[i], lp_minus(c, d)), start);
            for (int j = 0; j < across->count; j++) {
                const double t = across->position[j];
                const lp_point sweep = lp_moved(lp_minus(b, a), t,
                                                lp_minus(lp_minus(c, d), lp_minus(b, a))),
                               point = lp_reflected(lp_moved(start, t, line), image);
                const double area = along->weight[i] * across->weight[j] * lp_cross(sweep, line);
                add_panel(sum, receiver, 1, &point, area / source->moments.area, 0);
            }
        }
    }
    flush(sum);
    return total(sum);
}
