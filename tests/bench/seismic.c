/* The time of a whole seismic analysis, and how it grows with the record's length.
 * Usage: seismic [X Y Z]   These are records; without them the motion is synthetic. */
#include "bench/timing.h"
#include "support/seismic_cases.h"

#include <stdio.h>
#include <stdlib.h>

enum {
    ROUNDS = 3
};

/* With every floor's acceleration, drift and spectrum, and the bearings' strains. */
static double time_response(const periodic_system *system, periodic_motion *const records[3])
{
    double values[100], periods[100];
    for (int i = 0; i < 100; i++)
        periods[i] = 0.02 * pow(500.0, i / 99.0);
    const double start = now();
    periodic_response *response = NULL;
    must(periodic_system_respond(system, NULL, records[0], records[1], records[2], &response));
    for (periodic_dof dof = PERIODIC_UX; dof <= PERIODIC_UZ; dof++) {
        must(periodic_response_peaks(response, PERIODIC_DRIFT, dof, 8, values));
        if (dof != PERIODIC_UZ)
            must(periodic_response_peaks(response, PERIODIC_ISOLATOR_STRAIN, dof, 16, values));
        for (size_t floor = 0; floor < 8; floor++) {
            periodic_motion *motion = NULL;
            must(periodic_response_motion(response, PERIODIC_FLOOR_ACCELERATION, dof, floor,
                                          &motion));
            must(periodic_motion_spectrum(motion, NULL, PERIODIC_PSEUDO_ACCELERATION, 0.05, 100,
                                          periods, values));
            periodic_motion_free(motion);
        }
    }
    periodic_response_free(response);
    return now() - start;
}

int main(int argc, char **argv)
{
    periodic_motion *records[2][3];
    for (size_t axis = 0; axis < 3; axis++) {
        records[0][axis] = argc > 3 ? read_motion(argv[axis + 1])
                                    : create_synthetic_motion(axis + 1, 5372, 0.01, 20.0);
        records[1][axis] = create_repeated_motion(records[0][axis], 10);
    }
    periodic_system *systems[2] = {create_isolated_baseline(), create_isolated_baseline()};
    periodic_soil *soil = create_soil(&(soil_case){.halfspace = {150.0, 0.4, 1800.0, 0.05}});
    must(periodic_system_set_soil(systems[1], soil));

    double unit = INFINITY, seconds[2][2] = {{INFINITY, INFINITY}, {INFINITY, INFINITY}};
    for (int round = 0; round < ROUNDS; round++) {
        unit = fmin(unit, time_unit());
        for (int i = 0; i < 2; i++)
            for (int j = 0; j < 2; j++)
                seconds[i][j] = fmin(seconds[i][j], time_response(systems[i], records[j]));
    }
    printf("Motion: %s\n", argc > 3 ? argv[1] : "synthetic");
    report_heading(unit);
    report("foundation, bearings, 8 storeys, to 25 Hz", seconds[0][0], unit, 10.0);
    report("the same, ten times as long", seconds[0][1], unit, 15.0 * seconds[0][0] / unit);
    report("on rigid ground, to 50 Hz", seconds[1][0], unit, 0.0);
    report("the same, ten times as long", seconds[1][1], unit, 15.0 * seconds[1][0] / unit);
    for (size_t i = 0; i < 6; i++)
        periodic_motion_free(records[i / 3][i % 3]);
    periodic_system_free(systems[0]);
    periodic_system_free(systems[1]);
    periodic_soil_free(soil);
    return EXIT_SUCCESS;
}
