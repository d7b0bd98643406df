/* One kind of pile, to be placed in a foundation any number of times. */
#ifndef PERIODIC_PILE_H
#define PERIODIC_PILE_H

#include <periodic/material.h>

#ifdef __cplusplus
extern "C" {
#endif

typedef struct periodic_pile periodic_pile;

/* The joint with the raft or cap. Under a cushion there is no joint and this has no effect. */
typedef enum periodic_pile_head {
    PERIODIC_HEAD_FIXED = 0, /* the default */
    PERIODIC_HEAD_PINNED = 1 /* a ball joint: neither bending moment nor torque */
} periodic_pile_head;

/* How the pile bends. */
typedef enum periodic_pile_beam {
    /* The default: with shear deformation and rotary inertia, and with the soil's couples on the
     * shaft, the tip and a head under a cushion. */
    PERIODIC_BEAM_TIMOSHENKO = 0,
    /* Without any of those, as in Liang et al. 2023 and release 1.0. */
    PERIODIC_BEAM_EULER = 1
} periodic_pile_beam;

/* A solid, vertical, circular pile. Sizes are in metres, and the length, which is that in the
 * ground, is from 1 to 1000 diameters. Release it with periodic_pile_free. */
PERIODIC_API periodic_status periodic_pile_create(double diameter, double length,
                                                  const periodic_material *material,
                                                  periodic_pile **pile);
PERIODIC_API void periodic_pile_free(periodic_pile *pile);

/* Makes it an open tube with soil inside. The wall (m) is from 1/1000 of the diameter to the
 * radius, which is a solid pile. */
PERIODIC_API periodic_status periodic_pile_set_wall_thickness(periodic_pile *pile,
                                                              double thickness);

PERIODIC_API periodic_status periodic_pile_set_head(periodic_pile *pile, periodic_pile_head head);

PERIODIC_API periodic_status periodic_pile_set_beam(periodic_pile *pile, periodic_pile_beam beam);

/* Softens the soil within `width` metres of the shaft, over its whole length, to `material`. The
 * width is up to a diameter. 0 removes the ring, and `material` may then be NULL. Where the soil is
 * the softer of the two, it stays as it is. */
PERIODIC_API periodic_status periodic_pile_set_ring(periodic_pile *pile, double width,
                                                    const periodic_material *material);

/* Tilts it from the vertical by `rake`, from 0 to pi/4 radians. Its tip moves towards `azimuth`, in
 * radians from +x towards +y. */
PERIODIC_API periodic_status periodic_pile_set_rake(periodic_pile *pile, double rake,
                                                    double azimuth);

#ifdef __cplusplus
}
#endif

#endif
