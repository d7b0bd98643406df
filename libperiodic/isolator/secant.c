/* Secant properties as a test machine would find them: from the third of three cycles. */
#include "core/validate.h"
#include "isolator/laws.h"

enum {
    CYCLES = 3,
    STEPS = 400 /* in each */
};

lp_secant lp_secant_of(const periodic_isolator *isolator, double amplitude, double period,
                       double load)
{
    if (!lp_is_nonlinear(isolator))
        return (lp_secant){isolator->initial_stiffness, 2.0 * LP_PI * isolator->damping *
                                                            isolator->initial_stiffness *
                                                            lp_square(amplitude)};
    lp_ready_law law = lp_ready_law_of(isolator);
    law.given.heats = false;
    law.given.direction[0] = 1.0;
    law.given.direction[1] = 0.0;
    const lp_multistep method = lp_multistep_for(period / STEPS);
    lp_law_state state = {0};
    lp_secant found = {0.0, 0.0};
    double last_force = 0.0;
    for (int step = 1; step <= CYCLES * STEPS; step++) {
        const double phase = 2.0 * LP_PI * step / STEPS;
        const lp_isolator_motion motion = {{amplitude * sin(phase), 0.0},
                                           {amplitude * 2.0 * LP_PI / period * cos(phase), 0.0},
                                           load};
        lp_law_state next = state;
        const double force = lp_apply_law(&law, &method, &motion, &state, &next).x;
        if (step > (CYCLES - 1) * STEPS)
            found.energy +=
                0.5 * (force + last_force) * (motion.displacement.x - state.displacement.x);
        if (step % STEPS == STEPS / 4)
            found.stiffness = force / amplitude;
        last_force = force;
        state = next;
    }
    return (lp_secant){fmax(found.stiffness, 0.0), fmax(found.energy, 0.0)};
}

periodic_status periodic_isolator_secant(const periodic_isolator *isolator, double amplitude,
                                         double period, double load, double *stiffness,
                                         double *energy)
{
    LP_REQUIRE(isolator);
    LP_REQUIRE(stiffness);
    LP_REQUIRE(energy);
    LP_TRY(lp_check_range("amplitude", amplitude, 1e-9, 10.0, "m"));
    LP_TRY(lp_check_range("period", period, 1e-3, 1e3, "s"));
    LP_TRY(lp_check_range("load", load, 0.0, 1e13, "N"));
    if (isolator->law == LP_SLIDER && isolator->load == 0.0 && load == 0.0)
        return LP_FAIL(PERIODIC_INVALID_ARGUMENT, "load is 0, but a slider needs one");
    const lp_secant found = lp_secant_of(isolator, amplitude, period, load);
    *stiffness = found.stiffness;
    *energy = found.energy;
    return PERIODIC_OK;
}
