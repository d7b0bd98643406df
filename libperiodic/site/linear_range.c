#include "site/linear_range.h"

#include "motion/motion.h"
#include "numeric/fft.h"

#include <string.h>

/* At this strain most soils have under half of their small-strain modulus, and sand a fifth. */
static const double notable_strain = 1.5e-3;

static const double highest_hz = 12.5;      /* strain has little above it */
static const double halfspace_reach = 20.0; /* m, of what is looked at under the layers */

typedef struct {
    double top, bottom;
} depth_range;

/* For a ground acceleration of 1, strain is about the weight above over G, until it reaches that of
 * a travelling wave, the velocity over Vs. The lower part of the layer where that is largest. */
static depth_range most_strained_part(const periodic_soil *soil)
{
    const double usual_omega = 10.0; /* of peak acceleration over peak velocity */
    depth_range found = {0.0, 0.0};
    double top = 0.0, mass = 0.0, most = 0.0;
    for (size_t i = 0; i < soil->layer_count + (soil->base == LP_BASE_HALFSPACE); i++) {
        const lp_layer layer =
            i < soil->layer_count ? soil->layers[i] : (lp_layer){halfspace_reach, soil->halfspace};
        const double vs = periodic_material_vs(&layer.material),
                     reach = fmin(layer.thickness, 2.0 * vs / usual_omega);
        const double strain = fmin((mass + reach * layer.material.density) / layer.material.shear,
                                   1.0 / (usual_omega * vs));
        if (strain > most) {
            most = strain;
            found = (depth_range){top + 0.85 * reach, top + 0.95 * reach};
        }
        top += layer.thickness;
        mass += layer.thickness * layer.material.density;
    }
    return found;
}

double lp_most_strained_depth(const periodic_soil *soil)
{
    const depth_range part = most_strained_part(soil);
    return 0.5 * (part.top + part.bottom);
}

/* `motion` is out: the first `bins` of the acceleration at a depth. */
static periodic_status motion_at(lp_job *job, lp_arena *arena, const periodic_soil *soil,
                                 const lp_shaking_spectrum *shaking, double depth, size_t bins,
                                 double complex *motion)
{
    lp_wave_path path;
    LP_TRY(lp_wave_path_create(arena, soil, PERIODIC_S_WAVE, shaking->at,
                               (lp_site_point){depth, PERIODIC_WITHIN}, &path));
    memcpy(motion, shaking->spectrum, bins * sizeof *motion);
    return lp_wave_path_apply(job, &path, bins, NULL,
                              1.0 / ((double)shaking->size * shaking->time_step), motion);
}

/* The strain is the difference of two displacements, each -a / omega^2, over their distance. */
static periodic_status raise_peak(lp_job *job, lp_arena *arena, const periodic_soil *soil,
                                  const lp_shaking_spectrum *shaking, double *peak)
{
    const double duration = (double)shaking->size * shaking->time_step;
    const size_t bins = 1 + (size_t)fmin(highest_hz * duration, 0.5 * (double)shaking->size),
                 size = lp_fft_size(lp_max_size(2 * bins, 4));
    double complex *upper = LP_NEW(arena, double complex, bins),
                   *lower = LP_NEW(arena, double complex, bins);
    double *history = LP_NEW(arena, double, size);
    lp_fft fft;
    LP_TRY(lp_fft_create(arena, size, &fft));
    const depth_range part = most_strained_part(soil);
    LP_TRY(motion_at(job, arena, soil, shaking, part.top, bins, upper));
    LP_TRY(motion_at(job, arena, soil, shaking, part.bottom, bins, lower));
    const double scale = (double)size / ((double)shaking->size * (part.bottom - part.top));
    upper[0] = 0.0;
    for (size_t i = 1; i < bins; i++)
        upper[i] = (upper[i] - lower[i]) * (scale / lp_square(2.0 * LP_PI * (double)i / duration));
    lp_fft_inverse(&fft, bins, upper, history);
    *peak = fmax(*peak, lp_peak(size, history));
    return PERIODIC_OK;
}

periodic_status lp_raise_peak_strain(lp_job *job, const periodic_soil *soil,
                                     const lp_shaking_spectrum *shaking, double *peak)
{
    lp_arena arena = {0};
    return lp_arena_finish(&arena, raise_peak(job, &arena, soil, shaking, peak));
}

void lp_warn_of_soil_strain(const periodic_soil *soil, double peak)
{
    if (peak > fmax(notable_strain, 1.5 * soil->compatible_strain))
        lp_warn("the soil's shear strain reaches %.2g%% at a depth of %.3g m, far past its linear "
                "range; unless its moduli and damping are those for such a strain, it is too "
                "stiff, and should be softened by its curves",
                100.0 * peak, lp_most_strained_depth(soil));
}
