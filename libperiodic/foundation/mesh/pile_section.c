#include "foundation/mesh/pile_section.h"

#include "foundation/mesh/soft_ring.h"

lp_pile_section lp_section_of(const periodic_pile *pile, const periodic_material *material,
                              lp_motion motion)
{
    const double area = lp_pile_area(pile), second_moment = lp_pile_second_moment(pile);
    if (motion == LP_TWISTING)
        return (lp_pile_section){.rigidity = 2.0 * second_moment * lp_complex_shear(material),
                                 .inertia = 2.0 * second_moment * material->density};
    lp_pile_section section = {.rigidity = (motion == LP_HORIZONTAL ? second_moment : area) *
                                           lp_complex_young(material),
                               .inertia = area * material->density};
    if (lp_has_slopes(pile, motion)) {
        section.shear_rigidity = lp_pile_shear_area(pile) * lp_complex_shear(material);
        section.rotary_inertia = second_moment * material->density;
    }
    return section;
}

static double complex excess_of(double complex own, double complex displaced)
{
    return creal(own) < creal(displaced) ? 0.0 : own - displaced;
}

lp_pile_section lp_excess_section(const periodic_pile *pile, const periodic_material *soil,
                                  lp_motion motion)
{
    const lp_pile_section own = lp_section_of(pile, &pile->material, motion),
                          displaced = lp_section_of(pile, soil, motion);
    const double ring_mass = motion == LP_TWISTING ? 0.0 : lp_ring_excess_mass(pile, soil);
    return (lp_pile_section){excess_of(own.rigidity, displaced.rigidity),
                             excess_of(own.shear_rigidity, displaced.shear_rigidity),
                             own.inertia - displaced.inertia + ring_mass,
                             own.rotary_inertia - displaced.rotary_inertia};
}
