/* The plan of a foundation in its own axes, which lie on its mirrors if it has any. */
#ifndef LP_FOUNDATION_LAYOUT_H
#define LP_FOUNDATION_LAYOUT_H

#include "foundation/foundation.h"
#include "foundation/mirror.h"

/* A rigid motion has six degrees of freedom: ux, uy, uz, rx, ry, rz. */
enum {
    LP_DOFS = 6,
    LP_IMPEDANCE_SIZE = LP_DOFS * LP_DOFS
};

typedef struct {
    lp_point origin, x_axis; /* in the user's plan */
    unsigned mirrors;
    lp_raft raft;
    lp_placed_pile *piles; /* exactly on a mirror if they are near it */
    size_t pile_count;
    double width; /* no two points of the foundation are farther apart in plan */
} lp_layout;

periodic_status lp_layout_create(lp_arena *arena, const periodic_foundation *foundation,
                                 lp_layout *layout);

/* Takes an impedance from the layout's axes to the user's. */
void lp_to_user_axes(const lp_layout *layout, double complex impedance[LP_IMPEDANCE_SIZE]);

#endif
