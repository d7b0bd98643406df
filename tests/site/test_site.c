#include "support/seismic_cases.h"
#include "support/support.h"

#include <stdlib.h>

static const soil_case one_layer = {{{20.0, {200.0, 0.3, 1800.0, 0.04}}},
                                    {800.0, 0.25, 2200.0, 0.01}};

static double complex ratio(const periodic_soil *soil, periodic_body_wave wave, double from,
                            periodic_wave_field from_field, double to, periodic_wave_field to_field,
                            double frequency_hz)
{
    double complex value = NAN;
    assert_ok(periodic_soil_transfer(soil, wave, from, from_field, to, to_field, 1, &frequency_hz,
                                     (double *)&value));
    return value;
}

static double complex speed(material_case material, periodic_body_wave wave)
{
    const double nu = material.poisson;
    return material.vs * csqrt(1.0 + 2.0 * I * material.damping) *
           (wave == PERIODIC_S_WAVE ? 1.0 : sqrt((2.0 - 2.0 * nu) / (1.0 - 2.0 * nu)));
}

START_TEST(one_layer_has_its_closed_forms)
{
    const periodic_body_wave wave = (periodic_body_wave)_i;
    const double complex upper = speed(one_layer.layers[0].material, wave),
                         lower = speed(one_layer.halfspace, wave),
                         contrast = 1800.0 * upper / (2200.0 * lower);
    periodic_soil *soil = create_soil(&one_layer);
    for (int i = 0; i < 12; i++) {
        const double f = 2.5 * i;
        const double complex k = 2.0 * PI * f / upper,
                             amplification = 1.0 / (ccos(20.0 * k) + I * contrast * csin(20.0 * k));
        assert_close(ratio(soil, wave, 20.0, PERIODIC_OUTCROP, 0.0, PERIODIC_WITHIN, f),
                     amplification, 1e-12);
        assert_close(ratio(soil, wave, 50.0, PERIODIC_OUTCROP, 7.0, PERIODIC_WITHIN, f),
                     amplification * ccos(7.0 * k) * cexp(-2.0 * PI * I * f * 30.0 / lower), 1e-12);
        assert_close(ratio(soil, wave, 3.0, PERIODIC_WITHIN, 20.0, PERIODIC_WITHIN, f),
                     ccos(20.0 * k) / ccos(3.0 * k), 1e-12);
        assert_close(ratio(soil, wave, 12.0, PERIODIC_WITHIN, 12.0, PERIODIC_OUTCROP, f),
                     cexp(12.0 * I * k) / ccos(12.0 * k), 1e-12);
    }
    assert_ok(periodic_soil_set_rigid_base(soil));
    assert_close(ratio(soil, wave, 20.0, PERIODIC_OUTCROP, 0.0, PERIODIC_OUTCROP, 3.0),
                 1.0 / ccos(2.0 * PI * 3.0 * 20.0 / upper), 1e-12);
    periodic_soil_free(soil);
}
END_TEST

/* In a band gap the motion falls by Bloch's factor in each of a thousand cells. */
START_TEST(a_deep_band_gap_does_not_overflow)
{
    periodic_soil *soil = NULL;
    periodic_material *materials[] = {create_material((material_case){100.0, 0.3, 2000.0, 0.0}),
                                      create_material((material_case){1000.0, 0.3, 2000.0, 0.0})};
    assert_ok(periodic_soil_create(&soil));
    for (int i = 0; i < 2000; i++)
        assert_ok(periodic_soil_add_layer(soil, i % 2 ? 10.0 : 1.0, materials[i % 2]));
    assert_ok(periodic_soil_set_rigid_base(soil));
    const double phase = 2.0 * PI * 24.0 * 0.01,
                 trace = 2.0 * pow(cos(phase), 2) - 10.1 * pow(sin(phase), 2);
    assert_close(
        ratio(soil, PERIODIC_S_WAVE, 11000.0, PERIODIC_WITHIN, 10989.0, PERIODIC_WITHIN, 24.0),
        0.5 * (trace + sqrt(trace * trace - 4.0)), 1e-9);
    periodic_soil_free(soil);
    periodic_material_free(materials[0]);
    periodic_material_free(materials[1]);
}
END_TEST

/* Without damping the surface hears the rising wave and its echoes, each R times the last. They go
 * on for far longer than the record. */
START_TEST(echoes_do_not_wrap_round)
{
    const soil_case site = {{{20.0, {100.0, 0.3, 2000.0, 0.0}}}, {4900.0, 0.3, 2000.0, 0.0}};
    const double reflection = -0.96, transmission = 1.96;
    const size_t count = 200, crossing = 20;
    periodic_soil *soil = create_soil(&site);
    periodic_motion *motion = create_synthetic_motion(2, count, 0.01, 10.0), *surface = NULL;
    assert_ok(periodic_soil_response(soil, NULL, PERIODIC_S_WAVE, 20.0, PERIODIC_OUTCROP, 0.0,
                                     PERIODIC_WITHIN, motion, &surface));
    ck_assert_uint_gt(periodic_motion_count(surface), 20 * count);
    double *input = samples_of(motion), *output = samples_of(surface);
    for (size_t i = 0; i < periodic_motion_count(surface); i++) {
        double expected = 0.0, share = transmission;
        for (size_t delay = crossing; delay <= i; delay += 2 * crossing) {
            expected += i - delay < count ? share * input[i - delay] : 0.0;
            share *= reflection;
        }
        ck_assert_double_eq_tol(output[i], expected, 1e-4);
    }
    periodic_motion *never = NULL;
    assert_fails(periodic_soil_response(soil, NULL, PERIODIC_S_WAVE, 19.93, PERIODIC_WITHIN, 0.0,
                                        PERIODIC_WITHIN, motion, &never),
                 PERIODIC_NOT_CONVERGED, "damping");
    ck_assert_ptr_null(never);
    free(input);
    free(output);
    periodic_motion_free(surface);
    periodic_motion_free(motion);
    periodic_soil_free(soil);
}
END_TEST

START_TEST(down_and_up_again_restores_the_record)
{
    periodic_soil *soil = create_soil(&one_layer);
    periodic_motion *motion = create_synthetic_motion(3, 3000, 0.01, 10.0), *rock = NULL,
                    *again = NULL;
    assert_ok(periodic_soil_response(soil, NULL, PERIODIC_S_WAVE, 0.0, PERIODIC_WITHIN, 20.0,
                                     PERIODIC_OUTCROP, motion, &rock));
    ck_assert_uint_eq(periodic_warning_count(), 0);
    assert_ok(periodic_soil_response(soil, NULL, PERIODIC_S_WAVE, 20.0, PERIODIC_OUTCROP, 0.0,
                                     PERIODIC_WITHIN, rock, &again));
    double *before = samples_of(motion), *after = samples_of(again);
    for (size_t i = 0; i < 3000; i++)
        ck_assert_double_eq_tol(after[i], before[i], 3e-4);
    periodic_motion_free(rock);
    assert_ok(periodic_soil_response(soil, NULL, PERIODIC_S_WAVE, 0.0, PERIODIC_WITHIN, 500.0,
                                     PERIODIC_OUTCROP, motion, &rock));
    ck_assert(warned_of("noise"));
    free(before);
    free(after);
    periodic_motion_free(again);
    periodic_motion_free(rock);
    periodic_motion_free(motion);
    periodic_soil_free(soil);
}
END_TEST

START_TEST(a_soil_gives_back_its_layers_and_guards_its_base)
{
    periodic_soil *soil = create_soil(&one_layer);
    periodic_material *layer = NULL, *base = NULL;
    double thickness = 0.0, value[2];
    assert_ok(periodic_soil_layer(soil, 0, &thickness, &layer));
    assert_ok(periodic_soil_halfspace(soil, &base));
    assert_close(thickness, periodic_soil_depth(soil), 0.0);
    assert_close(periodic_material_vs(layer), 200.0, 1e-14);
    assert_close(periodic_material_vs(base), 800.0, 1e-14);
    periodic_material_free(layer);
    periodic_material_free(base);
    assert_fails(periodic_soil_layer(soil, 1, &thickness, &layer), PERIODIC_INVALID_ARGUMENT,
                 "index");
    assert_ok(periodic_soil_set_rigid_base(soil));
    assert_ok(periodic_soil_halfspace(soil, &base));
    ck_assert_ptr_null(base);
    assert_fails(periodic_soil_transfer(soil, PERIODIC_S_WAVE, 21.0, PERIODIC_WITHIN, 0.0,
                                        PERIODIC_WITHIN, 1, (double[]){1.0}, value),
                 PERIODIC_INVALID_ARGUMENT, "under the rigid base");
    periodic_soil_free(soil);
}
END_TEST

Suite *test_suite(void)
{
    TCase *tests = NULL;
    Suite *suite = suite_with("site", &tests);
    tcase_add_loop_test(tests, one_layer_has_its_closed_forms, 0, 2);
    tcase_add_test(tests, a_deep_band_gap_does_not_overflow);
    tcase_add_test(tests, echoes_do_not_wrap_round);
    tcase_add_test(tests, down_and_up_again_restores_the_record);
    tcase_add_test(tests, a_soil_gives_back_its_layers_and_guards_its_base);
    return suite;
}
