/* What the seams do to the equations A x = b at one frequency: doc/edges.md.
 *
 * The seams' own unknowns are eliminated. That changes b, and takes C^T S C off A, where C is the
 * flexibility between the innermost seam and the bodies.
 */
#ifndef LP_FOUNDATION_SEAM_UPDATE_H
#define LP_FOUNDATION_SEAM_UPDATE_H

#include "foundation/loads/equations.h"
#include "foundation/seam/ground.h"
#include "numeric/single.h"

/* All zero without a seam. */
typedef struct {
    size_t order;                                  /* the rows of C */
    lp_singles couplings[LP_IMAGE_COUNT];          /* C, by class */
    lp_matrix stiffnesses[LP_IMAGE_COUNT];         /* S */
    double complex forces[LP_MOST_CASES][LP_DOFS]; /* on the raft, beside those of the equations */
    double sensitivity;                            /* of the site's modes */
} lp_seam_update;

/* It changes the equations' motions. `skipped` has a bit for each class to leave out. */
periodic_status lp_seam_update_create(lp_arena *arena, const lp_loading *loading, unsigned skipped,
                                      size_t threads, const lp_equations *equations,
                                      lp_seam_update *update);

#endif
