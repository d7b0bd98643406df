/* The response of a building to a harmonic motion of its base. */
#include "building/building.h"
#include "core/responses.h"
#include "core/validate.h"

periodic_status lp_check_building_range(const periodic_building *building,
                                        periodic_direction direction, size_t count,
                                        const double *frequency_hz)
{
    LP_TRY(lp_check_direction(direction, PERIODIC_Z));
    LP_TRY(lp_check_frequencies(count, frequency_hz, 0.0));
    if (!building)
        return PERIODIC_OK;
    return lp_check_array("frequency_hz", count, frequency_hz, 0.0, building->highest_hz,
                          "Hz, the frame's highest_hz");
}

/* 1 / (omega_j^2 + damping - omega^2) */
static double complex mode_receptance(const periodic_building *building, const double *mode,
                                      double omega, bool damped)
{
    const double own = mode[LP_OMEGA_SQUARED], loss = damped ? 2.0 * building->damping : 0.0;
    const double resistance =
        loss * (building->damping_kind == PERIODIC_VISCOUS ? sqrt(own) * omega : own);
    return lp_reciprocal(lp_complex(own - omega * omega, resistance));
}

/* Each mode adds its share times omega^2 times its receptance to the rigid motion. */
double complex lp_building_respond(const periodic_building *building, periodic_direction direction,
                                   double omega, bool damped, double complex *floors)
{
    const size_t floor_count = floors ? building->floor_count : 0;
    double complex mass = building->mass;
    for (size_t i = 0; i < floor_count; i++)
        floors[i] = 1.0;
    for (size_t j = 0; j < building->tables[direction].count; j++) {
        const double *mode = lp_building_mode(building, direction, j);
        const double complex gain = omega * omega * mode_receptance(building, mode, omega, damped);
        mass += mode[LP_EFFECTIVE_MASS] * gain;
        for (size_t i = 0; i < floor_count; i++)
            floors[i] += mode[LP_FIRST_FLOOR + i] * gain;
    }
    return mass;
}

double lp_building_peak(const periodic_building *building, periodic_direction direction,
                        double omega, double complex *floors, double complex *apparent_mass)
{
    const double complex mass = lp_building_respond(building, direction, omega, true, floors);
    if (apparent_mass)
        *apparent_mass = mass;
    double largest = 0.0;
    for (size_t i = 0; i < building->floor_count; i++)
        largest = fmax(largest, lp_norm(floors[i]));
    return lp_all_finite(1, floors) ? sqrt(largest) : INFINITY;
}

void lp_building_sum(const periodic_building *building, size_t table, double omega, size_t first,
                     size_t count, double complex *sums)
{
    for (size_t j = 0; j < building->tables[table].count; j++) {
        const double *mode = lp_building_mode(building, table, j);
        const double complex receptance = mode_receptance(building, mode, omega, true);
        for (size_t i = 0; i < count; i++)
            sums[i] += mode[first + i] * receptance;
    }
}

lp_matrix6 lp_building_apparent_mass(const periodic_building *building, double omega)
{
    lp_matrix6 mass = {0};
    for (size_t axis = 0; axis < 3; axis++) {
        double complex sway[2] = {0.0}, tilt = 0.0; /* effective and coupled masses */
        lp_building_sum(building, axis, omega, LP_EFFECTIVE_MASS, 2, sway);
        mass.at[axis][axis] = building->mass + omega * omega * sway[0];
        mass.at[3 + axis][3 + axis] += building->inertia[axis] + building->rotary_inertia[axis];
        if (axis == PERIODIC_Z)
            continue;
        lp_building_sum(building, LP_TILTS + axis, omega, LP_EFFECTIVE_MASS, 1, &tilt);
        const lp_tilt rotation = lp_tilt_towards(axis);
        mass.at[rotation.dof][rotation.dof] += omega * omega * tilt;
        mass.at[axis][rotation.dof] = mass.at[rotation.dof][axis] =
            rotation.sign * (building->mass * building->centre_height + omega * omega * sway[1]);
    }
    return mass;
}

periodic_status periodic_building_floor_response(const periodic_building *building,
                                                 periodic_direction direction, size_t count,
                                                 const double *frequency_hz, double *responses)
{
    LP_REQUIRE(building);
    LP_REQUIRE(responses);
    LP_TRY(lp_check_building_range(building, direction, count, frequency_hz));
    lp_arena arena = {0};
    double complex *values = LP_NEW(&arena, double complex, count * building->floor_count);
    LP_CHECK_ARENA(&arena);
    for (size_t i = 0; i < count; i++)
        (void)lp_building_respond(building, direction, 2.0 * LP_PI * frequency_hz[i], true,
                                  values + i * building->floor_count);
    return lp_arena_finish(&arena, lp_deliver_responses(count, building->floor_count, frequency_hz,
                                                        values, responses));
}
