/* A rigid block on isolators or on friction, against closed forms. */
#include "support/isolation_cases.h"
#include "support/support.h"

#include <stdlib.h>

enum {
    DEMANDS = PERIODIC_TENSION_RATIO + 1,
    PUSHED = 4000 /* samples of a slow push */
};

static const double mass = 1e6, weight = 1e6 * GRAVITY;
static const double corners[4][2] = {{-2.0, -3.0}, {2.0, -3.0}, {-2.0, 3.0}, {2.0, 3.0}};

static periodic_motion *create_pulse(double acceleration, size_t count, double time_step)
{
    double values[1000] = {0.0};
    for (size_t i = 0; i < count; i++)
        values[i] = acceleration;
    periodic_motion *motion = NULL;
    assert_ok(periodic_motion_create(count + 1, values, time_step, &motion));
    return motion;
}

/* It rises to its peak and falls back smoothly, over a duration in seconds. */
static periodic_motion *create_push(double peak, double duration)
{
    static double values[PUSHED + 1];
    for (size_t i = 0; i <= PUSHED; i++)
        values[i] = peak * pow(sin(PI * (double)i / PUSHED), 2);
    periodic_motion *motion = NULL;
    assert_ok(periodic_motion_create(PUSHED + 1, values, duration / PUSHED, &motion));
    return motion;
}

/* It frees the system and the records. */
static periodic_response *shake(periodic_system *system, periodic_motion *along_x,
                                periodic_motion *along_z)
{
    periodic_response *response = respond_to(system, along_x, NULL, along_z);
    periodic_system_free(system);
    periodic_motion_free(along_x);
    periodic_motion_free(along_z);
    return response;
}

static periodic_system *create_sliding_block(bool on_sliders, double friction, double height)
{
    periodic_system *system = create_block(mass, height);
    if (on_sliders)
        place_isolators(system, create_slider(1e13, friction), 4, *corners);
    else
        assert_ok(periodic_system_set_friction(system, friction));
    return system;
}

/* Newmark's block: a pulse A for a time T leaves a slip of (A - mu g) A T^2 / (2 mu g). */
START_TEST(a_pulse_slides_it_as_far_as_newmark_says)
{
    const double friction = 0.1, pulse = 3.0, duration = 0.4995, yield = friction * GRAVITY;
    const double slip = 0.5 * (pulse - yield) * pulse / yield * duration * duration;
    periodic_response *response =
        shake(create_sliding_block(_i, friction, 1.0), create_pulse(pulse, 500, 0.001), NULL);
    const periodic_output output = _i ? PERIODIC_ISOLATOR_DISPLACEMENT : PERIODIC_RAFT_SLIP;
    const size_t count = periodic_response_count(response);
    double *values = history_of(response, output, UX, 0);
    assert_close(values[count - 1], -slip, 1e-3);
    assert_close(peak_of(response, output, UX, 0), slip, 1e-3);
    assert_ok(periodic_response_energy(
        response, _i ? PERIODIC_ISOLATION_WORK : PERIODIC_SLIDING_WORK, count, values));
    assert_close(values[count - 1], friction * weight * slip, 1e-3);
    ck_assert_double_lt(energy_imbalance(response), 1e-3);
    free(values);
    periodic_response_free(response);
}
END_TEST

START_TEST(friction_follows_vertical_shaking)
{
    periodic_response *response =
        shake(create_sliding_block(_i, 0.1, 1.0), create_push(3.0, 2.0), create_push(4.0, 2.0));
    assert_close(peak_of(response, PERIODIC_FOUNDATION_FORCE, UX, 0), 0.1 * mass * (GRAVITY + 4.0),
                 2e-3);
    periodic_response_free(response);
}
END_TEST

/* While it slides, moments about a row of sliders give W / 4 (1 -+ mu h / b). */
START_TEST(loads_follow_overturning_and_uplift_is_reported)
{
    const double friction = 0.1, height = _i ? 24.0 : 10.0;
    periodic_response *response =
        shake(create_sliding_block(true, friction, height), create_push(1.05, 8.0), NULL);
    ck_assert(warned_of("sliders lift") == _i);
    double *shear = history_of(response, PERIODIC_ISOLATOR_FORCE, UX, 0),
           *axial = history_of(response, PERIODIC_ISOLATOR_FORCE, UZ, 0);
    const double load = 0.25 * weight * (1.0 + friction * height / 2.0);
    if (!_i) {
        assert_close(0.25 * weight - axial[PUSHED / 2], load, 2e-3);
        assert_close(shear[PUSHED / 2], -friction * load, 2e-3);
    }
    free(shear);
    free(axial);
    periodic_response_free(response);
}
END_TEST

static periodic_isolator *create_catalogued(double vertical_stiffness)
{
    periodic_isolator *isolator = create_bilinear(1e7, 1e6, 1e5);
    assert_ok(periodic_isolator_set_rubber(isolator, 0.7, 0.2));
    assert_ok(periodic_isolator_set_vertical_stiffness(isolator, vertical_stiffness));
    return isolator;
}

START_TEST(the_weight_softens_buckles_and_turns)
{
    const double push = 1.6, height = 0.1, critical = PI * 0.175 * sqrt(1e6 * 6e8 / 3.0);
    periodic_system *system = create_block(mass, height);
    place_isolators(system, create_catalogued(6e8), 4, *corners);
    periodic_response *response = shake(system, create_push(push, 400.0), NULL);
    const double share = 0.25 * weight / critical,
                 sway = (0.25 * mass * push - 1e5) / (1e6 * (1.0 - share * share));
    assert_close(peak_of(response, PERIODIC_ISOLATOR_DISPLACEMENT, UX, 0), sway, 0.005);
    assert_close(peak_of(response, PERIODIC_ISOLATOR_STRAIN, UX, 0), sway / 0.2, 0.005);
    assert_close(peak_of(response, PERIODIC_FOUNDATION_FORCE, RY, 0),
                 mass * push * (height + 0.2) + weight * sway, 0.005);
    double demands[4][DEMANDS];
    assert_ok(periodic_response_demands(response, 4, *demands));
    const double load = 0.25 * weight + (mass * push * (height + 0.1) + 0.5 * weight * sway) / 8.0,
                 half_angle = acos(sway / 0.7),
                 overlap = (2.0 * half_angle - sin(2.0 * half_angle)) / PI;
    assert_close(demands[0][PERIODIC_STATIC_LOAD], 0.25 * weight, 1e-9);
    assert_close(demands[0][PERIODIC_GREATEST_LOAD], load, 0.002);
    assert_close(demands[1][PERIODIC_LEAST_LOAD], 0.5 * weight - load, 0.002);
    assert_close(demands[0][PERIODIC_BUCKLING_RATIO], load / (critical * overlap), 0.01);
    ck_assert(!warned_of("buckle"));
    periodic_response_free(response);
}
END_TEST

START_TEST(buckling_and_tension_are_reported)
{
    periodic_system *system = create_block(mass, 20.0);
    place_isolators(system, create_catalogued(6e8), 4, *corners);
    periodic_response *response = shake(system, create_push(1.6, 40.0), NULL);
    ck_assert(warned_of("may buckle"));
    ck_assert(warned_of("cavitate"));
    double demands[4][DEMANDS];
    assert_ok(periodic_response_demands(response, 4, *demands));
    assert_close(demands[1][PERIODIC_TENSION_RATIO],
                 -demands[1][PERIODIC_LEAST_LOAD] / (3.0 * 1e6 * 0.2), 1e-9);
    periodic_response_free(response);
}
END_TEST

/* Three supports are statically determinate, whatever their stiffness. */
START_TEST(the_weight_is_shared_by_statics)
{
    periodic_system *system = create_block(mass, 1.0);
    place_isolators(system, create_catalogued(3e9), 2, (double[]){-1.0, -2.0, -1.0, 2.0});
    place_isolators(system, create_catalogued(1e9), 1, (double[]){4.0, 0.0});
    periodic_response *response = shake(system, create_pulse(1.0, 10, 0.01), NULL);
    double demands[3][DEMANDS];
    assert_ok(periodic_response_demands(response, 3, *demands));
    assert_close(demands[0][PERIODIC_STATIC_LOAD], 0.4 * weight, 1e-9);
    assert_close(demands[2][PERIODIC_STATIC_LOAD], 0.2 * weight, 1e-9);
    periodic_response_free(response);
}
END_TEST

START_TEST(rigid_isolators_beside_flexible_ones_are_doubted)
{
    periodic_system *system = create_sliding_block(true, 0.1, 1.0);
    place_isolators(system, create_catalogued(3e9), 1, (double[]){0.0, 0.0});
    periodic_response_free(shake(system, create_pulse(0.5, 10, 0.01), NULL));
    ck_assert(warned_of("take all the weight"));
}
END_TEST

/* A core of 0.3 m at 10 MPa keeps 1 / (1 + 0.0069 x 1e7 x 5 / (11200 x 130 x 0.3)) after 5 m. */
START_TEST(lead_weakens_as_it_travels)
{
    const double strength = 1e7 * 0.25 * PI * 0.04;
    periodic_system *system = create_block(mass, 1.0);
    periodic_isolator *lead = create_bilinear(1e8, 0.0, strength);
    assert_ok(periodic_isolator_set_heating(lead, 0.2, 0.3));
    place_isolators(system, lead, 1, (double[]){0.0, 0.0});
    periodic_response *response = shake(system, create_pulse(1.0, 500, 0.01), NULL);
    double *travel = history_of(response, PERIODIC_ISOLATOR_DISPLACEMENT, UX, 0),
           *force = history_of(response, PERIODIC_ISOLATOR_FORCE, UX, 0);
    size_t i = 0;
    while (i < 500 && travel[i] > -5.0)
        i++;
    assert_close(-force[i], 0.5587 * strength, 0.005);
    free(travel);
    free(force);
    periodic_response_free(response);
}
END_TEST

START_TEST(the_layer_has_its_secant_properties)
{
    const double amplitude = 0.2, stiffness = 4.0 * (1e6 + 1e5 / amplitude),
                 energy = 16.0 * 1e5 * (amplitude - 1e5 / 9e6);
    periodic_system *system = create_block(mass, 1.0);
    place_isolators(system, create_bilinear(1e7, 1e6, 1e5), 4, *corners);
    periodic_isolator *damper = NULL;
    assert_ok(periodic_isolator_create_damper(5e5, 1.0, 0.5 * PI, &damper));
    place_isolators(system, damper, 1, (double[]){0.0, 0.0});
    for (periodic_direction axis = PERIODIC_X; axis <= PERIODIC_Y; axis++) {
        double found[3];
        assert_ok(periodic_system_secant(system, axis, amplitude, &found[0], &found[1], &found[2]));
        const double viscous = axis == PERIODIC_Y ? 0.5 * 5e5 / sqrt(stiffness * mass) : 0.0;
        assert_close(found[0], stiffness, 1e-3);
        assert_close(found[1], energy / (2.0 * PI * stiffness * amplitude * amplitude) + viscous,
                     2e-3);
        assert_close(found[2], 2.0 * PI * sqrt(mass / stiffness), 1e-3);
    }
    periodic_system_free(system);
}
END_TEST

static void assert_cannot_respond(periodic_system *system, const char *words)
{
    periodic_motion *pulse = create_pulse(1.0, 10, 0.01);
    periodic_response *response = NULL;
    assert_fails(periodic_system_respond(system, NULL, pulse, NULL, NULL, &response),
                 PERIODIC_INVALID_MODEL, words);
    periodic_motion_free(pulse);
    periodic_system_free(system);
}

static periodic_system *create_sliding_on(foundation_case model)
{
    periodic_system *system = create_sliding_block(false, 0.4, 1.0);
    periodic_foundation *foundation = create_foundation(&model);
    assert_ok(periodic_system_set_foundation(system, foundation));
    periodic_foundation_free(foundation);
    return system;
}

START_TEST(what_cannot_stand_or_slide_is_refused)
{
    periodic_system *system = create_block(10.0 * mass, 1.0);
    place_isolators(system, create_catalogued(6e8), 4, *corners);
    double values[8];
    assert_fails(periodic_system_transfer(system, NULL, PERIODIC_X, PERIODIC_DRIFT, PERIODIC_UX, 1,
                                          (double[]){1.0}, values),
                 PERIODIC_INVALID_MODEL, "secant");
    assert_cannot_respond(system, "buckles under the weight alone");
    system = create_block(mass, 1.0);
    place_isolators(system, create_catalogued(6e9), 2, (double[]){-1.0, 0.0, 1.0, 0.0});
    assert_cannot_respond(system, "on one line");
    periodic_isolator *damper = NULL;
    assert_ok(periodic_isolator_create_damper(5e5, 1.0, 0.0, &damper));
    system = create_block(mass, 1.0);
    place_isolators(system, damper, 4, *corners);
    assert_cannot_respond(system, "nothing carries the weight");

    foundation_case model = paper_baseline();
    model.embedment = 1.0;
    assert_cannot_respond(create_sliding_on(model), "walls");
    model.embedment = model.cushion.thickness = 0.0;
    assert_cannot_respond(create_sliding_on(model), "piles are fixed to the raft");
}
END_TEST

Suite *test_suite(void)
{
    TCase *tests = NULL;
    Suite *suite = suite_with("blocks", &tests);
    tcase_add_loop_test(tests, a_pulse_slides_it_as_far_as_newmark_says, 0, 2);
    tcase_add_loop_test(tests, friction_follows_vertical_shaking, 0, 2);
    tcase_add_loop_test(tests, loads_follow_overturning_and_uplift_is_reported, 0, 2);
    tcase_add_test(tests, the_weight_softens_buckles_and_turns);
    tcase_add_test(tests, buckling_and_tension_are_reported);
    tcase_add_test(tests, the_weight_is_shared_by_statics);
    tcase_add_test(tests, rigid_isolators_beside_flexible_ones_are_doubted);
    tcase_add_test(tests, lead_weakens_as_it_travels);
    tcase_add_test(tests, the_layer_has_its_secant_properties);
    tcase_add_test(tests, what_cannot_stand_or_slide_is_refused);
    return suite;
}
