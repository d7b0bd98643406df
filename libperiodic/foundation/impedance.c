/* The public impedance calls: checks, the sweep, the error estimate and the outputs. */
#include "core/validate.h"
#include "foundation/sweep.h"
#include "numeric/blas_threads.h"

#include <stdlib.h>
#include <string.h>

/* The error estimate meshes for an accuracy this many times finer. */
static const double refinement = 4.0;

typedef struct {
    const periodic_foundation *foundation;
    size_t count;
    const double *frequency_hz;
    double *matrices;
    int *solved;
    double *errors;
} impedance_call;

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

static void warn_of_doubts(const lp_plan *plan, const lp_spectrum *spectrum)
{
    bool warned = false;
    size_t worst = 0;
    for (size_t i = 0; i < spectrum->count; i++) {
        warned = warned || lp_warn_of_resonance(&plan->resonances, spectrum->frequency_hz[i],
                                                spectrum->samples[i].sensitivity);
        worst = spectrum->samples[i].panel_error > spectrum->samples[worst].panel_error ? i : worst;
    }
    if (spectrum->samples[worst].panel_error > plan->resolution.accuracy)
        lp_warn(
            "the raft's mesh reached its limit of size or memory with an estimated error of %.2g%% "
            "at %g Hz, over the %.2g%% that it was meshed for",
            100.0 * spectrum->samples[worst].panel_error, spectrum->frequency_hz[worst],
            100.0 * plan->resolution.accuracy);
}

static periodic_status sweep_at(lp_job *job, lp_arena *arena, const periodic_foundation *foundation,
                                double accuracy, const lp_spectrum *spectrum, double share)
{
    lp_plan plan;
    LP_TRY(lp_plan_create(arena, foundation, accuracy, spectrum->frequency_hz[spectrum->count - 1],
                          &plan));
    LP_TRY(lp_sweep(job, &plan, spectrum, share));
    for (size_t i = 0; i < spectrum->count; i++)
        lp_to_user_axes(&plan.layout, spectrum->samples[i].impedance);
    warn_of_doubts(&plan, spectrum);
    return PERIODIC_OK;
}

/* The refined answer is taken to keep 1/refinement of the error, so the difference is the rest. */
static double estimated_error(const lp_sample *coarse, const lp_sample *fine, size_t dof)
{
    const size_t entry = dof * (LP_DOFS + 1);
    const double difference = lp_abs(coarse->impedance[entry] - fine->impedance[entry]);
    return difference == 0.0
               ? 0.0
               : difference / lp_abs(fine->impedance[entry]) * refinement / (refinement - 1.0);
}

static void write_outputs(const impedance_call *call, const lp_spectrum *spectrum,
                          const lp_sample *refined, double accuracy)
{
    double worst = 0.0, worst_hz = 0.0;
    for (size_t i = 0; i < call->count; i++) {
        const double *found = bsearch(&call->frequency_hz[i], spectrum->frequency_hz,
                                      spectrum->count, sizeof *found, by_value);
        const size_t index = (size_t)(found - spectrum->frequency_hz);
        const lp_sample *sample = &spectrum->samples[index];
        memcpy(call->matrices + 2 * i * LP_IMPEDANCE_SIZE, sample->impedance,
               sizeof sample->impedance);
        if (call->solved)
            call->solved[i] = sample->solved;
        for (size_t dof = 0; call->errors && dof < LP_DOFS; dof++) {
            const double error = estimated_error(sample, &refined[index], dof);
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

static periodic_status compute(lp_job *job, lp_arena *arena, const impedance_call *call)
{
    const double result_bytes =
        (double)call->count *
        ((call->errors ? 2.0 : 1.0) * sizeof(lp_sample) + 4.0 * sizeof(double));
    LP_TRY(lp_job_check_memory(job, result_bytes, "the list of frequencies"));
    double *frequency_hz = LP_NEW(arena, double, call->count);
    lp_sample *samples = LP_NEW(arena, lp_sample, call->count);
    lp_sample *refined = LP_NEW(arena, lp_sample, call->errors ? call->count : 0);
    LP_CHECK_ARENA(arena);
    memcpy(frequency_hz, call->frequency_hz, call->count * sizeof *frequency_hz);
    const size_t count = sort_distinct(frequency_hz, call->count);

    /* The refined model is the larger, so it goes first: if it does not fit, no work is lost. */
    const double accuracy = job->options.accuracy;
    if (call->errors)
        LP_TRY(sweep_at(job, arena, call->foundation, accuracy / refinement,
                        &(lp_spectrum){frequency_hz, refined, count}, 0.9));
    const lp_spectrum spectrum = {frequency_hz, samples, count};
    LP_TRY(sweep_at(job, arena, call->foundation, accuracy, &spectrum, call->errors ? 0.1 : 1.0));
    LP_TRY(lp_job_finish(job));
    write_outputs(call, &spectrum, refined, accuracy);
    return PERIODIC_OK;
}

periodic_status periodic_foundation_impedance_detailed(const periodic_foundation *foundation,
                                                       const periodic_options *options,
                                                       size_t count, const double *frequency_hz,
                                                       double *matrices, int *solved,
                                                       double *errors)
{
    lp_job job;
    lp_job_start(&job, options);
    LP_TRY(lp_foundation_check(foundation));
    LP_TRY(lp_check_frequencies(count, frequency_hz, 0.0));
    LP_REQUIRE(matrices);

    lp_arena arena = {0};
    lp_blas_hold(&job.options);
    const periodic_status status = compute(
        &job, &arena, &(impedance_call){foundation, count, frequency_hz, matrices, solved, errors});
    lp_blas_release(&job.options);
    lp_arena_release(&arena);
    return status;
}

periodic_status periodic_foundation_impedance(const periodic_foundation *foundation,
                                              const periodic_options *options, size_t count,
                                              const double *frequency_hz, double *matrices)
{
    return periodic_foundation_impedance_detailed(foundation, options, count, frequency_hz,
                                                  matrices, NULL, NULL);
}
