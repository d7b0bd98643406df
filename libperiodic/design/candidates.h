/* The contents of the candidates handle. */
#ifndef LP_DESIGN_CANDIDATES_H
#define LP_DESIGN_CANDIDATES_H

#include "design/design.h"

typedef struct {
    lp_geometry geometry; /* with no cells if its region has no design */
    lp_band region;
    double objective, score; /* the second ranks it */
    lp_stack_demand earthquake;
    double checks[LP_CHECK_COUNT];
    double margins[2][LP_MAX_ZONES][2];
} lp_candidate;

/* Fills in all but the geometry and the region. The objective is NaN without damping. */
periodic_status lp_assess(lp_job *job, const periodic_design *design, lp_candidate *candidate);

/* Ranks those that have a design, warns about the best, finishes the job and makes the handle. */
periodic_status lp_candidates_deliver(lp_job *job, const periodic_design *design,
                                      lp_candidate *items, size_t count,
                                      periodic_candidates **candidates);

#endif
