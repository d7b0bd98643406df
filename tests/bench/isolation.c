/* The time of a nonlinear run: against the isolators, the record's length, and a linear run.
 * Usage: isolation [X Y Z]   These are records; without them the motion is synthetic. Its peak is 4
 * m/s^2. */
#include "bench/timing.h"
#include "support/isolation_cases.h"

#include <stdio.h>
#include <stdlib.h>

enum {
    ROUNDS = 5
};

static double time_response(const periodic_system *system, periodic_motion *const records[3])
{
    double best = INFINITY;
    for (int round = 0; round < ROUNDS; round++) {
        const double start = now();
        periodic_response *response = respond_to(system, records[0], records[1], records[2]);
        (void)peak_of(response, PERIODIC_ISOLATOR_DISPLACEMENT, UX, 0);
        periodic_response_free(response);
        best = fmin(best, now() - start);
    }
    return best;
}

static void time_growth(periodic_motion *const records[3], double unit)
{
    periodic_motion *pair[3] = {records[0], records[1]},
                    *longer[3] = {create_repeated_motion(records[0], 10),
                                  create_repeated_motion(records[1], 10)};
    periodic_system *systems[3] = {create_mixed_isolation(1), create_mixed_isolation(10),
                                   create_mixed_isolation(100)};
    const double few = time_response(systems[0], pair), more = time_response(systems[1], pair);
    report("5 storeys on 12 mixed isolators", few, unit, 0.0);
    report("on 120", more, unit, 12.0 * few / unit);
    report("on 1200", time_response(systems[2], pair), unit, 12.0 * more / unit);
    report("on 12, ten times as long", time_response(systems[0], longer), unit, 12.0 * few / unit);
    for (size_t i = 0; i < 3; i++) {
        periodic_system_free(systems[i]);
        periodic_motion_free(longer[i]);
    }
}

static void time_baseline(periodic_motion *const records[3], double unit)
{
    periodic_isolator *lead = create_bouc_wen(5e6, 5e5, 3e4);
    must(periodic_isolator_set_vertical_stiffness(lead, 8e8));
    must(periodic_isolator_set_rubber(lead, 0.5, 0.16));
    periodic_system *linear = create_isolated_baseline(), *nonlinear = create_baseline_on(lead);
    for (size_t count = 1; count <= 3; count++) {
        periodic_motion *some[3] = {records[0], count > 1 ? records[1] : NULL,
                                    count > 2 ? records[2] : NULL};
        const double seconds = time_response(linear, some);
        char name[60];
        (void)snprintf(name, sizeof name, "baseline, rubber bearings, %zu of 3 records", count);
        report(name, seconds, unit, 0.0);
        report("the same on lead-rubber", time_response(nonlinear, some), unit,
               2.0 * seconds / unit);
    }
    periodic_system_free(linear);
    periodic_system_free(nonlinear);
    periodic_isolator_free(lead);
}

int main(int argc, char **argv)
{
    periodic_motion *records[3];
    for (size_t axis = 0; axis < 3; axis++) {
        records[axis] = argc > 3 ? read_motion(argv[axis + 1])
                                 : create_synthetic_motion(axis + 1, 5372, 0.01, 12.0);
        must(periodic_motion_scale_to_peak(records[axis], PERIODIC_ACCELERATION,
                                           4.0 * (double[]){1.0, 0.85, 0.65}[axis]));
    }
    const double unit = fmin(time_unit(), time_unit());
    printf("Motion: %s\n", argc > 3 ? argv[1] : "synthetic");
    report_heading(unit);
    time_growth(records, unit);
    time_baseline(records, unit);
    for (size_t axis = 0; axis < 3; axis++)
        periodic_motion_free(records[axis]);
    return EXIT_SUCCESS;
}
