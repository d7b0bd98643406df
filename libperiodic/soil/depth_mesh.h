/* The division of a soil into thin layers. Depth runs down from the surface. */
#ifndef LP_SOIL_DEPTH_MESH_H
#define LP_SOIL_DEPTH_MESH_H

#include "soil/soil.h"

/* A depth that becomes a node, with the size from which elements grow there (INFINITY for any). */
typedef struct {
    double depth, size;
} lp_focus;

typedef struct {
    const lp_focus *foci;
    size_t focus_count;
    double snap; /* a focus this near an interface or another, over its depth, is moved on to it */
    /* Loads are buried between these two foci, where no element is thicker than buried_size. */
    double buried_top, buried_bottom, buried_size;
    double buried_slope; /* the logarithm of the ratio between neighbours there */
    double frequency_hz; /* the highest that the mesh will serve */
    double speed_error;  /* allowed in wave speeds at that frequency */
    /* Waves slower than this die out within the width, and may err by this times their damping. */
    double dying_speed, dying_speed_error;
    double width;    /* the greatest distance between loaded points */
    double accuracy; /* of the grading, which may be stricter than the user's */
    double mismatch; /* allowed in the impedance of the half-space: see soil/column.c */
} lp_mesh_request;

typedef struct {
    double top, thickness;
    const periodic_material *material;
    bool buried;
} lp_sublayer;

/* It covers the layers and the foci. The rest of a half-space depends on the frequency, and is
 * added by soil/column.h. */
typedef struct {
    lp_sublayer *sublayers;
    size_t count;
    const periodic_material *halfspace; /* NULL over a rigid base */
    double next_size;                   /* of the first element under the mesh */
    double width;                       /* over which loads have spread at the half-space */
    double accuracy, mismatch;
} lp_depth_mesh;

/* The mesh points into `soil`, which must outlive it. */
periodic_status lp_depth_mesh_create(lp_arena *arena, const periodic_soil *soil,
                                     const lp_mesh_request *request, lp_depth_mesh *mesh);

/* The error in wave speed of a quadratic element that is so many radians thick. */
static inline double lp_speed_error(double phase)
{
    return phase * phase * phase * phase / 720.0;
}

/* The thickest element that carries waves in this material as the request asks. */
double lp_wave_size(const periodic_material *material, const lp_mesh_request *request);

/* The depth of the top of a sublayer; `boundary` = count gives the bottom of the mesh. */
double lp_boundary_depth(const lp_depth_mesh *mesh, size_t boundary);

size_t lp_nearest_boundary(const lp_depth_mesh *mesh, double depth);

#endif
