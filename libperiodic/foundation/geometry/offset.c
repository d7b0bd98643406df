/* The moved edges are joined into one curve, which loops where the outline is not convex. The
 * result is what a walk round the outside of that curve meets. */
#include "foundation/geometry/offset.h"

#include "foundation/geometry/outline.h"

/* Adds the curve's points at one vertex: up to three. */
static void add_joint(lp_polygon outline, size_t vertex, double distance, lp_polygon *curve)
{
    const lp_point before = lp_unit(lp_edge(outline, vertex + outline.count - 1)),
                   after = lp_unit(lp_edge(outline, vertex)), corner = outline.vertices[vertex],
                   first = lp_moved(corner, -distance, lp_left_of(before)),
                   last = lp_moved(corner, -distance, lp_left_of(after));
    const double half_turn = 0.5 * atan2(lp_cross(before, after), lp_dot(before, after));
    lp_point *points = curve->vertices;
    if (half_turn < -1e-4) {
        points[curve->count++] = first;
        points[curve->count++] = corner;
        points[curve->count++] = last;
    } else if (cos(half_turn) > 0.4999) {
        points[curve->count++] = lp_moved(first, distance * tan(half_turn), before);
    } else {
        const double run = distance * (2.0 - cos(half_turn)) / sin(half_turn);
        points[curve->count++] = lp_moved(first, run, before);
        points[curve->count++] = lp_moved(last, -run, after);
    }
}

/* A place on the curve. */
typedef struct {
    size_t edge;
    double along; /* m from the edge's start */
} place;

/* Where the walk leaves an edge: at the first edge that meets it and turns right, or else at its
 * end. Of several at one point it takes the sharpest. `point` is out. */
static place next_turn(lp_polygon curve, place from, double tolerance, lp_point *point)
{
    const lp_point start = curve.vertices[from.edge], way = lp_unit(lp_edge(curve, from.edge));
    place next = {(from.edge + 1) % curve.count, 0.0};
    const lp_point onward = lp_unit(lp_edge(curve, next.edge));
    double reach = lp_length(lp_edge(curve, from.edge)),
           least_turn = atan2(lp_cross(way, onward), lp_dot(way, onward));
    for (size_t other = 0; other < curve.count; other++) {
        const lp_point edge = lp_edge(curve, other), across = lp_unit(edge),
                       apart = lp_minus(curve.vertices[other], start);
        const double sine = lp_cross(way, across);
        if (sine > -1e-9)
            continue;
        const double here = lp_cross(apart, across) / sine, there = lp_cross(apart, way) / sine,
                     turn = atan2(sine, lp_dot(way, across));
        if (here < from.along + tolerance || here > reach + tolerance || there < -tolerance ||
            there > lp_length(edge) + tolerance)
            continue;
        if (here < reach - tolerance || turn < least_turn) {
            reach = here;
            least_turn = turn;
            next = (place){other, there};
        }
    }
    *point = lp_moved(start, reach, way);
    return next;
}

periodic_status lp_outline_offset(lp_arena *arena, lp_polygon outline, double distance,
                                  lp_polygon *offset)
{
    const lp_box box = lp_polygon_box(outline);
    const double tolerance = 1e-9 * (lp_distance(box.low, box.high) + distance);
    *offset = outline;
    if (distance < 1e5 * tolerance)
        return PERIODIC_OK;
    const size_t most = 6 * outline.count;
    lp_polygon curve = {LP_NEW(arena, lp_point, 3 * outline.count), 0};
    *offset = (lp_polygon){LP_NEW(arena, lp_point, most), 0};
    LP_CHECK_ARENA(arena);
    for (size_t vertex = 0; vertex < outline.count; vertex++)
        add_joint(outline, vertex, distance, &curve);

    /* The farthest point in any direction is outside. This one is along no likely edge. */
    const lp_point askew = {0.8137, 0.5813};
    size_t first = 0;
    for (size_t i = 1; i < curve.count; i++)
        if (lp_dot(curve.vertices[i], askew) > lp_dot(curve.vertices[first], askew))
            first = i;
    for (place at = {first, 0.0}; offset->count < most;) {
        lp_point *point = &offset->vertices[offset->count++];
        at = next_turn(curve, at, tolerance, point);
        if (at.edge == first && lp_distance(*point, curve.vertices[first]) <= 10.0 * tolerance) {
            *offset = lp_without_idle_vertices(*offset, 100.0 * tolerance);
            return PERIODIC_OK;
        }
    }
    return LP_FAIL(PERIODIC_INVALID_MODEL,
                   "the cushion's outline cannot be traced %g m outside the raft's; change the "
                   "overhang slightly",
                   distance);
}
