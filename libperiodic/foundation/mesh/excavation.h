/* What an embedded raft adds to its underside: walls, and the soil that is dug out. */
#ifndef LP_FOUNDATION_EXCAVATION_H
#define LP_FOUNDATION_EXCAVATION_H

#include "foundation/mesh/hats.h"
#include "foundation/mesh/panels.h"

/* The soil is left in place and made to move with the raft, and its mass is then taken off: Liang
 * et al. 2023, eq. 15. That takes tractions on the walls and the underside, and a body force on the
 * core. Each load is a footprint in plan times a hat in depth.
 *
 * The body force is known: -omega^2 rho times the rigid motion. But a core that is left to it can
 * ring at its own frequencies, which magnifies the mesh's error. Where damping does not prevent
 * that, the body force is an unknown that holds each cell to the rigid motion. */
typedef struct {
    lp_panels walls; /* segments of the outline, in the layout's sector */
    lp_panels core;
    bool core_is_known;
    double top_size, bottom_size; /* of the walls' spans */
    lp_matrix6 mass;              /* of the soil, about the layout's origin on the underside */
} lp_excavation;

/* All zero for a raft on the surface. */
periodic_status lp_excavation_create(lp_job *job, lp_arena *arena, const lp_plan *plan,
                                     const lp_seeds *seeds, lp_excavation *excavation);

/* Where the soil's mesh must be fine for the walls. Returns how many foci there are. */
size_t lp_wall_foci(const lp_plan *plan, const lp_excavation *excavation, lp_focus *foci);

/* The hats of the walls, then those of the core. */
periodic_status lp_excavation_hats(lp_arena *arena, const lp_plan *plan,
                                   const lp_excavation *excavation, const lp_depth_mesh *mesh,
                                   lp_hats hats[2]);

#endif
