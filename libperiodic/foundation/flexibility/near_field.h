/* The near field of foundation/model/split.h, as a strip for each cluster and image. */
#ifndef LP_FOUNDATION_NEAR_FIELD_H
#define LP_FOUNDATION_NEAR_FIELD_H

#include "foundation/flexibility/strips.h"

/* Each pair of bodies is stored once, so the matrix is the strips plus their transposes. */
typedef struct {
    lp_strip *strips;
    size_t count, first_known;
} lp_near_field;

/* The tables must be those that lp_keep_near_field leaves. */
periodic_status lp_near_field_create(lp_arena *arena, const lp_tables *tables, const double *scales,
                                     size_t threads, lp_near_field *field);

periodic_status lp_add_near_product(const lp_strip_workspace *workspace, const lp_near_field *field,
                                    const lp_product *product);

#endif
