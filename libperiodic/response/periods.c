/* A system's first period, as the first peak of its top floor's transfer function. With hysteretic
 * damping, that of one mass on a spring is exactly at the undamped period. */
#include "core/validate.h"
#include "response/response.h"

enum {
    POINTS = 400
};

static const double lowest_hz = 0.005;

typedef struct {
    const periodic_response *response;
    periodic_direction direction;
    lp_system_state *states;
    double complex *gains;
} scan;

/* Fills in the gains at POINTS frequencies in equal ratios. */
static periodic_status find_gains(const scan *work, double from_hz, double to_hz)
{
    for (size_t i = 0; i < POINTS; i++) {
        work->states[i] = (lp_system_state){
            .frequency_hz = fmin(from_hz * pow(to_hz / from_hz, (double)i / (POINTS - 1)), to_hz)};
        work->states[i].ground.at[work->direction] = 1.0;
    }
    const lp_solution *solution = &work->response->solution;
    const lp_channels top = {PERIODIC_FLOOR_ACCELERATION, (periodic_dof)work->direction,
                             work->response->system->building->floor_count - 1, 1};
    LP_TRY(lp_solve_states(&(lp_job){.options = {.threads = 1}}, solution, POINTS, work->states));
    return lp_observe(solution, top, POINTS, work->states, work->gains);
}

/* The highest point before the gain falls to `fall` times it, or else before the end. */
static size_t first_peak(const scan *work, double fall)
{
    const double least_gain = 1.05;
    size_t peak = 0;
    for (size_t i = 1; i < POINTS; i++) {
        const double gain = lp_abs(work->gains[i]), highest = lp_abs(work->gains[peak]);
        if (gain > highest)
            peak = i;
        else if (highest > least_gain && gain < fall * highest)
            break;
    }
    return lp_abs(work->gains[peak]) > least_gain ? peak : 0;
}

static periodic_status find_period(const scan *work, double *period)
{
    const double highest_hz = work->response->highest_hz;
    LP_TRY(find_gains(work, fmin(lowest_hz, 0.1 * highest_hz), highest_hz));
    const size_t peak = first_peak(work, 0.9);
    if (peak == 0 || peak == POINTS - 1) {
        *period = 0.0;
        return PERIODIC_OK;
    }
    LP_TRY(
        find_gains(work, work->states[peak - 1].frequency_hz, work->states[peak + 1].frequency_hz));
    *period = 1.0 / work->states[first_peak(work, 0.0)].frequency_hz;
    return PERIODIC_OK;
}

periodic_status periodic_response_period(const periodic_response *response,
                                         periodic_direction direction, double *period)
{
    LP_REQUIRE(response);
    LP_REQUIRE(period);
    LP_TRY(lp_check_direction(direction, PERIODIC_Z));
    lp_arena arena = {0};
    const scan work = {response, direction, LP_NEW(&arena, lp_system_state, POINTS),
                       LP_NEW(&arena, double complex, POINTS)};
    if (arena.failed)
        return lp_arena_finish(&arena, LP_OUT_OF_MEMORY());
    return lp_arena_finish(&arena, find_period(&work, period));
}
