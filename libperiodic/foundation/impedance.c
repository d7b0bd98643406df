/* The public calls for impedance and kinematic interaction. */
#include "core/responses.h"
#include "core/validate.h"
#include "foundation/evaluation.h"
#include "numeric/blas_threads.h"

#include <string.h>

/* The error estimate meshes for an accuracy this many times finer. */
static const double refinement = 4.0;

static const lp_point origin = {0.0, 0.0};

/* Any output may be NULL. */
typedef struct {
    const periodic_foundation *foundation;
    size_t count;
    const double *frequency_hz;
    double *matrices, *motions, *errors;
    int *solved;
} impedance_call;

static lp_matrix6 impedance_at(const lp_dynamics *dynamics, double frequency_hz)
{
    const lp_sample sample = lp_dynamics_at(dynamics, frequency_hz);
    return lp_forces_about(dynamics, &sample, origin).impedance;
}

/* The refined answer is taken to keep 1/refinement of the error, so the difference is the rest. */
static double estimated_error(double complex coarse, double complex fine)
{
    return coarse == fine ? 0.0
                          : lp_abs(coarse - fine) / lp_abs(fine) * refinement / (refinement - 1.0);
}

static void write_errors(const impedance_call *call, const lp_dynamics *dynamics,
                         const lp_dynamics *refined, double accuracy)
{
    double worst = 0.0, worst_hz = 0.0;
    for (size_t i = 0; i < call->count; i++) {
        const lp_matrix6 coarse = impedance_at(dynamics, call->frequency_hz[i]),
                         fine = impedance_at(refined, call->frequency_hz[i]);
        for (size_t dof = 0; dof < LP_DOFS; dof++) {
            const double error = estimated_error(coarse.at[dof][dof], fine.at[dof][dof]);
            call->errors[i * LP_DOFS + dof] = error;
            worst_hz = error > worst ? call->frequency_hz[i] : worst_hz;
            worst = fmax(worst, error);
        }
    }
    if (worst > accuracy)
        lp_warn("the estimated error is %.2g%% at %g Hz, over the %.2g%% that was asked; ask for a "
                "finer accuracy",
                100.0 * worst, worst_hz, 100.0 * accuracy);
}

static periodic_status write_motions(lp_arena *arena, const impedance_call *call,
                                     const lp_dynamics *dynamics)
{
    const size_t width = LP_FORCES_SIZE - LP_IMPEDANCE_SIZE;
    double complex *values = LP_NEW(arena, double complex, call->count *width);
    LP_CHECK_ARENA(arena);
    for (size_t i = 0; i < call->count; i++) {
        const lp_sample sample = lp_dynamics_at(dynamics, call->frequency_hz[i]);
        const lp_matrix6 motion = lp_input_motion(dynamics, &sample, origin),
                         by_direction = lp_matrix6_transposed(&motion);
        memcpy(values + i * width, &by_direction, width * sizeof *values);
    }
    return lp_deliver_responses(call->count, width, call->frequency_hz, values, call->motions);
}

static periodic_status compute(lp_job *job, lp_arena *arena, const impedance_call *call)
{
    LP_TRY(lp_foundation_check(call->foundation));
    LP_TRY(lp_check_frequencies(call->count, call->frequency_hz, 0.0));
    const double accuracy = job->options.accuracy;
    lp_dynamics_request request = {.foundation = call->foundation,
                                   .count = call->count,
                                   .frequency_hz = call->frequency_hz,
                                   .accuracy = accuracy / refinement,
                                   .kinematic = call->motions != NULL};
    /* The refined model is the larger, so it goes first: if it does not fit, no work is lost. */
    lp_dynamics refined, dynamics;
    if (call->errors)
        LP_TRY(lp_dynamics_create(job, arena, &request, 0.9, &refined));
    request.accuracy = accuracy;
    LP_TRY(lp_dynamics_create(job, arena, &request, call->errors ? 0.1 : 1.0, &dynamics));
    LP_TRY(lp_job_finish(job));

    if (call->motions)
        LP_TRY(write_motions(arena, call, &dynamics));
    if (call->errors)
        write_errors(call, &dynamics, &refined, accuracy);
    for (size_t i = 0; call->matrices && i < call->count; i++) {
        const lp_matrix6 impedance = impedance_at(&dynamics, call->frequency_hz[i]);
        memcpy(call->matrices + 2 * i * LP_IMPEDANCE_SIZE, &impedance, sizeof impedance);
        if (call->solved)
            call->solved[i] = lp_dynamics_at(&dynamics, call->frequency_hz[i]).solved;
    }
    return PERIODIC_OK;
}

static periodic_status run(const periodic_options *options, const impedance_call *call)
{
    lp_job job;
    lp_job_start(&job, options);
    lp_arena arena = {0};
    LP_TRY(lp_blas_hold(&job.options));
    const periodic_status status = lp_blas_release(&job.options, compute(&job, &arena, call));
    return lp_arena_finish(&arena, status);
}

periodic_status periodic_foundation_impedance_detailed(const periodic_foundation *foundation,
                                                       const periodic_options *options,
                                                       size_t count, const double *frequency_hz,
                                                       double *matrices, int *solved,
                                                       double *errors)
{
    LP_REQUIRE(matrices);
    return run(options,
               &(impedance_call){foundation, count, frequency_hz, matrices, NULL, errors, solved});
}

periodic_status periodic_foundation_impedance(const periodic_foundation *foundation,
                                              const periodic_options *options, size_t count,
                                              const double *frequency_hz, double *matrices)
{
    return periodic_foundation_impedance_detailed(foundation, options, count, frequency_hz,
                                                  matrices, NULL, NULL);
}

periodic_status periodic_foundation_input_motion(const periodic_foundation *foundation,
                                                 const periodic_options *options, size_t count,
                                                 const double *frequency_hz, double *motions,
                                                 double *matrices)
{
    LP_REQUIRE(motions);
    return run(options,
               &(impedance_call){foundation, count, frequency_hz, matrices, motions, NULL, NULL});
}

periodic_status periodic_foundation_springs(const periodic_foundation *foundation,
                                            const periodic_options *options, double frequency_hz,
                                            double *springs, double *dashpots)
{
    LP_REQUIRE(springs);
    LP_REQUIRE(dashpots);
    LP_TRY(lp_check_range("frequency_hz", frequency_hz, 0.0, LP_MAX_FREQUENCY, "Hz"));
    lp_matrix6 impedance;
    LP_TRY(periodic_foundation_impedance(foundation, options, 1, &frequency_hz,
                                         (double *)impedance.at));
    lp_deliver_springs(&impedance, frequency_hz, springs, dashpots);
    return PERIODIC_OK;
}
