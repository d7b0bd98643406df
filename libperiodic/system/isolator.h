/* A stack or a bearing as a column that sways, tilts, stretches and twists. */
#ifndef LP_SYSTEM_ISOLATOR_H
#define LP_SYSTEM_ISOLATOR_H

#include "chain/segment.h"
#include "core/arena.h"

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
    double density, plate_density;                 /* the second is for each unit of area */
    double complex shear, compression, bending[2]; /* moduli */
} lp_stratum;

typedef struct {
    lp_stratum *strata; /* from the bottom up */
    size_t count;
    double area, second_moments[2]; /* for a tilt towards x and y */
    double height, layer_thickness; /* with the plates, and without */
    double buckling_load;           /* N, of a bearing */
} lp_isolator;

periodic_status lp_isolator_from_stack(lp_arena *arena, const periodic_stack *stack,
                                       lp_isolator *isolator);
periodic_status lp_isolator_from_bearing(lp_arena *arena, const periodic_bearing *bearing,
                                         lp_isolator *isolator);
bool lp_same_isolator(const lp_isolator *a, const lp_isolator *b);

double lp_isolator_mass(const lp_isolator *isolator);

/* The seconds that a shear wave takes to cross it. */
double lp_isolator_delay(const lp_isolator *isolator);

/* `joints`, unless NULL, gets for each stratum what lp_segment_join gives under all above it. */
lp_segment lp_isolator_segment(const lp_isolator *isolator, size_t plane, bool tilts, double omega,
                               lp_segment *joints);

#endif
