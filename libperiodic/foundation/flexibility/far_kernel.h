/* The far field between the nodes of the grid, in wavenumbers. */
#ifndef LP_FOUNDATION_FAR_KERNEL_H
#define LP_FOUNDATION_FAR_KERNEL_H

#include "foundation/flexibility/far_loads.h"
#include "foundation/flexibility/grid_transform.h"
#include "numeric/single.h"

typedef struct {
    lp_body_layout layout; /* of the far loads at a node */
    size_t size;           /* their number */
    lp_grid_transform axes[2];
    lp_singles
        matrices; /* size x size in each column, for each wavenumber with x running fastest */
} lp_far_kernel;

periodic_status lp_far_kernel_create(lp_arena *arena, const lp_far_loads *far, size_t threads,
                                     lp_far_kernel *kernel);

/* (-i)^n, where n is the number of axes along which a parity is odd. */
static inline float complex lp_forward_factor(unsigned parity)
{
    static const float complex factors[LP_IMAGE_COUNT] = {1.0F, -I, -I, -1.0F};
    return factors[parity];
}

#endif
