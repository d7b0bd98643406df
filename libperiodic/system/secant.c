#include "system/secant.h"

#include "core/validate.h"
#include "isolator/laws.h"

/* Friction and dampers depend on the period, and it on them. */
enum {
    ROUNDS = 3
};

double complex lp_mount_spring(const lp_mount *mount, double amplitude, double period, double load)
{
    if (mount->isolator.law == LP_NO_LAW)
        return lp_reciprocal(lp_mount_segment(mount, 0, false, 0.0, NULL).flexibility.at[0][0]);
    const lp_secant own = lp_secant_of(&mount->isolator, amplitude, period, load);
    return lp_complex(own.stiffness, own.energy / (LP_PI * lp_square(amplitude)));
}

/* Of all the mounts of a kind. A damper at an angle to the motion is stretched less. */
static double complex add_kind(const periodic_system *system, const lp_gravity *gravity,
                               size_t kind, periodic_direction direction, double amplitude,
                               double period, double complex *spring)
{
    const lp_isolation *isolation = &system->isolation;
    double count = 0.0, load = 0.0;
    for (size_t i = 0; i < isolation->count; i++)
        if (isolation->placed[i].kind == kind) {
            count += 1.0;
            load += gravity->loads[i];
        }
    const lp_mount *mount = &isolation->kinds[kind];
    *spring = lp_mount_spring(mount, amplitude, period, load / count);
    if (mount->isolator.law != LP_DAMPER)
        return count * *spring;
    const double share = fabs(mount->isolator.direction[direction]);
    return share < 1e-6
               ? 0.0
               : count * share * share * lp_mount_spring(mount, share * amplitude, period, 0.0);
}

lp_layer_secant lp_find_secants(const periodic_system *system, const lp_gravity *gravity,
                                periodic_direction direction, double amplitude,
                                double complex *springs)
{
    lp_layer_secant layer = {.period = 2.5};
    for (int round = 0; round < ROUNDS; round++) {
        const double period = lp_clamp(layer.period, 1e-3, 1e3);
        double complex sum = 0.0;
        for (size_t kind = 0; kind < system->isolation.kind_count; kind++)
            sum += add_kind(system, gravity, kind, direction, amplitude, period, &springs[kind]);
        layer =
            (lp_layer_secant){creal(sum), cimag(sum) > 0.0 ? 0.5 * cimag(sum) / creal(sum) : 0.0,
                              2.0 * LP_PI * sqrt(gravity->mass / creal(sum))};
    }
    return layer;
}

periodic_status lp_start_secants(lp_arena *arena, const periodic_system *system,
                                 periodic_direction direction, lp_gravity *gravity,
                                 double complex **springs)
{
    LP_REQUIRE(system);
    LP_TRY(lp_check_range("direction", (int)direction, PERIODIC_X, PERIODIC_Y, "(x or y)"));
    if (system->isolation.count == 0)
        return LP_FAIL(PERIODIC_INVALID_MODEL, "the system has no isolation");
    *springs = LP_NEW(arena, double complex, system->isolation.kind_count);
    return lp_gravity_create(arena, system, lp_system_centre(system), gravity);
}

static periodic_status find_secant(lp_arena *arena, const periodic_system *system,
                                   periodic_direction direction, double amplitude,
                                   lp_layer_secant *layer)
{
    lp_gravity gravity;
    double complex *springs = NULL;
    LP_TRY(lp_start_secants(arena, system, direction, &gravity, &springs));
    LP_TRY(lp_check_range("amplitude", amplitude, 1e-9, 10.0, "m"));
    *layer = lp_find_secants(system, &gravity, direction, amplitude, springs);
    return PERIODIC_OK;
}

periodic_status periodic_system_secant(const periodic_system *system, periodic_direction direction,
                                       double amplitude, double *stiffness, double *damping,
                                       double *period)
{
    LP_REQUIRE(stiffness);
    LP_REQUIRE(damping);
    LP_REQUIRE(period);
    lp_arena arena = {0};
    lp_layer_secant layer;
    LP_TRY(lp_arena_finish(&arena, find_secant(&arena, system, direction, amplitude, &layer)));
    *stiffness = layer.stiffness;
    *damping = layer.damping;
    *period = layer.period;
    return PERIODIC_OK;
}
