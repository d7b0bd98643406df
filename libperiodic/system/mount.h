/* What the slab stands on. A stack or a bearing is a column that sways, tilts, stretches and
 * twists. An isolator has a law in place of strata, and no size unless it has rubber. */
#ifndef LP_SYSTEM_MOUNT_H
#define LP_SYSTEM_MOUNT_H

#include "chain/segment.h"
#include "core/arena.h"
#include "isolator/isolator.h"

#include <periodic/bearing.h>
#include <periodic/stack.h>

/* The motions come in pairs: sway along x and the tilt towards it, the same for y, then uz and rz.
 */
enum {
    LP_PLANES = 3
};

/* A layer, and the rigid plate on its top. */
typedef struct {
    double thickness, plate_thickness;
    double density, plate_density; /* the second is for each unit of area */
    double complex shear, compression, bending[2], twisting; /* moduli */
} lp_stratum;

typedef struct {
    lp_stratum *strata; /* from the bottom up */
    size_t count;
    double area, second_moments[2]; /* for a tilt towards x and y */
    double height, layer_thickness; /* with the plates, and without */
    double width;                   /* a bearing's diameter or shorter side, or 0 */
    double buckling_load;           /* N, unless it is a stack */
    periodic_isolator isolator;     /* with no law, unless it is one */
} lp_mount;

periodic_status lp_mount_from_stack(lp_arena *arena, const periodic_stack *stack, lp_mount *mount);
periodic_status lp_mount_from_bearing(lp_arena *arena, const periodic_bearing *bearing,
                                      lp_mount *mount);
lp_mount lp_mount_from_isolator(const periodic_isolator *isolator);
bool lp_same_mount(const lp_mount *a, const lp_mount *b);

double lp_mount_mass(const lp_mount *mount);

/* The seconds that a shear wave takes to cross it. */
double lp_mount_delay(const lp_mount *mount);

/* `joints`, unless NULL, gets for each stratum what lp_segment_join gives under all above it. */
lp_segment lp_mount_segment(const lp_mount *mount, size_t plane, bool tilts, double omega,
                            lp_segment *joints);

/* Along x and along y. */
bool lp_sways_alike(const lp_mount *mount);

static inline bool lp_mount_can_buckle(const lp_mount *mount)
{
    return mount->buckling_load > 0.0 && isfinite(mount->buckling_load);
}

/* Vertically: an isolator that was given no such stiffness. */
static inline bool lp_is_rigid_mount(const lp_mount *mount)
{
    return mount->isolator.law != LP_NO_LAW &&
           isinf(periodic_isolator_get(&mount->isolator, PERIODIC_AXIAL_STIFFNESS));
}

#endif
