/* A square or round foundation is also its own image in the diagonal x = y. Its sway along y is
 * then the image of that along x, and need not be solved. */
#ifndef LP_FOUNDATION_DIAGONAL_H
#define LP_FOUNDATION_DIAGONAL_H

#include "foundation/loads/equations.h"

/* `twins` is out: the image of each body in the diagonal, or NULL unless the model has two mirrors
 * and every body has one. */
periodic_status lp_find_diagonal_twins(lp_arena *arena, const lp_model *model, size_t **twins);

/* Fills in the solution of the class LP_FLIP_Y from that of LP_FLIP_X. */
void lp_reflect_in_diagonal(const lp_equations *equations, const size_t *twins);

#endif
