/* The loads that a pile can put on the soil, and the knots that carry them.
 *
 * The shaft's traction is spread round its circumference. In depth it is the shear modulus times a
 * hat function at each knot, so it jumps where the soil does. The tip, and a head under a cushion,
 * add a uniform load on the pile's cross-section. Every load has a unit resultant.
 */
#ifndef LP_FOUNDATION_PILE_MESH_H
#define LP_FOUNDATION_PILE_MESH_H

#include "foundation/pile.h"
#include "foundation/resolution.h"
#include "numeric/matrix.h"
#include "soil/depth_mesh.h"

typedef struct {
    const periodic_pile *pile;
    const lp_depth_mesh *soil;
    size_t *knots; /* boundaries of the soil's mesh, from head to tip */
    size_t knot_count;
    double *hat_totals; /* the integral of shear modulus x hat, for each knot */
    lp_matrix
        shaft_loads; /* the force of each hat on the soil's nodes, from the head's node down */
    bool cushioned;
} lp_pile_mesh;

/* The most foci that the next function adds. */
size_t lp_pile_focus_limit(const periodic_soil *soil);

/* Where the soil's mesh must be fine for a pile whose head is at `head_depth`. The head and the tip
 * come first, then interfaces from the top down. Returns their number.
 */
size_t lp_pile_foci(const periodic_pile *pile, const periodic_soil *soil, double head_depth,
                    const lp_resolution *resolution, lp_focus *foci);

/* `request` made the soil's mesh, but has this pile's foci alone. */
periodic_status lp_pile_mesh_create(lp_arena *arena, const periodic_pile *pile,
                                    const lp_depth_mesh *soil, const lp_mesh_request *request,
                                    lp_pile_mesh *mesh);

/* A point along the pile, for integration. */
typedef struct {
    const periodic_material *soil;
    size_t span; /* it lies between knots span and span + 1 */
    double span_length;
    double fraction;   /* of the span */
    double length;     /* that it stands for */
    size_t node;       /* the top of its element, counted from the head's node */
    double in_element; /* the fraction of that element */
} lp_pile_point;

size_t lp_pile_point_count(const lp_pile_mesh *mesh);
lp_pile_point lp_pile_point_at(const lp_pile_mesh *mesh, size_t index);

/* The share of the load of the knot at one end (0 or 1) of the point's span that falls on it. */
double lp_hat_share(const lp_pile_mesh *mesh, const lp_pile_point *point, size_t end);

#endif
