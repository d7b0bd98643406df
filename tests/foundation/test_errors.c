/* Bad input gets an error that names its cause, and leaves the handle as it was. */
#include "support/support.h"

static periodic_foundation *foundation;
static periodic_material *concrete;
static periodic_pile *pile;
static impedance result;

/* An empty foundation on 12 m of soil over rock, and a pile that fits it. */
static void set_up(void)
{
    foundation =
        create_foundation(&(foundation_case){.soil.layers = {{12.0, {150.0, 0.4, 1800.0, 0.05}}}});
    concrete = create_material(from_young(30e9, 0.2, 2500.0, 0.0));
    must(periodic_pile_create(1.0, 10.0, concrete, &pile));
}

static void tear_down(void)
{
    periodic_pile_free(pile);
    periodic_material_free(concrete);
    periodic_foundation_free(foundation);
}

static periodic_status compute(const periodic_options *options, double frequency_hz)
{
    return periodic_foundation_impedance(foundation, options, 1, &frequency_hz, (double *)&result);
}

START_TEST(overlapping_piles)
{
    assert_ok(periodic_foundation_add_piles(foundation, pile, 1, (const double[]){0, 0}));
    assert_ok(compute(NULL, 1.0));
    const impedance before = result;
    assert_fails(
        periodic_foundation_add_piles(foundation, pile, 2, (const double[]){5, 0, 0.6, 0.6}),
        PERIODIC_INVALID_MODEL, "piles 0 at (0, 0) and 2 at (0.6, 0.6) overlap");
    assert_ok(compute(NULL, 1.0));
    ck_assert_double_eq(difference(&result, &before), 0.0);

    assert_ok(periodic_foundation_add_piles(foundation, pile, 1,
                                            (const double[]){0.6, 0.8})); /* touching */
    assert_ok(compute(NULL, 1.0));
    ck_assert_double_gt(creal(result.k[UZ][UZ]), creal(before.k[UZ][UZ]));
}
END_TEST

START_TEST(pile_through_a_rigid_base)
{
    periodic_pile *long_pile = NULL;
    assert_ok(periodic_pile_create(1.0, 12.5, concrete, &long_pile));
    assert_fails(periodic_foundation_add_piles(foundation, long_pile, 1, (const double[]){0, 0}),
                 PERIODIC_INVALID_MODEL,
                 "12.5 m long passes through the rigid base, which is 12 m under its head");
    periodic_pile_free(long_pile);
}
END_TEST

static const struct {
    size_t count;
    double xy[12];
    const char *words;
} bad_outlines[] = {
    {4, {0, 0, 4, 4, 4, 0, 0, 4}, "crosses or touches itself"},
    {5, {0, 0, 4, 0, 4, 4, 2, 0, 0, 4}, "crosses or touches itself"},
    {6, {0, 0, 4, 0, 4, 4, 4, 9, 4, 4, 0, 4}, "crosses or touches itself"},
    {3, {0, 0, 1, 1, 2, 2}, "area of 0"},
    {3, {1, 1, 1, 1, 1, 1}, "area of 0"},
};

START_TEST(outlines_that_are_not_simple)
{
    assert_ok(periodic_foundation_set_rectangular_raft(foundation, 4.0, 4.0));
    assert_fails(periodic_foundation_set_polygonal_raft(foundation, bad_outlines[_i].count,
                                                        bad_outlines[_i].xy),
                 PERIODIC_INVALID_MODEL, bad_outlines[_i].words);
    assert_ok(compute(NULL, 0.0));
}
END_TEST

START_TEST(untidy_outlines_are_accepted)
{
    assert_ok(periodic_foundation_set_rectangular_raft(foundation, 6.0, 4.0));
    assert_ok(compute(NULL, 2.0));
    const impedance tidy = result;
    /* clockwise, closed, with a doubled vertex and one in the middle of an edge */
    const double xy[] = {-3, -2, -3, 2, -3, 2, 1, 2, 3, 2, 3, -2, -3, -2};
    assert_ok(periodic_foundation_set_polygonal_raft(foundation, 7, xy));
    assert_ok(compute(NULL, 2.0));
    ck_assert_double_lt(difference(&result, &tidy), 1e-8);
}
END_TEST

static const double bad_sizes[] = {NAN, INFINITY, -1.0, 1e300};

START_TEST(bad_numbers)
{
    const double bad = bad_sizes[_i];
    const periodic_status invalid = PERIODIC_INVALID_ARGUMENT;
    periodic_pile *other = NULL;
    periodic_soil *soil = NULL;
    assert_ok(periodic_soil_create(&soil));
    assert_fails(periodic_soil_add_layer(soil, bad, concrete), invalid, "thickness is");
    periodic_soil_free(soil);
    assert_fails(periodic_foundation_set_rectangular_raft(foundation, 1.0, bad), invalid,
                 "length_y is");
    assert_fails(periodic_foundation_set_circular_raft(foundation, bad), invalid, "radius is");
    assert_fails(periodic_foundation_set_cushion(foundation, bad, concrete), invalid,
                 "thickness is");
    assert_fails(periodic_pile_create(bad, 10.0, concrete, &other), invalid, "diameter is");
    assert_fails(periodic_pile_create(1.0, bad, concrete, &other), invalid, "length is");
    assert_fails(periodic_pile_set_wall_thickness(pile, bad), invalid, "wall thickness is");
    assert_fails(
        periodic_foundation_add_piles(foundation, pile, 1, (const double[]){0.0, 1e9 * bad}),
        invalid, "xy[1] is");
    assert_fails(periodic_foundation_set_polygonal_raft(foundation, 3,
                                                        (const double[]){0, 0, 1, 0, 1e9 * bad, 1}),
                 invalid, "xy[4] is");
    assert_ok(periodic_foundation_set_circular_raft(foundation, 1.0));
    assert_fails(compute(NULL, bad), invalid, "frequency_hz[0] is");
}
END_TEST

START_TEST(parts_that_do_not_fit_together)
{
    assert_fails(compute(NULL, 1.0), PERIODIC_INVALID_MODEL, "neither a raft nor piles");
    assert_ok(periodic_foundation_add_piles(foundation, pile, 1, (const double[]){3, 0}));
    assert_ok(periodic_foundation_set_cushion(foundation, 1.0, concrete));
    assert_fails(compute(NULL, 1.0), PERIODIC_INVALID_MODEL, "a cushion but no raft");
    assert_ok(periodic_foundation_set_circular_raft(foundation, 2.0));
    assert_ok(compute(NULL, 1.0));
    assert_ok(periodic_foundation_set_cushion(foundation, 0.0, NULL));
    assert_fails(compute(NULL, 1.0), PERIODIC_INVALID_MODEL,
                 "pile 0 at (3, 0) is outside the raft");
}
END_TEST

START_TEST(models_past_the_memory_limit)
{
    periodic_options *options = create_options(0.01, 0);
    assert_ok(periodic_options_set_memory_limit(options, 100000000));
    assert_ok(periodic_foundation_set_circular_raft(foundation, 5.0));
    result.k[0][0] = 42.0;
    assert_fails(compute(options, 500.0), PERIODIC_TOO_LARGE, "over the memory limit of 100 MB");
    assert_fails(compute(NULL, 1e9), PERIODIC_TOO_LARGE, "memory limit");

    assert_ok(periodic_foundation_set_cushion(foundation, 1.0, concrete));
    for (int i = 0; i < 50; i++)
        for (int j = 0; j < 50; j++)
            assert_ok(periodic_foundation_add_piles(foundation, pile, 1,
                                                    (const double[]){3.0 * i, 4.0 * j}));
    assert_fails(compute(options, 1.0), PERIODIC_TOO_LARGE, "the model needs about");
    ck_assert(result.k[0][0] == 42.0);
    periodic_options_free(options);
}
END_TEST

START_TEST(null_pointers)
{
    const periodic_status invalid = PERIODIC_INVALID_ARGUMENT;
    assert_ok(periodic_foundation_set_circular_raft(foundation, 1.0));
    assert_fails(periodic_foundation_create(NULL, &foundation), invalid, "soil is NULL");
    assert_fails(periodic_foundation_add_piles(foundation, pile, 1, NULL), invalid, "xy is NULL");
    assert_fails(periodic_foundation_impedance(NULL, NULL, 1, bad_sizes, (double *)&result),
                 invalid, "foundation is NULL");
    assert_fails(periodic_foundation_impedance(foundation, NULL, 1, NULL, (double *)&result),
                 invalid, "frequency_hz is NULL");
    assert_fails(periodic_foundation_impedance(foundation, NULL, 1, (const double[]){1.0}, NULL),
                 invalid, "matrices is NULL");
    periodic_foundation_free(NULL);
}
END_TEST

Suite *test_suite(void)
{
    TCase *tests = NULL;
    Suite *suite = suite_with("errors", &tests);
    tcase_add_checked_fixture(tests, set_up, tear_down);
    tcase_add_test(tests, overlapping_piles);
    tcase_add_test(tests, pile_through_a_rigid_base);
    tcase_add_loop_test(tests, outlines_that_are_not_simple, 0, COUNT(bad_outlines));
    tcase_add_test(tests, untidy_outlines_are_accepted);
    tcase_add_loop_test(tests, bad_numbers, 0, COUNT(bad_sizes));
    tcase_add_test(tests, parts_that_do_not_fit_together);
    tcase_add_test(tests, models_past_the_memory_limit);
    tcase_add_test(tests, null_pointers);
    return suite;
}
