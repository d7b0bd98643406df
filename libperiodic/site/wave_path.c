/* Each layer carries a rising wave A exp(i k z) and a falling one B exp(-i k z), with z down. They
 * are equal at the surface, and Kramer 1996, eq. 7.34, takes them down across an interface. The
 * factor exp(i k h), which grows with damping, is kept apart so that it cannot overflow. */
#include "site/wave_path.h"

#include "chain/chain.h"
#include "core/validate.h"
#include "site/phases.h"

enum {
    RESCALING = 16 /* stretches after which amplitudes are brought back to size */
};

periodic_status lp_check_site_point(const periodic_soil *soil, const char *depth_name,
                                    const char *field_name, lp_site_point point)
{
    LP_TRY(lp_check_range(depth_name, point.depth, 0.0, LP_MAX_COORDINATE, "m"));
    if (lp_soil_is_under_base(soil, point.depth))
        return LP_FAIL(PERIODIC_INVALID_ARGUMENT, "%s is %.10g m, under the rigid base at %.10g m",
                       depth_name, point.depth, periodic_soil_depth(soil));
    return lp_check_range(field_name, (int)point.field, PERIODIC_WITHIN, PERIODIC_OUTCROP, "");
}

static const periodic_material *material_of(const periodic_soil *soil, size_t layer)
{
    return layer < soil->layer_count ? &soil->layers[layer].material : &soil->halfspace;
}

double complex lp_contrast_under(const periodic_soil *soil, size_t layer, periodic_body_wave wave)
{
    if (layer + 1 == soil->layer_count && soil->base == LP_BASE_RIGID)
        return 0.0;
    return lp_unbounded_link(1.0, material_of(soil, layer), wave).impedance /
           lp_unbounded_link(1.0, material_of(soil, layer + 1), wave).impedance;
}

periodic_status lp_wave_path_create(lp_arena *arena, const periodic_soil *soil,
                                    periodic_body_wave wave, lp_site_point from, lp_site_point to,
                                    lp_wave_path *path)
{
    *path = (lp_wave_path){.stretches = LP_NEW(arena, lp_stretch, soil->layer_count + 2),
                           .fields = {from.field, to.field}};
    LP_CHECK_ARENA(arena);
    const double depths[2] = {from.depth, to.depth};
    double complex time = 0.0, arrivals[2];
    double reached = 0.0, top = 0.0;
    size_t layer = 0;
    for (size_t turn = 0; turn < 2; turn++) {
        const size_t point = (to.depth < from.depth) != turn;
        const double slack = 1e-9 * depths[point];
        while (reached < depths[point] - slack) {
            const double bottom =
                layer < soil->layer_count ? top + soil->layers[layer].thickness : INFINITY;
            const bool crosses = bottom <= depths[point] + slack;
            const double end = crosses ? bottom : depths[point];
            path->stretches[path->count] = (lp_stretch){
                (end - reached) * lp_unbounded_link(1.0, material_of(soil, layer), wave).slowness,
                crosses ? lp_contrast_under(soil, layer, wave) : 1.0};
            time += path->stretches[path->count++].time;
            reached = end;
            top = crosses ? bottom : top;
            layer += crosses;
        }
        path->above[point] = path->count;
        arrivals[point] = time;
    }
    path->lead = arrivals[1] - arrivals[0];
    return PERIODIC_OK;
}

double lp_wave_path_delay(const lp_wave_path *path)
{
    double delay = 0.0;
    for (size_t i = 0; i < path->count; i++)
        delay += creal(path->stretches[i].time);
    return delay;
}

typedef struct {
    lp_batch rising, falling, motions[2];
} waves;

LP_VECTORISED static void cross(waves *restrict at, const lp_phases *restrict echo,
                                double complex contrast)
{
    for (size_t j = 0; j < LP_BATCH; j++) {
        const double complex rising = LP_GET(at->rising, j),
                             falling =
                                 LP_GET(at->falling, j) * (echo->common * LP_GET(echo->each, j));
        const double complex even = 0.5 * (rising + falling),
                             odd = (0.5 * contrast) * (rising - falling);
        LP_PUT(at->rising, j, even + odd);
        LP_PUT(at->falling, j, even - odd);
    }
}

static void rescale(waves *at)
{
    lp_batch *parts[] = {&at->rising, &at->falling, &at->motions[0], &at->motions[1]};
    for (size_t j = 0; j < LP_BATCH; j++) {
        const double size = fabs(at->rising.real[j]) + fabs(at->rising.imaginary[j]);
        for (size_t i = 0; (size > 1e10 || size < 1e-10) && i < 4; i++)
            LP_PUT(*parts[i], j, LP_GET(*parts[i], j) / size);
    }
}

/* `turns` has the echo of each stretch, and then the lead. */
static void apply_batch(const lp_wave_path *path, lp_phases *turns, size_t count,
                        double complex *values)
{
    waves at = {0};
    for (size_t j = 0; j < LP_BATCH; j++)
        at.rising.real[j] = at.falling.real[j] = 1.0;
    for (size_t i = 0; i <= path->count; i++) {
        for (size_t point = 0; point < 2; point++) {
            const lp_batch *other =
                path->fields[point] == PERIODIC_WITHIN ? &at.falling : &at.rising;
            for (size_t j = 0; path->above[point] == i && j < LP_BATCH; j++)
                LP_PUT(at.motions[point], j, LP_GET(at.rising, j) + LP_GET(*other, j));
        }
        if (i < path->count)
            cross(&at, &turns[i], path->stretches[i].contrast);
        if (i % RESCALING == RESCALING - 1)
            rescale(&at);
    }
    const lp_phases *lead = &turns[path->count];
    for (size_t j = 0; j < count; j++)
        values[j] *= lead->common * LP_GET(lead->each, j) * LP_GET(at.motions[1], j) *
                     lp_reciprocal(LP_GET(at.motions[0], j));
    for (size_t i = 0; i <= path->count; i++)
        turns[i].common *= turns[i].advance;
}

static periodic_status apply(lp_job *job, lp_arena *arena, const lp_wave_path *path, size_t count,
                             const double *frequency_hz, double step_hz, double complex *values)
{
    lp_phases *turns = LP_NEW(arena, lp_phases, path->count + 1);
    LP_CHECK_ARENA(arena);
    for (size_t first = 0; first < count; first += LP_BATCH) {
        LP_TRY(lp_job_poll(job));
        const size_t size = lp_min_size(count - first, LP_BATCH);
        for (size_t i = 0; (frequency_hz || first == 0) && i <= path->count; i++)
            lp_set_phases(&turns[i], i < path->count ? -2.0 * path->stretches[i].time : path->lead,
                          size, frequency_hz ? frequency_hz + first : NULL, step_hz);
        apply_batch(path, turns, size, values + first);
    }
    return PERIODIC_OK;
}

periodic_status lp_wave_path_apply(lp_job *job, const lp_wave_path *path, size_t count,
                                   const double *frequency_hz, double step_hz,
                                   double complex *values)
{
    lp_arena arena = {0};
    return lp_arena_finish(&arena, apply(job, &arena, path, count, frequency_hz, step_hz, values));
}

void lp_warn_of_deconvolution(const lp_wave_path *path, double highest_hz)
{
    const double gain = exp(-2.0 * LP_PI * highest_hz * cimag(path->lead));
    if (gain > 10.0)
        lp_warn("tracing the motion down through damped soil magnifies it %.3g times at %g Hz, and "
                "any noise in the record with it; filter the record first",
                gain, highest_hz);
}
