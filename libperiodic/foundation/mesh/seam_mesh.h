/* The loads on a seam (foundation/geometry/grounds.h), in plan.
 *
 * The raft is rigid, so they vary slowly along the seam. It is divided into a few long *spans*,
 * each with a few *functions*: polynomials, and peaks at a corner. Those are orthonormal over the
 * seam's length, and are constant on each of its many short segments.
 */
#ifndef LP_FOUNDATION_SEAM_MESH_H
#define LP_FOUNDATION_SEAM_MESH_H

#include "foundation/mesh/panels.h"
#include "soil/depth_mesh.h"

typedef struct {
    size_t first_segment, segment_count;
    size_t first_function, function_count;
    double *forces; /* of each function on each segment, with the segments running fastest */
} lp_seam_span;

/* Two depths part a seam into three zones, between which its loads may jump. They are the top and
 * the bottom of a cushion. In a pit they are the foot of the free wall and the floor, with the
 * welded wall between them if the underside does not bear. */
enum {
    LP_ZONE_COUNT = 3
};

typedef struct {
    lp_panel plan;      /* all that it encloses, with short edges */
    lp_panels segments; /* anticlockwise, in the layout's sector */
    lp_seam_span *spans;
    size_t span_count, function_count;
    lp_focus bounds[LP_ZONE_COUNT - 1]; /* in the site's depths, with the size of the hats there */
    bool is_pit;
    double width;    /* about */
    double strength; /* about the part by which it changes the static stiffness */
} lp_seam_mesh;

/* The cushion's seam or the pit's, round the raft as it is meshed. */
periodic_status lp_seam_mesh_create(lp_arena *arena, const lp_plan *plan, const lp_seeds *raft,
                                    bool is_pit, lp_seam_mesh *mesh);

/* The singular value under which a profile is dropped: foundation/seam/zones.h. */
double lp_weakest_profile(const lp_plan *plan, const lp_seam_mesh *mesh, double omega);

size_t lp_most_in_a_span(const lp_seam_mesh *mesh);

static inline double lp_span_force(const lp_seam_span *span, size_t function, size_t segment)
{
    return span->forces[segment + function * span->segment_count];
}

static inline lp_point lp_outward_of(const lp_panel *segment)
{
    const lp_point along = lp_unit(lp_edge(segment->polygon, 0));
    return (lp_point){along.y, -along.x};
}

#endif
