#include "reference/deep_foundations.h"
#include "support/support.h"

static foundation_case cylinder(double depth, double damping)
{
    return (foundation_case){
        .soil.halfspace = {1.0, 0.25, 1.0, damping}, .radius = 1.0, .embedment = depth};
}

START_TEST(a_cylinder_twists_as_luco_found)
{
    const foundation_case model = cylinder(luco_torsion[_i][0], 0.0);
    assert_close(impedance_of(&model, NULL, 0.0).k[RZ][RZ], luco_torsion[_i][1], 0.01);
}
END_TEST

START_TEST(a_vanishing_depth_gives_the_surface_raft)
{
    foundation_case model =
        _i ? paper_case(1.0, 300.0, 10.0, 2, 3.0) : paper_case(0.0, 150.0, 10.0, 2, 3.0);
    const impedance surface = impedance_of(&model, NULL, 6.0);
    model.embedment = 1e-4;
    const impedance embedded = impedance_of(&model, NULL, 6.0);
    ck_assert_double_lt(difference(&embedded, &surface), 0.005);
}
END_TEST

/* Piles on rock press sharp patches through a thin cushion, which the core's few cells must not
 * take for motion. A slow wave, for which the core is meshed, must give what no wave does. */
START_TEST(the_core_does_not_disturb_stiff_piles)
{
    foundation_case model = {.soil.layers = {{3.6, {90.0, 0.35, 1800.0, 0.05}}},
                             .cushion = {0.25, {200.0, 0.4, 2000.0, 0.05}},
                             .embedment = 0.1};
    set_rectangle(&model, 6.0, 6.0);
    add_grid(&model, 2, 4.5,
             (pile_case){
                 .diameter = 0.7, .length = 3.5, .material = from_young(30e9, 0.2, 2500.0, 0.0)});
    const impedance still = impedance_of(&model, NULL, 0.0),
                    slow = impedance_of(&model, NULL, 1e-3);
    ck_assert_double_lt(difference(&slow, &still), 0.002);
}
END_TEST

/* The soil inside would ring in torsion where J1(k R) = 0 combines with a quarter wave in depth,
 * and in other ways near it. With no damping a spurious resonance is a pole, which no line through
 * its neighbours could follow. */
START_TEST(the_excavated_soil_does_not_resonate)
{
    enum {
        STEPS = 9
    };
    const foundation_case model = cylinder(1.0, 0.0);
    const double torsion = hypot(3.8317059702, 0.5 * PI);
    const double phases[STEPS] = {2.85, 3.0, 3.15, torsion - 0.03, torsion, torsion + 0.03,
                                  5.8,  5.9, 6.0};
    impedance found[STEPS];
    for (int i = 0; i < STEPS; i++)
        found[i] = impedance_to(&model, 0.02, phases[i] / (2.0 * PI));
    for (int i = 1; i < STEPS; i += 3)
        for (int dof = 0; dof < 6; dof++) {
            assert_close(found[i].k[dof][dof],
                         0.5 * (found[i - 1].k[dof][dof] + found[i + 1].k[dof][dof]), 0.005);
            ck_assert_double_gt(cimag(found[i].k[dof][dof]), 0.0);
        }
    /* Short waves leave each face as plane waves: rho Vs from the walls and the base in twist. */
    assert_close(cimag(found[STEPS - 1].k[RZ][RZ]), 6.0 * 2.5 * PI, 0.03);
}
END_TEST

/* From 2% of damping on, the core has its known body force and nothing holds it. It must give what
 * the held core gives, at the core's own resonances too. */
START_TEST(a_damped_core_needs_no_holding)
{
    const double phase = (double[]){3.0, hypot(3.8317059702, 0.5 * PI), 5.9}[_i];
    const foundation_case held = cylinder(1.0, 0.019999), known = cylinder(1.0, 0.02);
    const impedance expected = impedance_to(&held, 0.02, phase / (2.0 * PI)),
                    found = impedance_to(&known, 0.02, phase / (2.0 * PI));
    ck_assert_double_lt(difference(&found, &expected), 0.001);
}
END_TEST

/* A hole that is filled with a rigid body of the soil's mass moves with a wave that is long enough.
 * That ties the input motion to the impedance: G - K^-1 omega^2 M G, to the second order. */
START_TEST(the_input_motion_makes_up_for_the_missing_mass)
{
    const foundation_case model = cylinder(0.02, 0.02);
    const double omega = 0.3, f = omega / (2.0 * PI);
    double complex motion[3][6];
    impedance found;
    periodic_foundation *foundation = create_foundation(&model);
    assert_ok(periodic_foundation_input_motion(foundation, NULL, 1, &f, (double *)motion,
                                               (double *)&found));
    assert_close(1.0 - motion[UZ][UZ], omega * omega * PI * 0.02 / found.k[UZ][UZ], 0.01);
    periodic_foundation_free(foundation);
}
END_TEST

/* Over a layer of no stiffness and no mass, the walls hold nothing. */
START_TEST(walls_in_a_void_leave_the_raft_on_the_ground)
{
    foundation_case model = paper_case(1.0, 300.0, 10.0, 2, 3.0);
    const impedance surface = impedance_of(&model, NULL, 0.0);
    model.soil.layers[0] = (layer_case){3.0, {150.0, 0.3, 0.01, 0.05}};
    model.embedment = 3.0;
    const impedance embedded = impedance_of(&model, NULL, 0.0);
    ck_assert_double_lt(difference(&embedded, &surface), 0.003);
}
END_TEST

START_TEST(symmetry_changes_nothing)
{
    foundation_case model = {
        .soil = {{{1.5, {100.0, 0.4, 1700.0, 0.05}}}, {200.0, 0.3, 2000.0, 0.02}},
        .embedment = 2.0};
    set_rectangle(&model, 5.0, 3.0);
    periodic_options *options = create_options(0.05, 0);
    const impedance split = impedance_of(&model, options, 8.0);
    assert_ok(periodic_options_set_symmetry(options, 0));
    const impedance whole = impedance_of(&model, options, 8.0);
    ck_assert_double_lt(difference(&split, &whole), 1e-7);
    periodic_options_free(options);
}
END_TEST

START_TEST(depths_that_cannot_be_are_refused)
{
    foundation_case model = classic_group(1);
    model.soil = (soil_case){.layers = {{20.0, model.soil.halfspace}}};
    periodic_foundation *foundation = create_foundation(&model);
    impedance found;
    assert_fails(periodic_foundation_set_embedment(foundation, 20.0), PERIODIC_INVALID_MODEL,
                 "reaches the rigid base");
    assert_fails(periodic_foundation_set_embedment(foundation, 6.0), PERIODIC_INVALID_MODEL,
                 "passes through");
    assert_fails(periodic_foundation_set_embedment(foundation, -1.0), PERIODIC_INVALID_ARGUMENT,
                 "depth");
    assert_ok(periodic_foundation_set_embedment(foundation, 5.0));
    assert_fails(
        periodic_foundation_impedance(foundation, NULL, 1, (double[]){0.0}, (double *)&found),
        PERIODIC_INVALID_MODEL, "no raft");
    periodic_foundation_free(foundation);
}
END_TEST

Suite *test_suite(void)
{
    TCase *tests = NULL;
    Suite *suite = suite_with("embedded", &tests);
    tcase_add_loop_test(tests, a_cylinder_twists_as_luco_found, 0, 3);
    tcase_add_loop_test(tests, a_vanishing_depth_gives_the_surface_raft, 0, 2);
    tcase_add_test(tests, the_excavated_soil_does_not_resonate);
    tcase_add_loop_test(tests, a_damped_core_needs_no_holding, 0, 3);
    tcase_add_test(tests, the_input_motion_makes_up_for_the_missing_mass);
    tcase_add_test(tests, walls_in_a_void_leave_the_raft_on_the_ground);
    tcase_add_test(tests, symmetry_changes_nothing);
    tcase_add_test(tests, depths_that_cannot_be_are_refused);
    tcase_add_test(tests, the_core_does_not_disturb_stiff_piles);
    return suite;
}
