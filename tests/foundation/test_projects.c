/* Foundations of ordinary size: they fit in ordinary memory, or are refused with what would. */
#include "support/project_cases.h"
#include "support/seismic_cases.h"
#include "support/support.h"

#include <stdlib.h>
#include <string.h>

static periodic_status solve(const periodic_foundation *foundation, const periodic_options *options,
                             double frequency_hz, impedance *found)
{
    return periodic_foundation_impedance(foundation, options, 1, &frequency_hz, (double *)found);
}

/* Piles can only stiffen the ground, and a basement down to
 * their tips is stiffer than they are. */
START_TEST(a_tower_on_120_piles_fits_in_400_megabytes)
{
    periodic_foundation *tower = create_tower_foundation(12, 10, 0.0);
    periodic_options *options = create_options(0.01, 0);
    assert_ok(periodic_options_set_memory_limit(options, 400000000));
    impedance found;
    assert_ok(solve(tower, options, 0.0, &found));
    ck_assert_uint_eq(periodic_warning_count(), warned_of("has no overhang"));

    foundation_case bound = {.soil = project_borehole(), .embedment = 5.0};
    set_rectangle(&bound, 20.0, 16.8);
    const impedance without_piles = impedance_of(&bound, NULL, 0.0);
    bound.embedment = 25.0;
    const impedance solid = impedance_of(&bound, NULL, 0.0);
    for (int dof = 0; dof < 6; dof++) {
        ck_assert_double_gt(creal(found.k[dof][dof]), creal(without_piles.k[dof][dof]));
        ck_assert_double_lt(creal(found.k[dof][dof]), creal(solid.k[dof][dof]));
    }
    periodic_options_free(options);
    periodic_foundation_free(tower);
}
END_TEST

START_TEST(a_low_frequency_does_not_take_the_mesh_of_a_high_one)
{
    periodic_foundation *basement = create_hospital_basement(false);
    periodic_options *options = create_options(0.05, 0);
    impedance both[2], alone;
    assert_ok(
        periodic_foundation_impedance(basement, options, 2, (double[]){1.0, 14.0}, (double *)both));
    assert_ok(solve(basement, options, 1.0, &alone));
    ck_assert_double_eq(difference(&both[0], &alone), 0.0);
    periodic_options_free(options);
    periodic_foundation_free(basement);
}
END_TEST

static int keep_progress(double fraction, void *kept)
{
    *(double *)kept = fraction;
    return 0;
}

static double advised(const char *words)
{
    const char *found = strstr(periodic_error_message(), words);
    ck_assert_msg(found, "no \"%s\" in: %s", words, periodic_error_message());
    return strtod(found + strlen(words), NULL);
}

START_TEST(a_refusal_comes_before_the_work_and_its_advice_is_good)
{
    periodic_foundation *basement = create_hospital_basement(false);
    periodic_options *options = create_options(0.01, 0);
    double progress = 0.0;
    assert_ok(periodic_options_set_memory_limit(options, 100000000));
    assert_ok(periodic_options_set_progress(options, keep_progress, &progress));
    impedance found[3];
    assert_fails(periodic_foundation_impedance(basement, options, 3, (double[]){0.0, 5.0, 20.0},
                                               (double *)found),
                 PERIODIC_TOO_LARGE, "over the memory limit of 100 MB; it would fit");
    ck_assert_double_eq(progress, 0.0);
    const double accuracy = advised("an accuracy of "), highest_hz = advised("frequency of ");

    assert_ok(solve(basement, options, highest_hz, found));
    assert_fails(solve(basement, options, 1.5 * highest_hz, found), PERIODIC_TOO_LARGE,
                 "would fit");
    assert_ok(periodic_options_set_accuracy(options, accuracy));
    assert_ok(solve(basement, options, 20.0, found));
    periodic_options_free(options);
    periodic_foundation_free(basement);
}
END_TEST

START_TEST(an_earthquake_is_refused_likewise)
{
    periodic_foundation *tower = create_tower_foundation(30, 12, 0.0);
    periodic_system *system = create_hospital_on(tower);
    periodic_motion *record = create_synthetic_motion(1, 500, 0.01, 20.0);
    periodic_options *options = create_options(0.01, 0);
    periodic_response *response = NULL;
    double progress = 0.0;
    assert_ok(periodic_options_set_progress(options, keep_progress, &progress));
    assert_ok(periodic_options_set_memory_limit(options, 20000000));
    assert_fails(periodic_system_respond(system, options, record, NULL, NULL, &response),
                 PERIODIC_TOO_LARGE, "no accuracy or frequency would fit");
    ck_assert_double_eq(progress, 0.0);
    periodic_options_free(options);
    periodic_motion_free(record);
    periodic_system_free(system);
    periodic_foundation_free(tower);
}
END_TEST

Suite *test_suite(void)
{
    TCase *tests = NULL;
    Suite *suite = suite_with("projects", &tests);
    tcase_add_test(tests, a_tower_on_120_piles_fits_in_400_megabytes);
    tcase_add_test(tests, a_low_frequency_does_not_take_the_mesh_of_a_high_one);
    tcase_add_test(tests, a_refusal_comes_before_the_work_and_its_advice_is_good);
    tcase_add_test(tests, an_earthquake_is_refused_likewise);
    return suite;
}
