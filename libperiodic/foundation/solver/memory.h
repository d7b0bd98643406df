/* How much memory a model needs. */
#ifndef LP_FOUNDATION_MEMORY_H
#define LP_FOUNDATION_MEMORY_H

#include "foundation/loads/loading.h"

/* Refuses a model that does not fit before any costly work, and leaves its piles prepared.
 * `at_once` is out: how many frequencies fit together, up to the job's threads. */
periodic_status lp_plan_memory(lp_job *job, lp_model *model, size_t *at_once);

/* The same refusal, now that the loads of one frequency have been counted. */
periodic_status lp_check_direct_fits(const lp_loading *loading);

#endif
