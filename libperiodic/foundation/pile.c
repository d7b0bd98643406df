#include "foundation/pile.h"

#include "core/validate.h"
#include "numeric/scalar.h"

#include <stdlib.h>

periodic_status periodic_pile_create(double diameter, double length,
                                     const periodic_material *material, periodic_pile **pile)
{
    LP_REQUIRE(material);
    LP_REQUIRE(pile);
    LP_TRY(lp_check_length("diameter", diameter));
    LP_TRY(
        lp_check_range("length", length, diameter, 1000.0 * diameter, "m (1 to 1000 diameters)"));
    periodic_pile *created = malloc(sizeof *created);
    if (!created)
        return LP_OUT_OF_MEMORY();
    *created = (periodic_pile){0.5 * diameter, 0.0, length, *material, PERIODIC_HEAD_FIXED};
    *pile = created;
    return PERIODIC_OK;
}

void periodic_pile_free(periodic_pile *pile)
{
    free(pile);
}

periodic_status periodic_pile_set_wall_thickness(periodic_pile *pile, double thickness)
{
    LP_REQUIRE(pile);
    LP_TRY(lp_check_range("wall thickness", thickness, pile->radius / 500.0, pile->radius, "m"));
    pile->inner_radius = pile->radius - thickness;
    return PERIODIC_OK;
}

periodic_status periodic_pile_set_head(periodic_pile *pile, periodic_pile_head head)
{
    LP_REQUIRE(pile);
    LP_TRY(lp_check_range("head", (int)head, PERIODIC_HEAD_FIXED, PERIODIC_HEAD_PINNED, ""));
    pile->head = head;
    return PERIODIC_OK;
}

bool lp_same_pile(const periodic_pile *a, const periodic_pile *b)
{
    return a->radius == b->radius && a->inner_radius == b->inner_radius && a->length == b->length &&
           a->head == b->head && lp_same_material(&a->material, &b->material);
}

double lp_pile_area(const periodic_pile *pile)
{
    return LP_PI * (lp_square(pile->radius) - lp_square(pile->inner_radius));
}

double lp_pile_second_moment(const periodic_pile *pile)
{
    return 0.25 * lp_pile_area(pile) * (lp_square(pile->radius) + lp_square(pile->inner_radius));
}
