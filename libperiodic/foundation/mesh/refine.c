#include "foundation/mesh/refine.h"

#include "numeric/ranking.h"

/* The estimate on a coarse mesh is too rough to justify more slices at once. */
enum {
    MAX_SLICES = 4
};

/* What is left of an error when a panel is cut into so many slices. The power is 3 where the
 * traction is smooth, and 1 where it is singular. */
static double left_after(double error, int slices)
{
    return error / (slices * slices * sqrt(slices));
}

/* Cuts for as long as one more slice gains more than the threshold. */
static int slices_for(double error, double threshold)
{
    int slices = 1;
    while (slices < MAX_SLICES &&
           left_after(error, slices) - left_after(error, slices + 1) > threshold)
        slices++;
    return slices;
}

static double total_left(size_t count, const lp_panel_error *errors, double threshold)
{
    double total = 0.0;
    for (size_t i = 0; i < count; i++)
        for (int d = 0; d < 2; d++)
            total += left_after(errors[i].along[d], slices_for(errors[i].along[d], threshold));
    return total;
}

/* The threshold falls in coarse steps, so that panels that are alike are cut alike. */
static double threshold_for(size_t count, const lp_panel_error *errors, double remaining)
{
    const double total = total_left(count, errors, INFINITY);
    double threshold = total;
    while (threshold > 1e-9 * total &&
           total_left(count, errors, threshold) > fmax(remaining, 0.2) * total)
        threshold *= 0.8;
    return threshold;
}

typedef struct {
    double low, high;
} extent;

static extent extent_along(lp_polygon polygon, lp_point axis)
{
    extent range = {INFINITY, -INFINITY};
    for (size_t i = 0; i < polygon.count; i++) {
        range.low = fmin(range.low, lp_dot(polygon.vertices[i], axis));
        range.high = fmax(range.high, lp_dot(polygon.vertices[i], axis));
    }
    return range;
}

/* Slice `index` of `count` equal ones across `axis`; `width` is set to its width. */
static lp_polygon slice(lp_arena *arena, lp_polygon polygon, lp_point axis, int index, int count,
                        double *width)
{
    const extent range = extent_along(polygon, axis);
    *width = (range.high - range.low) / count;
    lp_point *vertices = LP_NEW(arena, lp_point, 2 * polygon.count + 3);
    if (!vertices)
        return (lp_polygon){NULL, 0};
    const lp_point start = lp_moved((lp_point){0.0, 0.0}, range.low + index * *width, axis),
                   left = lp_left_of(axis);
    const lp_polygon beyond =
        lp_clip_convex(polygon, start, (lp_point){-left.x, -left.y}, 1e-6 * *width, vertices);
    return lp_clip_convex(beyond, lp_moved(start, *width, axis), left, 1e-6 * *width,
                          vertices + polygon.count + 1);
}

/* Each strip is divided over its own length, so that no piece is a mere corner. */
static periodic_status cut(lp_arena *arena, const lp_panel *panel, const int slices[2],
                           lp_panels *refined, size_t *capacity)
{
    refined->items = lp_arena_grow(arena, refined->items, capacity,
                                   refined->count + (size_t)slices[0] * (size_t)slices[1],
                                   sizeof *refined->items);
    LP_CHECK_ARENA(arena);
    const lp_point axis = lp_panel_axis(panel);
    for (int i = 0; i < slices[0]; i++) {
        double widths[2];
        const lp_polygon strip = slice(arena, panel->polygon, axis, i, slices[0], &widths[0]);
        for (int j = 0; strip.count >= 3 && j < slices[1]; j++) {
            const lp_polygon piece =
                slice(arena, strip, lp_left_of(axis), j, slices[1], &widths[1]);
            if (piece.count >= 3)
                refined->items[refined->count++] = lp_panel_of(piece);
            for (int d = 0; d < 2; d++)
                if (slices[d] > 1)
                    refined->finest = fmin(refined->finest, widths[d]);
        }
    }
    LP_CHECK_ARENA(arena);
    return PERIODIC_OK;
}

periodic_status lp_panels_refine(lp_arena *arena, const lp_panels *panels,
                                 const lp_panel_error *errors, double remaining, lp_panels *refined)
{
    const double threshold = threshold_for(panels->count, errors, remaining);
    *refined = (lp_panels){.finest = panels->finest};
    size_t capacity = 0;
    for (size_t i = 0; i < panels->count; i++) {
        const int slices[2] = {slices_for(errors[i].along[0], threshold),
                               slices_for(errors[i].along[1], threshold)};
        LP_TRY(cut(arena, &panels->items[i], slices, refined, &capacity));
    }
    return PERIODIC_OK;
}

static periodic_status cut_segment(lp_arena *arena, const lp_panel *segment, size_t count,
                                   lp_panels *refined, size_t *capacity)
{
    lp_point *vertices = LP_NEW(arena, lp_point, count + 1);
    refined->items = lp_arena_grow(arena, refined->items, capacity, refined->count + count,
                                   sizeof *refined->items);
    LP_CHECK_ARENA(arena);
    for (size_t i = 0; i <= count; i++)
        vertices[i] = lp_moved(segment->polygon.vertices[0], (double)i / (double)count,
                               lp_edge(segment->polygon, 0));
    for (size_t i = 0; i < count; i++)
        refined->items[refined->count++] = lp_panel_of((lp_polygon){vertices + i, 2});
    return PERIODIC_OK;
}

/* Along the panel's axis (0) or across it (1). */
static double size_of(const lp_panel *panel, int direction)
{
    const lp_point axis = lp_panel_axis(panel);
    const extent range = extent_along(panel->polygon, direction == 0 ? axis : lp_left_of(axis));
    return range.high - range.low;
}

periodic_status lp_panels_shorten(lp_arena *arena, double longest, lp_panels *panels)
{
    lp_panels refined = {.finest = panels->finest};
    size_t capacity = 0;
    for (size_t i = 0; i < panels->count; i++) {
        const lp_panel *panel = &panels->items[i];
        const int slices[2] = {(int)lp_whole_parts(size_of(panel, 0) / longest),
                               (int)lp_whole_parts(size_of(panel, 1) / longest)};
        if (lp_is_segment(panel))
            LP_TRY(cut_segment(arena, panel, (size_t)slices[0], &refined, &capacity));
        else
            LP_TRY(cut(arena, panel, slices, &refined, &capacity));
    }
    *panels = refined;
    return PERIODIC_OK;
}

/* The size that the piles near a panel ask of it. `along_x` ranks them. One whose gap from the
 * panel is over half of the panel's diagonal asks for nothing. */
static double size_over_piles(const lp_plan *plan, const lp_ranked *along_x, const lp_panel *panel)
{
    const double spreading = plan->cushion_spreading;
    const lp_box box = lp_polygon_box(panel->polygon);
    const lp_point centre = panel->moments.centroid;
    const double half_diagonal = 0.5 * lp_distance(box.low, box.high), reach = 2.0 * half_diagonal;
    const size_t count = plan->layout.pile_count;
    double size = INFINITY;
    for (size_t i = lp_rank_of(count, along_x, centre.x - reach);
         i < count && along_x[i].key <= centre.x + reach; i++) {
        const lp_placed_pile *pile = &plan->layout.piles[along_x[i].index];
        if (fabs(pile->position.y - centre.y) > reach)
            continue;
        const double patch = 0.5 * plan->foundation->kinds[pile->kind].radius +
                             0.9 * spreading * plan->foundation->cushion.thickness;
        const double gap = fmax(0.0, lp_distance(pile->position, centre) - half_diagonal);
        size = fmin(size, fmax(plan->resolution.pile_panel * patch, 2.0 * gap));
    }
    return size;
}

periodic_status lp_panels_refine_over_piles(lp_job *job, lp_arena *arena, const lp_plan *plan,
                                            lp_panels *panels)
{
    if (plan->foundation->cushion.thickness == 0.0)
        return PERIODIC_OK;
    lp_ranked *along_x = LP_NEW(arena, lp_ranked, plan->layout.pile_count);
    LP_CHECK_ARENA(arena);
    for (size_t i = 0; i < plan->layout.pile_count; i++)
        along_x[i] = (lp_ranked){plan->layout.piles[i].position.x, i};
    lp_rank(plan->layout.pile_count, along_x);
    for (size_t before = 0; panels->count > before;) {
        LP_TRY(lp_check_panel_count(job, plan->layout.mirrors, (double)panels->count));
        lp_panels refined = {.finest = panels->finest};
        size_t capacity = 0;
        for (const lp_panel *panel = panels->items; panel < panels->items + panels->count;
             panel++) {
            const double size = size_over_piles(plan, along_x, panel);
            const int slices[2] = {size_of(panel, 0) > size ? 2 : 1,
                                   size_of(panel, 1) > size ? 2 : 1};
            LP_TRY(cut(arena, panel, slices, &refined, &capacity));
            LP_TRY(lp_job_poll(job));
        }
        before = panels->count;
        *panels = refined;
    }
    return PERIODIC_OK;
}
