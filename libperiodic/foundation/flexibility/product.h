/* What is asked of a matrix that is known only by its products with vectors.
 *
 * The unknowns are scaled so that the flexibility has a diagonal of about 1, which lets it be kept
 * in single precision.
 */
#ifndef LP_FOUNDATION_PRODUCT_H
#define LP_FOUNDATION_PRODUCT_H

#include "foundation/geometry/load_case.h"
#include "numeric/single.h"

/* out += matrix in, where each column has the matrix of its own class. */
typedef struct {
    lp_singles in, out;
    unsigned classes[LP_MOST_CASES];
    bool with_known; /* if not, the known loads are taken as zero, and their rows may be left out */
} lp_product;

#endif
