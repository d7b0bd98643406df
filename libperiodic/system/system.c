#include "system/system.h"

#include "bearing/bearing.h"
#include "cell/stack.h"
#include "core/validate.h"
#include "foundation/results/sample.h"

#include <stdlib.h>

enum {
    MAX_BEARINGS = 10000
};

static periodic_status deliver(periodic_status status, periodic_system *created,
                               periodic_system **handle)
{
    if (status == PERIODIC_OK)
        *handle = created;
    else
        periodic_system_free(created);
    return status;
}

periodic_status periodic_system_create(const periodic_building *building, periodic_system **system)
{
    LP_REQUIRE(building);
    LP_REQUIRE(system);
    periodic_system *created = calloc(1, sizeof *created);
    if (!created)
        return LP_OUT_OF_MEMORY();
    created->rocks = true;
    created->softening = lp_usual_softening;
    return deliver(lp_building_copy(building, &created->building), created, system);
}

void periodic_system_free(periodic_system *system)
{
    if (system) {
        periodic_building_free(system->building);
        periodic_foundation_free(system->ground);
        lp_arena_release(&system->isolation.storage);
    }
    free(system);
}

static periodic_status copy_parts(const periodic_system *system, periodic_system *copy)
{
    LP_TRY(lp_building_copy(system->building, &copy->building));
    if (system->ground)
        LP_TRY(lp_foundation_copy(system->ground, &copy->ground));
    lp_isolation *isolation = &copy->isolation;
    lp_arena *storage = &isolation->storage;
    isolation->placed = LP_COPY(storage, isolation->placed, isolation->count);
    isolation->kinds = LP_COPY(storage, isolation->kinds, isolation->kind_count);
    LP_CHECK_ARENA(storage);
    isolation->capacity = isolation->count;
    isolation->kind_capacity = isolation->kind_count;
    for (lp_mount *kind = isolation->kinds; kind < isolation->kinds + isolation->kind_count; kind++)
        kind->strata = LP_COPY(storage, kind->strata, kind->count);
    LP_CHECK_ARENA(storage);
    return PERIODIC_OK;
}

periodic_status lp_system_copy(const periodic_system *system, periodic_system **copy)
{
    periodic_system *created = malloc(sizeof *created);
    if (!created)
        return LP_OUT_OF_MEMORY();
    *created = *system;
    created->building = NULL;
    created->ground = NULL;
    created->isolation.storage = (lp_arena){0};
    return deliver(copy_parts(system, created), created, copy);
}

static void replace_ground(periodic_system *system, periodic_foundation *ground,
                           bool has_foundation)
{
    periodic_foundation_free(system->ground);
    system->ground = ground;
    system->has_foundation = has_foundation;
}

periodic_status periodic_system_set_soil(periodic_system *system, const periodic_soil *soil)
{
    LP_REQUIRE(system);
    periodic_foundation *ground = NULL;
    LP_TRY(periodic_foundation_create(soil, &ground));
    replace_ground(system, ground, false);
    return PERIODIC_OK;
}

periodic_status periodic_system_set_foundation(periodic_system *system,
                                               const periodic_foundation *foundation)
{
    LP_REQUIRE(system);
    LP_TRY(lp_foundation_check(foundation));
    periodic_foundation *ground = NULL;
    LP_TRY(lp_foundation_copy(foundation, &ground));
    replace_ground(system, ground, true);
    return PERIODIC_OK;
}

periodic_status periodic_system_set_record_depth(periodic_system *system, double depth,
                                                 periodic_wave_field field)
{
    LP_REQUIRE(system);
    LP_TRY(
        lp_check_site_point(&(periodic_soil){0}, "depth", "field", (lp_site_point){depth, field}));
    system->record = (lp_site_point){depth, field};
    system->has_record_depth = true;
    return PERIODIC_OK;
}

periodic_status periodic_system_set_softening(periodic_system *system,
                                              const periodic_softening *softening)
{
    LP_REQUIRE(system);
    LP_REQUIRE(softening);
    system->softening = *softening;
    return PERIODIC_OK;
}

periodic_status periodic_system_set_linear_soil(periodic_system *system, int enabled)
{
    LP_REQUIRE(system);
    system->has_linear_soil = enabled != 0;
    return PERIODIC_OK;
}

static periodic_status set_slab(lp_slab *slab, double mass, const double *inertia, double thickness)
{
    static const double none[3] = {0.0};
    inertia = inertia ? inertia : none;
    LP_TRY(lp_check_range("mass", mass, 0.0, 1e18, "kg"));
    LP_TRY(lp_check_array("inertia", 3, inertia, 0.0, 1e30, "kg m^2"));
    LP_TRY(lp_check_range("thickness", thickness, 0.0, LP_MAX_LENGTH, "m"));
    *slab = (lp_slab){mass, {inertia[0], inertia[1], inertia[2]}, thickness};
    return PERIODIC_OK;
}

periodic_status periodic_system_set_raft(periodic_system *system, double mass,
                                         const double *inertia, double thickness)
{
    LP_REQUIRE(system);
    return set_slab(&system->raft, mass, inertia, thickness);
}

periodic_status periodic_system_set_slab(periodic_system *system, double mass,
                                         const double *inertia)
{
    LP_REQUIRE(system);
    return set_slab(&system->slab, mass, inertia, 0.0);
}

periodic_status periodic_system_set_centre(periodic_system *system, double x, double y)
{
    LP_REQUIRE(system);
    LP_TRY(lp_check_range("x", x, -LP_MAX_COORDINATE, LP_MAX_COORDINATE, "m"));
    LP_TRY(lp_check_range("y", y, -LP_MAX_COORDINATE, LP_MAX_COORDINATE, "m"));
    system->centre = (lp_point){x, y};
    system->has_centre = true;
    return PERIODIC_OK;
}

/* Everything is written past the counts, which move only once all is well. */
static periodic_status place(lp_isolation *isolation, lp_mount added, size_t count,
                             const double *xy)
{
    lp_arena *storage = &isolation->storage;
    lp_mount *kinds = lp_arena_grow(storage, isolation->kinds, &isolation->kind_capacity,
                                    isolation->kind_count + 1, sizeof *kinds);
    isolation->kinds = kinds ? kinds : isolation->kinds;
    lp_placed_isolator *placed = lp_arena_grow(storage, isolation->placed, &isolation->capacity,
                                               isolation->count + count, sizeof *placed);
    isolation->placed = placed ? placed : isolation->placed;
    if (!kinds || !placed)
        return LP_OUT_OF_MEMORY();

    size_t kind = 0;
    while (kind < isolation->kind_count && !lp_same_mount(&kinds[kind], &added))
        kind++;
    if (kind == isolation->kind_count) {
        added.strata = LP_COPY(storage, added.strata, added.count);
        if (!added.strata)
            return LP_OUT_OF_MEMORY();
        kinds[isolation->kind_count++] = added;
    }
    for (size_t i = 0; i < count; i++)
        placed[isolation->count++] = (lp_placed_isolator){{xy[2 * i], xy[2 * i + 1]}, kind};
    return PERIODIC_OK;
}

static periodic_status replace_isolation(periodic_system *system, lp_isolation fresh,
                                         lp_mount added, size_t count, const double *xy)
{
    const periodic_status status = place(&fresh, added, count, xy);
    lp_arena_release(status == PERIODIC_OK ? &system->isolation.storage : &fresh.storage);
    if (status == PERIODIC_OK)
        system->isolation = fresh;
    return status;
}

periodic_status periodic_system_set_stack(periodic_system *system, const periodic_stack *stack)
{
    LP_REQUIRE(system);
    LP_REQUIRE(stack);
    lp_arena arena = {0};
    lp_mount isolator;
    lp_isolation fresh = {.is_stack = true, .stack_confinement_error = lp_confinement_error(stack)};
    periodic_status status = lp_mount_from_stack(&arena, stack, &isolator);
    if (status == PERIODIC_OK)
        status = lp_stack_check(stack, system->building, PERIODIC_X, PERIODIC_BUCKLING_FACTOR,
                                &fresh.stack_buckling_factor);
    if (status == PERIODIC_OK)
        status = replace_isolation(system, fresh, isolator, 1, (double[]){0.0, 0.0});
    return lp_arena_finish(&arena, status);
}

static periodic_status add_mounts(periodic_system *system, lp_mount mount, size_t count,
                                  const double *xy)
{
    const bool replaces = system->isolation.is_stack;
    LP_TRY(lp_check_room("bearings", count, replaces ? 0 : system->isolation.count, MAX_BEARINGS));
    LP_TRY(lp_check_coordinates("xy", 2 * count, xy));
    return replaces ? replace_isolation(system, (lp_isolation){0}, mount, count, xy)
                    : place(&system->isolation, mount, count, xy);
}

periodic_status periodic_system_add_bearings(periodic_system *system,
                                             const periodic_bearing *bearing, size_t count,
                                             const double *xy)
{
    LP_REQUIRE(system);
    LP_TRY(lp_bearing_check(bearing));
    lp_arena arena = {0};
    lp_mount mount;
    periodic_status status = lp_mount_from_bearing(&arena, bearing, &mount);
    if (status == PERIODIC_OK)
        status = add_mounts(system, mount, count, xy);
    return lp_arena_finish(&arena, status);
}

periodic_status periodic_system_add_isolators(periodic_system *system,
                                              const periodic_isolator *isolator, size_t count,
                                              const double *xy)
{
    LP_REQUIRE(system);
    LP_REQUIRE(isolator);
    return add_mounts(system, lp_mount_from_isolator(isolator), count, xy);
}

periodic_status periodic_system_set_friction(periodic_system *system, double friction)
{
    LP_REQUIRE(system);
    LP_TRY(lp_check_range("friction", friction, 1e-3, 1e9, "(a ratio, such as 0.4)"));
    system->friction = friction;
    system->slides = true;
    return PERIODIC_OK;
}

bool lp_has_nonlinear_isolators(const periodic_system *system)
{
    for (size_t kind = 0; kind < system->isolation.kind_count; kind++)
        if (lp_is_nonlinear(&system->isolation.kinds[kind].isolator))
            return true;
    return false;
}

int periodic_system_is_nonlinear(const periodic_system *system)
{
    return system && (system->slides || lp_has_nonlinear_isolators(system));
}

periodic_status periodic_system_set_rocking(periodic_system *system, int enabled)
{
    LP_REQUIRE(system);
    system->rocks = enabled != 0;
    return PERIODIC_OK;
}

periodic_status periodic_system_set_highest_frequency(periodic_system *system, double highest_hz)
{
    LP_REQUIRE(system);
    if (highest_hz != 0.0)
        LP_TRY(lp_check_range("highest_hz", highest_hz, 1e-3, system->building->highest_hz,
                              "Hz, and no more than a frame's highest_hz"));
    system->highest_hz = highest_hz;
    return PERIODIC_OK;
}

periodic_status periodic_system_set_pile_stations(periodic_system *system, size_t station_count)
{
    LP_REQUIRE(system);
    if (station_count > 0)
        LP_TRY(lp_check_count("station_count", station_count, 2, LP_MAX_STATIONS));
    system->station_count = station_count;
    return PERIODIC_OK;
}

double periodic_system_mass(const periodic_system *system)
{
    if (!system)
        return NAN;
    double mass = system->building->mass + system->slab.mass + system->raft.mass;
    for (size_t i = 0; i < system->isolation.count; i++)
        mass += lp_mount_mass(&system->isolation.kinds[system->isolation.placed[i].kind]);
    return mass;
}

lp_point lp_system_centre(const periodic_system *system)
{
    if (system->has_centre)
        return system->centre;
    if (system->has_foundation)
        return lp_foundation_centre(system->ground);
    lp_point centre = {0.0, 0.0};
    for (size_t i = 0; i < system->isolation.count; i++)
        centre = lp_moved(centre, 1.0 / (double)(i + 1),
                          lp_minus(system->isolation.placed[i].position, centre));
    return centre;
}

lp_point lp_isolator_offset(const periodic_system *system, lp_point centre, size_t index)
{
    return system->isolation.is_stack ? (lp_point){0.0, 0.0}
                                      : lp_minus(system->isolation.placed[index].position, centre);
}
