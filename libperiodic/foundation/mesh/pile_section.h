/* The rigidities and inertias of a pile's section. */
#ifndef LP_FOUNDATION_PILE_SECTION_H
#define LP_FOUNDATION_PILE_SECTION_H

#include "foundation/mesh/pile_mesh.h"
#include "soil/coupling.h"

/* For each unit of length. The second of each pair is zero but in a Timoshenko beam that bends. */
typedef struct {
    double complex rigidity, shear_rigidity; /* E I, E A or G J; and k G A */
    double inertia, rotary_inertia;          /* rho A or rho J; and rho I */
} lp_pile_section;

static inline bool lp_has_slopes(const periodic_pile *pile, lp_motion motion)
{
    return motion == LP_HORIZONTAL && pile->beam == PERIODIC_BEAM_TIMOSHENKO;
}

/* Of the pile's shape in any material. */
lp_pile_section lp_section_of(const periodic_pile *pile, const periodic_material *material,
                              lp_motion motion);

/* The pile's own, less that of the soil which it displaces, with a soft ring's excess mass. A
 * negative rigidity would give the soil spurious resonances at short wavelengths, so it is taken as
 * zero. */
lp_pile_section lp_excess_section(const periodic_pile *pile, const periodic_material *soil,
                                  lp_motion motion);

#endif
