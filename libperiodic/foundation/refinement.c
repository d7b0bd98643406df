#include "foundation/refinement.h"

#include "core/workers.h"
#include "foundation/geometry/damped_waves.h"
#include "foundation/mesh/refine.h"
#include "foundation/solver/memory.h"

/* Refinement stops here, and the result carries a warning. */
enum {
    MAX_ROUNDS = 8,
    MAX_GROWTH = 40
};

/* The part of the accuracy that the panels' estimated error may use. The ends of the range are held
 * to less, so that few frequencies between them need a mesh of their own. */
static const double first_allowance = 0.6, later_allowance = 0.75;

typedef struct {
    const lp_refiner *refiner;
    lp_model *model;
    size_t at_once;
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
    const lp_series *series = work->refiner->series;
    const size_t index = work->samples[task],
                 panel_count = work->model->parts[LP_UNDERSIDE].footprints.count;
    lp_arena arena = {0};
    lp_panel_error *errors = LP_NEW(&arena, lp_panel_error, panel_count);
    LP_CHECK_ARENA(&arena);
    const periodic_status status =
        lp_solve_frequency(work->refiner->job, work->model, series->frequency_hz[index],
                           work->threads_each, work->share_each, &series->samples[index], errors);
    if (status == PERIODIC_OK && series->samples[index].panel_error > work->tolerance) {
        pthread_mutex_lock(&work->lock);
        work->worst = fmax(work->worst, series->samples[index].panel_error);
        for (size_t i = 0; i < panel_count; i++)
            lp_keep_larger(&work->errors[i], errors[i]);
        pthread_mutex_unlock(&work->lock);
    }
    lp_arena_release(&arena);
    return status;
}

static periodic_status solve_round(lp_arena *arena, batch *work)
{
    lp_job *job = work->refiner->job;
    work->worst = 0.0;
    work->errors = LP_NEW(arena, lp_panel_error, work->model->parts[LP_UNDERSIDE].footprints.count);
    LP_CHECK_ARENA(arena);
    const size_t at_once = lp_max_size(lp_min_size(work->at_once, work->count), 1);
    work->threads_each = (size_t)job->options.threads / at_once;
    return lp_run_tasks(job, at_once, work->count, solve_one, work);
}

static periodic_status create_model(const lp_refiner *refiner, const lp_panels *panels,
                                    lp_model **model, size_t *at_once)
{
    lp_model *created = NULL;
    LP_TRY(lp_model_create(refiner->job, refiner->plan, panels, &refiner->excavation,
                           &refiner->seams, &created));
    const periodic_status status = lp_plan_memory(refiner->job, created, at_once);
    if (status == PERIODIC_OK)
        *model = created;
    else
        lp_model_free(created);
    return status;
}

/* Leaves `finer` NULL if the mesh may grow no more. */
static periodic_status refine(lp_arena *arena, batch *work, lp_model **finer)
{
    const lp_refiner *refiner = work->refiner;
    lp_panels panels;
    *finer = NULL;
    LP_TRY(lp_panels_refine(arena, &work->model->sector_panels, work->errors,
                            0.7 * work->tolerance / work->worst, &panels));
    if (panels.count > refiner->panel_limit)
        return PERIODIC_OK;
    const periodic_status status = create_model(refiner, &panels, finer, &work->at_once);
    return status == PERIODIC_TOO_LARGE ? PERIODIC_OK : status;
}

static void keep_failed(batch *work)
{
    size_t kept = 0;
    for (size_t i = 0; i < work->count; i++)
        if (work->refiner->series->samples[work->samples[i]].panel_error > work->tolerance)
            work->samples[kept++] = work->samples[i];
    work->count = kept;
}

/* With `together`, all the samples end on one mesh. The caller frees a model that is not the
 * refiner's. */
static periodic_status solve_and_refine(lp_arena *arena, batch *work, bool together)
{
    double share = work->share_each * (double)work->count;
    for (int round = 0;; round++) {
        work->share_each = 0.8 * share / (double)work->count;
        share *= 0.2;
        LP_TRY(solve_round(arena, work));
        lp_model *finer = NULL;
        if (work->worst > 0.0 && round < MAX_ROUNDS && !lp_drops_short_waves(work->refiner->plan))
            LP_TRY(refine(arena, work, &finer));
        if (!finer)
            break;
        if (work->model != work->refiner->model)
            lp_model_free(work->model);
        work->model = finer;
        LP_TRY(lp_model_prepare(work->refiner->job, finer));
        if (!together)
            keep_failed(work);
    }
    lp_job_advance(work->refiner->job, share);
    return PERIODIC_OK;
}

static periodic_status run_batch(lp_refiner *refiner, size_t *samples, size_t count,
                                 double share_each, bool is_first)
{
    batch work = {.refiner = refiner,
                  .model = refiner->model,
                  .at_once = refiner->at_once,
                  .count = count,
                  .tolerance = refiner->plan->resolution.accuracy *
                               (is_first ? first_allowance : later_allowance),
                  .share_each = share_each,
                  .lock = PTHREAD_MUTEX_INITIALIZER};
    work.samples = samples;
    lp_arena arena = {0};
    const periodic_status status = solve_and_refine(&arena, &work, is_first);
    lp_arena_release(&arena);
    pthread_mutex_destroy(&work.lock);
    if (work.model != refiner->model) {
        lp_model_free(is_first ? refiner->model : work.model);
        if (is_first) {
            refiner->model = work.model;
            refiner->at_once = work.at_once;
        }
    }
    return status;
}

static periodic_status mesh_first(lp_arena *arena, lp_refiner *refiner, size_t *at_once)
{
    lp_panels panels = {0};
    if (lp_has_seam(refiner->plan->grounds)) {
        lp_seeds outline;
        LP_TRY(lp_seeds_start(&refiner->storage, refiner->plan, &outline));
        LP_TRY(lp_seams_create(&refiner->storage, refiner->plan, &outline,
                               lp_mirrors_in_use(refiner->job, refiner->plan), &refiner->seams));
    }
    if (lp_has_raft(&refiner->plan->foundation->raft)) {
        lp_seeds seeds;
        LP_TRY(lp_seeds_create(refiner->job, arena, refiner->plan, &seeds));
        LP_TRY(
            lp_panels_create(refiner->job, arena, &seeds, refiner->plan->layout.mirrors, &panels));
        LP_TRY(lp_panels_refine_over_piles(refiner->job, arena, refiner->plan, &panels));
        LP_TRY(lp_excavation_create(refiner->job, &refiner->storage, refiner->plan, &seeds,
                                    &refiner->excavation));
    }
    refiner->panel_limit = MAX_GROWTH * panels.count;
    return create_model(refiner, &panels, &refiner->model, at_once);
}

periodic_status lp_check_plan_fits(lp_job *job, const lp_plan *plan)
{
    lp_refiner refiner = {.job = job, .plan = plan};
    lp_arena arena = {0};
    const periodic_status status = lp_arena_finish(&arena, mesh_first(&arena, &refiner, NULL));
    lp_refiner_release(&refiner);
    return status;
}

periodic_status lp_refiner_start(lp_refiner *refiner, double share_each)
{
    lp_arena arena = {0};
    LP_TRY(lp_arena_finish(&arena, mesh_first(&arena, refiner, &refiner->at_once)));
    LP_TRY(lp_seams_prepare(refiner->job, &refiner->storage, refiner->plan, refiner->model->mirrors,
                            &refiner->seams));
    LP_TRY(lp_model_prepare(refiner->job, refiner->model));
    size_t ends[] = {refiner->series->count - 1, 0};
    return run_batch(refiner, ends, lp_min_size(refiner->series->count, 2), share_each, true);
}

periodic_status lp_refiner_run(lp_refiner *refiner, size_t *samples, size_t count,
                               double share_each)
{
    return run_batch(refiner, samples, count, share_each, false);
}

void lp_refiner_release(lp_refiner *refiner)
{
    lp_model_free(refiner->model);
    refiner->model = NULL;
    lp_arena_release(&refiner->storage);
}
