#include "core/options.h"

#include "core/validate.h"

#include <sched.h>
#include <stdint.h>
#include <stdlib.h>
#include <unistd.h>

enum {
    MAX_THREADS = 1024
};

static const periodic_options defaults = {
    .accuracy = LP_DEFAULT_ACCURACY,
    .interpolation = true,
    .symmetry = true,
    .blas_control = true,
};

static int available_processors(void)
{
#ifdef CPU_COUNT
    cpu_set_t allowed;
    if (sched_getaffinity(0, sizeof allowed, &allowed) == 0)
        return CPU_COUNT(&allowed);
#endif
    const long online = sysconf(_SC_NPROCESSORS_ONLN);
    return online > 0 ? (int)online : 1;
}

static size_t half_of_memory(void)
{
    const double half = 0.5 * (double)sysconf(_SC_PHYS_PAGES) * (double)sysconf(_SC_PAGESIZE);
    return half > 1.0 && half < (double)(SIZE_MAX / 2) ? (size_t)half : SIZE_MAX / 2;
}

periodic_options lp_options_resolve(const periodic_options *options)
{
    periodic_options resolved = options ? *options : defaults;
    if (resolved.threads == 0)
        resolved.threads = available_processors();
    if (resolved.memory_limit == 0)
        resolved.memory_limit = half_of_memory();
    return resolved;
}

periodic_status periodic_options_create(periodic_options **options)
{
    LP_REQUIRE(options);
    periodic_options *created = malloc(sizeof *created);
    if (!created)
        return LP_OUT_OF_MEMORY();
    *created = defaults;
    *options = created;
    return PERIODIC_OK;
}

void periodic_options_free(periodic_options *options)
{
    free(options);
}

periodic_status periodic_options_set_accuracy(periodic_options *options, double accuracy)
{
    LP_REQUIRE(options);
    LP_TRY(lp_check_range("accuracy", accuracy, LP_FINEST_ACCURACY, LP_COARSEST_ACCURACY, ""));
    options->accuracy = accuracy;
    return PERIODIC_OK;
}

periodic_status periodic_options_set_threads(periodic_options *options, int threads)
{
    LP_REQUIRE(options);
    LP_TRY(lp_check_range("threads", threads, 0, MAX_THREADS, ""));
    options->threads = threads;
    return PERIODIC_OK;
}

periodic_status periodic_options_set_memory_limit(periodic_options *options, size_t bytes)
{
    LP_REQUIRE(options);
    options->memory_limit = bytes;
    return PERIODIC_OK;
}

periodic_status periodic_options_set_progress(periodic_options *options,
                                              periodic_progress_callback callback, void *user_data)
{
    LP_REQUIRE(options);
    options->progress = callback;
    options->user_data = user_data;
    return PERIODIC_OK;
}

periodic_status periodic_options_set_interpolation(periodic_options *options, int enabled)
{
    LP_REQUIRE(options);
    options->interpolation = enabled != 0;
    return PERIODIC_OK;
}

periodic_status periodic_options_set_symmetry(periodic_options *options, int enabled)
{
    LP_REQUIRE(options);
    options->symmetry = enabled != 0;
    return PERIODIC_OK;
}

periodic_status periodic_options_set_blas_control(periodic_options *options, int enabled)
{
    LP_REQUIRE(options);
    options->blas_control = enabled != 0;
    return PERIODIC_OK;
}
