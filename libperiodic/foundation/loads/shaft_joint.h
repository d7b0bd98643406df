/* What lies between a pile's shaft and undisturbed soil, at one frequency and over the unknowns of
 * one of its beams: a soft ring, and the slip beside a pin. */
#ifndef LP_FOUNDATION_SHAFT_JOINT_H
#define LP_FOUNDATION_SHAFT_JOINT_H

#include "foundation/mesh/pile_beam.h"

/* `gains` is out, one for each unknown: the load on the soil, over that on the pile. */
void lp_ring_gains(const lp_pile_kind *kind, lp_motion motion, double omega, double complex *gains);

/* Adds the joint's flexibility, between loads on the soil. */
void lp_add_joint_flexibility(const lp_pile_kind *kind, lp_motion motion, double omega,
                              const double complex *gains, lp_matrix flexibility);

#endif
