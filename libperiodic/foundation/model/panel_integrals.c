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

/* A straight line as seen from the origin. Along it s = distance sinh u, and r = distance cosh u.
 */
typedef struct {
    lp_point foot, along;
    double distance;
} sight_line;

/* exp(asinh(along / distance)) */
static double growth_at(double along, double distance)
{
    const double sum = fabs(along) + sqrt(along * along + distance * distance);
    return along >= 0.0 ? sum / distance : distance / sum;
}

LP_VECTORISED static void flush(lp_panel_integrator *sum)
{
    lp_point_queue *queue = &sum->queue;
    const lp_radial_grid grid = *sum->grid;
    const size_t count = queue->count;
    double positions[LP_QUEUED_POINTS], cosines[LP_QUEUED_POINTS], sines[LP_QUEUED_POINTS];
    for (size_t i = 0; i < count; i++) {
        const double growth = queue->growth[i], decay = 1.0 / growth,
                     along = 0.5 * (growth - decay);
        const double radius = 0.5 * queue->distance[i] * (growth + decay), inverse = 1.0 / radius;
        positions[i] = lp_radial_position(&grid, radius);
        cosines[i] = (queue->foot[0][i] + along * queue->run[0][i]) * inverse;
        sines[i] = (queue->foot[1][i] + along * queue->run[1][i]) * inverse;
    }
    for (size_t i = 0; i < count; i++) {
        double stencil[4], harmonics[LP_HARMONIC_COUNT];
        const size_t first = queue->half + lp_radial_stencil(&grid, positions[i], stencil);
        lp_weighted_harmonics(cosines[i], sines[i], queue->weight[i], harmonics);
        lp_add_stencil(sum->rows + first, stencil, harmonics);
        sum->lowest = lp_min_size(sum->lowest, first);
        sum->highest = lp_max_size(sum->highest, first);
    }
    queue->count = 0;
}

/* Adds `scale` times the integral over u of one half of the table, which starts at entry `half`. */
static void add_line(lp_panel_integrator *sum, const sight_line *line, double start, double end,
                     size_t half, double scale)
{
    const double distance = line->distance;
    const double first_growth = growth_at(start, distance), last_growth = growth_at(end, distance),
                 span = log(last_growth / first_growth);
    const lp_gauss_rule *rule =
        &sum->rules[(int)lp_clamp((span + 1.0) * sum->edge_points, 1.0, LP_MAX_GAUSS_POINTS - 1.0)];

    lp_point_queue *queue = &sum->queue;
    if (queue->count + (size_t)rule->count > LP_QUEUED_POINTS || queue->half != half)
        flush(sum);
    queue->half = half;
    double *growths = queue->growth + queue->count;
    for (int i = 0; 2 * i < rule->count; i++) { /* the rule is symmetric, so half serve all */
        const double factor = exp(span * rule->position[i]);
        growths[rule->count - 1 - i] = last_growth / factor;
        growths[i] = first_growth * factor;
    }
    for (int i = 0; i < rule->count; i++, queue->count++) {
        queue->weight[queue->count] = scale * span * rule->weight[i];
        queue->distance[queue->count] = distance;
        queue->foot[0][queue->count] = line->foot.x;
        queue->foot[1][queue->count] = line->foot.y;
        queue->run[0][queue->count] = distance * line->along.x;
        queue->run[1][queue->count] = distance * line->along.y;
    }
}

/* The triangle between the point and an edge of an area contributes the integral of F(r) d(theta),
 * which is that of d F(r)/r du. A wall contributes that of r f(r) du. Both are smooth however close
 * the point is. */
static void add_edge(lp_panel_integrator *sum, const lp_panel *panel, lp_point start, lp_point end,
                     double share, unsigned image)
{
    const double length = lp_distance(start, end);
    const lp_point along = lp_moved((lp_point){0.0, 0.0}, 1.0 / length, lp_minus(end, start));
    const double offset = lp_cross(start, along), from = lp_dot(start, along), to = from + length;
    sight_line line = {lp_reflected((lp_point){offset * along.y, -offset * along.x}, image),
                       lp_reflected(along, image), fabs(offset)};
    if (!lp_is_segment(panel)) {
        if (line.distance > 1e-9 * length)
            add_line(sum, &line, from, to, sum->grid->count, share * offset / panel->moments.area);
        return;
    }
    line.distance = fmax(line.distance, sum->grid->first);
    const double middle = from < 0.0 && to > 0.0 ? 0.0 : to;
    add_line(sum, &line, from, middle, 0, share / length);
    if (middle < to)
        add_line(sum, &line, middle, to, 0, share / length);
}

/* Adds `share` of the mean over a panel seen from a point, with bearings reflected by `image`. */
static void add_panel(lp_panel_integrator *sum, const lp_panel *panel, lp_point point, double share,
                      unsigned image)
{
    for (size_t i = 0; i < (lp_is_segment(panel) ? 1 : panel->polygon.count); i++)
        add_edge(sum, panel, lp_minus(lp_vertex(panel->polygon, i), point),
                 lp_minus(lp_vertex(panel->polygon, i + 1), point), share, image);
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
    add_panel(sum, receiver, point, 1.0, 0);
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
            add_panel(sum, panels[1 - side], lp_reflected(points[i], image), 1.0 / (sides * count),
                      bearings[side]);
    }
    flush(sum);
    return total(sum);
}
