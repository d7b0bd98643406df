/* The contents of the survey handle. */
#ifndef LP_DAMAGE_SURVEY_H
#define LP_DAMAGE_SURVEY_H

#include "bearing/vibration.h"

#include <periodic/damage.h>

enum {
    LP_MAX_FREQUENCIES = 64,
    LP_MAX_RATIOS = 16,
    LP_MAX_PATTERN = 6
};

/* Changes are sought within this factor of the modulus. */
#define LP_WIDEST_FACTOR 10.0

typedef struct {
    size_t mode;
    double hz, uncertainty;
    double baseline_hz, baseline_uncertainty; /* 0 if there is none */
} lp_measured_frequency;

typedef struct {
    size_t mode, plate, reference_plate;
    double ratio, uncertainty;
} lp_measured_ratio;

struct periodic_survey {
    lp_measured_frequency frequencies[LP_MAX_FREQUENCIES];
    lp_measured_ratio ratios[LP_MAX_RATIOS];
    size_t frequency_count, ratio_count;
    periodic_change_sign sign;
    size_t most_layers; /* 0 for the default */
    bool uniform_change;
};

/* `modes` may be NULL. */
periodic_status lp_check_modes(size_t count, const size_t *modes, const double *uncertainties);
periodic_status lp_check_sign(periodic_change_sign sign);

/* How many standard errors a change in one of so many layers must reach to be believed. */
double lp_detection_threshold(size_t layer_count, periodic_change_sign sign);

#endif
