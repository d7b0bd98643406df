#include "foundation/dynamics.h"

#include "foundation/fitting.h"
#include "foundation/geometry/damped_waves.h"
#include "foundation/geometry/warnings.h"
#include "foundation/sweep.h"
#include "numeric/blas_threads.h"

#include <stdlib.h>

static int by_value(const void *left, const void *right)
{
    const double a = *(const double *)left, b = *(const double *)right;
    return (a > b) - (a < b);
}

static size_t sort_distinct(double *values, size_t count)
{
    qsort(values, count, sizeof *values, by_value);
    size_t kept = 1;
    for (size_t i = 1; i < count; i++)
        if (values[i] != values[kept - 1])
            values[kept++] = values[i];
    return kept;
}

static periodic_status list_samples(lp_job *job, lp_arena *arena,
                                    const lp_dynamics_request *request, lp_series *series)
{
    const size_t stations = request->station_count;
    if (stations > 0 && request->foundation->pile_count == 0)
        return LP_FAIL(PERIODIC_INVALID_MODEL,
                       "forces in piles are asked for, but the foundation has none");
    LP_TRY(lp_job_check_memory(job, 2.0 * (double)request->count * sizeof(lp_sample),
                               "the list of frequencies"));
    double *frequency_hz = LP_COPY(arena, request->frequency_hz, request->count);
    double *kept_bytes = LP_NEW(arena, double, 1);
    lp_sample *samples = LP_NEW(arena, lp_sample, request->count);
    lp_pile_forces *piles = LP_NEW(arena, lp_pile_forces, stations > 0 ? request->count : 0);
    LP_CHECK_ARENA(arena);
    *series =
        (lp_series){.frequency_hz = frequency_hz,
                    .samples = samples,
                    .count = sort_distinct(frequency_hz, request->count),
                    .width = request->kinematic ? LP_FORCES_SIZE : LP_IMPEDANCE_SIZE,
                    .channel_count = lp_channel_count(request->foundation->pile_count, stations),
                    .storage = arena,
                    .kept_bytes = kept_bytes};
    if (stations > 0)
        series->width = LP_SAMPLE_SIZE;
    for (size_t i = 0; stations > 0 && i < series->count; i++)
        samples[i].piles = &piles[i];
    return PERIODIC_OK;
}

static periodic_status plan_tiers(lp_job *job, lp_arena *arena, const lp_dynamics_request *request,
                                  lp_dynamics *dynamics)
{
    *dynamics = (lp_dynamics){.request = *request};
    LP_TRY(list_samples(job, arena, request, &dynamics->series));
    dynamics->request.count = dynamics->series.count;
    dynamics->request.frequency_hz = dynamics->series.frequency_hz;
    lp_plan plan;
    LP_TRY(lp_plan_create(arena, &dynamics->request, &plan));
    lp_warn_of_edges(&plan);
    dynamics->crossing_hz = plan.slowest / plan.extent;
    /* Such soil passes little shaking at high frequencies, so their tiers are likely to be coarse.
     */
    if (lp_drops_short_waves(&plan) && request->is_for_earthquake && request->station_count == 0)
        dynamics->coarsest_accuracy = lp_coarsest_tier_accuracy(request->accuracy);
    dynamics->layout = plan.layout;
    dynamics->resonances = plan.resonances;
    return lp_tiers_create(arena, &plan, &dynamics->series, &dynamics->tiers);
}

static lp_dynamics_request request_for(const lp_dynamics *dynamics, const lp_tier *tier,
                                       double accuracy)
{
    lp_dynamics_request request = dynamics->request;
    request.frequency_hz += tier->first;
    request.count = tier->count;
    request.accuracy = accuracy;
    return request;
}

periodic_status lp_check_tier_fits(lp_job *job, const lp_dynamics *dynamics, const lp_tier *tier,
                                   double accuracy)
{
    const lp_dynamics_request request = request_for(dynamics, tier, accuracy);
    LP_TRY(lp_blas_hold(&job->options));
    return lp_blas_release(&job->options,
                           lp_check_fits(job, &request, request.frequency_hz[request.count - 1]));
}

static periodic_status advise(lp_job *job, const lp_dynamics *dynamics)
{
    /* Trials of a foundation that is more wavelengths across would be slow, and of no use. */
    const double most_wavelengths = 40.0;
    const lp_dynamics_request *request = &dynamics->request;
    LP_TRY(lp_blas_hold(&job->options));
    return lp_blas_release(
        &job->options, lp_advise_on_size(job, request, request->frequency_hz[request->count - 1],
                                         most_wavelengths * dynamics->crossing_hz));
}

/* The highest tier is the largest as a rule, so it goes first. */
static periodic_status check_tiers(lp_job *job, const lp_dynamics *dynamics)
{
    for (size_t i = dynamics->tiers.count; i-- > 0;) {
        const lp_tier *tier = &dynamics->tiers.items[i];
        periodic_status status =
            lp_check_tier_fits(job, dynamics, tier, dynamics->request.accuracy);
        if (status == PERIODIC_TOO_LARGE &&
            dynamics->coarsest_accuracy > dynamics->request.accuracy)
            status = lp_check_tier_fits(job, dynamics, tier, dynamics->coarsest_accuracy);
        if (status == PERIODIC_TOO_LARGE)
            return advise(job, dynamics);
        LP_TRY(status);
    }
    return PERIODIC_OK;
}

periodic_status lp_dynamics_start(lp_job *job, lp_arena *arena, const lp_dynamics_request *request,
                                  lp_dynamics *dynamics)
{
    LP_TRY(plan_tiers(job, arena, request, dynamics));
    return check_tiers(job, dynamics);
}

static periodic_status sweep_afresh(lp_job *job, const lp_plan *plan, const lp_series *series,
                                    double share)
{
    for (size_t i = 0; i < series->count; i++)
        series->samples[i] = (lp_sample){.piles = series->samples[i].piles};
    return lp_sweep(job, plan, series, share);
}

/* The share is fitted, and the damped family of tests/bench/convergence.c checks it. */
static bool has_smooth_tractions(const lp_plan *plan, const lp_series *series)
{
    const double allowed = 0.15 * plan->resolution.accuracy;
    for (size_t i = 0; i < series->count; i++)
        if (series->samples[i].panel_error > allowed)
            return false;
    return true;
}

static periodic_status sweep_tier(lp_job *job, lp_arena *arena, const lp_dynamics *dynamics,
                                  lp_tier *tier, double share)
{
    lp_dynamics_request request = request_for(dynamics, tier, tier->accuracy);
    const lp_series series = lp_tier_series(&dynamics->series, tier);
    lp_plan plan;
    LP_TRY(lp_plan_create(arena, &request, &plan));
    tier->panel_accuracy = plan.resolution.accuracy;
    LP_TRY(sweep_afresh(job, &plan, &series, share));
    if (!lp_drops_short_waves(&plan) || has_smooth_tractions(&plan, &series))
        return PERIODIC_OK;
    request.carries_all_waves = true;
    LP_TRY(lp_plan_create(arena, &request, &plan));
    return sweep_afresh(job, &plan, &series, 0.0);
}

periodic_status lp_solve_tier(lp_job *job, const lp_dynamics *dynamics, lp_tier *tier,
                              double accuracy, double share)
{
    lp_arena arena = {0};
    tier->accuracy = accuracy;
    LP_TRY(lp_blas_hold(&job->options));
    const periodic_status status =
        lp_blas_release(&job->options, sweep_tier(job, &arena, dynamics, tier, share));
    return lp_arena_finish(&arena, status);
}

static void warn_of_panels(const lp_dynamics *dynamics)
{
    const lp_series *series = &dynamics->series;
    const lp_tiers tiers = dynamics->tiers;
    double worst = 0.0, worst_hz = 0.0, accuracy = 0.0;
    for (const lp_tier *tier = tiers.items; tier < tiers.items + tiers.count; tier++)
        for (size_t i = tier->first; i < tier->first + tier->count; i++)
            if (series->samples[i].panel_error > fmax(worst, tier->panel_accuracy)) {
                worst = series->samples[i].panel_error;
                worst_hz = series->frequency_hz[i];
                accuracy = tier->panel_accuracy;
            }
    if (worst > 0.0)
        lp_warn(
            "the raft's mesh reached its limit of size or memory with an estimated error of %.2g%% "
            "at %g Hz, over the %.2g%% that it was meshed for",
            100.0 * worst, worst_hz, 100.0 * accuracy);
}

void lp_warn_of_dynamics(const lp_dynamics *dynamics)
{
    const lp_series *series = &dynamics->series;
    for (size_t i = 0; i < series->count; i++)
        if (lp_warn_of_resonance(&dynamics->resonances, series->frequency_hz[i],
                                 series->samples[i].sensitivity))
            break;
    warn_of_panels(dynamics);
}

/* One tier is not checked beforehand, since meshing it for the solve does the same. */
periodic_status lp_dynamics_create(lp_job *job, lp_arena *arena, const lp_dynamics_request *request,
                                   double share, lp_dynamics *dynamics)
{
    LP_TRY(plan_tiers(job, arena, request, dynamics));
    const lp_tiers tiers = dynamics->tiers;
    if (tiers.count > 1)
        LP_TRY(check_tiers(job, dynamics));
    for (lp_tier *tier = tiers.items; tier < tiers.items + tiers.count; tier++) {
        const periodic_status status =
            lp_solve_tier(job, dynamics, tier, request->accuracy, share * tier->share);
        if (status == PERIODIC_TOO_LARGE && tiers.count == 1 && !atomic_load(&job->stopping))
            LP_TRY(check_tiers(job, dynamics));
        LP_TRY(status);
    }
    lp_warn_of_dynamics(dynamics);
    return PERIODIC_OK;
}
