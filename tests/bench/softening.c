/* How the equivalent-linear iteration grows, and the hospital on softened soil beside linear.
 * Usage: softening [-r] [-m X Y Z]
 *   -r  also solves the hospital for 0.3%, and gives the difference
 *   -m  takes these records in place of synthetic motions */
#include "bench/timing.h"
#include "support/project_cases.h"
#include "support/site_cases.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

/* Of 30 m of clay in equal layers, which are not divided. */
static double time_of_site(int layers, size_t samples)
{
    periodic_soil *soil = create_soil(&(soil_case){.halfspace = {760.0, 0.3, 2200.0, 0.01}});
    for (int i = 0; i < layers; i++) {
        periodic_material *clay =
            create_material((material_case){180.0 + 160.0 * (i + 0.5) / layers, 0.4, 1850.0, 0.0});
        must(periodic_soil_add_layer(soil, 30.0 / layers, clay));
        periodic_material_free(clay);
    }
    give_darendeli_curves(soil, 20.0);
    periodic_motion *motion = create_synthetic_motion(1, samples, 0.01, 20.0);
    periodic_softening *softening = NULL;
    must(periodic_motion_scale_to_peak(motion, PERIODIC_ACCELERATION, 2.0));
    must(periodic_softening_create(&softening));
    must(periodic_softening_set_division(softening, 0));
    double best = INFINITY;
    for (int run = 0; run < 7; run++) {
        periodic_site *site = NULL;
        const double start = now();
        must(periodic_soil_equivalent_linear(soil, NULL, softening, periodic_soil_depth(soil),
                                             PERIODIC_OUTCROP, motion, NULL, &site));
        best = fmin(best, now() - start);
        periodic_site_free(site);
    }
    periodic_softening_free(softening);
    periodic_motion_free(motion);
    periodic_soil_free(soil);
    return best;
}

static void report_ratio(const char *name, double seconds, double usual, double target)
{
    printf("%-34s %8.3f s, %5.2f times; target %g %s\n", name, seconds, seconds / usual, target,
           seconds <= target * usual ? "met" : "MISSED");
    (void)fflush(stdout);
}

static periodic_system *create_hospital(void)
{
    foundation_case model = {.soil = project_borehole(), .embedment = 5.0};
    periodic_soil *soil = create_soil(&model.soil);
    periodic_foundation *basement = NULL;
    give_darendeli_curves(soil, 20.0);
    must(periodic_foundation_create(soil, &basement));
    must(periodic_foundation_set_rectangular_raft(basement, 44.0, 36.0));
    must(periodic_foundation_set_embedment(basement, model.embedment));
    periodic_system *system = create_hospital_on(basement);
    must(periodic_system_set_record_depth(system, periodic_soil_depth(soil), PERIODIC_OUTCROP));
    periodic_foundation_free(basement);
    periodic_soil_free(soil);
    return system;
}

/* `peak` is that along x, on rock. */
static periodic_response *shake(const periodic_system *system, periodic_motion *records[3],
                                double peak, double accuracy)
{
    static const double shares[3] = {1.0, 0.85, 0.65};
    for (size_t axis = 0; axis < 3; axis++)
        must(periodic_motion_scale_to_peak(records[axis], PERIODIC_ACCELERATION,
                                           shares[axis] * peak));
    periodic_options *options = create_options(accuracy, 2);
    periodic_response *response = NULL;
    must(periodic_system_respond(system, options, records[0], records[1], records[2], &response));
    periodic_options_free(options);
    return response;
}

static void time_hospital(periodic_motion *records[3], bool refines)
{
    periodic_system *system = create_hospital();
    must(periodic_system_set_linear_soil(system, 1));
    double start = now();
    periodic_response_free(shake(system, records, 1.0, 0.01));
    const double linear = now() - start;
    printf("%-34s %8.3f s\n", "the hospital, linear", linear);
    must(periodic_system_set_linear_soil(system, 0));
    for (int level = 1; level <= 4; level *= 2) {
        start = now();
        periodic_response *response = shake(system, records, 0.980665 * level, 0.01);
        const double seconds = now() - start;
        periodic_site *site = NULL;
        must(periodic_response_site(response, &site));
        const site_profiles found = take_profiles(site);
        char name[60];
        (void)snprintf(name, sizeof name, "at 0.%d g, with a strain of %.2g%%", level,
                       100.0 * largest_of(&found, PERIODIC_PEAK_STRAIN));
        report_ratio(name, seconds, linear, 2.0);
        if (refines && level == 1) { /* the softer sites would not fit in memory */
            periodic_response *refined = shake(system, records, 0.980665 * level, 0.003);
            const response_difference apart = compare_responses(response, refined);
            printf("    from the refined solve: peaks %.2f%%, floor spectra %.2f%%\n",
                   100.0 * apart.peaks, 100.0 * apart.spectra);
            periodic_response_free(refined);
        }
        periodic_soil_free(found.soil);
        periodic_response_free(response);
    }
    periodic_system_free(system);
}

int main(int argc, char **argv)
{
    const bool refines = argc > 1 && strcmp(argv[1], "-r") == 0;
    char **paths = argc == 5 + refines ? argv + 2 + refines : NULL;
    const double usual = time_of_site(20, 5372);
    printf("%-34s %8.3f s\n", "20 layers, 5372 samples", usual);
    report_ratio("ten times the layers", time_of_site(200, 5372), usual, 15.0);
    report_ratio("ten times the samples", time_of_site(20, 53720), usual, 15.0);

    periodic_motion *records[3];
    for (size_t axis = 0; axis < 3; axis++)
        records[axis] =
            paths ? read_motion(paths[axis]) : create_synthetic_motion(axis + 1, 5372, 0.01, 20.0);
    time_hospital(records, refines);
    for (size_t axis = 0; axis < 3; axis++)
        periodic_motion_free(records[axis]);
    return EXIT_SUCCESS;
}
