/* Curves and equivalent-linear response against SHAKE91, Strata and pyStrata. The tolerances are
 * those that come with the data. */
#include "support/site_cases.h"
#include "support/support.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static const double gravity = 9.80665;

static csv_table read_reference(const char *name)
{
    char path[80];
    (void)snprintf(path, sizeof path, "reference/strong/%s", name);
    return read_csv(shared_file(path));
}

START_TEST(the_formulas)
{
    csv_table table = read_reference("curves_formula.csv");
    ck_assert_uint_ge(table.count, 30);
    for (size_t row = 0; row < table.count; row++) {
        periodic_curves *curves = create_listed_curves(csv_text(&table, row, "model"), &table, row);
        double strain = csv_number(&table, row, "strain", NAN), ratio = NAN, damping = NAN;
        assert_ok(periodic_curves_evaluate(curves, 1, &strain, &ratio, &damping));
        ck_assert_double_eq_tol(ratio, csv_number(&table, row, "modulus_ratio", NAN), 1e-5);
        ck_assert_double_eq_tol(damping, csv_number(&table, row, "damping", NAN), 1e-5);
        periodic_curves_free(curves);
    }
    free(table.rows);
}
END_TEST

START_TEST(the_published_tables)
{
    csv_table table = read_reference("curves_tabulated.csv");
    ck_assert_uint_ge(table.count, 180);
    for (size_t row = 0; row < table.count; row++) {
        periodic_curves *curves = create_listed_curves(csv_text(&table, row, "curve"), &table, row);
        double strain = csv_number(&table, row, "strain", NAN), ratio = NAN, damping = NAN;
        assert_ok(periodic_curves_evaluate(curves, 1, &strain, &ratio, &damping));
        const bool is_damping = strcmp(csv_text(&table, row, "quantity"), "damping") == 0;
        ck_assert_double_eq(is_damping ? damping : ratio, csv_number(&table, row, "value", NAN));
        periodic_curves_free(curves);
    }
    free(table.rows);
}
END_TEST

static periodic_soil *create_listed_soil(const csv_table *table, periodic_damping_form form)
{
    periodic_soil *soil = NULL;
    assert_ok(periodic_soil_create(&soil));
    for (size_t row = 0; row < table->count; row++) {
        periodic_curves *curves = create_listed_curves(csv_text(table, row, "curve"), table, row);
        periodic_material *material =
            create_material((material_case){csv_number(table, row, "vs_m_s", NAN), 0.3,
                                            csv_number(table, row, "density_kg_m3", NAN),
                                            curves ? 0.0 : csv_number(table, row, "damping", NAN)});
        assert_ok(periodic_material_set_damping_form(material, form));
        const double parts = csv_number(table, row, "sublayers", 1.0);
        for (int part = 0; curves && part < (int)parts; part++) {
            const double thickness = csv_number(table, row, "thickness_m", NAN) / parts;
            assert_ok(periodic_soil_add_layer(soil, thickness, material));
            assert_ok(periodic_soil_set_curves(soil, periodic_soil_layer_count(soil) - 1, curves));
        }
        assert_ok(periodic_soil_set_halfspace(soil, material));
        periodic_material_free(material);
        periodic_curves_free(curves);
    }
    return soil;
}

typedef struct {
    const char *layers, *record;
    double factor, strain_ratio;
    periodic_damping_form form;
} example;

typedef struct {
    csv_table layers;
    site_profiles site;
    periodic_motion *surface;
} outcome;

static outcome run(example given)
{
    outcome found = {.layers = read_reference(given.layers)};
    periodic_soil *soil = create_listed_soil(&found.layers, given.form);
    periodic_motion *record = read_motion(shared_file(given.record)),
                    *scaled = create_scaled_motion(record, given.factor);
    periodic_softening *softening = NULL;
    assert_ok(periodic_softening_create(&softening));
    assert_ok(periodic_softening_set_strain_ratio(softening, given.strain_ratio));
    assert_ok(periodic_softening_set_division(softening, 0));
    periodic_site *site = NULL;
    const double depth = periodic_soil_depth(soil);
    assert_ok(periodic_soil_equivalent_linear(soil, NULL, softening, depth, PERIODIC_OUTCROP,
                                              scaled, NULL, &site));
    found.site = take_profiles(site);
    assert_ok(periodic_soil_response(found.site.soil, NULL, PERIODIC_S_WAVE, depth,
                                     PERIODIC_OUTCROP, 0.0, PERIODIC_WITHIN, scaled,
                                     &found.surface));
    periodic_softening_free(softening);
    periodic_motion_free(scaled);
    periodic_motion_free(record);
    periodic_soil_free(soil);
    return found;
}

static void release(outcome *found)
{
    free(found->layers.rows);
    periodic_soil_free(found->site.soil);
    periodic_motion_free(found->surface);
}

static void compare(const outcome *found, periodic_site_profile profile, const char *heading,
                    double unit, double tolerance)
{
    for (size_t row = 0; row < found->layers.count; row++) {
        const double expected = unit * csv_number(&found->layers, row, heading, NAN);
        if (row < found->site.count || (profile >= PERIODIC_TOP_OF_SUBLAYER && !isnan(expected)))
            assert_close(found->site.of[profile][row], expected, tolerance);
    }
}

static double spectrum_at(const outcome *found, periodic_spectrum_kind kind, double period)
{
    double value = NAN;
    assert_ok(periodic_motion_spectrum(found->surface, NULL, kind, 0.05, 1, &period, &value));
    return value;
}

START_TEST(the_example_of_shake91)
{
    outcome found = run((example){"shake91_layers.csv", "reference/strong/shake91_motion.csv", 1.0,
                                  0.5, PERIODIC_DAMPING_SHAKE});
    compare(&found, PERIODIC_PEAK_STRAIN, "peak_strain", 1.0, 0.005);
    compare(&found, PERIODIC_PEAK_STRESS, "peak_stress_pa", 1.0, 0.005);
    compare(&found, PERIODIC_MODULUS_RATIO, "modulus_ratio", 1.0, 0.002);
    compare(&found, PERIODIC_PEAK_ACCELERATION, "peak_acceleration_at_top_g", gravity, 0.002);
    for (size_t row = 0; row < found.site.count; row++)
        ck_assert_double_eq_tol(found.site.of[PERIODIC_SOIL_DAMPING][row],
                                csv_number(&found.layers, row, "damping", NAN), 0.0006);
    csv_table spectrum = read_reference("shake91_spectrum.csv");
    for (size_t row = 0; row < spectrum.count; row++) {
        const double hz = csv_number(&spectrum, row, "frequency_hz", NAN);
        assert_close(spectrum_at(&found, PERIODIC_TRUE_ACCELERATION, 1.0 / hz),
                     gravity * csv_number(&spectrum, row, "absolute_acceleration_g", NAN),
                     hz <= 7.0 ? 0.005 : 0.05);
    }
    free(spectrum.rows);
    release(&found);
}
END_TEST

START_TEST(example_2_of_strata)
{
    outcome found = run((example){"strata_layers.csv", "reference/strong/strata_motion.csv", 1.0,
                                  0.65, PERIODIC_DAMPING_STANDARD});
    csv_table results = read_reference("strata_results.csv");
    assert_close(found.site.of[PERIODIC_PEAK_ACCELERATION][0],
                 gravity * csv_number(&results, 0, "value", NAN), 0.01);
    assert_close(largest_of(&found.site, PERIODIC_PEAK_STRAIN),
                 csv_number(&results, 1, "value", NAN), 0.08);
    for (size_t row = 2; row < results.count; row++)
        assert_close(spectrum_at(&found, PERIODIC_PSEUDO_ACCELERATION,
                                 csv_number(&results, row, "period_s", NAN)),
                     gravity * csv_number(&results, row, "value", NAN), 0.03);
    free(results.rows);
    release(&found);
}
END_TEST

START_TEST(the_sites_of_pystrata)
{
    static const example sites[] = {
        {"site_1_layers.csv", "records/RSN6_IMPVALL.I_I-ELC180.AT2", 0.7, 0.65, 0},
        {"site_2_layers.csv", "records/NIS090.AT2", 0.5, 0.59, 0}};
    outcome found = run(sites[_i]);
    compare(&found, PERIODIC_PEAK_STRAIN, "peak_strain", 1.0, 0.005);
    compare(&found, PERIODIC_MODULUS_RATIO, "modulus_ratio", 1.0, 0.005);
    compare(&found, PERIODIC_SOIL_DAMPING, "damping", 1.0, 0.005);
    compare(&found, PERIODIC_PEAK_ACCELERATION, "peak_acceleration_at_top_m_s2", 1.0, 0.003);
    csv_table spectra = read_reference("site_spectra.csv");
    for (size_t row = 0; row < spectra.count; row++) {
        const double period = csv_number(&spectra, row, "period_s", NAN);
        assert_close(spectrum_at(&found, PERIODIC_PSEUDO_ACCELERATION, period),
                     csv_number(&spectra, row, _i == 0 ? "site_1_m_s2" : "site_2_m_s2", NAN),
                     period >= 0.2 ? 0.01 : 0.02);
    }
    free(spectra.rows);
    release(&found);
}
END_TEST

Suite *test_suite(void)
{
    TCase *tests = NULL;
    Suite *suite = suite_with("softening_references", &tests);
    tcase_add_test(tests, the_formulas);
    tcase_add_test(tests, the_published_tables);
    tcase_add_test(tests, the_example_of_shake91);
    tcase_add_test(tests, example_2_of_strata);
    tcase_add_loop_test(tests, the_sites_of_pystrata, 0, 2);
    return suite;
}
