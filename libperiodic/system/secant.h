/* The linear springs that stand for isolators at an amplitude. */
#ifndef LP_SYSTEM_SECANT_H
#define LP_SYSTEM_SECANT_H

#include "system/gravity.h"

typedef struct {
    double stiffness, damping, period; /* of the whole layer, under a rigid building */
} lp_layer_secant;

/* One mount's horizontal stiffness, with its damping as the imaginary part. */
double complex lp_mount_spring(const lp_mount *mount, double amplitude, double period, double load);

/* Checks a user's system and direction, and makes what the next function takes. */
periodic_status lp_start_secants(lp_arena *arena, const periodic_system *system,
                                 periodic_direction direction, lp_gravity *gravity,
                                 double complex **springs);

/* `springs` is out: the horizontal stiffness of each kind of mount, with its damping as the
 * imaginary part. The result is along `direction`; its period is infinite with no stiffness. */
lp_layer_secant lp_find_secants(const periodic_system *system, const lp_gravity *gravity,
                                periodic_direction direction, double amplitude,
                                double complex *springs);

#endif
