/* How much memory a model needs. */
#ifndef LP_FOUNDATION_MEMORY_H
#define LP_FOUNDATION_MEMORY_H

#include "foundation/model/model.h"

/* Refuses a model that does not fit before any costly work, and sets how many frequencies fit at
 * once. It leaves the piles prepared. */
periodic_status lp_plan_memory(lp_job *job, lp_model *model);

#endif
