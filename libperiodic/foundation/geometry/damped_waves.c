#include "foundation/geometry/damped_waves.h"

/* Factors on the speed. Beside the walls a wave may be only a little too short, because the
 * excavated soil's inertia is taken away by cells; a thin layer there counts with those around it.
 * Under the least gain, the near pairs would cost more than the panels save. All are fitted. */
static const double most_beside_walls = 1.4, most_averaging = 1.3, least_gain = 1.25;

static size_t material_count(const periodic_soil *soil)
{
    return soil->layer_count + (soil->base == LP_BASE_HALFSPACE);
}

static const periodic_material *material_of(const periodic_soil *soil, size_t index)
{
    return index < soil->layer_count ? &soil->layers[index].material : &soil->halfspace;
}

/* The edge of a raft on the surface sends strong waves under it, and so does a seam. */
bool lp_can_drop_short_waves(const lp_plan *plan)
{
    return plan->foundation->embedment >= 0.02 * plan->layout.width &&
           plan->foundation->embedment > 0.0 && !lp_has_seam(plan->grounds);
}

/* A wave falls by exp(-damping k r). */
double lp_carried_speed(const lp_plan *plan, double frequency_hz)
{
    if (plan->carries_all_waves)
        return plan->slowest;
    const periodic_soil *soil = &plan->soil;
    const double omega = 2.0 * LP_PI * frequency_hz;
    const double embedment = plan->foundation->embedment,
                 mean_speed = embedment / lp_travel_time(soil, embedment); /* beside the walls */
    double slowest = INFINITY, top = 0.0;
    for (size_t i = 0; i < material_count(soil); i++) {
        const periodic_material *material = material_of(soil, i);
        const bool is_beside_walls = top < (1.0 - 1e-6) * embedment;
        const double dying_speed =
            omega * material->damping * plan->layout.width / plan->resolution.carried_decay;
        const double speed = periodic_material_vs(material),
                     most = is_beside_walls ? most_beside_walls * lp_clamp(mean_speed, speed,
                                                                           most_averaging * speed)
                                            : INFINITY;
        slowest = fmin(slowest, lp_clamp(dying_speed, speed, most));
        top += i < soil->layer_count ? soil->layers[i].thickness : 0.0;
    }
    slowest /= plan->resolution.carried_margin;
    return slowest > least_gain * plan->slowest ? slowest : plan->slowest;
}

/* A wave that is only a little too short is misjudged only a little. A soft layer under a stiffer
 * one guides waves of every length between theirs, and those half as short again as what is carried
 * reach farthest. In wet soil they are large beside the net displacement. */
double lp_reach_of_short_waves(const lp_plan *plan)
{
    const double carried_wavenumber = plan->carried_wavenumber;
    double reach = 0.0;
    for (size_t i = 0; i < material_count(&plan->soil); i++) {
        const periodic_material *material = material_of(&plan->soil, i);
        const double speed = periodic_material_vs(material),
                     wavenumber =
                         fmin(1.5 * carried_wavenumber, 2.0 * LP_PI * plan->highest_hz / speed);
        const double misjudged = (wavenumber / carried_wavenumber - 1.0) *
                                 sqrt(fmin(periodic_material_vp(material) / speed, 25.0));
        if (misjudged > plan->resolution.short_wave_floor)
            reach = fmax(reach, log(misjudged / plan->resolution.short_wave_floor) /
                                    (material->damping * wavenumber));
    }
    return fmin(reach, plan->layout.width);
}
