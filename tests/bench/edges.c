/* What an edge costs: each job with an overhang of 1 m, over the same with an unbounded cushion. At
 * default settings on two threads; a quick job's time is the best of several.
 * Usage: edges [PREFIX]   runs only the cases whose names start with it */
#include "bench/timing.h"
#include "support/project_cases.h"
#include "support/seismic_cases.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum {
    MOST_FREQUENCIES = 201
};

static const material_case gravel = {300.0, 0.3, 2000.0, 0.03};

static periodic_foundation *create_baseline(void)
{
    foundation_case model = paper_baseline();
    model.cushion.material = gravel;
    return create_foundation(&model);
}

static periodic_foundation *create_pier(void)
{
    foundation_case model = {
        .soil = project_borehole(), .cushion = {1.0, gravel}, .embedment = 3.5};
    set_rectangle(&model, 22.0, 14.5);
    periodic_foundation *foundation = create_foundation(&model);
    const pile_case pile = {
        .diameter = 1.5, .length = 45.0, .material = from_young(30e9, 0.2, 2500.0, 0.02)};
    add_scattered_grid(foundation, &pile, (pile_grid){6, 4, 3.75, 0.0}, &(random_source){1});
    return foundation;
}

static periodic_foundation *create_tower(void)
{
    return create_tower_foundation(30, 12, 0.0);
}

static periodic_foundation *with_cushion(periodic_foundation *foundation)
{
    periodic_material *material = create_material(gravel);
    must(periodic_foundation_set_cushion(foundation, 0.5, material));
    periodic_material_free(material);
    return foundation;
}

static periodic_foundation *create_basement(void)
{
    return with_cushion(create_hospital_basement(false));
}

static periodic_foundation *create_l_shaped(void)
{
    return with_cushion(create_hospital_basement(true));
}

typedef struct {
    const char *name;
    periodic_foundation *(*create)(void);
    double top_hz;
    size_t count; /* of frequencies from 0 up; 1 for the top alone, and 0 for an earthquake */
} job;

static const job jobs[] = {{"baseline, 10 Hz", create_baseline, 10.0, 1},
                           {"baseline, sweep", create_baseline, 10.0, 201},
                           {"pier, 0 to 2 Hz", create_pier, 2.0, 3},
                           {"pier, sweep", create_pier, 10.0, 201},
                           {"tower, 2 Hz", create_tower, 2.0, 1},
                           {"hospital, earthquake", create_basement, 0.0, 0},
                           {"L-shaped, 2 Hz", create_l_shaped, 2.0, 1},
                           {"L-shaped, earthquake", create_l_shaped, 0.0, 0}};

static void shake(const periodic_foundation *foundation, const periodic_options *options)
{
    periodic_system *system = create_hospital_on(foundation);
    periodic_motion *records[3];
    periodic_response *response = NULL;
    for (size_t axis = 0; axis < 3; axis++)
        records[axis] = create_synthetic_motion(axis + 1, 5372, 0.01, 20.0);
    must(periodic_system_respond(system, options, records[0], records[1], records[2], &response));
    periodic_response_free(response);
    for (size_t axis = 0; axis < 3; axis++)
        periodic_motion_free(records[axis]);
    periodic_system_free(system);
}

static double time_of(const job *test, double overhang)
{
    static double frequency_hz[MOST_FREQUENCIES];
    static impedance results[MOST_FREQUENCIES];
    for (size_t i = 0; i < test->count; i++)
        frequency_hz[i] =
            test->top_hz * (i + 1 < test->count ? (double)i / (double)(test->count - 1) : 1.0);
    periodic_foundation *foundation = test->create();
    periodic_options *options = create_options(0.01, 2);
    must(periodic_foundation_set_cushion_overhang(foundation, overhang));
    double best = INFINITY;
    for (const double first = now(); now() < first + 2.0;) {
        const double start = now();
        if (test->count == 0)
            shake(foundation, options);
        else
            must(periodic_foundation_impedance(foundation, options, test->count, frequency_hz,
                                               (double *)results));
        best = fmin(best, now() - start);
    }
    periodic_options_free(options);
    periodic_foundation_free(foundation);
    return best;
}

int main(int argc, char **argv)
{
    const char *prefix = argc > 1 ? argv[1] : "";
    printf("%-24s %12s %12s %8s\n", "case", "unbounded, s", "edge, s", "ratio");
    for (const job *test = jobs; test < jobs + sizeof jobs / sizeof *jobs; test++) {
        if (strncmp(test->name, prefix, strlen(prefix)) != 0)
            continue;
        const double unbounded = time_of(test, INFINITY), edged = time_of(test, 1.0);
        printf("%-24s %12.3f %12.3f %8.2f   target 3 %s\n", test->name, unbounded, edged,
               edged / unbounded, edged <= 3.0 * unbounded ? "met" : "MISSED");
        (void)fflush(stdout);
    }
    return EXIT_SUCCESS;
}
