/* One kind of pile at one frequency, as loads on the soil's modes.
 *
 * The beam's excess dynamic stiffness is factored as D = F F^T. With forces F s on the soil, whose
 * flexibility is A, the pile obeys (I + F^T A F) s = -F^T (imposed motion). That is symmetric, and
 * inverts neither A nor D. Each column of F is one load.
 */
#ifndef LP_FOUNDATION_PILE_LOADS_H
#define LP_FOUNDATION_PILE_LOADS_H

#include "foundation/mesh/pile_beam.h"
#include "soil/kernel.h"

/* Each matrix has a column for each load. The first four have a row for each mode. */
typedef struct {
    lp_matrix shaft, ends; /* the work of the shaft's rings, and of the end faces */
    lp_matrix resultant;   /* their sum */
    lp_matrix outside;     /* both as felt outside the pile, over exp(decay radius) */
    lp_matrix root;        /* F, with a row for each of the beam's unknowns */
    lp_matrix own;         /* I + F^T A F, for a vertical pile */
} lp_modal_loads;

typedef struct {
    const lp_pile_kind *kind;
    double radius;         /* of the rings */
    lp_rim *outer, *inner; /* for each mode; `inner` is NULL for a solid pile */
    double outer_share;    /* a tube's end is this many times the outer disk, less the rest of the
                              inner */
    lp_modal_loads motions[LP_MOTION_COUNT];
} lp_pile_loads;

periodic_status lp_pile_loads_create(lp_arena *arena, const lp_pile_kind *kind,
                                     const lp_mode_set *modes, double omega, lp_pile_loads *loads);

lp_load_counts lp_count_loads(const lp_pile_loads *loads);

/* lp_circle_kernels_at, with the end face in place of the disk. */
lp_circle_kernels lp_pile_kernels_at(const lp_pile_loads *loads, size_t mode, double distance);

/* The couplings between two vertical piles at one distance, with the space to work them out. */
typedef struct {
    lp_matrix couplings[LP_COUPLING_COUNT];
    lp_kernel *kernels; /* for each mode */
    lp_modal_sum sum;
} lp_pile_couplings;

/* For any two of `count` kinds. */
periodic_status lp_pile_couplings_create(lp_arena *arena, const lp_mode_set *modes, size_t count,
                                         const lp_pile_loads *kinds, lp_pile_couplings *blocks);

void lp_couple_piles(const lp_pile_loads *receiver, const lp_pile_loads *source, double distance,
                     lp_pile_couplings *blocks);

#endif
