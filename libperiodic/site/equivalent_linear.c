#include "site/equivalent_linear.h"

#include "core/validate.h"
#include "motion/motion.h"
#include "site/doubts.h"

enum {
    MOST_ROUNDS = 5 /* of cutting slices */
};

static const double rough_tolerance = 0.03; /* enough to see where to cut */
static const double near_tolerance = 0.01;  /* about the error of leaving out high frequencies */

typedef struct {
    lp_job *job;
    lp_site_shaking shaking;
    lp_iteration iteration;
    lp_padding padding;
    lp_arena storage, shaker_storage;
} analysis;

static periodic_status make_shaker(analysis *work, double highest_hz)
{
    lp_arena_release(&work->shaker_storage);
    return lp_shaker_create(work->job, &work->shaker_storage, &work->shaking, &work->padding,
                            highest_hz, &work->iteration.shaker);
}

static periodic_status start(analysis *work, const periodic_soil *soil)
{
    size_t longest = 0;
    double time_step = 0.0;
    LP_TRY(lp_check_records(work->shaking.count, work->shaking.records, &longest, &time_step));
    const double accuracy =
        work->iteration.settings->divides ? work->job->options.accuracy : INFINITY;
    LP_TRY(lp_slice_soil(&work->storage, soil, accuracy, &work->iteration.sliced));
    const double delay =
        lp_travel_time(soil, fmax(periodic_soil_depth(soil), work->shaking.at.depth));
    LP_TRY(lp_padding_start(work->job, longest, time_step, delay, &work->padding));
    /* Strain has little above this, so the first passes can do without the rest. */
    const double first_resonance_hz = 0.25 / lp_travel_time(soil, periodic_soil_depth(soil));
    return make_shaker(work, fmax(12.0, 5.0 * first_resonance_hz));
}

static periodic_status divide(analysis *work)
{
    lp_iteration *iteration = &work->iteration;
    size_t count = 0;
    for (size_t round = 0; round < MOST_ROUNDS && count < iteration->sliced.count; round++) {
        count = iteration->sliced.count;
        LP_TRY(lp_iterate(&work->storage, iteration,
                          fmax(rough_tolerance, iteration->settings->tolerance)));
        LP_TRY(lp_follow_strain(&work->storage, work->job->options.accuracy, &iteration->sliced));
    }
    return PERIODIC_OK;
}

/* Only the last soil need come to rest within the padding. Those before it are guesses. */
static periodic_status converge(analysis *work)
{
    lp_iteration *iteration = &work->iteration;
    LP_TRY(lp_iterate(&work->storage, iteration,
                      fmax(near_tolerance, iteration->settings->tolerance)));
    for (;;) {
        LP_TRY(make_shaker(work, INFINITY));
        LP_TRY(lp_iterate(&work->storage, iteration, iteration->settings->tolerance));
        LP_TRY(
            lp_listen_to_surface(&iteration->shaker, &iteration->sliced.softened, &work->padding));
        if (lp_padding_suffices(&work->padding))
            return PERIODIC_OK;
        LP_TRY(lp_padding_grow(&work->padding, "the soil"));
    }
}

static periodic_status describe(const lp_iteration *iteration, periodic_site *site)
{
    const lp_sliced_soil *sliced = &iteration->sliced;
    double *const *profiles = site->profiles;
    lp_site_set_soil(site, &sliced->softened);
    site->passes = iteration->passes;
    for (size_t i = 0; i < sliced->count; i++) {
        const lp_slice *slice = &sliced->slices[i];
        const periodic_material *material = &sliced->softened.layers[i].material;
        profiles[PERIODIC_PEAK_STRAIN][i] = slice->peak_strain;
        profiles[PERIODIC_EFFECTIVE_STRAIN][i] =
            iteration->settings->strain_ratio * slice->peak_strain;
        profiles[PERIODIC_MODULUS_RATIO][i] =
            material->shear / sliced->soil->layers[slice->layer].material.shear;
        profiles[PERIODIC_SOIL_DAMPING][i] = material->damping;
        profiles[PERIODIC_PEAK_STRESS][i] = material->shear * slice->peak_strain;
        profiles[PERIODIC_CURVE_STRESS][i] = slice->curve_stress;
        profiles[PERIODIC_PARENT_LAYER][i] = (double)slice->layer;
        profiles[PERIODIC_TOP_OF_SUBLAYER][i] = slice->top;
    }
    profiles[PERIODIC_TOP_OF_SUBLAYER][sliced->count] = periodic_soil_depth(sliced->soil);
    site->soil.water_table = sliced->soil->water_table;
    site->soil.has_water_table = sliced->soil->has_water_table;
    if (lp_has_curves(sliced->soil))
        site->soil.compatible_strain = lp_peak(sliced->count, profiles[PERIODIC_PEAK_STRAIN]);
    return lp_peak_motions(&iteration->shaker, &sliced->softened,
                           profiles[PERIODIC_PEAK_ACCELERATION],
                           profiles[PERIODIC_PEAK_DISPLACEMENT]);
}

/* Even the softest soil weakens its bedrock's motion only a few times. Far past that, magnified
 * noise has set the strains. */
static periodic_status check_traced_motion(const analysis *work, const periodic_site *site)
{
    const double most_weakening = 10.0;
    const lp_sliced_soil *sliced = &work->iteration.sliced;
    if (!isfinite(lp_fading_frequency(&sliced->softened, work->shaking.at)))
        return PERIODIC_OK;
    double given = 0.0;
    for (size_t i = 0; i < work->shaking.count; i++)
        given = hypot(given, lp_peak(work->shaking.records[i]->count,
                                     work->shaking.records[i]->acceleration));
    const double found = lp_peak(sliced->count + 1, site->profiles[PERIODIC_PEAK_ACCELERATION]);
    if (found <= most_weakening * given)
        return PERIODIC_OK;
    const lp_slice *worst = &sliced->slices[lp_most_strained_slice(sliced)];
    return LP_FAIL(PERIODIC_NOT_CONVERGED,
                   "the record cannot be traced down: it would take %.3g m/s^2 at depth, and a "
                   "strain of %.2g%% in layer %zu; the soil is too weak to carry such a motion up "
                   "to where the record applies; give the record on rock, at the base",
                   found, 100.0 * worst->peak_strain, worst->layer);
}

/* `site` is out even after a failure, unless it is still NULL. */
static periodic_status analyse(analysis *work, const periodic_soil *soil, periodic_site **site)
{
    LP_TRY(start(work, soil));
    if (work->iteration.settings->divides)
        LP_TRY(divide(work));
    LP_TRY(converge(work));
    LP_TRY(lp_warn_of_site(&work->iteration, &work->shaking));
    LP_TRY(lp_site_create(work->iteration.sliced.count, site));
    LP_TRY(describe(&work->iteration, *site));
    return check_traced_motion(work, *site);
}

periodic_status lp_equivalent_linear(lp_job *job, const periodic_soil *soil,
                                     const periodic_softening *settings, lp_site_point at,
                                     const periodic_motion *const records[2], periodic_site **site)
{
    analysis work = {job, {.at = at}, .iteration.settings = settings};
    for (size_t i = 0; i < 2; i++)
        if (records[i])
            work.shaking.records[work.shaking.count++] = records[i];
    periodic_site *created = NULL;
    const periodic_status status = analyse(&work, soil, &created);
    if (status == PERIODIC_OK)
        *site = created;
    else
        periodic_site_free(created);
    lp_arena_release(&work.shaker_storage);
    return lp_arena_finish(&work.storage, status);
}

periodic_status
periodic_soil_equivalent_linear(const periodic_soil *soil, const periodic_options *options,
                                const periodic_softening *softening, double from_depth,
                                periodic_wave_field from_field, const periodic_motion *along_x,
                                const periodic_motion *along_y, periodic_site **site)
{
    lp_job job;
    lp_job_start(&job, options);
    const lp_site_point at = {from_depth, from_field};
    LP_TRY(lp_soil_check(soil));
    LP_TRY(lp_check_site_point(soil, "from_depth", "from_field", at));
    LP_REQUIRE(site);
    if (!along_x && !along_y)
        return LP_FAIL(PERIODIC_INVALID_ARGUMENT, "along_x and along_y are both NULL");
    periodic_site *created = NULL;
    LP_TRY(lp_equivalent_linear(&job, soil, softening ? softening : &lp_usual_softening, at,
                                (const periodic_motion *[]){along_x, along_y}, &created));
    const periodic_status status = lp_job_finish(&job);
    if (status == PERIODIC_OK)
        *site = created;
    else
        periodic_site_free(created);
    return status;
}
