#include "building/building.h"

#include "core/validate.h"

#include <stdlib.h>
#include <string.h>

static periodic_status create(size_t count, const double *storey_heights, const double *masses,
                              periodic_building **building)
{
    periodic_building *created = calloc(1, sizeof *created);
    if (!created)
        return LP_OUT_OF_MEMORY();
    created->floors = LP_NEW(&created->storage, lp_floor, count);
    if (!created->floors)
        return lp_building_deliver(LP_OUT_OF_MEMORY(), created, building);
    created->floor_count = count;
    created->highest_hz = LP_MAX_FREQUENCY;
    double height = 0.0, moment = 0.0;
    for (size_t i = 0; i < count; i++) {
        height += storey_heights[i];
        created->floors[i] = (lp_floor){height, masses[i]};
        created->mass += masses[i];
        moment += masses[i] * height;
        created->inertia[0] = created->inertia[1] += masses[i] * height * height;
    }
    created->centre_height = moment / created->mass;
    *building = created;
    return PERIODIC_OK;
}

periodic_status periodic_building_create_modal(size_t count, const double *storey_heights,
                                               const double *masses, periodic_building **building)
{
    LP_REQUIRE(building);
    LP_TRY(lp_check_count("count", count, 1, 10000));
    LP_TRY(lp_check_array("storey_heights", count, storey_heights, LP_MIN_LENGTH, 1e3, "m"));
    LP_TRY(lp_check_array("masses", count, masses, 1e-6, 1e15, "kg"));
    return create(count, storey_heights, masses, building);
}

periodic_status periodic_building_create_rigid(double mass, double centre_height,
                                               periodic_building **building)
{
    LP_REQUIRE(building);
    LP_TRY(lp_check_range("mass", mass, 1e-6, 1e18, "kg"));
    LP_TRY(lp_check_range("centre_height", centre_height, 0.0, LP_MAX_LENGTH, "m"));
    return create(1, &centre_height, &mass, building);
}

void periodic_building_free(periodic_building *building)
{
    if (building)
        lp_arena_release(&building->storage);
    free(building);
}

periodic_status lp_building_deliver(periodic_status status, periodic_building *created,
                                    periodic_building **handle)
{
    if (status == PERIODIC_OK)
        *handle = created;
    else
        periodic_building_free(created);
    return status;
}

static size_t row_size(const periodic_building *building)
{
    return (LP_FIRST_FLOOR + building->floor_count) * sizeof(double);
}

periodic_status lp_building_copy(const periodic_building *building, periodic_building **copy)
{
    periodic_building *created = malloc(sizeof *created);
    if (!created)
        return LP_OUT_OF_MEMORY();
    *created = *building;
    created->storage = (lp_arena){0};
    created->floors = LP_COPY(&created->storage, building->floors, building->floor_count);
    for (lp_modal_table *table = created->tables; table < created->tables + LP_TABLE_COUNT;
         table++) {
        double *rows =
            lp_arena_copy(&created->storage, table->rows, table->count, row_size(building));
        *table = (lp_modal_table){rows, table->count, table->count};
    }
    return lp_building_deliver(created->storage.failed ? LP_OUT_OF_MEMORY() : PERIODIC_OK, created,
                               copy);
}

static bool make_room(periodic_building *building, lp_modal_table *table)
{
    double *rows = lp_arena_grow(&building->storage, table->rows, &table->capacity,
                                 table->count + 1, row_size(building));
    table->rows = rows ? rows : table->rows;
    return rows != NULL;
}

/* The row for a frequency: a new one, or that of a mode which shares it. Such modes, as the two
 * sways of a square frame, can be mixed in any way, and act as one. */
static double *row_for(periodic_building *building, lp_modal_table *table, double omega_squared)
{
    const size_t width = LP_FIRST_FLOOR + building->floor_count;
    size_t index = 0;
    while (index < table->count && table->rows[index * width] < omega_squared * (1.0 - 1e-8))
        index++;
    if (index < table->count && table->rows[index * width] <= omega_squared * (1.0 + 1e-8))
        return table->rows + index * width;

    if (!make_room(building, table))
        return NULL;
    double *row = table->rows + index * width;
    memmove(row + width, row, (table->count++ - index) * row_size(building));
    memset(row, 0, row_size(building));
    row[LP_OMEGA_SQUARED] = omega_squared;
    return row;
}

static periodic_status insert_mode(periodic_building *building, size_t table, double omega_squared,
                                   double participation, double tilt_participation,
                                   const double *shape)
{
    if (participation == 0.0)
        return PERIODIC_OK;
    double *row = row_for(building, &building->tables[table], omega_squared);
    if (!row)
        return LP_OUT_OF_MEMORY();
    row[LP_EFFECTIVE_MASS] += participation * participation;
    row[LP_COUPLED_MASS] += participation * tilt_participation;
    for (size_t i = 0; i < building->floor_count; i++)
        row[LP_FIRST_FLOOR + i] += participation * shape[i];
    return PERIODIC_OK;
}

periodic_status periodic_building_add_mode(periodic_building *building,
                                           periodic_direction direction, double frequency_hz,
                                           double participation, size_t floor_count,
                                           const double *shape)
{
    LP_REQUIRE(building);
    LP_TRY(lp_check_direction(direction, PERIODIC_Z));
    LP_TRY(lp_check_range("frequency_hz", frequency_hz, 1e-6, LP_MAX_FREQUENCY, "Hz"));
    LP_TRY(lp_check_range("participation", participation, -1e9, 1e9, "sqrt(kg)"));
    LP_TRY(
        lp_check_count("floor_count", floor_count, building->floor_count, building->floor_count));
    LP_TRY(lp_check_array("shape", floor_count, shape, -1e9, 1e9, ""));
    double effective = participation * participation;
    for (size_t j = 0; j < building->tables[direction].count; j++)
        effective += lp_building_mode(building, direction, j)[LP_EFFECTIVE_MASS];
    if (effective > 1.001 * building->mass) /* the slack is for rounded input */
        return LP_FAIL(PERIODIC_INVALID_MODEL,
                       "the effective masses add up to %g kg, over the building's %g kg; "
                       "are the shapes scaled to a modal mass of 1 kg?",
                       effective, building->mass);
    const double omega_squared = lp_square(2.0 * LP_PI * frequency_hz);
    double tilt = 0.0;
    if (direction != PERIODIC_Z) {
        for (size_t i = 0; i < floor_count; i++)
            tilt += building->floors[i].mass * building->floors[i].height * shape[i];
        /* Room first, so that a failure cannot leave the mode in one table alone. */
        if (!make_room(building, &building->tables[direction]))
            return LP_OUT_OF_MEMORY();
        LP_TRY(insert_mode(building, LP_TILTS + direction, omega_squared, tilt, 0.0, shape));
    }
    return insert_mode(building, direction, omega_squared, participation, tilt, shape);
}

static periodic_status add_ritz_modes(lp_job *job, lp_arena *arena, const lp_structure *structure,
                                      size_t table, periodic_building *building)
{
    const double *load = table < LP_TILTS ? structure->load : structure->tilt_load;
    const double whole = table < LP_TILTS
                             ? building->mass
                             : building->inertia[lp_tilt_towards(table - LP_TILTS).dof - 3];
    /* Modes just above the range still shape the response within it. */
    const double limit = building->highest_hz < LP_MAX_FREQUENCY
                             ? lp_square(1.1 * 2.0 * LP_PI * building->highest_hz)
                             : INFINITY;
    const size_t order = structure->mass.order;
    lp_ritz_modes modes;
    LP_TRY(
        lp_ritz_modes_create(job, arena, structure->factor, structure->mass, load, limit, &modes));
    double *floors = LP_NEW(arena, double, building->floor_count),
           *members = LP_NEW(arena, double, building->floor_count);
    LP_CHECK_ARENA(arena);
    for (size_t i = 0; i < order; i++)
        members[structure->floor_of[i]] += structure->weights[i];

    for (size_t j = 0; j < modes.count; j++) {
        const double *shape = modes.shapes + j * order;
        double participation = 0.0, tilt = 0.0;
        memset(floors, 0, building->floor_count * sizeof *floors);
        for (size_t i = 0; i < order; i++) {
            const size_t floor = structure->floor_of[i];
            participation += shape[i] * load[i];
            tilt += table < PERIODIC_Z ? shape[i] * structure->tilt_load[i] : 0.0;
            floors[floor] += shape[i] * structure->weights[i] / members[floor];
        }
        /* Rounding lets in modes that the load does not excite. */
        if (participation * participation > 1e-16 * whole)
            LP_TRY(
                insert_mode(building, table, modes.omega_squared[j], participation, tilt, floors));
    }
    return PERIODIC_OK;
}

periodic_status lp_building_add_structure(lp_job *job, const lp_structure *structure,
                                          periodic_direction direction, periodic_building *building)
{
    lp_arena arena = {0};
    LP_TRY(lp_arena_finish(&arena, add_ritz_modes(job, &arena, structure, direction, building)));
    if (direction == PERIODIC_Z)
        return PERIODIC_OK;
    lp_arena for_tilt = {0};
    return lp_arena_finish(
        &for_tilt, add_ritz_modes(job, &for_tilt, structure, LP_TILTS + direction, building));
}

periodic_status periodic_building_set_rotary_inertia(periodic_building *building,
                                                     const double *inertia)
{
    LP_REQUIRE(building);
    LP_TRY(lp_check_array("inertia", 3, inertia, 0.0, 1e30, "kg m^2"));
    memcpy(building->rotary_inertia, inertia, sizeof building->rotary_inertia);
    return PERIODIC_OK;
}

periodic_status periodic_building_set_damping(periodic_building *building,
                                              periodic_damping_kind kind, double ratio)
{
    LP_REQUIRE(building);
    LP_TRY(lp_check_range("kind", (int)kind, PERIODIC_VISCOUS, PERIODIC_HYSTERETIC, ""));
    LP_TRY(lp_check_range("ratio", ratio, 0.0, 0.5, "(0.05 for 5%)"));
    building->damping_kind = kind;
    building->damping = ratio;
    return PERIODIC_OK;
}

double periodic_building_mass(const periodic_building *building)
{
    return building ? building->mass : NAN;
}

size_t periodic_building_floor_count(const periodic_building *building)
{
    return building ? building->floor_count : 0;
}

size_t periodic_building_mode_count(const periodic_building *building, periodic_direction direction)
{
    size_t count = 0;
    while (building && (unsigned)direction <= PERIODIC_Z &&
           count < building->tables[direction].count &&
           lp_building_mode(building, direction, count)[LP_OMEGA_SQUARED] <=
               lp_square(2.0 * LP_PI * building->highest_hz))
        count++;
    return count;
}

periodic_status periodic_building_modes(const periodic_building *building,
                                        periodic_direction direction, size_t count,
                                        double *frequency_hz, double *effective_masses)
{
    LP_REQUIRE(building);
    LP_TRY(lp_check_direction(direction, PERIODIC_Z));
    LP_TRY(lp_check_count("count", count, 0, periodic_building_mode_count(building, direction)));
    for (size_t j = 0; j < count; j++) {
        const double *mode = lp_building_mode(building, direction, j);
        if (frequency_hz)
            frequency_hz[j] = sqrt(mode[LP_OMEGA_SQUARED]) / (2.0 * LP_PI);
        if (effective_masses)
            effective_masses[j] = mode[LP_EFFECTIVE_MASS];
    }
    return PERIODIC_OK;
}
