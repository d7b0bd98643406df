#include "site/site.h"

#include "core/validate.h"

#include <stdlib.h>
#include <string.h>

periodic_status lp_site_create(size_t count, periodic_site **site)
{
    periodic_site *created = calloc(1, sizeof *created);
    if (!created)
        return LP_OUT_OF_MEMORY();
    created->soil.layers = LP_NEW(&created->storage, lp_layer, count);
    created->soil.layer_count = count;
    for (size_t i = 0; i < LP_SITE_PROFILES; i++)
        created->profiles[i] = LP_NEW(&created->storage, double, count + 1);
    if (created->storage.failed) {
        periodic_site_free(created);
        return LP_OUT_OF_MEMORY();
    }
    *site = created;
    return PERIODIC_OK;
}

void lp_site_set_soil(periodic_site *site, const periodic_soil *soil)
{
    lp_layer *layers = site->soil.layers;
    site->soil = *soil;
    site->soil.layers = memcpy(layers, soil->layers, soil->layer_count * sizeof *layers);
}

periodic_status lp_site_copy(const periodic_site *site, periodic_site **copy)
{
    const size_t count = site->soil.layer_count;
    LP_TRY(lp_site_create(count, copy));
    lp_site_set_soil(*copy, &site->soil);
    for (size_t i = 0; i < LP_SITE_PROFILES; i++)
        memcpy((*copy)->profiles[i], site->profiles[i], (count + 1) * sizeof(double));
    (*copy)->passes = site->passes;
    return PERIODIC_OK;
}

void periodic_site_free(periodic_site *site)
{
    if (site)
        lp_arena_release(&site->storage);
    free(site);
}

size_t periodic_site_count(const periodic_site *site)
{
    return site ? site->soil.layer_count : 0;
}

size_t periodic_site_passes(const periodic_site *site)
{
    return site ? site->passes : 0;
}

periodic_status periodic_site_get(const periodic_site *site, periodic_site_profile profile,
                                  size_t count, double *values)
{
    LP_REQUIRE(site);
    LP_REQUIRE(values);
    LP_TRY(lp_check_range("profile", (int)profile, 0, LP_SITE_PROFILES - 1, ""));
    const size_t length = site->soil.layer_count + (profile >= PERIODIC_TOP_OF_SUBLAYER);
    LP_TRY(lp_check_count("count", count, length, length));
    memcpy(values, site->profiles[profile], count * sizeof *values);
    return PERIODIC_OK;
}

periodic_status periodic_site_soil(const periodic_site *site, periodic_soil **soil)
{
    LP_REQUIRE(site);
    LP_REQUIRE(soil);
    periodic_soil *created = NULL;
    LP_TRY(periodic_soil_create(&created));
    lp_arena storage = {0};
    const periodic_status status = lp_soil_clone(&storage, &site->soil, created);
    created->storage = storage;
    if (status == PERIODIC_OK)
        *soil = created;
    else
        periodic_soil_free(created);
    return status;
}
