/* The isolators' laws in steady cycles, against closed forms. */
#include "support/isolation_cases.h"
#include "support/support.h"

typedef struct {
    double stiffness, energy;
} loop;

static loop loop_of(const periodic_isolator *isolator, double amplitude, double period, double load)
{
    loop found = {NAN, NAN};
    assert_ok(periodic_isolator_secant(isolator, amplitude, period, load, &found.stiffness,
                                       &found.energy));
    return found;
}

START_TEST(a_bilinear_loop_is_a_parallelogram)
{
    const double k1 = 8e6, k2 = 8e5, strength = 7e4, amplitude = 0.05, yield = strength / (k1 - k2);
    periodic_isolator *isolator = create_bilinear(k1, k2, strength);
    const loop found = loop_of(isolator, amplitude, 2.0, 0.0);
    assert_close(found.stiffness, k2 + strength / amplitude, 1e-9);
    assert_close(found.energy, 4.0 * strength * (amplitude - yield), 1e-3);
    assert_close(loop_of(isolator, 0.5 * yield, 2.0, 0.0).stiffness, k1, 1e-9);
    assert_ok(periodic_isolator_scale(isolator, 1.5, 1.2));
    assert_close(loop_of(isolator, amplitude, 2.0, 0.0).stiffness,
                 1.2 * k2 + 1.5 * strength / amplitude, 1e-9);
    periodic_isolator_free(isolator);
}
END_TEST

/* z unloads on a line, which loses 1.5 yield displacements of a rectangle at each turn, and loads
 * as tanh(u / yield), which loses ln 2 more. */
START_TEST(a_bouc_wen_loop_has_round_corners)
{
    const double strength = 7e4, yield = 0.01, amplitude = 0.08;
    periodic_isolator *isolator = create_bouc_wen(strength / yield + 1e6, 1e6, strength);
    const loop found = loop_of(isolator, amplitude, 2.0, 0.0);
    assert_close(found.stiffness, 1e6 + strength / amplitude, 1e-6);
    assert_close(found.energy, 2.0 * strength * (2.0 * amplitude - (1.5 + log(2.0)) * yield), 1e-3);
    periodic_isolator_free(isolator);
}
END_TEST

START_TEST(friction_follows_the_load_and_the_speed)
{
    const double load = 2e6, amplitude = 0.1, slow = 0.03, fast = 0.06;
    periodic_isolator *slider = NULL;
    assert_ok(periodic_isolator_create_slider(1e12, slow, fast, 40.0, &slider));
    assert_close(loop_of(slider, amplitude, 1e3, load).energy, 4.0 * slow * load * amplitude,
                 0.025);
    assert_close(loop_of(slider, amplitude, 0.1, load).energy, 4.0 * fast * load * amplitude, 1e-3);
    assert_ok(periodic_isolator_set_load(slider, 0.5 * load));
    assert_close(loop_of(slider, amplitude, 0.1, load).energy, 2.0 * fast * load * amplitude, 1e-3);
    periodic_isolator_free(slider);
}
END_TEST

/* A block on a slope s needs W (s + mu) / (1 - s (s + mu)) once the normal force is W + F s. */
START_TEST(a_pendulum_is_pressed_harder_on_its_slope)
{
    const double load = 2e6, amplitude = 0.3, radius = 2.0, friction = 0.05,
                 slope = amplitude / radius;
    periodic_isolator *pendulum = create_slider(1e10, friction);
    assert_ok(periodic_isolator_set_radius(pendulum, radius));
    assert_close(amplitude * loop_of(pendulum, amplitude, 2.8, load).stiffness,
                 load * (slope + friction) / (1.0 - slope * (slope + friction)), 1e-4);
    periodic_isolator_free(pendulum);
}
END_TEST

START_TEST(a_damper_loses_the_energy_of_its_exponent)
{
    const double exponent = (double[]){0.3, 0.5, 1.0, 1.8}[_i], c = 1.2e6, amplitude = 0.2,
                 period = 2.5;
    periodic_isolator *damper = NULL;
    assert_ok(periodic_isolator_create_damper(c, exponent, 1.0, &damper));
    const double shape =
        pow(2.0, 2.0 + exponent) * pow(tgamma(1.0 + 0.5 * exponent), 2) / tgamma(2.0 + exponent);
    assert_close(loop_of(damper, amplitude, period, 0.0).energy,
                 shape * c * pow(2.0 * PI * amplitude / period, exponent) * amplitude, 2e-3);
    periodic_isolator_free(damper);
}
END_TEST

START_TEST(a_brace_makes_a_damper_a_maxwell_element)
{
    const double c = 1e6, brace = 4e6, omega = 3.0;
    const double complex dynamic = 1.0 / (1.0 / brace + 1.0 / (I * omega * c));
    periodic_isolator *damper = NULL;
    assert_ok(periodic_isolator_create_damper(c, 1.0, 0.0, &damper));
    assert_ok(periodic_isolator_set_brace(damper, brace));
    const loop found = loop_of(damper, 0.1, 2.0 * PI / omega, 0.0);
    assert_close(found.stiffness + I * found.energy / (PI * 0.01), dynamic, 1e-3);
    periodic_isolator_free(damper);
}
END_TEST

/* A catalogue's three numbers must give the buckling load of the layers that they came from. */
START_TEST(lead_in_a_bearing_agrees_with_its_catalogue)
{
    const double diameter = 0.8, hole = 0.12, shear = 0.4e6, thickness = 0.16;
    periodic_material *rubber = create_material(from_young(3.0 * shear, 0.4999, 1100.0, 0.0));
    periodic_bearing *bearing = NULL;
    periodic_isolator *lead = NULL;
    assert_ok(periodic_bearing_create_annular(diameter, hole, &bearing));
    assert_ok(periodic_bearing_add_layers(bearing, 16, thickness / 16.0, rubber, 0.0, 0.0));
    assert_ok(periodic_isolator_create_lead_rubber(bearing, 8e6, 13.0, &lead));
    const double k2 = shear * 0.25 * PI * (diameter * diameter - hole * hole) / thickness;
    assert_close(periodic_isolator_get(lead, PERIODIC_POST_YIELD_STIFFNESS), k2, 0.01);
    assert_close(periodic_isolator_get(lead, PERIODIC_INITIAL_STIFFNESS), 13.0 * k2, 0.01);
    assert_close(periodic_isolator_get(lead, PERIODIC_STRENGTH), 8e6 * 0.25 * PI * hole * hole,
                 1e-12);

    periodic_bearing *solid = NULL;
    double values[3];
    assert_ok(periodic_bearing_create_circular(diameter, &solid));
    assert_ok(periodic_bearing_add_layers(solid, 8, thickness / 8.0, rubber, 0.0, 0.0));
    assert_ok(periodic_bearing_get(solid, PERIODIC_HORIZONTAL_STIFFNESS, &values[0]));
    assert_ok(periodic_bearing_get(solid, PERIODIC_VERTICAL_STIFFNESS, &values[1]));
    assert_ok(periodic_bearing_get(solid, PERIODIC_BUCKLING_LOAD, &values[2]));
    periodic_isolator *listed = create_bilinear(10.0 * values[0], values[0], 1e5);
    ck_assert(isinf(periodic_isolator_get(listed, PERIODIC_CRITICAL_LOAD)));
    assert_ok(periodic_isolator_set_rubber(listed, diameter, thickness));
    assert_ok(periodic_isolator_set_vertical_stiffness(listed, values[1]));
    const double critical = periodic_isolator_get(listed, PERIODIC_CRITICAL_LOAD);
    assert_close(critical, values[2], 0.04);
    assert_close(loop_of(listed, 0.2, 2.0, 0.5 * critical).stiffness, 0.75 * values[0] + 1e5 / 0.2,
                 1e-9);

    assert_fails(periodic_isolator_create_lead_rubber(solid, 8e6, 10.0, &lead),
                 PERIODIC_INVALID_MODEL, "no hole");
    periodic_isolator_free(listed);
    periodic_isolator_free(lead);
    periodic_bearing_free(solid);
    periodic_bearing_free(bearing);
    periodic_material_free(rubber);
}
END_TEST

START_TEST(mistakes_are_named)
{
    periodic_isolator *made = NULL, *slider = create_slider(1e9, 0.05),
                      *lead = create_bouc_wen(8e6, 8e5, 7e4);
    assert_fails(periodic_isolator_create_bilinear(8e5, 8e6, 7e4, &made), PERIODIC_INVALID_ARGUMENT,
                 "must be over the post_yield_stiffness");
    assert_fails(periodic_isolator_create_slider(1e9, 3.0, 6.0, 40.0, &made),
                 PERIODIC_INVALID_ARGUMENT, "0.05 for 5%");
    assert_fails(periodic_isolator_create_slider(1e9, 0.06, 0.03, 40.0, &made),
                 PERIODIC_INVALID_ARGUMENT, "fast_friction");
    assert_fails(periodic_isolator_create_damper(1e6, 0.5, 90.0, &made), PERIODIC_INVALID_ARGUMENT,
                 "azimuth");
    assert_fails(periodic_isolator_set_radius(lead, 2.0), PERIODIC_INVALID_MODEL,
                 "only for a slider");
    assert_fails(periodic_isolator_set_heating(slider, 0.1, 0.3), PERIODIC_INVALID_MODEL,
                 "heating");
    assert_fails(periodic_isolator_set_rubber(lead, 700.0, 0.14), PERIODIC_INVALID_ARGUMENT,
                 "diameter");
    assert_fails(periodic_isolator_set_vertical_stiffness(lead, 3000.0), PERIODIC_INVALID_ARGUMENT,
                 "vertical_stiffness");
    double stiffness = 0.0, energy = 0.0;
    assert_fails(periodic_isolator_secant(slider, 0.1, 2.0, 0.0, &stiffness, &energy),
                 PERIODIC_INVALID_ARGUMENT, "needs one");
    ck_assert_ptr_null(made);
    periodic_isolator_free(slider);
    periodic_isolator_free(lead);
}
END_TEST

Suite *test_suite(void)
{
    TCase *tests = NULL;
    Suite *suite = suite_with("isolator", &tests);
    tcase_add_test(tests, a_bilinear_loop_is_a_parallelogram);
    tcase_add_test(tests, a_bouc_wen_loop_has_round_corners);
    tcase_add_test(tests, friction_follows_the_load_and_the_speed);
    tcase_add_test(tests, a_pendulum_is_pressed_harder_on_its_slope);
    tcase_add_loop_test(tests, a_damper_loses_the_energy_of_its_exponent, 0, 4);
    tcase_add_test(tests, a_brace_makes_a_damper_a_maxwell_element);
    tcase_add_test(tests, lead_in_a_bearing_agrees_with_its_catalogue);
    tcase_add_test(tests, mistakes_are_named);
    return suite;
}
