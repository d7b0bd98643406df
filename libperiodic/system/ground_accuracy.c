#include "system/ground_accuracy.h"

#include "system/sensitivity.h"

static const double finest_factor = 0.2; /* of a tier's accuracy over the job's */

/* These are fitted, and the earthquakes of tests/bench/convergence.c check them. A mesh is expected
 * to err by the first part of its accuracy. Once it is solved its panels' error is known, and the
 * rest of it errs by the second part. */
static const double expected_share = 0.5, unseen_share = 0.3;

/* A sensitivity is for an error of the worst phase, so an estimate stands until it is this far
 * over. */
static const double slack = 1.4;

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
static double within_limits(const lp_job *job, const lp_solution *solution, double accuracy)
{
    const double asked = job->options.accuracy;
    const double coarsest =
        solution->structure.system->station_count > 0 ? asked : lp_coarsest_tier_accuracy(asked);
    return lp_clamp(accuracy, fmax(finest_factor * asked, LP_FINEST_ACCURACY), coarsest);
}

/* The relative error of a solved tier's forces. */
static double error_of(const lp_series *series, const lp_tier *tier)
{
    double sum = 0.0, solved = 0.0;
    for (size_t i = tier->first; i < tier->first + tier->count; i++)
        if (series->samples[i].solved) {
            sum += series->samples[i].panel_error;
            solved += 1.0;
        }
    /* Piles, and the panels in a wavelength, grow little coarser than at the default accuracy. */
    const double unseen = fmin(tier->accuracy, sqrt(tier->accuracy * LP_DEFAULT_ACCURACY));
    return sum / solved + unseen_share * unseen;
}

/* If the accuracy does not fit in memory, the job's will do, which as a rule is known to. */
static periodic_status solve_within_memory(lp_job *job, const lp_dynamics *dynamics, lp_tier *tier,
                                           double accuracy, double share)
{
    const double asked = job->options.accuracy;
    if (accuracy == tier->accuracy)
        return PERIODIC_OK;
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

/* Each tier is judged by the tiers under it. */
static periodic_status solve_tiers(lp_job *job, lp_solution *solution,
                                   const lp_ground_lines *shaking, lp_error_budget *budget,
                                   double share)
{
    const lp_dynamics *dynamics = &solution->dynamics;
    const double asked = job->options.accuracy;
    lp_tier *tiers = dynamics->tiers.items;
    LP_TRY(lp_solve_tier(job, dynamics, tiers, asked, share * tiers->share));
    LP_TRY(lp_check_ground_holds(solution));
    for (size_t i = 1; i < dynamics->tiers.count; i++) {
        extrapolate(&dynamics->series, tiers[i].first);
        LP_TRY(lp_find_sensitivities(job, solution, shaking, budget));
        const double accuracy =
            within_limits(job, solution, asked / (expected_share * budget->sensitivities[i]));
        LP_TRY(solve_within_memory(job, dynamics, &tiers[i], accuracy, share * tiers[i].share));
    }
    return PERIODIC_OK;
}

static periodic_status find_output_error(lp_job *job, const lp_solution *solution,
                                         const lp_ground_lines *shaking, lp_error_budget *budget)
{
    const lp_dynamics *dynamics = &solution->dynamics;
    for (size_t i = 0; i < dynamics->tiers.count; i++)
        budget->errors[i] = error_of(&dynamics->series, &dynamics->tiers.items[i]);
    return lp_find_sensitivities(job, solution, shaking, budget);
}

/* Now that all are known, if the outputs are not accurate enough, the tiers that take more than
 * their part are solved again. */
static periodic_status review_tiers(lp_job *job, lp_solution *solution,
                                    const lp_ground_lines *shaking, lp_error_budget *budget,
                                    double share)
{
    const lp_dynamics *dynamics = &solution->dynamics;
    const double asked = job->options.accuracy;
    LP_TRY(find_output_error(job, solution, shaking, budget));
    if (budget->output_error <= slack * asked)
        return PERIODIC_OK;
    for (size_t i = 0; i < dynamics->tiers.count; i++) {
        lp_tier *tier = &dynamics->tiers.items[i];
        const double excess = budget->errors[i] * budget->sensitivities[i] / asked;
        /* The error falls more slowly than the accuracy that is asked. */
        const double finer = within_limits(job, solution, tier->accuracy / pow(excess, 1.5));
        if (excess > slack)
            LP_TRY(solve_within_memory(job, dynamics, tier, finer, share * tier->share));
    }
    LP_TRY(find_output_error(job, solution, shaking, budget));
    if (budget->output_error > slack * asked)
        lp_warn("the response is so sensitive to the foundation that its peaks and floor spectra "
                "may be off by %.2g%%, over the %.2g%% that was asked; ask for a finer accuracy, "
                "and allow it the memory",
                100.0 * budget->output_error, 100.0 * asked);
    return PERIODIC_OK;
}

static periodic_status solve(lp_job *job, lp_arena *arena, lp_solution *solution, size_t count,
                             const lp_system_state *states, double share)
{
    const size_t tiers = solution->dynamics.tiers.count;
    lp_error_budget budget = {LP_NEW(arena, double, tiers), LP_NEW(arena, double, tiers), 0.0};
    lp_ground_lines shaking;
    LP_TRY(lp_ground_lines_create(arena, count, states, &shaking));
    LP_TRY(solve_tiers(job, solution, &shaking, &budget, 0.9 * share));
    LP_TRY(review_tiers(job, solution, &shaking, &budget, 0.1 * share));
    lp_warn_of_dynamics(&solution->dynamics);
    return PERIODIC_OK;
}

periodic_status lp_solve_ground_for(lp_job *job, lp_solution *solution, size_t count,
                                    const lp_system_state *states, double share)
{
    lp_arena arena = {0};
    return lp_arena_finish(&arena, solve(job, &arena, solution, count, states, share));
}
