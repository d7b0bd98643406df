/* The panels of a raft: convex pieces, each under a uniform traction. */
#ifndef LP_FOUNDATION_PANELS_H
#define LP_FOUNDATION_PANELS_H

#include "foundation/mesh/seeds.h"

typedef struct {
    lp_polygon polygon; /* anticlockwise; or two vertices, for a segment of a wall */
    lp_moments moments;
} lp_panel;

lp_panel lp_panel_of(lp_polygon polygon);

static inline bool lp_is_segment(const lp_panel *panel)
{
    return panel->polygon.count == 2;
}

typedef struct {
    lp_panel *items;
    size_t count;
    double finest; /* the width of the thinnest panels that were made on purpose */
} lp_panels;

/* The direction of the longest side. */
lp_point lp_panel_axis(const lp_panel *panel);

/* A panel's part in the relative error, from tractions that vary along its axis and across it. */
typedef struct {
    double along[2];
} lp_panel_error;

static inline void lp_keep_larger(lp_panel_error *kept, lp_panel_error other)
{
    kept->along[0] = fmax(kept->along[0], other.along[0]);
    kept->along[1] = fmax(kept->along[1], other.along[1]);
}

/* The Voronoi cells of the seeds, cut to the outline and to the sector of the mirrors. */
periodic_status lp_panels_create(lp_job *job, lp_arena *arena, const lp_seeds *seeds,
                                 unsigned mirrors, lp_panels *panels);

/* A copy of the panels, followed by their images in `mirrors`. */
periodic_status lp_panels_unfold(lp_arena *arena, const lp_panels *panels, unsigned mirrors,
                                 lp_panels *unfolded);

#endif
