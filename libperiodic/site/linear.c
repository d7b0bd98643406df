/* The public calls for linear site response. */
#include "core/responses.h"
#include "core/validate.h"
#include "motion/motion.h"
#include "motion/padding.h"
#include "numeric/fft.h"
#include "site/linear_range.h"

static periodic_status create_path(lp_arena *arena, const periodic_soil *soil,
                                   periodic_body_wave wave, lp_site_point from, lp_site_point to,
                                   lp_wave_path *path)
{
    LP_TRY(lp_soil_check(soil));
    LP_TRY(lp_check_body_wave(wave));
    LP_TRY(lp_check_site_point(soil, "from_depth", "from_field", from));
    LP_TRY(lp_check_site_point(soil, "to_depth", "to_field", to));
    return lp_wave_path_create(arena, soil, wave, from, to, path);
}

static periodic_status transfer(lp_arena *arena, const lp_wave_path *path, size_t count,
                                const double *frequency_hz, double *ratios)
{
    LP_TRY(lp_check_frequencies(count, frequency_hz, 0.0));
    LP_REQUIRE(ratios);
    double complex *values = LP_NEW(arena, double complex, count);
    LP_CHECK_ARENA(arena);
    for (size_t i = 0; i < count; i++)
        values[i] = 1.0;
    LP_TRY(lp_wave_path_apply(&(lp_job){0}, path, count, frequency_hz, 0.0, values));
    return lp_deliver_responses(count, 1, frequency_hz, values, ratios);
}

periodic_status periodic_soil_transfer(const periodic_soil *soil, periodic_body_wave wave,
                                       double from_depth, periodic_wave_field from_field,
                                       double to_depth, periodic_wave_field to_field, size_t count,
                                       const double *frequency_hz, double *ratios)
{
    lp_arena arena = {0};
    lp_wave_path path;
    periodic_status status =
        create_path(&arena, soil, wave, (lp_site_point){from_depth, from_field},
                    (lp_site_point){to_depth, to_field}, &path);
    if (status == PERIODIC_OK)
        status = transfer(&arena, &path, count, frequency_hz, ratios);
    return lp_arena_finish(&arena, status);
}

typedef struct {
    const periodic_soil *soil;
    periodic_body_wave wave;
    lp_site_point from;
    lp_wave_path path;
} site_call;

/* Leaves `result` alone if the padding is too short. */
static periodic_status try_padding(lp_job *job, lp_arena *arena, const site_call *call,
                                   const periodic_motion *motion, lp_padding *padding,
                                   periodic_motion **result)
{
    const size_t size = padding->size, bins = size / 2 + 1;
    LP_TRY(lp_job_check_memory(job, 5.0 * (double)size * sizeof(double), "the history"));
    double complex *spectrum = LP_NEW(arena, double complex, bins);
    double *history = LP_NEW(arena, double, size);
    lp_fft fft;
    LP_TRY(lp_fft_create(arena, size, &fft));
    lp_fft_forward(&fft, motion->count, motion->acceleration, spectrum);
    double strain = 0.0;
    if (call->wave == PERIODIC_S_WAVE)
        LP_TRY(lp_raise_peak_strain(
            job, call->soil, &(lp_shaking_spectrum){call->from, spectrum, size, motion->time_step},
            &strain));
    LP_TRY(lp_wave_path_apply(job, &call->path, bins, NULL,
                              1.0 / ((double)size * motion->time_step), spectrum));
    lp_fft_inverse(&fft, bins, spectrum, history);
    if (!lp_all_finite(bins, spectrum) || lp_peak(size, history) > LP_MAX_ACCELERATION)
        return LP_FAIL(PERIODIC_NOT_CONVERGED,
                       "the soil's response has no bound: either it has no damping, or the motion "
                       "is traced down through too much of it");
    lp_padding_listen(padding, history);
    if (!lp_padding_suffices(padding))
        return PERIODIC_OK;
    lp_warn_of_soil_strain(call->soil, strain);
    LP_TRY(lp_job_finish(job));
    return periodic_motion_create(padding->count, history, motion->time_step, result);
}

static periodic_status respond(lp_job *job, const site_call *call, const periodic_motion *motion,
                               periodic_motion **result)
{
    LP_REQUIRE(motion);
    LP_REQUIRE(result);
    lp_warn_of_deconvolution(&call->path, 0.5 / motion->time_step);
    lp_padding padding;
    LP_TRY(lp_padding_start(job, motion->count, motion->time_step, lp_wave_path_delay(&call->path),
                            &padding));
    for (;;) {
        lp_arena arena = {0};
        LP_TRY(lp_arena_finish(&arena, try_padding(job, &arena, call, motion, &padding, result)));
        if (lp_padding_suffices(&padding))
            return PERIODIC_OK;
        LP_TRY(lp_padding_grow(&padding, "the soil"));
    }
}

periodic_status periodic_soil_response(const periodic_soil *soil, const periodic_options *options,
                                       periodic_body_wave wave, double from_depth,
                                       periodic_wave_field from_field, double to_depth,
                                       periodic_wave_field to_field, const periodic_motion *motion,
                                       periodic_motion **result)
{
    lp_job job;
    lp_job_start(&job, options);
    lp_arena arena = {0};
    site_call call = {soil, wave, .from = {from_depth, from_field}};
    periodic_status status =
        create_path(&arena, soil, wave, call.from, (lp_site_point){to_depth, to_field}, &call.path);
    if (status == PERIODIC_OK)
        status = respond(&job, &call, motion, result);
    return lp_arena_finish(&arena, status);
}
