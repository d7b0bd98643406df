/* An eight-storey building on a piled raft in layered soil, with and without rubber bearings, under
 * an earthquake that is given on the rock. The site and the building are invented.
 * Usage: earthquake [RECORD [UNIT]]   Without a record, the motion is synthetic. */
#include <math.h>
#include <periodic/periodic.h>
#include <stdio.h>
#include <stdlib.h>

enum {
    STOREYS = 8,
    BEARINGS = 16
};

static void check(periodic_status status)
{
    if (status != PERIODIC_OK) {
        (void)fprintf(stderr, "error: %s\n", periodic_error_message());
        exit(EXIT_FAILURE);
    }
}

static void show_warnings(void)
{
    for (size_t i = 0; i < periodic_warning_count(); i++)
        printf("warning: %s\n", periodic_warning_message(i));
}

static periodic_motion *read_motion(const char *path, const char *unit)
{
    periodic_record *record = NULL;
    periodic_motion *motion = NULL;
    check(periodic_record_read(path, &record));
    check(periodic_record_motion(record, PERIODIC_ONLY_CHANNEL, unit, 0.0, &motion));
    printf("Motion: %s (%s)\n", path, periodic_record_format(record));
    show_warnings();
    periodic_record_free(record);
    return motion;
}

/* Sines from 0.3 to 8 Hz under one envelope. */
static periodic_motion *synthetic_motion(void)
{
    static double values[2000];
    const double step = 0.01, two_pi = 6.283185307179586;
    for (int i = 0; i < 2000; i++) {
        const double t = step * i;
        for (int j = 0; j < 40; j++)
            values[i] += t * t * exp(-0.6 * t) * sin(two_pi * 0.3 * pow(1.088, j) * t + j * j);
    }
    periodic_motion *motion = NULL;
    check(periodic_motion_create(2000, values, step, &motion));
    check(periodic_motion_scale_to_peak(motion, PERIODIC_ACCELERATION, 1.5));
    printf("Motion: SYNTHETIC, not a real earthquake\n");
    return motion;
}

static void fill_grid(double xy[BEARINGS][2])
{
    for (int i = 0; i < 4; i++)
        for (int j = 0; j < 4; j++)
            xy[4 * i + j][0] = xy[4 * j + i][1] = 4.5 * (i - 1.5);
}

static periodic_foundation *create_foundation(void)
{
    periodic_material *clay = NULL, *rock = NULL, *concrete = NULL;
    periodic_soil *soil = NULL;
    periodic_pile *pile = NULL;
    periodic_foundation *foundation = NULL;
    double xy[BEARINGS][2];
    fill_grid(xy);
    check(periodic_material_create_from_vs(220.0, 0.4, 1850.0, 0.05, &clay));
    check(periodic_material_create_from_vs(760.0, 0.3, 2200.0, 0.01, &rock));
    check(periodic_material_create_from_young(30e9, 0.2, 2500.0, 0.02, &concrete));
    check(periodic_soil_create(&soil));
    check(periodic_soil_add_layer(soil, 20.0, clay));
    check(periodic_soil_set_halfspace(soil, rock));
    check(periodic_pile_create(0.8, 15.0, concrete, &pile));
    check(periodic_foundation_create(soil, &foundation));
    check(periodic_foundation_set_rectangular_raft(foundation, 16.0, 16.0));
    check(periodic_foundation_add_piles(foundation, pile, BEARINGS, xy[0]));
    periodic_pile_free(pile);
    periodic_soil_free(soil);
    periodic_material_free(concrete);
    periodic_material_free(rock);
    periodic_material_free(clay);
    return foundation;
}

static periodic_system *create_system(void)
{
    double heights[STOREYS], masses[STOREYS], stiffnesses[STOREYS];
    for (int i = 0; i < STOREYS; i++) {
        heights[i] = 3.0;
        masses[i] = 2.5e5;
        stiffnesses[i] = 8e8;
    }
    periodic_building *building = NULL;
    periodic_system *system = NULL;
    periodic_foundation *foundation = create_foundation();
    check(periodic_building_create_storeys(STOREYS, heights, masses, stiffnesses, stiffnesses, NULL,
                                           &building));
    check(periodic_building_set_damping(building, PERIODIC_VISCOUS, 0.05));
    check(periodic_system_create(building, &system));
    check(periodic_system_set_foundation(system, foundation));
    check(periodic_system_set_record_depth(system, 20.0, PERIODIC_OUTCROP));
    check(periodic_system_set_raft(system, 6.4e5, (const double[]){1.37e7, 1.37e7, 2.73e7}, 1.0));
    check(periodic_system_set_highest_frequency(system, 15.0));
    periodic_foundation_free(foundation);
    periodic_building_free(building);
    return system;
}

static void isolate(periodic_system *system)
{
    periodic_material *rubber = NULL;
    periodic_bearing *bearing = NULL;
    double xy[BEARINGS][2];
    fill_grid(xy);
    check(periodic_material_create_from_shear(0.45e6, 0.4999, 1100.0, 0.12, &rubber));
    check(periodic_bearing_create_circular(0.7, &bearing));
    check(periodic_bearing_add_layers(bearing, 25, 0.008, rubber, 0.003, 9.0));
    check(periodic_system_add_bearings(system, bearing, BEARINGS, xy[0]));
    check(periodic_system_set_slab(system, 2.5e5, (const double[]){5.3e6, 5.3e6, 1.07e7}));
    periodic_bearing_free(bearing);
    periodic_material_free(rubber);
}

/* The largest peak along x over all of an output's indices. */
static double largest(const periodic_system *system, const periodic_response *response,
                      periodic_output output)
{
    double peaks[BEARINGS], most = 0.0;
    const size_t count = periodic_system_output_count(system, output);
    check(periodic_response_peaks(response, output, PERIODIC_UX, count, peaks));
    for (size_t i = 0; i < count; i++)
        most = fmax(most, peaks[i]);
    return most;
}

static void report(const char *title, const periodic_system *system, const periodic_motion *motion)
{
    periodic_response *response = NULL;
    check(periodic_system_respond(system, NULL, motion, NULL, NULL, &response));
    printf("\n%s\n", title);
    show_warnings();
    printf("  ground acceleration  %8.2f m/s2\n",
           largest(system, response, PERIODIC_GROUND_ACCELERATION));
    printf("  floor acceleration   %8.2f m/s2\n",
           largest(system, response, PERIODIC_FLOOR_ACCELERATION));
    printf("  storey drift         %8.3f %%\n",
           100.0 * largest(system, response, PERIODIC_DRIFT_RATIO));
    printf("  base shear           %8.0f kN\n",
           1e-3 * largest(system, response, PERIODIC_BASE_FORCE));
    if (periodic_system_output_count(system, PERIODIC_ISOLATOR_STRAIN) > 0)
        printf("  bearings             %8.0f mm, %.0f%% shear strain\n",
               1e3 * largest(system, response, PERIODIC_ISOLATOR_DISPLACEMENT),
               100.0 * largest(system, response, PERIODIC_ISOLATOR_STRAIN));

    const double periods[] = {0.1, 0.3, 1.0};
    double spectrum[3];
    periodic_motion *roof = NULL;
    check(periodic_response_motion(response, PERIODIC_FLOOR_ACCELERATION, PERIODIC_UX, STOREYS - 1,
                                   &roof));
    check(periodic_motion_spectrum(roof, NULL, PERIODIC_PSEUDO_ACCELERATION, 0.05, 3, periods,
                                   spectrum));
    for (int i = 0; i < 3; i++)
        printf("  roof spectrum, %.1f s %8.2f m/s2\n", periods[i], spectrum[i]);
    periodic_motion_free(roof);
    periodic_response_free(response);
}

int main(int argc, char **argv)
{
    periodic_motion *motion =
        argc > 1 ? read_motion(argv[1], argc > 2 ? argv[2] : NULL) : synthetic_motion();
    periodic_system *system = create_system();
    report("Peaks without isolation", system, motion);
    isolate(system);
    report("Peaks on rubber bearings", system, motion);
    periodic_system_free(system);
    periodic_motion_free(motion);
    return EXIT_SUCCESS;
}
