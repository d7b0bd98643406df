/* A foundation solved over a set of frequencies, as the rest of the library sees it. */
#ifndef LP_FOUNDATION_DYNAMICS_H
#define LP_FOUNDATION_DYNAMICS_H

#include "foundation/solver.h"

typedef struct {
    lp_spectrum spectrum;
    lp_layout layout;
} lp_dynamics;

typedef struct {
    const periodic_foundation *foundation;
    size_t count;
    const double *frequency_hz; /* in any order */
    double accuracy;
    bool kinematic;
} lp_dynamics_request;

/* Advances the job by `share`, and gives the warnings. */
periodic_status lp_dynamics_create(lp_job *job, lp_arena *arena, const lp_dynamics_request *request,
                                   double share, lp_dynamics *dynamics);

/* The sample of a frequency that was asked for, or else a cubic through its neighbours. */
lp_sample lp_dynamics_at(const lp_dynamics *dynamics, double frequency_hz);

/* The forces on the raft are K (U - G) + restraint G, where U is its motion and G a translation of
 * the free field. The last three columns of `restraint` are zero. */
typedef struct {
    lp_matrix6 impedance, restraint;
} lp_raft_forces;

/* In the user's axes, about a point of the plan. */
lp_raft_forces lp_forces_about(const lp_dynamics *dynamics, const lp_sample *sample,
                               lp_point about);

/* The first three columns are the motion about that point at which those forces vanish. */
lp_matrix6 lp_input_motion(const lp_dynamics *dynamics, const lp_sample *sample, lp_point about);

/* Whether pinned piles leave some rotation free. */
bool lp_is_mechanism(const lp_sample *sample);

/* Writes the real part, and the imaginary part over omega, and warns of a negative spring. */
void lp_deliver_springs(const lp_matrix6 *impedance, double frequency_hz, double *springs,
                        double *dashpots);

#endif
