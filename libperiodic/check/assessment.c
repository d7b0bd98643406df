/* The measures of a batch's runs, gathered by record and over the records, and set beside limits.
 */
#include "check/measures.h"
#include "core/validate.h"
#include "core/workers.h"
#include "numeric/blas_threads.h"
#include "response/responses.h"

#include <stdlib.h>
#include <string.h>

enum {
    STATISTICS = PERIODIC_ENVELOPE + 1
};

/* Each variant has a row for each record, and then one for each statistic. */
struct periodic_assessment {
    lp_row_layout layout;
    size_t variant_count, record_count;
    double values[];
};

static size_t row_start(const periodic_assessment *assessment, size_t variant, size_t row)
{
    return (variant * (assessment->record_count + STATISTICS) + row) *
           assessment->layout.starts[LP_MEASURES];
}

typedef struct {
    lp_job *job;
    const periodic_responses *responses;
    periodic_assessment *assessment;
    double *runs; /* a row for each */
} survey;

static double *row_of_run(const survey *work, lp_run_place place)
{
    return work->runs +
           lp_run_index(work->responses, place) * work->assessment->layout.starts[LP_MEASURES];
}

/* The fixed base is the same in every variant, so only the first has it. */
static periodic_status measure_run(void *context, size_t index)
{
    const survey *work = context;
    const lp_run *run = &work->responses->runs[index];
    const lp_row_layout *layout = &work->assessment->layout;
    double *row = row_of_run(work, run->place);
    lp_job part;
    lp_job_start_part(&part, work->job, (size_t)work->job->options.threads);
    periodic_status status = lp_measure_run(&part, run->response, layout, row);
    if (status == PERIODIC_OK && run->place.variant == 0)
        status = lp_measure_fixed_base(&part, run->response, layout, row);
    lp_job_advance(work->job, 1.0 / (double)work->responses->count);
    return lp_blame_run(work->responses, index, status);
}

/* NaN stays NaN. */
static void keep_worse(const lp_row_layout *layout, const double *other, double *row)
{
    for (size_t measure = 0; measure < LP_MEASURES; measure++) {
        const bool is_least =
            measure == PERIODIC_MEASURE_LEAST_STRESS || measure == PERIODIC_MEASURE_LEAST_LOAD;
        for (size_t i = layout->starts[measure]; i < layout->starts[measure + 1]; i++)
            if (isnan(other[i]) || (is_least ? other[i] < row[i] : other[i] > row[i]))
                row[i] = other[i];
    }
}

static void gather_record(const survey *work, size_t variant, size_t record, double *row)
{
    const size_t *starts = work->assessment->layout.starts,
                 fixed = starts[PERIODIC_MEASURE_SHEAR_RATIO],
                 fixed_count = starts[PERIODIC_MEASURE_MOMENT_RATIO + 1] - fixed;
    for (size_t direction = 0; direction < work->responses->direction_count; direction++) {
        double *run = row_of_run(work, (lp_run_place){variant, record, direction});
        if (variant > 0)
            memcpy(run + fixed, row_of_run(work, (lp_run_place){0, record, direction}) + fixed,
                   fixed_count * sizeof *run);
        if (direction == 0)
            memcpy(row, run, starts[LP_MEASURES] * sizeof *row);
        keep_worse(&work->assessment->layout, run, row);
    }
}

static periodic_status gather_variant(void *context, size_t variant)
{
    const survey *work = context;
    periodic_assessment *found = work->assessment;
    const size_t width = found->layout.starts[LP_MEASURES], records = found->record_count;
    double *rows = found->values + row_start(found, variant, 0),
           *mean = rows + (records + PERIODIC_MEAN) * width,
           *envelope = rows + (records + PERIODIC_ENVELOPE) * width;
    for (size_t record = 0; record < records; record++) {
        double *row = rows + record * width;
        gather_record(work, variant, record, row);
        if (record == 0)
            memcpy(envelope, row, width * sizeof *row);
        keep_worse(&found->layout, row, envelope);
        for (size_t i = 0; i < width; i++)
            mean[i] += row[i] / (double)records;
    }
    const lp_run *first =
        &work->responses->runs[lp_run_index(work->responses, (lp_run_place){variant, 0, 0})];
    for (size_t row = 0; row < records + STATISTICS; row++) {
        LP_TRY(lp_job_poll(work->job));
        LP_TRY(lp_derive_measures(&first->response->solution.structure, &found->layout,
                                  rows + row * width));
    }
    return PERIODIC_OK;
}

static periodic_status assess(lp_arena *arena, survey *work)
{
    const lp_row_layout *layout = &work->assessment->layout;
    const size_t threads = (size_t)work->job->options.threads;
    work->runs = LP_NEW(arena, double, work->responses->count * layout->starts[LP_MEASURES]);
    LP_CHECK_ARENA(arena);
    LP_TRY(lp_blas_hold(&work->job->options));
    LP_TRY(lp_blas_release(
        &work->job->options,
        lp_run_tasks(work->job, threads, work->responses->count, measure_run, work)));
    LP_TRY(lp_run_tasks(work->job, threads, work->responses->variant_count, gather_variant, work));
    lp_clear_warnings();
    if (isnan(work->runs[layout->starts[PERIODIC_MEASURE_SHEAR_RATIO]]))
        lp_warn("on a fixed base the building does not come to rest, so there are no ratios to "
                "that; give it some damping");
    return lp_job_finish(work->job);
}

periodic_status periodic_responses_assess(const periodic_responses *responses,
                                          const periodic_options *options,
                                          periodic_assessment **assessment)
{
    lp_job job;
    lp_job_start(&job, options);
    LP_REQUIRE(responses);
    LP_REQUIRE(assessment);
    const periodic_assessment heading = {lp_layout_for(responses->runs[0].response->system),
                                         responses->variant_count, responses->record_count};
    periodic_assessment *created =
        calloc(1, sizeof heading + row_start(&heading, heading.variant_count, 0) * sizeof(double));
    if (!created)
        return LP_OUT_OF_MEMORY();
    *created = heading;
    lp_arena arena = {0};
    const periodic_status status =
        lp_arena_finish(&arena, assess(&arena, &(survey){&job, responses, created, NULL}));
    if (status == PERIODIC_OK)
        *assessment = created;
    else
        free(created);
    return status;
}

void periodic_assessment_free(periodic_assessment *assessment)
{
    free(assessment);
}

size_t periodic_assessment_count(const periodic_assessment *assessment, periodic_measure measure)
{
    return assessment && (unsigned)measure < LP_MEASURES
               ? lp_measure_count(&assessment->layout, measure)
               : 0;
}

static periodic_status check_measure(const periodic_assessment *assessment,
                                     periodic_measure measure, size_t count)
{
    LP_REQUIRE(assessment);
    LP_TRY(lp_check_range("measure", (int)measure, 0, LP_MEASURES - 1, ""));
    const size_t own = lp_measure_count(&assessment->layout, measure);
    if (own == 0)
        return LP_FAIL(PERIODIC_INVALID_MODEL, "the system has no %s",
                       measure == PERIODIC_MEASURE_SLIP ? "friction, so its raft is welded"
                                                        : "bearings or isolators");
    return lp_check_count("count", count, own, own);
}

static const double *values_of(const periodic_assessment *assessment, size_t variant, size_t row,
                               periodic_measure measure)
{
    return assessment->values + row_start(assessment, variant, row) +
           assessment->layout.starts[measure];
}

static periodic_status deliver(const periodic_assessment *assessment, size_t variant, size_t row,
                               periodic_measure measure, double *values)
{
    LP_REQUIRE(values);
    LP_TRY(lp_check_count("variant", variant, 0, assessment->variant_count - 1));
    memcpy(values, values_of(assessment, variant, row, measure),
           lp_measure_count(&assessment->layout, measure) * sizeof *values);
    return PERIODIC_OK;
}

periodic_status periodic_assessment_record(const periodic_assessment *assessment, size_t variant,
                                           size_t record, periodic_measure measure, size_t count,
                                           double *values)
{
    LP_TRY(check_measure(assessment, measure, count));
    LP_TRY(lp_check_count("record", record, 0, assessment->record_count - 1));
    return deliver(assessment, variant, record, measure, values);
}

periodic_status periodic_assessment_summary(const periodic_assessment *assessment, size_t variant,
                                            periodic_statistic statistic, periodic_measure measure,
                                            size_t count, double *values)
{
    LP_TRY(check_measure(assessment, measure, count));
    LP_TRY(lp_check_statistic(statistic));
    return deliver(assessment, variant, assessment->record_count + statistic, measure, values);
}

typedef struct {
    double value, limit, ratio, variant;
} verdict;

/* A least of 0, such as no tension, is met or else infinitely far off. */
static double ratio_to_least(double value, double least)
{
    if (least < 0.0)
        return fmax(value / least, 0.0);
    if (value <= 0.0)
        return value < least ? INFINITY : 0.0;
    return least / value;
}

static verdict judge(double value, lp_band limits)
{
    const double to_least = ratio_to_least(value, limits.start),
                 to_most = fmax(value / limits.end, 0.0);
    if (isnan(value))
        return (verdict){NAN, NAN, NAN, 0.0};
    if (isinf(limits.end) || to_least > to_most)
        return (verdict){value, limits.start, to_least, 0.0};
    return (verdict){value, limits.end, to_most, 0.0};
}

/* Where the ratios tie, as at 0, the one that is nearer to its limit is worse. */
static verdict worst_variant(const periodic_assessment *assessment, size_t row,
                             periodic_measure measure, size_t index, lp_band limits)
{
    verdict worst = {NAN, NAN, NAN, 0.0};
    for (size_t variant = 0; variant < assessment->variant_count; variant++) {
        verdict own = judge(values_of(assessment, variant, row, measure)[index], limits);
        own.variant = (double)variant;
        if (isnan(worst.ratio) || own.ratio > worst.ratio ||
            (own.ratio == worst.ratio && own.value < worst.value))
            worst = own;
    }
    return worst;
}

periodic_status periodic_assessment_check(const periodic_assessment *assessment,
                                          periodic_statistic statistic, periodic_measure measure,
                                          double least, double most, size_t count, double *rows)
{
    LP_TRY(check_measure(assessment, measure, count));
    LP_TRY(lp_check_statistic(statistic));
    LP_REQUIRE(rows);
    if (!(least < most && most > 0.0) || (isinf(least) && isinf(most)))
        return LP_FAIL(PERIODIC_INVALID_ARGUMENT,
                       "the limits are %g and %g, but the most must be positive and over the "
                       "least, and one must be finite",
                       least, most);
    const size_t row = assessment->record_count + statistic;
    bool applies = false;
    for (size_t i = 0; i < count; i++)
        applies = applies ||
                  !isnan(worst_variant(assessment, row, measure, i, (lp_band){least, most}).value);
    if (!applies)
        return LP_FAIL(PERIODIC_INVALID_MODEL,
                       "nothing has this measure, so it cannot be checked; stresses, strains and "
                       "buckling need the rubber's sizes");
    for (size_t i = 0; i < count; i++) {
        const verdict own = worst_variant(assessment, row, measure, i, (lp_band){least, most});
        memcpy(rows + 4 * i, (double[]){own.value, own.limit, own.ratio, own.variant},
               4 * sizeof *rows);
    }
    return PERIODIC_OK;
}
