/* A foundation meshed for one accuracy: all that does not depend on the frequency. */
#ifndef LP_FOUNDATION_MODEL_H
#define LP_FOUNDATION_MODEL_H

#include "foundation/panel_error.h"
#include "foundation/panel_weights.h"
#include "foundation/pile_beam.h"

typedef struct {
    lp_pile_mesh mesh;
    lp_pile_beam beams[LP_MOTION_COUNT];
} lp_pile_kind;

/* One pile acting on another, or one of its images on itself. */
typedef struct {
    double distance;
    unsigned receiver, source;
    unsigned short receiver_kind, source_kind, image;
} lp_pile_pair;

typedef struct {
    const lp_plan *plan;
    unsigned mirrors; /* those that the equations use */
    lp_depth_mesh mesh;
    size_t deepest; /* the boundary of the lowest tip */

    lp_pile_kind *kinds;
    size_t kind_count;
    lp_placed_pile *piles; /* in the sector */
    size_t pile_count;
    lp_pile_pair *pairs; /* sorted so that those which share a flexibility are together */
    size_t pair_count;

    lp_panel_weights raft;   /* its emitters are the piles, then the panels */
    lp_panels sector_panels; /* the first of the raft's panels; all, unless symmetry is off */
    lp_sides sides;

    lp_unknowns unknowns; /* its sites are the piles, then the raft */
    size_t concurrent;    /* how many frequencies fit in memory at once */
    lp_arena storage;
} lp_model;

/* Copies the panels, which are those of the layout's sector. The plan must outlive the model. */
periodic_status lp_model_create(lp_job *job, const lp_plan *plan, const lp_panels *panels,
                                lp_model **model);
void lp_model_free(lp_model *model);

#endif
