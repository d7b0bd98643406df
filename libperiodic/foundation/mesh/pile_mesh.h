/* The loads that a pile can put on the soil, and the knots that carry them.
 *
 * The shaft's traction is spread round its circumference. In depth it is the shear modulus times a
 * hat function at each knot, so it jumps where the soil does. The tip, and a head under a cushion,
 * add a uniform load on the pile's cross-section. Every load has a unit resultant. A Timoshenko
 * beam has a couple beside each force.
 */
#ifndef LP_FOUNDATION_PILE_MESH_H
#define LP_FOUNDATION_PILE_MESH_H

#include "foundation/geometry/plan.h"
#include "foundation/mesh/hats.h"

typedef struct {
    const periodic_pile *pile;
    bool cushioned;
    bool touches_raft;  /* the head is in a raft that bears on the soil round it */
    double free_length; /* along the pile, from the cap to the ground */
    lp_hats shaft;
} lp_pile_mesh;

/* Where the soil's mesh must be fine for a pile, in the order of
 * foundation/mesh/hats.h. Returns their number. */
size_t lp_pile_foci(const lp_plan *plan, const periodic_pile *pile, lp_focus *foci);

/* Fills in the shaft. `request` made the soil's mesh, but has this pile's foci alone. */
periodic_status lp_pile_mesh_create(lp_arena *arena, const lp_depth_mesh *soil,
                                    const lp_mesh_request *request, lp_pile_mesh *mesh);

#endif
