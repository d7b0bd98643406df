#include "support/periodic_cases.h"
#include "support/support.h"

enum {
    STOREYS = 12
};

static periodic_building *create_uniform_storeys(size_t count)
{
    double heights[STOREYS], masses[STOREYS], stiffnesses[STOREYS];
    for (size_t i = 0; i < count; i++) {
        heights[i] = 3.0;
        masses[i] = 1e5;
        stiffnesses[i] = 4e8;
    }
    periodic_building *building = NULL;
    assert_ok(periodic_building_create_storeys(count, heights, masses, NULL, stiffnesses, NULL,
                                               &building));
    return building;
}

/* With cos(theta) = 1 - m omega^2 / 2k, floor i of n moves as cos((n - i + 1/2) theta). */
START_TEST(uniform_storeys)
{
    periodic_building *building = create_uniform_storeys(STOREYS);
    double frequencies[STOREYS], effective[STOREYS], total = 0.0;
    ck_assert_uint_eq(periodic_building_mode_count(building, PERIODIC_X), 0);
    assert_ok(periodic_building_modes(building, PERIODIC_Y, STOREYS, frequencies, effective));
    for (int j = 0; j < STOREYS; j++) {
        assert_close(frequencies[j], sqrt(4e3) / PI * sin((j + 0.5) * PI / (2 * STOREYS + 1)),
                     1e-11);
        total += effective[j];
    }
    assert_close(total, periodic_building_mass(building), 1e-11);

    assert_ok(periodic_building_set_damping(building, PERIODIC_HYSTERETIC, 0.03));
    const double frequency = 7.0;
    const double complex theta =
        cacos(1.0 - pow(2.0 * PI * frequency, 2) / (8e3 * (1.0 + 0.06 * I)));
    double complex floors[STOREYS];
    assert_ok(
        periodic_building_floor_response(building, PERIODIC_Y, 1, &frequency, (double *)floors));
    for (int i = 0; i < STOREYS; i++)
        assert_close(floors[i], ccos((STOREYS - i - 0.5) * theta) / ccos((STOREYS + 0.5) * theta),
                     1e-10);
    periodic_building_free(building);
}
END_TEST

static periodic_building *create_oscillator(double frequency_hz, double damping)
{
    periodic_building *building = NULL;
    assert_ok(periodic_building_create_modal(1, (double[]){3.0}, (double[]){400.0}, &building));
    assert_ok(
        periodic_building_add_mode(building, PERIODIC_Z, frequency_hz, 20.0, 1, (double[]){0.05}));
    assert_ok(periodic_building_set_damping(building, PERIODIC_VISCOUS, damping));
    return building;
}

static const struct {
    double damping, threshold_db;
} oscillators[] = {{0.05, 3.0}, {0.05, 20.05}, {0.0, 60.0}, {0.001, 50.0}, {0.02, 0.0}};

/* The transmissibility equals T where T^2 (1 - s)^2 + 4 xi^2 s (T^2 - 1) = 1, with s = (f / f0)^2.
 * The second case clears its threshold by 0.004 dB. */
START_TEST(the_zone_of_one_viscous_mode)
{
    const double xi = oscillators[_i].damping, t2 = pow(10.0, oscillators[_i].threshold_db / 10.0);
    const double middle = 1.0 - 2.0 * xi * xi * (1.0 - 1.0 / t2),
                 half = sqrt(middle * middle - 1.0 + 1.0 / t2);
    periodic_building *building = create_oscillator(4.0, xi);
    periodic_bands *zones = NULL;
    double edges[2];
    assert_ok(periodic_building_resonance_zones(building, NULL, PERIODIC_Z, 0.0, 30.0,
                                                oscillators[_i].threshold_db, &zones));
    assert_ok(periodic_bands_edges(zones, 1, edges));
    assert_close(edges[0], 4.0 * sqrt(middle - half), 1e-9);
    assert_close(edges[1], 4.0 * sqrt(middle + half), 1e-9);
    ck_assert(warned_of("starts at 0 Hz") == (t2 == 1.0));
    periodic_bands_free(zones);
    periodic_building_free(building);
}
END_TEST

/* Sway frequencies from reference/make_frame_frequencies.py, to their last digit. */
START_TEST(the_papers_frame)
{
    periodic_building *tall = create_paper_frame(4.0, 0.02), *low = create_paper_frame(1.0, 0.02);
    const double expected[] = {0.850, 2.725, 4.942, 7.114, 5.333, 16.63, 23.55};
    for (periodic_direction direction = PERIODIC_X; direction <= PERIODIC_Y; direction++) {
        double frequencies[7];
        assert_ok(periodic_building_modes(tall, direction, 4, frequencies, NULL));
        assert_ok(periodic_building_modes(low, direction, 3, frequencies + 4, NULL));
        for (int i = 0; i < 7; i++)
            ck_assert_double_eq_tol(frequencies[i], expected[i],
                                    expected[i] < 10.0 ? 0.0005 : 0.005);
    }
    assert_close(periodic_building_mass(tall), 32 * 4.0 * 78.5, 1e-12);
    double complex floors[4];
    assert_fails(
        periodic_building_floor_response(tall, PERIODIC_X, 1, (double[]){31.0}, (double *)floors),
        PERIODIC_INVALID_ARGUMENT, "highest_hz");
    periodic_building_free(low);
    periodic_building_free(tall);
}
END_TEST

/* Under rigid, heavy floors each column is a spring of 12 E I / h^3, with its own I each way. */
START_TEST(a_frame_with_stiff_beams_is_a_shear_building)
{
    periodic_material *light = create_material(from_young(30e9, 0.2, 1e-3, 0.0));
    periodic_building *frame = NULL;
    assert_ok(periodic_building_create_frame(NULL, (size_t[]){3, 2, 2}, (double[]){8.0, 9.0, 3.0},
                                             (double[]){0.1, 0.15, 1.0, 3.0}, light, 1e5, 5.0,
                                             &frame));
    for (periodic_direction direction = PERIODIC_X; direction <= PERIODIC_Y; direction++) {
        const double spring =
            12.0 * 30e9 * 0.015 * pow(direction == PERIODIC_X ? 0.1 : 0.15, 2) / 27.0;
        double frequencies[2];
        assert_ok(periodic_building_modes(frame, direction, 2, frequencies, NULL));
        for (int j = 0; j < 2; j++)
            assert_close(frequencies[j], sqrt(spring / 1e5) / PI * sin((j + 0.5) * PI / 5.0), 1e-3);
    }
    periodic_building_free(frame);
    periodic_material_free(light);
}
END_TEST

START_TEST(zones_of_the_frame_match_a_fine_scan)
{
    periodic_building *frame = create_paper_frame(4.0, 0.005);
    periodic_bands *zones = NULL;
    const periodic_direction direction = _i == 2 ? PERIODIC_Z : PERIODIC_X;
    const double threshold_db = _i ? 3.0 : 0.5;
    assert_ok(
        periodic_building_resonance_zones(frame, NULL, direction, 0.0, 30.0, threshold_db, &zones));
    double edges[20][2];
    const size_t count = periodic_bands_count(zones);
    ck_assert(count > 0 && count <= 20);
    assert_ok(periodic_bands_edges(zones, count, (double *)edges));
    for (int i = 0; i < 6000; i++) {
        const double frequency = 0.005 * i;
        double complex floors[4];
        assert_ok(
            periodic_building_floor_response(frame, direction, 1, &frequency, (double *)floors));
        bool above = false, listed = false;
        for (int floor = 0; floor < 4; floor++)
            above = above || 20.0 * log10(cabs(floors[floor])) > threshold_db;
        for (size_t zone = 0; zone < count; zone++)
            listed = listed || (frequency > edges[zone][0] && frequency < edges[zone][1]);
        ck_assert_msg(above == listed, "at %g Hz", frequency);
    }
    periodic_bands_free(zones);
    periodic_building_free(frame);
}
END_TEST

START_TEST(bad_buildings_are_refused)
{
    periodic_building *building = create_oscillator(4.0, 0.0), *other = NULL;
    periodic_bands *zones = NULL;
    double complex floor = 42.0;
    assert_fails(periodic_building_add_mode(building, PERIODIC_Z, 9.0, 5.0, 1, (double[]){0.1}),
                 PERIODIC_INVALID_MODEL, "add up to 425 kg");
    assert_fails(periodic_building_floor_response(building, PERIODIC_Z, 1, (double[]){4.0},
                                                  (double *)&floor),
                 PERIODIC_INVALID_MODEL, "infinite at 4 Hz");
    assert_fails(
        periodic_building_resonance_zones(building, NULL, PERIODIC_Z, 30.0, 1.0, 3.0, &zones),
        PERIODIC_INVALID_ARGUMENT, "reversed");
    assert_fails(periodic_building_create_storeys(1, (double[]){3.0}, (double[]){1e4},
                                                  (double[]){-1.0}, NULL, NULL, &other),
                 PERIODIC_INVALID_ARGUMENT, "stiffness_x[0] is -1");
    ck_assert(floor == 42.0 && !zones && !other);
    periodic_building_free(building);
}
END_TEST

Suite *test_suite(void)
{
    TCase *tests = NULL;
    Suite *suite = suite_with("building", &tests);
    tcase_add_test(tests, uniform_storeys);
    tcase_add_loop_test(tests, the_zone_of_one_viscous_mode, 0, COUNT(oscillators));
    tcase_add_test(tests, the_papers_frame);
    tcase_add_test(tests, a_frame_with_stiff_beams_is_a_shear_building);
    tcase_add_loop_test(tests, zones_of_the_frame_match_a_fine_scan, 0, 3);
    tcase_add_test(tests, bad_buildings_are_refused);
    return suite;
}
