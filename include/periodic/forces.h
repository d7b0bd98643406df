/* The forces along piles, and how the piles and the raft share a load. */
#ifndef PERIODIC_FORCES_H
#define PERIODIC_FORCES_H

#include <periodic/foundation.h>

#ifdef __cplusplus
extern "C" {
#endif

/* What is prescribed at the raft, about the origin of the plan on its underside. */
typedef enum periodic_action {
    PERIODIC_GIVEN_MOTION = 0, /* ux, uy, uz, rx, ry, rz, in m and rad */
    PERIODIC_GIVEN_LOAD = 1    /* the forces and moments on it, in N and N m */
} periodic_action;

/* In the order in which they were added. 0 for NULL. */
PERIODIC_API size_t periodic_foundation_pile_count(const periodic_foundation *foundation);

/* A pile's own axes are x, y and z, turned about a level line until z runs up the pile. Its six
 * forces are those of the part above a station on the part below: the shears along x and y, the
 * axial force with tension positive, the bending moments about x and y, and the torque.
 *   values         6 complex: the harmonic motion or load
 *   station_count  from 2 to 1000, evenly spaced from each pile's head, at the cap, to its tip
 *   forces         out, piles x station_count x 6 complex, in N and N m
 *   shares         out, or NULL; 2 x 6 complex: the forces and moments about the origin that the
 *                  raft passes to the ground, and that the piles' heads take
 * It fails as periodic_foundation_impedance does. Check periodic_warning_count afterwards. */
PERIODIC_API periodic_status periodic_foundation_pile_forces(
    const periodic_foundation *foundation, const periodic_options *options, double frequency_hz,
    periodic_action action, const double *values, size_t station_count, double *forces,
    double *shares);

#ifdef __cplusplus
}
#endif

#endif
