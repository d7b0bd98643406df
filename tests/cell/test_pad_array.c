/* Arrays of pads against lumped chains, single bearings and the solid layer; and a stack's
 * earthquake. */
#include "support/isolation_cases.h"
#include "support/periodic_cases.h"
#include "support/support.h"

static const double plan = 12.0, slab = 0.6, slab_mass = 2500.0 * 0.6 * 144.0, shear = 5e5;

static material_case rubber_with(double density, double damping)
{
    return (material_case){sqrt(shear / density), 0.499, density, damping};
}

/* Of light rubber under concrete. It is solid if `count` is 0. */
static periodic_stack *create_stack(double thickness, size_t cells, size_t count, double side,
                                    double damping)
{
    periodic_cell *cell =
        create_cell(2, (layer_case[]){{thickness, rubber_with(100.0, damping)},
                                      {slab, from_young(3e11, 0.2, 2500.0, damping)}});
    periodic_stack *stack = NULL;
    assert_ok(periodic_stack_create(cell, cells, plan, plan, &stack));
    assert_ok(periodic_stack_set_bulging(stack, count == 0));
    if (count > 0)
        assert_ok(periodic_stack_set_pads(stack, count, count, side));
    periodic_cell_free(cell);
    return stack;
}

static periodic_bearing *create_pad(double thickness, double side)
{
    periodic_material *rubber = create_material(rubber_with(100.0, 0.0));
    periodic_bearing *pad = NULL;
    assert_ok(periodic_bearing_create_rectangular(side, side, &pad));
    assert_ok(periodic_bearing_add_layers(pad, 1, thickness, rubber, 0.0, 0.0));
    periodic_material_free(rubber);
    return pad;
}

static double check_of(const periodic_stack *stack, const periodic_building *building,
                       periodic_check check)
{
    double value = NAN;
    assert_ok(periodic_stack_check(stack, building, PERIODIC_X, check, &value));
    return value;
}

/* Masses m on springs k pass nothing over sqrt(k / m) / pi, and n of them on a fixed base first
 * resonate at that times sin(pi / (4 n + 2)). */
START_TEST(thin_pads_make_a_lumped_chain)
{
    const double thickness = 0.05, side = 0.8;
    periodic_stack *stack = create_stack(thickness, 3, 4, side, 0.0);
    periodic_bearing *pad = create_pad(thickness, side);
    double springs[2] = {shear * side * side / thickness, 0.0}, gap[2];
    assert_ok(periodic_bearing_get(pad, PERIODIC_VERTICAL_STIFFNESS, &springs[PERIODIC_P_WAVE]));
    for (periodic_body_wave wave = PERIODIC_S_WAVE; wave <= PERIODIC_P_WAVE; wave++) {
        assert_ok(periodic_stack_band_gaps(stack, wave, 1, gap));
        assert_close(gap[0], sqrt(16.0 * springs[wave] / slab_mass) / PI, 1e-3);
    }
    ck_assert_uint_eq(periodic_warning_count(), 0);
    assert_close(check_of(stack, NULL, PERIODIC_RESONANCE_HZ),
                 sqrt(16.0 * springs[0] / slab_mass) / PI * sin(PI / 14.0), 1e-3);
    assert_close(check_of(stack, NULL, PERIODIC_SETTLEMENT),
                 6.0 * slab_mass * GRAVITY / (16.0 * springs[1]), 1e-3);
    assert_close(check_of(stack, NULL, PERIODIC_PAD_STRESS),
                 3.0 * slab_mass * GRAVITY / (16.0 * side * side), 1e-3);
    assert_close(periodic_stack_shape_factor(stack), 4.0, 1e-12);
    assert_close(periodic_stack_pad_volume(stack), 3.0 * 16.0 * side * side * thickness, 1e-12);
    periodic_bearing_free(pad);
    periodic_stack_free(stack);
}
END_TEST

/* `springs` is out: static, of all that is under the slab. It frees the system. */
static void find_springs(periodic_system *system, double springs[6][6])
{
    double dashpots[6][6];
    assert_ok(periodic_system_springs(system, NULL, 0.0, *springs, *dashpots));
    periodic_system_free(system);
}

static periodic_system *create_on(const periodic_stack *stack)
{
    periodic_system *system = create_block(1e6, 1.0);
    assert_ok(periodic_system_set_stack(system, stack));
    return system;
}

START_TEST(a_pad_that_fills_the_plan_is_the_solid_layer)
{
    periodic_stack *stacks[2] = {create_stack(1.5, 2, 0, 0.0, 0.05),
                                 create_stack(1.5, 2, 1, plan * (1.0 - 1e-5), 0.05)};
    double gaps[2][3][2], springs[2][6][6];
    for (periodic_body_wave wave = PERIODIC_S_WAVE; wave <= PERIODIC_P_WAVE; wave++) {
        for (size_t i = 0; i < 2; i++)
            assert_ok(periodic_stack_band_gaps(stacks[i], wave, 3, *gaps[i]));
        for (size_t i = 0; i < 6; i++)
            assert_close(gaps[1][i / 2][i % 2], gaps[0][i / 2][i % 2], 1e-4);
    }
    for (periodic_check check = 0; check <= PERIODIC_BUCKLING_FACTOR; check++)
        assert_close(check_of(stacks[1], NULL, check), check_of(stacks[0], NULL, check), 1e-4);
    for (size_t i = 0; i < 2; i++) {
        find_springs(create_on(stacks[i]), springs[i]);
        periodic_stack_free(stacks[i]);
    }
    for (size_t dof = 0; dof < 6; dof++)
        assert_close(springs[1][dof][dof], springs[0][dof][dof], 1e-4);
}
END_TEST

/* These are thick enough to bend. The stack's slab lifts its top, which a cell of next to none
 * avoids. */
START_TEST(an_array_is_its_pads_placed_one_by_one)
{
    const double thickness = 0.5, side = 1.0,
                 xy[6][2] = {{-4, -3}, {0, -3}, {4, -3}, {-4, 3}, {0, 3}, {4, 3}};
    periodic_cell *cell = create_cell(
        2, (layer_case[]){{thickness, rubber_with(100.0, 0.0)}, {1e-4, paper_concrete(0.0)}});
    periodic_stack *stack = NULL;
    periodic_bearing *pad = create_pad(thickness, side);
    periodic_system *on_pads = create_block(1e6, 1.0);
    assert_ok(periodic_stack_create(cell, 1, plan, plan, &stack));
    assert_fails(periodic_stack_set_pads(stack, 3, 13, side), PERIODIC_INVALID_MODEL, "do not fit");
    assert_ok(periodic_stack_set_pads(stack, 3, 2, side));
    assert_ok(periodic_system_add_bearings(on_pads, pad, 6, *xy));
    double springs[2][6][6];
    find_springs(on_pads, springs[0]);
    find_springs(create_on(stack), springs[1]);
    ck_assert_double_lt(springs[0][UX][UX], 0.95 * 6.0 * shear / thickness);
    for (size_t dof = 0; dof < 6; dof++)
        assert_close(springs[1][dof][dof], springs[0][dof][dof], 1e-3);
    periodic_bearing_free(pad);
    periodic_stack_free(stack);
    periodic_cell_free(cell);
}
END_TEST

START_TEST(slender_pads_buckle_each_by_itself)
{
    periodic_stack *stack = create_stack(0.4, 1, 5, 0.5, 0.0);
    periodic_bearing *pad = create_pad(0.4, 0.5);
    double load = 0.0;
    assert_ok(periodic_bearing_get(pad, PERIODIC_BUCKLING_LOAD, &load));
    assert_close(check_of(stack, NULL, PERIODIC_BUCKLING_FACTOR),
                 25.0 * load / (slab_mass * GRAVITY), 0.005);
    periodic_bearing_free(pad);
    periodic_stack_free(stack);
}
END_TEST

/* The first mode of two equal masses on equal springs has the shape 1 : 1.618, and a participation
 * of 0.7236. */
START_TEST(an_earthquake_moves_the_first_mode)
{
    const double thickness = 0.05, spring = 16.0 * shear * 0.64 / thickness,
                 omega = 0.618034 * sqrt(spring / slab_mass);
    periodic_stack *stack = create_stack(thickness, _i ? 1 : 2, 4, 0.8, 0.1);
    periodic_building *building = NULL;
    periodic_design_spectrum *spectrum = NULL;
    assert_ok(periodic_building_create_storeys(1, (double[]){3.0}, &slab_mass, &spring, NULL, NULL,
                                               &building));
    assert_ok(periodic_building_set_damping(building, PERIODIC_HYSTERETIC, 0.1));
    assert_ok(periodic_design_spectrum_create_eurocode8(0.3, 1, PERIODIC_GROUND_B, &spectrum));
    const double lower = 0.723607 * 0.3 * GRAVITY * 1.2 * 2.5 * sqrt(0.1 / 0.15) / (omega * omega);
    double displacement = 0.0, strain = 0.0;
    assert_ok(periodic_stack_earthquake(stack, _i ? building : NULL, PERIODIC_X, spectrum,
                                        &displacement, &strain));
    assert_close(displacement, (_i ? 1.0 : 1.618034) * lower, 0.005);
    assert_close(strain, lower / thickness, 0.005);
    periodic_design_spectrum_free(spectrum);
    periodic_building_free(building);
    periodic_stack_free(stack);
}
END_TEST

Suite *test_suite(void)
{
    TCase *tests = NULL;
    Suite *suite = suite_with("pad_array", &tests);
    tcase_add_test(tests, thin_pads_make_a_lumped_chain);
    tcase_add_test(tests, a_pad_that_fills_the_plan_is_the_solid_layer);
    tcase_add_test(tests, an_array_is_its_pads_placed_one_by_one);
    tcase_add_test(tests, slender_pads_buckle_each_by_itself);
    tcase_add_loop_test(tests, an_earthquake_moves_the_first_mode, 0, 2);
    return suite;
}
