/* What a pile adds to the soil that it displaces: Liang et al. 2023, eq. 14. */
#ifndef LP_FOUNDATION_PILE_BEAM_H
#define LP_FOUNDATION_PILE_BEAM_H

#include "foundation/pile_mesh.h"
#include "soil/coupling.h"

/* The pile in bending, as a bar or in torsion. Its unknowns are, in order: the displacement that
 * works with each hat load; that of the tip, and then of a head under a cushion; and the head's
 * displacement and slope where the raft imposes them. */
typedef struct {
    size_t hat_count, end_count, imposed_count;
    lp_matrix stiffness, mass; /* the pile's, less the soil's */
} lp_pile_beam;

/* Counts the unknowns, which is enough to plan memory. */
lp_pile_beam lp_pile_beam_plan(const lp_pile_mesh *mesh, lp_motion motion);

static inline size_t lp_beam_order(const lp_pile_beam *beam)
{
    return beam->hat_count + beam->end_count + beam->imposed_count;
}

/* Fills in the matrices of a planned beam. */
periodic_status lp_pile_beam_build(lp_arena *arena, const lp_pile_mesh *mesh, lp_motion motion,
                                   lp_pile_beam *beam);

#endif
