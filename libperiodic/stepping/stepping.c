/* The corrections settle at a long step, where runs are cheap. The step is then halved, with a
 * correction each time, until the peaks stand still. */
#include "stepping/stepping.h"

#include "motion/motion.h"
#include "numeric/blas_threads.h"
#include "stepping/march.h"
#include "stepping/peaks.h"

static const double longest_step = 0.005, longest_sample_step = 0.01; /* s */

/* Shares of the accuracy, for the change that a correction and a halving may make. Of the latter a
 * third is left as a rule, and all of it where sliders make the error of first order. */
static const double correction_share = 0.4, halving_share = 0.9;

enum {
    MOST_CORRECTIONS = 40,
    MOST_SUBSTEPS = 64
};

typedef struct {
    lp_job *job;
    lp_course *course;
    lp_corrector corrector;
    double *history;
    lp_peaks last;
    bool has_run;
    double share_left;
} solver;

/* `change` is out: that of the peaks since the last run. */
static periodic_status run(solver *work, size_t substeps, lp_change *change)
{
    if (work->has_run && lp_needs_correction(&work->course->model))
        LP_TRY(lp_correct(work->job, &work->corrector));
    /* A shorter step lets the masses outweigh the isolators, which makes their forces easier to
     * find. */
    periodic_status status = lp_march(work->job, work->course, substeps);
    while (status == PERIODIC_NOT_CONVERGED && work->course->substeps < MOST_SUBSTEPS)
        status = lp_march(work->job, work->course, 2 * work->course->substeps);
    LP_TRY(status);
    const lp_peaks found = lp_find_peaks(work->course, work->history);
    *change = lp_change_of_peaks(&work->course->model, &work->last, &found);
    work->last = found;
    work->has_run = true;
    lp_job_advance(work->job, 0.2 * work->share_left);
    work->share_left *= 0.8;
    if (!isfinite(change->largest))
        return LP_FAIL(PERIODIC_NOT_CONVERGED, "the system's response has no bound");
    return PERIODIC_OK;
}

/* It stops when the next change, at the rate that is seen, would be small. The halving checks that.
 */
static periodic_status settle_correction(solver *work)
{
    const double accuracy = work->job->options.accuracy;
    double last = 1.0;
    for (int round = 0; round < MOST_CORRECTIONS; round++) {
        lp_change change;
        LP_TRY(run(work, work->course->substeps, &change));
        const double rate = lp_clamp(change.largest / last, 0.1, 1.0);
        last = change.largest;
        if (rate * last <= correction_share * accuracy)
            return PERIODIC_OK;
    }
    if (last > 10.0 * accuracy)
        return LP_FAIL(
            PERIODIC_NOT_CONVERGED,
            "the correction to the true impedance and damping does not converge: after %d "
            "runs the peaks still change by %.2g%%",
            MOST_CORRECTIONS, 100.0 * last);
    return PERIODIC_OK;
}

static periodic_status converge(solver *work)
{
    const lp_course *course = work->course;
    const double accuracy = work->job->options.accuracy;
    lp_change change;
    LP_TRY(run(work, 1, &change));
    if (lp_needs_correction(&course->model))
        LP_TRY(settle_correction(work));
    do
        LP_TRY(run(work, 2 * course->substeps, &change));
    while (change.largest > halving_share * accuracy && course->substeps < MOST_SUBSTEPS);

    const double step_ms = 1e3 * course->grid.step / (double)course->substeps;
    if (change.largest > 10.0 * accuracy)
        return LP_FAIL(
            PERIODIC_NOT_CONVERGED,
            "the stepping does not converge: at a step of %.2g ms the peaks still change by "
            "%.2g%%; give the raft and the slab their masses and inertias",
            step_ms, 100.0 * change.largest);
    if (change.largest > halving_share * accuracy)
        lp_warn("at a step of %.2g ms some peaks still change by %.2g%%, so they may miss the "
                "accuracy; "
                "sticking and slipping can make them that sensitive",
                step_ms, 100.0 * change.largest);
    if (change.of_light_plates > 2.0 * accuracy)
        lp_warn("the raft or the slab has almost no mass, so its own acceleration has spikes whose "
                "height "
                "means nothing; give it its mass if that acceleration is wanted");
    if (course->model.lacks_twist && lp_twist_is_notable(&work->last))
        lp_warn("the building twists but has no inertia in twist, so %s; give the slab the whole "
                "building's",
                course->model.has_assumed_twist
                    ? "its mass was taken as spread like its bearings"
                    : "its twist is only static, and that acceleration means nothing");
    return PERIODIC_OK;
}

/* The points after the last sample are for the correction to fade over. */
static lp_grid grid_for(const lp_stepping_request *request, bool corrects, size_t *ratio)
{
    size_t stride = 1;
    for (*ratio = 1; request->time_step > 1.001 * longest_step * (double)*ratio;)
        *ratio *= 2;
    const double step = request->time_step / (double)*ratio;
    while (stride < *ratio &&
           (!request->records || 2.0 * (double)stride * step < 1.001 * longest_sample_step))
        stride *= 2;
    const size_t reported = request->samples * *ratio,
                 margin = lp_min_size((request->field.size * *ratio - reported) / 2,
                                      1 + (size_t)(LP_LONGEST_LEAD / step));
    const bool has_margins = corrects || !request->records;
    const size_t lead = has_margins ? margin : 0;
    return (lp_grid){step, lead, lead + reported + lead, stride, reported / stride};
}

static void drive_by_records(const periodic_motion *const records[3], size_t ratio,
                             lp_course *course)
{
    for (size_t axis = 0; axis < 3; axis++)
        for (size_t i = 0; records[axis] && i < records[axis]->count * ratio; i++) {
            const double *samples = records[axis]->acceleration + i / ratio,
                         next = i / ratio + 1 < records[axis]->count ? samples[1] : 0.0;
            lp_row_at(course->drive, course->grid.lead + i)[LP_GROUND_DRIVE + axis] =
                samples[0] + (next - samples[0]) * (double)(i % ratio) / (double)ratio;
        }
}

static periodic_status make_room(lp_job *job, lp_arena *arena, lp_course *course)
{
    const lp_stepping_model *model = &course->model;
    const size_t count = course->grid.count;
    course->drive.width = !lp_needs_correction(model)   ? LP_YIELD_DRIVE
                          : model->has_hysteretic_modes ? LP_MODE_DRIVES + model->mode_count
                                                        : LP_MODE_DRIVES;
    const size_t columns = LP_AT_MODES + 2 * model->mode_count, scratch_columns = 30,
                 length = count | 8U; /* so that columns do not all share a set of the cache */
    LP_TRY(lp_job_check_memory(
        job,
        (double)length * (double)(course->drive.width + columns + scratch_columns) * sizeof(double),
        "the response"));
    course->drive.values = LP_NEW(arena, double, count * course->drive.width);
    course->points =
        (lp_columns_in_time){lp_arena_reserve(arena, length * columns, sizeof(double)), length};
    if (model->has_hysteretic_mounts)
        course->quadrature = (lp_columns_in_time){LP_NEW(arena, double, count *LP_DOFS), count};
    LP_CHECK_ARENA(arena);
    return PERIODIC_OK;
}

static periodic_status solve(solver *work, lp_arena *arena, lp_arena *scratch,
                             const lp_stepping_request *request)
{
    lp_course *course = work->course;
    lp_free_field field = request->field;
    LP_TRY(lp_stepping_model_create(arena, request->solution, field.highest_hz, &course->model));
    const bool corrects = lp_needs_correction(&course->model);
    if (request->time_step > 1.0)
        return LP_FAIL(PERIODIC_INVALID_ARGUMENT,
                       "the records' time step is %g s, but stepping needs one of at most 1 s",
                       request->time_step);
    course->grid = grid_for(request, corrects, &field.ratio);
    course->joins_by_lines = request->records != NULL;
    LP_TRY(make_room(work->job, arena, course));
    work->history = LP_NEW(scratch, double, course->grid.samples);
    LP_CHECK_ARENA(scratch);
    if (corrects || !request->records)
        LP_TRY(lp_corrector_create(work->job, scratch, course, &field, &work->corrector));
    if (request->records)
        drive_by_records(request->records, field.ratio, course);
    else
        lp_drive_by_free_field(&work->corrector);
    LP_TRY(converge(work));
    if (corrects)
        lp_finish_correction(&work->corrector);
    lp_job_advance(work->job, work->share_left);
    return PERIODIC_OK;
}

periodic_status lp_step_system(lp_job *job, lp_arena *arena, const lp_stepping_request *request,
                               double share, lp_course *course)
{
    solver work = {job, course, .share_left = share};
    lp_arena scratch = {0};
    LP_TRY(lp_blas_hold(&job->options));
    return lp_arena_finish(&scratch,
                           lp_blas_release(&job->options, solve(&work, arena, &scratch, request)));
}
