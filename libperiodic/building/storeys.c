/* A building from storey masses and stiffnesses. */
#include "building/building.h"
#include "core/validate.h"
#include "numeric/blas_threads.h"

static periodic_status add_direction(lp_arena *arena, const double *masses,
                                     const double *stiffnesses, periodic_direction direction,
                                     periodic_building *building)
{
    const size_t count = building->floor_count;
    const lp_band_matrix stiffness = lp_band_matrix_create(arena, count, 2),
                         mass = lp_band_matrix_create(arena, count, 1);
    size_t *floor_of = LP_NEW(arena, size_t, count);
    double *moments = LP_NEW(arena, double, count);
    LP_CHECK_ARENA(arena);
    for (size_t i = 0; i < count; i++) {
        const double above = i + 1 < count ? stiffnesses[i + 1] : 0.0;
        *lp_band_at(stiffness, i, i) = stiffnesses[i] + above;
        *lp_band_at(stiffness, i + 1, i) = -above;
        *lp_band_at(mass, i, i) = masses[i];
        floor_of[i] = i;
        moments[i] = masses[i] * building->floors[i].height;
    }
    const lp_structure structure = {stiffness, mass, masses, moments, floor_of, masses};
    LP_TRY(lp_blas_hold(&lp_small_work));
    periodic_status status = lp_band_factor(stiffness);
    if (status == PERIODIC_OK)
        status = lp_building_add_structure(&(lp_job){0}, &structure, direction, building);
    return lp_blas_release(&lp_small_work, status);
}

periodic_status periodic_building_create_storeys(size_t count, const double *storey_heights,
                                                 const double *masses, const double *stiffness_x,
                                                 const double *stiffness_y,
                                                 const double *stiffness_z,
                                                 periodic_building **building)
{
    const double *stiffnesses[] = {stiffness_x, stiffness_y, stiffness_z};
    const char *names[] = {"stiffness_x", "stiffness_y", "stiffness_z"};
    LP_REQUIRE(building);
    LP_TRY(lp_check_count("count", count, 1, 500));
    for (int d = 0; d < 3; d++)
        if (stiffnesses[d])
            LP_TRY(lp_check_array(names[d], count, stiffnesses[d], 1e-6, 1e20, "N/m"));

    periodic_building *created = NULL;
    periodic_status status =
        periodic_building_create_modal(count, storey_heights, masses, &created);
    lp_arena arena = {0};
    for (periodic_direction d = PERIODIC_X; status == PERIODIC_OK && d <= PERIODIC_Z; d++)
        if (stiffnesses[d])
            status = add_direction(&arena, masses, stiffnesses[d], d, created);
    lp_arena_release(&arena);
    return lp_building_deliver(status, created, building);
}
