#include "foundation/mesh/absorbers.h"

/* A held circle first rings at k R = 2.4, and a strip at k B = pi. */
bool lp_can_ring(const lp_seam_mesh *seam, double wavenumber)
{
    const double mean_width =
        2.0 * seam->plan.moments.area / lp_polygon_perimeter(seam->plan.polygon);
    return wavenumber * mean_width > 1.5;
}

/* The segment at this distance along the seam. */
static lp_polygon segment_at(const lp_panels *segments, double distance)
{
    size_t i = 0;
    for (; i + 1 < segments->count; i++) {
        distance -= lp_length(lp_edge(segments->items[i].polygon, 0));
        if (distance < 0.0)
            break;
    }
    return segments->items[i].polygon;
}

/* They stand at irregular distances from the seam, so that no mode has a node at them all. */
periodic_status lp_absorbers_create(lp_arena *arena, const lp_seam_mesh *seam, double wavenumber,
                                    lp_seam_mesh *absorbers)
{
    const double golden = 0.618034, radians_each = 4.5;
    double length = 0.0;
    for (size_t i = 0; i < seam->segments.count; i++)
        length += lp_length(lp_edge(seam->segments.items[i].polygon, 0));
    const size_t count = lp_can_ring(seam, wavenumber)
                             ? (size_t)fmax(2.0, ceil(wavenumber * length / radians_each))
                             : 0;
    *absorbers = (lp_seam_mesh){.segments = {LP_NEW(arena, lp_panel, count), count},
                                .spans = LP_NEW(arena, lp_seam_span, count),
                                .span_count = count,
                                .function_count = count};
    lp_point *ends = LP_NEW(arena, lp_point, 2 * count);
    double *force = LP_NEW(arena, double, 1);
    LP_CHECK_ARENA(arena);
    for (size_t i = 0; i < count; i++) {
        const double share = length / (double)count,
                     across = 0.12 + 0.26 * fmod(golden * (double)(i + 1), 1.0);
        const lp_polygon segment = segment_at(&seam->segments, share * ((double)i + 0.43));
        const lp_point along = lp_edge(segment, 0), inward = lp_left_of(lp_unit(along)),
                       start = lp_moved(segment.vertices[0], 0.5, along);
        const double room = fmin(lp_ray_length(seam->plan.polygon, seam->plan.polygon.count,
                                               lp_moved(start, 1e-6 * length, inward), inward),
                                 seam->width);
        ends[2 * i] = lp_moved(start, across * room, inward);
        ends[2 * i + 1] = lp_moved(ends[2 * i], 0.01 * room, inward);
        absorbers->segments.items[i] = lp_panel_of((lp_polygon){ends + 2 * i, 2});
        absorbers->spans[i] = (lp_seam_span){i, 1, i, 1, force};
        *force = sqrt(share); /* as a function that is uniform over its share of the seam */
    }
    return PERIODIC_OK;
}
