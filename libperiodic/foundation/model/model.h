/* A foundation meshed for one accuracy and one range of frequencies. */
#ifndef LP_FOUNDATION_MODEL_H
#define LP_FOUNDATION_MODEL_H

#include "foundation/mesh/excavation.h"
#include "foundation/mesh/pile_beam.h"
#include "foundation/mesh/sides.h"
#include "foundation/model/clusters.h"
#include "foundation/model/panel_weights.h"
#include "foundation/model/seams.h"

/* Where the raft loads the soil. Each footprint of a part has each of its profiles in depth. */
enum {
    LP_UNDERSIDE,
    LP_WALLS,
    LP_CORE,
    LP_PART_COUNT
};

typedef struct {
    lp_panels footprints;
    size_t first_node;  /* of the soil's mesh, that the profiles load */
    lp_matrix profiles; /* nodes x profiles, each with a unit resultant */
    double *heights;    /* of their centroids, over the underside */
    lp_hats hats;       /* that they are, in the walls and the core */
} lp_raft_part;

typedef struct {
    const lp_plan *plan;
    unsigned mirrors; /* those that the equations use */
    lp_depth_mesh mesh;
    size_t deepest; /* the boundary of the lowest load */

    /* The mesh above is the inner ground's. These are of the others: foundation/geometry/grounds.h.
     */
    const lp_seams *seams;
    lp_depth_mesh site_mesh, filled_mesh;
    size_t floor;                  /* their boundary at the top of the inner mesh */
    lp_panel_weights seam_weights; /* from the bodies to the innermost seam's segments */

    lp_pile_kind *kinds;
    size_t kind_count;
    lp_placed_pile *piles; /* in the sector, by kind; pile i is body i */
    size_t pile_count;

    const lp_excavation *excavation;
    lp_raft_part parts[LP_PART_COUNT];
    lp_panels sector_panels; /* the first of the underside's: those in the layout's sector */
    lp_sides sides;          /* of the underside's panels */
    lp_panel_weights weights;
    double table_wavenumber; /* of the shortest wave that radial tables must follow */

    lp_body *bodies;
    size_t body_count;
    size_t first_known; /* the loads of the bodies from here on are not solved for */
    lp_range *families; /* the bodies of each */
    size_t family_count;

    bool has_beams;     /* once the piles are prepared */
    bool reduces_piles; /* as in foundation/loads/pile_basis.h */
    bool is_large;      /* so that it is solved by iteration, with the next two */
    lp_field_split split;
    lp_clusters clusters;

    lp_arena storage;
} lp_model;

static inline unsigned lp_mirrors_in_use(const lp_job *job, const lp_plan *plan)
{
    return job->options.symmetry ? plan->layout.mirrors : 0;
}

/* Meshes the soil and the piles. It copies the panels, which are those of the layout's sector; the
 * plan, the excavation and the seams must outlive the model. */
periodic_status lp_model_create(lp_job *job, const lp_plan *plan, const lp_panels *panels,
                                const lp_excavation *excavation, const lp_seams *seams,
                                lp_model **model);
void lp_model_free(lp_model *model);

/* The costly steps, which come once the model is known to fit. The piles' may come earlier. */
periodic_status lp_model_prepare(lp_job *job, lp_model *model);
periodic_status lp_model_prepare_piles(lp_job *job, lp_model *model);

/* The loads of a family, before any of a pile's are dropped. */
lp_load_counts lp_most_loads(const lp_model *model, size_t family);

static inline bool lp_model_has_raft(const lp_model *model)
{
    return model->sector_panels.count > 0;
}

static inline size_t lp_part_family(const lp_model *model, size_t part)
{
    return model->kind_count + part;
}

#endif
