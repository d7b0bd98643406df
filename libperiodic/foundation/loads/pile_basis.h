/* Fewer unknowns for each pile of a large group. */
#ifndef LP_FOUNDATION_PILE_BASIS_H
#define LP_FOUNDATION_PILE_BASIS_H

#include "foundation/loads/family.h"
#include "foundation/model/model.h"

/* Replaces the loads of each kind of pile in `families` by the combinations of them that its
 * neighbours, the raft and the load cases can stir. The new matrices are in `arena`. */
periodic_status lp_reduce_pile_loads(lp_job *job, lp_arena *arena, const lp_model *model,
                                     const lp_mode_set *modes, double omega, lp_family *families);

#endif
