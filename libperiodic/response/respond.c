/* Shaking a system with records. */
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

static periodic_status respond(lp_shaking *work, const periodic_system *system)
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
    LP_TRY(periodic_system_is_nonlinear(system) ? lp_solve_in_time(work)
                                                : lp_solve_by_frequency(work));
    lp_warn_of_omission(work);
    LP_TRY(lp_warn_of_strains(work->job, response));
    LP_TRY(lp_warn_of_demands(work->job, response));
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
    lp_shaking work = {&job, {along_x, along_y, along_z}, calloc(1, sizeof **response), {0.0}};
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
        if (response->course)
            lp_arena_release(&response->course->layer_storage);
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
