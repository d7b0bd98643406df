/* The free field through the depth of a mesh. */
#ifndef LP_SOIL_FREE_FIELD_H
#define LP_SOIL_FREE_FIELD_H

#include "numeric/scalar.h"
#include "soil/depth_mesh.h"

#include <periodic/wave.h>

/* Under a vertical wave that moves the surface by 1: how much more each node moves, down to
 * boundary `deepest`. Nodes are numbered as in soil/mode_set.h. */
void lp_free_field_excess(const lp_depth_mesh *mesh, periodic_body_wave wave, double omega,
                          size_t deepest, double complex *excess);

#endif
