/* Soft rings, free walls and caps that do not bear, in the limits where they are something else. */
#include "support/support.h"

static const material_case clay = {150.0, 0.4, 1800.0, 0.05}, loose = {90.0, 0.4, 1800.0, 0.1};

static foundation_case buried_cap(void)
{
    foundation_case model = {.soil.halfspace = clay, .embedment = 1.5};
    set_rectangle(&model, 5.0, 4.0);
    add_grid(&model, 2, 2.5,
             (pile_case){
                 .diameter = 0.6, .length = 8.0, .material = from_young(30e9, 0.2, 2500.0, 0.0)});
    return model;
}

static foundation_case with_rings(foundation_case model, layer_case ring)
{
    for (size_t i = 0; i < model.pile_count; i++)
        model.piles[i].ring = ring;
    return model;
}

START_TEST(a_ring_of_the_soil_itself_changes_nothing)
{
    const foundation_case plain = buried_cap(), ringed = with_rings(plain, (layer_case){0.2, clay});
    const impedance expected = impedance_of(&plain, NULL, 6.0),
                    found = impedance_of(&ringed, NULL, 6.0);
    ck_assert_double_lt(difference(&found, &expected), 0.001);
}
END_TEST

START_TEST(a_slightly_raked_pile_has_the_same_ring)
{
    foundation_case model = {.soil.halfspace = clay};
    add_grid(&model, 1, 0.0, buried_cap().piles[0]);
    model = with_rings(model, (layer_case){0.2, loose});
    const impedance upright = impedance_of(&model, NULL, 6.0);
    model.piles[0].rake = 0.01;
    const impedance raked = impedance_of(&model, NULL, 6.0);
    ck_assert_double_lt(difference(&raked, &upright), 0.003);
}
END_TEST

START_TEST(rings_that_overlap_are_refused)
{
    const foundation_case bare = {.soil.halfspace = clay};
    periodic_foundation *foundation = create_foundation(&bare);
    periodic_material *concrete = create_material(from_young(30e9, 0.2, 2500.0, 0.0)),
                      *soft = create_material(loose);
    periodic_pile *pile = NULL;
    assert_ok(periodic_pile_create(1.0, 10.0, concrete, &pile));
    assert_fails(periodic_pile_set_ring(pile, -0.1, soft), PERIODIC_INVALID_ARGUMENT, "ring width");
    assert_ok(periodic_pile_set_ring(pile, 0.6, soft));
    assert_fails(periodic_foundation_add_piles(foundation, pile, 2, (double[]){0, 0, 2.1, 0}),
                 PERIODIC_INVALID_MODEL, "the soft rings of piles");
    ck_assert_uint_eq(periodic_foundation_pile_count(foundation), 0);
    assert_ok(periodic_foundation_add_piles(foundation, pile, 2, (double[]){0, 0, 2.3, 0}));
    periodic_pile_free(pile);
    periodic_material_free(soft);
    periodic_material_free(concrete);
    periodic_foundation_free(foundation);
}
END_TEST

/* Soil that is welded to both the raft and the pile would clamp the pin as the mesh is refined. */
START_TEST(a_pin_under_a_raft_converges)
{
    foundation_case model = {.soil.halfspace = {220.0, 0.49, 1800.0, 0.01}};
    set_rectangle(&model, 10.0, 10.0);
    add_grid(&model, 3, 3.5,
             (pile_case){.diameter = 1.2,
                         .length = 7.5,
                         .material = from_young(30e9, 0.2, 2500.0, 0.0),
                         .pinned = true});
    periodic_options *finer = create_options(0.002, 0);
    const impedance coarse = impedance_of(&model, NULL, 12.0),
                    fine = impedance_of(&model, finer, 12.0);
    ck_assert_double_lt(diagonal_difference(&coarse, &fine), 0.008);
    periodic_options_free(finer);
}
END_TEST

START_TEST(a_deep_pit_in_saturated_soil_converges)
{
    foundation_case model = {
        .soil.halfspace = {800.0, 0.499, 1900.0, 0.02}, .embedment = 25.0, .free_wall_depth = 25.0};
    set_rectangle(&model, 18.3, 18.3);
    periodic_options *finer = create_options(0.004, 0);
    const impedance coarse = impedance_of(&model, NULL, 15.0),
                    fine = impedance_of(&model, finer, 15.0);
    ck_assert_double_lt(diagonal_difference(&coarse, &fine), 0.006);
    periodic_options_free(finer);
}
END_TEST

START_TEST(a_shallow_gap_leaves_the_walls_welded)
{
    foundation_case model = buried_cap();
    const impedance welded = impedance_of(&model, NULL, 6.0);
    model.free_wall_depth = 0.002;
    const impedance parted = impedance_of(&model, NULL, 6.0);
    ck_assert_double_lt(difference(&parted, &welded), 0.006);
}
END_TEST

/* Over a layer of no stiffness and no mass, a cap that touches nothing is that of a pile group. */
START_TEST(a_free_cap_in_a_void_is_a_pile_group)
{
    foundation_case model = buried_cap(), group = model;
    model.soil.layers[0] = (layer_case){model.embedment, {150.0, 0.3, 0.01, 0.05}};
    model.underside_is_free = true;
    model.free_wall_depth = _i * 0.5 * model.embedment;
    group.vertex_count = 0;
    group.embedment = 0.0;
    const impedance found = impedance_of(&model, NULL, 6.0),
                    expected = impedance_of(&group, NULL, 6.0);
    ck_assert_double_lt(difference(&found, &expected), 0.005);
}
END_TEST

START_TEST(each_contact_that_is_lost_softens)
{
    foundation_case model = buried_cap();
    impedance last = impedance_of(&model, NULL, 0.0);
    for (int step = 0; step < 3; step++) {
        model.free_wall_depth = step < 2 ? 0.7 : model.embedment;
        model.underside_is_free = step > 0;
        const impedance found = impedance_of(&model, NULL, 0.0);
        for (int dof = 0; dof < 6; dof++)
            ck_assert_double_lt(creal(found.k[dof][dof]), creal(last.k[dof][dof]));
        last = found;
    }
}
END_TEST

START_TEST(the_piles_of_a_free_cap_take_all_the_load)
{
    foundation_case model = buried_cap();
    model.underside_is_free = true;
    model.free_wall_depth = model.embedment;
    periodic_foundation *foundation = create_foundation(&model);
    const double complex load[6] = {1e6, 0.0, -4e6, 0.0, 2e6, 5e5};
    double complex forces[4][2][6], shares[2][6];
    assert_ok(periodic_foundation_pile_forces(foundation, NULL, 6.0, PERIODIC_GIVEN_LOAD,
                                              (const double *)load, 2, (double *)forces,
                                              (double *)shares));
    for (int dof = 0; dof < 6; dof++)
        ck_assert_double_lt(cabs(shares[1][dof] - load[dof]), 100.0);
    periodic_foundation_free(foundation);
}
END_TEST

START_TEST(contacts_that_cannot_be_are_refused)
{
    foundation_case model = buried_cap();
    model.free_wall_depth = 2.0;
    assert_refused(&model, "free to a depth of 2 m, but the raft is only 1.5 m deep");
    model.free_wall_depth = 1.5;
    model.underside_is_free = true;
    model.cushion = (layer_case){0.5, clay};
    assert_refused(&model, "cannot rest on a cushion");
    model.cushion.thickness = 0.0;
    model.pile_count = 2;
    model.piles[0].pinned = model.piles[1].pinned = true;
    assert_refused(&model, "free to turn");
    model.pile_count = 0;
    assert_refused(&model, "no piles to carry it");
}
END_TEST

Suite *test_suite(void)
{
    TCase *tests = NULL;
    Suite *suite = suite_with("contact", &tests);
    tcase_add_test(tests, a_ring_of_the_soil_itself_changes_nothing);
    tcase_add_test(tests, a_slightly_raked_pile_has_the_same_ring);
    tcase_add_test(tests, rings_that_overlap_are_refused);
    tcase_add_test(tests, a_pin_under_a_raft_converges);
    tcase_add_test(tests, a_deep_pit_in_saturated_soil_converges);
    tcase_add_test(tests, a_shallow_gap_leaves_the_walls_welded);
    tcase_add_loop_test(tests, a_free_cap_in_a_void_is_a_pile_group, 0, 3);
    tcase_add_test(tests, each_contact_that_is_lost_softens);
    tcase_add_test(tests, the_piles_of_a_free_cap_take_all_the_load);
    tcase_add_test(tests, contacts_that_cannot_be_are_refused);
    return suite;
}
