/* The loads of one family of bodies at one frequency, as work on the soil's modes.
 *
 * A part of the raft has one load for each profile and direction. A pile's are the columns of F,
 * where its beam's excess dynamic stiffness is D = F F^T. With forces F s on the soil, whose
 * flexibility is A, the pile obeys (I + F^T A F) s = -F^T (imposed motion). That is symmetric, and
 * inverts neither A nor D.
 */
#ifndef LP_FOUNDATION_FAMILY_H
#define LP_FOUNDATION_FAMILY_H

#include "foundation/mesh/pile_beam.h"
#include "soil/circle.h"

/* Each matrix has a column for each load. The first three have a row for each mode. */
typedef struct {
    lp_matrix resultant; /* the work of its forces, were they all on its axis */
    lp_matrix outside;   /* as it is felt outside the family's radius, over exp(decay radius) */
    /* Of piles only: */
    lp_matrix
        parts[LP_CIRCLE_LOAD_COUNT]; /* on the shaft and the end faces; some have no columns */
    lp_matrix root; /* F times a soft ring's gains, with a row for each of the beam's unknowns */
    lp_matrix own;  /* I + F^T A F, for a vertical pile */
} lp_modal_loads;

typedef struct {
    double radius; /* of a pile's rings; 0 for a part of the raft */
    lp_modal_loads motions[LP_MOTION_COUNT];
    /* Of piles only: */
    const lp_pile_kind *kind;
    lp_rim *outer, *inner; /* for each mode; `inner` is NULL for a solid pile */
} lp_family;

lp_load_counts lp_count_loads(const lp_family *family);

size_t lp_most_in_a_motion(const lp_family *family);

/* The flexibilities between the loads of two families, for each of lp_couplings. */
typedef struct {
    lp_matrix of[LP_COUPLING_COUNT];
} lp_coupling_blocks;

periodic_status lp_coupling_blocks_create(lp_arena *arena, const lp_family *receiver,
                                          const lp_family *source, lp_coupling_blocks *blocks);

/* Space to work those out. */
typedef struct {
    lp_kernel *kernels; /* for each mode */
    lp_modal_sum sum;
} lp_coupler;

/* `columns` is the most loads that a source has in one motion. */
periodic_status lp_coupler_create(lp_arena *arena, const lp_mode_set *modes, size_t columns,
                                  lp_coupler *coupler);

/* The poles of K2 sum to zero over the modes, and taking them out takes their error with them. This
 * adds what that does to LP_F2 at a distance. It falls with the square of the distance. */
void lp_take_out_poles(const lp_coupler *coupler, const lp_family *receiver,
                       const lp_family *source, double distance, lp_matrix block);

/* Adds the rest of the couplings of two upright axes, at no less than the sum of the radii. */
void lp_couple_families(const lp_coupler *coupler, const lp_family *receiver,
                        const lp_family *source, double distance, const lp_coupling_blocks *blocks);

#endif
