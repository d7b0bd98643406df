#include "system/ground_accuracy.h"

#include "system/sensitivity.h"

/* A tier's accuracy stays within these factors of the job's. */
static const double finest_factor = 0.2, coarsest_factor = 5.0;

/* The part of its accuracy by which a mesh errs: fitted, to nine in ten of the random foundations
 * of tests/bench/convergence.c. That study checks the outcome for earthquakes too. */
static const double mesh_share = 0.5;

/* A tier is solved again only if it is this many times too coarse. */
static const double slack = 1.5;

/* Unsolved samples stand in as the last solved one, growing with the frequency as dashpots do. */
static void extrapolate(const lp_series *series, size_t first)
{
    const lp_sample *last = &series->samples[first - 1];
    for (size_t i = first; i < series->count; i++) {
        const double from_hz = series->frequency_hz[first - 1],
                     growth = from_hz > 0.0 ? series->frequency_hz[i] / from_hz : 1.0;
        for (size_t k = 0; k < LP_FORCES_SIZE; k++)
            series->samples[i].values[k] = growth * last->values[k];
    }
}

/* The forces in piles follow the mesh directly, so with those no tier is coarser than was asked. */
static double allowed_accuracy(const lp_job *job, const lp_solution *solution, double sensitivity)
{
    const double asked = job->options.accuracy;
    const double coarsest = solution->structure.system->station_count > 0
                                ? asked
                                : fmin(coarsest_factor * asked, LP_COARSEST_ACCURACY);
    return lp_clamp(asked / (mesh_share * sensitivity),
                    fmax(finest_factor * asked, LP_FINEST_ACCURACY), coarsest);
}

/* If the accuracy does not fit in memory, the job's will do, which is known to. */
static periodic_status solve_within_memory(lp_job *job, const lp_dynamics *dynamics, lp_tier *tier,
                                           double accuracy, double share)
{
    const double asked = job->options.accuracy;
    if (accuracy != asked) {
        const periodic_status status = lp_check_tier_fits(job, dynamics, tier, accuracy);
        if (status != PERIODIC_TOO_LARGE)
            LP_TRY(status);
        else if (tier->accuracy > 0.0 && tier->accuracy <= asked)
            return PERIODIC_OK;
        else
            accuracy = asked;
    }
    return lp_solve_tier(job, dynamics, tier, accuracy, share);
}

/* Each tier is judged by the tiers under it, and then once more when all are known. */
static periodic_status solve_tiers(lp_job *job, lp_solution *solution,
                                   const lp_ground_lines *shaking, double *sensitivities,
                                   double share)
{
    const lp_dynamics *dynamics = &solution->dynamics;
    const lp_tiers tiers = dynamics->tiers;
    for (size_t i = 0; i < tiers.count; i++) {
        double accuracy = job->options.accuracy;
        if (i > 0) {
            extrapolate(&dynamics->series, tiers.items[i].first);
            LP_TRY(lp_find_sensitivities(job, solution, shaking, sensitivities));
            accuracy = allowed_accuracy(job, solution, sensitivities[i]);
        }
        LP_TRY(solve_within_memory(job, dynamics, &tiers.items[i], accuracy,
                                   0.95 * share * tiers.items[i].share));
        if (i == 0)
            LP_TRY(lp_check_ground_holds(solution));
    }
    LP_TRY(lp_find_sensitivities(job, solution, shaking, sensitivities));
    double error = 0.0;
    for (size_t i = 0; i < tiers.count; i++) {
        lp_tier *tier = &tiers.items[i];
        const double accuracy = allowed_accuracy(job, solution, sensitivities[i]);
        if (tier->accuracy > slack * accuracy)
            LP_TRY(solve_within_memory(job, dynamics, tier, accuracy, 0.05 * share * tier->share));
        error = fmax(error, tier->accuracy * mesh_share * sensitivities[i]);
    }
    if (error > slack * job->options.accuracy)
        lp_warn(
            "the response is so sensitive to the foundation that its peaks and floor spectra may "
            "be off by %.2g%%, over the %.2g%% that was asked; ask for a finer accuracy, and "
            "allow it the memory",
            100.0 * error, 100.0 * job->options.accuracy);
    lp_warn_of_dynamics(dynamics);
    return PERIODIC_OK;
}

static periodic_status solve(lp_job *job, lp_arena *arena, lp_solution *solution, size_t count,
                             const lp_system_state *states, double share)
{
    double *sensitivities = LP_NEW(arena, double, solution->dynamics.tiers.count);
    lp_ground_lines shaking;
    LP_TRY(lp_ground_lines_create(arena, count, states, &shaking));
    return solve_tiers(job, solution, &shaking, sensitivities, share);
}

periodic_status lp_solve_ground_for(lp_job *job, lp_solution *solution, size_t count,
                                    const lp_system_state *states, double share)
{
    lp_arena arena = {0};
    return lp_arena_finish(&arena, solve(job, &arena, solution, count, states, share));
}
