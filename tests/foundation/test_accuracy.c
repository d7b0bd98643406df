/* The default mesh against finer ones, and the warnings where it cannot be trusted. */
#include "support/random_cases.h"
#include "support/support.h"

/* The finer mesh keeps a quarter of the error, so the difference may be three quarters of it. */
static void assert_holds_one_percent(const foundation_case *model, double frequency_hz)
{
    const impedance coarse = impedance_of(model, NULL, frequency_hz),
                    fine = impedance_to(model, 0.0025, frequency_hz);
    ck_assert_double_lt(diagonal_difference(&coarse, &fine), 0.0075);
}

START_TEST(random_foundations)
{
    const random_case test = random_foundation(7000U + (uint64_t)_i);
    assert_holds_one_percent(&test.model, test.frequency_hz);
}
END_TEST

/* Embedded, raked, and raked on a free length. */
START_TEST(random_deep_foundations)
{
    const random_case test = random_deep_foundation((uint64_t[]){30, 2, 42}[_i]);
    assert_holds_one_percent(&test.model, test.frequency_hz);
}
END_TEST

/* Nearly all the load goes through a patch over each pile. */
START_TEST(thin_cushion_over_end_bearing_piles)
{
    foundation_case model = paper_case(0.3, 320.0, 10.0, 2, 5.0);
    model.soil = (soil_case){.layers = {{10.0, {80.0, 0.4, 1700.0, 0.03}}}};
    assert_holds_one_percent(&model, 1.0);
}
END_TEST

/* Pressure builds up towards the middle, and steps in it make the layer much too soft. */
START_TEST(saturated_layer_squeezed_on_rock)
{
    assert_holds_one_percent(
        &(foundation_case){.soil.layers = {{1.5, {120.0, 0.499, 1800.0, 0.03}}}, .radius = 6.0},
        0.0);
}
END_TEST

/* In rock, and at an interface near the head, the pile's motion varies within a diameter. */
START_TEST(single_piles_in_stiff_ground)
{
    random_source random = {(uint64_t)_i};
    foundation_case model = {
        .soil.halfspace = {log_uniform(&random, 300.0, 2000.0), 0.3, 2000.0, 0.03}};
    for (int i = 0; i < _i % 3; i++) {
        model.soil.layers[i].thickness = log_uniform(&random, 0.05, 6.0);
        model.soil.layers[i].material =
            (material_case){log_uniform(&random, 60.0, 900.0), 0.45, 1900.0, 0.03};
    }
    const bool tube = _i % 2;
    add_grid(&model, 1, 0.0,
             (pile_case){.diameter = 1.0,
                         .length = log_uniform(&random, 5.0, 50.0),
                         .material = tube ? from_young(210e9, 0.3, 7850.0, 0.0)
                                          : from_young(30e9, 0.2, 2500.0, 0.0),
                         .wall = tube ? 0.015 : 0.0,
                         .pinned = _i % 4 < 2});
    (void)impedance_of(&model, NULL, 0.0);
    if (model.soil.halfspace.vs > 1600.0 && !tube)
        ck_assert(warned_of("2.5 times as stiff"));
    else
        assert_holds_one_percent(&model, _i % 5);
}
END_TEST

/* Its panels are thousands of times longer than they are wide. */
START_TEST(a_very_long_strip)
{
    foundation_case model = {.soil.halfspace = {150.0, 0.4, 1800.0, 0.05}};
    set_rectangle(&model, 300.0, 0.3);
    assert_holds_one_percent(&model, 0.0);
    ck_assert_uint_eq(periodic_warning_count(), 0);
}
END_TEST

START_TEST(a_very_stiff_halfspace_is_a_rigid_base)
{
    foundation_case model = paper_case(0.0, 150.0, 10.0, 2, 3.0);
    model.soil = (soil_case){.layers = {{10.0, model.soil.halfspace}}};
    const impedance rigid = impedance_of(&model, NULL, 6.0);
    model.soil.halfspace = (material_case){1e7, 0.25, 2000.0, 0.0};
    const impedance stiff = impedance_of(&model, NULL, 6.0);
    ck_assert_double_lt(difference(&stiff, &rigid), 0.002);
}
END_TEST

START_TEST(piles_outside_a_cushioned_raft_stiffen_it)
{
    foundation_case model = paper_case(1.0, 300.0, 10.0, 2, 11.0);
    const impedance with_piles = impedance_of(&model, NULL, 0.0);
    assert_holds_one_percent(&model, 6.0);
    model.pile_count = 0;
    ck_assert_double_gt(creal(with_piles.k[UZ][UZ]),
                        1.01 * creal(impedance_of(&model, NULL, 0.0).k[UZ][UZ]));
}
END_TEST

START_TEST(the_estimate_follows_the_true_error)
{
    periodic_foundation *foundation = create_foundation(
        &(foundation_case){.soil.halfspace = {1.0, 0.3, 1.0, 0.0}, .radius = 1.0});
    impedance result;
    double errors[6];
    assert_ok(periodic_foundation_impedance_detailed(foundation, NULL, 1, (const double[]){0.0},
                                                     (double *)&result, NULL, errors));
    periodic_foundation_free(foundation);
    assert_close(errors[RZ], cabs(result.k[RZ][RZ] * 3.0 / 16.0 - 1.0), 0.3);
    assert_close(errors[UZ], cabs(result.k[UZ][UZ] * 0.4 / (4.0 * log(1.8)) - 1.0), 0.5);
    ck_assert_uint_eq(periodic_warning_count(), 0);
}
END_TEST

START_TEST(a_mesh_that_cannot_grow_warns)
{
    const foundation_case model = {.soil.layers = {{0.5, {120.0, 0.499, 1800.0, 0.03}}},
                                   .radius = 10.0};
    periodic_options *options = create_options(0.01, 0);
    assert_ok(periodic_options_set_memory_limit(options, 80000000));
    (void)impedance_of(&model, options, 0.0);
    ck_assert(warned_of("reached its limit"));
    periodic_options_free(options);
}
END_TEST

START_TEST(an_undamped_resonance_warns)
{
    const foundation_case model = {.soil.layers = {{10.0, {100.0, 0.3, 1800.0, 0.0}}},
                                   .radius = 4.0};
    (void)impedance_of(&model, NULL, 100.0 / (4.0 * 10.0));
    ck_assert(warned_of("2.5 Hz is at a resonance"));

    /* Under it no wave travels, so nothing is lost. The earlier warning has gone. */
    const impedance below = impedance_of(&model, NULL, 2.3);
    ck_assert_uint_eq(periodic_warning_count(), 0);
    ck_assert_str_eq(periodic_warning_message(0), "");
    for (int i = 0; i < 6; i++)
        ck_assert_double_lt(fabs(cimag(below.k[i][i])), 1e-7 * creal(below.k[i][i]));
}
END_TEST

START_TEST(piles_outside_beam_theory_warn)
{
    foundation_case model = classic_group(1);
    model.piles[0].length = 3.0;
    (void)impedance_of(&model, NULL, 0.0);
    ck_assert_uint_eq(periodic_warning_count(), 0);
    model.piles[0].euler = true;
    (void)impedance_of(&model, NULL, 0.0);
    ck_assert(warned_of("Euler beam"));

    /* A tube shears at any length. */
    model.piles[0].length = 40.0;
    (void)impedance_of(&model, NULL, 0.0);
    ck_assert_uint_eq(periodic_warning_count(), 0);
    model.piles[0].wall = 0.02;
    (void)impedance_of(&model, NULL, 0.0);
    ck_assert(warned_of("Euler beam"));

    model = classic_group(1);
    model.soil = (soil_case){{{10.0, model.soil.halfspace}}, from_young(2000.0, 0.25, 1.3, 0.01)};
    (void)impedance_of(&model, NULL, 0.0);
    ck_assert(warned_of("stiffer than itself"));

    model = classic_group(1);
    model.piles[0].material = from_young(1e12, 0.25, 1.0, 0.0);
    (void)impedance_of(&model, NULL, 0.0);
    ck_assert(warned_of("rounding may spoil"));
}
END_TEST

Suite *test_suite(void)
{
    TCase *tests = NULL;
    Suite *suite = suite_with("accuracy", &tests);
    tcase_add_loop_test(tests, random_foundations, 0, 10);
    tcase_add_test(tests, thin_cushion_over_end_bearing_piles);
    tcase_add_test(tests, saturated_layer_squeezed_on_rock);
    tcase_add_loop_test(tests, single_piles_in_stiff_ground, 0, 60);
    tcase_add_test(tests, a_very_long_strip);
    tcase_add_test(tests, a_very_stiff_halfspace_is_a_rigid_base);
    tcase_add_test(tests, piles_outside_a_cushioned_raft_stiffen_it);
    tcase_add_test(tests, the_estimate_follows_the_true_error);
    tcase_add_test(tests, a_mesh_that_cannot_grow_warns);
    tcase_add_test(tests, an_undamped_resonance_warns);
    tcase_add_test(tests, piles_outside_beam_theory_warn);
    tcase_add_loop_test(tests, random_deep_foundations, 0, 3);
    return suite;
}
