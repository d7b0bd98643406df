/* The outline of a cushion, which lies a set distance outside the raft's. */
#ifndef LP_FOUNDATION_OFFSET_H
#define LP_FOUNDATION_OFFSET_H

#include "core/arena.h"
#include "numeric/polygon.h"

/* Each edge moves outward by `distance`. Corners stay sharp, unless that would reach more than
 * twice as far. A notch that closes, and any yard behind it, is filled. */
periodic_status lp_outline_offset(lp_arena *arena, lp_polygon outline, double distance,
                                  lp_polygon *offset);

#endif
