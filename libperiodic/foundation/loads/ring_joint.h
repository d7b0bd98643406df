/* A pile's soft ring at one frequency, over the unknowns of one of its beams. */
#ifndef LP_FOUNDATION_RING_JOINT_H
#define LP_FOUNDATION_RING_JOINT_H

#include "foundation/mesh/pile_beam.h"

/* `gains` is out, one for each unknown: the load on the soil, over that on the pile. */
void lp_ring_gains(const lp_pile_kind *kind, lp_motion motion, double omega, double complex *gains);

/* Adds the ring's flexibility, between loads on the soil. */
void lp_add_ring_flexibility(const lp_pile_kind *kind, lp_motion motion, double omega,
                             const double complex *gains, lp_matrix flexibility);

#endif
