/* The bridge at 2 Hz, with its mirrors and without.
 * Usage: bridge [refined]   With an argument, both are also solved for 0.25%. */
#include "bench/timing.h"
#include "support/bridge_case.h"

#include <stdio.h>
#include <stdlib.h>

typedef struct {
    int side, threads;
    double scatter;
    double target, target_megabytes;
} bridge_case;

static impedance solve(const bridge_case *test, double accuracy, int threads)
{
    const double frequency_hz = 2.0;
    impedance found;
    periodic_options *options = create_options(accuracy, threads);
    periodic_foundation *foundation = create_bridge(test->side, test->scatter);
    must(periodic_foundation_impedance(foundation, options, 1, &frequency_hz, (double *)&found));
    periodic_foundation_free(foundation);
    periodic_options_free(options);
    return found;
}

static bool refines;

static void run(const void *argument)
{
    const bridge_case *test = argument;
    const double start = now();
    const impedance found = solve(test, 0.01, test->threads);
    const double seconds = now() - start, megabytes = peak_megabytes();
    const double unit = fmin(time_unit(), time_unit());
    printf("%5d %8s %8d %8.2f %8.2f %8.0f", test->side * test->side,
           test->scatter > 0.0 ? "none" : "two", test->threads, seconds, seconds / unit, megabytes);
    printf("   target %g Y and %g MB %s", test->target, test->target_megabytes,
           seconds <= test->target * unit && megabytes <= test->target_megabytes ? "met"
                                                                                 : "MISSED");
    if (refines) {
        const impedance refined = solve(test, 0.0025, 0);
        printf("; %.2f%% from the refined solve", 100.0 * difference(&found, &refined));
    }
    printf("\n");
}

int main(int argc, char **argv)
{
    (void)argv;
    refines = argc > 1;
    static const bridge_case cases[] = {{15, 1, 0.0, 25.0, 1000.0}, {15, 2, 0.5, 150.0, 4000.0}};
    printf("%5s %8s %8s %8s %8s %8s\n", "piles", "mirrors", "threads", "s", "Y", "MB");
    return run_apart(run, &cases[0]) && run_apart(run, &cases[1]) ? EXIT_SUCCESS : EXIT_FAILURE;
}
