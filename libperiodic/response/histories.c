/* Reading a response. */
#include "core/validate.h"
#include "motion/motion.h"
#include "numeric/fft.h"
#include "response/response.h"

#include <string.h>

/* Complex values of the channels that are worked out together. */
static const size_t batch_size = 1 << 21;

static periodic_status read_histories(lp_job *job, lp_arena *arena,
                                      const periodic_response *response, lp_channels channels,
                                      lp_history_reader reader, void *context)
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

periodic_status lp_read_histories(lp_job *job, const periodic_response *response,
                                  lp_channels channels, lp_history_reader reader, void *context)
{
    LP_TRY(lp_check_channels(response->system, channels));
    lp_arena arena = {0};
    return lp_arena_finish(&arena,
                           read_histories(job, &arena, response, channels, reader, context));
}

size_t periodic_response_count(const periodic_response *response)
{
    return response ? response->padding.count : 0;
}

size_t periodic_response_output_count(const periodic_response *response, periodic_output output)
{
    return response ? periodic_system_output_count(response->system, output) : 0;
}

double periodic_response_time_step(const periodic_response *response)
{
    return response ? response->padding.time_step : NAN;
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

static void keep_peak(void *context, size_t channel, const double *history)
{
    const destination *to = context;
    to->values[channel] = lp_peak(to->count, history);
}

periodic_status periodic_response_history(const periodic_response *response, periodic_output output,
                                          periodic_dof dof, size_t index, size_t count,
                                          double *values)
{
    LP_REQUIRE(response);
    LP_REQUIRE(values);
    LP_TRY(lp_check_count("count", count, response->padding.count, response->padding.count));
    return lp_read_histories(&(lp_job){0}, response, (lp_channels){output, dof, index, 1},
                             keep_history, &(destination){count, values});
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
    destination found = {response->padding.count, LP_NEW(&arena, double, count)};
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
    const size_t count = response->padding.count;
    lp_arena arena = {0};
    double *values = LP_NEW(&arena, double, count);
    LP_CHECK_ARENA(&arena);
    periodic_status status = periodic_response_history(response, output, dof, index, count, values);
    if (status == PERIODIC_OK)
        status = periodic_motion_create(count, values, response->padding.time_step, motion);
    return lp_arena_finish(&arena, status);
}
