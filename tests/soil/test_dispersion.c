#include "reference/waves.h"
#include "support/support.h"

#include <stdlib.h>

static const double tolerance = 1e-3;

static double velocity_of(const soil_case *model, periodic_surface_wave wave, int mode,
                          double frequency_hz)
{
    periodic_soil *soil = create_soil(model);
    double velocity = 0.0;
    assert_ok(
        periodic_soil_phase_velocity(soil, NULL, wave, (size_t)mode, 1, &frequency_hz, &velocity));
    periodic_soil_free(soil);
    return velocity;
}

START_TEST(rayleigh_wave_of_a_halfspace)
{
    for (int i = 0; i < COUNT(rayleigh_rows); i++) {
        const material_case material = {1.0, fmin(rayleigh_rows[i][0], 0.4999), 1.0, 0.0};
        const soil_case bare = {.halfspace = material},
                        layered = {{{1.0, material}, {50.0, material}}, material};
        assert_close(velocity_of(&bare, PERIODIC_RAYLEIGH, 0, 1.0), rayleigh_rows[i][1], tolerance);
        assert_close(velocity_of(&layered, PERIODIC_RAYLEIGH, 0, 1.0),
                     velocity_of(&bare, PERIODIC_RAYLEIGH, 0, 1.0), 1e-7);
        ck_assert(isnan(velocity_of(&layered, PERIODIC_RAYLEIGH, 1, 1.0)));
        ck_assert(isnan(velocity_of(&bare, PERIODIC_LOVE, 0, 1.0)));
    }
}
END_TEST

START_TEST(love_waves_in_a_layer)
{
    const soil_case soil = {{{10.0, {200.0, 0.3, 2000.0, 0.05}}}, {400.0, 0.3, 2000.0, 0.01}};
    for (int i = 0; i < COUNT(love_rows); i++)
        assert_close(velocity_of(&soil, PERIODIC_LOVE, (int)love_rows[i][0], love_rows[i][1]),
                     love_rows[i][2], tolerance);
    const double cut_off = 200.0 / (2.0 * 10.0 * sqrt(0.75));
    ck_assert(isnan(velocity_of(&soil, PERIODIC_LOVE, 1, 0.9999 * cut_off)));
    assert_close(velocity_of(&soil, PERIODIC_LOVE, 1, 1.0001 * cut_off), 400.0, 1e-5);
}
END_TEST

START_TEST(geopsy_three_layers)
{
    soil_case soil = {0};
    for (int i = 0; i < 3; i++) {
        const double ratio = pow(geopsy_layers[i][1] / geopsy_layers[i][2], 2);
        soil.layers[i] =
            (layer_case){geopsy_layers[i][0],
                         {geopsy_layers[i][2], 0.5 * (ratio - 2.0) / (ratio - 1.0), 2000.0, 0.0}};
    }
    soil.halfspace = soil.layers[2].material;
    for (int i = 0; i < COUNT(geopsy_rows); i++) {
        assert_close(velocity_of(&soil, PERIODIC_RAYLEIGH, 0, geopsy_rows[i][0]), geopsy_rows[i][1],
                     tolerance);
        assert_close(velocity_of(&soil, PERIODIC_LOVE, 0, geopsy_rows[i][0]), geopsy_rows[i][2],
                     tolerance);
    }
}
END_TEST

static const soil_case buried_channel = {{{3.0, {160.0, 0.3, 1800.0, 0.0}},
                                          {10.0, {350.0, 0.3, 2000.0, 0.0}},
                                          {8.0, {130.0, 0.49, 1700.0, 0.0}}},
                                         {500.0, 0.3, 2100.0, 0.0}};

/* Haskell's propagator from the free surface; it is zero where the half-space's wave decays. */
static double love_secular(const soil_case *soil, double omega, double velocity)
{
    double displacement = 1.0, stress = 0.0;
    for (const layer_case *layer = soil->layers;; layer++) {
        const material_case material = layer->thickness > 0.0 ? layer->material : soil->halfspace;
        const double complex decay = omega * csqrt(pow(velocity, -2) - pow(material.vs, -2));
        const double complex rigidity = material.density * material.vs * material.vs * decay;
        if (layer->thickness == 0.0)
            return stress + creal(rigidity) * displacement;
        const double complex c = ccosh(decay * layer->thickness),
                             s = csinh(decay * layer->thickness);
        const double next = creal(c * displacement + s / rigidity * stress);
        stress = creal(s * rigidity * displacement + c * stress);
        displacement = next;
    }
}

START_TEST(love_modes_under_a_stiff_layer_match_a_fine_scan)
{
    const double frequency = 15.0 * (_i + 1), step = 0.01;
    int mode = 0;
    bool was_negative =
        love_secular(&buried_channel, 2.0 * PI * frequency, 130.0 + 0.5 * step) < 0.0;
    for (int i = 1; i < 37000; i++) {
        const bool negative =
            love_secular(&buried_channel, 2.0 * PI * frequency, 130.0 + (i + 0.5) * step) < 0.0;
        if (negative != was_negative)
            ck_assert_double_eq_tol(velocity_of(&buried_channel, PERIODIC_LOVE, mode++, frequency),
                                    130.0 + i * step, step);
        was_negative = negative;
    }
    ck_assert_int_ge(mode, 2);
    ck_assert(isnan(velocity_of(&buried_channel, PERIODIC_LOVE, mode, frequency)));
}
END_TEST

/* Compares with the thin-layer eigenvalues, which come from no search and so can miss nothing.
 * Returns the number of modes slower than `fastest`; `backward` counts those with k < 0. */
static int match_thin_layer_modes(const soil_case *model, double frequency_hz, double fastest,
                                  int *backward)
{
    periodic_soil *soil = create_soil(model);
    periodic_modes *modes = NULL;
    assert_ok(periodic_modes_create(soil, NULL, PERIODIC_RAYLEIGH, frequency_hz, 30.0, &modes));
    double complex *k = calloc(periodic_modes_count(modes), sizeof *k);
    assert_ok(periodic_modes_wavenumbers(modes, periodic_modes_count(modes), (double *)k));
    const double omega = 2.0 * PI * frequency_hz;
    int count = 0;
    for (; fabs(cimag(k[count])) < 1e-4 * cabs(k[count]) && omega / cabs(k[count]) < fastest;
         count++) {
        assert_close(velocity_of(model, PERIODIC_RAYLEIGH, count, frequency_hz),
                     omega / cabs(k[count]), tolerance);
        *backward += creal(k[count]) < 0.0;
    }
    ck_assert(!(velocity_of(model, PERIODIC_RAYLEIGH, count, frequency_hz) < fastest));
    free(k);
    periodic_modes_free(modes);
    periodic_soil_free(soil);
    return count;
}

START_TEST(rayleigh_modes_under_a_stiff_layer_are_all_there)
{
    int backward = 0;
    ck_assert_int_gt(match_thin_layer_modes(&buried_channel, 8.0 * (_i + 1), 490.0, &backward), _i);
}
END_TEST

/* Just under its second shear resonance, 7.5 Hz, a soft layer on rock has a backward mode. */
START_TEST(a_backward_mode_and_its_twin_are_counted)
{
    const soil_case soil = {.layers = {{10.0, {100.0, 0.45, 1800.0, 0.0}}}};
    int backward = 0;
    ck_assert_int_eq(match_thin_layer_modes(&soil, 7.2, INFINITY, &backward), 3);
    ck_assert_int_eq(backward, 1);
}
END_TEST

START_TEST(bad_arguments_are_refused)
{
    periodic_soil *soil = create_soil(&buried_channel);
    double velocities[2] = {42.0, 42.0};
    assert_fails(periodic_soil_phase_velocity(soil, NULL, PERIODIC_LOVE, 0, 2,
                                              (const double[]){5.0, 0.0}, velocities),
                 PERIODIC_INVALID_ARGUMENT, "frequency_hz[1] is 0");
    assert_fails(periodic_soil_phase_velocity(soil, NULL, (periodic_surface_wave)2, 0, 1,
                                              (const double[]){5.0}, velocities),
                 PERIODIC_INVALID_ARGUMENT, "wave is 2");
    assert_fails(periodic_soil_phase_velocity(soil, NULL, PERIODIC_LOVE, 0, 2,
                                              (const double[]){5.0, 1e9}, velocities),
                 PERIODIC_TOO_LARGE, "wavelengths");
    ck_assert_double_eq(velocities[0], 42.0);
    periodic_soil_free(soil);
}
END_TEST

Suite *test_suite(void)
{
    TCase *tests = NULL;
    Suite *suite = suite_with("dispersion", &tests);
    tcase_add_test(tests, rayleigh_wave_of_a_halfspace);
    tcase_add_test(tests, love_waves_in_a_layer);
    tcase_add_test(tests, geopsy_three_layers);
    tcase_add_loop_test(tests, love_modes_under_a_stiff_layer_match_a_fine_scan, 0, 4);
    tcase_add_loop_test(tests, rayleigh_modes_under_a_stiff_layer_are_all_there, 0, 6);
    tcase_add_test(tests, a_backward_mode_and_its_twin_are_counted);
    tcase_add_test(tests, bad_arguments_are_refused);
    return suite;
}
