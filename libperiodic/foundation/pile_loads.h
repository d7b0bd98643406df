/* One kind of pile at one frequency, as loads on the soil's modes.
 *
 * The beam's excess dynamic stiffness is factored as D = F F^T. With forces F s on the soil, whose
 * flexibility is A, the pile obeys (I + F^T A F) s = -F^T (imposed motion). That is symmetric, and
 * inverts neither A nor D. Each column of F is one load.
 */
#ifndef LP_FOUNDATION_PILE_LOADS_H
#define LP_FOUNDATION_PILE_LOADS_H

#include "foundation/model.h"
#include "soil/kernel.h"

/* Each matrix has a row for each mode, except the last, and a column for each load. */
typedef struct {
    lp_matrix shaft, ends; /* the work of the shaft's rings, and of the end faces */
    lp_matrix outside;     /* both as felt outside the pile, over exp(decay radius) */
    lp_matrix root;        /* F, with a row for each of the beam's unknowns */
} lp_modal_loads;

typedef struct {
    const periodic_pile *pile;
    lp_rim *outer, *inner; /* for each mode; `inner` is NULL for a solid pile */
    double outer_share;    /* a tube's end is this many times the outer disk, less the rest of the
                              inner */
    lp_modal_loads motions[LP_MOTION_COUNT];
    lp_matrix resultant; /* shaft + ends, in horizontal motion */
} lp_pile_loads;

periodic_status lp_pile_loads_create(lp_arena *arena, const lp_pile_kind *kind,
                                     const lp_mode_set *modes, double frequency_hz,
                                     lp_pile_loads *loads);

/* lp_disk_factor for the end face. */
double complex lp_end_factor(const lp_pile_loads *loads, size_t mode);

/* lp_circle_kernels_at, with the end face in place of the disk. */
lp_circle_kernels lp_pile_kernels_at(const lp_pile_loads *loads, size_t mode, double distance);

/* Order 0 of the end face's kernel, averaged over itself. */
double complex lp_end_on_end(const lp_pile_loads *loads, size_t mode);

#endif
