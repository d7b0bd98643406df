/* How a large model's flexibility is split, so that no dense matrix is needed.
 *
 * Beyond a cutoff the soil's response is smooth in plan. Continued smoothly inside the cutoff, it
 * is the far field, and is applied as a convolution on a grid. What remains is the near field,
 * which is zero between bodies that are farther apart than the cutoff.
 */
#ifndef LP_FOUNDATION_SPLIT_H
#define LP_FOUNDATION_SPLIT_H

#include "foundation/model/body.h"

/* Nodes stand at centre +- (i + 1/2) step, for i under `half_counts`. */
typedef struct {
    double step, cutoff; /* m */
    lp_point centre;
    size_t half_counts[2];
} lp_field_split;

static inline double lp_wavenumber_count(const lp_field_split *split)
{
    return (2.0 * (double)split->half_counts[0] + 1.0) *
           (2.0 * (double)split->half_counts[1] + 1.0);
}

/* A body is spread over the nodes within this many steps: the support of a quintic B-spline. */
enum {
    LP_SPLINE_REACH = 3
};

/* The bodies of a sector, and about how many unknowns a body of each family will have. */
typedef struct {
    const lp_plan *plan;
    unsigned mirrors;
    const lp_body *bodies;
    size_t count, first_known;
    const double *sizes;
    size_t family_count;
} lp_census;

double lp_census_unknowns(const lp_census *census);

/* The split for which a product with the flexibility costs least, once no footprint is longer than
 * lp_longest_footprint. `cost` is out: about how many stored entries a product reads. */
periodic_status lp_choose_split(const lp_census *census, lp_field_split *split, double *cost);

/* The few points that stand for a footprint must resolve the far field. */
double lp_longest_footprint(const lp_plan *plan, const lp_field_split *split);

#endif
