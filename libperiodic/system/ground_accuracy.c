#include "system/ground_accuracy.h"

#include "core/workers.h"
#include "system/sensitivity.h"

static const double finest_factor = 0.2; /* of a tier's accuracy over the job's */

/* These are fitted, and the earthquakes of tests/bench/convergence.c check them. A mesh is expected
 * to err by the first part of its accuracy. Once it is solved its panels' error is known, and the
 * rest of it errs by the second part. */
static const double expected_share = 0.5, unseen_share = 0.3;

/* A sensitivity is for an error of the worst phase, so an estimate stands until it is this far
 * over. */
static const double slack = 1.4;

/* What the uses need, each and together. Their budgets share the errors. */
typedef struct {
    lp_job *job;
    size_t count;
    const lp_ground_use *uses;
    lp_ground_lines *shakings;
    lp_error_budget *budgets,
        all; /* the second raises the first one's sensitivities to the largest */
} needs;

static periodic_status find_need(void *context, size_t index)
{
    const needs *work = context;
    return lp_find_sensitivities(work->job, work->uses[index].solution, &work->shakings[index],
                                 &work->budgets[index]);
}

static periodic_status find_needs(needs *work)
{
    LP_TRY(
        lp_run_tasks(work->job, (size_t)work->job->options.threads, work->count, find_need, work));
    lp_error_budget *all = &work->all;
    for (const lp_error_budget *own = work->budgets + 1; own < work->budgets + work->count; own++)
        for (size_t i = 0; i < work->uses->solution->dynamics.tiers.count; i++)
            all->sensitivities[i] = fmax(all->sensitivities[i], own->sensitivities[i]);
    all->output_error = 0.0;
    for (size_t i = 0; i < work->count; i++)
        all->output_error = fmax(all->output_error, work->budgets[i].output_error);
    return PERIODIC_OK;
}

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
static periodic_status solve_tiers(needs *work, double share)
{
    lp_job *job = work->job;
    const lp_solution *solution = work->uses->solution;
    const lp_dynamics *dynamics = &solution->dynamics;
    const double asked = job->options.accuracy;
    lp_tier *tiers = dynamics->tiers.items;
    LP_TRY(lp_solve_tier(job, dynamics, tiers, asked, share * tiers->share));
    LP_TRY(lp_check_ground_holds(solution));
    for (size_t i = 1; i < dynamics->tiers.count; i++) {
        extrapolate(&dynamics->series, tiers[i].first);
        LP_TRY(find_needs(work));
        const double accuracy =
            within_limits(job, solution, asked / (expected_share * work->all.sensitivities[i]));
        LP_TRY(solve_within_memory(job, dynamics, &tiers[i], accuracy, share * tiers[i].share));
    }
    return PERIODIC_OK;
}

static periodic_status find_output_error(needs *work)
{
    const lp_dynamics *dynamics = &work->uses->solution->dynamics;
    for (size_t i = 0; i < dynamics->tiers.count; i++)
        work->all.errors[i] = error_of(&dynamics->series, &dynamics->tiers.items[i]);
    return find_needs(work);
}

/* Now that all are known, if the outputs are not accurate enough, the tiers that take more than
 * their part are solved again. */
static periodic_status review_tiers(needs *work, double share)
{
    lp_job *job = work->job;
    const lp_solution *solution = work->uses->solution;
    const lp_error_budget *budget = &work->all;
    const lp_dynamics *dynamics = &solution->dynamics;
    const double asked = job->options.accuracy;
    LP_TRY(find_output_error(work));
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
    LP_TRY(find_output_error(work));
    if (budget->output_error > slack * asked)
        lp_warn("the response is so sensitive to the foundation that its peaks and floor spectra "
                "may be off by %.2g%%, over the %.2g%% that was asked; ask for a finer accuracy, "
                "and allow it the memory",
                100.0 * budget->output_error, 100.0 * asked);
    return PERIODIC_OK;
}

static periodic_status solve(lp_arena *arena, needs *work, double share)
{
    const lp_dynamics *dynamics = &work->uses->solution->dynamics;
    const size_t tiers = dynamics->tiers.count;
    double *errors = LP_NEW(arena, double, tiers);
    work->shakings = LP_NEW(arena, lp_ground_lines, work->count);
    work->budgets = LP_NEW(arena, lp_error_budget, work->count);
    LP_CHECK_ARENA(arena);
    for (size_t i = 0; i < work->count; i++) {
        work->budgets[i] = (lp_error_budget){errors, LP_NEW(arena, double, tiers), 0.0};
        LP_TRY(lp_ground_lines_create(arena, work->uses[i].count, work->uses[i].states,
                                      &work->shakings[i]));
    }
    work->all = work->budgets[0];
    LP_TRY(solve_tiers(work, 0.9 * share));
    LP_TRY(review_tiers(work, 0.1 * share));
    lp_warn_of_dynamics(dynamics);
    return PERIODIC_OK;
}

periodic_status lp_solve_ground_for(lp_job *job, size_t count, const lp_ground_use *uses,
                                    double share)
{
    lp_arena arena = {0};
    return lp_arena_finish(&arena, solve(&arena, &(needs){job, count, .uses = uses}, share));
}
