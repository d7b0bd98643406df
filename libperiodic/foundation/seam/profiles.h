/* The loads on a seam in depth, at one frequency. Between its bounds they are hats. Over and under
 * those they are the profiles of foundation/seam/zones.h. */
#ifndef LP_FOUNDATION_SEAM_PROFILES_H
#define LP_FOUNDATION_SEAM_PROFILES_H

#include "foundation/seam/ground.h"

/* Each matrix has a row for each point from the surface down, and a column for each profile. */
typedef struct {
    size_t starts[LP_ZONE_COUNT + 1]; /* of each zone's profiles */
    lp_matrix forces;                 /* whose sizes add up to 1 */
    lp_matrix
        duals; /* displacements that do unit work with one profile's forces, and none with others */
} lp_seam_profiles;

periodic_status lp_seam_profiles_create(lp_arena *arena, const lp_loading *loading,
                                        const lp_seam_ground grounds[2], const lp_seam_mesh *seam,
                                        lp_seam_profiles *profiles);

/* Those that the ground inside has too: all, or the ones under a pit's floor. */
lp_seam_profiles lp_inner_profiles(const lp_seam_profiles *profiles, const lp_seam_mesh *seam);

/* The profiles' forces, as loads on the modes of a ground. */
periodic_status lp_seam_family_create(lp_arena *arena, const lp_seam_ground *ground,
                                      const lp_seam_profiles *profiles, lp_family *family);

/* Receivers for the stresses on upright planes, weighted by the duals. With u and w the level and
 * the upward motion, they give mu (du/dz + grad w) as a horizontal motion,
 * (lambda + 2 mu) div u + lambda dw/dz as a vertical one, and mu curl u as a twist. */
periodic_status lp_stress_family_create(lp_arena *arena, const lp_seam_ground *ground,
                                        const lp_seam_profiles *profiles, lp_family *family);

#endif
