/* Two projects of ordinary size on one borehole, with invented data: those of examples/cases.
 * The caller frees each handle. */
#ifndef TESTS_PROJECT_CASES_H
#define TESTS_PROJECT_CASES_H

#include "support/random_cases.h"

/* Seven layers, with soft clay from 5 to 13 m, over weathered rock. */
soil_case project_borehole(void);

/* A basement of 44 x 36 m, 5 m deep. The L-shaped one lacks a corner of 20 x 14 m. */
periodic_foundation *create_hospital_basement(bool is_l_shaped);

/* A basement 5 m deep, on a 0.3 m cushion over piles at 1.6 m. Each pile is moved at random by up
 * to `scatter` metres. The tower of the examples has 30 x 12. */
periodic_foundation *create_tower_foundation(int count_x, int count_y, double scatter);

/* Six storeys on 30 bearings. */
periodic_system *create_hospital_on(const periodic_foundation *foundation);

/* The same with a factor on its outer bearings, which may be nonlinear lead-rubber. */
periodic_system *create_hospital_at(const periodic_foundation *foundation, bool has_lead,
                                    double factor);

enum {
    HOSPITAL_FLOORS = 6
};

#endif
