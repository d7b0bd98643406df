/* Design spectra against other programs, and the equivalent lateral force against another
 * iteration. */
#include "support/csv.h"
#include "support/isolation_cases.h"
#include "support/support.h"

#include <stdlib.h>
#include <string.h>

static periodic_design_spectrum *spectrum_of(const csv_table *table, size_t row)
{
    const char *code = csv_text(table, row, "code");
    const double alpha_max = csv_number(table, row, "alpha_max", NAN),
                 tg = csv_number(table, row, "tg_s", NAN);
    periodic_design_spectrum *spectrum = NULL;
    if (strcmp(code, "GB 50011") == 0)
        assert_ok(periodic_design_spectrum_create_gb50011(alpha_max, tg, &spectrum));
    else if (strcmp(code, "GB/T 51408") == 0)
        assert_ok(periodic_design_spectrum_create_gbt51408(alpha_max, tg, &spectrum));
    else if (strcmp(code, "ASCE 7") == 0)
        assert_ok(periodic_design_spectrum_create_asce7(
            csv_number(table, row, "sds_g", NAN), csv_number(table, row, "sd1_g", NAN),
            csv_number(table, row, "tl_s", NAN), &spectrum));
    else
        assert_ok(periodic_design_spectrum_create_eurocode8(
            csv_number(table, row, "ag_g", NAN), (int)csv_number(table, row, "type", 0.0),
            (periodic_ground_type)(*csv_text(table, row, "ground") - 'A'), &spectrum));
    return spectrum;
}

START_TEST(every_code_agrees)
{
    csv_table table = read_csv(shared_file("reference/strong/code_spectra.csv"));
    ck_assert_uint_eq(table.count, 138);
    for (size_t row = 0; row < table.count; row++) {
        periodic_design_spectrum *spectrum = spectrum_of(&table, row);
        double value = NAN;
        assert_ok(periodic_design_spectrum_evaluate(
            spectrum, csv_number(&table, row, "damping", NAN), 1,
            (double[]){csv_number(&table, row, "period_s", NAN)}, &value));
        ck_assert_double_eq_tol(value / GRAVITY, csv_number(&table, row, "value_g", NAN), 1e-6);
        periodic_design_spectrum_free(spectrum);
    }
    free(table.rows);
}
END_TEST

START_TEST(the_equivalent_lateral_force_agrees)
{
    static const char *const columns[] = {"dm_m", "km_n_m", "tm_s", "beta_m",
                                          "bm",   "vb_n",   "vst_n"};
    csv_table table = read_csv(shared_file("reference/strong/asce_isolation.csv"));
    const size_t row = (size_t)_i;
    const double above = csv_number(&table, row, "weight_above_base_n", NAN),
                 k2 = csv_number(&table, row, "k2_n_m", NAN),
                 strength = csv_number(&table, row, "qd_n", NAN),
                 yield = fmax(csv_number(&table, row, "yield_displacement_m", NAN), 1e-8);
    periodic_system *system = create_block(above / GRAVITY, 1.0);
    assert_ok(periodic_system_set_slab(
        system, (csv_number(&table, row, "weight_n", NAN) - above) / GRAVITY, NULL));
    place_isolators(system, create_bilinear(k2 + strength / yield, k2, strength), 1,
                    (double[]){0.0, 0.0});
    periodic_design_spectrum *spectrum = NULL;
    assert_ok(periodic_design_spectrum_create_asce7(1.5, csv_number(&table, row, "sm1_g", NAN), 8.0,
                                                    &spectrum));
    double found[COUNT(columns)];
    assert_ok(periodic_system_equivalent_force(system, spectrum, PERIODIC_Y, 2.5, found));
    for (int i = 0; i < COUNT(columns); i++)
        expect_close(found[i], csv_number(&table, row, columns[i], NAN), 1e-3, columns[i],
                     __LINE__);
    periodic_design_spectrum_free(spectrum);
    periodic_system_free(system);
    free(table.rows);
}
END_TEST

Suite *test_suite(void)
{
    TCase *tests = NULL;
    Suite *suite = suite_with("code_tables", &tests);
    tcase_add_test(tests, every_code_agrees);
    tcase_add_loop_test(tests, the_equivalent_lateral_force_agrees, 0, 3);
    return suite;
}
