/* The forces on a model's raft at one frequency. */
#ifndef LP_FOUNDATION_FREQUENCY_H
#define LP_FOUNDATION_FREQUENCY_H

#include "foundation/model/model.h"
#include "foundation/results/sample.h"

/* Advances the job by `share`. `errors` has a zeroed entry for each panel. Safe on any thread. */
periodic_status lp_solve_frequency(lp_job *job, const lp_model *model, double frequency_hz,
                                   size_t threads, double share, lp_sample *sample,
                                   lp_panel_error *errors);

#endif
