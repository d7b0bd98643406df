#include "core/bands.h"

#include "core/validate.h"

#include <stdlib.h>
#include <string.h>

periodic_status lp_bands_add(periodic_bands *bands, lp_band band)
{
    bands->items = lp_arena_grow(&bands->storage, bands->items, &bands->capacity, bands->count + 1,
                                 sizeof band);
    LP_CHECK_ARENA(&bands->storage);
    bands->items[bands->count++] = band;
    return PERIODIC_OK;
}

periodic_status lp_bands_deliver(periodic_status status, periodic_bands *bands,
                                 periodic_bands **handle)
{
    periodic_bands *created = status == PERIODIC_OK ? malloc(sizeof *created) : NULL;
    if (!created) {
        lp_arena_release(&bands->storage);
        LP_TRY(status);
        return LP_OUT_OF_MEMORY();
    }
    *created = *bands;
    *handle = created;
    return PERIODIC_OK;
}

void periodic_bands_free(periodic_bands *bands)
{
    if (bands)
        lp_arena_release(&bands->storage);
    free(bands);
}

size_t periodic_bands_count(const periodic_bands *bands)
{
    return bands ? bands->count : 0;
}

periodic_status periodic_bands_edges(const periodic_bands *bands, size_t count, double *edges)
{
    LP_REQUIRE(bands);
    LP_TRY(lp_check_count("count", count, bands->count, bands->count));
    if (count > 0) {
        LP_REQUIRE(edges);
        memcpy(edges, bands->items, count * sizeof *bands->items);
    }
    return PERIODIC_OK;
}

periodic_status lp_check_body_wave(periodic_body_wave wave)
{
    return lp_check_range("wave", (int)wave, PERIODIC_S_WAVE, PERIODIC_P_WAVE, "");
}

periodic_status lp_check_direction(periodic_direction direction, periodic_direction last)
{
    return lp_check_range("direction", (int)direction, PERIODIC_X, last, "");
}
