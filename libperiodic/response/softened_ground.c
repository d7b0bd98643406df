#include "response/softened_ground.h"

#include "motion/motion.h"
#include "site/equivalent_linear.h"
#include "soil/strain_dependence.h"

static periodic_status soften(lp_job *job, const periodic_system *system,
                              const periodic_motion *const records[3], periodic_site **site)
{
    const periodic_soil *soil = &system->ground->given_soil;
    LP_TRY(lp_check_site_point(soil, "the records' depth", "field", system->record));
    if (records[PERIODIC_X] || records[PERIODIC_Y])
        return lp_equivalent_linear(job, soil, &system->softening, system->record, records, site);
    /* A vertical record causes no shear strain, so the curves are read at none. */
    periodic_motion *still = NULL;
    LP_TRY(periodic_motion_create(2, (double[]){0.0, 0.0}, records[PERIODIC_Z]->time_step, &still));
    const periodic_status status =
        lp_equivalent_linear(job, soil, &system->softening, system->record,
                             (const periodic_motion *[]){still, NULL}, site);
    periodic_motion_free(still);
    return status;
}

bool lp_ground_softens(const periodic_system *system)
{
    return system->ground && !system->has_linear_soil && lp_has_curves(&system->ground->given_soil);
}

periodic_status lp_soften_ground(lp_job *job, periodic_system *system,
                                 const periodic_motion *const records[3], periodic_site **site)
{
    periodic_foundation *ground = system->ground;
    if (!lp_ground_softens(system))
        return PERIODIC_OK;
    LP_TRY(soften(job, system, records, site));
    return lp_soil_copy(&ground->storage, &(*site)->soil, NULL, 0.0, &ground->soil);
}
