/* Points whose Voronoi cells are the panels of a raft.
 *
 * Columns of seeds run inward from each edge and make bands that thin towards it, where the
 * traction is singular. A grid fills the rest. Whatever the outline, the cells divide it with no
 * gap or overlap.
 */
#ifndef LP_FOUNDATION_SEEDS_H
#define LP_FOUNDATION_SEEDS_H

#include "core/job.h"
#include "foundation/geometry/plan.h"

typedef struct {
    lp_point position;
    double size; /* roughly the least width of its cell */
} lp_seed;

typedef struct {
    lp_polygon outline;        /* the whole raft as it is meshed */
    double length, mean_width; /* its longer side, and twice its area over its perimeter */
    lp_seed *seeds;            /* in the layout's sector */
    size_t count;
    double finest; /* the least size */
} lp_seeds;

/* The outline and its sizes, with no seeds. */
periodic_status lp_seeds_start(lp_arena *arena, const lp_plan *plan, lp_seeds *seeds);

periodic_status lp_seeds_create(lp_job *job, lp_arena *arena, const lp_plan *plan, lp_seeds *seeds);

/* PERIODIC_TOO_LARGE if the equations of so many panels in the sector would not fit by themselves.
 */
periodic_status lp_check_panel_count(const lp_job *job, unsigned mirrors, double panels);

#endif
