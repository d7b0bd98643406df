/* Stepping in time against the solver by frequency, where the two must agree, and against
 * invariants. */
#include "support/isolation_cases.h"
#include "support/periodic_cases.h"
#include "support/support.h"

#include <stdlib.h>

enum {
    PILED_RAFT,
    LAYER_ON_ROCK,
    SOFT_SOIL,
    FRAME_ON_RIGID_GROUND,
    SAMPLES = 800
};

static const double places[4][2] = {{-2.0, -1.5}, {2.5, -1.5}, {-2.0, 1.8}, {2.5, 1.8}};

static periodic_motion *create_record(uint64_t seed, double peak)
{
    periodic_motion *motion = create_synthetic_motion(seed, SAMPLES, 0.01, 8.0);
    assert_ok(periodic_motion_scale_to_peak(motion, PERIODIC_ACCELERATION, peak));
    return motion;
}

/* Piles and the basement in soft soil have kinematic interaction. */
static foundation_case ground_of(int site, bool slides)
{
    foundation_case model = {
        .soil = {{{8.0, {160.0, 0.35, 1800.0, 0.04}}}, {300.0, 0.3, 2000.0, 0.02}}};
    set_rectangle(&model, 6.0, 5.0);
    if (site == PILED_RAFT) {
        add_grid(
            &model, 2, 3.0,
            (pile_case){.diameter = 0.6, .length = 10.0, .material = {2200.0, 0.2, 2500.0, 0.01}});
        model.cushion = (layer_case){slides ? 0.5 : 0.0, {250.0, 0.3, 2000.0, 0.04}};
    }
    if (site == LAYER_ON_ROCK)
        model.soil = (soil_case){.layers = {{20.0, {200.0, 0.35, 1800.0, 0.05}}}};
    if (site == SOFT_SOIL) {
        model.soil = (soil_case){{{20.0, {110.0, 0.4, 1800.0, 0.15}}}, {760.0, 0.3, 2200.0, 0.01}};
        model.embedment = 2.0;
    }
    return model;
}

static periodic_system *create_on(int site, bool slides)
{
    periodic_building *building =
        site == FRAME_ON_RIGID_GROUND
            ? create_paper_frame(3.0, 0.03)
            : create_storeys(3, 4e4, 6.0,
                             site == SOFT_SOIL ? PERIODIC_HYSTERETIC : PERIODIC_VISCOUS, 0.03);
    periodic_system *system = NULL;
    assert_ok(periodic_system_create(building, &system));
    periodic_building_free(building);
    assert_ok(periodic_system_set_raft(system, 7e4, (double[]){1.5e5, 2e5, 3.5e5}, 2.0));
    assert_ok(periodic_system_set_slab(system, 3e4, (double[]){6e4, 9e4, 7e5}));
    assert_ok(periodic_system_set_highest_frequency(system, 10.0));
    if (site == FRAME_ON_RIGID_GROUND)
        return system;
    const foundation_case model = ground_of(site, slides);
    periodic_foundation *foundation = create_foundation(&model);
    assert_ok(periodic_system_set_foundation(system, foundation));
    assert_ok(periodic_system_set_pile_stations(system, site == PILED_RAFT ? 5 : 0));
    periodic_foundation_free(foundation);
    return system;
}

static periodic_response *shake(periodic_system *system, const periodic_options *options,
                                double peak)
{
    periodic_motion *records[] = {create_record(1, peak), create_record(2, peak),
                                  create_record(3, 0.5 * peak)};
    periodic_response *response = NULL;
    assert_ok(
        periodic_system_respond(system, options, records[0], records[1], records[2], &response));
    for (int axis = 0; axis < 3; axis++)
        periodic_motion_free(records[axis]);
    periodic_system_free(system);
    return response;
}

/* Along x and y, against the output's largest peak. */
static void assert_same_peaks(const periodic_response *found, const periodic_response *expected,
                              periodic_output output)
{
    const size_t count = periodic_response_output_count(expected, output);
    for (periodic_dof dof = PERIODIC_UX; count > 0 && dof <= PERIODIC_UY; dof++) {
        double peaks[2][20], largest = 0.0;
        assert_ok(periodic_response_peaks(found, output, dof, count, peaks[0]));
        assert_ok(periodic_response_peaks(expected, output, dof, count, peaks[1]));
        for (size_t i = 0; i < count; i++)
            largest = fmax(largest, peaks[1][i]);
        for (size_t i = 0; i < count; i++)
            ck_assert_double_eq_tol(peaks[0][i], peaks[1][i], 0.005 * largest);
    }
}

static void assert_agree(periodic_response *stepped, periodic_response *linear)
{
    ck_assert_double_lt(compare_responses(stepped, linear).peaks, 0.005);
    for (periodic_output output = PERIODIC_PILE_FORCE; output <= PERIODIC_STOREY_SHEAR; output++)
        assert_same_peaks(stepped, linear, output);
    ck_assert_double_lt(energy_imbalance(stepped), 1e-3);
    periodic_response_free(stepped);
    periodic_response_free(linear);
}

/* Two isolators that never yield, beside two laminated bearings with 15% damping. */
static periodic_response *shake_elastic(int site, periodic_isolator *isolator)
{
    periodic_system *system = create_on(site, false);
    periodic_material *rubber = create_material(from_young(1.5e6, 0.4997, 1100.0, 0.15));
    periodic_bearing *bearing = NULL;
    assert_ok(periodic_bearing_create_circular(0.4, &bearing));
    assert_ok(periodic_bearing_add_layers(bearing, 16, 0.008, rubber, 0.002, 2.0));
    assert_ok(periodic_system_add_bearings(system, bearing, 2, places[0]));
    assert_ok(periodic_isolator_set_vertical_stiffness(isolator, 4e8));
    place_isolators(system, isolator, 2, places[2]);
    periodic_bearing_free(bearing);
    periodic_material_free(rubber);
    return shake(system, NULL, 1.0);
}

START_TEST(linear_laws_give_the_linear_answer)
{
    assert_agree(shake_elastic(_i, create_bilinear(4e5, 1e5, 1e12)),
                 shake_elastic(_i, create_linear_isolator(4e5, 0.0)));
}
END_TEST

/* The accuracy that is asked for is the one that is checked. */
START_TEST(friction_too_high_to_slide_gives_the_welded_answer)
{
    periodic_options *options = NULL;
    assert_ok(periodic_options_create(&options));
    assert_ok(periodic_options_set_accuracy(options, 0.005));
    periodic_system *system = create_on(PILED_RAFT, true);
    assert_ok(periodic_system_set_friction(system, 5.0));
    periodic_response *stepped = shake(system, options, 1.0);
    ck_assert_double_lt(peak_of(stepped, PERIODIC_RAFT_SLIP, UX, 0), 1e-9);
    assert_agree(stepped, shake(create_on(PILED_RAFT, true), options, 1.0));
    periodic_options_free(options);
}
END_TEST

START_TEST(a_raft_that_slides_passes_no_more_than_its_friction)
{
    periodic_system *system = create_on(LAYER_ON_ROCK, true);
    const double limit = 0.25 * GRAVITY * periodic_system_mass(system);
    assert_ok(periodic_system_set_friction(system, 0.25));
    periodic_motion *record = create_record(1, 5.0);
    periodic_response *response = respond_to(system, record, NULL, NULL);
    ck_assert(warned_of("would begin to lift"));
    assert_close(peak_of(response, PERIODIC_FOUNDATION_FORCE, UX, 0), limit, 1e-4);
    ck_assert_double_gt(peak_of(response, PERIODIC_RAFT_SLIP, UX, 0), 0.005);
    ck_assert_double_lt(energy_imbalance(response), 1e-3);
    periodic_response_free(response);
    periodic_motion_free(record);
    periodic_system_free(system);
}
END_TEST

/* Every kind of device, off centre, on a raft that slides. */
static periodic_response *shake_turned(double angle)
{
    periodic_building *building = create_storeys(2, 5e4, 5.0, PERIODIC_VISCOUS, 0.03);
    periodic_system *system = NULL;
    assert_ok(periodic_system_create(building, &system));
    assert_ok(periodic_system_set_centre(system, 0.0, 0.0));
    assert_ok(periodic_system_set_raft(system, 3e4, (double[]){9e4, 9e4, 2e5}, 1.0));
    assert_ok(periodic_system_set_slab(system, 3e4, (double[]){6e4, 6e4, 7e5}));
    assert_ok(periodic_system_set_friction(system, 0.12));
    periodic_isolator *devices[4] = {create_bilinear(3e6, 3e5, 2e4), create_bouc_wen(4e6, 3e5, 1e4),
                                     create_slider(2e7, 0.06)};
    assert_ok(periodic_isolator_set_radius(devices[2], 2.0));
    assert_ok(periodic_isolator_create_damper(5e4, 0.5, 0.3 + angle, &devices[3]));
    const double complex layout[] = {2.5 - 1.5 * I, -2.0 - 1.0 * I, 0.3 + 2.0 * I, 1.0 + I};
    for (size_t i = 0; i < 4; i++) {
        const double complex place = cexp(I * angle) * layout[i];
        place_isolators(system, devices[i], 1, (double[]){creal(place), cimag(place)});
    }
    periodic_motion *records[2] = {create_record(1, 3.0), create_record(2, 2.0)};
    double *parts[2] = {samples_of(records[0]), samples_of(records[1])};
    for (size_t i = 0; i < SAMPLES; i++) {
        const double complex turned = cexp(I * angle) * (parts[0][i] + I * parts[1][i]);
        parts[0][i] = creal(turned);
        parts[1][i] = cimag(turned);
    }
    for (size_t axis = 0; axis < 2; axis++) {
        periodic_motion_free(records[axis]);
        assert_ok(periodic_motion_create(SAMPLES, parts[axis], 0.01, &records[axis]));
        free(parts[axis]);
    }
    periodic_response *response = respond_to(system, records[0], records[1], NULL);
    periodic_motion_free(records[0]);
    periodic_motion_free(records[1]);
    periodic_system_free(system);
    periodic_building_free(building);
    return response;
}

START_TEST(turning_model_and_records_turns_the_answer)
{
    const double angle = 0.6;
    periodic_response *responses[2] = {shake_turned(0.0), shake_turned(angle)};
    static const periodic_output outputs[] = {PERIODIC_ISOLATOR_DISPLACEMENT,
                                              PERIODIC_ISOLATOR_FORCE, PERIODIC_STOREY_SHEAR,
                                              PERIODIC_RAFT_SLIP};
    for (int i = 0; i < COUNT(outputs); i++) {
        double *parts[4], largest = 0.0, miss = 0.0;
        for (int j = 0; j < 4; j++)
            parts[j] = history_of(responses[j / 2], outputs[i], j % 2, 0);
        for (size_t k = 0; k < SAMPLES; k++) {
            const double complex expected = cexp(I * angle) * (parts[0][k] + I * parts[1][k]);
            largest = fmax(largest, cabs(expected));
            miss = fmax(miss, cabs(parts[2][k] + I * parts[3][k] - expected));
        }
        ck_assert_double_gt(largest, 1e-3);
        ck_assert_double_lt(miss, 2e-3 * largest);
        for (int j = 0; j < 4; j++)
            free(parts[j]);
    }
    ck_assert_double_lt(energy_imbalance(responses[1]), 1e-3);
    periodic_response_free(responses[0]);
    periodic_response_free(responses[1]);
}
END_TEST

/* Between them the isolators carry the inertia of all that is on them, and so does the lowest
 * storey. */
START_TEST(the_forces_are_in_balance)
{
    periodic_system *system = create_mixed_isolation(1);
    periodic_motion *record = create_record(4, 4.0);
    periodic_response *response = respond_to(system, NULL, record, NULL);
    double *left = history_of(response, PERIODIC_STOREY_SHEAR, UY, 0),
           *slab = history_of(response, PERIODIC_BASE_ACCELERATION, UY, 0);
    const double peak = peak_of(response, PERIODIC_BASE_FORCE, UY, 0);
    assert_close(peak_of(response, PERIODIC_STOREY_SHEAR, UY, 0), peak, 1e-9);
    for (size_t index = 0; index < 12; index++) {
        double *force = history_of(response, PERIODIC_ISOLATOR_FORCE, UY, index);
        for (size_t i = 0; i < SAMPLES; i++)
            left[i] -= force[i];
        free(force);
    }
    for (size_t i = 0; i < SAMPLES; i++)
        ck_assert_double_eq_tol(left[i], 5e5 * slab[i], 1e-4 * peak);
    free(left);
    free(slab);
    periodic_response_free(response);
    periodic_motion_free(record);
    periodic_system_free(system);
}
END_TEST

START_TEST(a_slab_with_no_mass_is_solved_and_doubted)
{
    periodic_system *system = create_mixed_isolation(1);
    assert_ok(periodic_system_set_slab(system, 0.0, NULL));
    periodic_response *response = shake(system, NULL, 3.0);
    ck_assert(warned_of("almost no mass"));
    ck_assert(warned_of("no inertia in twist"));
    ck_assert_double_lt(energy_imbalance(response), 1e-3);
    periodic_response_free(response);
}
END_TEST

/* Softening by the load twists even a symmetric layer a little. */
START_TEST(a_slab_with_no_inertia_is_solved)
{
    periodic_system *system = create_five_storeys(1.0);
    periodic_isolator *lead = create_bouc_wen(4e7, 4e6, 4e5);
    assert_ok(periodic_system_set_slab(system, 5e5, NULL));
    assert_ok(periodic_isolator_set_rubber(lead, 1.0, 0.2));
    assert_ok(periodic_isolator_set_vertical_stiffness(lead, 3e9));
    place_isolators(system, lead, 4,
                    (double[]){-8.0, -8.0, 8.0, -8.0, -8.0, 8.0, 8.0 + 4.0 * _i, 8.0});
    periodic_response *response = shake(system, NULL, 6.0);
    ck_assert(!warned_of("still change"));
    ck_assert(warned_of("only static") == _i);
    periodic_response_free(response);
}
END_TEST

Suite *test_suite(void)
{
    TCase *tests = NULL;
    Suite *suite = suite_with("agreement", &tests);
    tcase_add_loop_test(tests, linear_laws_give_the_linear_answer, PILED_RAFT,
                        FRAME_ON_RIGID_GROUND + 1);
    tcase_add_test(tests, friction_too_high_to_slide_gives_the_welded_answer);
    tcase_add_test(tests, a_raft_that_slides_passes_no_more_than_its_friction);
    tcase_add_test(tests, turning_model_and_records_turns_the_answer);
    tcase_add_test(tests, the_forces_are_in_balance);
    tcase_add_test(tests, a_slab_with_no_mass_is_solved_and_doubted);
    tcase_add_loop_test(tests, a_slab_with_no_inertia_is_solved, 0, 2);
    return suite;
}
