/* The forces on a model's raft at one frequency. */
#ifndef LP_FOUNDATION_SOLVE_H
#define LP_FOUNDATION_SOLVE_H

#include "foundation/model.h"

typedef struct {
    double complex forces[LP_FORCES_SIZE]; /* in the layout's axes */
    double sensitivity;                    /* of the soil's modes; 0 if interpolated */
    double panel_error;                    /* estimated; 0 if interpolated */
    bool solved;
} lp_sample;

/* Advances the job by `share`. `errors` has a zeroed entry for each panel. Safe on any thread. */
periodic_status lp_solve_frequency(lp_job *job, const lp_model *model, double frequency_hz,
                                   size_t threads, double share, lp_sample *sample,
                                   lp_panel_error *errors);

#endif
