/* Independent tasks shared among threads that are joined before the call returns. */
#ifndef LP_CORE_WORKERS_H
#define LP_CORE_WORKERS_H

#include "core/job.h"

typedef periodic_status (*lp_task)(void *context, size_t index);

/* Runs tasks 0 to count - 1 on up to `threads` threads, the present one among them. A failure stops
 * the job, and its message becomes this thread's. If a thread cannot be started, the others do its
 * share. */
periodic_status lp_run_tasks(lp_job *job, size_t threads, size_t count, lp_task task,
                             void *context);

#endif
