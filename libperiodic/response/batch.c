#include "response/batch.h"

#include "core/validate.h"

#include <stdlib.h>
#include <string.h>

periodic_status periodic_batch_create(const periodic_system *system, const periodic_record_set *set,
                                      periodic_batch **batch)
{
    LP_REQUIRE(system);
    LP_TRY(lp_check_record_set(set));
    LP_REQUIRE(batch);
    periodic_batch *created = calloc(1, sizeof *created);
    if (!created)
        return LP_OUT_OF_MEMORY();
    created->variant_count = created->direction_count = 1;
    periodic_status status = lp_system_copy(system, &created->variants[0]);
    if (status == PERIODIC_OK)
        status = lp_record_set_copy(set, &created->set);
    if (status == PERIODIC_OK)
        *batch = created;
    else
        periodic_batch_free(created);
    return status;
}

void periodic_batch_free(periodic_batch *batch)
{
    if (!batch)
        return;
    for (size_t i = 0; i < batch->variant_count; i++)
        periodic_system_free(batch->variants[i]);
    periodic_record_set_free(batch->set);
    free(batch);
}

periodic_status periodic_batch_add_variant(periodic_batch *batch, const periodic_system *system)
{
    LP_REQUIRE(batch);
    LP_REQUIRE(system);
    LP_TRY(lp_check_room("variants", 1, batch->variant_count, LP_MOST_VARIANTS));
    const periodic_system *first = batch->variants[0];
    if (system->isolation.count != first->isolation.count ||
        system->isolation.is_stack != first->isolation.is_stack || system->slides != first->slides)
        return LP_FAIL(PERIODIC_INVALID_MODEL,
                       "a variant must have the parts of the first system: as many bearings, or a "
                       "stack, and friction or none");
    LP_TRY(lp_system_copy(system, &batch->variants[batch->variant_count]));
    batch->variant_count++;
    return PERIODIC_OK;
}

periodic_status periodic_batch_set_directions(periodic_batch *batch, size_t count,
                                              const double *azimuths)
{
    LP_REQUIRE(batch);
    LP_TRY(lp_check_count("count", count, 1, LP_MOST_DIRECTIONS));
    LP_TRY(lp_check_array("azimuths", count, azimuths, -2.0 * LP_PI, 2.0 * LP_PI, "rad"));
    memcpy(batch->azimuths, azimuths, count * sizeof *azimuths);
    batch->direction_count = count;
    return PERIODIC_OK;
}
