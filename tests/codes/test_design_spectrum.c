/* Design spectra by hand, and the records that are made to match them. */
#include "support/isolation_cases.h"
#include "support/support.h"

#include <stdlib.h>

static double value_at(const periodic_design_spectrum *spectrum, double damping, double period)
{
    double value = NAN;
    assert_ok(periodic_design_spectrum_evaluate(spectrum, damping, 1, &period, &value));
    return value;
}

static periodic_design_spectrum *create_target(int which)
{
    periodic_design_spectrum *spectrum = NULL;
    if (which == 0)
        assert_ok(periodic_design_spectrum_create_gb50011(0.9, 0.45, &spectrum));
    if (which == 1)
        assert_ok(periodic_design_spectrum_create_asce7(1.0, 0.6, 4.0, &spectrum));
    if (which == 2)
        assert_ok(periodic_design_spectrum_create_eurocode8(0.25, 1, PERIODIC_GROUND_C, &spectrum));
    if (which == 3)
        assert_ok(periodic_design_spectrum_create_table(4, (double[]){0.0, 0.2, 0.5, 8.0},
                                                        (double[]){4.0, 10.0, 10.0, 0.625}, 0.05,
                                                        &spectrum));
    return spectrum;
}

START_TEST(damping_lowers_all_but_the_ground_s_own_peak)
{
    static const double at_rest[] = {0.45 * 0.9 * GRAVITY, 0.4 * GRAVITY, 0.25 * 1.15 * GRAVITY,
                                     4.0};
    const double plateau_share[] = {1.0 - 0.1 / 0.32, 1.0 / 1.35, sqrt(0.5), sqrt(0.5)};
    periodic_design_spectrum *spectrum = create_target(_i);
    assert_close(value_at(spectrum, 0.15, 0.0), at_rest[_i], 1e-12);
    assert_close(value_at(spectrum, 0.15, 0.3) / value_at(spectrum, 0.05, 0.3), plateau_share[_i],
                 1e-12);
    periodic_design_spectrum_free(spectrum);
}
END_TEST

START_TEST(a_table_is_joined_on_logarithmic_axes)
{
    periodic_design_spectrum *table = create_target(3);
    assert_close(value_at(table, 0.05, 0.05), 5.5, 1e-12);
    assert_close(value_at(table, 0.05, 2.5), 2.0, 1e-12);
    periodic_design_spectrum_free(table);
}
END_TEST

START_TEST(the_ends_of_a_spectrum_are_not_passed_in_silence)
{
    periodic_design_spectrum *spectra[] = {create_target(0), create_target(3), create_target(2)},
                             *made = NULL;
    double value = 0.0;
    for (int i = 0; i < 2; i++)
        assert_fails(
            periodic_design_spectrum_evaluate(spectra[i], 0.05, 1, (double[]){8.1}, &value),
            PERIODIC_INVALID_ARGUMENT, "where the spectrum is defined");
    assert_close(value_at(spectra[2], 0.05, 5.0), 0.25 * 1.15 * 2.5 * GRAVITY * 0.6 * 2.0 / 25.0,
                 1e-12);
    ck_assert(warned_of("ends at 4 s"));
    assert_fails(periodic_design_spectrum_create_gb50011(8.8, 0.45, &made),
                 PERIODIC_INVALID_ARGUMENT, "alpha_max");
    assert_fails(periodic_design_spectrum_create_table(2, (double[]){1.0, 0.5},
                                                       (double[]){1.0, 1.0}, 0.05, &made),
                 PERIODIC_INVALID_ARGUMENT, "must be over");
    for (int i = 0; i < COUNT(spectra); i++)
        periodic_design_spectrum_free(spectra[i]);
}
END_TEST

static periodic_motion *synthesise(const periodic_design_spectrum *target, double damping, int seed)
{
    periodic_motion *motion = NULL;
    assert_ok(
        periodic_design_spectrum_synthesise(target, NULL, damping, 20.0, 0.01, seed, &motion));
    return motion;
}

START_TEST(a_synthetic_record_matches_and_ends_at_rest)
{
    enum {
        PERIODS = 701,
        SAMPLES = 2001
    };
    static double periods[PERIODS], found[PERIODS], history[SAMPLES];
    periodic_design_spectrum *target = create_target(_i);
    const double damping = _i == 3 ? 0.2 : 0.05;
    periodic_motion *motion = synthesise(target, damping, 10 + _i);
    ck_assert(periodic_motion_is_synthetic(motion));
    for (int i = 0; i < PERIODS; i++)
        periods[i] = 0.05 * pow(120.0, i / (PERIODS - 1.0));
    assert_ok(periodic_motion_spectrum(motion, NULL, PERIODIC_PSEUDO_ACCELERATION, damping, PERIODS,
                                       periods, found));
    for (int i = 0; i < PERIODS; i++)
        assert_close(found[i], value_at(target, damping, periods[i]), 0.1);
    for (periodic_derivative derivative = PERIODIC_DISPLACEMENT;
         derivative <= PERIODIC_ACCELERATION; derivative++) {
        assert_ok(periodic_motion_history(motion, derivative, SAMPLES, history));
        ck_assert_double_eq_tol(history[SAMPLES - 1], 0.0, 1e-8);
    }
    double wandering = 0.0; /* against the spectral displacement at 6 s */
    assert_ok(periodic_motion_peak(motion, PERIODIC_DISPLACEMENT, &wandering, NULL));
    ck_assert_double_lt(wandering, 1.5 * value_at(target, damping, 6.0) * pow(3.0 / PI, 2));
    periodic_motion_free(motion);
    periodic_design_spectrum_free(target);
}
END_TEST

START_TEST(a_seed_gives_its_own_record_every_time)
{
    periodic_design_spectrum *target = create_target(0);
    double *samples[3], same = 0.0, other = 0.0, whole = 0.0;
    for (int i = 0; i < 3; i++) {
        periodic_motion *motion = synthesise(target, 0.3, i / 2);
        samples[i] = samples_of(motion);
        periodic_motion_free(motion);
    }
    for (int i = 0; i < 2001; i++) {
        whole += samples[0][i] * samples[0][i];
        same += samples[0][i] * samples[1][i];
        other += samples[0][i] * samples[2][i];
    }
    ck_assert_double_eq(same, whole);
    ck_assert_double_lt(fabs(other), 0.3 * whole);
    for (int i = 0; i < 3; i++)
        free(samples[i]);
    periodic_design_spectrum_free(target);
}
END_TEST

/* No motion's spectrum can fall a hundredfold within a resonance's width. */
START_TEST(a_target_that_cannot_be_matched_is_an_error)
{
    periodic_design_spectrum *target = NULL;
    periodic_motion *motion = NULL;
    assert_ok(periodic_design_spectrum_create_table(
        4, (double[]){0.8, 1.0, 1.01, 1.3}, (double[]){10.0, 10.0, 0.1, 0.1}, 0.05, &target));
    assert_fails(periodic_design_spectrum_synthesise(target, NULL, 0.05, 15.0, 0.02, 1, &motion),
                 PERIODIC_NOT_CONVERGED, "times the target");
    periodic_design_spectrum_free(target);
}
END_TEST

Suite *test_suite(void)
{
    TCase *tests = NULL;
    Suite *suite = suite_with("design_spectrum", &tests);
    tcase_add_loop_test(tests, damping_lowers_all_but_the_ground_s_own_peak, 0, 4);
    tcase_add_test(tests, a_table_is_joined_on_logarithmic_axes);
    tcase_add_test(tests, the_ends_of_a_spectrum_are_not_passed_in_silence);
    tcase_add_loop_test(tests, a_synthetic_record_matches_and_ends_at_rest, 0, 4);
    tcase_add_test(tests, a_seed_gives_its_own_record_every_time);
    tcase_add_test(tests, a_target_that_cannot_be_matched_is_an_error);
    return suite;
}
