/* Solves batches of frequencies, and refines the raft's mesh until they hold the accuracy. */
#ifndef LP_FOUNDATION_SOLVER_H
#define LP_FOUNDATION_SOLVER_H

#include "foundation/assembly/solve.h"

typedef struct {
    lp_job *job;
    const lp_plan *plan;
    const lp_spectrum *spectrum;
    lp_model *model; /* the mesh that each batch starts from */
    size_t panel_limit;
    lp_excavation excavation;
    lp_arena storage;
} lp_solver;

/* Meshes the foundation, and refines the mesh on the first and the last frequency, which it leaves
 * solved. Call lp_solver_release afterwards, even if it fails. */
periodic_status lp_solver_start(lp_solver *solver, double share_each);

/* Solves the listed samples, and reorders the list. A frequency that needs a finer mesh still, as
 * at a sharp resonance, gets one of its own. */
periodic_status lp_solver_run(lp_solver *solver, size_t *samples, size_t count, double share_each);

void lp_solver_release(lp_solver *solver);

#endif
