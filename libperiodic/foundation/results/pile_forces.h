/* The forces in every pile, from the solved equations of one sector. */
#ifndef LP_FOUNDATION_PILE_FORCES_H
#define LP_FOUNDATION_PILE_FORCES_H

#include "foundation/loads/equations.h"
#include "foundation/loads/loading.h"
#include "foundation/results/sample.h"

/* Fills in the sample's `piles` and its checksums. It must have the raft's forces already. */
periodic_status lp_find_pile_forces(lp_arena *arena, const lp_loading *loading,
                                    const lp_equations *equations, lp_sample *sample);

#endif
