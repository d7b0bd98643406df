/* Running a batch. Runs on the same soil are a group. The first of each softens that soil and owns
 * the foundation's solve. All else is done run by run, on the threads. */
#include "core/validate.h"
#include "core/workers.h"
#include "numeric/blas_threads.h"
#include "response/batch.h"
#include "response/respond.h"
#include "response/responses.h"
#include "response/softened_ground.h"

typedef struct batch_work batch_work;

struct batch_work {
    lp_job *job;
    const periodic_batch *batch;
    periodic_responses *responses;
    lp_shaking *shakings;     /* of each run */
    periodic_motion **turned; /* its two horizontal records */
    size_t group_size;
    periodic_status (*stage)(const batch_work *work, size_t index);
    double stage_share; /* of the job, for each run */
};

/* `turned` is out, or stays NULL if nothing is left along that axis. */
static periodic_status turn(const lp_set_record *record, const double weights[2],
                            periodic_motion **turned)
{
    const periodic_motion *parts[2];
    for (size_t axis = 0; axis < 2; axis++)
        parts[axis] = fabs(weights[axis]) > 1e-12 ? record->along[axis] : NULL;
    size_t count = 0;
    double time_step = 0.0;
    LP_TRY(lp_check_records(2, parts, &count, &time_step));
    if (count == 0)
        return PERIODIC_OK;
    LP_TRY(lp_motion_create_still(count, time_step, turned));
    for (size_t axis = 0; axis < 2; axis++)
        for (size_t i = 0; parts[axis] && i < parts[axis]->count; i++)
            (*turned)->acceleration[i] += weights[axis] * parts[axis]->acceleration[i];
    return PERIODIC_OK;
}

static periodic_status turn_records(const batch_work *work, size_t index)
{
    const lp_run_place place = work->responses->runs[index].place;
    const lp_set_record *record = &work->batch->set->records[place.record];
    const double azimuth = work->batch->azimuths[place.direction], c = cos(azimuth),
                 s = sin(azimuth);
    periodic_motion **turned = work->turned + 2 * index;
    LP_TRY(turn(record, (double[]){c, -s}, &turned[PERIODIC_X]));
    LP_TRY(turn(record, (double[]){s, c}, &turned[PERIODIC_Y]));
    work->shakings[index] = (lp_shaking){
        work->job, .records = {turned[PERIODIC_X], turned[PERIODIC_Y], record->along[PERIODIC_Z]}};
    return PERIODIC_OK;
}

/* Softening takes the vector of the two records, so it is the same in every direction. */
static periodic_status start_group(const batch_work *work, size_t index)
{
    return index % work->group_size == 0
               ? lp_start_response(&work->shakings[index], work->batch->variants[0])
               : PERIODIC_OK;
}

static periodic_status prepare_run(const batch_work *work, size_t index)
{
    const size_t first = index - index % work->group_size;
    if (index > first) {
        periodic_response *host = work->shakings[first].response;
        const periodic_system *variant =
            work->batch->variants[work->responses->runs[index].place.variant];
        periodic_system varied = *host->system;
        varied.isolation = variant->isolation;
        varied.friction = variant->friction;
        LP_TRY(lp_start_response_beside(&work->shakings[index], &varied, host));
    }
    return lp_prepare_response(&work->shakings[index]);
}

static periodic_status complete_run(const batch_work *work, size_t index)
{
    return lp_complete_response(&work->shakings[index]);
}

/* A run keeps its warnings between the stages, which may be on different threads. */
static periodic_status run_stage(void *context, size_t index)
{
    const batch_work *work = context;
    lp_run *run = &work->responses->runs[index];
    lp_job part;
    lp_job_start_part(&part, work->job, work->responses->count);
    lp_give_warnings(&run->warnings);
    work->shakings[index].job = &part;
    const periodic_status status = work->stage(work, index);
    work->shakings[index].job = work->job;
    run->response = work->shakings[index].response;
    lp_keep_warnings(&run->warnings);
    lp_job_advance(work->job, work->stage_share);
    return lp_blame_run(work->responses, index, status);
}

static periodic_status
for_each_run(batch_work *work, periodic_status (*stage)(const batch_work *, size_t), double share)
{
    work->stage = stage;
    work->stage_share = share / (double)work->responses->count;
    return lp_run_tasks(work->job, (size_t)work->job->options.threads, work->responses->count,
                        run_stage, work);
}

/* What is said of a group's soil or foundation is said of all its runs. */
static void share_warnings(const batch_work *work, size_t first, const lp_warnings *common)
{
    for (lp_run *run = work->responses->runs + first;
         run < work->responses->runs + first + work->group_size; run++) {
        lp_clear_warnings();
        lp_give_warnings(&run->warnings);
        lp_give_warnings(common);
        lp_keep_warnings(&run->warnings);
    }
}

static periodic_status solve_foundations(const batch_work *work, double share)
{
    const size_t count = work->responses->count;
    for (size_t first = 0; first < count; first += work->group_size) {
        lp_warnings found;
        lp_clear_warnings();
        const periodic_status status =
            lp_solve_foundation(work->group_size, work->shakings + first,
                                share * (double)work->group_size / (double)count);
        LP_TRY(work->group_size < count ? lp_blame_run(work->responses, first, status) : status);
        lp_keep_warnings(&found);
        share_warnings(work, first, &found);
    }
    return PERIODIC_OK;
}

static periodic_status run_all(batch_work *work)
{
    const periodic_system *system = work->batch->variants[0];
    const size_t count = work->responses->count;
    const double ground_share = system->has_foundation ? 0.7 : 0.0;
    work->group_size = lp_ground_softens(system) ? count / work->responses->record_count : count;
    for (size_t index = 0; index < count; index++)
        LP_TRY(turn_records(work, index));
    LP_TRY(for_each_run(work, start_group, 0.05));
    for (size_t first = 0; first < count; first += work->group_size)
        share_warnings(work, first, &work->responses->runs[first].warnings);
    LP_TRY(for_each_run(work, prepare_run, 0.0));
    if (system->has_foundation)
        LP_TRY(solve_foundations(work, ground_share));
    LP_TRY(for_each_run(work, complete_run, 0.95 - ground_share));
    lp_warn_of_runs(work->responses);
    return lp_job_finish(work->job);
}

static periodic_status run(lp_arena *arena, batch_work *work)
{
    const size_t count = work->responses->count;
    work->shakings = LP_NEW(arena, lp_shaking, count);
    work->turned = LP_NEW(arena, periodic_motion *, 2 * count);
    LP_CHECK_ARENA(arena);
    LP_TRY(lp_blas_hold(&work->job->options));
    const periodic_status status = lp_blas_release(&work->job->options, run_all(work));
    for (size_t i = 0; i < 2 * count; i++)
        periodic_motion_free(work->turned[i]);
    return status;
}

periodic_status periodic_batch_run(const periodic_batch *batch, const periodic_options *options,
                                   periodic_responses **responses)
{
    lp_job job;
    lp_job_start(&job, options);
    LP_REQUIRE(batch);
    LP_REQUIRE(responses);
    const double least_bytes =
        1e5 * (double)(batch->variant_count * batch->set->count * batch->direction_count);
    LP_TRY(lp_job_check_memory(&job, least_bytes, "the batch"));
    batch_work work = {&job, .batch = batch};
    LP_TRY(lp_responses_create(batch->variant_count, batch->set->count, batch->direction_count,
                               &work.responses));
    lp_arena arena = {0};
    const periodic_status status = lp_arena_finish(&arena, run(&arena, &work));
    if (status == PERIODIC_OK)
        *responses = work.responses;
    else
        periodic_responses_free(work.responses);
    return status;
}
