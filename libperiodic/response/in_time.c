/* A nonlinear system is stepped in time. Its foundation is first solved as for a linear one, with
 * secant springs in place of the isolators. */
#include "response/solvers.h"
#include "stepping/stepping.h"

static const double likely_amplitude = 0.05; /* m */

/* Returns the isolation's period, or 0 if it is linear. */
static double use_secants(lp_superstructure *structure, double amplitude)
{
    if (!lp_has_nonlinear_isolators(structure->system))
        return 0.0;
    return lp_find_secants(structure->system, &structure->gravity, PERIODIC_X, amplitude,
                           structure->springs)
        .period;
}

static periodic_status let_ground_rest(lp_shaking *work)
{
    for (;;) {
        LP_TRY(lp_shake_ground(work));
        LP_TRY(lp_listen_to(work, PERIODIC_GROUND_ACCELERATION, 1));
        if (lp_padding_suffices(&work->response->padding))
            return PERIODIC_OK;
        LP_TRY(lp_padding_grow(&work->response->padding, "the ground"));
    }
}

static double largest_sway(const lp_course *course)
{
    const double *x = lp_column_at(course->points, LP_AT_MOTIONS + LP_DEFORMATION + PERIODIC_UX),
                 *y = lp_column_at(course->points, LP_AT_MOTIONS + LP_DEFORMATION + PERIODIC_UY);
    double square = 0.0;
    for (size_t point = 0; point < course->grid.count; point++)
        square = fmax(square, x[point] * x[point] + y[point] * y[point]);
    return sqrt(square);
}

periodic_status lp_prepare_for_time(lp_shaking *work)
{
    periodic_response *response = work->response;
    work->tail =
        lp_clamp(4.0 * use_secants(&response->solution.structure, likely_amplitude), 6.0, 30.0);
    return lp_padding_reserve(&response->padding, work->tail + 2.0 * LP_LONGEST_LEAD);
}

periodic_status lp_solve_in_time(lp_shaking *work)
{
    periodic_response *response = work->response;
    const periodic_system *system = response->system;
    lp_padding *padding = &response->padding;
    const bool is_filtered =
        system->has_foundation || system->has_record_depth || lp_is_cut_off(response);
    if (is_filtered || system->ground)
        LP_TRY(let_ground_rest(work));
    else
        response->state_count = padding->size / 2 + 1;
    padding->count =
        lp_max_size(padding->count, padding->record + (size_t)(work->tail / padding->time_step));

    const lp_stepping_request request = {
        &response->solution,
        is_filtered ? NULL : work->records,
        {response->states, response->state_count, padding->size, 0, response->highest_hz},
        padding->time_step,
        padding->count};
    response->course = LP_NEW(&response->storage, lp_course, 1);
    LP_CHECK_ARENA(&response->storage);
    LP_TRY(lp_step_system(work->job, &response->storage, &request,
                          0.95 - lp_foundation_share(system), response->course));
    (void)use_secants(&response->solution.structure,
                      lp_clamp(largest_sway(response->course), 1e-6, 10.0));
    return PERIODIC_OK;
}
