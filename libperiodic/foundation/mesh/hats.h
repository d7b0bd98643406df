/* Loads that are spread over depth as hat functions, each with a unit resultant. */
#ifndef LP_FOUNDATION_HATS_H
#define LP_FOUNDATION_HATS_H

#include "numeric/matrix.h"
#include "soil/depth_mesh.h"

/* A hat is multiplied by a property of the soil, so that it jumps where the soil does. */
typedef enum {
    LP_BY_STIFFNESS, /* a traction */
    LP_BY_DENSITY    /* a body force */
} lp_hat_weighting;

typedef struct {
    const lp_depth_mesh *soil;
    lp_hat_weighting weighting;
    double stretch; /* lengths along the loaded line, over depths */
    size_t *knots;  /* boundaries of the soil's mesh, from the top down */
    size_t count;
    double *totals;  /* the integral of property x hat */
    lp_matrix loads; /* the force of each hat on the soil's nodes, from the top knot's down */
} lp_hats;

/* The most foci that one loaded line has: its top, its bottom and the interfaces between. */
size_t lp_focus_limit(const periodic_soil *soil);

/* Adds to the first two foci those of the interfaces between them, and returns how many there are
 * then. Tractions have a boundary layer at a strong contrast in modulus; above `sensitive_depth` a
 * weak one matters too. */
size_t lp_add_interface_foci(const periodic_soil *soil, double sensitive_depth, double size,
                             lp_focus *foci);

/* Fills in all but the first three fields. `request` has this line's foci, in the order above. */
periodic_status lp_hats_create(lp_arena *arena, const lp_mesh_request *request, double least_spans,
                               lp_hats *hats);

/* A point along the line, for integration. */
typedef struct {
    const periodic_material *soil;
    size_t span; /* it lies between knots span and span + 1 */
    double span_length;
    double fraction;     /* of the span */
    double length;       /* that it stands for */
    double drop;         /* its depth under the top knot */
    size_t node;         /* the top of its element, counted from the top knot's node */
    double shapes[3];    /* of that element's nodes */
    double gradients[3]; /* of those, with depth */
} lp_hat_point;

size_t lp_hat_point_count(const lp_hats *hats);

/* The points cover what lies more than `least_drop` under the top knot. Some may have no length. */
lp_hat_point lp_hat_point_at(const lp_hats *hats, size_t index, double least_drop);

/* The share of the load of the knot at one end (0 or 1) of the point's span that falls on it. */
double lp_hat_share(const lp_hats *hats, const lp_hat_point *point, size_t end);

/* The depth of a node under the top knot. */
double lp_hat_node_drop(const lp_hats *hats, size_t node);

#endif
