/* The ground on one side of a seam, and the points in depth at which the seam samples it. */
#ifndef LP_FOUNDATION_SEAM_GROUND_H
#define LP_FOUNDATION_SEAM_GROUND_H

#include "foundation/loads/loading.h"
#include "numeric/dense.h"
#include "soil/column.h"

/* One of the grounds at one frequency. Elements are numbered as the site's are. */
typedef struct {
    size_t first_element; /* that it has */
    lp_column column;
    const lp_mode_set *modes;
} lp_seam_ground;

/* NULL over the floor of a pit. */
static inline const lp_element *lp_element_of(const lp_seam_ground *ground, size_t element)
{
    return element < ground->first_element
               ? NULL
               : &ground->column.elements[element - ground->first_element];
}

/* How the dense work of a seam is done. */
static inline lp_dense lp_seam_arithmetic(const lp_loading *loading, size_t threads)
{
    const double finest_in_single = 1e-3;
    return (lp_dense){loading->job, lp_max_size(threads, 1),
                      loading->model->plan->resolution.accuracy > finest_in_single};
}

/* Each element has two Gauss points, which is how the modes were integrated. */
enum {
    LP_SEAM_POINTS = 2
};

typedef struct {
    size_t element;
    double fraction; /* of the way down it */
    double shapes[3],
        gradients[3]; /* of its nodes; the gradients are upward, times its thickness */
} lp_seam_point;

static inline lp_seam_point lp_seam_point_at(size_t index)
{
    const double s = 0.5 + (index % LP_SEAM_POINTS == 0 ? -0.5 : 0.5) / sqrt(3.0);
    return (lp_seam_point){index / LP_SEAM_POINTS,
                           s,
                           {(1.0 - s) * (1.0 - 2.0 * s), 4.0 * s * (1.0 - s), s * (2.0 * s - 1.0)},
                           {3.0 - 4.0 * s, 8.0 * s - 4.0, 1.0 - 4.0 * s}};
}

#endif
