#include "support/site_cases.h"

#include <stdlib.h>
#include <string.h>

site_profiles take_profiles(periodic_site *site)
{
    site_profiles taken = {.count = periodic_site_count(site)};
    if (taken.count > MOST_SUBLAYERS)
        abort();
    for (periodic_site_profile i = PERIODIC_PEAK_STRAIN; i <= PERIODIC_PEAK_DISPLACEMENT; i++)
        must(
            periodic_site_get(site, i, taken.count + (i >= PERIODIC_TOP_OF_SUBLAYER), taken.of[i]));
    must(periodic_site_soil(site, &taken.soil));
    periodic_site_free(site);
    return taken;
}

double largest_of(const site_profiles *site, periodic_site_profile profile)
{
    double largest = 0.0;
    for (size_t i = 0; i <= site->count; i++)
        largest = fmax(largest, site->of[profile][i]);
    return largest;
}

void give_darendeli_curves(periodic_soil *soil, double plasticity_index)
{
    periodic_curves *curves = NULL;
    must(periodic_curves_create_darendeli(plasticity_index, 1.0, &curves));
    for (size_t i = 0; i < periodic_soil_layer_count(soil); i++)
        must(periodic_soil_set_curves(soil, i, curves));
    must(periodic_soil_set_water_table(soil, 2.0));
    periodic_curves_free(curves);
}

periodic_curves *create_listed_curves(const char *name, const csv_table *table, size_t row)
{
    periodic_curves *curves = NULL;
    if (strcmp(name, "darendeli") == 0)
        must(periodic_curves_create_darendeli(csv_number(table, row, "pi", NAN),
                                              csv_number(table, row, "ocr", NAN), &curves));
    else if (strcmp(name, "menq") == 0)
        must(periodic_curves_create_menq(csv_number(table, row, "cu", NAN),
                                         1e-3 * csv_number(table, row, "d50_mm", NAN), &curves));
    else if (strcmp(name, "linear") != 0)
        must(periodic_curves_create_named(name, &curves));
    if (curves && periodic_curves_count(curves) == 0)
        must(periodic_curves_set_mean_stress(curves,
                                             1e3 * csv_number(table, row, "mean_stress_kpa", NAN)));
    return curves;
}

periodic_motion *create_scaled_motion(const periodic_motion *motion, double factor)
{
    const size_t count = periodic_motion_count(motion);
    double *samples = samples_of(motion);
    for (size_t i = 0; i < count; i++)
        samples[i] *= factor;
    periodic_motion *scaled = NULL;
    must(periodic_motion_create(count, samples, periodic_motion_time_step(motion), &scaled));
    free(samples);
    return scaled;
}
