/* What all meshes of a foundation share, for one accuracy and one range of frequencies. */
#ifndef LP_FOUNDATION_PLAN_H
#define LP_FOUNDATION_PLAN_H

#include "foundation/geometry/grounds.h"
#include "foundation/geometry/layout.h"
#include "foundation/geometry/load_case.h"
#include "foundation/geometry/resolution.h"
#include "soil/resonance.h"

typedef struct {
    const periodic_foundation *given;
    const lp_grounds *grounds;
    const periodic_foundation
        *foundation; /* as it stands in the inner ground, whose depths it has */
    lp_layout layout;
    periodic_soil soil, below; /* the inner ground: all of it, and what is under the raft */
    double slowest;            /* the lowest shear-wave velocity of any ground */
    lp_resonances resonances;
    lp_resolution resolution;
    double interpolation_error; /* by which fits between solved frequencies may disagree */
    double head_depth;          /* where the piles enter the soil */
    double longest_pile;        /* in depth */
    double extent;              /* the width plus the depth of the loaded ground */
    double cushion_spreading;   /* how much wider than in uniform ground it spreads a pile's load */
    double edge_contrast; /* the shear modulus of the soil beside a cushion's edge, over its own */
    bool has_raked_piles;
    double highest_hz;
    double wavenumber;         /* of the slowest wave at the highest frequency */
    double carried_wavenumber; /* of the slowest that panels must carry: damped_waves.h */
    bool carries_all_waves;

    bool is_for_earthquake;
    lp_load_cases cases;
    size_t station_count; /* along each pile, at which forces are wanted; or 0 */
} lp_plan;

typedef struct {
    const periodic_foundation *foundation;
    size_t count;
    const double *frequency_hz; /* in any order */
    double accuracy;
    bool kinematic; /* whether the free field's cases are wanted */
    size_t station_count;
    bool is_for_earthquake; /* which averages over frequency, so that no single one matters */
    bool carries_all_waves;
} lp_dynamics_request;

periodic_status lp_plan_create(lp_arena *arena, const lp_dynamics_request *request, lp_plan *plan);

#endif
