/* Shaking a system with records, through the FFT. */
#include "core/validate.h"
#include "motion/motion.h"
#include "numeric/fft.h"
#include "response/softened_ground.h"
#include "response/strains.h"
#include "system/doubts.h"
#include "system/ground_accuracy.h"

#include <stdlib.h>
#include <string.h>

static const double foundation_highest_hz = 25.0;
static const double taper_width = 0.05;     /* of the highest frequency; a step would ring */
static const double notable_omission = 0.1; /* of the ground's peak */

typedef struct {
    lp_job *job;
    const periodic_motion *records[3];
    periodic_response *response;
    double omitted[3]; /* the peak of what is cut off, over the whole's */
} shaking;

static double taper(const periodic_response *response, double frequency_hz)
{
    if (response->highest_hz >= 0.5 / response->padding.time_step)
        return 1.0;
    const double margin = (1.0 - frequency_hz / response->highest_hz) / taper_width;
    return lp_square(sin(0.5 * LP_PI * lp_clamp(margin, 0.0, 1.0)));
}

/* Takes each record to the top of the ground. */
static periodic_status shake_ground(lp_arena *arena, shaking *work)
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
            response->states[i].ground.at[axis] =
                taper(response, (double)i * step_hz) * spectrum[i];
            spectrum[i] -= response->states[i].ground.at[axis];
        }
        lp_fft_inverse(&fft, bins, spectrum, history);
        work->omitted[axis] = peak > 0.0 ? lp_peak(size, history) / peak : 0.0;
    }
    return PERIODIC_OK;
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

/* Between them these show every mode. Each is heard as the envelope of its channels, so that one
 * which holds only rounding does not count. */
static periodic_status listen(lp_arena *arena, const shaking *work)
{
    static const periodic_output outputs[] = {
        PERIODIC_GROUND_ACCELERATION, PERIODIC_RAFT_ACCELERATION,
        PERIODIC_FLOOR_ACCELERATION,  PERIODIC_DRIFT,
        PERIODIC_FOUNDATION_FORCE,    PERIODIC_ISOLATOR_DISPLACEMENT};
    periodic_response *response = work->response;
    envelope loudest = {response->padding.size, LP_NEW(arena, double, response->padding.size)};
    LP_CHECK_ARENA(arena);
    for (size_t i = 0; i < sizeof outputs / sizeof *outputs; i++) {
        const size_t count = periodic_system_output_count(response->system, outputs[i]);
        lp_channels channels = {outputs[i], PERIODIC_UX, 0,
                                outputs[i] == PERIODIC_FLOOR_ACCELERATION ? count : 1};
        memset(loudest.values, 0, loudest.size * sizeof *loudest.values);
        for (; count > 0 && channels.dof < lp_output_dofs(outputs[i]); channels.dof++)
            LP_TRY(lp_read_histories(work->job, response, channels, widen, &loudest));
        lp_padding_listen(&response->padding, loudest.values);
    }
    return PERIODIC_OK;
}

static periodic_status solve_foundation(lp_arena *arena, shaking *work)
{
    periodic_response *response = work->response;
    LP_TRY(lp_start_ground_below(work->job, &response->storage, &response->solution,
                                 response->highest_hz));
    LP_TRY(shake_ground(arena, work));
    return lp_solve_ground_for(work->job, &response->solution, response->state_count,
                               response->states, 0.9);
}

static periodic_status try_padding(lp_arena *arena, shaking *work)
{
    const periodic_response *response = work->response;
    LP_TRY(shake_ground(arena, work));
    LP_TRY(
        lp_solve_states(work->job, &response->solution, response->state_count, response->states));
    return listen(arena, work);
}

/* The seconds that a shear wave takes from the record's depth to the roof. */
static double delay_of(const lp_solution *solution)
{
    const periodic_system *system = solution->structure.system;
    double in_isolation = 0.0, in_building = 0.0;
    for (size_t i = 0; i < system->isolation.kind_count; i++)
        in_isolation = fmax(in_isolation, lp_mount_delay(&system->isolation.kinds[i]));
    for (size_t axis = 0; axis < 3; axis++)
        if (system->building->tables[axis].count > 0)
            in_building = fmax(
                in_building,
                0.5 * LP_PI / sqrt(lp_building_mode(system->building, axis, 0)[LP_OMEGA_SQUARED]));
    return lp_wave_path_delay(&solution->paths[PERIODIC_S_WAVE]) + in_isolation + in_building;
}

static void warn_of_omission(const shaking *work)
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

static periodic_status respond(shaking *work, const periodic_system *system)
{
    periodic_response *response = work->response;
    size_t longest = 0;
    double time_step = 0.0;
    LP_TRY(lp_check_records(3, work->records, &longest, &time_step));
    if (longest == 0)
        return LP_FAIL(PERIODIC_INVALID_ARGUMENT, "along_x, along_y and along_z are all NULL");
    LP_TRY(lp_system_copy(system, &response->system));
    LP_TRY(lp_soften_ground(work->job, response->system, work->records, &response->site));
    LP_TRY(lp_solution_start(&response->storage, response->system, &response->solution));
    lp_warn_of_directions(system, (bool[]){work->records[0] != NULL, work->records[1] != NULL,
                                           work->records[2] != NULL});
    LP_TRY(lp_padding_start(work->job, longest, time_step, delay_of(&response->solution),
                            &response->padding));
    const double asked = system->highest_hz > 0.0 ? system->highest_hz
                         : system->has_foundation ? foundation_highest_hz
                                                  : INFINITY;
    response->highest_hz = fmin(fmin(asked, system->building->highest_hz), 0.5 / time_step);
    if (system->has_foundation) {
        lp_arena arena = {0};
        LP_TRY(lp_arena_finish(&arena, solve_foundation(&arena, work)));
    }
    for (;;) {
        lp_arena arena = {0};
        LP_TRY(lp_arena_finish(&arena, try_padding(&arena, work)));
        if (lp_padding_suffices(&response->padding))
            break;
        LP_TRY(lp_padding_grow(&response->padding, "the system"));
    }
    warn_of_omission(work);
    LP_TRY(lp_warn_of_strains(work->job, response));
    return lp_job_finish(work->job);
}

periodic_status
periodic_system_respond(const periodic_system *system, const periodic_options *options,
                        const periodic_motion *along_x, const periodic_motion *along_y,
                        const periodic_motion *along_z, periodic_response **response)
{
    lp_job job;
    lp_job_start(&job, options);
    LP_REQUIRE(system);
    LP_REQUIRE(response);
    shaking work = {&job, {along_x, along_y, along_z}, calloc(1, sizeof **response), {0.0}};
    if (!work.response)
        return LP_OUT_OF_MEMORY();
    const periodic_status status = respond(&work, system);
    if (status == PERIODIC_OK)
        *response = work.response;
    else
        periodic_response_free(work.response);
    return status;
}

void periodic_response_free(periodic_response *response)
{
    if (response) {
        periodic_system_free(response->system);
        periodic_site_free(response->site);
        lp_arena_release(&response->storage);
        lp_arena_release(&response->state_storage);
    }
    free(response);
}

periodic_status periodic_response_site(const periodic_response *response, periodic_site **site)
{
    LP_REQUIRE(response);
    LP_REQUIRE(site);
    if (response->site)
        return lp_site_copy(response->site, site);
    *site = NULL;
    return PERIODIC_OK;
}
