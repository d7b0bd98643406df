#include "foundation/mesh/panels.h"

#include "numeric/ranking.h"

#include <string.h>

/* A convex part of a cell, which no edge of the outline before `next_edge` passes through. */
typedef struct {
    lp_polygon polygon;
    size_t next_edge;
} piece;

typedef struct {
    lp_arena *arena;
    const lp_seeds *seeds;
    lp_ranked *along_x; /* the seeds */
    lp_box sector;
    double tolerance;
    lp_point *buffers[2];
    piece *pending;
    lp_panels *out;
    size_t capacity;
} cutter;

static double farthest_vertex(lp_polygon polygon, lp_point from)
{
    double farthest = 0.0;
    for (size_t i = 0; i < polygon.count; i++) {
        const lp_point offset = lp_minus(polygon.vertices[i], from);
        farthest = fmax(farthest, lp_dot(offset, offset));
    }
    return sqrt(farthest);
}

/* Whether the point `offset` from a seed is at least as near as the seed to some vertex. */
static bool is_nearer_to_a_vertex(lp_polygon cell, lp_point seed, lp_point offset)
{
    for (size_t i = 0; i < cell.count; i++)
        if (2.0 * lp_dot(lp_minus(cell.vertices[i], seed), offset) >= lp_dot(offset, offset))
            return true;
    return false;
}

/* Cuts from a seed's cell what is nearer to another. Of seeds that coincide, the first has it. */
static lp_polygon cut_by_seed(const cutter *tool, lp_polygon cell, size_t own, size_t other)
{
    const lp_point position = tool->seeds->seeds[own].position,
                   offset = lp_minus(tool->seeds->seeds[other].position, position);
    if (lp_length(offset) < 100.0 * tool->tolerance)
        return (lp_polygon){cell.vertices, other < own ? 0 : cell.count};
    return lp_clip_convex(cell, lp_moved(position, 0.5, offset), lp_left_of(lp_unit(offset)),
                          tool->tolerance, tool->buffers[cell.vertices == tool->buffers[0]]);
}

/* The seeds are taken outward along x, until they are too far off to cut the cell. */
static lp_polygon voronoi_cell(const cutter *tool, size_t index)
{
    const lp_point low = tool->sector.low, high = tool->sector.high;
    const lp_point corners[] = {low, {high.x, low.y}, high, {low.x, high.y}};
    lp_polygon cell = {memcpy(tool->buffers[0], corners, sizeof corners), 4};
    const lp_point own = tool->seeds->seeds[index].position;
    const size_t count = tool->seeds->count;
    double reach = 2.0 * farthest_vertex(cell, own);
    size_t left = lp_rank_of(count, tool->along_x, own.x), right = left;
    while (cell.count >= 3) {
        const double to_left = left > 0 ? own.x - tool->along_x[left - 1].key : INFINITY,
                     to_right = right < count ? tool->along_x[right].key - own.x : INFINITY;
        if (to_left > reach && to_right > reach)
            break;
        const size_t other = tool->along_x[to_left < to_right ? --left : right++].index;
        const lp_point offset = lp_minus(tool->seeds->seeds[other].position, own);
        if (other == index || lp_dot(offset, offset) > reach * reach ||
            !is_nearer_to_a_vertex(cell, own, offset))
            continue;
        cell = cut_by_seed(tool, cell, index, other);
        reach = 2.0 * farthest_vertex(cell, own);
    }
    return cell;
}

static bool passes_through(lp_polygon convex, lp_point start, lp_point along, double tolerance)
{
    double enter = 0.0, leave = 1.0;
    for (size_t i = 0; i < convex.count && enter < leave; i++) {
        const lp_point side = lp_unit(lp_edge(convex, i));
        const double depth = lp_cross(side, lp_minus(start, convex.vertices[i])) - tolerance;
        const double rate = lp_cross(side, along);
        if (rate > 0.0)
            enter = fmax(enter, -depth / rate);
        else if (rate < 0.0)
            leave = fmin(leave, -depth / rate);
        else if (depth < 0.0)
            return false;
    }
    return enter < leave;
}

/* Slivers carry no load worth having, and their integrals would be mostly rounding. */
static periodic_status keep_if_inside(cutter *tool, lp_polygon polygon, double seed_size)
{
    const lp_moments moments = lp_polygon_moments(polygon);
    if (moments.area < 0.01 * seed_size * lp_polygon_perimeter(polygon) ||
        !lp_polygon_contains(tool->seeds->outline, moments.centroid))
        return PERIODIC_OK;
    lp_panels *out = tool->out;
    lp_point *vertices = LP_NEW(tool->arena, lp_point, polygon.count);
    out->items =
        lp_arena_grow(tool->arena, out->items, &tool->capacity, out->count + 1, sizeof *out->items);
    LP_CHECK_ARENA(tool->arena);
    memcpy(vertices, polygon.vertices, polygon.count * sizeof *vertices);
    out->items[out->count++] = (lp_panel){{vertices, polygon.count}, moments};
    return PERIODIC_OK;
}

/* Splits a cell along each edge that passes through it, which leaves convex pieces even where the
 * outline is not convex. */
static periodic_status cut_to_outline(cutter *tool, lp_arena *scratch, lp_polygon cell,
                                      double seed_size)
{
    const lp_polygon outline = tool->seeds->outline;
    size_t pending = 0;
    tool->pending[pending++] = (piece){cell, 0};
    while (pending > 0) {
        const lp_polygon polygon = tool->pending[--pending].polygon;
        if (polygon.count < 3)
            continue;
        size_t edge = tool->pending[pending].next_edge;
        while (edge < outline.count &&
               !passes_through(polygon, outline.vertices[edge], lp_edge(outline, edge),
                               2.0 * tool->tolerance))
            edge++;
        if (edge == outline.count) {
            LP_TRY(keep_if_inside(tool, polygon, seed_size));
            continue;
        }
        lp_point along = lp_unit(lp_edge(outline, edge));
        for (int side = 0; side < 2; side++, along = (lp_point){-along.x, -along.y}) {
            lp_point *vertices = LP_NEW(scratch, lp_point, polygon.count + 1);
            LP_CHECK_ARENA(scratch);
            tool->pending[pending++] = (piece){
                lp_clip_convex(polygon, outline.vertices[edge], along, tool->tolerance, vertices),
                edge + 1};
        }
    }
    return PERIODIC_OK;
}

periodic_status lp_panels_create(lp_job *job, lp_arena *arena, const lp_seeds *seeds,
                                 unsigned mirrors, lp_panels *panels)
{
    *panels = (lp_panels){.finest = seeds->finest};
    cutter tool = {.arena = arena,
                   .seeds = seeds,
                   .along_x = LP_NEW(arena, lp_ranked, seeds->count),
                   .sector = lp_polygon_box(seeds->outline),
                   .tolerance = 1e-5 * seeds->finest,
                   .buffers = {LP_NEW(arena, lp_point, seeds->count + 4),
                               LP_NEW(arena, lp_point, seeds->count + 4)},
                   .pending = LP_NEW(arena, piece, seeds->outline.count + 1),
                   .out = panels};
    LP_CHECK_ARENA(arena);
    for (size_t i = 0; i < seeds->count; i++)
        tool.along_x[i] = (lp_ranked){seeds->seeds[i].position.x, i};
    lp_rank(seeds->count, tool.along_x);
    if (mirrors & LP_FLIP_X)
        tool.sector.low.x = 0.0;
    if (mirrors & LP_FLIP_Y)
        tool.sector.low.y = 0.0;

    for (size_t i = 0; i < seeds->count; i++) {
        LP_TRY(lp_job_poll(job));
        lp_arena scratch = {0};
        const periodic_status status =
            cut_to_outline(&tool, &scratch, voronoi_cell(&tool, i), seeds->seeds[i].size);
        lp_arena_release(&scratch);
        LP_TRY(status);
    }
    return PERIODIC_OK;
}

periodic_status lp_panels_unfold(lp_arena *arena, const lp_panels *panels, unsigned mirrors,
                                 lp_panels *unfolded)
{
    lp_panels all = {LP_NEW(arena, lp_panel, lp_image_count(mirrors) * panels->count), 0,
                     panels->finest};
    LP_CHECK_ARENA(arena);
    for (unsigned image = 0; image < LP_IMAGE_COUNT; image++)
        for (size_t i = 0; lp_is_within(image, mirrors) && i < panels->count; i++) {
            const lp_polygon from = panels->items[i].polygon;
            const lp_polygon to = {LP_NEW(arena, lp_point, from.count), from.count};
            LP_CHECK_ARENA(arena);
            const bool reverses = lp_parity_sign(LP_FLIP_X | LP_FLIP_Y, image) < 0.0;
            for (size_t j = 0; j < from.count; j++)
                to.vertices[j] =
                    lp_reflected(from.vertices[reverses ? from.count - 1 - j : j], image);
            all.items[all.count++] = lp_panel_of(to);
        }
    *unfolded = all;
    return PERIODIC_OK;
}

lp_point lp_panel_axis(const lp_panel *panel)
{
    lp_point longest = {0.0, 0.0};
    for (size_t i = 0; i < panel->polygon.count; i++) {
        const lp_point edge = lp_edge(panel->polygon, i);
        if (lp_dot(edge, edge) > lp_dot(longest, longest) * (1.0 + 1e-6))
            longest = edge;
    }
    return lp_unit(longest);
}

lp_panel lp_panel_of(lp_polygon polygon)
{
    if (polygon.count != 2)
        return (lp_panel){polygon, lp_polygon_moments(polygon)};
    const lp_point edge = lp_edge(polygon, 0);
    return (lp_panel){polygon,
                      {0.0,
                       lp_moved(polygon.vertices[0], 0.5, edge),
                       {edge.x * edge.x / 12.0, edge.x * edge.y / 12.0, edge.y * edge.y / 12.0}}};
}
