/* The bridge at 2 Hz, and how time and memory grow with the number of piles. Each case runs in a
 * process of its own, so that it has its own peak of memory.
 * Usage: bridge [refined]   With an argument, the two bridges are also solved for 0.25%. */
#include "bench/timing.h"
#include "support/bridge_case.h"

#include <stdio.h>
#include <stdlib.h>
#include <sys/wait.h>
#include <unistd.h>

typedef struct {
    int side, threads;
    double scatter;
    double target, target_megabytes; /* 0 for none */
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

static void run(const bridge_case *test, bool refines)
{
    const double start = now();
    const impedance found = solve(test, 0.01, test->threads);
    const double seconds = now() - start, megabytes = peak_megabytes();
    const double unit = fmin(time_unit(), time_unit());
    printf("%5d %8s %8d %8.2f %8.2f %8.0f", test->side * test->side,
           test->scatter > 0.0 ? "none" : "two", test->threads, seconds, seconds / unit, megabytes);
    if (test->target > 0.0)
        printf("   target %g Y and %g MB %s", test->target, test->target_megabytes,
               seconds <= test->target * unit && megabytes <= test->target_megabytes ? "met"
                                                                                     : "MISSED");
    if (test->target > 0.0 && refines) {
        const impedance refined = solve(test, 0.0025, 0);
        printf("; %.2f%% from the refined solve", 100.0 * difference(&found, &refined));
    }
    printf("\n");
}

int main(int argc, char **argv)
{
    (void)argv;
    static const bridge_case cases[] = {{3, 1, 0.0, 0.0, 0.0},      {6, 1, 0.0, 0.0, 0.0},
                                        {10, 1, 0.0, 0.0, 0.0},     {15, 1, 0.0, 25.0, 1000.0},
                                        {21, 1, 0.0, 0.0, 0.0},     {30, 1, 0.0, 0.0, 0.0},
                                        {15, 2, 0.5, 150.0, 4000.0}};
    printf("%5s %8s %8s %8s %8s %8s\n", "piles", "mirrors", "threads", "s", "Y", "MB");
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
        (void)fflush(stdout);
        int status = -1;
        const pid_t child = fork();
        if (child == 0) {
            run(&cases[i], argc > 1);
            return EXIT_SUCCESS;
        }
        if (child < 0 || waitpid(child, &status, 0) != child || status != 0)
            return EXIT_FAILURE;
    }
    return EXIT_SUCCESS;
}
