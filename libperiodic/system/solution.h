/* A system made ready for a range of frequencies, and its motion at one of them. */
#ifndef LP_SYSTEM_SOLUTION_H
#define LP_SYSTEM_SOLUTION_H

#include "foundation/dynamics.h"
#include "system/structure.h"

typedef struct {
    lp_superstructure structure;
    periodic_soil soil;    /* with the cushion in it */
    lp_wave_path paths[2]; /* from the records to the top of the ground, by body wave */
    lp_dynamics dynamics;  /* of the foundation, if there is one */
} lp_solution;

/* Does all but solve the foundation. The system must outlive the solution. */
periodic_status lp_solution_start(lp_arena *arena, const periodic_system *system,
                                  lp_solution *solution);

/* Solves the foundation, if any, at these frequencies, and advances the job by `share`. */
periodic_status lp_solve_ground_at(lp_job *job, lp_arena *arena, lp_solution *solution,
                                   size_t count, const double *frequency_hz, double share);

/* The same for all frequencies up to `highest_hz`. */
periodic_status lp_solve_ground_below(lp_job *job, lp_arena *arena, lp_solution *solution,
                                      double highest_hz, double share);

/* What every output follows from. */
typedef struct {
    double frequency_hz;
    lp_vector6 ground, raft; /* accelerations */
    lp_vector6 deformation;  /* of the isolation, at the slab's centre */
    lp_vector6 support;      /* the force on the raft from below */
} lp_system_state;

/* Fills in the rest of each state from its frequency and its ground. It may not be finite. */
periodic_status lp_solve_states(lp_job *job, const lp_solution *solution, size_t count,
                                lp_system_state *states);

#endif
