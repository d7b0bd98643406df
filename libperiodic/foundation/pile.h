/* The contents of the pile handle. */
#ifndef LP_FOUNDATION_PILE_H
#define LP_FOUNDATION_PILE_H

#include "core/material.h"

#include <periodic/pile.h>

struct periodic_pile {
    double radius, inner_radius; /* m; the inner one is 0 in a solid pile */
    double length;
    periodic_material material;
    periodic_pile_head head;
};

bool lp_same_pile(const periodic_pile *a, const periodic_pile *b);

/* Of the wall alone, in a tube. The polar moment is twice the second moment. */
double lp_pile_area(const periodic_pile *pile);
double lp_pile_second_moment(const periodic_pile *pile);

#endif
