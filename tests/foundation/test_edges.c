/* A cushion with an edge, beyond what the finite elements can model: any outline, and groups. */
#include "core/options.h"
#include "support/support.h"

#include <string.h>

static const material_case clay = {150.0, 0.4, 1800.0, 0.05}, gravel = {300.0, 0.3, 2000.0, 0.03};

static foundation_case on_gravel(double length_x, double length_y, double overhang)
{
    foundation_case model = {
        .soil.halfspace = clay, .cushion = {0.8, gravel}, .has_edge = true, .overhang = overhang};
    set_rectangle(&model, length_x, length_y);
    return model;
}

static foundation_case over_piles(double length_x, double length_y)
{
    foundation_case model = on_gravel(length_x, length_y, 1.0);
    add_grid(&model, 2, 3.0,
             (pile_case){
                 .diameter = 0.6, .length = 6.0, .material = from_young(30e9, 0.2, 2500.0, 0.0)});
    return model;
}

typedef struct {
    size_t count;
    double vertices[8][2];
} outline;

static void set_outline(foundation_case *model, const outline *plan)
{
    model->vertex_count = plan->count;
    memcpy(model->vertices, plan->vertices, sizeof plan->vertices);
}

/* Each raft, and then its cushion for an overhang of 0.5 m. The last has a notch that closes. */
static const outline outlines[][2] = {
    {{4, {{-3, -2}, {3, -2}, {3, 2}, {-3, 2}}},
     {4, {{-3.5, -2.5}, {3.5, -2.5}, {3.5, 2.5}, {-3.5, 2.5}}}},
    {{6, {{0, 0}, {6, 0}, {6, 3}, {3, 3}, {3, 6}, {0, 6}}},
     {6, {{-0.5, -0.5}, {6.5, -0.5}, {6.5, 3.5}, {3.5, 3.5}, {3.5, 6.5}, {-0.5, 6.5}}}},
    {{8, {{-3, -2}, {3, -2}, {3, 2}, {0.3, 2}, {0.3, 0}, {-0.3, 0}, {-0.3, 2}, {-3, 2}}},
     {4, {{-3.5, -2.5}, {3.5, -2.5}, {3.5, 2.5}, {-3.5, 2.5}}}},
};

/* An embedded raft has no seam, so the two share little but the soil's modes. */
START_TEST(a_rigid_cushion_is_an_embedded_raft)
{
    foundation_case model = on_gravel(1.0, 1.0, 0.5);
    model.cushion.material = (material_case){1000.0 * clay.vs, 0.3, 1.0, 0.05};
    set_outline(&model, &outlines[_i][0]);
    foundation_case box = {.soil = model.soil, .embedment = model.cushion.thickness};
    set_outline(&box, &outlines[_i][1]);
    const impedance expected = impedance_of(&box, NULL, 5.0),
                    found = impedance_of(&model, NULL, 5.0);
    ck_assert(warned_of("its torsion may miss the accuracy"));
    /* The two have different points of reference, which changes only the rocking. */
    for (int dof = UX; dof <= UZ; dof++)
        assert_close(found.k[dof][dof], expected.k[dof][dof], 0.01);
    assert_close(found.k[RZ][RZ], expected.k[RZ][RZ], 0.04);
}
END_TEST

/* The waves die out before they reach the edge. */
START_TEST(a_wide_cushion_is_an_unbounded_one)
{
    foundation_case model = over_piles(5.0, 4.0);
    model.soil.halfspace.damping = model.cushion.material.damping = 0.25;
    model.overhang = 25.0;
    const impedance wide = impedance_of(&model, NULL, 8.0);
    model.has_edge = false;
    const impedance unbounded = impedance_of(&model, NULL, 8.0);
    ck_assert_double_lt(difference(&wide, &unbounded), 0.005);
}
END_TEST

START_TEST(more_gravel_is_stiffer)
{
    foundation_case model = on_gravel(8.0, 5.0, 0.0);
    const foundation_case bare = {.soil = model.soil,
                                  .vertex_count = 4,
                                  .vertices = {{-4, -2.5}, {4, -2.5}, {4, 2.5}, {-4, 2.5}}};
    impedance last = impedance_of(&bare, NULL, 0.0);
    const double overhangs[] = {0.0, 0.5, 2.0, INFINITY};
    for (int i = 0; i < COUNT(overhangs); i++) {
        model.overhang = overhangs[i];
        const impedance found = impedance_of(&model, NULL, 0.0);
        for (int dof = 0; dof < 6; dof++)
            ck_assert_double_gt(creal(found.k[dof][dof]), creal(last.k[dof][dof]));
        last = found;
    }
}
END_TEST

/* With its edge held, this ground would ring at 7.4 Hz in the motion of rocking. Undamped, that is
 * a pole of the seam's equations, which no line through its neighbours could follow. */
START_TEST(the_ground_inside_the_edge_does_not_ring)
{
    foundation_case model = on_gravel(14.0, 8.7, 1.1);
    model.soil.halfspace = (material_case){102.0, 0.4, 1850.0, 0.0};
    model.cushion = (layer_case){0.35, {222.0, 0.3, 2000.0, 0.0}};
    impedance found[7];
    for (int i = 0; i < COUNT(found); i++)
        found[i] = impedance_of(&model, NULL, 7.0 + 0.15 * i);
    for (int i = 1; i + 1 < COUNT(found); i++)
        for (int dof = 0; dof < 6; dof++)
            assert_close(found[i].k[dof][dof],
                         0.5 * (found[i - 1].k[dof][dof] + found[i + 1].k[dof][dof]), 0.004);
}
END_TEST

/* Long piles send pressure waves through the seam, which the raft alone does not. A finer seam has
 * the profiles for them in any case. */
START_TEST(long_piles_in_saturated_soil_converge)
{
    foundation_case model = on_gravel(14.9, 13.7, 0.4);
    model.soil = (soil_case){{{5.4, {161.0, 0.49, 1850.0, 0.05}},
                              {3.6, {154.0, 0.499, 1850.0, 0.05}},
                              {8.1, {258.0, 0.4, 1850.0, 0.05}}},
                             {165.0, 0.499, 1850.0, 0.05}};
    model.cushion.thickness = 1.3;
    add_grid(&model, 2, 6.5,
             (pile_case){
                 .diameter = 1.2, .length = 30.0, .material = from_young(30e9, 0.2, 2500.0, 0.0)});
    const impedance coarse = impedance_to(&model, 0.02, 35.5),
                    fine = impedance_to(&model, 0.005, 35.5);
    ck_assert_double_lt(diagonal_difference(&coarse, &fine), 0.015);
}
END_TEST

typedef struct {
    impedance impedance;
    double complex motion[3][6];
} solution;

static solution solve(const foundation_case *model, const periodic_options *options)
{
    periodic_foundation *foundation = create_foundation(model);
    solution found;
    assert_ok(periodic_foundation_input_motion(foundation, options, 1, (double[]){9.0},
                                               (double *)found.motion, (double *)&found.impedance));
    periodic_foundation_free(foundation);
    return found;
}

static void assert_alike(const solution *a, const solution *b, double tolerance)
{
    ck_assert_double_lt(difference(&a->impedance, &b->impedance), tolerance);
    for (int axis = 0; axis < 3; axis++)
        for (int dof = 0; dof < 6; dof++)
            ck_assert_double_lt(cabs(a->motion[axis][dof] - b->motion[axis][dof]), tolerance);
}

/* A rectangle, a square whose sway along y is not solved, and the first with a pit too. */
START_TEST(symmetry_changes_nothing)
{
    foundation_case model = over_piles(5.0, _i == 1 ? 5.0 : 4.0);
    model.embedment = 1.5;
    model.free_wall_depth = _i == 2 ? 1.0 : 0.0;
    periodic_options *options = create_options(0.05, 0);
    const solution split = solve(&model, options);
    assert_ok(periodic_options_set_symmetry(options, 0));
    const solution whole = solve(&model, options);
    assert_alike(&split, &whole, _i == 1 ? 2e-3 : 1e-4);
    periodic_options_free(options);
}
END_TEST

START_TEST(iteration_gives_what_the_direct_solver_does)
{
    foundation_case model = over_piles(6.0, 4.0);
    model.embedment = 1.5;
    model.free_wall_depth = _i ? 1.0 : 0.0;
    periodic_options *options = create_options(0.02, 0);
    options->solver = LP_ALWAYS_ITERATE;
    const solution iterated = solve(&model, options);
    options->solver = LP_ALWAYS_STALL;
    const solution direct = solve(&model, options);
    assert_alike(&iterated, &direct, 0.002);
    periodic_options_free(options);
}
END_TEST

START_TEST(a_slight_rake_changes_little)
{
    foundation_case model = over_piles(5.0, 5.0);
    const solution upright = solve(&model, NULL);
    for (size_t i = 0; i < model.pile_count; i++) {
        model.piles[i].rake = 0.01;
        model.piles[i].azimuth = model.piles[i].xy[0] > 0.0 ? 0.0 : 180.0;
    }
    const solution raked = solve(&model, NULL);
    assert_alike(&raked, &upright, 0.003);
}
END_TEST

START_TEST(an_unbounded_cushion_warns_where_it_matters)
{
    foundation_case model = on_gravel(_i ? 90.0 : 200.0, _i ? 90.0 : 200.0, 1.0);
    model.cushion.thickness = 0.3;
    const impedance edged = impedance_of(&model, NULL, 0.0);
    ck_assert_uint_eq(periodic_warning_count(), 0);
    model.has_edge = false;
    const impedance unbounded = impedance_of(&model, NULL, 0.0);
    ck_assert(warned_of("has no overhang") == (_i == 1));
    ck_assert((diagonal_difference(&unbounded, &edged) > 0.05) == (_i == 1));
}
END_TEST

START_TEST(piles_that_leave_the_cushion_warn)
{
    foundation_case model = over_piles(4.0, 4.0);
    for (size_t i = 0; i < model.pile_count; i++) {
        model.piles[i].rake = 30.0;
        model.piles[i].azimuth = model.piles[i].xy[0] > 0.0 ? 0.0 : 180.0;
    }
    impedance_to(&model, 0.1, 0.0);
    ck_assert(warned_of("raked out from under the cushion"));
}
END_TEST

START_TEST(edges_that_cannot_be_are_refused)
{
    foundation_case model = over_piles(5.0, 5.0);
    periodic_foundation *foundation = create_foundation(&model);
    const double wrong[] = {-0.5, NAN, -INFINITY};
    for (int i = 0; i < COUNT(wrong); i++)
        assert_fails(periodic_foundation_set_cushion_overhang(foundation, wrong[i]),
                     PERIODIC_INVALID_ARGUMENT, "overhang");
    periodic_foundation_free(foundation);

    model.piles[3].xy[0] = 3.6;
    assert_refused(&model, "pile 3 at (3.6, 1.5) is outside the cushion's edge");
    model = over_piles(5.0, 5.0);
    model.soil = (soil_case){.layers = {{6.0, clay}}};
    assert_refused(&model, "passes through the rigid base");
    model.cushion.thickness = 0.0;
    assert_refused(&model, "an overhang but no cushion");
}
END_TEST

Suite *test_suite(void)
{
    TCase *tests = NULL;
    Suite *suite = suite_with("edges", &tests);
    tcase_add_loop_test(tests, a_rigid_cushion_is_an_embedded_raft, 0, COUNT(outlines));
    tcase_add_test(tests, a_wide_cushion_is_an_unbounded_one);
    tcase_add_test(tests, more_gravel_is_stiffer);
    tcase_add_test(tests, the_ground_inside_the_edge_does_not_ring);
    tcase_add_test(tests, long_piles_in_saturated_soil_converge);
    tcase_add_loop_test(tests, symmetry_changes_nothing, 0, 3);
    tcase_add_loop_test(tests, iteration_gives_what_the_direct_solver_does, 0, 2);
    tcase_add_test(tests, a_slight_rake_changes_little);
    tcase_add_loop_test(tests, an_unbounded_cushion_warns_where_it_matters, 0, 2);
    tcase_add_test(tests, piles_that_leave_the_cushion_warn);
    tcase_add_test(tests, edges_that_cannot_be_are_refused);
    return suite;
}
