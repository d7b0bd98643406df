/* All thin-layer modes of a soil at one frequency, Rayleigh first and then Love. */
#ifndef LP_SOIL_MODE_SET_H
#define LP_SOIL_MODE_SET_H

#include "core/job.h"
#include "numeric/matrix.h"
#include "soil/depth_mesh.h"

/* Node 2 b is boundary b of the mesh, and odd nodes are the middles of its sublayers. The shapes
 * belong to the wave exp(-decay x), and are scaled as doc/soil.md says. */
typedef struct {
    size_t count, rayleigh_count;
    double complex *decay; /* i k, with a real part >= 0 */
    lp_matrix horizontal;  /* count x nodes */
    lp_matrix upward;      /* the same, and zero for Love modes */
    double sensitivity;    /* the largest |d ln k / d ln omega|, which is large near a resonance */
} lp_mode_set;

/* Shapes are kept down to boundary `deepest` of the mesh. */
periodic_status lp_mode_set_create(lp_job *job, lp_arena *arena, const lp_depth_mesh *mesh,
                                   double frequency_hz, size_t deepest, lp_mode_set *modes);

/* An upper bound on the number of modes, and on their memory, from 0 to `frequency_hz`. */
size_t lp_mode_count_bound(const lp_depth_mesh *mesh, double frequency_hz);
double lp_mode_set_bytes(const lp_depth_mesh *mesh, double frequency_hz, size_t deepest);

#endif
