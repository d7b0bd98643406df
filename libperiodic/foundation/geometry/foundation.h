/* The contents of the foundation handle. */
#ifndef LP_FOUNDATION_FOUNDATION_H
#define LP_FOUNDATION_FOUNDATION_H

#include "foundation/geometry/pile.h"
#include "numeric/polygon.h"
#include "soil/soil.h"

#include <periodic/foundation.h>

/* A polygon, a circle about the origin, or neither. */
typedef struct {
    lp_polygon outline;
    double radius;
} lp_raft;

struct periodic_foundation {
    periodic_soil soil;
    periodic_soil given_soil; /* with its curves, for a system to soften */
    lp_layer cushion;         /* of zero thickness if there is none */
    double overhang;          /* of the cushion; infinite if it has no edge */
    lp_raft raft;
    double embedment, free_height, free_wall_depth;
    bool underside_is_free;
    periodic_pile *kinds; /* all different */
    lp_placed_pile *piles;
    size_t kind_count, pile_count;
    size_t kind_capacity, pile_capacity;
    lp_arena storage, raft_storage;
};

static inline bool lp_has_raft(const lp_raft *raft)
{
    return raft->outline.count > 0 || raft->radius > 0.0;
}

/* Its area is positive. */
lp_moments lp_raft_moments(const lp_raft *raft);

/* Whether a point is within the raft, or within `tolerance` of it. */
bool lp_raft_covers(const lp_raft *raft, lp_point point, double tolerance);

static inline bool lp_has_overhang(const periodic_foundation *foundation)
{
    return isfinite(foundation->overhang);
}

/* Whether the piles' heads are in a raft that bears on the soil round them. */
static inline bool lp_is_piled_raft(const periodic_foundation *foundation)
{
    return lp_has_raft(&foundation->raft) && !foundation->underside_is_free &&
           foundation->cushion.thickness == 0.0;
}

periodic_status lp_foundation_copy(const periodic_foundation *foundation,
                                   periodic_foundation **copy);

/* The least distance between the surfaces of two piles, which is negative if they overlap. */
double lp_gap_between(const periodic_foundation *foundation, const lp_placed_pile *a,
                      const lp_placed_pile *b);

/* The ground of the free field: the soil, with the cushion in it if that has no edge. */
periodic_status lp_foundation_ground(lp_arena *arena, const periodic_foundation *foundation,
                                     periodic_soil *ground);

/* PERIODIC_INVALID_MODEL unless the parts make one of the four kinds of foundation. */
periodic_status lp_foundation_check(const periodic_foundation *foundation);

#endif
