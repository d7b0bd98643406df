/* Which panel lies across each side of each panel. */
#ifndef LP_FOUNDATION_SIDES_H
#define LP_FOUNDATION_SIDES_H

#include "foundation/mesh/panels.h"

/* The true traction differs from the panels' steps by a sawtooth. */
typedef struct {
    size_t panel, neighbour;
    unsigned image;    /* of the neighbour */
    bool is_free;      /* there is no neighbour: it is the raft's edge */
    double period;     /* of the sawtooth across this side */
    double weight;     /* the integral of the sawtooth squared, for a unit jump */
    double lengthwise; /* the part of it that cuts across the panel's axis would remove */
} lp_side;

typedef struct {
    lp_side *items;
    size_t count;
} lp_sides;

periodic_status lp_sides_create(lp_job *job, lp_arena *arena, const lp_panels *panels,
                                unsigned mirrors, lp_sides *sides);

#endif
