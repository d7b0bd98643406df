/* The shape of one mode, and the direct solution that the sum of modes must match. */
#ifndef LP_SOIL_MODE_SHAPE_H
#define LP_SOIL_MODE_SHAPE_H

#include "soil/column.h"

/* One element's part in an elimination from both ends of the column. */
typedef struct {
    lp_bulge bulges[2];
    lp_condensed condensed;
    lp_stiffness above, below; /* at its top node */
    lp_node_step down, up;
    double complex top[2], change[2]; /* the shape */
} lp_elimination_step;

typedef struct {
    const lp_column *column;
    periodic_surface_wave wave;
    lp_elimination_step *steps; /* one for each element */
} lp_elimination;

/* Eliminates for wavenumber k. The next two functions read the outcome. */
void lp_eliminate(const lp_elimination *elimination, double complex k);

/* The stiffness of the whole column at the top of an element. */
lp_stiffness lp_node_stiffness(const lp_elimination *elimination, size_t element);

/* For an eigenvalue k: x and z at the top and the middle of each element, 2 count x 2 values,
 * scaled so that shape^T dK/dk shape = 2k. Returns omega^2 d(k^2)/d(omega^2), whose sign is that of
 * the group velocity. */
double complex lp_mode_shape(const lp_elimination *elimination, double complex k,
                             double complex (*shape)[2]);

#endif
