/* The forces across the sections of a pile, from the equilibrium of the part below. */
#ifndef LP_FOUNDATION_PILE_SECTIONS_H
#define LP_FOUNDATION_PILE_SECTIONS_H

#include "foundation/loads/family.h"

/* `sections` is out: for each station, a row for the force and one for the moment that goes with
 * the slope, and a column for each load. */
periodic_status lp_pile_sections(lp_job *job, lp_arena *arena, const lp_family *loads,
                                 lp_motion motion, double omega, size_t station_count,
                                 lp_matrix *sections);

#endif
