/* The depth meshes of the grounds outside the seams. They have the inner mesh's elements, so that
 * the mesh's error cancels between the grounds. */
#ifndef LP_FOUNDATION_SEAM_DEPTHS_H
#define LP_FOUNDATION_SEAM_DEPTHS_H

#include "foundation/model/model.h"

#include <periodic/wave.h>

/* The most that the next function adds. */
size_t lp_seam_focus_limit(const lp_model *model);

/* Where the inner mesh must be fine for the seams. Returns the number of foci. */
size_t lp_seam_foci(const lp_model *model, lp_focus *foci);

/* Sets the model's outer meshes. `request` made the inner one. */
periodic_status lp_mesh_outer_grounds(lp_model *model, lp_mesh_request request);

/* `bottom` is out: the boundary of the site's column down to which the seams reach at one
 * frequency. It may be among the elements of the half-space. */
periodic_status lp_seam_bottom(const lp_model *model, double frequency_hz, size_t *bottom);

/* `excess` is out, with room for the nodes of the site's mesh down to the lowest load: see
 * soil/free_field.h. Returns its part for the inner mesh. */
const double complex *lp_site_free_field(const lp_model *model, periodic_body_wave wave,
                                         double omega, double complex *excess);

static inline size_t lp_site_node_count(const lp_model *model)
{
    return 2 * (model->floor + model->deepest) + 1;
}

#endif
