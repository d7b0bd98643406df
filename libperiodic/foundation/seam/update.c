#include "foundation/seam/update.h"

#include "core/workers.h"
#include "foundation/seam/cases.h"
#include "foundation/seam/couplings.h"
#include "foundation/seam/exchange.h"
#include "foundation/seam/memory.h"

/* Seam i has ground i outside it and ground i + 1 inside. */
typedef struct {
    const lp_loading *loading;
    const lp_equations *equations;
    size_t count;
    unsigned skipped;
    lp_seam_ground grounds[LP_MOST_SEAMS + 1];
    lp_mode_set modes[LP_MOST_SEAMS];
    lp_seam_side sides[2 * LP_MOST_SEAMS]; /* the outer and the inner one of each seam */
    lp_arena arenas[2 * LP_MOST_SEAMS];    /* for the tasks that make those */
    lp_seam_problem problems[LP_MOST_SEAMS];
    lp_by_class between;
    lp_outer_seam beyond;
    lp_seam_update *update;
} seam_work;

static periodic_status solve_modes(void *context, size_t ground)
{
    seam_work *work = context;
    const lp_loading *loading = work->loading;
    const lp_model *model = loading->model;
    return lp_mode_set_create(loading->job, &work->arenas[ground],
                              ground == 0 ? &model->site_mesh : &model->filled_mesh,
                              loading->frequency_hz, loading->seam_bottom, &work->modes[ground]);
}

static periodic_status prepare_side(void *context, size_t side)
{
    seam_work *work = context;
    return lp_seam_side_prepare(&work->arenas[side], &work->sides[side]);
}

static periodic_status create_sides(lp_arena *arena, seam_work *work, size_t threads)
{
    const lp_loading *loading = work->loading;
    const lp_model *model = loading->model;
    LP_TRY(lp_run_tasks(loading->job, threads, work->count, solve_modes, work));
    for (size_t i = 0; i <= work->count; i++) {
        const bool is_inner = i == work->count;
        lp_seam_ground *ground = &work->grounds[i];
        ground->first_element = is_inner ? model->floor : 0;
        ground->modes = is_inner ? &loading->modes : &work->modes[i];
        LP_TRY(lp_column_create(arena,
                                is_inner ? &model->mesh
                                : i == 0 ? &model->site_mesh
                                         : &model->filled_mesh,
                                loading->frequency_hz, &ground->column));
    }
    for (size_t i = 0; i < work->count; i++) {
        const lp_seam *seam = &model->seams->items[i];
        lp_seam_side *outer = &work->sides[2 * i], *inner = outer + 1;
        *outer = (lp_seam_side){.loading = loading, .seam = seam, .ground = &work->grounds[i]};
        LP_TRY(lp_seam_profiles_create(arena, loading, &work->grounds[i], &seam->mesh,
                                       &outer->profiles));
        LP_TRY(lp_job_check_memory(loading->job,
                                   lp_seam_bytes(model, &seam->mesh,
                                                 (double)outer->profiles.forces.columns,
                                                 (double)loading->unknowns.count),
                                   seam->mesh.is_pit ? "the pit's edge" : "the cushion's edge"));
        *inner = (lp_seam_side){.loading = loading,
                                .seam = seam,
                                .ground = &work->grounds[i + 1],
                                .profiles = lp_inner_profiles(&outer->profiles, &seam->mesh)};
    }
    return lp_run_tasks(loading->job, threads, 2 * work->count, prepare_side, work);
}

/* Between two seams the load covers the outer plan, less the inner one. */
static periodic_status add_ring_of_load(lp_arena *arena, const lp_seam_free_field *field,
                                        seam_work *work)
{
    const lp_seams *seams = work->loading->model->seams;
    const lp_panel *outer_plan = &seams->items[0].mesh.plan,
                   *inner_plan = &seams->items[1].mesh.plan;
    lp_seam_side *outer = &work->sides[1], *inner = &work->sides[2];
    const lp_matrix motions =
        lp_matrix_create(arena, inner->flexibility.of[0].rows, work->equations->cases.count);
    LP_CHECK_ARENA(arena);
    work->beyond = (lp_outer_seam){&work->between, motions};
    LP_TRY(
        lp_add_plan_on_seam(arena, field, inner_plan, -1.0, outer, work->problems[0].plan_motions));
    LP_TRY(lp_add_plan_on_seam(arena, field, outer_plan, 1.0, inner, motions));
    LP_TRY(lp_add_plan_on_seam(arena, field, inner_plan, -1.0, inner, motions));
    return lp_seam_on_seam(arena, outer, inner, &seams->inner_on_outer, &work->between);
}

static periodic_status pose_problems(lp_arena *arena, seam_work *work, size_t threads)
{
    lp_seam_free_field field;
    LP_TRY(lp_seam_free_field_create(arena, work->loading, &work->grounds[0], &field));
    for (size_t i = 0; i < work->count; i++) {
        lp_seam_side *outer = &work->sides[2 * i], *inner = outer + 1;
        lp_seam_problem *problem = &work->problems[i];
        *problem =
            (lp_seam_problem){.how = lp_seam_arithmetic(work->loading, threads),
                              .outer = outer,
                              .inner = inner,
                              .plan_motions = lp_matrix_create(arena, inner->flexibility.of[0].rows,
                                                               work->equations->cases.count)};
        LP_TRY(lp_loads_on_seam(arena, &field, outer, inner->ground, &problem->loads));
        if (outer->seam->mesh.is_pit)
            LP_TRY(lp_raft_motion_on_seam(arena, &field, outer, &problem->raft_motions));
        LP_TRY(lp_add_plan_on_seam(arena, &field, &inner->seam->mesh.plan, 1.0, inner,
                                   problem->plan_motions));
    }
    if (work->count == 2)
        LP_TRY(add_ring_of_load(arena, &field, work));
    return lp_take_plan_off_bodies(arena, &field, &work->sides[2 * work->count - 1],
                                   work->equations);
}

/* b -= C^T (the known loads) */
static void apply_case(const seam_work *work, const lp_exchange *exchange, size_t load_case)
{
    const lp_equations *equations = work->equations;
    const unsigned parity = lp_class_of(equations, load_case);
    const lp_singles couplings = work->update->couplings[parity];
    const double complex *known = lp_at(exchange->known_loads, 0, load_case);
    bool has_loads = false;
    for (size_t i = 0; i < couplings.rows; i++)
        has_loads = has_loads || known[i] != 0.0;
    for (size_t j = 0; j < couplings.columns; j++) {
        double complex *motion = lp_at(equations->motions, j, load_case);
        for (size_t i = 0; has_loads && i < couplings.rows; i++)
            *motion -= *lp_single_at(couplings, i, j) * known[i];
        if (!lp_is_in_class(equations->unknowns, j, parity))
            *motion = 0.0;
    }
    const double images = (double)lp_image_count(work->loading->model->mirrors);
    for (size_t dof = 0; dof < LP_DOFS; dof++)
        if (lp_class_of(equations, lp_rigid_case(dof)) == parity)
            work->update->forces[load_case][dof] =
                images * *lp_at(exchange->forces, lp_rigid_case(dof), load_case);
}

static periodic_status solve_class(lp_arena *arena, const seam_work *work, unsigned parity)
{
    lp_exchange exchanges[LP_MOST_SEAMS];
    LP_TRY(lp_exchange_create(arena, &work->problems[0], NULL, NULL, parity, &exchanges[0]));
    if (work->count == 2)
        LP_TRY(lp_exchange_create(arena, &work->problems[1], &work->beyond, &exchanges[0], parity,
                                  &exchanges[1]));
    const lp_exchange *innermost = &exchanges[work->count == 2];
    lp_matrix_assign(work->update->stiffnesses[parity], innermost->stiffness);
    for (size_t load_case = 0; load_case < work->equations->cases.count; load_case++)
        if (lp_class_of(work->equations, load_case) == parity)
            apply_case(work, innermost, load_case);
    return PERIODIC_OK;
}

static periodic_status run_class(void *context, size_t parity)
{
    const seam_work *work = context;
    if (!lp_is_within((unsigned)parity, work->loading->model->mirrors) ||
        (work->skipped & 1U << parity))
        return PERIODIC_OK;
    lp_arena arena = {0};
    return lp_arena_finish(&arena, solve_class(&arena, work, (unsigned)parity));
}

static periodic_status build(lp_arena *arena, lp_arena *scratch, seam_work *work, size_t threads)
{
    lp_seam_update *update = work->update;
    LP_TRY(create_sides(scratch, work, threads));
    lp_seam_side *innermost = &work->sides[2 * work->count - 1];
    update->order = innermost->flexibility.of[0].rows;
    update->sensitivity = work->modes[0].sensitivity;
    for (unsigned parity = 0; parity < LP_IMAGE_COUNT; parity++) {
        const size_t order = innermost->flexibility.of[parity].rows;
        update->stiffnesses[parity] = lp_matrix_reserve(arena, order, order);
    }
    LP_TRY(lp_seam_couplings_create(arena, innermost, threads, update->couplings));
    LP_TRY(pose_problems(scratch, work, threads / lp_image_count(work->loading->model->mirrors)));
    return lp_run_tasks(work->loading->job, threads, LP_IMAGE_COUNT, run_class, work);
}

periodic_status lp_seam_update_create(lp_arena *arena, const lp_loading *loading, unsigned skipped,
                                      size_t threads, const lp_equations *equations,
                                      lp_seam_update *update)
{
    *update = (lp_seam_update){0};
    seam_work work = {.loading = loading,
                      .equations = equations,
                      .count = loading->model->seams->count,
                      .skipped = skipped,
                      .update = update};
    if (work.count == 0)
        return PERIODIC_OK;
    lp_arena scratch = {0};
    const periodic_status status = build(arena, &scratch, &work, threads);
    for (size_t i = 0; i < 2 * (size_t)LP_MOST_SEAMS; i++)
        lp_arena_release(&work.arenas[i]);
    return lp_arena_finish(&scratch, status);
}
