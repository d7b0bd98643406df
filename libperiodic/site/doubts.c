#include "site/doubts.h"

#include "motion/motion.h"

#include <string.h>

/* Past these the method parts from nonlinear analyses (Kim et al. 2016) and from downhole records
 * (Kaklamanos et al. 2015). */
static const double notable_index = 1e-3, notable_strain = 4e-3;

static void warn_of_inputs(const periodic_soil *soil)
{
    if (!lp_has_curves(soil))
        lp_warn("no layer of the soil has curves, so it stays linear");
    for (size_t i = 0; i < soil->layer_count; i++) {
        const periodic_curves *curves = lp_layer_curves(soil, i);
        if (lp_needs_stress(curves) && !soil->has_water_table)
            lp_warn("the soil has no water_table, so its stresses are those of dry ground, which "
                    "softens less; if it is dry, give a depth under the layers");
        if (curves->kind == LP_PUBLISHED_TABLE &&
            strcmp(curves->tables.name, "seed_idriss_sand_lower") == 0)
            lp_warn("seed_idriss_sand_lower is the lower bound of damping only; its modulus is the "
                    "upper bound");
    }
}

static void warn_of_table_ends(const lp_iteration *iteration)
{
    const lp_sliced_soil *sliced = &iteration->sliced;
    const lp_slice *worst = NULL;
    double worst_excess = 1.0;
    for (const lp_slice *slice = sliced->slices; slice < sliced->slices + sliced->count; slice++) {
        const lp_curve *curve = &lp_layer_curves(sliced->soil, slice->layer)->tables.modulus_ratio;
        const double excess =
            curve->count > 0 ? slice->strain / curve->strains[curve->count - 1] : 0.0;
        if (excess > worst_excess) {
            worst_excess = excess;
            worst = slice;
        }
    }
    if (worst)
        lp_warn("the effective strain of %.2g%% in layer %zu is beyond the end of its table, at "
                "%.2g%%; the last values were used, so the soil is too stiff there",
                100.0 * worst->strain, worst->layer, 100.0 * worst->strain / worst_excess);
}

static periodic_status warn_of_strain_index(const periodic_soil *soil,
                                            const lp_site_shaking *shaking)
{
    double velocity = 0.0;
    for (size_t i = 0; i < shaking->count; i++) {
        double own = 0.0;
        LP_TRY(periodic_motion_peak(shaking->records[i], PERIODIC_VELOCITY, &own, NULL));
        velocity = fmax(velocity, own);
    }
    const double index = velocity / periodic_soil_vs30(soil);
    if (index > notable_index)
        lp_warn("the strain index, the record's peak velocity over Vs30, is %.2g%%; past %g%% the "
                "equivalent-linear method differs from a nonlinear one, most at short periods",
                100.0 * index, 100.0 * notable_index);
    return PERIODIC_OK;
}

periodic_status lp_warn_of_site(const lp_iteration *iteration, const lp_site_shaking *shaking)
{
    const lp_sliced_soil *sliced = &iteration->sliced;
    warn_of_inputs(sliced->soil);
    if (sliced->count == 0)
        return PERIODIC_OK;
    const lp_slice *worst = &sliced->slices[lp_most_strained_slice(sliced)];
    if (worst->peak_strain > notable_strain)
        lp_warn("the peak strain is %.2g%% in layer %zu, at a depth of %.3g m; past %g%% the "
                "equivalent-linear method damps short periods too much, and knows nothing of the "
                "soil's strength or pore pressure",
                100.0 * worst->peak_strain, worst->layer, worst->top + 0.5 * worst->thickness,
                100.0 * notable_strain);
    warn_of_table_ends(iteration);
    const double fading_hz = lp_fading_frequency(&sliced->softened, shaking->at);
    if (fading_hz < fmin(25.0, 0.5 / shaking->records[0]->time_step))
        lp_warn("tracing the record down through the softened soil magnifies it 100 times at %.2g "
                "Hz, and what is above that is left out; the motions at depth are doubtful",
                fading_hz);
    return lp_has_curves(sliced->soil) ? warn_of_strain_index(sliced->soil, shaking) : PERIODIC_OK;
}
