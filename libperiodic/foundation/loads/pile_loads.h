/* One kind of pile at one frequency, as a family of loads. */
#ifndef LP_FOUNDATION_PILE_LOADS_H
#define LP_FOUNDATION_PILE_LOADS_H

#include "foundation/loads/family.h"

periodic_status lp_pile_family_create(lp_arena *arena, const lp_pile_kind *kind,
                                      const lp_mode_set *modes, double omega, lp_family *loads);

/* lp_circle_kernels_at, with the end face in place of the disk. */
void lp_pile_kernels_at(const lp_family *loads, size_t mode, size_t count, const double *distances,
                        lp_circle_kernels *kernels);

#endif
