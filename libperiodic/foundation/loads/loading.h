/* A model at one frequency: the soil's modes, and the loads that its bodies put on them. */
#ifndef LP_FOUNDATION_LOADING_H
#define LP_FOUNDATION_LOADING_H

#include "foundation/loads/family.h"
#include "foundation/loads/unknowns.h"

typedef struct {
    lp_job *job;
    const lp_model *model;
    double frequency_hz, omega;
    size_t seam_bottom; /* lp_seam_bottom, down to which the modes have shapes; 0 with no seam */
    lp_mode_set modes;
    lp_family *families;
    lp_unknowns unknowns;
} lp_loading;

periodic_status lp_loading_create(lp_job *job, lp_arena *arena, const lp_model *model,
                                  double frequency_hz, lp_loading *loading);

/* The largest radius of a family. */
double lp_widest_pile(const lp_loading *loading);

#endif
