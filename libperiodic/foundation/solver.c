#include "foundation/solver.h"

#include "core/workers.h"
#include "foundation/assembly/memory.h"
#include "foundation/mesh/refine.h"

/* Refinement stops here, and the result carries a warning. */
enum {
    MAX_ROUNDS = 8,
    MAX_GROWTH = 40
};

/* The part of the accuracy that the panels' estimated error may use. The ends of the range are held
 * to less, so that few frequencies between them need a mesh of their own. */
static const double first_allowance = 0.6, later_allowance = 0.75;

typedef struct {
    const lp_solver *solver;
    lp_model *model;
    size_t *samples;
    size_t count;
    double tolerance;
    double share_each;
    size_t threads_each;

    pthread_mutex_t lock;   /* guards what follows, which is about the samples that failed */
    lp_panel_error *errors; /* the largest of each panel */
    double worst;
} batch;

static periodic_status solve_one(void *context, size_t task)
{
    batch *work = context;
    const lp_spectrum *spectrum = work->solver->spectrum;
    const size_t index = work->samples[task], panel_count = work->model->parts[LP_UNDERSIDE].count;
    lp_arena arena = {0};
    lp_panel_error *errors = LP_NEW(&arena, lp_panel_error, panel_count);
    LP_CHECK_ARENA(&arena);
    const periodic_status status =
        lp_solve_frequency(work->solver->job, work->model, spectrum->frequency_hz[index],
                           work->threads_each, work->share_each, &spectrum->samples[index], errors);
    if (status == PERIODIC_OK && spectrum->samples[index].panel_error > work->tolerance) {
        pthread_mutex_lock(&work->lock);
        work->worst = fmax(work->worst, spectrum->samples[index].panel_error);
        for (size_t i = 0; i < panel_count; i++)
            lp_keep_larger(&work->errors[i], errors[i]);
        pthread_mutex_unlock(&work->lock);
    }
    lp_arena_release(&arena);
    return status;
}

static periodic_status solve_round(lp_arena *arena, batch *work)
{
    lp_job *job = work->solver->job;
    work->worst = 0.0;
    work->errors = LP_NEW(arena, lp_panel_error, work->model->parts[LP_UNDERSIDE].count);
    LP_CHECK_ARENA(arena);
    const size_t at_once = lp_max_size(lp_min_size(work->model->concurrent, work->count), 1);
    work->threads_each = (size_t)job->options.threads / at_once;
    return lp_run_tasks(job, at_once, work->count, solve_one, work);
}

static periodic_status create_model(const lp_solver *solver, const lp_panels *panels,
                                    lp_model **model)
{
    lp_model *created = NULL;
    LP_TRY(lp_model_create(solver->job, solver->plan, panels, &solver->excavation, &created));
    periodic_status status = lp_plan_memory(solver->job, created);
    if (status == PERIODIC_OK)
        status = lp_model_prepare_raft(solver->job, created);
    if (status == PERIODIC_OK)
        *model = created;
    else
        lp_model_free(created);
    return status;
}

/* Leaves `finer` NULL if the mesh may grow no more. */
static periodic_status refine(lp_arena *arena, const batch *work, lp_model **finer)
{
    const lp_solver *solver = work->solver;
    lp_panels panels;
    *finer = NULL;
    LP_TRY(lp_panels_refine(arena, &work->model->sector_panels, work->errors,
                            0.7 * work->tolerance / work->worst, &panels));
    if (panels.count > solver->panel_limit)
        return PERIODIC_OK;
    const periodic_status status = create_model(solver, &panels, finer);
    return status == PERIODIC_TOO_LARGE ? PERIODIC_OK : status;
}

static void keep_failed(batch *work)
{
    size_t kept = 0;
    for (size_t i = 0; i < work->count; i++)
        if (work->solver->spectrum->samples[work->samples[i]].panel_error > work->tolerance)
            work->samples[kept++] = work->samples[i];
    work->count = kept;
}

/* With `together`, all the samples end on one mesh. The caller frees a model that is not the
 * solver's. */
static periodic_status solve_and_refine(lp_arena *arena, batch *work, bool together)
{
    double share = work->share_each * (double)work->count;
    for (int round = 0;; round++) {
        work->share_each = 0.8 * share / (double)work->count;
        share *= 0.2;
        LP_TRY(solve_round(arena, work));
        lp_model *finer = NULL;
        if (work->worst > 0.0 && round < MAX_ROUNDS)
            LP_TRY(refine(arena, work, &finer));
        if (!finer)
            break;
        if (work->model != work->solver->model)
            lp_model_free(work->model);
        work->model = finer;
        if (!together)
            keep_failed(work);
    }
    lp_job_advance(work->solver->job, share);
    return PERIODIC_OK;
}

static periodic_status run_batch(lp_solver *solver, size_t *samples, size_t count,
                                 double share_each, bool is_first)
{
    batch work = {.solver = solver,
                  .model = solver->model,
                  .count = count,
                  .tolerance = solver->plan->resolution.accuracy *
                               (is_first ? first_allowance : later_allowance),
                  .share_each = share_each,
                  .lock = PTHREAD_MUTEX_INITIALIZER};
    work.samples = samples;
    lp_arena arena = {0};
    const periodic_status status = solve_and_refine(&arena, &work, is_first);
    lp_arena_release(&arena);
    pthread_mutex_destroy(&work.lock);
    if (work.model != solver->model) {
        lp_model_free(is_first ? solver->model : work.model);
        solver->model = is_first ? work.model : solver->model;
    }
    return status;
}

static periodic_status mesh_first(lp_arena *arena, lp_solver *solver)
{
    lp_panels panels = {0};
    if (lp_has_raft(&solver->plan->layout.raft)) {
        lp_seeds seeds;
        LP_TRY(lp_seeds_create(solver->job, arena, solver->plan, &seeds));
        LP_TRY(lp_panels_create(solver->job, arena, &seeds, solver->plan->layout.mirrors, &panels));
        LP_TRY(lp_panels_refine_over_piles(solver->job, arena, solver->plan, &panels));
        LP_TRY(lp_excavation_create(solver->job, &solver->storage, solver->plan, &seeds,
                                    &solver->excavation));
    }
    solver->panel_limit = MAX_GROWTH * panels.count;
    return create_model(solver, &panels, &solver->model);
}

periodic_status lp_solver_start(lp_solver *solver, double share_each)
{
    lp_arena arena = {0};
    const periodic_status status = mesh_first(&arena, solver);
    lp_arena_release(&arena);
    LP_TRY(status);
    size_t ends[] = {solver->spectrum->count - 1, 0};
    return run_batch(solver, ends, lp_min_size(solver->spectrum->count, 2), share_each, true);
}

periodic_status lp_solver_run(lp_solver *solver, size_t *samples, size_t count, double share_each)
{
    return run_batch(solver, samples, count, share_each, false);
}

void lp_solver_release(lp_solver *solver)
{
    lp_model_free(solver->model);
    solver->model = NULL;
    lp_arena_release(&solver->storage);
}
