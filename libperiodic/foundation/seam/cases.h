/* What the load cases do at a seam.
 *
 * The site's free field does not fit the ground inside a seam. What it leaves out of balance acts
 * as a known load: evenly over the plan that the seam encloses, and on the seam itself. Each matrix
 * here has a column for each case.
 */
#ifndef LP_FOUNDATION_SEAM_CASES_H
#define LP_FOUNDATION_SEAM_CASES_H

#include "foundation/loads/equations.h"
#include "foundation/seam/exterior.h"

/* That of the site, by the motion of its wave: soil/free_field.h. NULL if no case has one. */
typedef struct {
    const lp_seam_ground *site;
    const double complex *excess[2];
} lp_seam_free_field;

periodic_status lp_seam_free_field_create(lp_arena *arena, const lp_loading *loading,
                                          const lp_seam_ground *site, lp_seam_free_field *field);

/* `loads` is out: those on the outer side of a seam, given the ground inside it. */
periodic_status lp_loads_on_seam(lp_arena *arena, const lp_seam_free_field *field,
                                 const lp_seam_side *outer, const lp_seam_ground *inside,
                                 lp_matrix *loads);

/* `motions` is out: how the outer side of a seam would move with the raft, less the free field. */
periodic_status lp_raft_motion_on_seam(lp_arena *arena, const lp_seam_free_field *field,
                                       const lp_seam_side *outer, lp_matrix *motions);

/* Adds `factor` times the motion of a seam under the load over `plan`, in the side's ground. */
periodic_status lp_add_plan_on_seam(lp_arena *arena, const lp_seam_free_field *field,
                                    const lp_panel *plan, double factor, lp_seam_side *side,
                                    lp_matrix motions);

/* Takes the motion of the bodies under the load over the side's plan off the equations' motions. */
periodic_status lp_take_plan_off_bodies(lp_arena *arena, const lp_seam_free_field *field,
                                        lp_seam_side *side, const lp_equations *equations);

#endif
