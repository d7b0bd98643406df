/* Matrices between the unknowns of two seams, from a table of their loads in depth.
 *
 * A seam's unknowns run through its profiles, then x, y and z, then its functions. There is a
 * matrix for each class of foundation/loads/unknowns.h.
 */
#ifndef LP_FOUNDATION_SEAM_BLOCKS_H
#define LP_FOUNDATION_SEAM_BLOCKS_H

#include "foundation/flexibility/table.h"
#include "foundation/seam/ground.h"

static inline size_t lp_seam_unknown(size_t profile_count, size_t function, lp_component component,
                                     size_t profile)
{
    return (function * LP_ABOUT_Z + component) * profile_count + profile;
}

typedef struct {
    lp_matrix of[LP_IMAGE_COUNT]; /* by parity; empty for one that the mirrors do not make */
} lp_by_class;

typedef enum {
    LP_DISPLACEMENTS,
    LP_INWARD_TRACTIONS /* from a table whose receivers are those of lp_stress_family_create */
} lp_seam_response;

/* `matrices` is out. */
periodic_status lp_seam_matrices_create(lp_arena *arena, const lp_loading *loading,
                                        const lp_table *table, const lp_seam_pairs *pairs,
                                        lp_seam_response response, lp_by_class *matrices);

#endif
