#include "support/seismic_cases.h"
#include "support/support.h"

static double spectral(const periodic_motion *motion, periodic_spectrum_kind kind, double damping,
                       double period)
{
    double value = NAN;
    assert_ok(periodic_motion_spectrum(motion, NULL, kind, damping, 1, &period, &value));
    return value;
}

START_TEST(a_ramp_integrates_exactly)
{
    periodic_motion *motion = NULL;
    double displacement[4], peak = 0.0, time = 0.0;
    assert_ok(periodic_motion_create(4, (double[]){0.0, -3.0, -6.0, -9.0}, 0.5, &motion));
    assert_ok(periodic_motion_history(motion, PERIODIC_DISPLACEMENT, 4, displacement));
    for (int i = 0; i < 4; i++)
        assert_close(displacement[i], -pow(0.5 * i, 3), 1e-14);
    assert_ok(periodic_motion_peak(motion, PERIODIC_VELOCITY, &peak, &time));
    assert_close(peak, 3.0 * 1.5 * 1.5, 1e-14);
    assert_close(time, 1.5, 1e-14);
    assert_ok(periodic_motion_scale_to_peak(motion, PERIODIC_VELOCITY, 0.75));
    assert_ok(periodic_motion_peak(motion, PERIODIC_ACCELERATION, &peak, NULL));
    assert_close(peak, 1.0, 1e-14);
    periodic_motion_free(motion);
}
END_TEST

/* A load put on at once overshoots by exp(-pi xi / sqrt(1 - xi^2)), half a damped period later. */
START_TEST(a_step_overshoots_as_it_should)
{
    const double xi = 0.1, root = sqrt(1.0 - xi * xi), period = root, omega = 2.0 * PI / period;
    double step[2001];
    for (int i = 0; i < COUNT(step); i++)
        step[i] = 1.0;
    periodic_motion *motion = NULL;
    assert_ok(periodic_motion_create(2001, step, 0.005, &motion));
    const double peak = 1.0 + exp(-PI * xi / root);
    assert_close(spectral(motion, PERIODIC_PSEUDO_ACCELERATION, xi, period), peak, 1e-11);
    assert_close(spectral(motion, PERIODIC_PSEUDO_VELOCITY, xi, period), peak / omega, 1e-11);
    assert_close(spectral(motion, PERIODIC_SPECTRAL_DISPLACEMENT, xi, period),
                 peak / (omega * omega), 1e-11);
    /* These two peak between samples. */
    assert_close(spectral(motion, PERIODIC_TRUE_VELOCITY, xi, period),
                 exp(-xi * acos(xi) / root) / omega, 3e-3);
    assert_close(spectral(motion, PERIODIC_TRUE_ACCELERATION, xi, period),
                 1.0 + exp(-xi * (PI - 2.0 * asin(xi)) / root), 1e-4);
    periodic_motion_free(motion);
}
END_TEST

/* A triangle of half-width h leaves the velocity h sinc^2(omega h / 2), and the peak comes later.
 */
START_TEST(the_free_vibration_after_a_pulse_counts)
{
    const double h = 0.01, periods[] = {0.2, 3.0, 1000.0};
    periodic_motion *motion = NULL;
    assert_ok(periodic_motion_create(3, (double[]){0.0, 1.0, 0.0}, h, &motion));
    for (int i = 0; i < COUNT(periods); i++) {
        const double x = PI * h / periods[i];
        assert_close(spectral(motion, PERIODIC_PSEUDO_VELOCITY, 0.0, periods[i]),
                     h * pow(sin(x) / x, 2), 1e-9);
    }
    periodic_motion_free(motion);
}
END_TEST

START_TEST(periods_may_come_in_any_order_and_stiff_ones_follow_the_ground)
{
    const double periods[] = {1.0, 0.0, 0.03, 0.5, 0.6, 1e-4, 2.0, 0.031, 3,
                              4,   5,   6,    7,   8,   9,    10,  11};
    double values[COUNT(periods)];
    periodic_motion *motion = create_synthetic_motion(1, 500, 0.01, 10.0);
    assert_ok(periodic_motion_spectrum(motion, NULL, PERIODIC_TRUE_ACCELERATION, 0.05,
                                       COUNT(periods), periods, values));
    for (int i = 0; i < COUNT(periods); i++)
        assert_close(values[i], spectral(motion, PERIODIC_TRUE_ACCELERATION, 0.05, periods[i]),
                     1e-13);
    assert_close(values[1], 1.0, 1e-14);
    assert_close(values[5], 1.0, 1e-3);
    periodic_motion_free(motion);
}
END_TEST

START_TEST(bad_input_is_named)
{
    periodic_motion *motion = NULL;
    double value = 7.0;
    assert_fails(periodic_motion_create(2, (double[]){0.0, NAN}, 0.01, &motion),
                 PERIODIC_INVALID_ARGUMENT, "acceleration[1]");
    assert_fails(periodic_motion_create(2, (double[]){0.0, 0.0}, 0.0, &motion),
                 PERIODIC_INVALID_ARGUMENT, "time_step");
    assert_ok(periodic_motion_create(2, (double[]){0.0, 0.0}, 0.01, &motion));
    assert_fails(periodic_motion_scale_to_peak(motion, PERIODIC_ACCELERATION, 1.0),
                 PERIODIC_INVALID_MODEL, "zero");
    assert_fails(periodic_motion_spectrum(motion, NULL, PERIODIC_PSEUDO_ACCELERATION, 5.0, 1,
                                          (double[]){1.0}, &value),
                 PERIODIC_INVALID_ARGUMENT, "0.05 for 5%");
    ck_assert_double_eq(value, 7.0);
    periodic_motion_free(motion);
}
END_TEST

Suite *test_suite(void)
{
    TCase *tests = NULL;
    Suite *suite = suite_with("motion", &tests);
    tcase_add_test(tests, a_ramp_integrates_exactly);
    tcase_add_test(tests, a_step_overshoots_as_it_should);
    tcase_add_test(tests, the_free_vibration_after_a_pulse_counts);
    tcase_add_test(tests, periods_may_come_in_any_order_and_stiff_ones_follow_the_ground);
    tcase_add_test(tests, bad_input_is_named);
    return suite;
}
