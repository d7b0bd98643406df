#include "isolator/laws.h"

/* With no conduction, lead that loses 0.69% of its strength a degree has it divided by
 * 1 + 0.0069 stress travel / (density heat height) (Kalpakidis and Constantinou 2009). */
lp_ready_law lp_ready_law_of(const periodic_isolator *isolator)
{
    const double loss = 0.0069, heat_capacity = 11200.0 * 130.0; /* 1/K, J/(m^3 K) */
    const double volume = 0.25 * LP_PI * lp_square(isolator->lead_diameter) * isolator->lead_height;
    return (lp_ready_law){*isolator, 1.0 / lp_critical_load(isolator),
                          isolator->heats ? loss * isolator->strength / (heat_capacity * volume)
                                          : 0.0};
}

static lp_point scaled(lp_point vector, double factor)
{
    return (lp_point){factor * vector.x, factor * vector.y};
}

/* Back to the circular yield surface. */
static lp_point limited(lp_point force, double limit)
{
    const double square = lp_dot(force, force);
    return square > limit * limit ? scaled(force, limit / sqrt(square)) : force;
}

/* dz = du - z max(z . du, 0), with du in yield displacements (Nagarajaiah et al. 1991). */
static lp_point bouc_wen_change(lp_point z, lp_point shift)
{
    const double outward = lp_dot(z, shift);
    return outward > 0.0 ? lp_moved(shift, -outward, z) : shift;
}

/* By the midpoint rule, in parts. Six yield displacements on, z has forgotten where it began. */
static lp_point bouc_wen(lp_point z, lp_point shift)
{
    const double longest_part = 0.2;
    int parts = 1;
    if (lp_dot(shift, shift) > lp_square(longest_part)) {
        shift = limited(shift, 6.0);
        parts += (int)(lp_length(shift) / longest_part);
        shift = scaled(shift, 1.0 / parts);
    }
    for (int part = 0; part < parts; part++)
        z = lp_moved(z, 1.0, bouc_wen_change(lp_moved(z, 0.5, bouc_wen_change(z, shift)), shift));
    return limited(z, 1.0);
}

/* The rubber's stiffness is k (1 - (load / critical load)^2) (Kelly 1997). */
static lp_point of_lead_rubber(const lp_ready_law *law, const lp_isolator_motion *motion,
                               const lp_law_state *last, lp_law_state *next)
{
    const periodic_isolator *own = &law->given;
    const lp_point shift = lp_minus(motion->displacement, last->displacement);
    const double stiffness = own->initial_stiffness - own->post_yield_stiffness,
                 strength = own->heats ? own->strength / (1.0 + law->weakening * last->travel)
                                       : own->strength;
    if (own->law == LP_BILINEAR) {
        next->hysteretic = limited(lp_moved(last->hysteretic, stiffness, shift), strength);
    } else {
        const double per_strength = 1.0 / strength;
        const lp_point z = scaled(last->hysteretic, per_strength);
        next->hysteretic = scaled(bouc_wen(z, scaled(shift, stiffness * per_strength)), strength);
    }
    if (own->heats) { /* what is not elastic of the shift */
        const lp_point change = lp_minus(next->hysteretic, last->hysteretic);
        next->travel = last->travel + lp_length(lp_moved(shift, -1.0 / stiffness, change));
    }
    const double share = lp_clamp(motion->load * law->over_critical_load, 0.0, 1.0);
    return lp_moved(next->hysteretic, own->post_yield_stiffness * (1.0 - share * share),
                    motion->displacement);
}

/* On a dish the normal force is N = load + F . u / R, and F is N u / R plus friction. One that has
 * lifted carries nothing. */
static lp_point of_slider(const periodic_isolator *own, const lp_isolator_motion *motion,
                          const lp_law_state *last, lp_law_state *next)
{
    const lp_point slope = scaled(motion->displacement, own->curvature);
    const double load = own->load > 0.0 ? own->load : motion->load;
    const double pressed = load > 0.0 ? fmax(load + lp_dot(last->hysteretic, slope), 0.0) : 0.0,
                 normal = pressed / fmax(1.0 - lp_dot(slope, slope), 0.5);
    double friction = own->fast_friction;
    if (own->slow_friction < own->fast_friction)
        friction -= (own->fast_friction - own->slow_friction) *
                    exp(-own->rate * lp_length(motion->velocity));
    const double stiffness = fmax(own->initial_stiffness - normal * own->curvature, 0.0);
    next->hysteretic = limited(
        lp_moved(last->hysteretic, stiffness, lp_minus(motion->displacement, last->displacement)),
        friction * normal);
    return lp_moved(next->hysteretic, normal, slope);
}

/* The root of y + weight y^power = target, for a power of 1 or more. Newton's steps fall to it from
 * the bound that either term gives alone. */
static double solve_power(double weight, double power, double target)
{
    double y = fmin(target, pow(target / weight, 1.0 / power));
    for (int round = 0; round < 50 && y > 0.0; round++) {
        const double term = weight * pow(y, power),
                     step = (y + term - target) / (1.0 + power * term / y);
        y -= step;
        if (step < 1e-6 * y)
            break;
    }
    return y;
}

/* F' = k (v - sgn F (|F| / c)^(1 / exponent)). With the piston's speed p, a step gives
 * c p^exponent + gain k p = the force that a locked piston would leave. */
static lp_point of_damper(const periodic_isolator *own, const lp_multistep *method,
                          const lp_isolator_motion *motion, const lp_law_state *last,
                          lp_law_state *next)
{
    const lp_point along = {own->direction[0], own->direction[1]};
    const double brace = method->gain * own->initial_stiffness, c = own->coefficient,
                 locked = last->damper.known + brace * lp_dot(motion->velocity, along);
    const double size =
        own->exponent <= 1.0
            ? c * solve_power(brace / c, 1.0 / own->exponent, fabs(locked) / c)
            : c * pow(solve_power(c / brace, own->exponent, fabs(locked) / brace), own->exponent);
    const double force = copysign(size, locked);
    next->hysteretic.x = force;
    next->damper = last->damper;
    lp_remember(method, &next->damper, force, (force - last->damper.known) / method->gain);
    return scaled(along, force);
}

lp_point lp_apply_law(const lp_ready_law *law, const lp_multistep *method,
                      const lp_isolator_motion *motion, const lp_law_state *last,
                      lp_law_state *next)
{
    next->displacement = motion->displacement;
    if (law->given.law == LP_SLIDER)
        return of_slider(&law->given, motion, last, next);
    if (law->given.law == LP_DAMPER)
        return of_damper(&law->given, method, motion, last, next);
    return of_lead_rubber(law, motion, last, next);
}
