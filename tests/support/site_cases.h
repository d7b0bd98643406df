/* Soils with curves, and what is read from their softening. */
#ifndef TESTS_SITE_CASES_H
#define TESTS_SITE_CASES_H

#include "support/csv.h"
#include "support/seismic_cases.h"

enum {
    MOST_SUBLAYERS = 400,
    SITE_PROFILES = PERIODIC_PEAK_DISPLACEMENT + 1
};

typedef struct {
    size_t count;
    double of[SITE_PROFILES][MOST_SUBLAYERS + 1];
    periodic_soil *soil; /* the caller frees it */
} site_profiles;

/* It frees the site. */
site_profiles take_profiles(periodic_site *site);

double largest_of(const site_profiles *site, periodic_site_profile profile);

/* Darendeli's curves for each layer, at the stresses under a water table 2 m deep. */
void give_darendeli_curves(periodic_soil *soil, double plasticity_index);

/* From a row with the columns pi and ocr, or cu and d50_mm, and mean_stress_kpa. NULL for "linear".
 */
periodic_curves *create_listed_curves(const char *name, const csv_table *table, size_t row);

periodic_motion *create_scaled_motion(const periodic_motion *motion, double factor);

#endif
