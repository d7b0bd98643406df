#include "foundation/assembly/solve.h"

#include "foundation/assembly/assembly.h"

static periodic_status prepare(lp_assembly *assembly, double frequency_hz)
{
    const lp_model *model = assembly->model;
    LP_TRY(lp_prepare_loads(assembly, frequency_hz));
    lp_load_counts *counts = LP_NEW(assembly->arena, lp_load_counts, model->kind_count);
    LP_CHECK_ARENA(assembly->arena);
    for (size_t i = 0; i < model->kind_count; i++)
        counts[i] = lp_count_loads(&assembly->kinds[i]);
    LP_TRY(lp_model_unknowns(assembly->arena, model, counts, &assembly->unknowns));
    LP_TRY(
        lp_job_check_memory(assembly->job, lp_equations_bytes(&assembly->unknowns), "the model"));
    return lp_equations_create(assembly->arena, &assembly->unknowns, &assembly->equations);
}

/* The soil that was made to move with the raft is not there: Liang et al. 2023, eq. 15. */
static void excavate(const lp_assembly *assembly, double complex *forces)
{
    const lp_matrix6 *mass = &assembly->model->excavation->mass;
    for (size_t load_case = 0; load_case < assembly->unknowns.case_count; load_case++)
        for (size_t dof = 0; dof < LP_DOFS; dof++)
            forces[load_case * LP_DOFS + dof] +=
                lp_square(assembly->omega) * mass->at[dof][load_case % LP_DOFS];
}

static periodic_status estimate_error(const lp_assembly *assembly, lp_sample *sample,
                                      lp_panel_error *errors)
{
    const lp_model *model = assembly->model;
    const lp_raft_part *underside = &model->parts[LP_UNDERSIDE];
    const lp_panels panels = {model->raft.panels.items, underside->count,
                              model->raft.panels.finest};
    const lp_raft_solution solution = {&panels,
                                       &model->sides,
                                       &assembly->modes,
                                       underside->first_node,
                                       &assembly->equations,
                                       model->pile_count + LP_UNDERSIDE,
                                       sample->forces};
    return lp_estimate_panel_error(assembly->arena, &solution, &sample->panel_error, errors);
}

static periodic_status solve(lp_assembly *assembly, double frequency_hz, size_t threads,
                             double share, lp_sample *sample, lp_panel_error *errors)
{
    const bool has_raft = assembly->model->raft.panels.count > 0;
    LP_TRY(prepare(assembly, frequency_hz));
    lp_job_advance(assembly->job, 0.1 * share);
    LP_TRY(lp_add_pile_flexibility(assembly));
    if (has_raft)
        LP_TRY(lp_add_raft_flexibility(assembly));
    LP_TRY(lp_impose_cases(assembly));
    lp_job_advance(assembly->job, 0.2 * share);
    LP_TRY(lp_equations_solve(assembly->job, threads, 0.7 * share, &assembly->equations,
                              sample->forces));
    excavate(assembly, sample->forces);
    sample->sensitivity = assembly->modes.sensitivity;
    sample->solved = true;
    if (sample->piles)
        LP_TRY(lp_find_pile_forces(assembly, sample));
    return has_raft ? estimate_error(assembly, sample, errors) : PERIODIC_OK;
}

periodic_status lp_solve_frequency(lp_job *job, const lp_model *model, double frequency_hz,
                                   size_t threads, double share, lp_sample *sample,
                                   lp_panel_error *errors)
{
    lp_arena arena = {0};
    lp_assembly assembly = {.job = job, .arena = &arena, .model = model};
    return lp_arena_finish(&arena, solve(&assembly, frequency_hz, threads, share, sample, errors));
}
