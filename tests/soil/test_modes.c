#include "reference/waves.h"
#include "support/support.h"

#include <stdlib.h>

typedef struct {
    periodic_modes *handle;
    size_t count, depth_count;
    double complex *wavenumbers, (*shape)[3];
    double *depths;
} mode_list;

static mode_list list_modes(const periodic_soil *soil, periodic_surface_wave wave,
                            double frequency_hz, double depth)
{
    mode_list list = {0};
    assert_ok(periodic_modes_create(soil, NULL, wave, frequency_hz, depth, &list.handle));
    list.count = periodic_modes_count(list.handle);
    list.depth_count = periodic_modes_depth_count(list.handle);
    list.wavenumbers = calloc(list.count, sizeof *list.wavenumbers);
    list.shape = calloc(list.depth_count, sizeof *list.shape);
    list.depths = calloc(list.depth_count, sizeof *list.depths);
    assert_ok(periodic_modes_wavenumbers(list.handle, list.count, (double *)list.wavenumbers));
    assert_ok(periodic_modes_depths(list.handle, list.depth_count, list.depths));
    assert_ok(periodic_modes_shape(list.handle, 0, list.depth_count, (double *)list.shape));
    return list;
}

static void free_list(mode_list *list)
{
    periodic_modes_free(list->handle);
    free(list->wavenumbers);
    free(list->shape);
    free(list->depths);
}

/* On rock, k^2 = omega^2 rho / G - ((j + 1/2) pi / H)^2, and the shape is sqrt(2 / G H) cos. */
START_TEST(love_modes_of_a_layer_on_rock)
{
    periodic_soil *soil = create_soil(&(soil_case){.layers = {{10.0, {100.0, 0.3, 2000.0, 0.02}}}});
    const double complex shear = 2e7 * (1.0 + 0.04 * I);
    const double omega = 2.0 * PI * 15.0;
    mode_list list = list_modes(soil, PERIODIC_LOVE, 15.0, 50.0);
    for (int j = 0; j < 3; j++)
        assert_close(list.wavenumbers[j],
                     csqrt(omega * omega * 2000.0 / shear - pow((j + 0.5) * PI / 10.0, 2)), 1e-3);

    assert_close(list.depths[list.depth_count - 1], 10.0, 1e-12);
    assert_close(list.shape[0][UY] * list.shape[0][UY], 2.0 / (shear * 10.0), 1e-4);
    for (size_t i = 0; i < list.depth_count; i++) {
        ck_assert_double_lt(
            cabs(list.shape[i][UY] / list.shape[0][UY] - cos(0.05 * PI * list.depths[i])), 1e-4);
        ck_assert(list.shape[i][UX] == 0.0 && list.shape[i][UZ] == 0.0);
    }
    assert_fails(
        periodic_modes_shape(list.handle, list.count, list.depth_count, (double *)list.shape),
        PERIODIC_INVALID_ARGUMENT, "mode is");
    assert_fails(periodic_modes_depths(list.handle, 1, list.depths), PERIODIC_INVALID_ARGUMENT,
                 "count is 1");
    free_list(&list);
    periodic_soil_free(soil);
}
END_TEST

/* The surface moves on a retrograde ellipse: at the crest it runs backward, so ux = i ratio uz. */
START_TEST(rayleigh_wave_of_a_halfspace)
{
    const double poisson = fmin(rayleigh_rows[_i][0], 0.4999), speed = rayleigh_rows[_i][1];
    periodic_soil *soil = create_soil(&(soil_case){.halfspace = {1.0, poisson, 1.0, 0.0}});
    mode_list list = list_modes(soil, PERIODIC_RAYLEIGH, 1.0, 1.0);
    assert_close(2.0 * PI / list.wavenumbers[0], speed, 1e-3);
    const double ratio = 2.0 * sqrt(1.0 - speed * speed) / (2.0 - speed * speed);
    assert_close(list.shape[0][UX] / list.shape[0][UZ], I * ratio, 1e-3);
    free_list(&list);
    periodic_soil_free(soil);
}
END_TEST

/* Identical channels hold pairs of modes that agree to rounding, and each must be found once. */
START_TEST(many_repeated_layers)
{
    periodic_soil *soil = create_soil(&(soil_case){.halfspace = {900.0, 0.3, 2000.0, 0.0}});
    periodic_material *materials[] = {create_material((material_case){800.0, 0.3, 2000.0, 0.0}),
                                      create_material((material_case){100.0, 0.45, 1800.0, 0.0})};
    for (int i = 0; i < 8; i++)
        assert_ok(periodic_soil_add_layer(soil, i % 2 ? 2.0 : 20.0, materials[i % 2]));
    const double frequency = 30.0;
    mode_list list = list_modes(soil, PERIODIC_LOVE, frequency, 10.0);
    for (size_t mode = 0; mode < 4; mode++) {
        double velocity = 0.0;
        assert_ok(periodic_soil_phase_velocity(soil, NULL, PERIODIC_LOVE, mode, 1, &frequency,
                                               &velocity));
        assert_close(2.0 * PI * frequency / list.wavenumbers[mode], velocity, 1e-3);
    }
    free_list(&list);
    periodic_material_free(materials[0]);
    periodic_material_free(materials[1]);
    periodic_soil_free(soil);
}
END_TEST

Suite *test_suite(void)
{
    TCase *tests = NULL;
    Suite *suite = suite_with("modes", &tests);
    tcase_add_test(tests, love_modes_of_a_layer_on_rock);
    tcase_add_loop_test(tests, rayleigh_wave_of_a_halfspace, 0, COUNT(rayleigh_rows));
    tcase_add_test(tests, many_repeated_layers);
    return suite;
}
