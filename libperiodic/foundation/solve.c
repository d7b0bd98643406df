#include "foundation/solve.h"

#include "foundation/assembly.h"

static periodic_status prepare(lp_assembly *assembly, double frequency_hz)
{
    const lp_model *model = assembly->model;
    lp_arena *arena = assembly->arena;
    LP_TRY(lp_mode_set_create(assembly->job, arena, &model->mesh, frequency_hz, model->deepest,
                              &assembly->modes));
    assembly->kinds = LP_NEW(arena, lp_pile_loads, model->kind_count);
    LP_CHECK_ARENA(arena);
    assembly->widest = 1;
    for (size_t i = 0; i < model->kind_count; i++) {
        LP_TRY(lp_job_poll(assembly->job));
        LP_TRY(lp_pile_loads_create(arena, &model->kinds[i], &assembly->modes, frequency_hz,
                                    &assembly->kinds[i]));
        assembly->widest =
            lp_max_size(assembly->widest, lp_beam_order(&model->kinds[i].beams[LP_HORIZONTAL]));
    }
    assembly->weights = LP_NEW(arena, double complex, assembly->modes.count);
    assembly->workspace =
        lp_matrix_create(arena, LP_PRODUCT_ROWS, 2 * assembly->widest + model->raft.grid.count);
    return lp_equations_create(arena, &model->unknowns, &assembly->equations);
}

static periodic_status solve(lp_assembly *assembly, double frequency_hz, size_t threads,
                             double share, lp_sample *sample, lp_panel_error *errors)
{
    LP_TRY(prepare(assembly, frequency_hz));
    lp_job_advance(assembly->job, 0.1 * share);
    LP_TRY(lp_add_pile_flexibility(assembly));
    if (assembly->model->raft.panels.count > 0)
        LP_TRY(lp_add_raft_flexibility(assembly));
    LP_TRY(lp_impose_cases(assembly, frequency_hz));
    lp_job_advance(assembly->job, 0.2 * share);
    LP_TRY(lp_equations_solve(assembly->job, threads, 0.7 * share, &assembly->equations,
                              sample->forces));
    sample->sensitivity = assembly->modes.sensitivity;
    sample->solved = true;
    const lp_model *model = assembly->model;
    if (model->raft.panels.count == 0)
        return PERIODIC_OK;
    const lp_raft_solution solution = {&model->raft.panels, &model->sides, &assembly->modes,
                                       &assembly->equations, sample->forces};
    LP_TRY(lp_estimate_panel_error(assembly->arena, &solution, &sample->panel_error, errors));
    return PERIODIC_OK;
}

periodic_status lp_solve_frequency(lp_job *job, const lp_model *model, double frequency_hz,
                                   size_t threads, double share, lp_sample *sample,
                                   lp_panel_error *errors)
{
    lp_arena arena = {0};
    lp_assembly assembly = {.job = job, .arena = &arena, .model = model};
    return lp_arena_finish(&arena, solve(&assembly, frequency_hz, threads, share, sample, errors));
}
