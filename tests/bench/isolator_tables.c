#include "bench/tables.h"
#include "reference/periodic_tables.h"
#include "support/bearing_cases.h"
#include "support/periodic_cases.h"
#include "support/seismic_cases.h"

#include <stdio.h>

enum {
    LAYERS = 10
};

void print_gaps(void)
{
    printf("| Gap | Start | End | End, eq. 21 | Start, eq. 22 or 23 | Start, eq. 24 "
           "|\n|---|---|---|---|---|---|\n");
    periodic_cell *cell = create_paper_cell(0.2, 0.2, 0.0);
    for (periodic_body_wave wave = PERIODIC_S_WAVE; wave <= PERIODIC_P_WAVE; wave++) {
        double edges[5][2];
        must(periodic_cell_band_gaps(cell, wave, 5, *edges));
        for (size_t gap = 0; gap < 5; gap++) {
            double ours[5] = {edges[gap][0], edges[gap][1]};
            for (int i = 0; i < 3; i++)
                must(periodic_cell_approximate_edge(cell, wave, (periodic_gap_formula)i, gap,
                                                    &ours[2 + i], NULL));
            printf("| %c %zu |", wave == PERIODIC_S_WAVE ? 'S' : 'P', gap + 1);
            for (int i = 0; i < 5; i++)
                print_pair(table_1[wave][gap][i], ours[i], 5);
            printf("\n");
        }
    }
    periodic_cell_free(cell);
}

void print_trials(void)
{
    printf("| Cells | Rubber, m | Concrete, m | Objective, ours at 2%% damping "
           "|\n|---|---|---|---|\n");
    periodic_design *design = create_paper_design(0.02);
    periodic_candidates *trials = NULL;
    must(periodic_design_paper_trials(design, NULL, &trials));
    for (size_t i = 0; i < periodic_candidates_count(trials); i++) {
        double ours[4];
        for (int field = 0; field < 4; field++)
            must(periodic_candidates_get(trials, i, (periodic_candidate_field)field, &ours[field]));
        size_t row = 0;
        while (row < 3 && fabs(table_4[row][0] - ours[PERIODIC_SOFT_THICKNESS]) > 0.01)
            row++;
        printf("| %g |", ours[PERIODIC_CELL_COUNT]);
        print_pair(table_4[row][0], ours[PERIODIC_SOFT_THICKNESS], 5);
        print_pair(table_4[row][1], ours[PERIODIC_STIFF_THICKNESS], 5);
        print_pair(table_4[row][3], ours[PERIODIC_OBJECTIVE], 3);
        printf("\n");
    }
    periodic_candidates_free(trials);
    periodic_design_free(design);
}

void print_el_centro(const char *record)
{
    static const char *const names[] = {"2 cells of 0.75 m rubber and 1.65 m concrete",
                                        "12 cells of 0.2 m and 0.2 m", "4.8 m of concrete"};
    static const double printed[] = {2.7, 4.18, 12.91};
    printf("| Foundation | Against the paper | Against `make_el_centro_peaks.py` |\n"
           "|---|---|---|\n");
    periodic_motion *motion = read_motion(record);
    for (int i = 0; i < 3; i++) {
        const double peak = paper_roof_peak(i, motion);
        printf("| %s |", names[i]);
        print_pair(printed[i], peak, 4);
        print_pair(el_centro_peaks[i], peak, 5);
        printf("\n");
    }
    periodic_motion_free(motion);
}

void print_bearing(void)
{
    static const double table[2][5] = {{202.64, 604.44, 995.62, 1368.63, 1715.30},
                                       {184.37, 550.11, 907.93, 1252.27, 1577.13}};
    periodic_bearing *bearings[] = {create_paper_bearing(LAYERS, BARE, 0.0),
                                    create_paper_bearing(LAYERS, LOADED, 0.0),
                                    create_paper_bearing(LAYERS + 1, BARE, 0.0)};
    printf("| Mode | Table 1, bare | Table 3, under the building's mass | Table 3, against 11 bare "
           "cells |\n|---|---|---|---|\n");
    for (int mode = 0; mode < 5; mode++) {
        printf("| %d |", mode + 1);
        for (int i = 0; i < 3; i++) {
            double frequency_hz[5];
            must(periodic_bearing_frequencies(bearings[i], 5, frequency_hz));
            print_pair(table[i > 0][mode], 2.0 * PI * frequency_hz[mode], 6);
        }
        printf("\n");
    }
    for (int i = 0; i < 3; i++)
        periodic_bearing_free(bearings[i]);
}

static void print_layers(const double *changes)
{
    for (int i = 0; i < LAYERS; i++)
        if (fabs(changes[i]) > 0.005)
            printf(" %d: %.1f%%", i + 1, 100.0 * changes[i]);
    printf(" |");
}

void print_damage(void)
{
    printf("| Table | Layers changed | Found | Found by eq. 21 |\n|---|---|---|---|\n");
    for (int i = 0; i < PAPER_DAMAGE_CASES; i++) {
        const damage_case *row = &paper_damage[i];
        periodic_bearing *bearing = create_paper_bearing(LAYERS, row->top, 0.0);
        periodic_survey *survey = create_paper_survey(bearing, row->top, row->changes, 1e-8);
        periodic_diagnosis *diagnosis = NULL;
        double found[LAYERS], linear[LAYERS];
        must(periodic_survey_set_sign(survey, PERIODIC_STIFFENING));
        must(periodic_bearing_identify(bearing, NULL, survey, &diagnosis));
        must(periodic_diagnosis_answer(diagnosis, LAYERS, found));
        must(periodic_bearing_identify_linear(bearing, survey, LAYERS, linear));
        printf("| %s |", (const char *[]){"2, bare", "4, flexible building", "5, rigid mass",
                                          "5, bare"}[i / 3]);
        print_layers(row->changes);
        print_layers(found);
        print_layers(linear);
        printf("\n");
        periodic_diagnosis_free(diagnosis);
        periodic_survey_free(survey);
        periodic_bearing_free(bearing);
    }
}

void print_shifts(void)
{
    static const double table_6[3][5] = {{0.012, 0.31, 3.00, 0.33, 0.34},
                                         {0.02, 0.22, 0.69, 0.38, 0.36},
                                         {0.07, 0.62, 0.52, 1.94, 5.83}};
    printf("| Case | Mode 1 | Mode 2 | Mode 3 | Mode 4 | Mode 5 |\n|---|---|---|---|---|---|\n");
    periodic_bearing *bearing = create_paper_bearing(LAYERS, BARE, 0.0);
    double healthy[5], changed[5];
    must(periodic_bearing_frequencies(bearing, 5, healthy));
    for (int i = 0; i < 3; i++) {
        frequencies_with(bearing, paper_damage[6 + i].changes, 5, changed);
        printf("| %d |", i + 1);
        for (int mode = 0; mode < 5; mode++)
            print_pair(table_6[i][mode], 100.0 * (changed[mode] / healthy[mode] - 1.0), 2);
        printf("\n");
    }
    periodic_bearing_free(bearing);
}
