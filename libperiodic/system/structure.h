/* All that stands on the foundation: raft, isolation, slab and building. */
#ifndef LP_SYSTEM_STRUCTURE_H
#define LP_SYSTEM_STRUCTURE_H

#include "system/system.h"

/* Sums over the isolators of one kind are quadratic in their positions, so four points with the
 * same first and second moments stand for any number. */
typedef struct {
    lp_point points[4];
    double weight; /* of each */
} lp_equivalent_points;

typedef struct {
    const periodic_system *system;
    lp_point centre;
    double slab_height; /* over the raft's underside */
    size_t order;       /* how many of the six motions are free */
    lp_equivalent_points *kinds;
} lp_superstructure;

periodic_status lp_superstructure_create(lp_arena *arena, const periodic_system *system,
                                         lp_superstructure *structure);

/* With the raft's acceleration a and the isolation's deformation d, the force on the slab is
 *     stiffness d + lag a
 * and that under the raft, less what the slab's force adds by statics, is
 *     mass a - omega^2 lag^T d. */
typedef struct {
    lp_matrix6 stiffness, lag, mass;
} lp_mounting;

lp_mounting lp_mounting_at(const lp_superstructure *structure, double omega);

/* Each is over the acceleration of the raft's underside. */
typedef struct {
    lp_matrix6 mass; /* the force under the raft */
    lp_matrix6 deformation;
} lp_superstructure_response;

lp_superstructure_response lp_superstructure_at(const lp_superstructure *structure, double omega);

/* The two motions of a plane of system/mount.h. */
lp_pair lp_plane_motion(const lp_vector6 *motion, size_t plane);

#endif
