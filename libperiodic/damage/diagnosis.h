/* Turning fitted patterns into a verdict. */
#ifndef LP_DAMAGE_DIAGNOSIS_H
#define LP_DAMAGE_DIAGNOSIS_H

#include "damage/fit.h"

/* A pattern whose score is within this of the best is at least a twentieth as likely. */
#define LP_TIED_SCORE 6.0

/* Sorts the fits, which include the healthy one, warns if need be, and makes the handle. `uniform`
 * is the fit of one change in all layers, with none of its own in any. */
periodic_status lp_diagnosis_create(const lp_fit_problem *problem, lp_fit *fits, size_t count,
                                    const lp_fit *uniform, periodic_diagnosis **diagnosis);

#endif
