/* Times as multiples of Y, one single-threaded zgemm of order 1000 in the same run. Each time
 * includes set-up and is the best of several runs, taken in turn with Y's. */
#include "bench/timing.h"
#include "support/bearing_cases.h"
#include "support/periodic_cases.h"
#include "support/random_cases.h"

#include <stdio.h>
#include <stdlib.h>

enum {
    ROUNDS = 5,
    MOST_FREQUENCIES = 201
};

typedef struct {
    const char *name;
    foundation_case model;
    double top_hz;
    size_t count; /* of frequencies from 0 to top_hz, or 1 for top_hz alone */
    int threads;
    bool interpolation;
    double target; /* in Y; 0 for none */
    double seconds;
    int solved;
} speed_case;

static void time_case(speed_case *test)
{
    static double frequency_hz[MOST_FREQUENCIES];
    static impedance results[MOST_FREQUENCIES];
    static int solved[MOST_FREQUENCIES];
    for (size_t i = 0; i < test->count; i++)
        frequency_hz[i] =
            test->count > 1 ? test->top_hz * (double)i / (double)(test->count - 1) : test->top_hz;

    const double start = now();
    periodic_options *options = create_options(0.01, test->threads);
    must(periodic_options_set_interpolation(options, test->interpolation));
    periodic_foundation *foundation = create_foundation(&test->model);
    must(periodic_foundation_impedance_detailed(foundation, options, test->count, frequency_hz,
                                                (double *)results, solved, NULL));
    periodic_foundation_free(foundation);
    periodic_options_free(options);
    const double seconds = now() - start;

    test->seconds = test->seconds > 0.0 ? fmin(test->seconds, seconds) : seconds;
    test->solved = 0;
    for (size_t i = 0; i < test->count; i++)
        test->solved += solved[i];
}

static double time_band_gaps(void)
{
    random_source random = {1};
    const double start = now();
    for (int i = 0; i < 10000; i++) {
        layer_case layers[2];
        for (int j = 0; j < 2; j++) {
            layers[j].thickness = log_uniform(&random, 0.05, 2.0);
            layers[j].material =
                (material_case){log_uniform(&random, 5.0, 3000.0), 0.3, 2000.0, 0.0};
        }
        periodic_cell *cell = create_cell(2, layers);
        double edges[10][2];
        must(periodic_cell_band_gaps(cell, PERIODIC_S_WAVE, 10, (double *)edges));
        periodic_cell_free(cell);
    }
    return now() - start;
}

/* With the frame's modes, at 2% damping. */
static double time_design(void)
{
    const double start = now();
    periodic_options *options = create_options(0.01, 1);
    periodic_design *design = create_paper_design(0.02);
    periodic_candidates *candidates = NULL;
    must(periodic_design_optimise(design, options, &candidates));
    periodic_candidates_free(candidates);
    periodic_design_free(design);
    periodic_options_free(options);
    return now() - start;
}

/* Three layers stiffened by 20%, measured to 0.1%, with the sign left open. */
static double time_identification(size_t layers, size_t modes)
{
    double changes[MOST_LAYERS] = {0.0};
    changes[0] = changes[layers * 3 / 10] = changes[layers * 8 / 10] = 0.2;
    periodic_bearing *bearing = create_paper_bearing(layers, BARE, 0.0);
    periodic_survey *survey = create_survey(bearing, changes, modes, 1e-3, &(random_source){2});
    periodic_diagnosis *diagnosis = NULL;
    const double start = now();
    must(periodic_bearing_identify(bearing, NULL, survey, &diagnosis));
    const double seconds = now() - start;
    periodic_diagnosis_free(diagnosis);
    periodic_survey_free(survey);
    periodic_bearing_free(bearing);
    return seconds;
}

int main(void)
{
    const foundation_case baseline = paper_baseline();
    const double group_hz = classic_frequency(1.0);
    speed_case cases[] = {
        {"baseline, 201 frequencies, 2 threads", baseline, 10.0, 201, 2, true, 0.6, 0.0, 0},
        {"baseline, 10 Hz, 1 thread", baseline, 10.0, 1, 1, true, 0.07, 0.0, 0},
        {"2x2 group, a0 = 1, 1 thread", classic_group(2), group_hz, 1, 1, true, 0.03, 0.0, 0},
        {"baseline, 40 solved, 1 thread", baseline, 10.0, 40, 1, false, 0.0, 0.0, 0},
        {"baseline, 40 solved, 2 threads", baseline, 10.0, 40, 2, false, 0.0, 0.0, 0},
    };
    const size_t count = sizeof cases / sizeof *cases;

    /* Before Y's matrices raise the peak. */
    time_case(&cases[0]);
    const double megabytes = peak_megabytes();

    double unit = INFINITY, gaps = INFINITY, design = INFINITY, small = INFINITY, large = INFINITY;
    for (int round = 0; round < ROUNDS; round++) {
        unit = fmin(unit, time_unit());
        gaps = fmin(gaps, time_band_gaps());
        design = fmin(design, time_design());
        small = fmin(small, time_identification(10, 5));
        large = fmin(large, time_identification(40, 10));
        for (size_t i = 0; i < count; i++)
            time_case(&cases[i]);
    }

    report_heading(unit);
    for (size_t i = 0; i < count; i++)
        report(cases[i].name, cases[i].seconds, unit, cases[i].target);
    report("ten gaps of 10000 two-layer cells", gaps, unit, 1.0);
    report("periodic foundation design, 1 thread", design, unit, 2.0);
    report("damage in 10 layers from 5 modes", small, unit, 0.05);
    report("damage in 40 layers from 10 modes", large, unit, 2.0);
    printf("\ntwo threads over one: %.2f, target 1.8", cases[3].seconds / cases[4].seconds);
    printf("\nfrequencies solved in the first case: %d", cases[0].solved);
    printf("\npeak memory of the process after the first case: %.0f MB, target 100 %s\n", megabytes,
           megabytes <= 100.0 ? "met" : "MISSED");
    return EXIT_SUCCESS;
}
