/* With the waves A exp(i k z) and B exp(-i k z) of wave_path.c as accelerations, the strain is
 * i k (A - B) / -omega^2. The rising wave A grows on the way down, so the recursion is stable. */
#include "site/descent.h"

#include "chain/chain.h"
#include "numeric/vector.h"
#include "site/phases.h"
#include "site/wave_path.h"

struct lp_wave_batch {
    lp_batch rising, falling;
};

size_t lp_descent_size(size_t bins)
{
    return (bins + LP_BATCH - 1) / LP_BATCH * LP_BATCH;
}

periodic_status lp_descent_create(lp_arena *arena, size_t bins, double step_hz, lp_descent *descent)
{
    const size_t size = lp_descent_size(bins);
    *descent = (lp_descent){bins, step_hz, LP_NEW(arena, double, size),
                            LP_NEW(arena, lp_wave_batch, size / LP_BATCH)};
    LP_CHECK_ARENA(arena);
    for (size_t i = 1; i < bins; i++)
        descent->periods[i] = 1.0 / (2.0 * LP_PI * (double)i * step_hz);
    return PERIODIC_OK;
}

void lp_descent_start(const lp_descent *descent, const double complex *surface)
{
    for (size_t i = 0; i < lp_descent_size(descent->bins); i++) {
        lp_wave_batch *waves = &descent->waves[i / LP_BATCH];
        const double complex half = i < descent->bins ? 0.5 * surface[i] : 0.0;
        LP_PUT(waves->rising, i % LP_BATCH, half);
        LP_PUT(waves->falling, i % LP_BATCH, half);
    }
}

/* `gain` and `loss` are exp(i k h / 2) and its inverse. */
typedef struct {
    lp_phases gain, loss;
    double complex strain_factor, contrast;
} crossing;

LP_VECTORISED static void cross(lp_wave_batch *restrict at, const crossing *restrict layer,
                                const double *restrict periods, double *restrict strain)
{
    for (size_t j = 0; j < LP_BATCH; j++) {
        const double complex gain = layer->gain.common * LP_GET(layer->gain.each, j),
                             loss = layer->loss.common * LP_GET(layer->loss.each, j);
        const double complex rising = LP_GET(at->rising, j) * gain,
                             falling = LP_GET(at->falling, j) * loss;
        lp_split(layer->strain_factor * (rising - falling) * periods[j], &strain[2 * j],
                 &strain[2 * j + 1]);
        const double complex even = 0.5 * (rising * gain + falling * loss),
                             odd = (0.5 * layer->contrast) * (rising * gain - falling * loss);
        LP_PUT(at->rising, j, even + odd);
        LP_PUT(at->falling, j, even - odd);
    }
}

void lp_descend(const lp_descent *descent, const periodic_soil *soil, size_t layer,
                double complex *strain)
{
    const double complex slowness =
        lp_unbounded_link(1.0, &soil->layers[layer].material, PERIODIC_S_WAVE).slowness;
    const double complex half_time = 0.5 * soil->layers[layer].thickness * slowness;
    crossing across = {.strain_factor = lp_complex(0.0, -1.0) * slowness,
                       .contrast = lp_contrast_under(soil, layer, PERIODIC_S_WAVE)};
    lp_set_phases(&across.gain, half_time, LP_BATCH, NULL, descent->step_hz);
    lp_set_phases(&across.loss, -half_time, LP_BATCH, NULL, descent->step_hz);
    for (size_t first = 0; first < descent->bins; first += LP_BATCH) {
        cross(&descent->waves[first / LP_BATCH], &across, descent->periods + first,
              (double *)(strain + first));
        across.gain.common *= across.gain.advance;
        across.loss.common *= across.loss.advance;
    }
}

void lp_descent_motion(const lp_descent *descent, double complex *acceleration)
{
    for (size_t first = 0; first < descent->bins; first += LP_BATCH) {
        const lp_wave_batch *at = &descent->waves[first / LP_BATCH];
        for (size_t j = 0; j < LP_BATCH; j++)
            acceleration[first + j] = LP_GET(at->rising, j) + LP_GET(at->falling, j);
    }
}
