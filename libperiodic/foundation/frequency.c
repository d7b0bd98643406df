#include "foundation/frequency.h"

#include "foundation/loads/cases.h"
#include "foundation/results/panel_error.h"
#include "foundation/results/pile_forces.h"
#include "foundation/solver/diagonal.h"
#include "foundation/solver/direct.h"
#include "foundation/solver/iterative.h"
#include "foundation/solver/memory.h"

/* The soil that was made to move with the raft is not there, so omega^2 times its mass is added
 * back: Liang et al. 2023, eq. 15. */
static periodic_status find_raft_forces(const lp_loading *loading, const lp_equations *equations,
                                        const lp_seam_update *update, lp_sample *sample)
{
    const lp_matrix6 *excavated = &loading->model->excavation->mass;
    for (size_t load_case = 0; load_case < equations->cases.count; load_case++)
        for (size_t dof = 0; dof < LP_DOFS; dof++)
            sample->values[lp_force_entry(load_case, dof)] =
                lp_equations_force(equations, load_case, dof) + update->forces[load_case][dof] +
                lp_square(loading->omega) *
                    excavated->at[dof][equations->cases.items[load_case].dof];
    if (!lp_all_finite(LP_FORCES_SIZE, sample->values))
        return LP_FAIL(PERIODIC_NOT_CONVERGED, "the impedance is not finite");
    return PERIODIC_OK;
}

/* An iteration that stalls is given up for the direct solver, if that fits in memory. */
static periodic_status solve_equations(const lp_loading *loading, const lp_seam_update *update,
                                       unsigned skipped, size_t threads, double share,
                                       const lp_equations *equations)
{
    if (!loading->model->is_large) {
        LP_TRY(lp_check_direct_fits(loading));
        return lp_solve_directly(loading, update, skipped, threads, share, equations);
    }
    double residual = 0.0;
    LP_TRY(lp_solve_iteratively(loading, update, threads, share, equations, &residual));
    if (residual == 0.0)
        return PERIODIC_OK;
    const periodic_status status = lp_check_direct_fits(loading);
    if (status == PERIODIC_TOO_LARGE)
        return LP_FAIL(PERIODIC_NOT_CONVERGED,
                       "the foundation's equations did not converge at %g Hz: their residual "
                       "stalled at %.1e, and a direct solution would pass the memory limit; soil "
                       "with almost no damping can cause this",
                       loading->omega / (2.0 * LP_PI), residual);
    LP_TRY(status);
    return lp_solve_directly(loading, update, skipped, threads, 0.0, equations);
}

static periodic_status solve(lp_job *job, lp_arena *arena, const lp_model *model,
                             double frequency_hz, size_t threads, double share, lp_sample *sample,
                             lp_panel_error *errors)
{
    lp_loading loading;
    lp_equations equations;
    LP_TRY(lp_loading_create(job, arena, model, frequency_hz, &loading));
    LP_TRY(lp_equations_create(arena, &loading.unknowns, &equations));
    LP_TRY(lp_impose_cases(arena, &loading, &equations));
    size_t *twins = NULL;
    if (!model->is_large)
        LP_TRY(lp_find_diagonal_twins(arena, model, &twins));
    const unsigned skipped = lp_skipped_classes(twins);
    lp_seam_update update;
    LP_TRY(lp_seam_update_create(arena, &loading, skipped, threads, &equations, &update));
    lp_job_advance(job, 0.1 * share);
    LP_TRY(solve_equations(&loading, &update, skipped, threads, 0.9 * share, &equations));
    if (twins)
        lp_reflect_in_diagonal(&equations, twins, &update);

    LP_TRY(find_raft_forces(&loading, &equations, &update, sample));
    sample->sensitivity = update.order > 0 ? update.sensitivity : loading.modes.sensitivity;
    sample->solved = true;
    if (sample->piles)
        LP_TRY(lp_find_pile_forces(arena, &loading, &equations, sample));
    if (lp_model_has_raft(model))
        LP_TRY(lp_estimate_panel_error(arena, &loading, &equations, sample, errors));
    return PERIODIC_OK;
}

periodic_status lp_solve_frequency(lp_job *job, const lp_model *model, double frequency_hz,
                                   size_t threads, double share, lp_sample *sample,
                                   lp_panel_error *errors)
{
    lp_arena arena = {0};
    return lp_arena_finish(&arena,
                           solve(job, &arena, model, frequency_hz, threads, share, sample, errors));
}
