/* The plan of a foundation in its own axes, which lie on its mirrors if it has any. */
#ifndef LP_FOUNDATION_LAYOUT_H
#define LP_FOUNDATION_LAYOUT_H

#include "foundation/geometry/foundation.h"
#include "foundation/geometry/mirror.h"
#include "numeric/rigid.h"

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

/* The centroid of the raft, or else of the piles, which is the layout's origin. */
lp_point lp_foundation_centre(const periodic_foundation *foundation);

/* The motion of the layout's origin in its axes, for that of a point of the user's plan. */
lp_matrix6 lp_layout_transform(const lp_layout *layout, lp_point about);

static inline lp_placed_pile lp_reflected_pile(lp_placed_pile pile, unsigned image)
{
    return (lp_placed_pile){lp_reflected(pile.position, image), pile.kind,
                            lp_reflected(pile.lean, image)};
}

#endif
