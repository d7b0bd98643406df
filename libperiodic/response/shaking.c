#include "response/shaking.h"

#include "motion/motion.h"
#include "numeric/fft.h"
#include "system/doubts.h"
#include "system/ground_accuracy.h"

static const double notable_omission = 0.1; /* of the ground's peak */

static periodic_status shake_ground(lp_arena *arena, lp_shaking *work)
{
    periodic_response *response = work->response;
    const size_t size = response->padding.size, bins = size / 2 + 1;
    const double step_hz = 1.0 / ((double)size * response->padding.time_step);
    response->state_count = lp_min_size(bins, (size_t)(response->highest_hz / step_hz) + 2);
    LP_TRY(lp_job_check_memory(work->job,
                               (double)response->state_count * sizeof(lp_system_state) +
                                   12.0 * (double)size * sizeof(double),
                               "the response"));
    lp_arena_release(&response->state_storage);
    response->states = LP_NEW(&response->state_storage, lp_system_state, response->state_count);
    LP_CHECK_ARENA(&response->state_storage);
    for (size_t i = 0; i < response->state_count; i++)
        response->states[i].frequency_hz = fmin((double)i * step_hz, response->highest_hz);

    double complex *spectrum = LP_NEW(arena, double complex, bins);
    double *history = LP_NEW(arena, double, size);
    lp_fft fft;
    LP_TRY(lp_fft_create(arena, size, &fft));
    for (periodic_direction axis = PERIODIC_X; axis <= PERIODIC_Z; axis++) {
        const periodic_motion *record = work->records[axis];
        if (!record)
            continue;
        lp_fft_forward(&fft, record->count, record->acceleration, spectrum);
        LP_TRY(lp_wave_path_apply(work->job, &response->solution.paths[lp_wave_of(axis)], bins,
                                  NULL, step_hz, spectrum));
        lp_fft_inverse(&fft, bins, spectrum, history);
        const double peak = lp_peak(size, history);
        for (size_t i = 0; i < response->state_count; i++) {
            const double kept =
                lp_is_cut_off(response) ? lp_taper((double)i * step_hz, response->highest_hz) : 1.0;
            response->states[i].ground.at[axis] = kept * spectrum[i];
            spectrum[i] -= response->states[i].ground.at[axis];
        }
        lp_fft_inverse(&fft, bins, spectrum, history);
        work->omitted[axis] = peak > 0.0 ? lp_peak(size, history) / peak : 0.0;
    }
    return PERIODIC_OK;
}

periodic_status lp_shake_ground(lp_shaking *work)
{
    lp_arena arena = {0};
    return lp_arena_finish(&arena, shake_ground(&arena, work));
}

static periodic_status solve_foundation(lp_arena *arena, size_t count, lp_shaking *works,
                                        double share)
{
    periodic_response *host = works->response;
    lp_ground_use *uses = LP_NEW(arena, lp_ground_use, count);
    LP_CHECK_ARENA(arena);
    double highest_hz = 0.0;
    for (size_t i = 0; i < count; i++)
        highest_hz = fmax(highest_hz, works[i].response->highest_hz);
    LP_TRY(lp_start_ground_below(works->job, &host->storage, &host->solution, highest_hz));
    for (size_t i = 0; i < count; i++) {
        periodic_response *own = works[i].response;
        own->solution.dynamics = host->solution.dynamics;
        uses[i] = (lp_ground_use){&own->solution, own->state_count, own->states};
    }
    return lp_solve_ground_for(works->job, count, uses, share);
}

periodic_status lp_solve_foundation(size_t count, lp_shaking *works, double share)
{
    lp_arena arena = {0};
    return lp_arena_finish(&arena, solve_foundation(&arena, count, works, share));
}

typedef struct {
    size_t size;
    double *values;
} envelope;

static void widen(void *context, size_t channel, const double *history)
{
    (void)channel;
    const envelope *loudest = context;
    for (size_t i = 0; i < loudest->size; i++)
        loudest->values[i] =
            fabs(history[i]) > loudest->values[i] ? fabs(history[i]) : loudest->values[i];
}

/* It is heard as the envelope of its channels, so that one which holds only rounding does not
 * count. */
periodic_status lp_listen_to(const lp_shaking *work, periodic_output output, size_t count)
{
    periodic_response *response = work->response;
    lp_arena arena = {0};
    envelope loudest = {response->padding.size, LP_NEW(&arena, double, response->padding.size)};
    LP_CHECK_ARENA(&arena);
    periodic_status status = PERIODIC_OK;
    for (lp_channels channels = {output, PERIODIC_UX, 0, count};
         status == PERIODIC_OK && channels.dof < lp_output_dofs(output); channels.dof++)
        status = lp_read_histories(work->job, response, channels, widen, &loudest);
    lp_padding_listen(&response->padding, loudest.values);
    return lp_arena_finish(&arena, status);
}

void lp_warn_of_omission(const lp_shaking *work)
{
    bool is_notable[3];
    for (size_t axis = 0; axis < 3; axis++)
        is_notable[axis] = work->omitted[axis] > notable_omission;
    const lp_axis_list axes = lp_list_axes(is_notable);
    if (axes.text[0])
        lp_warn("what the ground does along %s above %g Hz reaches %.0f%% of its peak "
                "acceleration, and is left out; raise the highest frequency if that matters",
                axes.text, work->response->highest_hz, 100.0 * lp_peak(3, work->omitted));
}
