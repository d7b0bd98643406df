/* A foundation as springs, dashpots and inerters, for a program that steps in time. */
#ifndef PERIODIC_NETWORK_H
#define PERIODIC_NETWORK_H

#include <periodic/foundation.h>

#ifdef __cplusplus
extern "C" {
#endif

/* Branches side by side, each with a spring, a dashpot and an inerter. In branch 0 those are side
 * by side too, and in the others they are in series. None of their matrices is negative, so the
 * network is stable under any structure. Release it with periodic_network_free. */
typedef struct periodic_network periodic_network;

/* Fits the impedance from 0 to `highest_hz`, about the origin of the plan. */
PERIODIC_API periodic_status periodic_foundation_network(const periodic_foundation *foundation,
                                                         const periodic_options *options,
                                                         double highest_hz,
                                                         periodic_network **network);
PERIODIC_API void periodic_network_free(periodic_network *network);

/* The number of branches, and the fit's largest error in any term, relative to the diagonal. It
 * grows with the soil's damping, which no real material can have at all frequencies. 0 and NaN for
 * NULL. */
PERIODIC_API size_t periodic_network_count(const periodic_network *network);
PERIODIC_API double periodic_network_error(const periodic_network *network);

/* All three are out, 6 x 6. */
PERIODIC_API periodic_status periodic_network_branch(const periodic_network *network, size_t index,
                                                     double *stiffness, double *damping,
                                                     double *inertance);

#ifdef __cplusplus
}
#endif

#endif
