/* The linear springs that stand for isolators at an amplitude. */
#ifndef LP_SYSTEM_SECANT_H
#define LP_SYSTEM_SECANT_H

#include "system/gravity.h"

typedef struct {
    double stiffness, damping, period; /* of the whole layer, under a rigid building */
} lp_layer_secant;

/* `springs` is out: the horizontal stiffness of each kind of mount, with its damping as the
 * imaginary part. The result is along `direction`; its period is infinite with no stiffness. */
lp_layer_secant lp_find_secants(const periodic_system *system, const lp_gravity *gravity,
                                periodic_direction direction, double amplitude,
                                double complex *springs);

#endif
