/* One kind of pile at one frequency, as a family of loads. */
#ifndef LP_FOUNDATION_PILE_LOADS_H
#define LP_FOUNDATION_PILE_LOADS_H

#include "foundation/loads/family.h"

periodic_status lp_pile_family_create(lp_arena *arena, const lp_pile_kind *kind,
                                      const lp_mode_set *modes, double omega, lp_family *loads);

/* The shapes on which a load works, times a factor. */
static inline lp_matrix lp_shapes_under(const lp_mode_set *modes, lp_motion motion,
                                        lp_circle_load load)
{
    return lp_shapes_for(modes,
                         lp_is_couple(load) && motion == LP_HORIZONTAL ? LP_VERTICAL : motion);
}

static inline double lp_load_factor(lp_motion motion)
{
    return motion == LP_TWISTING ? LP_TORQUE_AS_COUPLE : 1.0;
}

/* `work` is out: their product at one node, for each mode. */
void lp_node_work(const lp_mode_set *modes, lp_motion motion, lp_circle_load load, size_t node,
                  double complex *work);

/* Makes `outside` and `resultant` from the parts of `count` loads. */
periodic_status lp_sum_parts(lp_arena *arena, const lp_family *loads, size_t modes, size_t count,
                             lp_modal_loads *modal);

/* lp_circle_kernels_at, with the end face in place of the disk. */
void lp_pile_kernels_at(const lp_family *loads, size_t mode, size_t count, const double *distances,
                        lp_circle_kernels *kernels);

#endif
