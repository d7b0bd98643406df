#include "foundation/mesh/sides.h"

static bool convex_contains(lp_polygon polygon, lp_point point)
{
    for (size_t i = 0; i < polygon.count; i++)
        if (lp_cross(lp_edge(polygon, i), lp_minus(point, polygon.vertices[i])) < 0.0)
            return false;
    return true;
}

/* The panel that holds a point, or their number if none does. Panels that are near in plan are
 * mostly near in the list too, so the search runs outward from `start`. */
static size_t panel_at(const lp_panels *panels, size_t start, lp_point point)
{
    for (size_t step = 0; step <= start || start + step < panels->count; step++) {
        if (step <= start && convex_contains(panels->items[start - step].polygon, point))
            return start - step;
        if (start + step < panels->count &&
            convex_contains(panels->items[start + step].polygon, point))
            return start + step;
    }
    return panels->count;
}

static lp_side side_of(const lp_panels *panels, unsigned mirrors, size_t index, size_t edge)
{
    const lp_panel *panel = &panels->items[index];
    const lp_point along = lp_edge(panel->polygon, edge), inward = lp_left_of(lp_unit(along));
    const lp_point middle = lp_moved(panel->polygon.vertices[edge], 0.5, along);
    const double width = 2.0 * lp_dot(lp_minus(panel->moments.centroid, middle), inward);
    /* Sides of equal panels often end at each other's middles; the probe is set off towards the
     * centre of the plan, so that rounding does not choose the neighbour. */
    const lp_point probe =
        lp_moved(lp_moved(middle, -1e-5, middle), -0.05 * fmin(width, lp_length(along)), inward);
    lp_side side = {.panel = index,
                    .image = mirrors &
                             ((probe.x < 0.0 ? LP_FLIP_X : 0U) | (probe.y < 0.0 ? LP_FLIP_Y : 0U)),
                    .lengthwise = lp_square(lp_dot(inward, lp_panel_axis(panel)))};
    side.neighbour = panel_at(panels, index, lp_reflected(probe, side.image));
    side.is_free = side.neighbour == panels->count;

    /* At the raft's edge the traction is singular, which a step down to zero stands for. */
    double height = 1.0;
    if (!side.is_free) {
        const lp_point other =
            lp_reflected(panels->items[side.neighbour].moments.centroid, side.image);
        height = width / fmax(lp_distance(other, panel->moments.centroid), 0.5 * width);
    }
    /* A long, thin panel is one of a few alike, so it meets the soil as a line does, not as a wave.
     */
    side.period = fmin(width, 10.0 * lp_length(along));
    side.weight = 0.5 * width * lp_length(along) * lp_square(height) / 12.0;
    return side;
}

periodic_status lp_sides_create(lp_job *job, lp_arena *arena, const lp_panels *panels,
                                unsigned mirrors, lp_sides *sides)
{
    size_t count = 0;
    for (size_t i = 0; i < panels->count; i++)
        count += panels->items[i].polygon.count;
    *sides = (lp_sides){LP_NEW(arena, lp_side, count), 0};
    LP_CHECK_ARENA(arena);
    for (size_t i = 0; i < panels->count; i++) {
        LP_TRY(lp_job_poll(job));
        for (size_t edge = 0; edge < panels->items[i].polygon.count; edge++)
            sides->items[sides->count++] = side_of(panels, mirrors, i, edge);
    }
    return PERIODIC_OK;
}
