/* The equivalent-linear iteration against closed forms and its own invariants. */
#include "support/site_cases.h"
#include "support/support.h"

#include <stdlib.h>

static const soil_case clay_on_rock = {
    {{6.0, {160.0, 0.3, 1800.0, 0.0}}, {14.0, {240.0, 0.49, 1900.0, 0.0}}},
    {700.0, 0.3, 2200.0, 0.01}};

static periodic_soil *soil;
static periodic_motion *record;

static void set_up(void)
{
    soil = create_soil(&clay_on_rock);
    give_darendeli_curves(soil, 20.0);
    record = create_synthetic_motion(3, 1500, 0.01, 12.0);
    must(periodic_motion_scale_to_peak(record, PERIODIC_ACCELERATION, 1.2));
}

static void tear_down(void)
{
    periodic_soil_free(soil);
    periodic_motion_free(record);
}

typedef struct {
    double depth;
    periodic_wave_field field;
    const periodic_motion *x, *y;
    double accuracy;
    const periodic_softening *softening;
} shaking;

static periodic_status try_softening(shaking given, periodic_site **site)
{
    periodic_options *options = create_options(given.accuracy > 0.0 ? given.accuracy : 0.01, 1);
    const periodic_status status = periodic_soil_equivalent_linear(
        soil, options, given.softening, given.depth, given.field, given.x, given.y, site);
    periodic_options_free(options);
    return status;
}

static site_profiles soften(shaking given)
{
    periodic_site *site = NULL;
    assert_ok(try_softening(given, &site));
    return take_profiles(site);
}

static shaking on_rock(const periodic_motion *x, const periodic_motion *y)
{
    return (shaking){20.0, PERIODIC_OUTCROP, .x = x, .y = y};
}

static periodic_motion *carry(const periodic_soil *through, double depth, periodic_wave_field field)
{
    periodic_motion *motion = NULL;
    assert_ok(periodic_soil_response(through, NULL, PERIODIC_S_WAVE, 20.0, PERIODIC_OUTCROP, depth,
                                     field, record, &motion));
    return motion;
}

static double peak_at(const periodic_soil *through, double depth)
{
    periodic_motion *motion = carry(through, depth, PERIODIC_WITHIN);
    double peak = NAN;
    assert_ok(periodic_motion_peak(motion, PERIODIC_ACCELERATION, &peak, NULL));
    periodic_motion_free(motion);
    return peak;
}

START_TEST(a_vanishing_record_gives_the_linear_answer)
{
    periodic_curves *curves = NULL;
    assert_ok(periodic_curves_create_named("vucetic_dobry_pi30", &curves));
    soil_case linear = clay_on_rock;
    for (size_t i = 0; i < 2; i++) {
        assert_ok(periodic_soil_set_curves(soil, i, curves));
        linear.layers[i].material.damping = 0.01;
    }
    periodic_motion *faint = create_scaled_motion(record, 1e-6);
    periodic_soil *expected = create_soil(&linear);
    const site_profiles site = soften(on_rock(faint, NULL));
    ck_assert_uint_eq(periodic_warning_count(), 0);
    for (size_t i = 0; i < site.count; i++) {
        ck_assert_double_eq(site.of[PERIODIC_MODULUS_RATIO][i], 1.0);
        assert_close(site.of[PERIODIC_PEAK_ACCELERATION][i],
                     1e-6 * peak_at(expected, site.of[PERIODIC_TOP_OF_SUBLAYER][i]), 1e-3);
    }
    periodic_soil_free(site.soil);
    periodic_soil_free(expected);
    periodic_motion_free(faint);
    periodic_curves_free(curves);
}
END_TEST

/* Under shaking far slower than the site's period, the stress is the mass above times the
 * acceleration, and the displacement is the sum of the strains. */
START_TEST(slow_shaking_is_static)
{
    enum {
        SAMPLES = 3000
    };
    static double samples[SAMPLES];
    for (int i = 0; i < SAMPLES; i++) {
        const double time = 0.1 * (i - SAMPLES / 2.0);
        samples[i] = cos(0.3 * time) * exp(-time * time / 1600.0);
    }
    periodic_motion *slow = NULL;
    assert_ok(periodic_motion_create(SAMPLES, samples, 0.1, &slow));
    const site_profiles site = soften(on_rock(slow, NULL));
    const double *tops = site.of[PERIODIC_TOP_OF_SUBLAYER];
    double displacement = 0.0;
    for (size_t i = site.count; i-- > 0;) {
        const double middle = 0.5 * (tops[i] + tops[i + 1]),
                     mass = 1800.0 * fmin(middle, 6.0) + 1900.0 * fmax(middle - 6.0, 0.0);
        const double with_damping = hypot(1.0, 2.0 * site.of[PERIODIC_SOIL_DAMPING][i]);
        assert_close(site.of[PERIODIC_PEAK_STRESS][i] * with_damping, mass, 0.003);
        const double effective = 9.80665 * (mass - 1000.0 * fmax(middle - 2.0, 0.0));
        assert_close(site.of[PERIODIC_CURVE_STRESS][i], 2.0 / 3.0 * effective, 1e-9);
        displacement += site.of[PERIODIC_PEAK_STRAIN][i] * (tops[i + 1] - tops[i]);
        assert_close(site.of[PERIODIC_PEAK_DISPLACEMENT][i], displacement, 0.003);
    }
    periodic_soil_free(site.soil);
    periodic_motion_free(slow);
}
END_TEST

START_TEST(the_profiles_belong_together)
{
    const site_profiles site = soften(on_rock(record, NULL));
    periodic_curves *curves = NULL;
    assert_ok(periodic_soil_curves(soil, 0, &curves));
    ck_assert_double_lt(site.of[PERIODIC_MODULUS_RATIO][site.count - 1], 0.7);
    for (size_t i = 0; i < site.count; i++) {
        const double strain = site.of[PERIODIC_EFFECTIVE_STRAIN][i];
        double ratio = NAN, damping = NAN;
        assert_close(strain, 0.65 * site.of[PERIODIC_PEAK_STRAIN][i], 1e-12);
        assert_ok(periodic_curves_set_mean_stress(curves, site.of[PERIODIC_CURVE_STRESS][i]));
        assert_ok(periodic_curves_evaluate(curves, 1, &strain, &ratio, &damping));
        assert_close(site.of[PERIODIC_MODULUS_RATIO][i], ratio, 1e-3);
        assert_close(site.of[PERIODIC_SOIL_DAMPING][i], damping, 1e-3);
        assert_close(site.of[PERIODIC_PEAK_ACCELERATION][i],
                     peak_at(site.soil, site.of[PERIODIC_TOP_OF_SUBLAYER][i]), 1e-3);
    }
    periodic_curves_free(curves);
    periodic_soil_free(site.soil);
}
END_TEST

START_TEST(only_saturated_layers_keep_their_p_wave_speed)
{
    const site_profiles site = soften(on_rock(record, NULL));
    for (size_t i = 0; i < site.count; i++) {
        periodic_material *before = NULL, *after = NULL;
        double thickness = NAN;
        assert_ok(periodic_soil_layer(soil, (size_t)site.of[PERIODIC_PARENT_LAYER][i], &thickness,
                                      &before));
        assert_ok(periodic_soil_layer(site.soil, i, &thickness, &after));
        if (site.of[PERIODIC_TOP_OF_SUBLAYER][i] > 1.999)
            assert_close(periodic_material_vp(after), periodic_material_vp(before), 1e-9);
        else
            ck_assert_double_eq(periodic_material_poisson(after), 0.3);
        periodic_material_free(before);
        periodic_material_free(after);
    }
    periodic_soil_free(site.soil);
}
END_TEST

static void assert_alike(site_profiles a, site_profiles b, double in_motion, double in_strain)
{
    assert_close(a.of[PERIODIC_PEAK_ACCELERATION][0], b.of[PERIODIC_PEAK_ACCELERATION][0],
                 in_motion);
    assert_close(a.of[PERIODIC_PEAK_DISPLACEMENT][0], b.of[PERIODIC_PEAK_DISPLACEMENT][0],
                 in_motion);
    assert_close(largest_of(&a, PERIODIC_PEAK_STRAIN), largest_of(&b, PERIODIC_PEAK_STRAIN),
                 in_strain);
    periodic_soil_free(a.soil);
    periodic_soil_free(b.soil);
}

START_TEST(a_record_from_any_depth_gives_the_same_site)
{
    static const shaking places[] = {{20.0, .field = PERIODIC_WITHIN},
                                     {9.3, .field = PERIODIC_WITHIN},
                                     {9.3, .field = PERIODIC_OUTCROP},
                                     {0.0, .field = PERIODIC_WITHIN},
                                     {35.0, .field = PERIODIC_WITHIN}};
    const site_profiles expected = soften(on_rock(record, NULL));
    shaking moved = places[_i];
    periodic_motion *there = carry(expected.soil, moved.depth, moved.field);
    moved.x = there;
    assert_alike(soften(moved), expected, 0.005, 0.01);
    periodic_motion_free(there);
}
END_TEST

START_TEST(two_components_are_one_vector)
{
    periodic_motion *x = create_scaled_motion(record, 0.6), *y = create_scaled_motion(record, -0.8);
    assert_alike(soften(on_rock(x, y)), soften(on_rock(NULL, record)), 1e-9, 1e-9);
    periodic_motion_free(x);
    periodic_motion_free(y);
}
END_TEST

START_TEST(dividing_layers_converges)
{
    shaking fine = on_rock(record, NULL), whole = fine;
    fine.accuracy = 2e-4;
    assert_alike(soften(on_rock(record, NULL)), soften(fine), 0.005, 0.03);

    periodic_softening *softening = NULL;
    assert_ok(periodic_softening_create(&softening));
    assert_ok(periodic_softening_set_division(softening, 0));
    whole.softening = softening;
    const site_profiles coarse = soften(whole), best = soften(fine);
    ck_assert_uint_eq(coarse.count, 2);
    ck_assert_double_lt(largest_of(&coarse, PERIODIC_PEAK_STRAIN),
                        0.8 * largest_of(&best, PERIODIC_PEAK_STRAIN));
    periodic_soil_free(coarse.soil);
    periodic_soil_free(best.soil);
    periodic_softening_free(softening);
}
END_TEST

START_TEST(failure_to_converge_names_the_layer)
{
    periodic_softening *softening = NULL;
    periodic_site *site = NULL;
    assert_ok(periodic_softening_create(&softening));
    assert_ok(periodic_softening_set_most_passes(softening, 2));
    shaking hurried = on_rock(record, NULL);
    hurried.softening = softening;
    assert_fails(try_softening(hurried, &site), PERIODIC_NOT_CONVERGED, "after 2 passes layer ");

    periodic_motion *violent = create_scaled_motion(record, 12.0);
    assert_fails(try_softening((shaking){0.0, .x = violent}, &site), PERIODIC_NOT_CONVERGED,
                 "give the record on rock");
    ck_assert_ptr_null(site);
    periodic_motion_free(violent);
    periodic_softening_free(softening);
}
END_TEST

START_TEST(a_run_past_the_methods_range_warns)
{
    periodic_curves *curves = NULL;
    assert_ok(periodic_curves_create_table(2, (double[]){1e-5, 1e-3}, (double[]){1.0, 0.3},
                                           (double[]){0.02, 0.15}, &curves));
    assert_ok(periodic_soil_set_curves(soil, 1, curves));
    periodic_motion *violent = create_scaled_motion(record, 8.0);
    periodic_soil_free(soften(on_rock(violent, NULL)).soil);
    ck_assert(warned_of("the peak strain is"));
    ck_assert(warned_of("the strain index"));
    ck_assert(warned_of("in layer 1 is beyond the end of its table"));
    periodic_motion_free(violent);
    periodic_curves_free(curves);
}
END_TEST

/* The first two are worked examples of GB 50011, 4.1. The rest are thickness over travel time. */
static const struct {
    soil_case soil;
    double vs30, overburden, equivalent;
} classed[] = {
    {{{{1.5, {80, 0.3, 1800, 0}},
       {6, {210, 0.3, 1800, 0}},
       {11.5, {243, 0.3, 1800, 0}},
       {7, {350, 0.3, 1800, 0}}},
      {800, 0.3, 2200, 0}},
     250.74,
     26.0,
     205.1},
    {{{{9.5, {170, 0.3, 1800, 0}}, {53.5, {130, 0.3, 1800, 0}}}, {800, 0.3, 2200, 0}},
     140.47,
     63.0,
     146.4},
    {{{{8, {150, 0.3, 1800, 0}}}, {420, 0.3, 2000, 0}}, 283.78, 8.0, 150.0},
    {{{{4, {150, 0.3, 1800, 0}}}, {420, 0.3, 2000, 0}}, 338.71, INFINITY, 308.82},
    {{{{2, {600, 0.3, 1800, 0}}, {8, {300, 0.3, 1800, 0}}}, {0, 0, 0, 0}}, 1000.0, 10.0, 333.33},
    {{.halfspace = {900, 0.3, 2200, 0}}, 900.0, 0.0, 900.0},
};

START_TEST(the_velocities_of_the_codes)
{
    periodic_soil *given = create_soil(&classed[_i].soil);
    assert_close(periodic_soil_vs30(given), classed[_i].vs30, 1e-4);
    ck_assert(periodic_soil_overburden(given) == classed[_i].overburden);
    assert_close(periodic_soil_equivalent_velocity(given), classed[_i].equivalent, 4e-4);
    periodic_soil_free(given);
}
END_TEST

Suite *test_suite(void)
{
    TCase *tests = NULL;
    Suite *suite = suite_with("softening", &tests);
    tcase_add_checked_fixture(tests, set_up, tear_down);
    tcase_add_test(tests, a_vanishing_record_gives_the_linear_answer);
    tcase_add_test(tests, slow_shaking_is_static);
    tcase_add_test(tests, the_profiles_belong_together);
    tcase_add_test(tests, only_saturated_layers_keep_their_p_wave_speed);
    tcase_add_loop_test(tests, a_record_from_any_depth_gives_the_same_site, 0, 5);
    tcase_add_test(tests, two_components_are_one_vector);
    tcase_add_test(tests, dividing_layers_converges);
    tcase_add_test(tests, failure_to_converge_names_the_layer);
    tcase_add_test(tests, a_run_past_the_methods_range_warns);
    tcase_add_loop_test(tests, the_velocities_of_the_codes, 0, COUNT(classed));
    return suite;
}
