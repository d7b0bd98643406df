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

periodic_status periodic_pile_set_beam(periodic_pile *pile, periodic_pile_beam beam)
{
    LP_REQUIRE(pile);
    LP_TRY(lp_check_range("beam", (int)beam, PERIODIC_BEAM_TIMOSHENKO, PERIODIC_BEAM_EULER, ""));
    pile->beam = beam;
    return PERIODIC_OK;
}

periodic_status periodic_pile_set_ring(periodic_pile *pile, double width,
                                       const periodic_material *material)
{
    LP_REQUIRE(pile);
    LP_TRY(lp_check_range("ring width", width, 0.0, 2.0 * pile->radius, "m (up to a diameter)"));
    if (width > 0.0)
        LP_REQUIRE(material);
    pile->ring = width > 0.0 ? (lp_layer){width, *material} : (lp_layer){0};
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
           a->rake == b->rake && a->head == b->head && a->beam == b->beam &&
           lp_same_material(&a->material, &b->material) && a->ring.thickness == b->ring.thickness &&
           lp_same_material(&a->ring.material, &b->ring.material);
}

double lp_pile_area(const periodic_pile *pile)
{
    return LP_PI * (lp_square(pile->radius) - lp_square(pile->inner_radius));
}

double lp_pile_second_moment(const periodic_pile *pile)
{
    return 0.25 * lp_pile_area(pile) * (lp_square(pile->radius) + lp_square(pile->inner_radius));
}

/* 4 m^2 / (1 + m^2)^2 for the ratio m of the radii: 0 if solid and 1 if thin. */
static double hollowness(const periodic_pile *pile)
{
    const double hole2 = lp_square(pile->inner_radius / pile->radius);
    return 4.0 * hole2 / lp_square(1.0 + hole2);
}

/* From the energy of Saint-Venant's shear stresses. It is 0.85 of the area if solid, and half if
 * thin. */
double lp_pile_shear_area(const periodic_pile *pile)
{
    const double nu = pile->material.poisson;
    return lp_pile_area(pile) * 6.0 * lp_square(1.0 + nu) /
           (7.0 + nu * (14.0 + 8.0 * nu) + hollowness(pile) * (5.0 + nu * (10.0 + 4.0 * nu)));
}

/* It is E I times the gap between that flexibility in shear and the one for the mean displacement,
 * which is Cowper's (1966). */
double lp_pile_distortion(const periodic_pile *pile)
{
    const double nu = pile->material.poisson;
    return lp_pile_second_moment(pile) / lp_pile_area(pile) * nu *
           (1.0 + 2.0 * nu + hollowness(pile) * (2.0 + nu)) / (3.0 * (1.0 + nu));
}

double lp_pile_depth(const periodic_pile *pile)
{
    return pile->length * cos(pile->rake);
}

lp_pile_axes lp_axes_of(lp_point lean)
{
    const double z = 1.0 / sqrt(1.0 + lp_dot(lean, lean)), x = -z * lean.x, y = -z * lean.y,
                 fold = 1.0 / (1.0 + z);
    const double xx = 1.0 - fold * x * x, xy = -fold * x * y, yy = 1.0 - fold * y * y;
    /* The slope along x is a rotation about -y, and that along y one about x. */
    return (lp_pile_axes){{{xx, xy, -x},
                           {xy, yy, -y},
                           {x, y, z},
                           {0.0, 0.0, 0.0, z},
                           {0.0, 0.0, 0.0, y, yy, -xy},
                           {0.0, 0.0, 0.0, -x, -xy, xx}}};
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
