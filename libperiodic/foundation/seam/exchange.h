/* The exchange of the ground outside a seam, in one class of symmetry.
 *
 * Let D be the stiffness of the true ground outside, less that of the inner ground continued there.
 * In the unbounded inner ground, whose flexibility on the seam is A, the exchange acts as loads
 * q = g - D (u + A q). Here u is the seam's motion under all other loads, and g is known.
 */
#ifndef LP_FOUNDATION_SEAM_EXCHANGE_H
#define LP_FOUNDATION_SEAM_EXCHANGE_H

#include "foundation/seam/exterior.h"

/* The matrices of cases have a column for each, of which this class's are of use. */
typedef struct {
    lp_dense how;
    const lp_seam_side *outer, *inner;
    lp_matrix loads;        /* on the outer side */
    lp_matrix raft_motions; /* likewise */
    lp_matrix plan_motions; /* of the inner side, under the load over the plan */
} lp_seam_problem;

/* What a seam farther out does to the ground outside this one. */
typedef struct {
    const lp_by_class *flexibility; /* that seam's inner side x this one's outer side */
    lp_matrix plan_motions;         /* of this one's outer side, under the load between them */
} lp_outer_seam;

/* q = known_loads - stiffness u, where u leaves out the load over the plan. */
typedef struct {
    lp_matrix stiffness, known_loads;
    lp_matrix forces; /* on the raft when u is zero: the rigid cases x all cases */
} lp_exchange;

/* `beyond` and `its_exchange` are NULL for the outermost seam. */
periodic_status lp_exchange_create(lp_arena *arena, const lp_seam_problem *problem,
                                   const lp_outer_seam *beyond, const lp_exchange *its_exchange,
                                   unsigned parity, lp_exchange *exchange);

#endif
