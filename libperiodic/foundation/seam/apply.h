/* The seams' update of the flexibility, in the form that each solver needs. */
#ifndef LP_FOUNDATION_SEAM_APPLY_H
#define LP_FOUNDATION_SEAM_APPLY_H

#include "foundation/flexibility/class_matrices.h"
#include "foundation/flexibility/product.h"
#include "foundation/seam/update.h"

/* Takes C^T S C off the lower triangle of one class's matrix. */
periodic_status lp_update_class_matrix(const lp_dense *how, const lp_seam_update *update,
                                       unsigned parity, const lp_class_matrix *matrix);

/* Takes it off a product, whose unknowns have these scales. */
periodic_status lp_update_product(lp_job *job, size_t threads, const lp_seam_update *update,
                                  const double *scales, const lp_product *product);

#endif
