/* Ordinary mistakes and failed designs, each beside the sound case from which it differs. */
#include "support/seismic_cases.h"
#include "support/support.h"

#include <stdio.h>

static const material_case rubber = {23.0, 0.4998, 1100.0, 0.1};

/* Two storeys on four bearings. What is 0 is as in the sound case. */
typedef struct {
    const char *warning;
    double mass, stiffness, peak, spacing;
    bool is_shaken_across;
} variant;

static periodic_system *create_isolated(variant changed)
{
    const double mass = changed.mass > 0.0 ? changed.mass : 6e5,
                 stiffness = changed.stiffness > 0.0 ? changed.stiffness : 1e9,
                 half = changed.spacing > 0.0 ? 0.5 * changed.spacing : 4.0;
    periodic_building *building = NULL;
    periodic_bearing *bearing = NULL;
    periodic_system *system = NULL;
    periodic_material *material = create_material(rubber);
    must(periodic_building_create_storeys(2, (double[]){4.0, 4.0}, (double[]){mass, mass},
                                          (double[]){stiffness, stiffness}, NULL, NULL, &building));
    must(periodic_building_set_damping(building, PERIODIC_HYSTERETIC, 0.05));
    must(periodic_bearing_create_circular(0.7, &bearing));
    must(periodic_bearing_add_layers(bearing, 28, 0.005, material, 0.003, 9.0));
    must(periodic_system_create(building, &system));
    must(periodic_system_add_bearings(system, bearing, 4,
                                      (double[]){-half, -4, half, -4, -half, 4, half, 4}));
    periodic_material_free(material);
    periodic_bearing_free(bearing);
    periodic_building_free(building);
    return system;
}

/* Twenty cycles under a smooth envelope, so that the response is nearly steady at their middle. */
static periodic_motion *create_burst(double peak, double frequency_hz)
{
    enum {
        SAMPLES = 800
    };
    double values[SAMPLES];
    for (int i = 0; i < SAMPLES; i++)
        values[i] = peak * pow(sin(PI * i / SAMPLES), 2.0) * cos(2.0 * PI * 20.0 * i / SAMPLES);
    periodic_motion *motion = NULL;
    must(periodic_motion_create(SAMPLES, values, 20.0 / (frequency_hz * SAMPLES), &motion));
    return motion;
}

/* At 1 Hz the bearings move by about 0.03 m for each m/s^2, on 0.14 m of rubber. */
static const variant variants[] = {
    {NULL, .peak = 9.0},
    {"the rubber's shear strain reaches", .peak = 14.0},
    {"the bearings carry only", .mass = 600.0, .stiffness = 1e6},
    {"is its stiffness in N/m", .stiffness = 1e6},
    {"shaken along y, where it has no stiffness", .is_shaken_across = true},
    {"bearings 0 at (-0.1, -4) and 1 at (0.1, -4) overlap", .spacing = 0.2},
    {NULL, .spacing = 0.71},
};

START_TEST(each_mistake_has_its_warning)
{
    const variant *changed = &variants[_i];
    periodic_system *system = create_isolated(*changed);
    periodic_motion *motion = create_burst(changed->peak > 0.0 ? changed->peak : 1.0, 1.0);
    periodic_response *response = NULL;
    assert_ok(periodic_system_respond(system, NULL, motion,
                                      changed->is_shaken_across ? motion : NULL, NULL, &response));
    ck_assert_msg(!changed->warning || warned_of(changed->warning), "it is \"%s\"",
                  periodic_warning_message(0));
    ck_assert_msg(periodic_warning_count() == (changed->warning != NULL), "the first is \"%s\"",
                  periodic_warning_message(0));
    periodic_response_free(response);
    periodic_motion_free(motion);
    periodic_system_free(system);
}
END_TEST

/* Under a surface acceleration a, a half-space is strained by a sin(k z) / (omega Vs). */
START_TEST(the_soils_strain_is_that_of_a_standing_wave)
{
    const double vs = 100.0, omega = 2.0 * PI, depth = 18.0, peak = _i ? 0.9 : 4.0,
                 strain = peak * sin(omega * depth / vs) / (omega * vs);
    periodic_soil *soil = create_soil(&(soil_case){.halfspace = {vs, 0.4, 1800.0, 0.001}});
    periodic_motion *motion = create_burst(peak, 1.0), *below = NULL;
    assert_ok(periodic_soil_response(soil, NULL, PERIODIC_S_WAVE, 0.0, PERIODIC_WITHIN, 5.0,
                                     PERIODIC_WITHIN, motion, &below));
    char expected[80];
    (void)snprintf(expected, sizeof expected, "reaches %.2g%% at a depth of 18 m", 100.0 * strain);
    ck_assert_msg(_i ? periodic_warning_count() == 0 : warned_of(expected), "it is \"%s\"",
                  periodic_warning_message(0));
    periodic_motion_free(below);
    periodic_motion_free(motion);
    periodic_soil_free(soil);
}
END_TEST

START_TEST(the_first_period_is_that_of_a_mass_on_a_spring)
{
    const double mass = 2e5, stiffness = 3e7;
    periodic_building *building = NULL;
    periodic_system *system = NULL;
    periodic_response *response = NULL;
    periodic_motion *motion = create_burst(1.0, 1.0);
    assert_ok(periodic_building_create_storeys(1, (double[]){4.0}, &mass, &stiffness, NULL, NULL,
                                               &building));
    assert_ok(periodic_building_set_damping(building, PERIODIC_HYSTERETIC, _i ? 0.25 : 0.01));
    assert_ok(periodic_system_create(building, &system));
    assert_ok(periodic_system_respond(system, NULL, motion, NULL, NULL, &response));
    double along = 0.0, across = 1.0;
    assert_ok(periodic_response_period(response, PERIODIC_X, &along));
    assert_ok(periodic_response_period(response, PERIODIC_Y, &across));
    assert_close(along, 2.0 * PI * sqrt(mass / stiffness), 2e-4);
    ck_assert_double_eq(across, 0.0);
    ck_assert_double_eq(periodic_system_mass(system), mass);
    periodic_response_free(response);
    periodic_system_free(system);
    periodic_building_free(building);
    periodic_motion_free(motion);
}
END_TEST

START_TEST(incompressible_pads_must_be_let_bulge)
{
    periodic_material *pad = create_material(rubber),
                      *concrete = create_material(from_young(30e9, 0.2, 2500.0, 0.02));
    periodic_cell *cell = NULL;
    periodic_stack *stack = NULL;
    assert_ok(periodic_cell_create(&cell));
    assert_ok(periodic_cell_add_layer(cell, 0.5, pad));
    assert_ok(periodic_cell_add_layer(cell, 0.5, concrete));
    assert_ok(periodic_stack_create(cell, 2, 8.0, 8.0, &stack));
    double value = 0.0, edges[2];
    for (int bulges = 0; bulges < 2; bulges++) {
        assert_ok(periodic_stack_set_bulging(stack, bulges));
        assert_ok(periodic_stack_check(stack, NULL, PERIODIC_X, PERIODIC_SETTLEMENT, &value));
        ck_assert(warned_of("bulging is off") == !bulges);
        assert_ok(periodic_stack_band_gaps(stack, PERIODIC_S_WAVE, 1, edges));
        ck_assert_uint_eq(periodic_warning_count(), 0);
        assert_ok(periodic_stack_band_gaps(stack, PERIODIC_P_WAVE, 1, edges));
        ck_assert(warned_of("bulging is off") == !bulges);
    }
    periodic_stack_free(stack);
    periodic_cell_free(cell);
    periodic_material_free(concrete);
    periodic_material_free(pad);
}
END_TEST

Suite *test_suite(void)
{
    TCase *tests = NULL;
    Suite *suite = suite_with("doubts", &tests);
    tcase_add_loop_test(tests, each_mistake_has_its_warning, 0, COUNT(variants));
    tcase_add_loop_test(tests, the_soils_strain_is_that_of_a_standing_wave, 0, 2);
    tcase_add_loop_test(tests, the_first_period_is_that_of_a_mass_on_a_spring, 0, 2);
    tcase_add_test(tests, incompressible_pads_must_be_let_bulge);
    return suite;
}
