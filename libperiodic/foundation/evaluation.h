/* What is read from a solved foundation, at any frequency of its range. */
#ifndef LP_FOUNDATION_EVALUATION_H
#define LP_FOUNDATION_EVALUATION_H

#include "foundation/dynamics.h"

/* The sample of a frequency that was asked for, or else a cubic through its neighbours. */
lp_sample lp_dynamics_at(const lp_dynamics *dynamics, double frequency_hz);

/* In the user's axes, about a point of the plan. */
lp_raft_forces lp_forces_about(const lp_dynamics *dynamics, const lp_sample *sample,
                               lp_point about);

/* The first three columns are the motion about that point at which those forces vanish. */
lp_matrix6 lp_input_motion(const lp_dynamics *dynamics, const lp_sample *sample, lp_point about);

typedef struct {
    double frequency_hz;
    lp_point about;
    lp_vector6 load;   /* on the raft, about that point */
    lp_vector6 ground; /* the acceleration of the free field */
} lp_foundation_state;

/* `count` of the channels of foundation/results/sample.h, `stride` apart. */
void lp_pile_forces_in(const lp_dynamics *dynamics, const lp_foundation_state *state, size_t first,
                       size_t stride, size_t count, double complex *values);

/* The resultant of the piles' heads, about the state's point. */
lp_vector6 lp_pile_share_in(const lp_dynamics *dynamics, const lp_foundation_state *state);

/* Writes the real part, and the imaginary part over omega, and warns of a negative spring. */
void lp_deliver_springs(const lp_matrix6 *impedance, double frequency_hz, double *springs,
                        double *dashpots);

#endif
