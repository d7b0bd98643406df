/* Solves batches of frequencies, and refines the raft's mesh until they hold the accuracy. */
#ifndef LP_FOUNDATION_REFINEMENT_H
#define LP_FOUNDATION_REFINEMENT_H

#include "foundation/frequency.h"

typedef struct {
    lp_job *job;
    const lp_plan *plan;
    const lp_series *series;
    lp_model *model; /* the mesh that each batch starts from */
    size_t at_once;  /* how many of its frequencies fit in memory together */
    size_t panel_limit;
    lp_excavation excavation;
    lp_seams seams;
    lp_arena storage;
} lp_refiner;

/* Meshes the foundation, only to refuse it if it does not fit. */
periodic_status lp_check_plan_fits(lp_job *job, const lp_plan *plan);

/* Meshes the foundation, and refines the mesh on the first and the last frequency, which it leaves
 * solved. Call lp_refiner_release afterwards, even if it fails. */
periodic_status lp_refiner_start(lp_refiner *refiner, double share_each);

/* Solves the listed samples, and reorders the list. A frequency that needs a finer mesh still, as
 * at a sharp resonance, gets one of its own. */
periodic_status lp_refiner_run(lp_refiner *refiner, size_t *samples, size_t count,
                               double share_each);

void lp_refiner_release(lp_refiner *refiner);

#endif
