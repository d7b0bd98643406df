#include "support/support.h"

typedef struct {
    double complex at[3][6];
} input_motion;

static input_motion motion_of(const foundation_case *model, const periodic_options *options,
                              double frequency_hz)
{
    input_motion motion;
    periodic_foundation *foundation = create_foundation(model);
    assert_ok(periodic_foundation_input_motion(foundation, options, 1, &frequency_hz,
                                               (double *)&motion, NULL));
    periodic_foundation_free(foundation);
    return motion;
}

static void assert_free_field(const input_motion *motion, double tolerance)
{
    for (int direction = 0; direction < 3; direction++)
        for (int dof = 0; dof < 6; dof++)
            ck_assert_double_le(cabs(motion->at[direction][dof] - (dof == direction)), tolerance);
}

START_TEST(a_surface_raft_moves_with_the_free_field)
{
    foundation_case model = paper_baseline();
    model.pile_count = 0;
    model.vertex_count = 3;
    const input_motion motion = motion_of(&model, NULL, 6.0);
    assert_free_field(&motion, 1e-12);
}
END_TEST

START_TEST(piles_follow_a_wave_that_is_long_enough)
{
    const foundation_case model = classic_group(2);
    const input_motion still = motion_of(&model, NULL, 0.0),
                       slow = motion_of(&model, NULL, classic_frequency(1e-4));
    assert_free_field(&still, 1e-12);
    assert_free_field(&slow, 1e-5);
}
END_TEST

/* A buried pile that differs from the soil only by a little mass scatters the wave once: its excess
 * inertia acts on the surface through the Green's function. */
START_TEST(a_heavy_pile_scatters_as_the_greens_function_says)
{
    const int axis = _i ? UZ : UX;
    const material_case soil = {150.0, 0.3, 1800.0, 0.05};
    const double f = 9.0, omega = 2.0 * PI * f, extra = 90.0, diameter = 0.2, top = 4.0,
                 length = 8.0;
    const foundation_case model = {.soil = {.halfspace = soil},
                                   .radius = 0.1,
                                   .cushion = {top, soil},
                                   .pile_count = 1,
                                   .piles = {{{0.0, 0.0},
                                              diameter,
                                              length,
                                              {150.0 * sqrt(1800.0 / 1890.0), 0.3, 1890.0, 0.05},
                                              0.0,
                                              false}}};
    const double complex k =
        omega / (150.0 * csqrt(1.0 + 0.1 * I) * (axis == UZ ? sqrt(3.5) : 1.0));
    periodic_soil *ground = create_soil(&model.soil);
    double complex scattered = 0.0, green[3][3];
    for (int i = 0; i <= 12; i++) { /* Simpson's rule */
        const double depth = top + length * i / 12.0,
                     weight = length / 36.0 * (i % 12 == 0 ? 1 : 2 + 2 * (i % 2));
        assert_ok(periodic_soil_green(ground, NULL, f, (double[]){0.0, 0.0, -depth}, 1,
                                      (double[]){0.01, 0.0, 0.0}, (double *)green));
        scattered += weight * omega * omega * extra * 0.25 * PI * diameter * diameter *
                     green[axis][axis] * ccos(k * depth);
    }
    assert_close(motion_of(&model, NULL, f).at[axis][axis] - 1.0, scattered, 0.01);
    periodic_soil_free(ground);
}
END_TEST

/* A massless cap on one pile holds nothing back, so its joint cannot matter. */
START_TEST(a_single_pile_moves_the_same_pinned_or_fixed)
{
    foundation_case model = classic_group(1);
    const double f = classic_frequency(0.3);
    const input_motion fixed = motion_of(&model, NULL, f);
    model.piles[0].pinned = true;
    const input_motion pinned = motion_of(&model, NULL, f);
    assert_close(pinned.at[UX][UX], fixed.at[UX][UX], 1e-4);
    ck_assert(pinned.at[UX][RY] == 0.0);
    ck_assert_double_gt(cabs(fixed.at[UX][RY]), 0.01);
    assert_close(fixed.at[UY][RX], -fixed.at[UX][RY], 1e-9);
}
END_TEST

START_TEST(the_motion_turns_and_moves_with_the_plan)
{
    foundation_case model = classic_group(2), moved = model;
    const double c = cos(0.5), s = sin(0.5), f = classic_frequency(0.3);
    for (size_t i = 0; i < 4; i++) {
        const double x = model.piles[i].xy[0] *= 1.6, y = model.piles[i].xy[1];
        moved.piles[i].xy[0] = c * x - s * y + 10.0;
        moved.piles[i].xy[1] = s * x + c * y;
    }
    periodic_options *whole = create_options(0.01, 1);
    assert_ok(periodic_options_set_symmetry(whole, 0));
    const input_motion a = motion_of(&model, NULL, f), b = motion_of(&moved, whole, f);
    const double complex tilt = c * c * a.at[UX][RY] - s * s * a.at[UY][RX];
    assert_close(b.at[UX][UX], c * c * a.at[UX][UX] + s * s * a.at[UY][UY], 1e-6);
    assert_close(b.at[UX][UY], c * s * (a.at[UX][UX] - a.at[UY][UY]), 1e-4);
    assert_close(b.at[UX][RY], tilt, 1e-6);
    assert_close(b.at[UX][UZ], 10.0 * tilt, 1e-6);
    assert_close(b.at[UZ][UZ], a.at[UZ][UZ], 1e-6);
    periodic_options_free(whole);
}
END_TEST

START_TEST(a_sweep_interpolates_it_and_gives_the_impedance_too)
{
    enum {
        STEPS = 101
    };
    static input_motion motions[STEPS];
    static impedance matrices[STEPS];
    double frequency_hz[STEPS];
    for (int i = 0; i < STEPS; i++)
        frequency_hz[i] = classic_frequency(0.006 * i);
    const foundation_case model = classic_group(2);
    periodic_foundation *foundation = create_foundation(&model);
    assert_ok(periodic_foundation_input_motion(foundation, NULL, STEPS, frequency_hz,
                                               (double *)motions, (double *)matrices));
    for (int i = 7; i < STEPS; i += 23) {
        const input_motion alone = motion_of(&model, NULL, frequency_hz[i]);
        const impedance expected = impedance_of(&model, NULL, frequency_hz[i]);
        ck_assert_double_lt(cabs(motions[i].at[UX][UX] - alone.at[UX][UX]), 5e-3);
        ck_assert_double_lt(cabs(motions[i].at[UZ][UZ] - alone.at[UZ][UZ]), 5e-3);
        ck_assert_double_lt(difference(&matrices[i], &expected), 5e-3);
    }
    periodic_foundation_free(foundation);
}
END_TEST

START_TEST(springs_and_dashpots_make_up_the_impedance)
{
    const foundation_case model = classic_group(2);
    const double f = classic_frequency(0.4);
    const impedance expected = impedance_of(&model, NULL, f);
    periodic_foundation *foundation = create_foundation(&model);
    double springs[6][6], dashpots[6][6];
    assert_ok(periodic_foundation_springs(foundation, NULL, f, *springs, *dashpots));
    ck_assert(warned_of("spring in uz is negative") == (creal(expected.k[UZ][UZ]) < 0.0));
    for (int i = 0; i < 6; i++)
        for (int j = 0; j < 6; j++)
            assert_close(springs[i][j] + 2.0 * PI * f * I * dashpots[i][j], expected.k[i][j],
                         1e-14);
    assert_fails(periodic_foundation_springs(foundation, NULL, -1.0, *springs, *dashpots),
                 PERIODIC_INVALID_ARGUMENT, "frequency_hz");
    assert_ok(periodic_foundation_springs(foundation, NULL, 0.0, *springs, *dashpots));
    assert_close(springs[UX][UX], creal(impedance_of(&model, NULL, 0.0).k[UX][UX]), 1e-14);
    ck_assert_double_eq(dashpots[UX][UX], 0.0);
    periodic_foundation_free(foundation);
}
END_TEST

Suite *test_suite(void)
{
    TCase *tests = NULL;
    Suite *suite = suite_with("kinematic", &tests);
    tcase_add_test(tests, a_surface_raft_moves_with_the_free_field);
    tcase_add_test(tests, piles_follow_a_wave_that_is_long_enough);
    tcase_add_loop_test(tests, a_heavy_pile_scatters_as_the_greens_function_says, 0, 2);
    tcase_add_test(tests, a_single_pile_moves_the_same_pinned_or_fixed);
    tcase_add_test(tests, the_motion_turns_and_moves_with_the_plan);
    tcase_add_test(tests, a_sweep_interpolates_it_and_gives_the_impedance_too);
    tcase_add_test(tests, springs_and_dashpots_make_up_the_impedance);
    return suite;
}
