/* The contents of the pile handle. */
#ifndef LP_FOUNDATION_PILE_H
#define LP_FOUNDATION_PILE_H

#include "core/layer.h"
#include "numeric/polygon.h"
#include "numeric/rigid.h"

#include <periodic/pile.h>

struct periodic_pile {
    double radius, inner_radius; /* m; the inner one is 0 in a solid pile */
    double length;               /* in the ground, along its axis */
    double rake, azimuth;
    periodic_material material;
    periodic_pile_head head;
    periodic_pile_beam beam;
    lp_layer ring; /* of softened soil; of zero thickness if there is none */
};

/* Whether they differ only in the way that they lean. */
bool lp_same_pile(const periodic_pile *a, const periodic_pile *b);

/* Of the wall alone, in a tube. The polar moment is twice the second moment. */
double lp_pile_area(const periodic_pile *pile);
double lp_pile_second_moment(const periodic_pile *pile);

/* The area that resists shear in a Timoshenko beam. */
double lp_pile_shear_area(const periodic_pile *pile);

/* Poisson's effect distorts a bent section. Its mean displacement, which the soil feels, exceeds
 * the one that works with the shear force by this (m^2) times the curvature. */
double lp_pile_distortion(const periodic_pile *pile);

/* How far under its head in the ground the tip is. */
double lp_pile_depth(const periodic_pile *pile);

typedef struct {
    lp_point position; /* of the head */
    size_t kind;
    lp_point lean; /* how far it runs in plan for each metre down */
} lp_placed_pile;

/* The motions of a section: along x, y and z, its twist, and its slopes along x and y. */
enum {
    LP_FIRST_SLOPE = 4,
    LP_SECTION_DOFS = 6
};

/* A pile's own axes: x, y and z, turned about a level line until z runs up the pile. A row has one
 * motion of its section in terms of those of a level section. Only the vertical part of a torque
 * reaches other loads. */
typedef struct {
    double along[LP_SECTION_DOFS][LP_SECTION_DOFS];
} lp_pile_axes;

lp_pile_axes lp_axes_of(lp_point lean);

/* The motion of the head along and about those axes, for that of the plan's origin. */
lp_matrix6 lp_head_motion(const lp_placed_pile *pile);

#endif
