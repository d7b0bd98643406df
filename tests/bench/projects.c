/* Projects of ordinary size at default settings on two threads, and how time and memory grow.
 * Usage: projects [-r] [-m X Y Z] [PREFIX]
 *   -r       also solves each project for 0.25%, and gives the difference
 *   -m       takes these records in place of synthetic motions
 *   PREFIX   runs only the cases whose names start with it */
#include "bench/timing.h"
#include "support/project_cases.h"
#include "support/seismic_cases.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

typedef struct {
    const char *name;
    int count_x, count_y;            /* of the tower's piles; 0 for the hospital's basement */
    bool is_irregular;               /* scattered piles, or an L-shaped basement */
    double frequency_hz;             /* 0 for an earthquake to 25 Hz */
    double target, target_megabytes; /* 0 for none */
} project;

static const project projects[] = {
    {"hospital", 0, 0, false, 0.0, 150.0, 2000.0},
    {"hospital, L-shaped", 0, 0, true, 0.0, 900.0, 4000.0},
    {"tower, 360 piles", 30, 12, false, 2.0, 40.0, 1000.0},
    {"tower, 640 piles", 40, 16, false, 2.0, 100.0, 2000.0},
    {"tower, 2000 piles", 50, 40, false, 2.0, 600.0, 6000.0},
    {"tower, 360 scattered", 30, 12, true, 2.0, 400.0, 4000.0},
    {"earthquake on the tower", 30, 12, false, 0.0, 1500.0, 4000.0},
    {"growth: 9 piles", 3, 3, false, 2.0, 0.0, 0.0},
    {"growth: 36 piles", 6, 6, false, 2.0, 0.0, 0.0},
    {"growth: 120 piles", 12, 10, false, 2.0, 0.0, 0.0},
    {"growth: 1000 piles", 40, 25, false, 2.0, 0.0, 0.0},
    {"growth: basement, 5 Hz", 0, 0, false, 5.0, 0.0, 0.0},
    {"growth: basement, 10 Hz", 0, 0, false, 10.0, 0.0, 0.0},
    {"growth: basement, 15 Hz", 0, 0, false, 15.0, 0.0, 0.0},
    {"growth: basement, 20 Hz", 0, 0, false, 20.0, 0.0, 0.0},
    {"growth: basement, 25 Hz", 0, 0, false, 25.0, 0.0, 0.0},
    {"growth: tower, 5 Hz", 30, 12, false, 5.0, 0.0, 0.0},
    {"growth: tower, 10 Hz", 30, 12, false, 10.0, 0.0, 0.0},
    {"growth: tower, 15 Hz", 30, 12, false, 15.0, 0.0, 0.0},
    {"growth: tower, 20 Hz", 30, 12, false, 20.0, 0.0, 0.0},
    {"growth: tower, 25 Hz", 30, 12, false, 25.0, 0.0, 0.0},
};

static bool refines;
static periodic_motion *records[3];

typedef struct {
    impedance impedance;
    periodic_response *response;
} outcome;

static outcome solve(const project *test, double accuracy)
{
    periodic_foundation *foundation =
        test->count_x > 0
            ? create_tower_foundation(test->count_x, test->count_y, test->is_irregular ? 0.2 : 0.0)
            : create_hospital_basement(test->is_irregular);
    periodic_options *options = create_options(accuracy, 2);
    outcome found = {0};
    if (accuracy < 0.01)
        must(periodic_options_set_memory_limit(options, 20000000000));
    if (test->frequency_hz > 0.0) {
        must(periodic_foundation_impedance(foundation, options, 1, &test->frequency_hz,
                                           (double *)&found.impedance));
    } else {
        periodic_system *system = create_hospital_on(foundation);
        must(periodic_system_respond(system, options, records[0], records[1], records[2],
                                     &found.response));
        periodic_system_free(system);
    }
    for (size_t i = 0; i < periodic_warning_count(); i++)
        printf("warning: %s\n", periodic_warning_message(i));
    periodic_options_free(options);
    periodic_foundation_free(foundation);
    return found;
}

static void compare(const project *test, const outcome *found)
{
    const outcome refined = solve(test, 0.0025);
    if (found->response) {
        const response_difference apart = compare_responses(found->response, refined.response);
        printf("    from the refined solve: peaks %.2f%%, floor spectra %.2f%%\n",
               100.0 * apart.peaks, 100.0 * apart.spectra);
    } else {
        printf("    from the refined solve: %.2f%%\n",
               100.0 * difference(&found->impedance, &refined.impedance));
    }
    periodic_response_free(refined.response);
}

static void run(const void *argument)
{
    const project *test = argument;
    const double start = now();
    const outcome found = solve(test, 0.01);
    const double seconds = now() - start, megabytes = peak_megabytes();
    const double unit = fmin(time_unit(), time_unit());
    printf("%-28s %8.2f %8.1f %8.0f", test->name, seconds, seconds / unit, megabytes);
    if (test->target > 0.0)
        printf("   target %g Y and %g MB %s", test->target, test->target_megabytes,
               seconds <= test->target * unit && megabytes <= test->target_megabytes ? "met"
                                                                                     : "MISSED");
    printf("\n");
    (void)fflush(stdout);
    if (refines)
        compare(test, &found);
    periodic_response_free(found.response);
}

int main(int argc, char **argv)
{
    static const double peaks[3] = {3.92, 3.33, 2.55};
    char **paths = NULL;
    const char *prefix = "";
    for (int i = 1; i < argc; i++) {
        if (strcmp(argv[i], "-r") == 0) {
            refines = true;
        } else if (strcmp(argv[i], "-m") == 0 && i + 3 < argc) {
            paths = argv + i + 1;
            i += 3;
        } else {
            prefix = argv[i];
        }
    }
    for (size_t axis = 0; axis < 3; axis++) {
        records[axis] =
            paths ? read_motion(paths[axis]) : create_synthetic_motion(axis + 1, 5372, 0.01, 20.0);
        must(periodic_motion_scale_to_peak(records[axis], PERIODIC_ACCELERATION, peaks[axis]));
    }
    printf("%-28s %8s %8s %8s\n", "case", "s", "Y", "MB");
    bool succeeded = true;
    for (size_t i = 0; succeeded && i < sizeof projects / sizeof *projects; i++)
        if (strncmp(projects[i].name, prefix, strlen(prefix)) == 0)
            succeeded = run_apart(run, &projects[i]);
    for (size_t axis = 0; axis < 3; axis++)
        periodic_motion_free(records[axis]);
    return succeeded ? EXIT_SUCCESS : EXIT_FAILURE;
}
