/* What loads the soil at one place in plan: a pile, or one footprint of a part of the raft.
 *
 * Bodies that have the same loads in depth make a family: one for each kind of pile, and then one
 * for each part of the raft. A model lists its bodies family by family.
 */
#ifndef LP_FOUNDATION_BODY_H
#define LP_FOUNDATION_BODY_H

#include "foundation/mesh/panels.h"

typedef struct {
    size_t family;
    lp_point centre;           /* a pile's head, or a footprint's centroid */
    const lp_panel *footprint; /* NULL for a pile */
    const periodic_pile *pile; /* NULL for a footprint */
    double spread;             /* the root mean square distance of a footprint from its centroid */
    unsigned on_mirrors;       /* those that pass through a pile's axis */
} lp_body;

static inline lp_body lp_footprint_body(const lp_panel *footprint, size_t family)
{
    const lp_moments *moments = &footprint->moments;
    return (lp_body){.family = family,
                     .centre = moments->centroid,
                     .footprint = footprint,
                     .spread = sqrt(moments->covariance.xx + moments->covariance.yy)};
}

typedef struct {
    size_t first, end;
} lp_range;

/* From an image of the source to the receiver. */
static inline lp_point lp_body_offset(const lp_body *receiver, const lp_body *source,
                                      unsigned image)
{
    return lp_minus(receiver->centre, lp_reflected(source->centre, image));
}

/* A pile counts as its axis. */
static inline lp_box lp_body_box(const lp_body *body)
{
    return body->footprint ? lp_polygon_box(body->footprint->polygon)
                           : (lp_box){body->centre, body->centre};
}

static inline bool lp_is_raked(const lp_body *body)
{
    return body->pile && body->pile->rake > 0.0;
}

#endif
