#include "response/respond.h"

#include "core/validate.h"
#include "motion/motion.h"
#include "response/demands.h"
#include "response/softened_ground.h"
#include "response/solvers.h"
#include "response/strains.h"
#include "system/doubts.h"

#include <stdlib.h>

static const double foundation_highest_hz = 25.0;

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

static periodic_status create_response(lp_shaking *work, const periodic_system *system)
{
    work->response = calloc(1, sizeof *work->response);
    if (!work->response)
        return LP_OUT_OF_MEMORY();
    atomic_init(&work->response->holders, 1);
    return lp_system_copy(system, &work->response->system);
}

periodic_status lp_start_response(lp_shaking *work, const periodic_system *system)
{
    LP_TRY(create_response(work, system));
    return lp_soften_ground(work->job, work->response->system, work->records,
                            &work->response->site);
}

periodic_status lp_start_response_beside(lp_shaking *work, const periodic_system *system,
                                         periodic_response *host)
{
    LP_TRY(create_response(work, system));
    work->response->host = lp_hold_response(host);
    return periodic_response_site(host, &work->response->site);
}

periodic_status lp_prepare_response(lp_shaking *work)
{
    periodic_response *response = work->response;
    const periodic_system *system = response->system;
    size_t longest = 0;
    double time_step = 0.0;
    LP_TRY(lp_check_records(3, work->records, &longest, &time_step));
    LP_TRY(lp_solution_start(&response->storage, system, &response->solution));
    lp_warn_of_directions(system, (bool[]){work->records[0] != NULL, work->records[1] != NULL,
                                           work->records[2] != NULL});
    LP_TRY(lp_padding_start(work->job, longest, time_step, delay_of(&response->solution),
                            &response->padding));
    const double asked = system->highest_hz > 0.0 ? system->highest_hz
                         : system->has_foundation ? foundation_highest_hz
                                                  : INFINITY;
    response->highest_hz = fmin(fmin(asked, system->building->highest_hz), 0.5 / time_step);
    if (periodic_system_is_nonlinear(system))
        LP_TRY(lp_prepare_for_time(work));
    return system->has_foundation ? lp_shake_ground(work) : PERIODIC_OK;
}

periodic_status lp_complete_response(lp_shaking *work)
{
    const periodic_response *response = work->response;
    LP_TRY(periodic_system_is_nonlinear(response->system) ? lp_solve_in_time(work)
                                                          : lp_solve_by_frequency(work));
    lp_warn_of_omission(work);
    LP_TRY(lp_warn_of_strains(work->job, response));
    return lp_warn_of_demands(work->job, response);
}

static periodic_status respond(lp_shaking *work, const periodic_system *system)
{
    LP_TRY(lp_check_some_records(work->records));
    LP_TRY(lp_start_response(work, system));
    LP_TRY(lp_prepare_response(work));
    if (system->has_foundation)
        LP_TRY(lp_solve_foundation(1, work, lp_foundation_share(system)));
    LP_TRY(lp_complete_response(work));
    return lp_job_finish(work->job);
}

periodic_status lp_respond(lp_job *job, const periodic_system *system,
                           const periodic_motion *const records[3], periodic_response **response)
{
    lp_shaking work = {job, .records = {records[0], records[1], records[2]}};
    const periodic_status status = respond(&work, system);
    if (status == PERIODIC_OK)
        *response = work.response;
    else
        periodic_response_free(work.response);
    return status;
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
    return lp_respond(&job, system, (const periodic_motion *[]){along_x, along_y, along_z},
                      response);
}

periodic_response *lp_hold_response(periodic_response *response)
{
    atomic_fetch_add(&response->holders, 1);
    return response;
}

void periodic_response_free(periodic_response *response)
{
    while (response && atomic_fetch_sub(&response->holders, 1) == 1) {
        periodic_response *host = response->host;
        periodic_system_free(response->system);
        periodic_site_free(response->site);
        if (response->course)
            lp_arena_release(&response->course->layer_storage);
        lp_arena_release(&response->storage);
        lp_arena_release(&response->state_storage);
        free(response);
        response = host;
    }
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
