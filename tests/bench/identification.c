/* A Monte Carlo study of damage identification on the paper's bearing: five modes, +20% in random
 * layers, at most three sought. A trial is right if the first candidate has over 5% in exactly
 * those layers. The reference rates are 300 trials of reference/make_identification_rates.py. */
#include "support/bearing_cases.h"

#include <stdio.h>
#include <stdlib.h>

enum {
    LAYERS = 10,
    TRIALS = 600,
    HEALTHY_TRIALS = 2000
};

typedef enum {
    PLAIN,
    PLATE_RATIO,
    TEMPERATURE,
    EITHER_SIGN
} variant;

typedef struct {
    const char *name;
    bearing_top top;
    int damaged;
    variant extra;
    double noise, reference;
} study;

typedef struct {
    int right, alarms, answered, answered_wrongly;
} tally;

static void run_trial(const study *row, periodic_bearing *bearing, random_source *random,
                      tally *counts)
{
    bool damaged[LAYERS] = {false};
    for (int placed = 0; placed < row->damaged;) {
        const int layer = (int)uniform(random, 0.0, LAYERS);
        placed += !damaged[layer];
        damaged[layer] = true;
    }
    double changes[LAYERS];
    const double shift = row->extra == TEMPERATURE ? uniform(random, 0.9, 1.1) : 1.0;
    for (int i = 0; i < LAYERS; i++)
        changes[i] = shift * (damaged[i] ? 1.2 : 1.0) - 1.0;
    periodic_survey *survey = create_survey(bearing, changes, 5, row->noise, random);
    must(periodic_survey_set_sign(survey, row->extra == EITHER_SIGN ? PERIODIC_EITHER_SIGN
                                                                    : PERIODIC_STIFFENING));
    must(periodic_survey_set_uniform_change(survey, row->extra == TEMPERATURE));
    if (row->extra == PLATE_RATIO)
        add_middle_ratio(survey, bearing, changes, 0.005, random);

    periodic_diagnosis *diagnosis = NULL;
    must(periodic_bearing_identify(bearing, NULL, survey, &diagnosis));
    must(periodic_diagnosis_candidate(diagnosis, 0, LAYERS, changes, NULL));
    bool right = true;
    for (int i = 0; i < LAYERS; i++)
        right = right && (fabs(changes[i]) > 0.05) == damaged[i];
    const periodic_verdict verdict = periodic_diagnosis_verdict(diagnosis);
    counts->right += right;
    counts->alarms += verdict != PERIODIC_HEALTHY;
    counts->answered += verdict == PERIODIC_DAMAGED;
    counts->answered_wrongly += verdict == PERIODIC_DAMAGED && !right;
    periodic_diagnosis_free(diagnosis);
    periodic_survey_free(survey);
}

static tally run(const study *row, int trials, uint64_t seed)
{
    periodic_bearing *bearing = create_paper_bearing(LAYERS, row->top, 0.0);
    random_source random = {seed};
    tally counts = {0};
    for (int i = 0; i < trials; i++)
        run_trial(row, bearing, &random, &counts);
    periodic_bearing_free(bearing);
    return counts;
}

int main(void)
{
    static const study rows[] = {{"bare, 1", BARE, 1, PLAIN, 1e-4, 100},
                                 {"bare, 1", BARE, 1, PLAIN, 1e-3, 99},
                                 {"bare, 1", BARE, 1, PLAIN, 5e-3, 71},
                                 {"bare, 2", BARE, 2, PLAIN, 1e-4, 97},
                                 {"bare, 2", BARE, 2, PLAIN, 1e-3, 93},
                                 {"bare, 2", BARE, 2, PLAIN, 5e-3, 44},
                                 {"bare, 3", BARE, 3, PLAIN, 1e-4, 99},
                                 {"bare, 3", BARE, 3, PLAIN, 1e-3, 72},
                                 {"bare, 3", BARE, 3, PLAIN, 5e-3, 13},
                                 {"loaded, 1", LOADED, 1, PLAIN, 1e-4, 51},
                                 {"loaded, 1", LOADED, 1, PLAIN, 1e-3, 52},
                                 {"loaded, 1", LOADED, 1, PLAIN, 5e-3, 44},
                                 {"loaded, 1, plate ratio", LOADED, 1, PLATE_RATIO, 1e-3, 98},
                                 {"bare, 1, temperature", BARE, 1, TEMPERATURE, 1e-3, 94}};
    bool passed = true;
    printf("| Bearing, layers damaged | Noise | First is right | Reference | Called damaged | "
           "Wrongly so |\n|---|---|---|---|---|---|\n");
    for (size_t i = 0; i < sizeof rows / sizeof *rows; i++) {
        const tally counts = run(&rows[i], TRIALS, i);
        const double rate = (double)counts.right / TRIALS,
                     pooled = (counts.right + 3.0 * rows[i].reference) / (TRIALS + 300);
        /* 2.5 standard errors of the difference, for which one of 14 rows fails by chance 8% of the
         * time. */
        const bool reached =
            rate >= 0.01 * rows[i].reference -
                        2.5 * sqrt(pooled * (1.0 - pooled) * (1.0 / TRIALS + 1.0 / 300));
        printf("| %s | %g%% | %.0f%% | %.0f%% | %.0f%% | %.1f%% |%s\n", rows[i].name,
               100.0 * rows[i].noise, 100.0 * rate, rows[i].reference,
               100.0 * counts.answered / TRIALS, 100.0 * counts.answered_wrongly / TRIALS,
               reached ? "" : " MISSED");
        passed = passed && reached;
    }
    static const study healthy[] = {{"bare, stiffening", BARE, 0, PLAIN, 1e-3, 0},
                                    {"bare, either sign", BARE, 0, EITHER_SIGN, 1e-3, 0},
                                    {"loaded, stiffening", LOADED, 0, PLAIN, 1e-3, 0}};
    for (size_t i = 0; i < sizeof healthy / sizeof *healthy; i++) {
        const double rate =
            (double)run(&healthy[i], HEALTHY_TRIALS, 100 + i).alarms / HEALTHY_TRIALS;
        printf("false alarms at 0.1%% noise, %s: %.1f%%, target 5%%\n", healthy[i].name,
               100.0 * rate);
        passed = passed && rate <= 0.05;
    }
    return passed ? EXIT_SUCCESS : EXIT_FAILURE;
}
