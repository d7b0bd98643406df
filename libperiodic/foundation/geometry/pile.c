#include "foundation/geometry/pile.h"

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
    *created = (periodic_pile){.radius = 0.5 * diameter, .length = length, .material = *material};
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

periodic_status periodic_pile_set_rake(periodic_pile *pile, double rake, double azimuth)
{
    LP_REQUIRE(pile);
    LP_TRY(lp_check_range("rake", rake, 0.0, 0.25 * LP_PI * (1.0 + 1e-12), "radians (45 degrees)"));
    LP_TRY(lp_check_range("azimuth", azimuth, -2.001 * LP_PI, 2.001 * LP_PI, "radians"));
    pile->rake = rake;
    pile->azimuth = azimuth;
    return PERIODIC_OK;
}

bool lp_same_pile(const periodic_pile *a, const periodic_pile *b)
{
    return a->radius == b->radius && a->inner_radius == b->inner_radius && a->length == b->length &&
           a->rake == b->rake && a->head == b->head && lp_same_material(&a->material, &b->material);
}

double lp_pile_area(const periodic_pile *pile)
{
    return LP_PI * (lp_square(pile->radius) - lp_square(pile->inner_radius));
}

double lp_pile_second_moment(const periodic_pile *pile)
{
    return 0.25 * lp_pile_area(pile) * (lp_square(pile->radius) + lp_square(pile->inner_radius));
}

double lp_pile_depth(const periodic_pile *pile)
{
    return pile->length * cos(pile->rake);
}

lp_pile_axes lp_axes_of(lp_point lean)
{
    const double z = 1.0 / sqrt(1.0 + lp_dot(lean, lean)), x = -z * lean.x, y = -z * lean.y,
                 fold = 1.0 / (1.0 + z);
    return (lp_pile_axes){{{1.0 - fold * x * x, -fold * x * y, -x},
                           {-fold * x * y, 1.0 - fold * y * y, -y},
                           {x, y, z},
                           {0.0, 0.0, 0.0, z}}};
}

lp_matrix6 lp_head_motion(const lp_placed_pile *pile)
{
    const lp_pile_axes axes = lp_axes_of(pile->lean);
    lp_matrix6 turn = {0};
    for (size_t i = 0; i < 3; i++)
        for (size_t j = 0; j < 3; j++)
            turn.at[i][j] = turn.at[3 + i][3 + j] = axes.along[i][j];
    const lp_matrix6 shift = lp_rigid_shift(pile->position.x, pile->position.y, 0.0);
    return lp_matrix6_product(&turn, &shift);
}
