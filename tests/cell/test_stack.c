#include "support/periodic_cases.h"
#include "support/support.h"

typedef struct {
    double complex displacement, strain, stress;
} response;

static response response_at(const periodic_stack *stack, const periodic_building *building,
                            periodic_direction direction, double height, double frequency_hz)
{
    response result;
    assert_ok(periodic_stack_response(stack, building, direction, height, 1, &frequency_hz,
                                      (double *)&result));
    return result;
}

static double check_of(const periodic_stack *stack, const periodic_building *building,
                       periodic_check check)
{
    double value = 0.0;
    assert_ok(periodic_stack_check(stack, building, PERIODIC_X, check, &value));
    return value;
}

static periodic_stack *create_uniform(material_case material, size_t metres, double side)
{
    periodic_cell *cell = create_cell(1, &(layer_case){1.0, material});
    periodic_stack *stack = NULL;
    assert_ok(periodic_stack_create(cell, metres, side, side, &stack));
    periodic_cell_free(cell);
    return stack;
}

/* u is proportional to cos k s - (m k / rho) sin k s, at a distance s under the top. */
START_TEST(a_uniform_column_under_a_mass)
{
    periodic_stack *stack = create_uniform((material_case){50.0, 0.25, 2000.0, 0.04}, 7, 2.0);
    periodic_building *block = NULL;
    assert_ok(periodic_building_create_rigid(12000.0, 1.0, &block));
    for (int vertical = 0; vertical < 2; vertical++) {
        const double complex modulus = 5e6 * (vertical ? 3.0 : 1.0) * (1.0 + 0.08 * I),
                             k = 2.0 * PI * 9.0 * csqrt(2000.0 / modulus);
        const double complex load = 3000.0 * k / 2000.0,
                             base = ccos(7.0 * k) - load * csin(7.0 * k);
        for (int i = 0; i <= 10; i++) {
            const double s = 0.7 * i;
            const response ours =
                response_at(stack, block, vertical ? PERIODIC_Z : PERIODIC_Y, 7.0 - s, 9.0);
            assert_close(ours.displacement, (ccos(k * s) - load * csin(k * s)) / base, 1e-12);
            assert_close(ours.strain, k * (csin(k * s) + load * ccos(k * s)) / base, 1e-12);
            assert_close(ours.stress, modulus * ours.strain, 1e-12);
        }
    }
    assert_close(response_at(stack, block, PERIODIC_X, 7.0, 0.0).displacement, 1.0, 1e-15);
    assert_close(check_of(stack, NULL, PERIODIC_RESONANCE_HZ), 50.0 / 28.0, 1e-12);
    periodic_building_free(block);
    periodic_stack_free(stack);
}
END_TEST

START_TEST(decay_through_ten_thousand_layers_is_the_localisation_factor)
{
    const double damping = 0.02 * _i, frequency = 12.0;
    periodic_stack *stack = create_paper_stack(0.2, 0.2, 5000, damping);
    periodic_cell *cell = create_paper_cell(0.2, 0.2, damping);
    double factor = 0.0;
    assert_ok(periodic_cell_localisation(cell, PERIODIC_S_WAVE, 1, &frequency, &factor));
    ck_assert_double_gt(factor, 1.0);
    assert_close(log(cabs(response_at(stack, NULL, PERIODIC_X, 200 * 0.4, frequency).displacement)),
                 -200.0 * factor, 1e-10);
    const response top =
        response_at(stack, NULL, PERIODIC_X, periodic_stack_height(stack), frequency);
    ck_assert(cabs(top.displacement) < 1e-300 && cabs(top.stress) < 1e-300);

    /* Stress is continuous across an interface, and strain is that of the layer below. */
    const response under = response_at(stack, NULL, PERIODIC_X, 0.2, frequency),
                   over = response_at(stack, NULL, PERIODIC_X, 0.2 + 1e-9, frequency);
    assert_close(over.stress, under.stress, 1e-7);
    assert_close(under.strain / over.strain, 40e9 / 2.4 / (0.1586e6 / 2.926), 1e-7);
    periodic_cell_free(cell);
    periodic_stack_free(stack);
}
END_TEST

/* A massless pad under one storey is two springs in a row. */
START_TEST(one_storey_on_a_light_pad)
{
    periodic_stack *stack = create_uniform((material_case){1e6, 0.3, 1e-6, 0.05}, 1, 1.0);
    periodic_building *building = NULL;
    assert_ok(periodic_building_create_storeys(1, (double[]){3.0}, (double[]){1e4}, (double[]){3e6},
                                               NULL, NULL, &building));
    assert_ok(periodic_building_set_damping(building, PERIODIC_HYSTERETIC, 0.02));
    const double frequency = 1.3, omega = 2.0 * PI * frequency;
    const double complex spring =
        1.0 / (1.0 / (1e6 * (1.0 + 0.1 * I)) + 1.0 / (3e6 * (1.0 + 0.04 * I)));
    double complex floor = 0.0;
    assert_ok(periodic_stack_floor_response(stack, building, PERIODIC_X, 1, &frequency,
                                            (double *)&floor));
    assert_close(floor, spring / (spring - 1e4 * omega * omega), 1e-8);
    assert_close(check_of(stack, building, PERIODIC_RESONANCE_HZ), sqrt(0.75e6 / 1e4) / (2.0 * PI),
                 1e-8);
    periodic_building_free(building);
    periodic_stack_free(stack);
}
END_TEST

/* The edges are from reference/make_band_gaps.py, the checks from make_stack_checks.py, and the
 * figures with bulging from the 3D finite elements of make_bulging_pad.py. */
START_TEST(the_papers_final_design)
{
    periodic_stack *stack = create_paper_stack(0.75, 1.65, 2, 0.02);
    periodic_building *frame = create_paper_frame(4.0, 0.02);
    const double expected[] = {1.3333, 4.3433, 4.7470, 8.6867, 8.9030, 13.0300, 18.0841, 33.0923};
    double edges[8], vertical[4], modulus = 0.0;
    assert_ok(periodic_stack_band_gaps(stack, PERIODIC_S_WAVE, 3, edges));
    /* The P zones are in the second gap: by eq. 21 the first ends at 16.5 Hz. */
    assert_ok(periodic_stack_band_gaps(stack, PERIODIC_P_WAVE, 2, vertical));
    edges[6] = vertical[2];
    edges[7] = vertical[3];
    for (int i = 0; i < 8; i++)
        ck_assert_double_eq_tol(edges[i], expected[i], 0.5e-4);
    ck_assert_double_eq_tol(check_of(stack, frame, PERIODIC_RESONANCE_HZ), 0.38, 0.005);
    ck_assert_double_eq_tol(20.0 * log10(check_of(stack, frame, PERIODIC_RESONANCE_GAIN)), 31.5,
                            0.05);
    ck_assert_double_eq_tol(check_of(stack, frame, PERIODIC_PAD_STRESS), 95e3, 0.5e3);
    ck_assert_double_eq_tol(check_of(stack, frame, PERIODIC_SETTLEMENT), 0.136, 0.0005);

    assert_ok(periodic_stack_set_bulging(stack, 1));
    assert_ok(periodic_stack_compression_modulus(stack, 0, &modulus));
    assert_close(modulus, 0.4203e6, 0.1);
    assert_close(check_of(stack, frame, PERIODIC_SETTLEMENT), 0.255, 0.1);
    assert_ok(periodic_stack_band_gaps(stack, PERIODIC_P_WAVE, 1, edges));
    assert_close(edges[1] / vertical[1], 0.73, 0.05);
    periodic_building_free(frame);
    periodic_stack_free(stack);
}
END_TEST

/* A thick pad has Young's modulus, a film the one-dimensional one, and between them an
 * incompressible square has 6.748 G S^2, where S is its side over four times its thickness. */
START_TEST(limits_of_a_bonded_pad)
{
    const double thickness[] = {1000.0, 1e-4, 0.05}, poisson[] = {0.3, 0.3, 0.4999};
    const double expected[] = {2.6, 3.5, 1.0 / (1.0 / (6.748 * 25.0 + 3.0) + 1.4 / 5000.0)};
    periodic_cell *cell =
        create_cell(2, (layer_case[]){{thickness[_i], {1.0, poisson[_i], 1.0, 0.0}},
                                      {1.0, paper_concrete(0.0)}});
    periodic_stack *stack = NULL;
    double modulus = 0.0;
    assert_ok(periodic_stack_create(cell, 1, 1.0, 1.0, &stack));
    assert_ok(periodic_stack_set_bulging(stack, 1));
    assert_ok(periodic_stack_compression_modulus(stack, 0, &modulus));
    assert_close(modulus, expected[_i], 0.01);
    periodic_stack_free(stack);
    periodic_cell_free(cell);
}
END_TEST

/* Haringx: a weightless pad under a load falls when P (1 + P / G A) = pi^2 E I / 4 L^2. With
 * Poisson's ratio 0 it does not bulge, and E is 2 G. */
START_TEST(a_squat_pad_buckles_in_shear)
{
    periodic_cell *cell =
        create_cell(2, (layer_case[]){{0.5, {1e5, 0.0, 1e-5, 0.0}}, {1e-6, paper_concrete(0.0)}});
    periodic_stack *stack = NULL;
    periodic_building *block = NULL;
    assert_ok(periodic_stack_create(cell, 1, 3.0, 1.0, &stack));
    assert_ok(periodic_building_create_rigid(1e4, 0.0, &block));
    const double shear = 1e5 * 3.0, euler = PI * PI * 2e5 * 0.25;
    assert_close(check_of(stack, block, PERIODIC_BUCKLING_FACTOR) * 9.80665e4,
                 0.5 * shear * (sqrt(1.0 + 4.0 * euler / shear) - 1.0), 1e-4);
    periodic_building_free(block);
    periodic_stack_free(stack);
    periodic_cell_free(cell);
}
END_TEST

/* Greenhill's column falls under its own weight at q L^3 = 7.837 E I, and Euler's under a weight on
 * its top at P L^2 = pi^2 E I / 4. */
START_TEST(slender_columns_buckle)
{
    const double young = 30e9, inertia = pow(0.1, 4) / 12.0, length = 20.0, gravity = 9.80665;
    periodic_stack *heavy = create_uniform(from_young(young, 0.2, 2500.0, 0.0), 20, 0.1);
    periodic_stack *light = create_uniform(from_young(young, 0.2, 1e-3, 0.0), 20, 0.1);
    periodic_building *block = NULL;
    assert_ok(periodic_building_create_rigid(100.0, 0.0, &block));
    assert_close(check_of(heavy, NULL, PERIODIC_BUCKLING_FACTOR),
                 7.837 * young * inertia / (25.0 * gravity * pow(length, 3)), 1e-3);
    assert_close(check_of(light, block, PERIODIC_BUCKLING_FACTOR),
                 0.25 * PI * PI * young * inertia / (100.0 * gravity * length * length), 1e-3);
    ck_assert(isinf(check_of(heavy, NULL, PERIODIC_RESONANCE_GAIN)));

    response result;
    assert_fails(
        periodic_stack_response(heavy, NULL, PERIODIC_X, 21.0, 1, &length, (double *)&result),
        PERIODIC_INVALID_ARGUMENT, "height is 21");
    periodic_building_free(block);
    periodic_stack_free(light);
    periodic_stack_free(heavy);
}
END_TEST

Suite *test_suite(void)
{
    TCase *tests = NULL;
    Suite *suite = suite_with("stack", &tests);
    tcase_add_test(tests, a_uniform_column_under_a_mass);
    tcase_add_loop_test(tests, decay_through_ten_thousand_layers_is_the_localisation_factor, 0, 2);
    tcase_add_test(tests, one_storey_on_a_light_pad);
    tcase_add_test(tests, the_papers_final_design);
    tcase_add_loop_test(tests, limits_of_a_bonded_pad, 0, 3);
    tcase_add_test(tests, a_squat_pad_buckles_in_shear);
    tcase_add_test(tests, slender_columns_buckle);
    return suite;
}
