#include "support/bearing_cases.h"

static const double unchanged[MOST_LAYERS];

periodic_bearing *create_paper_bearing(size_t layers, bearing_top top, double damping)
{
    periodic_material *rubber =
        create_material((material_case){sqrt(1e3), 0.4999, 1000.0, damping});
    periodic_material *concrete = create_material(from_young(2.6e10, 0.2, 2500.0, damping));
    periodic_bearing *bearing = NULL;
    must(periodic_bearing_create_circular(0.24, &bearing));
    must(periodic_bearing_add_layers(bearing, layers, 0.01, rubber, 0.0,
                                     5.0 * 10.0 * PI * 0.12 * 0.12));
    if (top == LOADED)
        must(periodic_bearing_set_top_mass(bearing, 8.0 * (4.2e5 + 2500.0 * 4.2 * 3.0) / 36.0));
    if (top == FLEXIBLE)
        must(periodic_bearing_set_top_columns(bearing, 8, 3.0, 4.2, 0.3455, concrete, 4.2e5, 36));
    periodic_material_free(concrete);
    periodic_material_free(rubber);
    return bearing;
}

double normal(random_source *random)
{
    const double radius = sqrt(-2.0 * log(1.0 - uniform(random, 0.0, 1.0)));
    return radius * cos(uniform(random, 0.0, 2.0 * PI));
}

void frequencies_with(periodic_bearing *bearing, const double *changes, size_t count,
                      double *frequency_hz)
{
    const size_t layers = periodic_bearing_layer_count(bearing);
    must(periodic_bearing_set_changes(bearing, layers, changes));
    must(periodic_bearing_frequencies(bearing, count, frequency_hz));
    must(periodic_bearing_set_changes(bearing, layers, unchanged));
}

periodic_survey *create_survey(periodic_bearing *bearing, const double *changes, size_t count,
                               double uncertainty, random_source *noise)
{
    double frequency_hz[MOST_MODES] = {0.0}, uncertainties[MOST_MODES] = {0.0};
    frequencies_with(bearing, changes, count, frequency_hz);
    for (size_t i = 0; i < count; i++) {
        frequency_hz[i] *= 1.0 + (noise ? uncertainty * normal(noise) : 0.0);
        uncertainties[i] = uncertainty;
    }
    periodic_survey *survey = NULL;
    must(periodic_survey_create(count, NULL, frequency_hz, uncertainties, &survey));
    return survey;
}

void add_middle_ratio(periodic_survey *survey, periodic_bearing *bearing, const double *changes,
                      double uncertainty, random_source *noise)
{
    const size_t layers = periodic_bearing_layer_count(bearing);
    double shape[MOST_LAYERS];
    must(periodic_bearing_set_changes(bearing, layers, changes));
    must(periodic_bearing_mode_shape(bearing, 0, layers, shape));
    must(periodic_bearing_set_changes(bearing, layers, unchanged));
    const double ratio = shape[layers / 2 - 1] / shape[layers - 1] *
                         (1.0 + (noise ? uncertainty * normal(noise) : 0.0));
    must(
        periodic_survey_add_plate_ratio(survey, 0, layers / 2 - 1, layers - 1, ratio, uncertainty));
}

const damage_case paper_damage[PAPER_DAMAGE_CASES] = {{BARE, {[0] = 0.2}},
                                                      {BARE, {[0] = 0.15, [7] = 0.2}},
                                                      {BARE, {[0] = 0.15, [7] = 0.2, [8] = 0.15}},
                                                      {FLEXIBLE, {[0] = 0.2}},
                                                      {FLEXIBLE, {[9] = 0.2}},
                                                      {FLEXIBLE, {[3] = 0.25, [9] = 0.2}},
                                                      {LOADED, {[9] = 0.1}},
                                                      {LOADED, {[1] = 0.1, [7] = 0.2}},
                                                      {LOADED, {[1] = 0.15, [3] = 0.1, [7] = 0.2}},
                                                      {BARE, {[9] = 0.1}},
                                                      {BARE, {[1] = 0.1, [7] = 0.2}},
                                                      {BARE, {[1] = 0.15, [3] = 0.1, [7] = 0.2}}};

periodic_survey *create_paper_survey(periodic_bearing *bearing, bearing_top top,
                                     const double *changes, double uncertainty)
{
    const size_t skip = top == FLEXIBLE ? 8 : 0,
                 modes[] = {0, 1 + skip, 2 + skip, 3 + skip, 4 + skip};
    double all[13], measured[5], uncertainties[5];
    frequencies_with(bearing, changes, 13, all);
    for (int i = 0; i < 5; i++) {
        measured[i] = all[modes[i]];
        uncertainties[i] = uncertainty;
    }
    periodic_survey *survey = NULL;
    must(periodic_survey_create(5, modes, measured, uncertainties, &survey));
    return survey;
}
