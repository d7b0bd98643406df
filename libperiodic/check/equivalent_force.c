/* ASCE 7-16 17.5: the displacement is the spectrum's, at the secant period and damping that it
 * gives. */
#include "codes/design_spectrum.h"
#include "core/validate.h"
#include "numeric/search.h"
#include "system/secant.h"

#include <periodic/assessment.h>
#include <string.h>

static const lp_band searched = {1e-5, 10.0}; /* m */

typedef struct {
    const periodic_system *system;
    const periodic_design_spectrum *spectrum;
    periodic_direction direction;
    lp_gravity gravity;
    double complex *springs;
} estimation;

static lp_layer_secant layer_at(const estimation *work, double displacement)
{
    return lp_find_secants(work->system, &work->gravity, work->direction, displacement,
                           work->springs);
}

/* A trial's period may be past the spectrum's end. The answer's is checked. */
static double excess_displacement(const void *context, double displacement)
{
    const estimation *work = context;
    const lp_layer_secant layer = layer_at(work, displacement);
    const double period =
        lp_clamp(layer.period, work->spectrum->periods.start, work->spectrum->periods.end);
    return displacement -
           lp_design_acceleration(work->spectrum, fmin(layer.damping, 0.99), period) *
               lp_square(period / (2.0 * LP_PI));
}

static periodic_status estimate(lp_arena *arena, estimation *work, double loop_factor,
                                double *estimates)
{
    const periodic_system *system = work->system;
    LP_TRY(lp_start_secants(arena, system, work->direction, &work->gravity, &work->springs));
    if (!(excess_displacement(work, searched.start) < 0.0 &&
          excess_displacement(work, searched.end) > 0.0))
        return LP_FAIL(PERIODIC_NOT_CONVERGED,
                       "no displacement from %g to %g m agrees with the spectrum", searched.start,
                       searched.end);
    const double displacement =
        lp_find_root(excess_displacement, work, searched.start, searched.end);
    const lp_layer_secant layer = layer_at(work, displacement);
    if (lp_check_design_period(work->spectrum, "the period", layer.period) != PERIODIC_OK)
        return LP_FAIL(
            PERIODIC_INVALID_MODEL,
            "the isolation's period would be %.3g s or so, outside the spectrum's %g to %g s",
            layer.period, work->spectrum->periods.start, work->spectrum->periods.end);
    const double base_shear = layer.stiffness * displacement,
                 above = system->building->mass / work->gravity.mass;
    const double found[] = {
        displacement,
        layer.stiffness,
        layer.period,
        layer.damping,
        lp_design_acceleration(work->spectrum, 0.05, layer.period) /
            lp_design_acceleration(work->spectrum, fmin(layer.damping, 0.99), layer.period),
        base_shear,
        base_shear * pow(above, fmax(1.0 - loop_factor * layer.damping, 0.0))};
    if (layer.damping > 0.3)
        lp_warn("the damping is %.0f%%; past 30%% an equivalent linear estimate is poor",
                100.0 * layer.damping);
    memcpy(estimates, found, sizeof found);
    return PERIODIC_OK;
}

periodic_status periodic_system_equivalent_force(const periodic_system *system,
                                                 const periodic_design_spectrum *spectrum,
                                                 periodic_direction direction, double loop_factor,
                                                 double *estimates)
{
    lp_clear_warnings();
    LP_REQUIRE(spectrum);
    LP_REQUIRE(estimates);
    LP_TRY(lp_check_range("loop_factor", loop_factor, 0.0, 5.0, ""));
    lp_arena arena = {0};
    return lp_arena_finish(&arena,
                           estimate(&arena, &(estimation){system, spectrum, .direction = direction},
                                    loop_factor, estimates));
}
