/* The stiffness of all the ground outside a seam. */
#ifndef LP_FOUNDATION_SEAM_EXTERIOR_H
#define LP_FOUNDATION_SEAM_EXTERIOR_H

#include "foundation/flexibility/raft_table.h"
#include "foundation/seam/blocks.h"
#include "foundation/seam/profiles.h"
#include "numeric/dense.h"

/* A seam as one ground has it. */
typedef struct {
    const lp_loading *loading;
    const lp_seam *seam;
    const lp_seam_ground *ground;
    lp_seam_profiles profiles;
    lp_family family;
    lp_raft_kernels kernels;
    lp_by_class flexibility; /* A, of the whole unbounded ground */
    lp_by_class outer_share; /* the part of each load that the ground outside takes */
    /* The same two for loads at the absorbers. They have no columns if the ground cannot ring. */
    lp_by_class absorber_flexibility, absorber_share;
} lp_seam_side;

/* Fills in all but the first four fields. */
periodic_status lp_seam_side_prepare(lp_arena *arena, lp_seam_side *side);

/* `flexibility` is out: that between the sides of two seams in one ground. */
periodic_status lp_seam_on_seam(lp_arena *arena, lp_seam_side *receiver, const lp_seam_side *source,
                                const lp_seam_pairs *pairs, lp_by_class *flexibility);

/* `stiffness` is out. */
periodic_status lp_exterior_stiffness(lp_arena *arena, const lp_dense *how,
                                      const lp_seam_side *side, unsigned parity,
                                      lp_matrix *stiffness);

#endif
