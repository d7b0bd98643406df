#include "motion/record_set.h"

#include "core/validate.h"

#include <math.h>
#include <stdlib.h>

enum {
    MOST_RECORDS = 10000
};

periodic_status periodic_record_set_create(periodic_record_set **set)
{
    LP_REQUIRE(set);
    periodic_record_set *created = calloc(1, sizeof *created);
    if (!created)
        return LP_OUT_OF_MEMORY();
    *set = created;
    return PERIODIC_OK;
}

static void free_record(const lp_set_record *record)
{
    for (size_t axis = 0; axis < 3; axis++)
        periodic_motion_free(record->along[axis]);
}

void periodic_record_set_free(periodic_record_set *set)
{
    if (!set)
        return;
    for (size_t i = 0; i < set->count; i++)
        free_record(&set->records[i]);
    lp_arena_release(&set->storage);
    free(set);
}

periodic_status periodic_record_set_add(periodic_record_set *set, const periodic_motion *along_x,
                                        const periodic_motion *along_y,
                                        const periodic_motion *along_z)
{
    LP_REQUIRE(set);
    LP_TRY(lp_check_room("records", 1, set->count, MOST_RECORDS));
    const periodic_motion *const given[3] = {along_x, along_y, along_z};
    LP_TRY(lp_check_some_records(given));
    lp_set_record *records =
        lp_arena_grow(&set->storage, set->records, &set->capacity, set->count + 1, sizeof *records);
    set->storage.failed = false;
    if (!records)
        return LP_OUT_OF_MEMORY();
    set->records = records;
    lp_set_record added = {.factors = {1.0, 1.0, 1.0}};
    for (size_t axis = 0; axis < 3; axis++)
        if (given[axis] && lp_motion_copy(given[axis], &added.along[axis]) != PERIODIC_OK) {
            free_record(&added);
            return LP_OUT_OF_MEMORY();
        }
    set->records[set->count++] = added;
    return PERIODIC_OK;
}

periodic_status lp_check_record_set(const periodic_record_set *set)
{
    LP_REQUIRE(set);
    return set->count > 0 ? PERIODIC_OK : LP_FAIL(PERIODIC_INVALID_MODEL, "the set has no records");
}

periodic_status lp_record_set_copy(const periodic_record_set *set, periodic_record_set **copy)
{
    LP_TRY(periodic_record_set_create(copy));
    for (const lp_set_record *own = set->records; own < set->records + set->count; own++)
        LP_TRY(periodic_record_set_add(*copy, own->along[0], own->along[1], own->along[2]));
    return PERIODIC_OK;
}

size_t periodic_record_set_count(const periodic_record_set *set)
{
    return set ? set->count : 0;
}

periodic_status periodic_record_set_component(const periodic_record_set *set, size_t index,
                                              periodic_direction direction, double *factor,
                                              periodic_motion **motion)
{
    LP_TRY(lp_check_record_set(set));
    LP_REQUIRE(factor);
    LP_REQUIRE(motion);
    LP_TRY(lp_check_count("index", index, 0, set->count - 1));
    LP_TRY(lp_check_range("direction", (int)direction, PERIODIC_X, PERIODIC_Z, ""));
    const lp_set_record *record = &set->records[index];
    if (record->along[direction])
        LP_TRY(lp_motion_copy(record->along[direction], motion));
    else
        *motion = NULL;
    *factor = record->factors[direction];
    return PERIODIC_OK;
}

static double peak_of(const periodic_motion *motion)
{
    return motion ? lp_peak(motion->count, motion->acceleration) : 0.0;
}

periodic_status lp_scale_records(periodic_record_set *set, const double *factors)
{
    for (size_t i = 0; i < 3 * set->count; i++) {
        const periodic_motion *motion = set->records[i / 3].along[i % 3];
        if (motion && !(factors[i] * peak_of(motion) <= LP_MAX_ACCELERATION))
            return LP_FAIL(PERIODIC_INVALID_MODEL, "record %zu has no motion to scale", i / 3);
    }
    for (size_t i = 0; i < 3 * set->count; i++) {
        periodic_motion *motion = set->records[i / 3].along[i % 3];
        set->records[i / 3].factors[i % 3] *= motion ? factors[i] : 1.0;
        for (size_t k = 0; motion && k < motion->count; k++)
            motion->acceleration[k] *= factors[i];
    }
    return PERIODIC_OK;
}

periodic_status periodic_record_set_scale_to_peak(periodic_record_set *set, double peak,
                                                  const double *ratios)
{
    LP_TRY(lp_check_record_set(set));
    LP_TRY(lp_check_range("peak", peak, 1e-9, 1e3, "m/s^2"));
    if (ratios)
        LP_TRY(lp_check_array("ratios", 3, ratios, 0.01, 10.0, ""));
    lp_arena arena = {0};
    double *factors = LP_NEW(&arena, double, 3 * set->count);
    LP_CHECK_ARENA(&arena);
    for (size_t i = 0; i < 3 * set->count; i++) {
        periodic_motion *const *along = set->records[i / 3].along;
        factors[i] = ratios ? ratios[i % 3] * peak / peak_of(along[i % 3])
                            : peak / fmax(peak_of(along[PERIODIC_X]), peak_of(along[PERIODIC_Y]));
    }
    return lp_arena_finish(&arena, lp_scale_records(set, factors));
}
