/* One computation: its options, its progress and the request to stop it. */
#ifndef LP_CORE_JOB_H
#define LP_CORE_JOB_H

#include "core/options.h"
#include "core/status.h"

#include <pthread.h>
#include <stdatomic.h>

/* A zeroed job reports nothing and is never cancelled. */
typedef struct {
    periodic_options options;
    pthread_t caller;
    atomic_bool stopping;
    atomic_long progress; /* in billionths */
} lp_job;

/* Starts a computation on this thread, and forgets the warnings of the last one. */
void lp_job_start(lp_job *job, const periodic_options *options);

/* Starts one of `count` parts of a job, on any thread. It gets its share of the threads and the
 * memory, and stops with the whole. */
void lp_job_start_part(lp_job *part, lp_job *whole, size_t count);

/* Adds `fraction` of the whole to the progress. Safe on any thread. */
void lp_job_advance(lp_job *job, double fraction);

/* PERIODIC_CANCELLED if the work should stop. On the caller's thread it also reports progress. */
periodic_status lp_job_poll(lp_job *job);

/* The last report. Call it before the outputs are written, since it can still cancel. */
periodic_status lp_job_finish(lp_job *job);

/* PERIODIC_TOO_LARGE if `bytes` is over the limit. `what` says in the message what needs them. */
periodic_status lp_job_check_memory(const lp_job *job, double bytes, const char *what);

#endif
