/* A ring of softened soil round a pile's shaft, as a joint between the pile and undisturbed soil.
 */
#ifndef LP_FOUNDATION_SOFT_RING_H
#define LP_FOUNDATION_SOFT_RING_H

#include "foundation/geometry/pile.h"
#include "soil/coupling.h"

/* A load p on the shaft acts on the undisturbed soil as `gain` p. The shaft moves by `gain` times
 * as much as that soil, plus `flexibility` p. All is for a unit of length. */
typedef struct {
    double complex gain, flexibility;
} lp_ring_joint;

static inline bool lp_is_softened(const periodic_pile *pile, const periodic_material *soil)
{
    return pile->ring.thickness > 0.0 && pile->ring.material.shear <= soil->shear;
}

lp_ring_joint lp_ring_joint_for(const periodic_pile *pile, const periodic_material *soil,
                                lp_motion motion, bool is_couple, double omega);

/* The ring's mass for a unit of length, less that of the soil which it replaces. */
double lp_ring_excess_mass(const periodic_pile *pile, const periodic_material *soil);

/* The radians of a shear wave across the ring. The joint holds up to LP_MOST_RING_PHASE. */
double lp_ring_phase(const periodic_pile *pile, double omega);

#define LP_MOST_RING_PHASE 0.6

#endif
