/* Four nonlinear systems under twice El Centro, against OpenSees. The tolerances come with the
 * data. */
#include "support/csv.h"
#include "support/isolation_cases.h"
#include "support/support.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum {
    SAMPLES = 2001 /* 20 s */
};

static periodic_motion *read_doubled(const char *name)
{
    periodic_motion *whole = read_motion(shared_file(name)), *start = NULL;
    double *values = samples_of(whole);
    for (size_t i = 0; i < SAMPLES; i++)
        values[i] *= 2.0;
    assert_ok(periodic_motion_create(SAMPLES, values, 0.01, &start));
    free(values);
    periodic_motion_free(whole);
    return start;
}

/* Its first mount is at the centre, except in case 4. */
static periodic_system *create_case(int number)
{
    if (number == 4)
        return create_mixed_isolation(1);
    periodic_system *system = number == 3 ? create_five_storeys(1.0) : create_block(1e6, 1.0);
    const double centre[] = {0.0, 0.0};
    periodic_isolator *isolator = NULL;
    if (number == 1)
        isolator = create_bilinear(63e6, 6.3e6, 5e5);
    if (number == 2) {
        assert_ok(periodic_isolator_create_slider(1e9, 0.03, 0.06, 40.0, &isolator));
        assert_ok(periodic_isolator_set_radius(isolator, 2.25));
        assert_ok(periodic_isolator_set_load(isolator, 1e6 * GRAVITY));
    }
    if (number == 3) {
        place_isolators(system, create_bouc_wen(12e7, 12e6, 9e5), 1, centre);
        assert_ok(periodic_isolator_create_damper(1.2e6, 0.5, 0.0, &isolator));
        assert_ok(periodic_isolator_set_brace(isolator, 1e8));
    }
    place_isolators(system, isolator, 1, centre);
    return system;
}

/* In case 4 the centre is midway between the two sliders. */
static double *slab_displacement(const periodic_response *response, int dof)
{
    const bool is_mixed = periodic_response_output_count(response, PERIODIC_ISOLATOR_FORCE) == 12;
    double *values = history_of(response, PERIODIC_ISOLATOR_DISPLACEMENT, dof, is_mixed ? 4 : 0),
           *other = history_of(response, PERIODIC_ISOLATOR_DISPLACEMENT, dof, is_mixed ? 7 : 0);
    for (size_t i = 0; i < SAMPLES; i++)
        values[i] = 0.5 * (values[i] + other[i]);
    free(other);
    return values;
}

static double *bearing_displacement(const periodic_response *response, size_t index)
{
    double *values = history_of(response, PERIODIC_ISOLATOR_DISPLACEMENT, UX, index),
           *other = history_of(response, PERIODIC_ISOLATOR_DISPLACEMENT, UY, index);
    for (size_t i = 0; i < SAMPLES; i++)
        values[i] = hypot(values[i], other[i]);
    free(other);
    return values;
}

/* By its name among the peaks. */
static double *history_named(const periodic_response *response, const char *name)
{
    const int dof = name[strlen(name) - 1] == 'y' ? UY : UX;
    const size_t index = strtoul(strchr(name, '_') + 1, NULL, 10);
    if (strstr(name, "twist"))
        return history_of(response, PERIODIC_ISOLATOR_DISPLACEMENT, RZ, 0);
    if (strstr(name, "bearing"))
        return bearing_displacement(response, index);
    if (strstr(name, "displacement"))
        return slab_displacement(response, dof);
    return history_of(response,
                      strstr(name, "shear")   ? PERIODIC_FOUNDATION_FORCE
                      : strstr(name, "floor") ? PERIODIC_FLOOR_ACCELERATION
                      : strstr(name, "drift") ? PERIODIC_DRIFT
                                              : PERIODIC_BASE_ACCELERATION,
                      dof, index);
}

static void check_peaks(const periodic_response *response, int number)
{
    csv_table table = read_csv(shared_file("reference/strong/isolator_peaks.csv"));
    size_t checked = 0;
    for (size_t row = 0; row < table.count; row++) {
        if (csv_text(&table, row, "case")[strlen("isolator_")] != '0' + number)
            continue;
        const char *name = csv_text(&table, row, "quantity");
        double *values = history_named(response, name), peak = 0.0;
        for (size_t i = 0; i < SAMPLES; i++)
            peak = fmax(peak, fabs(values[i]));
        const bool is_looser = number == 2 || strstr(name, "drift") || strstr(name, "acceleration");
        expect_close(peak, csv_number(&table, row, "peak", NAN), is_looser ? 0.01 : 0.005, name,
                     __LINE__);
        checked++;
        free(values);
    }
    ck_assert_uint_ge(checked, 4);
    free(table.rows);
}

static void check_histories(const periodic_response *response, int number)
{
    static const char *const columns[][2] = {
        {"slab_ux_m", "slab_displacement_x"},      {"slab_uy_m", "slab_displacement_y"},
        {"slab_twist_rad", "slab_twist"},          {"shear_x_n", "isolation_shear_x"},
        {"shear_y_n", "isolation_shear_y"},        {"roof_ax_m_s2", "floor_4_acceleration_x"},
        {"roof_ay_m_s2", "floor_4_acceleration_y"}};
    char path[80];
    (void)snprintf(path, sizeof path, "reference/strong/isolator_%d_history.csv", number);
    csv_table table = read_csv(shared_file(path));
    ck_assert_uint_eq(table.count, 401);
    for (int column = 0; column < COUNT(columns); column++) {
        if (!*csv_text(&table, 0, columns[column][0]))
            continue;
        double *values = history_named(response, columns[column][1]), peak = 0.0, miss = 0.0;
        for (size_t row = 0; row < table.count; row++) {
            const double expected = csv_number(&table, row, columns[column][0], NAN);
            peak = fmax(peak, fabs(expected));
            miss = fmax(miss, fabs(values[5 * row] - expected));
        }
        ck_assert_msg(miss < (column < 3 && number != 2 ? 0.01 : 0.02) * peak, "%s is off by %g",
                      columns[column][0], miss / peak);
        free(values);
    }
    free(table.rows);
}

START_TEST(the_case_agrees)
{
    periodic_motion *east = read_doubled("records/RSN6_IMPVALL.I_I-ELC180.AT2"),
                    *north = read_doubled("records/RSN6_IMPVALL.I_I-ELC270.AT2");
    periodic_system *system = create_case(_i);
    periodic_response *response = respond_to(system, east, _i > 1 ? north : NULL, NULL);
    ck_assert_uint_eq(periodic_warning_count(), 0);
    check_peaks(response, _i);
    check_histories(response, _i);
    ck_assert_double_lt(energy_imbalance(response), 1e-3);
    periodic_response_free(response);
    periodic_system_free(system);
    periodic_motion_free(east);
    periodic_motion_free(north);
}
END_TEST

Suite *test_suite(void)
{
    TCase *tests = NULL;
    Suite *suite = suite_with("opensees_cases", &tests);
    tcase_add_loop_test(tests, the_case_agrees, 1, 5);
    return suite;
}
