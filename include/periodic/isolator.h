/* Isolators and dampers that are given by a law of force and displacement. */
#ifndef PERIODIC_ISOLATOR_H
#define PERIODIC_ISOLATOR_H

#include <periodic/bearing.h>

#ifdef __cplusplus
extern "C" {
#endif

/* Stiffnesses are in N/m and forces in N. The two horizontal directions are coupled, and an
 * isolator is the same in all of them. It has no mass. Release it with periodic_isolator_free. */
typedef struct periodic_isolator periodic_isolator;

typedef enum periodic_isolator_property {
    PERIODIC_INITIAL_STIFFNESS = 0,
    PERIODIC_POST_YIELD_STIFFNESS = 1,
    PERIODIC_STRENGTH = 2,
    PERIODIC_AXIAL_STIFFNESS = 3, /* infinite if it is rigid */
    PERIODIC_CRITICAL_LOAD = 4    /* undisplaced; infinite if it is not known */
} periodic_isolator_property;

/* A spring with a hysteretic damping ratio. */
PERIODIC_API periodic_status periodic_isolator_create_linear(double stiffness, double damping,
                                                             periodic_isolator **isolator);

/* `strength` is Qd, the force at which the loop crosses zero displacement. The first turns sharply
 * at yield. The second, of Bouc and Wen with an exponent of 2, turns smoothly. */
PERIODIC_API periodic_status periodic_isolator_create_bilinear(double initial_stiffness,
                                                               double post_yield_stiffness,
                                                               double strength,
                                                               periodic_isolator **isolator);
PERIODIC_API periodic_status periodic_isolator_create_bouc_wen(double initial_stiffness,
                                                               double post_yield_stiffness,
                                                               double strength,
                                                               periodic_isolator **isolator);

/* Bouc-Wen, from an annular bearing whose hole is full of lead that yields at `lead_stress` (Pa).
 * `stiffness_ratio` is the initial stiffness over the rubber's. */
PERIODIC_API periodic_status periodic_isolator_create_lead_rubber(const periodic_bearing *bearing,
                                                                  double lead_stress,
                                                                  double stiffness_ratio,
                                                                  periodic_isolator **isolator);

/* A flat slider, whose friction at a speed v is fast - (fast - slow) exp(-rate v), with `rate` in
 * s/m. Its load follows overturning and vertical shaking. */
PERIODIC_API periodic_status periodic_isolator_create_slider(double initial_stiffness,
                                                             double slow_friction,
                                                             double fast_friction, double rate,
                                                             periodic_isolator **isolator);

/* A horizontal damper whose force is coefficient x speed^exponent, in N and m/s. It lies `azimuth`
 * radians from x towards y, and carries no weight. */
PERIODIC_API periodic_status periodic_isolator_create_damper(double coefficient, double exponent,
                                                             double azimuth,
                                                             periodic_isolator **isolator);
PERIODIC_API void periodic_isolator_free(periodic_isolator *isolator);

/* Each setter gives PERIODIC_INVALID_MODEL for a kind of isolator that it does not suit. */

/* By default an isolator is rigid vertically. */
PERIODIC_API periodic_status periodic_isolator_set_vertical_stiffness(periodic_isolator *isolator,
                                                                      double vertical_stiffness);

/* The rubber's diameter and total thickness (m) give its strain and its limit in tension. With a
 * vertical stiffness they give its buckling load, which softens it. */
PERIODIC_API periodic_status periodic_isolator_set_rubber(periodic_isolator *isolator,
                                                          double diameter, double rubber_thickness);

/* Makes the lead lose strength as it heats. Its core has this diameter and height (m); give 0 for
 * those of a lead-rubber isolator's own bearing. */
PERIODIC_API periodic_status periodic_isolator_set_heating(periodic_isolator *isolator,
                                                           double lead_diameter,
                                                           double lead_height);

/* For a slider: the radius (m) that makes it a pendulum, and a load (N) that is held constant. */
PERIODIC_API periodic_status periodic_isolator_set_radius(periodic_isolator *isolator,
                                                          double radius);
PERIODIC_API periodic_status periodic_isolator_set_load(periodic_isolator *isolator, double load);

/* For a damper. By default its brace stretches 0.1 mm under the force at 1 m/s. */
PERIODIC_API periodic_status periodic_isolator_set_brace(periodic_isolator *isolator,
                                                         double brace_stiffness);

/* For an upper or a lower bound. The first factor multiplies the strength, the friction or a
 * damper's coefficient, and the second the rubber's horizontal stiffnesses. */
PERIODIC_API periodic_status periodic_isolator_scale(periodic_isolator *isolator,
                                                     double strength_factor,
                                                     double stiffness_factor);

/* NaN for NULL, or for no such property. */
PERIODIC_API double periodic_isolator_get(const periodic_isolator *isolator,
                                          periodic_isolator_property property);

/* Steady cycles of an amplitude (m) and a period (s) under a load (N), with cold lead. `stiffness`
 * and `energy` are out: the force at the amplitude over that, and the joules lost in a cycle. The
 * damping ratio is energy / (2 pi stiffness amplitude^2). */
PERIODIC_API periodic_status periodic_isolator_secant(const periodic_isolator *isolator,
                                                      double amplitude, double period, double load,
                                                      double *stiffness, double *energy);

#ifdef __cplusplus
}
#endif

#endif
