/* Systems in steady motion, against closed forms and the library's one-dimensional models. */
#include "support/periodic_cases.h"
#include "support/seismic_cases.h"
#include "support/support.h"

static double complex transfer(const periodic_system *system, int direction, periodic_output output,
                               int dof, size_t index, double frequency_hz)
{
    double complex values[32];
    assert_ok(periodic_system_transfer(system, NULL, (periodic_direction)direction, output,
                                       (periodic_dof)dof, 1, &frequency_hz, (double *)values));
    return values[index];
}

/* Takes over the building, and the foundation's model unless it is NULL. */
static periodic_system *create_system(periodic_building *building, const foundation_case *model)
{
    periodic_system *system = NULL;
    assert_ok(periodic_system_create(building, &system));
    periodic_building_free(building);
    if (model) {
        periodic_foundation *foundation = create_foundation(model);
        assert_ok(periodic_system_set_foundation(system, foundation));
        periodic_foundation_free(foundation);
    }
    return system;
}

static const foundation_case disk = {.soil = {.halfspace = {120.0, 0.35, 1800.0, 0.03}},
                                     .radius = 4.0};

/* Storey, sway and rocking are three springs in series under the one mass. */
START_TEST(one_storey_sways_and_rocks_as_its_closed_form)
{
    const int axis = _i, about = axis == UX ? RY : RX;
    const double mass = 4e5, height = 4.5, f = 3.1, omega = 2.0 * PI * f, own = 2.0 * PI * 5.0,
                 lever = axis == UX ? height : -height;
    periodic_system *system =
        create_system(create_storeys(1, mass, 5.0, PERIODIC_VISCOUS, 0.05), &disk);
    assert_ok(periodic_system_set_raft(system, 0.0, NULL, 1.5));
    const impedance ground = impedance_of(&disk, NULL, f);
    const double complex hh = ground.k[axis][axis], rr = ground.k[about][about],
                         hr = ground.k[axis][about], determinant = hh * rr - hr * hr;
    const double complex storey = 1.0 / (mass * (own * own + 0.1 * I * own * omega)),
                         sway = (rr - hr * lever) / determinant,
                         rocking = (hh * lever - hr) / determinant;
    const double complex roof =
                             1.0 / (1.0 - omega * omega * mass * (storey + sway + lever * rocking)),
                         force = -mass * roof;
    assert_close(transfer(system, axis, PERIODIC_FLOOR_ACCELERATION, axis, 0, f), roof, 1e-9);
    assert_close(transfer(system, axis, PERIODIC_DRIFT, axis, 0, f), force * storey, 1e-9);
    assert_close(transfer(system, axis, PERIODIC_DRIFT_RATIO, axis, 0, f), force * storey / 3.0,
                 1e-9);
    assert_close(transfer(system, axis, PERIODIC_BASE_FORCE, axis, 0, f), force, 1e-9);
    assert_close(transfer(system, axis, PERIODIC_FOUNDATION_FORCE, about, 0, f), force * lever,
                 1e-9);
    assert_close(transfer(system, axis, PERIODIC_RAFT_ACCELERATION, about, 0, f),
                 -omega * omega * force * rocking, 1e-9);
    periodic_system_free(system);
}
END_TEST

START_TEST(very_stiff_soil_gives_the_fixed_base)
{
    foundation_case rock = paper_baseline();
    rock.soil.halfspace.vs = rock.cushion.material.vs = 3e5;
    for (size_t i = 0; i < rock.pile_count; i++)
        rock.piles[i].material.vs = 3e6;
    periodic_building *building = create_storeys(5, 1e5, 6.0, PERIODIC_HYSTERETIC, 0.05);
    for (int axis = 0; axis < 3; axis += 2) {
        const double f = axis == UX ? 1.7 : 17.0;
        double complex fixed[5];
        assert_ok(periodic_building_floor_response(building, (periodic_direction)axis, 1, &f,
                                                   (double *)fixed));
        periodic_system *system =
            create_system(create_storeys(5, 1e5, 6.0, PERIODIC_HYSTERETIC, 0.05), &rock);
        assert_close(transfer(system, axis, PERIODIC_FLOOR_ACCELERATION, axis, 4, f), fixed[4],
                     1e-3);
        periodic_system_free(system);
    }
    periodic_building_free(building);
}
END_TEST

START_TEST(without_rocking_a_stack_is_the_one_dimensional_one)
{
    const int axis = _i;
    periodic_system *system = create_paper_system(0);
    periodic_stack *stack = create_paper_stack(0.75, 1.65, 2, 0.02);
    periodic_building *frame = create_paper_frame(1.0, 0.02);
    for (int i = 0; i < 8; i++) {
        const double f = 0.38 + 0.5 * i * i;
        double complex floors[8], lower[3], upper[3];
        const periodic_direction direction = (periodic_direction)axis;
        assert_ok(periodic_stack_floor_response(stack, frame, direction, 1, &f, (double *)floors));
        assert_ok(periodic_stack_response(stack, frame, direction, 2.4, 1, &f, (double *)lower));
        assert_ok(periodic_stack_response(stack, frame, direction, 3.15, 1, &f, (double *)upper));
        assert_close(transfer(system, axis, PERIODIC_FLOOR_ACCELERATION, axis, 2, f), floors[2],
                     1e-5);
        if (axis != UZ)
            assert_close(transfer(system, axis, PERIODIC_ISOLATOR_STRAIN, axis, 2, f),
                         (lower[0] - upper[0]) / (0.75 * pow(2.0 * PI * f, 2)), 1e-5);
    }
    ck_assert(warned_of("buckles"));
    periodic_building_free(frame);
    periodic_stack_free(stack);
    periodic_system_free(system);
}
END_TEST

/* A slender column's tip moves by (cos x + cosh x) / (1 + cos x cosh x), where x^4 = m omega^2 L^4
 * / (E I). It is cut into layers to test their joints too. */
START_TEST(a_slender_stack_bends_as_a_cantilever)
{
    const int axis = _i;
    const double sides[2] = {0.01, 0.02}, length = 10.0, x = 3.0;
    const layer_case layer = {2.0, from_young(2e11, 0.3, 7800.0, 0.0)};
    const double f =
        x * x / (length * length) * sides[axis] * sqrt(2e11 / (12.0 * 7800.0)) / (2.0 * PI);
    periodic_cell *cell = create_cell(1, &layer);
    periodic_stack *stack = NULL;
    periodic_building *nothing = NULL;
    assert_ok(periodic_stack_create(cell, 5, sides[0], sides[1], &stack));
    assert_ok(periodic_building_create_rigid(1e-6, 0.0, &nothing));
    periodic_system *system = create_system(nothing, NULL);
    assert_ok(periodic_system_set_stack(system, stack));
    assert_close(transfer(system, axis, PERIODIC_BASE_ACCELERATION, axis, 0, f),
                 (cos(x) + cosh(x)) / (1.0 + cos(x) * cosh(x)), 1e-4);
    assert_close(transfer(system, axis, PERIODIC_ISOLATOR_DISPLACEMENT, axis, 0, 0.0),
                 -1.5 * 7800.0 * pow(length, 4) / (2e11 * sides[axis] * sides[axis]), 1e-4);
    periodic_system_free(system);
    periodic_stack_free(stack);
    periodic_cell_free(cell);
}
END_TEST

/* Thin, wide and all but massless, so that it is two springs. */
static periodic_bearing *create_spring(double *sway, double *vertical)
{
    periodic_material *rubber = create_material(from_young(1.5e6, 0.499, 1e-3, 0.0));
    periodic_bearing *bearing = NULL;
    assert_ok(periodic_bearing_create_circular(0.1, &bearing));
    assert_ok(periodic_bearing_add_layers(bearing, 2, 0.0005, rubber, 0.0, 0.0));
    assert_ok(periodic_bearing_get(bearing, PERIODIC_HORIZONTAL_STIFFNESS, sway));
    assert_ok(periodic_bearing_get(bearing, PERIODIC_VERTICAL_STIFFNESS, vertical));
    periodic_material_free(rubber);
    return bearing;
}

START_TEST(an_eccentric_block_on_bearings_twists)
{
    const double mass = 2e4, inertia = 9e5, f = 3.0, omega2 = pow(2.0 * PI * f, 2);
    const double xy[5][2] = {{95, 46}, {108, 47}, {106, 59}, {93, 55}, {101, 60}};
    double k = 0.0, unused = 0.0, sums[2] = {0.0}, polar = 0.0;
    periodic_bearing *bearing = create_spring(&k, &unused);
    periodic_building *block = NULL;
    assert_ok(periodic_building_create_rigid(mass, 0.0, &block));
    assert_ok(periodic_building_set_rotary_inertia(block, (double[]){0.0, 0.0, inertia}));
    periodic_system *system = create_system(block, NULL);
    assert_ok(periodic_system_add_bearings(system, bearing, 2, xy[0]));
    assert_ok(periodic_system_add_bearings(system, bearing, 3, xy[2]));
    assert_ok(periodic_system_set_centre(system, 100.0, 50.0));
    for (int i = 0; i < 5; i++) {
        sums[0] += xy[i][0] - 100.0;
        sums[1] += xy[i][1] - 50.0;
        polar += pow(xy[i][0] - 100.0, 2) + pow(xy[i][1] - 50.0, 2);
    }
    /* The motion along y is eliminated first. */
    const double sway = 5.0 * k - omega2 * mass, coupling = -k * sums[1],
                 twist = k * polar - omega2 * inertia - pow(k * sums[0], 2) / sway;
    const double u = -mass / (sway - coupling * coupling / twist), turn = -coupling * u / twist;
    assert_close(transfer(system, UX, PERIODIC_ISOLATOR_DISPLACEMENT, RZ, 0, f), turn, 2e-4);
    assert_close(transfer(system, UX, PERIODIC_ISOLATOR_DISPLACEMENT, UX, 4, f), u - 10.0 * turn,
                 2e-4);
    assert_close(transfer(system, UX, PERIODIC_ISOLATOR_STRAIN, UX, 4, f),
                 (u - 10.0 * turn) / 0.001, 2e-4);
    ck_assert(!warned_of("not among"));
    assert_ok(periodic_system_set_centre(system, 0.0, 0.0));
    (void)transfer(system, UX, PERIODIC_BASE_FORCE, UX, 0, f);
    ck_assert(warned_of("not among its bearings"));
    periodic_system_free(system);
    periodic_bearing_free(bearing);
}
END_TEST

/* Bearings and foundation are springs in series, and the raft's mass hangs between them. */
START_TEST(the_springs_under_the_slab)
{
    const double f = 4.0, omega = 2.0 * PI * f, raft = 1e5, xy[] = {-3, -2, 3, -2, 3, 2, -3, 2};
    double sway = 0.0, vertical = 0.0, springs[6][6], dashpots[6][6];
    periodic_bearing *bearing = create_spring(&sway, &vertical);
    periodic_system *bare =
                        create_system(create_storeys(1, 1e3, 5.0, PERIODIC_VISCOUS, 0.05), NULL),
                    *system =
                        create_system(create_storeys(1, 1e3, 5.0, PERIODIC_VISCOUS, 0.05), &disk);
    assert_fails(periodic_system_springs(bare, NULL, f, *springs, *dashpots),
                 PERIODIC_INVALID_MODEL, "rigid");
    assert_ok(periodic_system_add_bearings(bare, bearing, 4, xy));
    assert_ok(periodic_system_springs(bare, NULL, f, *springs, *dashpots));
    assert_close(springs[UY][UY], 4.0 * sway, 1e-4);
    assert_close(springs[RX][RX], 16.0 * vertical, 1e-3);
    assert_close(springs[RY][RY], 36.0 * vertical, 1e-3);

    assert_ok(periodic_system_add_bearings(system, bearing, 4, xy));
    assert_ok(periodic_system_set_raft(system, raft, NULL, 1.0));
    assert_ok(periodic_system_springs(system, NULL, f, *springs, *dashpots));
    assert_close(springs[UZ][UZ] + I * omega * dashpots[UZ][UZ],
                 1.0 / (0.25 / vertical +
                        1.0 / (impedance_of(&disk, NULL, f).k[UZ][UZ] - omega * omega * raft)),
                 1e-8);
    periodic_system_free(system);
    periodic_system_free(bare);
    periodic_bearing_free(bearing);
}
END_TEST

/* With slender columns and stiff, heavy beams a frame is a shear building, on a rocking base too.
 */
START_TEST(frames_storeys_and_given_modes_rock_alike)
{
    const int axis = _i;
    const double mass = 1e5, side = 0.1, young = 3e13,
                 stiffness = 4.0 * young * pow(side, 4) / 27.0;
    const double own_hz = sqrt(stiffness / mass) / (2.0 * PI), f = 0.5 * own_hz;
    /* Of beams round a 12 x 8 m bay, for each kilogram. */
    const double about_y = (24.0 * 12.0 + 16.0 * 36.0) / 40.0,
                 about_x = (16.0 * 64.0 / 12.0 + 24.0 * 16.0) / 40.0;
    const double inertia[3] = {2.0 * mass * about_x, 2.0 * mass * about_y, 0.0};
    periodic_material *light = create_material(from_young(young, 0.2, 0.2, 0.05));
    periodic_building *buildings[3] = {create_storeys(2, mass, own_hz, PERIODIC_HYSTERETIC, 0.05)};
    assert_ok(periodic_building_create_frame(NULL, (size_t[]){1, 1, 2}, (double[]){12.0, 8.0, 3.0},
                                             (double[]){side, side, 2.0, 2.0}, light, mass, 50.0,
                                             &buildings[1]));
    assert_ok(periodic_building_create_modal(2, (double[]){3.0, 3.0}, (double[]){mass, mass},
                                             &buildings[2]));
    for (int j = 0; j < 2; j++) {
        const double angle = (2 * j + 1) * PI / 5.0, scale = sqrt(0.8 / mass);
        const double shape[2] = {scale * sin(angle), scale * sin(2.0 * angle)};
        assert_ok(periodic_building_add_mode(buildings[2], (periodic_direction)axis,
                                             2.0 * own_hz * sin(0.5 * angle),
                                             mass * (shape[0] + shape[1]), 2, shape));
    }
    assert_ok(periodic_building_set_damping(buildings[2], PERIODIC_HYSTERETIC, 0.05));
    assert_ok(periodic_building_set_rotary_inertia(buildings[0], inertia));
    assert_ok(periodic_building_set_rotary_inertia(buildings[2], inertia));
    double complex roofs[3], moments[3];
    for (int i = 0; i < 3; i++) {
        periodic_system *system = create_system(buildings[i], &disk);
        roofs[i] = transfer(system, axis, PERIODIC_FLOOR_ACCELERATION, axis, 1, f);
        moments[i] = transfer(system, axis, PERIODIC_BASE_FORCE, RY - axis, 0, f);
        periodic_system_free(system);
    }
    assert_close(roofs[1], roofs[0], 2e-3);
    assert_close(moments[1], moments[0], 2e-3);
    assert_close(roofs[2], roofs[0], 1e-10);
    assert_close(moments[2], moments[0], 1e-10);
    periodic_material_free(light);
}
END_TEST

/* A building of no weight rides on the site response and the kinematic interaction. */
START_TEST(the_record_rises_through_soil_cushion_and_piles)
{
    foundation_case model = paper_baseline();
    model.soil = (soil_case){{{25.0, model.soil.halfspace}}, {600.0, 0.3, 2100.0, 0.01}};
    const soil_case covered = {{model.cushion, model.soil.layers[0]}, model.soil.halfspace};
    const double f = 6.0;
    periodic_system *system =
        create_system(create_storeys(1, 1e-6, 5.0, PERIODIC_VISCOUS, 0.05), &model);
    assert_ok(periodic_system_set_record_depth(system, 25.0, PERIODIC_OUTCROP));
    periodic_soil *soil = create_soil(&covered);
    periodic_foundation *foundation = create_foundation(&model);
    double complex site[2], input[3][6];
    for (periodic_body_wave wave = PERIODIC_S_WAVE; wave <= PERIODIC_P_WAVE; wave++)
        assert_ok(periodic_soil_transfer(soil, wave, 26.0, PERIODIC_OUTCROP, 0.0, PERIODIC_WITHIN,
                                         1, &f, (double *)&site[wave]));
    assert_ok(periodic_foundation_input_motion(foundation, NULL, 1, &f, (double *)input, NULL));
    assert_close(transfer(system, UY, PERIODIC_RAFT_ACCELERATION, RX, 0, f),
                 site[0] * input[UY][RX], 1e-7);
    assert_close(transfer(system, UZ, PERIODIC_RAFT_ACCELERATION, UZ, 0, f),
                 site[1] * input[UZ][UZ], 1e-7);
    assert_ok(periodic_system_set_soil(system, soil));
    assert_ok(periodic_system_set_record_depth(system, 26.0, PERIODIC_OUTCROP));
    assert_close(transfer(system, UX, PERIODIC_BASE_ACCELERATION, UX, 0, f), site[0], 1e-12);
    periodic_foundation_free(foundation);
    periodic_soil_free(soil);
    periodic_system_free(system);
}
END_TEST

START_TEST(models_that_cannot_work_say_why)
{
    double values[2];
    const double f = 0.01;
    foundation_case pinned = classic_group(1);
    pinned.piles[0].pinned = true;
    periodic_system *fixed =
                        create_system(create_storeys(1, 1.0, 5.0, PERIODIC_VISCOUS, 0.05), NULL),
                    *loose =
                        create_system(create_storeys(1, 1.0, 5.0, PERIODIC_VISCOUS, 0.05), &pinned);
    assert_fails(periodic_system_transfer(loose, NULL, PERIODIC_X, PERIODIC_DRIFT, PERIODIC_UX, 1,
                                          &f, values),
                 PERIODIC_INVALID_MODEL, "pinned");
    assert_fails(periodic_system_transfer(fixed, NULL, PERIODIC_X, PERIODIC_DRIFT, PERIODIC_RY, 1,
                                          &f, values),
                 PERIODIC_INVALID_ARGUMENT, "dof");
    assert_fails(periodic_system_transfer(fixed, NULL, PERIODIC_X, PERIODIC_ISOLATOR_STRAIN,
                                          PERIODIC_UX, 1, &f, values),
                 PERIODIC_INVALID_MODEL, "no isolation");
    assert_ok(periodic_system_set_record_depth(fixed, 5.0, PERIODIC_WITHIN));
    assert_fails(periodic_system_transfer(fixed, NULL, PERIODIC_X, PERIODIC_DRIFT, PERIODIC_UX, 1,
                                          &f, values),
                 PERIODIC_INVALID_MODEL, "no soil");
    periodic_system_free(fixed);
    periodic_system_free(loose);
}
END_TEST

Suite *test_suite(void)
{
    TCase *tests = NULL;
    Suite *suite = suite_with("transfer", &tests);
    tcase_add_loop_test(tests, one_storey_sways_and_rocks_as_its_closed_form, 0, 2);
    tcase_add_test(tests, very_stiff_soil_gives_the_fixed_base);
    tcase_add_loop_test(tests, without_rocking_a_stack_is_the_one_dimensional_one, 0, 3);
    tcase_add_loop_test(tests, a_slender_stack_bends_as_a_cantilever, 0, 2);
    tcase_add_test(tests, an_eccentric_block_on_bearings_twists);
    tcase_add_test(tests, the_springs_under_the_slab);
    tcase_add_loop_test(tests, frames_storeys_and_given_modes_rock_alike, 0, 2);
    tcase_add_test(tests, the_record_rises_through_soil_cushion_and_piles);
    tcase_add_test(tests, models_that_cannot_work_say_why);
    return suite;
}
