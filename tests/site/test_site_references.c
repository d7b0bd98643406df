/* Site response against the output of DEEPSOIL and NRATTLE, as published with pystrata. */
#include "support/seismic_cases.h"
#include "support/support.h"

#include <stdlib.h>

START_TEST(matches_deepsoil)
{
    enum {
        SAMPLES = 11800
    };
    static double expected[SAMPLES][2];
    periodic_motion *motion = read_motion(shared_file("records/deepsoil_ChiChi.txt")),
                    *surface = NULL;
    ck_assert_uint_eq(
        read_shared_table("reference/deepsoil/ex2a-le_surface_acc.csv", 2, SAMPLES, *expected),
        SAMPLES);
    double peak = 0.0;
    for (size_t i = 0; i < SAMPLES; i++)
        peak = fmax(peak, fabs(expected[i][1]));
    const soil_case site = {{{20.0, {500.0, 0.3, 20e3 / 9.80665, 0.0}}},
                            {760.0, 0.3, 25e3 / 9.80665, 0.02}};
    periodic_soil *soil = create_soil(&site);
    assert_ok(periodic_soil_response(soil, NULL, PERIODIC_S_WAVE, 20.0, PERIODIC_OUTCROP, 0.0,
                                     PERIODIC_WITHIN, motion, &surface));
    double *found = samples_of(surface);
    for (size_t i = 0; i < SAMPLES; i++)
        ck_assert_double_eq_tol(found[i] / 9.80665, expected[i][1], 1e-4 * peak);
    free(found);
    periodic_motion_free(surface);
    periodic_motion_free(motion);
    periodic_soil_free(soil);
}
END_TEST

START_TEST(matches_nrattle)
{
    enum {
        ROWS = 400
    };
    static double layers[ROWS][6], expected[ROWS][3];
    ck_assert_uint_eq(read_shared_table("reference/nrattle/nrattle.ctl", 6, ROWS, *layers), ROWS);
    const size_t count = read_shared_table(
        "reference/nrattle/test_nrattle_02mar12.nrattle_amps4plot.out", 3, ROWS, *expected);
    ck_assert_uint_ge(count, ROWS - 1);
    periodic_soil *soil = create_soil(&(soil_case){.halfspace = {3500.0, 0.25, 2720.0, 0.0}});
    for (size_t i = 0; i < ROWS; i++) {
        periodic_material *material =
            create_material((material_case){1e3 * layers[i][2], 0.25, 1e3 * layers[i][3], 0.0});
        assert_ok(periodic_soil_add_layer(soil, 1e3 * layers[i][1], material));
        periodic_material_free(material);
    }
    for (size_t i = 0; i < count; i++) {
        double complex ratio = NAN;
        assert_ok(periodic_soil_transfer(soil, PERIODIC_S_WAVE, periodic_soil_depth(soil),
                                         PERIODIC_OUTCROP, 0.0, PERIODIC_WITHIN, 1, &expected[i][0],
                                         (double *)&ratio));
        assert_close(cabs(ratio), expected[i][2], 1e-4);
    }
    periodic_soil_free(soil);
}
END_TEST

Suite *test_suite(void)
{
    TCase *tests = NULL;
    Suite *suite = suite_with("site_references", &tests);
    tcase_add_test(tests, matches_deepsoil);
    tcase_add_test(tests, matches_nrattle);
    return suite;
}
