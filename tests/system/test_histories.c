#include "support/seismic_cases.h"
#include "support/support.h"

#include <stdlib.h>

static double *history_of(const periodic_response *response, periodic_output output,
                          periodic_dof dof, size_t index)
{
    const size_t count = periodic_response_count(response);
    double *values = calloc(count, sizeof *values);
    assert_ok(periodic_response_history(response, output, dof, index, count, values));
    return values;
}

static periodic_system *create_fixed(size_t storeys, double frequency_hz, double damping)
{
    periodic_building *building =
        create_storeys(storeys, 1e5, frequency_hz, PERIODIC_VISCOUS, damping);
    periodic_system *system = NULL;
    assert_ok(periodic_system_create(building, &system));
    periodic_building_free(building);
    return system;
}

/* Two equal storeys, with the Rayleigh damping that gives both modes the same ratio. */
typedef struct {
    double omega2, of_mass, of_stiffness;
} two_storeys;

/* `state` is two displacements and two velocities; the last two rates are absolute accelerations
 * if `ground` is 0. */
static void rates(const two_storeys *model, const double state[4], double ground, double rate[4])
{
    double strained[2];
    for (int i = 0; i < 2; i++) {
        rate[i] = state[2 + i];
        strained[i] = model->omega2 * (state[i] + model->of_stiffness * state[2 + i]);
    }
    rate[2] = -ground - model->of_mass * state[2] - 2.0 * strained[0] + strained[1];
    rate[3] = -ground - model->of_mass * state[3] + strained[0] - strained[1];
}

static void runge_kutta(const two_storeys *model, double step, const double ground[3],
                        double state[4])
{
    double rate[4] = {0.0}, sum[4] = {0.0}, trial[4];
    for (int stage = 0; stage < 4; stage++) {
        const int half_steps = (stage + 1) / 2;
        for (int i = 0; i < 4; i++)
            trial[i] = state[i] + 0.5 * half_steps * step * rate[i];
        rates(model, trial, ground[half_steps], rate);
        for (int i = 0; i < 4; i++)
            sum[i] += (half_steps == 1 ? 2.0 : 1.0) * rate[i];
    }
    for (int i = 0; i < 4; i++)
        state[i] += step * sum[i] / 6.0;
}

/* At 1% it rings for ten times as long as the record lasts. */
START_TEST(a_viscous_building_agrees_with_time_stepping)
{
    const size_t count = 2001;
    const double xi = 0.01, omega = 2.0 * PI * 2.0, step = 0.002, sum = sqrt(5.0) * omega;
    const two_storeys model = {omega * omega, 2.0 * xi * omega * omega / sum, 2.0 * xi / sum};
    periodic_system *system = create_fixed(2, 2.0, xi);
    periodic_motion *motion = create_synthetic_motion(4, count, step, 6.0);
    periodic_response *response = NULL;
    assert_ok(periodic_system_respond(system, NULL, NULL, motion, NULL, &response));
    periodic_system_free(system);
    ck_assert_uint_gt(periodic_response_count(response), 10 * count);

    double *ground = samples_of(motion),
           *roof = history_of(response, PERIODIC_FLOOR_ACCELERATION, PERIODIC_UY, 1),
           *drift = history_of(response, PERIODIC_DRIFT, PERIODIC_UY, 1),
           *shear = history_of(response, PERIODIC_BASE_FORCE, PERIODIC_UY, 0);
    double state[4] = {0.0}, rate[4], peak = 0.0, peaks[2];
    assert_ok(
        periodic_response_peaks(response, PERIODIC_FLOOR_ACCELERATION, PERIODIC_UY, 2, peaks));
    for (size_t i = 0; i < periodic_response_count(response); i += 2) {
        rates(&model, state, 0.0, rate);
        peak = fmax(peak, fabs(rate[3]));
        ck_assert_double_eq_tol(roof[i], rate[3], 1e-4 * peaks[1]);
        ck_assert_double_eq_tol(drift[i], state[1] - state[0], 1e-4 * peaks[1] / model.omega2);
        ck_assert_double_eq_tol(shear[i], -1e5 * (rate[2] + rate[3]), 20.0 * peaks[1]);
        runge_kutta(&model, 2.0 * step, i + 2 < count ? ground + i : (double[]){0.0, 0.0, 0.0},
                    state);
    }
    assert_close(peaks[1], peak, 1e-3);
    free(ground);
    free(roof);
    free(drift);
    free(shear);
    periodic_response_free(response);
    periodic_motion_free(motion);
}
END_TEST

START_TEST(one_storey_gives_the_response_spectrum)
{
    periodic_system *system = create_fixed(1, 1.25, 0.05);
    periodic_motion *motion = create_synthetic_motion(5, 3000, 0.005, 8.0), *floor = NULL;
    periodic_response *response = NULL;
    double expected = 0.0, peak = 0.0;
    assert_ok(periodic_system_respond(system, NULL, motion, NULL, NULL, &response));
    assert_ok(
        periodic_response_motion(response, PERIODIC_FLOOR_ACCELERATION, PERIODIC_UX, 0, &floor));
    assert_ok(periodic_motion_spectrum(motion, NULL, PERIODIC_TRUE_ACCELERATION, 0.05, 1,
                                       (double[]){0.8}, &expected));
    assert_ok(periodic_motion_spectrum(floor, NULL, PERIODIC_PSEUDO_ACCELERATION, 0.05, 1,
                                       (double[]){0.0}, &peak));
    assert_close(peak, expected, 5e-4);
    assert_fails(periodic_response_motion(response, PERIODIC_DRIFT, PERIODIC_UX, 0, &floor),
                 PERIODIC_INVALID_ARGUMENT, "accelerations");
    periodic_motion_free(floor);
    periodic_response_free(response);
    periodic_motion_free(motion);
    periodic_system_free(system);
}
END_TEST

START_TEST(an_undamped_building_is_refused)
{
    periodic_system *system = create_fixed(1, 1.234, 0.0);
    periodic_motion *motion = create_synthetic_motion(6, 500, 0.01, 8.0);
    periodic_response *response = NULL;
    assert_ok(periodic_system_set_highest_frequency(system, 3.0));
    assert_fails(periodic_system_respond(system, NULL, motion, NULL, NULL, &response),
                 PERIODIC_NOT_CONVERGED, "damping");
    ck_assert_ptr_null(response);
    periodic_motion_free(motion);
    periodic_system_free(system);
}
END_TEST

/* The history's own transform is the record's times the transfer function that is solved afresh. */
START_TEST(three_records_of_unequal_length_shake_the_whole_system)
{
    const double step = 0.02, f = 2.37;
    periodic_system *system = create_isolated_baseline();
    periodic_motion *records[3];
    for (size_t axis = 0; axis < 3; axis++)
        records[axis] = create_synthetic_motion(axis + 7, 600 + 70 * axis, step, 5.0);
    periodic_response *response = NULL;
    assert_ok(periodic_system_set_highest_frequency(system, 6.0));
    assert_ok(periodic_system_respond(system, NULL, records[0], records[1], records[2], &response));
    ck_assert_msg(periodic_warning_count() == 0, "%s", periodic_warning_message(0));
    assert_close(periodic_response_highest_frequency(response), 6.0, 0.0);
    for (periodic_direction axis = PERIODIC_X; axis <= PERIODIC_Z; axis++) {
        const periodic_dof dof = (periodic_dof)axis;
        double *input = samples_of(records[axis]),
               *output = history_of(response, PERIODIC_FLOOR_ACCELERATION, dof, 7);
        double complex sums[2] = {0.0}, direct[8], kept[8];
        for (size_t i = 0; i < periodic_response_count(response); i++) {
            const double complex turn = cexp(-2.0 * PI * I * f * step * (double)i);
            sums[0] += i < periodic_motion_count(records[axis]) ? input[i] * turn : 0.0;
            sums[1] += output[i] * turn;
        }
        assert_ok(periodic_system_transfer(system, NULL, axis, PERIODIC_FLOOR_ACCELERATION, dof, 1,
                                           &f, (double *)direct));
        assert_ok(periodic_response_transfer(response, axis, PERIODIC_FLOOR_ACCELERATION, dof, 1,
                                             &f, (double *)kept));
        assert_close(kept[7], direct[7], 2e-3);
        assert_close(sums[1] / sums[0], direct[7], 0.01);
        free(input);
        free(output);
        periodic_motion_free(records[axis]);
    }
    periodic_response_free(response);
    periodic_system_free(system);
}
END_TEST

START_TEST(records_must_match_and_what_is_cut_off_is_told)
{
    periodic_system *system = create_fixed(1, 2.0, 0.05);
    periodic_motion *coarse = create_synthetic_motion(1, 500, 0.02, 20.0),
                    *fine = create_synthetic_motion(2, 500, 0.01, 20.0);
    periodic_response *response = NULL;
    assert_fails(periodic_system_respond(system, NULL, coarse, fine, NULL, &response),
                 PERIODIC_INVALID_ARGUMENT, "time steps");
    assert_fails(periodic_system_respond(system, NULL, NULL, NULL, NULL, &response),
                 PERIODIC_INVALID_ARGUMENT, "all NULL");
    assert_ok(periodic_system_set_highest_frequency(system, 5.0));
    assert_ok(periodic_system_respond(system, NULL, NULL, NULL, fine, &response));
    ck_assert(warned_of("along z above 5 Hz"));
    periodic_response_free(response);
    periodic_motion_free(coarse);
    periodic_motion_free(fine);
    periodic_system_free(system);
}
END_TEST

Suite *test_suite(void)
{
    TCase *tests = NULL;
    Suite *suite = suite_with("histories", &tests);
    tcase_add_test(tests, a_viscous_building_agrees_with_time_stepping);
    tcase_add_test(tests, one_storey_gives_the_response_spectrum);
    tcase_add_test(tests, an_undamped_building_is_refused);
    tcase_add_test(tests, three_records_of_unequal_length_shake_the_whole_system);
    tcase_add_test(tests, records_must_match_and_what_is_cut_off_is_told);
    return suite;
}
