/* What a design spectrum does to a stack, from its first mode in sway. */
#include "cell/stack.h"
#include "codes/design_spectrum.h"
#include "core/validate.h"

/* Near its first frequency w1, the undamped motion relative to the base is
 *     participation x shape x w^2 / (w1^2 - w^2),
 * and at w1 the damped one is participation x shape / (2 damping). So the mode needs no sums. */
periodic_status lp_stack_earthquake(lp_arena *arena, const periodic_stack *stack,
                                    const periodic_building *building, periodic_direction direction,
                                    const periodic_design_spectrum *spectrum,
                                    lp_stack_demand *demand)
{
    const double detuning = 1e-7;
    double frequency_hz = 0.0;
    lp_coupled undamped, damped;
    LP_TRY(lp_stack_check(stack, building, direction, PERIODIC_RESONANCE_HZ, &frequency_hz));
    LP_TRY(lp_coupled_create(arena, stack, building, direction, false, &undamped));
    LP_TRY(lp_coupled_create(arena, stack, building, direction, true, &damped));
    const double omega = 2.0 * LP_PI * frequency_hz, near = omega * (1.0 - detuning),
                 period = 1.0 / frequency_hz;
    const double complex mass =
        building ? lp_building_respond(building, direction, near, false, NULL) / undamped.area
                 : 0.0;
    const lp_chain_point top = lp_chain_top(&undamped.chain);
    const size_t lowest = lp_lowest_pad(stack);
    const lp_chain_point foot = {lowest, stack->cell.layers[lowest].thickness};
    const double
        at_top = 2.0 * detuning *
                 lp_abs(lp_chain_response(&undamped.chain, near, mass, top, undamped.transfers)
                            .displacement -
                        1.0),
        stress =
            2.0 * detuning *
            lp_abs(lp_chain_response(&undamped.chain, near, mass, foot, undamped.transfers).stress);
    const double complex resonant =
        lp_chain_response(&damped.chain, omega, lp_coupled_load(&damped, omega).mass, top,
                          damped.transfers)
            .displacement;
    const double ratio = 0.5 * at_top / fabs(cimag(resonant)),
                 damping = ratio < 0.99 && cimag(resonant) != 0.0 ? ratio : 0.0;
    *demand = (lp_stack_demand){period, INFINITY, INFINITY};
    if (period < spectrum->periods.start || period > spectrum->periods.end)
        return PERIODIC_OK;
    const double spectral = lp_design_acceleration(spectrum, damping, period) / lp_square(omega);
    demand->displacement = spectral * at_top;
    demand->strain = spectral * stress / creal(undamped.chain.links[lowest].modulus);
    return PERIODIC_OK;
}

periodic_status periodic_stack_earthquake(const periodic_stack *stack,
                                          const periodic_building *building,
                                          periodic_direction direction,
                                          const periodic_design_spectrum *spectrum,
                                          double *displacement, double *strain)
{
    lp_clear_warnings();
    LP_REQUIRE(stack);
    LP_REQUIRE(spectrum);
    LP_REQUIRE(displacement);
    LP_REQUIRE(strain);
    LP_TRY(lp_check_direction(direction, PERIODIC_Y));
    lp_arena arena = {0};
    lp_stack_demand demand;
    LP_TRY(lp_arena_finish(
        &arena, lp_stack_earthquake(&arena, stack, building, direction, spectrum, &demand)));
    LP_TRY(lp_check_design_period(spectrum, "the stack's first period", demand.period));
    *displacement = demand.displacement;
    *strain = demand.strain;
    return PERIODIC_OK;
}
