/* The flexibility of raked piles, whose distance in plan from other bodies changes with depth. */
#ifndef LP_FOUNDATION_RAKED_H
#define LP_FOUNDATION_RAKED_H

#include "foundation/flexibility/class_matrices.h"

/* Adds that between two piles of which one or both are raked. */
periodic_status lp_add_raked_on_piles(const lp_class_matrices *matrices);

/* Adds that between each raked pile and the raft. */
periodic_status lp_add_raked_on_raft(const lp_class_matrices *matrices);

#endif
