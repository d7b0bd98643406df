/* The far field of foundation/model/split.h, as a convolution on the grid. */
#ifndef LP_FOUNDATION_FAR_FIELD_H
#define LP_FOUNDATION_FAR_FIELD_H

#include "foundation/flexibility/far_kernel.h"
#include "foundation/flexibility/product.h"
#include "foundation/flexibility/spreading.h"

/* Scratch for one column of a product. */
typedef struct {
    lp_singles field, folded, half;
    float complex *shares;
} lp_far_scratch;

/* It holds scratch space, so one product is made at a time. */
typedef struct {
    const lp_loading *loading;
    size_t threads;
    lp_far_kernel kernel;
    lp_spreading spreading;
    lp_far_scratch scratch[LP_MOST_CASES];
    lp_singles loads, motions; /* the transforms of all columns, for each wavenumber */
} lp_far_field;

periodic_status lp_far_field_create(lp_arena *arena, const lp_far_loads *far, const double *scales,
                                    size_t threads, lp_far_field *field);

periodic_status lp_add_far_product(const lp_far_field *field, const lp_product *product);

#endif
