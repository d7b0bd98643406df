#include "site/shaker.h"

#include "chain/chain.h"
#include "motion/motion.h"

#include <string.h>

static const double most_magnification = 100.0; /* by damping, of a record that is traced down */
static const double most_decay = 500.0;         /* of a logarithm; numbers end at exp(-708) */

periodic_status lp_shaker_create(lp_job *job, lp_arena *arena, const lp_site_shaking *shaking,
                                 const lp_padding *padding, double highest_hz, lp_shaker *shaker)
{
    const size_t whole = padding->size;
    const double step_hz = 1.0 / ((double)whole * padding->time_step);
    const size_t size = lp_fft_size((size_t)fmin(2.0 * highest_hz / step_hz, (double)whole)),
                 bins = size / 2 + 1;
    LP_TRY(lp_job_check_memory(job, 16.0 * (double)whole * sizeof(double), "the site's response"));
    *shaker = (lp_shaker){.job = job,
                          .at = shaking->at,
                          .count = shaking->count,
                          .spectrum = LP_NEW(arena, double complex, lp_descent_size(bins))};
    LP_TRY(lp_fft_create(arena, size, &shaker->fft));
    lp_fft of_record = shaker->fft;
    if (size < whole)
        LP_TRY(lp_fft_create(arena, whole, &of_record));
    for (size_t i = 0; i < shaking->count; i++) {
        const periodic_motion *record = shaking->records[i];
        lp_component *component = &shaker->components[i];
        component->record = LP_NEW(arena, double complex, whole / 2 + 1);
        component->base = LP_NEW(arena, double complex, bins);
        component->history = LP_NEW(arena, double, size);
        LP_TRY(lp_descent_create(arena, bins, step_hz, &component->descent));
        lp_fft_forward(&of_record, record->count, record->acceleration, component->record);
        for (size_t bin = 0; bin < bins; bin++)
            component->record[bin] *= (double)size / (double)whole;
    }
    return PERIODIC_OK;
}

/* A wave that rises from the base to a depth is damped by exp(-frequency times this). */
static double decay_under(const periodic_soil *soil, double depth)
{
    double bottom = 0.0, time = 0.0;
    for (const lp_layer *layer = soil->layers; layer < soil->layers + soil->layer_count; layer++) {
        bottom += layer->thickness;
        const double path = fmin(layer->thickness, bottom - depth);
        if (path > 1e-9 * bottom)
            time -=
                path * cimag(lp_unbounded_link(1.0, &layer->material, PERIODIC_S_WAVE).slowness);
    }
    return 2.0 * LP_PI * time;
}

double lp_fading_frequency(const periodic_soil *soil, lp_site_point at)
{
    const double decay = decay_under(soil, at.depth);
    return decay > 0.0 ? log(most_magnification) / decay : INFINITY;
}

/* Multiplies by 1 / (1 + (magnification / the most)^4), which is smooth in the soil's properties.
 */
static void fade(const lp_descent *descent, double decay, double complex *spectrum)
{
    const double growth = exp(4.0 * decay * descent->step_hz);
    double excess = pow(most_magnification, -4.0);
    for (size_t i = 0; i < descent->bins; i++) {
        spectrum[i] = excess < 1e100 ? spectrum[i] / (1.0 + excess) : 0.0;
        excess *= growth;
    }
}

/* `motion` is out: the spectrum of a component's acceleration within the soil at a depth. */
static periodic_status motion_at(const lp_shaker *shaker, const periodic_soil *soil,
                                 const lp_component *component, double depth,
                                 double complex *motion)
{
    const lp_descent *descent = &component->descent;
    const double highest_hz = most_decay / decay_under(soil, 0.0);
    const size_t kept = (size_t)fmin((double)descent->bins, 1.0 + highest_hz / descent->step_hz);
    memset(motion, 0, descent->bins * sizeof *motion);
    memcpy(motion, component->record, kept * sizeof *motion);
    if (isfinite(lp_fading_frequency(soil, shaker->at)))
        fade(descent, decay_under(soil, shaker->at.depth), motion);
    lp_arena arena = {0};
    lp_wave_path path;
    periodic_status status = lp_wave_path_create(&arena, soil, PERIODIC_S_WAVE, shaker->at,
                                                 (lp_site_point){depth, PERIODIC_WITHIN}, &path);
    if (status == PERIODIC_OK)
        status = lp_wave_path_apply(shaker->job, &path, kept, NULL, descent->step_hz, motion);
    return lp_arena_finish(&arena, status);
}

static periodic_status start_at_surface(const lp_shaker *shaker, const periodic_soil *soil)
{
    for (size_t i = 0; i < shaker->count; i++) {
        LP_TRY(motion_at(shaker, soil, &shaker->components[i], 0.0, shaker->spectrum));
        lp_descent_start(&shaker->components[i].descent, shaker->spectrum);
    }
    return PERIODIC_OK;
}

/* Turns the scratch spectrum into a component's history. */
static void make_history(const lp_shaker *shaker, const lp_component *component)
{
    lp_fft_inverse(&shaker->fft, component->descent.bins, shaker->spectrum, component->history);
}

/* Of the length of the vector whose components are the histories. It overwrites the first. */
static double resultant_peak(const lp_shaker *shaker)
{
    double *along = shaker->components[0].history;
    const double *across = shaker->components[1].history;
    if (!isfinite(along[0]) || (across && !isfinite(across[0]))) /* one bad bin spoils them all */
        return INFINITY;
    if (!across)
        return lp_peak(shaker->fft.size, along);
    for (size_t i = 0; i < shaker->fft.size; i++)
        along[i] = lp_square(along[i]) + lp_square(across[i]);
    return sqrt(lp_peak(shaker->fft.size, along));
}

periodic_status lp_peak_strains(const lp_shaker *shaker, const periodic_soil *soil, double *strains)
{
    LP_TRY(start_at_surface(shaker, soil));
    for (size_t layer = 0; layer < soil->layer_count; layer++) {
        LP_TRY(lp_job_poll(shaker->job));
        for (size_t i = 0; i < shaker->count; i++) {
            lp_descend(&shaker->components[i].descent, soil, layer, shaker->spectrum);
            make_history(shaker, &shaker->components[i]);
        }
        strains[layer] = resultant_peak(shaker);
    }
    return PERIODIC_OK;
}

static double peak_acceleration(const lp_shaker *shaker)
{
    for (size_t i = 0; i < shaker->count; i++) {
        lp_descent_motion(&shaker->components[i].descent, shaker->spectrum);
        make_history(shaker, &shaker->components[i]);
    }
    return resultant_peak(shaker);
}

static double peak_displacement(const lp_shaker *shaker)
{
    for (size_t i = 0; i < shaker->count; i++) {
        const lp_component *component = &shaker->components[i];
        lp_descent_motion(&component->descent, shaker->spectrum);
        for (size_t bin = 0; bin < component->descent.bins; bin++)
            shaker->spectrum[bin] = (component->base[bin] - shaker->spectrum[bin]) *
                                    lp_square(component->descent.periods[bin]);
        make_history(shaker, component);
    }
    return resultant_peak(shaker);
}

periodic_status lp_peak_motions(const lp_shaker *shaker, const periodic_soil *soil,
                                double *accelerations, double *displacements)
{
    for (size_t i = 0; i < shaker->count; i++)
        LP_TRY(motion_at(shaker, soil, &shaker->components[i], periodic_soil_depth(soil),
                         shaker->components[i].base));
    LP_TRY(start_at_surface(shaker, soil));
    for (size_t layer = 0; layer < soil->layer_count; layer++) {
        LP_TRY(lp_job_poll(shaker->job));
        accelerations[layer] = peak_acceleration(shaker);
        displacements[layer] = peak_displacement(shaker);
        for (size_t i = 0; i < shaker->count; i++)
            lp_descend(&shaker->components[i].descent, soil, layer, shaker->spectrum);
    }
    accelerations[soil->layer_count] = peak_acceleration(shaker);
    displacements[soil->layer_count] = 0.0;
    return PERIODIC_OK;
}

periodic_status lp_listen_to_surface(const lp_shaker *shaker, const periodic_soil *soil,
                                     lp_padding *padding)
{
    for (size_t i = 0; i < shaker->count; i++) {
        LP_TRY(motion_at(shaker, soil, &shaker->components[i], 0.0, shaker->spectrum));
        make_history(shaker, &shaker->components[i]);
        lp_padding_listen(padding, shaker->components[i].history);
    }
    return PERIODIC_OK;
}
