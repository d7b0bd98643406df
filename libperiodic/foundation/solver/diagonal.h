/* A square or round foundation is also its own image in the diagonal x = y. Its sway along y is
 * then the image of that along x, and need not be solved. */
#ifndef LP_FOUNDATION_DIAGONAL_H
#define LP_FOUNDATION_DIAGONAL_H

#include "foundation/seam/update.h"

/* `twins` is out: the image of each body in the diagonal, or NULL unless the model has two mirrors
 * and every body has one. */
periodic_status lp_find_diagonal_twins(lp_arena *arena, const lp_model *model, size_t **twins);

/* The classes that need not be solved, as bits by parity. */
static inline unsigned lp_skipped_classes(const size_t *twins)
{
    return twins ? 1U << LP_FLIP_Y : 0U;
}

/* Fills in the class LP_FLIP_Y from LP_FLIP_X: its equations, and the seams' forces. */
void lp_reflect_in_diagonal(const lp_equations *equations, const size_t *twins,
                            lp_seam_update *update);

#endif
