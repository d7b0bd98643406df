/* The unknowns are the logarithms of the effective strains. Plain steps approach them from below,
 * but gain as little as 5% a pass in very soft soil, so the last ones are accelerated. */
#include "site/iteration.h"

#include "numeric/blas_threads.h"

static const double least_strain = 1e-12;
static const double boundless_strain = 1.0;
static const double accelerated_residual = 0.4; /* over this, steps are plain */
static const double longest_step = 0.7;

typedef struct {
    lp_iteration *iteration;
    double *peaks;
    double *present, *image, *next; /* logarithms: what was tried, what it led to, what to try */
    double least_residual;          /* since the acceleration started */
} state;

typedef struct {
    double size;
    size_t slice;
} change;

/* The largest relative change of a modulus or a damping, on going to other strains. */
static change change_towards(const lp_sliced_soil *sliced, const double *logarithms)
{
    change largest = {0.0, 0};
    for (size_t i = 0; i < sliced->count; i++) {
        const lp_softened old = lp_slice_at(sliced, i, sliced->slices[i].strain),
                          new = lp_slice_at(sliced, i, exp(logarithms[i]));
        const double size = fmax(fabs(old.modulus_ratio / new.modulus_ratio - 1.0),
                                 fabs(old.damping - new.damping) / fmax(new.damping, 1e-6));
        if (size > largest.size)
            largest = (change){size, i};
    }
    return largest;
}

static const char *advice(const lp_iteration *iteration)
{
    if (isfinite(lp_fading_frequency(&iteration->sliced.softened, iteration->shaker.at)))
        return "the soil may be too weak to carry such a motion up to where the record applies; "
               "give the record on rock, at the base";
    return "the shaking may be more than the soil can carry, or the soil may lack damping";
}

static double middle_of(const lp_slice *slice)
{
    return slice->top + 0.5 * slice->thickness;
}

/* Solves the linear problem, and sets the image. */
static periodic_status solve(state *work)
{
    lp_iteration *iteration = work->iteration;
    lp_sliced_soil *sliced = &iteration->sliced;
    lp_soften_slices(sliced);
    LP_TRY(lp_peak_strains(&iteration->shaker, &sliced->softened, work->peaks));
    iteration->passes++;
    for (size_t i = 0; i < sliced->count; i++) {
        lp_slice *slice = &sliced->slices[i];
        const bool is_linear = lp_layer_curves(sliced->soil, slice->layer)->kind == LP_NO_CURVES;
        const double effective = iteration->settings->strain_ratio * work->peaks[i];
        slice->peak_strain = work->peaks[i];
        work->present[i] = log(fmax(slice->strain, least_strain));
        work->image[i] = is_linear ? work->present[i] : log(fmax(effective, least_strain));
    }
    const lp_slice *worst = &sliced->slices[lp_most_strained_slice(sliced)];
    if (worst->peak_strain > boundless_strain)
        return LP_FAIL(PERIODIC_NOT_CONVERGED,
                       "the strain does not converge: it grows past 100%% in layer %zu, at a depth "
                       "of %.3g m; %s",
                       worst->layer, middle_of(worst), advice(iteration));
    return PERIODIC_OK;
}

/* An accelerated step that goes against the plain one heads for a solution that repels, which no
 * soil would settle at. */
static periodic_status choose_step(state *work)
{
    const size_t count = work->iteration->sliced.count;
    double residual = 0.0;
    for (size_t i = 0; i < count; i++)
        residual = fmax(residual, fabs(work->image[i] - work->present[i]));
    if (residual > accelerated_residual || residual > 2.0 * work->least_residual) {
        lp_anderson_forget(&work->iteration->anderson);
        work->least_residual = residual;
    }
    work->least_residual = fmin(work->least_residual, residual);
    LP_TRY(lp_anderson_step(&work->iteration->anderson, work->present, work->image, work->next));

    double agreement = 0.0, length = 0.0;
    for (size_t i = 0; i < count; i++) {
        agreement += (work->next[i] - work->present[i]) * (work->image[i] - work->present[i]);
        length = fmax(length, fabs(work->next[i] - work->image[i]));
    }
    const double share = agreement > 0.0 ? fmin(1.0, longest_step / length) : 0.0;
    for (size_t i = 0; i < count; i++)
        work->next[i] = work->image[i] + share * (work->next[i] - work->image[i]);
    return PERIODIC_OK;
}

/* The accelerated step is the estimate of the distance that is left, so it must be small too. */
static periodic_status iterate(state *work, double tolerance)
{
    lp_iteration *iteration = work->iteration;
    lp_sliced_soil *sliced = &iteration->sliced;
    for (;;) {
        LP_TRY(solve(work));
        LP_TRY(choose_step(work));
        const change plain = change_towards(sliced, work->image),
                     accelerated = change_towards(sliced, work->next),
                     left = plain.size > accelerated.size ? plain : accelerated;
        if (left.size <= tolerance)
            return PERIODIC_OK;
        const lp_slice *worst = &sliced->slices[left.slice];
        if (iteration->passes >= iteration->settings->most_passes)
            return LP_FAIL(PERIODIC_NOT_CONVERGED,
                           "the strain does not converge: after %zu passes layer %zu still changes "
                           "by %.2g%%, at a depth of %.3g m and a strain of %.2g%%; raise "
                           "most_passes or the tolerance; %s",
                           iteration->passes, worst->layer, 100.0 * left.size, middle_of(worst),
                           100.0 * worst->peak_strain, advice(iteration));
        for (size_t i = 0; i < sliced->count; i++)
            sliced->slices[i].strain = exp(work->next[i]);
    }
}

periodic_status lp_iterate(lp_arena *storage, lp_iteration *iteration, double tolerance)
{
    const size_t count = iteration->sliced.count;
    if (count == 0)
        return PERIODIC_OK;
    if (iteration->anderson.size != count)
        LP_TRY(lp_anderson_create(storage, count, &iteration->anderson));
    lp_anderson_resume(&iteration->anderson);
    lp_arena arena = {0};
    state work = {iteration,
                  LP_NEW(&arena, double, count),
                  LP_NEW(&arena, double, count),
                  LP_NEW(&arena, double, count),
                  LP_NEW(&arena, double, count),
                  .least_residual = INFINITY};
    if (arena.failed)
        return lp_arena_finish(&arena, LP_OUT_OF_MEMORY());
    periodic_status status = lp_blas_hold(&lp_small_work);
    if (status == PERIODIC_OK)
        status = lp_blas_release(&lp_small_work, iterate(&work, tolerance));
    return lp_arena_finish(&arena, status);
}
