/* A foundation meshed for one accuracy: all that does not depend on the frequency. */
#ifndef LP_FOUNDATION_MODEL_H
#define LP_FOUNDATION_MODEL_H

#include "foundation/mesh/excavation.h"
#include "foundation/mesh/pile_beam.h"
#include "foundation/model/panel_error.h"
#include "foundation/model/panel_weights.h"

/* One pile acting on another, or one of its images on itself. */
typedef struct {
    double distance; /* between the heads */
    unsigned receiver, source;
    unsigned short receiver_kind, source_kind, image;
} lp_pile_pair;

/* Where the raft loads the soil. Each footprint of a part has each of its profiles in depth. */
enum {
    LP_UNDERSIDE,
    LP_WALLS,
    LP_CORE,
    LP_PART_COUNT
};

typedef struct {
    size_t first, count; /* among the raft's footprints */
    size_t first_node;   /* of the soil's mesh, that the profiles load */
    lp_matrix profiles;  /* nodes x profiles, each with a unit resultant */
    double *heights;     /* of their centroids, over the underside */
} lp_raft_part;

typedef struct {
    const lp_plan *plan;
    unsigned mirrors; /* those that the equations use */
    lp_depth_mesh mesh;
    size_t deepest; /* the boundary of the lowest load */

    lp_pile_kind *kinds;
    size_t kind_count;
    lp_placed_pile *piles; /* in the sector */
    size_t pile_count;
    lp_pile_pair *pairs; /* sorted so that those which share a flexibility are together */
    size_t pair_count;

    const lp_excavation *excavation;
    lp_raft_part parts[LP_PART_COUNT];
    lp_panel_weights raft; /* its emitters are the piles, then the footprints */
    lp_panels
        sector_panels; /* the first of the footprints: the underside's in the layout's sector */
    lp_sides sides;

    size_t concurrent; /* how many frequencies fit in memory at once */
    lp_arena storage;
} lp_model;

/* Meshes the soil and the piles. It copies the panels, which are those of the layout's sector; the
 * plan and the excavation must outlive the model. */
periodic_status lp_model_create(const lp_job *job, const lp_plan *plan, const lp_panels *panels,
                                const lp_excavation *excavation, lp_model **model);
void lp_model_free(lp_model *model);

/* The costly steps, which come once the model is known to fit. */
periodic_status lp_model_prepare_piles(lp_job *job, lp_model *model);
periodic_status lp_model_prepare_raft(lp_job *job, lp_model *model);

/* In pile_pairs.c: the pairs, and a bound on their number. */
periodic_status lp_pair_piles(lp_model *model);
size_t lp_pair_limit(const lp_model *model);

/* How many pairs from this one on are of the same two kinds. */
size_t lp_pairs_of_these_kinds(const lp_model *model, size_t first);

/* In raft_parts.c: the footprints, which the soil's mesh needs, and the profiles, which need it. */
periodic_status lp_place_raft_parts(lp_model *model, const lp_panels *panels);
periodic_status lp_profile_raft_parts(lp_model *model);

/* The shortest length on which the ground under the raft must be resolved. */
double lp_finest_scale(const lp_model *model);

/* The most loads that one of the raft's parts has in one direction. */
size_t lp_most_part_loads(const lp_model *model);

/* Its sites are the piles, then the raft's parts. `counts` has an entry for each kind. */
periodic_status lp_model_unknowns(lp_arena *arena, const lp_model *model,
                                  const lp_load_counts *counts, lp_unknowns *unknowns);

#endif
