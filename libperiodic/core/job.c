#include "core/job.h"

#include <math.h>

static const long all_done = 1000000000;

void lp_job_start(lp_job *job, const periodic_options *options)
{
    job->options = lp_options_resolve(options);
    job->caller = pthread_self();
    atomic_init(&job->stopping, false);
    atomic_init(&job->progress, 0);
    lp_clear_warnings();
}

static int poll_whole(double fraction, void *whole)
{
    (void)fraction;
    return lp_job_poll(whole) != PERIODIC_OK;
}

void lp_job_start_part(lp_job *part, lp_job *whole, size_t count)
{
    periodic_options options = whole->options;
    options.threads = (size_t)options.threads > count ? options.threads / (int)count : 1;
    options.memory_limit = 1 + options.memory_limit / count;
    options.progress = poll_whole;
    options.user_data = whole;
    lp_job_start(part, &options);
}

void lp_job_advance(lp_job *job, double fraction)
{
    atomic_fetch_add(&job->progress, (long)(fraction * (double)all_done));
}

periodic_status lp_job_poll(lp_job *job)
{
    if (job->options.progress && pthread_equal(pthread_self(), job->caller) &&
        !atomic_load(&job->stopping)) {
        const double fraction = (double)atomic_load(&job->progress) / (double)all_done;
        if (job->options.progress(fmin(fraction, 1.0), job->options.user_data))
            atomic_store(&job->stopping, true);
    }
    if (atomic_load(&job->stopping))
        return LP_FAIL(PERIODIC_CANCELLED, "cancelled by the progress callback");
    return PERIODIC_OK;
}

periodic_status lp_job_finish(lp_job *job)
{
    atomic_store(&job->progress, all_done);
    return lp_job_poll(job);
}

/* Whole ones, unless there are only a few. */
static double megabytes(double bytes)
{
    return bytes < 1e7 ? bytes / 1e6 : round(bytes / 1e6);
}

periodic_status lp_job_check_memory(const lp_job *job, double bytes, const char *what)
{
    const double limit = (double)job->options.memory_limit;
    if (bytes <= limit)
        return PERIODIC_OK;
    return LP_FAIL(PERIODIC_TOO_LARGE,
                   "%s needs about %.5g MB, over the memory limit of %.5g MB; raise the limit, or "
                   "ask for less accuracy or a lower frequency",
                   what, megabytes(bytes), megabytes(limit));
}
