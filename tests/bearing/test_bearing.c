/* Frequencies here are in rad/s. Those that the paper does not print are from
 * reference/make_bearing_frequencies.py. */
#include "reference/bearing_sensitivity.h"
#include "support/bearing_cases.h"
#include "support/support.h"

static void omegas_of(const periodic_bearing *bearing, size_t count, double *omegas)
{
    assert_ok(periodic_bearing_frequencies(bearing, count, omegas));
    for (size_t i = 0; i < count; i++)
        omegas[i] *= 2.0 * PI;
}

START_TEST(table_1_and_its_sensitivities)
{
    const double printed[] = {202.64, 604.44, 995.62, 1368.63, 1715.30};
    const double exact[] = {202.6440784, 604.4396026, 995.6155618, 1368.631462, 1715.304742};
    periodic_bearing *bearing = create_paper_bearing(10, BARE, 0.05);
    double omegas[5], matrix[5][10], shape[10];
    omegas_of(bearing, 5, omegas);
    assert_ok(periodic_bearing_sensitivity(bearing, 5, (double *)matrix));
    for (size_t p = 0; p < 5; p++) {
        const double g = ((double)p + 0.5) * PI / 10.0, t = omegas[p] * 0.01 / sqrt(1e3);
        ck_assert_double_eq_tol(omegas[p], printed[p], 0.005);
        assert_close(omegas[p], exact[p], 5e-10);
        assert_close(cos(t) - 2.5 * t * sin(t), cos(g), 1e-12); /* eq. 7c */
        assert_ok(periodic_bearing_mode_shape(bearing, p, 10, shape));
        for (int j = 0; j < 10; j++) {
            ck_assert_double_eq_tol(matrix[p][j], bearing_sensitivity[p][j], 1e-9);
            ck_assert_double_eq_tol(shape[j] / shape[9], sin((j + 1) * g) / sin(10.0 * g), 1e-10);
        }
    }
    frequencies_with(bearing, (double[10]){0.2}, 1, omegas);
    assert_close(2.0 * PI * omegas[0], 206.0633851, 5e-10);
    periodic_bearing_free(bearing);
}
END_TEST

/* Table 3 is not the loaded bearing that the paper describes, but a bare one of 11 cells. */
START_TEST(table_3_and_the_loaded_bearing)
{
    const double printed[] = {184.37, 550.11, 907.93, 1252.27, 1577.13};
    const double loaded[] = {2.123312415, 404.4281648, 801.8188128, 1184.890869, 1545.804009};
    periodic_bearing *bearings[] = {create_paper_bearing(11, BARE, 0.0),
                                    create_paper_bearing(10, LOADED, 0.0),
                                    create_paper_bearing(10, FLEXIBLE, 0.0)};
    double omegas[3][11];
    for (int i = 0; i < 3; i++) {
        omegas_of(bearings[i], 11, omegas[i]);
        periodic_bearing_free(bearings[i]);
    }
    for (int p = 0; p < 5; p++) {
        assert_close(omegas[0][p], printed[p], 7e-4);
        assert_close(omegas[1][p], loaded[p], 5e-10);
    }
    ck_assert_double_eq_tol(omegas[2][0], 2.11188, 5e-6);
    ck_assert_double_eq_tol(omegas[2][1], 36.83, 0.005);
    ck_assert_double_eq_tol(omegas[2][8], 191.54, 0.005);
    ck_assert_double_eq_tol(omegas[2][9], 404.619, 0.0005);
    ck_assert_double_eq_tol(omegas[2][10], 801.900, 0.0005);
}
END_TEST

static double complex receptance(const periodic_bearing *bearing, periodic_receptance quantity,
                                 double frequency_hz)
{
    double complex value = 0.0;
    assert_ok(periodic_bearing_receptance(bearing, quantity, 1, &frequency_hz, (double *)&value));
    return value;
}

START_TEST(the_receptance_method_has_the_same_roots)
{
    periodic_bearing *bearing = create_paper_bearing(10, (bearing_top)(_i / 10), 0.0);
    double changes[10] = {0.0}, frequencies[14];
    changes[_i % 10] = _i % 2 ? -0.3 : 0.2;
    assert_ok(periodic_bearing_set_changes(bearing, 10, changes));
    const size_t count = _i / 10 == FLEXIBLE ? 14 : 6;
    assert_ok(periodic_bearing_frequencies(bearing, count, frequencies));
    for (size_t p = 0; p < count; p++) {
        const double complex under =
            1.0 + receptance(bearing, PERIODIC_WAVE_RATIO, frequencies[p] * (1.0 - 2e-8));
        const double complex over =
            1.0 + receptance(bearing, PERIODIC_WAVE_RATIO, frequencies[p] * (1.0 + 2e-8));
        assert_close(under, -over, 0.01); /* so the root is within 1e-10 */
    }
    changes[(_i + 1) % 10] = 0.1;
    assert_ok(periodic_bearing_set_changes(bearing, 10, changes));
    assert_fails(periodic_bearing_receptance(bearing, PERIODIC_WAVE_RATIO, 1, frequencies, changes),
                 PERIODIC_INVALID_MODEL, "one changed cell, not 2");
    periodic_bearing_free(bearing);
}
END_TEST

/* For equal cells, the top moves 1 / (cosh n mu + Z a sinh mu sinh n mu) times the base. */
START_TEST(damped_transmissibility_matches_the_receptances)
{
    periodic_bearing *bearing = create_paper_bearing(10, (bearing_top)_i, 0.04);
    for (int i = 0; i < 12; i++) {
        const double frequency = 0.3 * pow(2.0, i);
        const double complex mu = receptance(bearing, PERIODIC_PROPAGATION_CONSTANT, frequency),
                             cross = receptance(bearing, PERIODIC_CROSS_RECEPTANCE, frequency);
        const double complex top = receptance(bearing, PERIODIC_TOP_IMPEDANCE, frequency);
        double complex ours = 0.0;
        assert_ok(periodic_bearing_transmissibility(bearing, 9, 1, &frequency, (double *)&ours));
        assert_close(ours, 1.0 / (ccosh(10.0 * mu) + top * cross * csinh(mu) * csinh(10.0 * mu)),
                     1e-8);
        assert_close(receptance(bearing, PERIODIC_DIRECT_RECEPTANCE, frequency), cross * ccosh(mu),
                     1e-12);
    }
    periodic_bearing_free(bearing);
}
END_TEST

static periodic_building *create_storeys(void)
{
    periodic_building *building = NULL;
    assert_ok(periodic_building_create_storeys(3, (double[]){3, 3, 3}, (double[]){4e5, 4e5, 2e5},
                                               (double[]){4e9, 4e9, 4e9}, NULL, NULL, &building));
    return building;
}

/* Forty modes reach far into the bands where a changed layer traps a mode of its own. */
START_TEST(sensitivities_match_differences_about_any_state)
{
    enum {
        MODES = 40
    };
    periodic_bearing *bearing = create_paper_bearing(10, (bearing_top)(_i % 3), 0.0);
    periodic_building *building = create_storeys();
    if (_i == 3)
        assert_ok(periodic_bearing_set_top_building(bearing, building, PERIODIC_X, 12));
    periodic_building_free(building);
    random_source random = {(uint64_t)_i};
    double changes[10], matrix[MODES][10], higher[MODES], lower[MODES];
    for (size_t j = 0; j < 10; j++) {
        changes[j] = uniform(&random, -0.5, 1.0);
        assert_ok(periodic_bearing_set_plate_mass(bearing, j, uniform(&random, 1.0, 4.0)));
    }
    assert_ok(periodic_bearing_set_changes(bearing, 10, changes));
    assert_ok(periodic_bearing_sensitivity(bearing, MODES, (double *)matrix));
    for (int j = 0; j < 10; j++) {
        changes[j] += 1e-5;
        frequencies_with(bearing, changes, MODES, higher);
        changes[j] -= 2e-5;
        frequencies_with(bearing, changes, MODES, lower);
        changes[j] += 1e-5;
        for (int p = 0; p < MODES; p++) {
            ck_assert_double_eq_tol(matrix[p][j], log(higher[p] / lower[p]) / 2e-5, 1e-6);
            ck_assert(p == 0 || higher[p] > higher[p - 1]);
        }
    }
    periodic_bearing_free(bearing);
}
END_TEST

/* Massless columns are storey springs of 12 E I / L^3. */
START_TEST(the_two_kinds_of_building_agree)
{
    periodic_bearing *bearing = create_paper_bearing(10, BARE, 0.0);
    periodic_material *light = create_material(from_young(9e9, 0.2, 1e-3, 0.0));
    periodic_building *building = create_storeys();
    double columns[9], storeys[9];
    assert_ok(periodic_bearing_set_top_columns(bearing, 3, 3.0, 1e-6, 1.0, light, 4e5, 12));
    omegas_of(bearing, 9, columns);
    assert_ok(periodic_bearing_set_top_building(bearing, building, PERIODIC_X, 12));
    assert_ok(periodic_bearing_set_plate_mass(bearing, 9, 25.0 * PI * 0.12 * 0.12 + 2e5 / 12.0));
    omegas_of(bearing, 9, storeys);
    for (int p = 0; p < 9; p++)
        assert_close(columns[p], storeys[p], 1e-10);
    periodic_building_free(building);
    periodic_material_free(light);
    periodic_bearing_free(bearing);
}
END_TEST

/* A column by itself on a rigid bearing, sliding at its top, has tan x + tanh x = 0. */
START_TEST(no_mode_of_the_columns_is_missed)
{
    periodic_material *stiff = create_material((material_case){1e6, 0.3, 1.0, 0.0}),
                      *unit = create_material(from_young(1.0, 0.2, 1.0, 0.0));
    periodic_bearing *bearing = NULL;
    double omegas[12];
    assert_ok(periodic_bearing_create_rectangular(1.0, 1.0, &bearing));
    assert_ok(periodic_bearing_add_layers(bearing, 1, 1e-3, stiff, 0.0, 0.0));
    assert_ok(periodic_bearing_set_top_columns(bearing, 1, 1.0, 1.0, 1.0, unit, 0.0, 1));
    omegas_of(bearing, 12, omegas);
    for (int p = 0; p < 12; p++) {
        ck_assert_double_eq_tol(sqrt(omegas[p]), (p + 0.75) * PI, 0.01);
        ck_assert_double_eq_tol(tan(sqrt(omegas[p])), -tanh(sqrt(omegas[p])), 1e-7);
    }
    periodic_bearing_free(bearing);
    periodic_material_free(unit);
    periodic_material_free(stiff);
}
END_TEST

/* Thin, nearly incompressible layers, for which 1 / E = 1 / (c G S^2) + d / K in compression and in
 * bending (Kelly). A narrow ring is a strip. */
START_TEST(design_properties)
{
    periodic_material *rubber = create_material((material_case){30.0, 0.4999, 1000.0, 0.0});
    periodic_bearing *bearing = NULL;
    assert_ok(_i == 0   ? periodic_bearing_create_circular(0.4, &bearing)
              : _i == 1 ? periodic_bearing_create_rectangular(0.4, 0.4, &bearing)
                        : periodic_bearing_create_annular(8.2, 7.8, &bearing));
    double values[4];
    assert_fails(periodic_bearing_get(bearing, PERIODIC_SHAPE_FACTOR, values),
                 PERIODIC_INVALID_MODEL, "no layers");
    assert_ok(periodic_bearing_add_layers(bearing, 20, 0.01, rubber, 0.003, 1.0));
    for (int i = 0; i < 4; i++)
        assert_ok(periodic_bearing_get(bearing, (periodic_bearing_property)i, &values[i]));
    const double shear = 9e5, bulk = 5000.0 * shear, areas[] = {0.04 * PI, 0.16, 1.6 * PI},
                 height = 0.257;
    const double c[] = {6.0, 6.748, 4.0}, d[] = {4.0 / 3.0, 1.4, 1.2};
    assert_close(values[PERIODIC_SHAPE_FACTOR], 10.0, 1e-12);
    assert_close(values[PERIODIC_HORIZONTAL_STIFFNESS], shear * areas[_i] / 0.2, 1e-12);
    assert_close(values[PERIODIC_VERTICAL_STIFFNESS],
                 areas[_i] / 0.2 / (1.0 / (c[_i] * shear * 100.0) + d[_i] / bulk), 0.01);
    if (_i < 2) {
        const double rigidity = (_i ? pow(0.4, 4) / 12.0 : 0.25 * PI * pow(0.2, 4)) /
                                (1.0 / ((_i ? 2.228 : 2.0) * shear * 100.0) + 1.5 / bulk);
        const double shear_load = shear * areas[_i] * height / 0.2,
                     euler_load = PI * PI * rigidity / (0.2 * height);
        assert_close(values[PERIODIC_BUCKLING_LOAD],
                     0.5 * (sqrt(shear_load * (shear_load + 4.0 * euler_load)) - shear_load),
                     0.015);
    }
    periodic_bearing_free(bearing);
    periodic_material_free(rubber);
}
END_TEST

Suite *test_suite(void)
{
    TCase *tests = NULL;
    Suite *suite = suite_with("bearing", &tests);
    tcase_add_test(tests, table_1_and_its_sensitivities);
    tcase_add_test(tests, table_3_and_the_loaded_bearing);
    tcase_add_loop_test(tests, the_receptance_method_has_the_same_roots, 0, 30);
    tcase_add_loop_test(tests, damped_transmissibility_matches_the_receptances, 0, 3);
    tcase_add_loop_test(tests, sensitivities_match_differences_about_any_state, 0, 4);
    tcase_add_test(tests, the_two_kinds_of_building_agree);
    tcase_add_test(tests, no_mode_of_the_columns_is_missed);
    tcase_add_loop_test(tests, design_properties, 0, 3);
    return suite;
}
