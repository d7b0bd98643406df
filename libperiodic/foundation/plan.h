/* What all meshes of a foundation share, for one accuracy and one range of frequencies. */
#ifndef LP_FOUNDATION_PLAN_H
#define LP_FOUNDATION_PLAN_H

#include "foundation/layout.h"
#include "foundation/resolution.h"
#include "soil/resonance.h"

typedef struct {
    const periodic_foundation *foundation;
    lp_layout layout;
    periodic_soil soil; /* with the cushion on top */
    lp_resonances resonances;
    lp_resolution resolution;
    double longest_pile; /* m */
    bool kinematic;      /* whether the free field's cases are wanted */
    double highest_hz;
    double wavenumber; /* of the slowest wave at that frequency */
} lp_plan;

periodic_status lp_plan_create(lp_arena *arena, const periodic_foundation *foundation,
                               double accuracy, double highest_hz, lp_plan *plan);

#endif
