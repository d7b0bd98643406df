/* The contents of the isolator handle, which a system keeps by value. */
#ifndef LP_ISOLATOR_ISOLATOR_H
#define LP_ISOLATOR_ISOLATOR_H

#include <periodic/isolator.h>
#include <stdbool.h>

typedef enum {
    LP_NO_LAW,
    LP_LINEAR_LAW,
    LP_BILINEAR,
    LP_BOUC_WEN,
    LP_SLIDER,
    LP_DAMPER
} lp_law;

/* What it does not have is 0. */
struct periodic_isolator {
    lp_law law;
    double initial_stiffness; /* of a damper, its brace's */
    double post_yield_stiffness, strength;
    double damping;
    double slow_friction, fast_friction, rate, curvature, load;
    double coefficient, exponent, direction[2];
    double vertical_stiffness;
    double diameter, rubber_thickness;
    double critical_load; /* of its bearing, if it was made from one */
    double lead_diameter, lead_height;
    bool heats;
};

static inline bool lp_is_nonlinear(const periodic_isolator *isolator)
{
    return isolator->law > LP_LINEAR_LAW;
}

bool lp_same_isolator(const periodic_isolator *a, const periodic_isolator *b);

/* Infinite if it is not known. */
double lp_critical_load(const periodic_isolator *isolator);

/* The part of the critical load that is left at a displacement. */
double lp_overlap_share(double diameter, double displacement);

#endif
