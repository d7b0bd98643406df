/* How much memory a model needs. */
#ifndef LP_FOUNDATION_MEMORY_H
#define LP_FOUNDATION_MEMORY_H

#include "foundation/loads/loading.h"

/* Refuses a model that does not fit, before any costly work. It may prepare the piles. `at_once` is
 * NULL, or out: how many frequencies fit together, up to the job's threads. */
periodic_status lp_plan_memory(lp_job *job, lp_model *model, size_t *at_once);

/* The same refusal for the direct solver, with the loads of one frequency as they were counted. */
periodic_status lp_check_direct_fits(const lp_loading *loading);

#endif
