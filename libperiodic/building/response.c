/* The response of a building to a harmonic motion of its base. */
#include "building/building.h"
#include "core/validate.h"

#include <string.h>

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

/* Each mode adds its share times omega^2 / (omega_j^2 + damping - omega^2) to the rigid motion. */
double complex lp_building_respond(const periodic_building *building, periodic_direction direction,
                                   double omega, bool damped, double complex *floors)
{
    const double loss = damped ? 2.0 * building->damping : 0.0;
    const size_t floor_count = floors ? building->floor_count : 0;
    double complex mass = building->mass;
    for (size_t i = 0; i < floor_count; i++)
        floors[i] = 1.0;
    for (size_t j = 0; j < building->tables[direction].count; j++) {
        const double *mode = lp_building_mode(building, direction, j), own = mode[LP_OMEGA_SQUARED];
        const double resistance =
            loss * (building->damping_kind == PERIODIC_VISCOUS ? sqrt(own) * omega : own);
        const double complex gain =
            omega * omega * lp_reciprocal(lp_complex(own - omega * omega, resistance));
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

periodic_status lp_deliver_responses(size_t count, size_t width, const double *frequency_hz,
                                     const double complex *values, double *responses)
{
    for (size_t i = 0; i < count; i++)
        if (!lp_all_finite(width, values + i * width))
            return LP_FAIL(PERIODIC_INVALID_MODEL,
                           "the response is infinite at %.10g Hz, an undamped resonance",
                           frequency_hz[i]);
    memcpy(responses, values, count * width * sizeof *values);
    return PERIODIC_OK;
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
