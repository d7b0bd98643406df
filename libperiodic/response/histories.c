/* Reading a response. */
#include "core/validate.h"
#include "motion/motion.h"
#include "numeric/fft.h"
#include "response/response.h"
#include "stepping/readings.h"

#include <string.h>

/* Complex values of the channels that are worked out together. */
static const size_t batch_size = 1 << 21;

static periodic_status read_bins(lp_job *job, lp_arena *arena, const periodic_response *response,
                                 lp_channels channels, lp_history_reader reader, void *context)
{
    const size_t bins = response->state_count,
                 most = lp_min_size(channels.count, 1 + batch_size / bins);
    double complex *values = LP_NEW(arena, double complex, bins *most),
                   *spectrum = LP_NEW(arena, double complex, bins);
    double *history = LP_NEW(arena, double, response->padding.size);
    lp_fft fft;
    LP_TRY(lp_fft_create(arena, response->padding.size, &fft));
    for (size_t done = 0; done < channels.count; done += most) {
        const lp_channels batch = {channels.output, channels.dof, channels.first + done,
                                   lp_min_size(most, channels.count - done)};
        LP_TRY(lp_observe(&response->solution, batch, bins, response->states, values));
        if (!lp_all_finite(bins * batch.count, values))
            return LP_FAIL(PERIODIC_NOT_CONVERGED,
                           "the system's response has no bound; give it some damping");
        for (size_t j = 0; j < batch.count; j++) {
            LP_TRY(lp_job_poll(job));
            for (size_t i = 0; i < bins; i++)
                spectrum[i] = values[i * batch.count + j];
            lp_fft_inverse(&fft, bins, spectrum, history);
            reader(context, done + j, history);
        }
    }
    return PERIODIC_OK;
}

static periodic_status read_course(lp_job *job, lp_arena *arena, const lp_course *course,
                                   lp_channels channels, lp_history_reader reader, void *context)
{
    double *history = lp_arena_reserve(arena, course->grid.samples, sizeof *history);
    LP_CHECK_ARENA(arena);
    for (size_t i = 0; i < channels.count; i++) {
        LP_TRY(lp_job_poll(job));
        lp_read_course(course, channels.output, channels.dof, channels.first + i, history);
        reader(context, i, history);
    }
    return PERIODIC_OK;
}

periodic_status lp_read_histories(lp_job *job, const periodic_response *response,
                                  lp_channels channels, lp_history_reader reader, void *context)
{
    LP_TRY(lp_check_channels(response->system, channels));
    lp_arena arena = {0};
    return lp_arena_finish(
        &arena, response->course && !lp_is_of_piles(channels.output)
                    ? read_course(job, &arena, response->course, channels, reader, context)
                    : read_bins(job, &arena, response, channels, reader, context));
}

size_t periodic_response_count(const periodic_response *response)
{
    if (!response)
        return 0;
    return response->course ? response->course->grid.samples : response->padding.count;
}

size_t periodic_response_output_count(const periodic_response *response, periodic_output output)
{
    return response ? periodic_system_output_count(response->system, output) : 0;
}

double periodic_response_time_step(const periodic_response *response)
{
    if (!response)
        return NAN;
    const lp_course *course = response->course;
    return course ? course->grid.step * (double)course->grid.stride : response->padding.time_step;
}

double periodic_response_highest_frequency(const periodic_response *response)
{
    return response ? response->highest_hz : NAN;
}

typedef struct {
    size_t count; /* of samples */
    double *values;
} destination;

static void keep_history(void *context, size_t channel, const double *history)
{
    const destination *to = context;
    memcpy(to->values + channel * to->count, history, to->count * sizeof *history);
}

periodic_status lp_copy_histories(lp_job *job, const periodic_response *response,
                                  lp_channels channels, double *values)
{
    return lp_read_histories(job, response, channels, keep_history,
                             &(destination){periodic_response_count(response), values});
}

static void keep_peak(void *context, size_t channel, const double *history)
{
    const destination *to = context;
    to->values[channel] = lp_peak(to->count, history);
}

static periodic_status check_samples(const periodic_response *response, size_t count)
{
    const size_t samples = periodic_response_count(response);
    return lp_check_count("count", count, samples, samples);
}

periodic_status periodic_response_energy(const periodic_response *response, periodic_energy term,
                                         size_t count, double *values)
{
    LP_REQUIRE(response);
    LP_REQUIRE(values);
    LP_TRY(lp_check_range("term", (int)term, PERIODIC_INPUT_ENERGY, PERIODIC_FOUNDATION_WORK, ""));
    LP_TRY(check_samples(response, count));
    if (!response->course)
        return LP_FAIL(
            PERIODIC_INVALID_MODEL,
            "the system is linear, so it was not stepped in time and has no energy balance");
    lp_read_column(response->course, LP_AT_ENERGY + term, 1.0, values);
    return PERIODIC_OK;
}

periodic_status periodic_response_history(const periodic_response *response, periodic_output output,
                                          periodic_dof dof, size_t index, size_t count,
                                          double *values)
{
    LP_REQUIRE(response);
    LP_REQUIRE(values);
    LP_TRY(check_samples(response, count));
    return lp_copy_histories(&(lp_job){0}, response, (lp_channels){output, dof, index, 1}, values);
}

periodic_status periodic_response_peaks(const periodic_response *response, periodic_output output,
                                        periodic_dof dof, size_t count, double *peaks)
{
    LP_REQUIRE(response);
    LP_REQUIRE(peaks);
    const lp_channels all = {output, dof, 0,
                             periodic_system_output_count(response->system, output)};
    LP_TRY(lp_check_channels(response->system, all));
    LP_TRY(lp_check_count("count", count, all.count, all.count));
    lp_arena arena = {0};
    destination found = {periodic_response_count(response), LP_NEW(&arena, double, count)};
    LP_CHECK_ARENA(&arena);
    const periodic_status status =
        lp_read_histories(&(lp_job){0}, response, all, keep_peak, &found);
    if (status == PERIODIC_OK)
        memcpy(peaks, found.values, count * sizeof *peaks);
    return lp_arena_finish(&arena, status);
}

periodic_status periodic_response_motion(const periodic_response *response, periodic_output output,
                                         periodic_dof dof, size_t index, periodic_motion **motion)
{
    LP_REQUIRE(response);
    LP_TRY(lp_check_range("output", (int)output, PERIODIC_GROUND_ACCELERATION,
                          PERIODIC_FLOOR_ACCELERATION, "(the accelerations)"));
    const size_t count = periodic_response_count(response);
    lp_arena arena = {0};
    double *values = LP_NEW(&arena, double, count);
    LP_CHECK_ARENA(&arena);
    periodic_status status = periodic_response_history(response, output, dof, index, count, values);
    if (status == PERIODIC_OK)
        status =
            periodic_motion_create(count, values, periodic_response_time_step(response), motion);
    return lp_arena_finish(&arena, status);
}
