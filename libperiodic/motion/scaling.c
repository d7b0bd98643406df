/* A set's spectra, their fit to a target, and the factors that make it. */
#include "codes/design_spectrum.h"
#include "core/validate.h"
#include "core/workers.h"
#include "motion/record_set.h"
#include "motion/spectrum.h"
#include "numeric/scalar.h"

#include <string.h>

static const double period_spacing = 0.005; /* in its logarithm */
static const double notable_factor = 4.0;

typedef struct {
    lp_job *job;
    const periodic_record_set *set;
    periodic_combination combination;
    double damping;
    size_t count;
    const double *periods;
    double *values, *others; /* records x count; the second is scratch */
} set_spectra;

static periodic_status find_one(void *context, size_t index)
{
    const set_spectra *work = context;
    periodic_motion *const *along = work->set->records[index].along;
    const periodic_motion *first = along[PERIODIC_X] ? along[PERIODIC_X] : along[PERIODIC_Y],
                          *second = along[PERIODIC_X] ? along[PERIODIC_Y] : NULL;
    if (!first)
        return LP_FAIL(PERIODIC_INVALID_MODEL, "record %zu has no horizontal component", index);
    const bool is_joint = work->combination == PERIODIC_LARGEST_DIRECTION;
    double *values = work->values + index * work->count,
           *others = work->others + index * work->count;
    lp_spectrum_request request = {first, is_joint ? second : NULL, PERIODIC_PSEUDO_ACCELERATION,
                                   work->damping};
    LP_TRY(lp_find_spectrum(work->job, &request, work->count, work->periods,
                            1.0 / (double)work->set->count, values));
    if (is_joint || !second)
        return PERIODIC_OK;
    request.motion = second;
    LP_TRY(lp_find_spectrum(work->job, &request, work->count, work->periods, 0.0, others));
    for (size_t i = 0; i < work->count; i++)
        values[i] = work->combination == PERIODIC_SRSS ? hypot(values[i], others[i])
                                                       : 0.5 * (values[i] + others[i]);
    return PERIODIC_OK;
}

/* The values get one more row, of zeros. */
static periodic_status find_spectra(lp_arena *arena, set_spectra *work)
{
    LP_TRY(lp_check_record_set(work->set));
    LP_TRY(lp_check_range("combination", (int)work->combination, PERIODIC_MEAN_OF_COMPONENTS,
                          PERIODIC_LARGEST_DIRECTION, ""));
    LP_TRY(lp_check_spectrum_damping(work->damping));
    const size_t records = work->set->count;
    work->values = LP_NEW(arena, double, (records + 1) * work->count);
    work->others = LP_NEW(arena, double, records * work->count);
    LP_CHECK_ARENA(arena);
    LP_TRY(lp_run_tasks(work->job, (size_t)work->job->options.threads, records, find_one, work));
    return lp_job_finish(work->job);
}

periodic_status periodic_record_set_spectra(const periodic_record_set *set,
                                            const periodic_options *options,
                                            periodic_combination combination, double damping,
                                            size_t count, const double *periods, double *values)
{
    lp_job job;
    lp_job_start(&job, options);
    LP_REQUIRE(values);
    LP_TRY(lp_check_count("count", count, 1, 100000));
    LP_TRY(lp_check_array("periods", count, periods, 0.0, 1000.0, "s"));
    lp_arena arena = {0};
    set_spectra work = {&job, set, combination, damping, count, .periods = periods};
    const periodic_status status = find_spectra(&arena, &work);
    if (status == PERIODIC_OK)
        memcpy(values, work.values, set->count * count * sizeof *values);
    return lp_arena_finish(&arena, status);
}

/* The values become ratios to the target, at periods in equal ratios over the range. */
static periodic_status find_ratios(lp_arena *arena, set_spectra *work,
                                   const periodic_design_spectrum *target, lp_band range)
{
    LP_REQUIRE(target);
    LP_TRY(lp_check_interval("shortest_period", range.start, "longest_period", range.end, 0.01,
                             100.0, "s"));
    LP_TRY(lp_check_design_period(target, "shortest_period", range.start));
    LP_TRY(lp_check_design_period(target, "longest_period", range.end));
    work->count = 2 + (size_t)(log(range.end / range.start) / period_spacing);
    double *periods = LP_NEW(arena, double, work->count);
    LP_CHECK_ARENA(arena);
    for (size_t i = 0; i < work->count; i++)
        periods[i] =
            range.start * pow(range.end / range.start, (double)i / (double)(work->count - 1));
    work->periods = periods;
    LP_TRY(find_spectra(arena, work));
    for (size_t i = 0; i < work->set->count * work->count; i++) {
        work->values[i] /= lp_design_acceleration(target, work->damping, periods[i % work->count]);
        if (!(work->values[i] > 1e-100))
            return LP_FAIL(PERIODIC_INVALID_MODEL, "record %zu has no horizontal motion",
                           i / work->count);
    }
    return PERIODIC_OK;
}

typedef struct {
    double least, greatest, mean_logarithm, misfit;
} fit;

static fit fit_of(const set_spectra *work, size_t row)
{
    fit found = {INFINITY, 0.0, 0.0, 0.0};
    for (size_t i = 0; i < work->count; i++) {
        const double ratio = work->values[row * work->count + i];
        found.least = fmin(found.least, ratio);
        found.greatest = fmax(found.greatest, ratio);
        found.mean_logarithm += log(ratio) / (double)work->count;
        found.misfit += lp_square(log(ratio)) / (double)work->count;
    }
    found.misfit = sqrt(found.misfit);
    return found;
}

static void add_to_mean(const set_spectra *work, size_t row, double factor)
{
    const size_t records = work->set->count;
    for (size_t i = 0; i < work->count; i++)
        work->values[records * work->count + i] +=
            factor / (double)records * work->values[row * work->count + i];
}

periodic_status periodic_record_set_fit(const periodic_record_set *set,
                                        const periodic_options *options,
                                        const periodic_design_spectrum *target,
                                        periodic_combination combination, double damping,
                                        double shortest_period, double longest_period, double *fits)
{
    lp_job job;
    lp_job_start(&job, options);
    LP_REQUIRE(fits);
    lp_arena arena = {0};
    set_spectra work = {&job, set, combination, .damping = damping};
    const periodic_status status =
        find_ratios(&arena, &work, target, (lp_band){shortest_period, longest_period});
    for (size_t row = 0; status == PERIODIC_OK && row <= set->count; row++) {
        const fit own = fit_of(&work, row);
        memcpy(fits + 3 * row, (double[]){own.least, own.greatest, own.misfit}, 3 * sizeof *fits);
        if (row < set->count)
            add_to_mean(&work, row, 1.0);
    }
    return lp_arena_finish(&arena, status);
}

static periodic_status scale(lp_arena *arena, const set_spectra *work, double least_ratio,
                             periodic_record_set *set)
{
    double *factors = LP_NEW(arena, double, 3 * set->count);
    LP_CHECK_ARENA(arena);
    for (size_t row = 0; row < set->count; row++) {
        double *own = factors + 3 * row;
        own[0] = own[1] = own[2] = exp(-fit_of(work, row).mean_logarithm);
        add_to_mean(work, row, *own);
    }
    const double common = least_ratio > 0.0 ? least_ratio / fit_of(work, set->count).least : 1.0;
    size_t farthest = 0;
    for (size_t i = 0; i < 3 * set->count; i++) {
        factors[i] *= common;
        farthest = fabs(log(factors[i])) > fabs(log(factors[farthest])) ? i : farthest;
    }
    if (fabs(log(factors[farthest])) > log(notable_factor))
        lp_warn("record %zu is scaled by %.3g, so far that it may not resemble an earthquake of "
                "the target's strength",
                farthest / 3, factors[farthest]);
    return lp_scale_records(set, factors);
}

periodic_status periodic_record_set_scale_to_spectrum(periodic_record_set *set,
                                                      const periodic_options *options,
                                                      const periodic_design_spectrum *target,
                                                      periodic_combination combination,
                                                      double damping, double shortest_period,
                                                      double longest_period, double least_ratio)
{
    lp_job job;
    lp_job_start(&job, options);
    if (least_ratio != 0.0)
        LP_TRY(lp_check_range("least_ratio", least_ratio, 0.1, 5.0, "(a ratio: 0.9 for 90%)"));
    lp_arena arena = {0};
    set_spectra work = {&job, set, combination, .damping = damping};
    periodic_status status =
        find_ratios(&arena, &work, target, (lp_band){shortest_period, longest_period});
    if (status == PERIODIC_OK)
        status = scale(&arena, &work, least_ratio, set);
    return lp_arena_finish(&arena, status);
}
