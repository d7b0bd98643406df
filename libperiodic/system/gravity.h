/* How the isolation carries the weight on it. */
#ifndef LP_SYSTEM_GRAVITY_H
#define LP_SYSTEM_GRAVITY_H

#include "system/system.h"

typedef struct {
    double mass;     /* of the slab and the building */
    double *axial;   /* the vertical stiffness of each kind of mount */
    double *loads;   /* on each mount, N */
    double lag_time; /* an isolator's vertical dashpot over its spring, s */
    bool is_in_line; /* they stand on one line, so the rigid ones must also hold the slab level */
} lp_gravity;

/* The slab is rigid, and its weight acts at `centre`. PERIODIC_INVALID_MODEL if nothing carries it,
 * or it would tip. */
periodic_status lp_gravity_create(lp_arena *arena, const periodic_system *system, lp_point centre,
                                  lp_gravity *gravity);

#endif
