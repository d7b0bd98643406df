/* GMRES (Saad and Schultz 1986) in single precision, for several right-hand sides in step. */
#ifndef LP_NUMERIC_GMRES_H
#define LP_NUMERIC_GMRES_H

#include "core/job.h"
#include "numeric/single.h"

/* Each right-hand side may have a matrix of its own. Column j of `vectors` belongs to right-hand
 * side `sides[j]`, and is replaced by its product with that matrix. */
typedef periodic_status (*lp_multiplier)(void *context, const size_t *sides, lp_singles vectors);

typedef struct {
    lp_multiplier multiply;
    void *context;
    const double *targets; /* the length of residual at which each right-hand side is done */
    size_t most_steps;
    size_t threads;
} lp_gmres;

/* One cycle, from a start of zero. It replaces the right-hand sides by the best solutions found;
 * the caller checks their true residuals. */
periodic_status lp_gmres_cycle(lp_job *job, const lp_gmres *method, lp_singles sides);

#endif
