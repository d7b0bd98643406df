#include "fuzz/checks.h"

#include <math.h>

static void read_soil(const uint8_t *data, size_t size, const periodic_soil_hints *hints)
{
    periodic_soil *soil = NULL;
    const periodic_status status =
        periodic_soil_read_memory(size, (const char *)data, hints, &soil);
    periodic_material *base = NULL;
    if (check_call(status, soil))
        require(isfinite(periodic_soil_depth(soil)) &&
                periodic_soil_halfspace(soil, &base) == PERIODIC_OK &&
                (!base || isfinite(periodic_material_vp(base))));
    periodic_material_free(base);
    periodic_soil_free(soil);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    periodic_soil_hints *hints = NULL;
    if (size % 2 == 0)
        require(periodic_soil_hints_create(&hints) == PERIODIC_OK &&
                periodic_soil_hints_set_poisson(hints, 0.3) == PERIODIC_OK &&
                periodic_soil_hints_set_density(hints, 1900.0) == PERIODIC_OK &&
                periodic_soil_hints_set_damping(hints, 0.02) == PERIODIC_OK &&
                periodic_soil_hints_set_length_unit(hints, "m") == PERIODIC_OK &&
                periodic_soil_hints_set_velocity_unit(hints, "m/s") == PERIODIC_OK &&
                periodic_soil_hints_set_model(hints, size % 8 == 0) == PERIODIC_OK);
    read_soil(data, size, hints);
    periodic_soil_hints_free(hints);
    return 0;
}
