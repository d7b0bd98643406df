/* Cutting the panels where the error is. */
#ifndef LP_FOUNDATION_REFINE_H
#define LP_FOUNDATION_REFINE_H

#include "foundation/mesh/panels.h"

/* A finer mesh in `arena`, cut with few panels so that about `remaining` of the error is left. */
periodic_status lp_panels_refine(lp_arena *arena, const lp_panels *panels,
                                 const lp_panel_error *errors, double remaining,
                                 lp_panels *refined);

/* Cuts each panel or segment that is longer than `longest` into equal parts that are not. */
periodic_status lp_panels_shorten(lp_arena *arena, double longest, lp_panels *panels);

/* A pile under a thin cushion draws load to a patch that a large panel would hide from any estimate
 * of error. This halves the panels near each pile until they are as small as that patch. */
periodic_status lp_panels_refine_over_piles(lp_job *job, lp_arena *arena, const lp_plan *plan,
                                            lp_panels *panels);

#endif
