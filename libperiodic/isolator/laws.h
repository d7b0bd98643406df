/* The force in a nonlinear isolator, from one step in time to the next. */
#ifndef LP_ISOLATOR_LAWS_H
#define LP_ISOLATOR_LAWS_H

#include "isolator/isolator.h"
#include "numeric/multistep.h"
#include "numeric/polygon.h"

/* An isolator with what its law needs at every step. */
typedef struct {
    periodic_isolator given;
    double over_critical_load;
    double weakening; /* the strength is divided by 1 plus this times the travel */
} lp_ready_law;

lp_ready_law lp_ready_law_of(const periodic_isolator *isolator);

typedef struct {
    lp_point displacement, velocity;
    double load; /* N, of compression */
} lp_isolator_motion;

/* It starts at rest as zeros. */
typedef struct {
    lp_point displacement;
    lp_point hysteretic; /* the force of the lead or of friction; a damper's is its x */
    double travel;       /* m, while yielding */
    lp_past damper;
} lp_law_state;

/* The force that resists the motion. `next` is out. */
lp_point lp_apply_law(const lp_ready_law *law, const lp_multistep *method,
                      const lp_isolator_motion *motion, const lp_law_state *last,
                      lp_law_state *next);

typedef struct {
    double stiffness, energy;
} lp_secant;

/* As periodic_isolator_secant, for any law. */
lp_secant lp_secant_of(const periodic_isolator *isolator, double amplitude, double period,
                       double load);

#endif
