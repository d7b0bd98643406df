/* A piece of a column with two coupled motions, such as sway and tilt, at one frequency. */
#ifndef LP_CHAIN_SEGMENT_H
#define LP_CHAIN_SEGMENT_H

#include "numeric/scalar.h"

typedef struct {
    double complex at[2][2];
} lp_block;

typedef struct {
    double complex at[2];
} lp_pair;

lp_block lp_block_product(lp_block left, lp_block right);
lp_block lp_block_transposed(lp_block block);
lp_block lp_block_inverse(lp_block block);
lp_pair lp_block_apply(lp_block block, lp_pair pair);

/* left + factor right */
lp_block lp_block_sum(lp_block left, double factor, lp_block right);
lp_pair lp_pair_sum(lp_pair left, double factor, lp_pair right);

/* With the acceleration a of its base and the force f on its top, the top moves by
 *     flexibility f - lag a
 * more than that of a rigid body, and the base takes the force
 *     mass a - (rigid + omega^2 lag)^T f,    where rigid = [1 lever; 0 1].
 * This form holds for rigid pieces, at 0 Hz and deep in a band gap alike. */
typedef struct {
    double lever;
    lp_block flexibility, lag, mass;
} lp_segment;

/* The top's motion for that of the base, with no force on it: rigid + omega^2 lag. */
lp_block lp_segment_transmission(const lp_segment *segment, double omega);

/* The force on the base, for its displacement and the force on the top. */
lp_pair lp_segment_base_force(const lp_segment *segment, double omega, lp_pair motion,
                              lp_pair force);

/* A uniform Timoshenko column; with `tilts` off, two separate bars. Index 0 is the sway. */
typedef struct {
    double complex rigidity[2]; /* G A and E I */
    double inertia[2];          /* for each unit of length */
    bool tilts;
} lp_section;

lp_segment lp_segment_uniform(const lp_section *section, double length, double omega);

/* A rigid plate, with these inertias about its middle. */
lp_segment lp_segment_rigid(double lever, const double inertia[2]);

/* One on top of the other. `joint`, unless NULL, gets the flexibility and the lag at the top of the
 * lower one, under the force on the whole. */
lp_segment lp_segment_join(const lp_segment *lower, const lp_segment *upper, double omega,
                           lp_segment *joint);

#endif
