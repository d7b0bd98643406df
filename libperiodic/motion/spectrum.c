/* Response spectra. An oscillator with the pole p = omega (-xi + i sqrt(1 - xi^2)) has the complex
 * coordinate q' = p q - a, from which its displacement, velocity and absolute acceleration are
 * Im(p^n q) / Im p for n = 0, 1, 2. A step is exact for a linear a, as in Nigam and Jennings 1969.
 */
#include "motion/spectrum.h"

#include "codes/design_spectrum.h"
#include "core/arena.h"
#include "core/validate.h"
#include "numeric/vector.h"

#include <string.h>

enum {
    LANES = 16,           /* oscillators that step together, so that the compiler can use vectors */
    POINTS_A_PERIOD = 10, /* at which the peak is read, at least: PEER's convention */
    MOST_SUBSTEPS = 100,
    FREE_POINTS = 200 /* in half a period, at which a pair's free vibration is read */
};

/* The lanes of an lp_tuning, with a state for each of the request's motions. */
typedef struct {
    struct {
        double real[LANES], imaginary[LANES];
    } turn, from_start, from_end, state, state_across;
    double peak[LANES];
} oscillators;

/* (exp(z) - 1 - z) / z^2 */
static double complex ramp_integral(double complex z)
{
    if (lp_norm(z) > 0.25)
        return (cexp(z) - 1.0 - z) / (z * z);
    double complex sum = 1.0;
    for (int n = 16; n > 2; n--)
        sum = 1.0 + sum * z / n;
    return 0.5 * sum;
}

/* 0 for an oscillator so stiff that it moves with the ground. */
static size_t substeps_for(const periodic_motion *motion, double period)
{
    if (period < 1e-9 * motion->time_step)
        return 0;
    return (size_t)fmin(lp_whole_parts(POINTS_A_PERIOD * motion->time_step / period),
                        MOST_SUBSTEPS);
}

lp_tuning lp_tune_oscillator(const lp_spectrum_request *wanted, double period)
{
    const size_t substeps = substeps_for(wanted->motion, period);
    const double step = wanted->motion->time_step / (double)substeps;
    const double complex pole =
                             2.0 * LP_PI / period *
                             lp_complex(-wanted->damping, sqrt(1.0 - lp_square(wanted->damping))),
                         z = pole * step, ramp = ramp_integral(z);
    const double complex factors[] = {[PERIODIC_SPECTRAL_DISPLACEMENT] = 1.0,
                                      [PERIODIC_PSEUDO_VELOCITY] = lp_abs(pole),
                                      [PERIODIC_PSEUDO_ACCELERATION] = lp_norm(pole),
                                      [PERIODIC_TRUE_VELOCITY] = pole,
                                      [PERIODIC_TRUE_ACCELERATION] = pole * pole};
    const double complex scale = factors[wanted->kind] * lp_complex(0.0, step / cimag(pole));
    return (lp_tuning){pole, cexp(z), scale * (1.0 + (z - 1.0) * ramp), scale * ramp, substeps};
}

static LP_INLINE double complex stepped(const oscillators *group, size_t lane, double complex state,
                                        double start, double end)
{
    return LP_GET(group->turn, lane) * state +
           (LP_GET(group->from_start, lane) * start + LP_GET(group->from_end, lane) * end);
}

/* The lanes are the inner loop, and are not unrolled, which would keep them from becoming vectors.
 */
LP_VECTORISED static void shake(oscillators *restrict group, const periodic_motion *restrict motion,
                                size_t substeps)
{
    const double share = 1.0 / (double)substeps;
    for (size_t i = 1; i < motion->count; i++) {
        double start = motion->acceleration[i - 1];
        const double rise = share * (motion->acceleration[i] - start);
        for (size_t k = 0; k < substeps; k++) {
            const double end = start + rise;
#pragma GCC unroll 1
            for (size_t j = 0; j < LANES; j++) {
                const double complex state = stepped(group, j, LP_GET(group->state, j), start, end);
                const double size = fabs(creal(state));
                LP_PUT(group->state, j, state);
                group->peak[j] = size > group->peak[j] ? size : group->peak[j];
            }
            start = end;
        }
    }
}

/* The shorter of a pair goes on as zeros. */
static double sample_of(const periodic_motion *motion, size_t index)
{
    return index < motion->count ? motion->acceleration[index] : 0.0;
}

/* The same for two components. The peaks are the squares of the vector's length. */
LP_VECTORISED static void shake_pair(oscillators *restrict group, const lp_spectrum_request *wanted,
                                     size_t substeps)
{
    const double share = 1.0 / (double)substeps;
    for (size_t i = 1; i < lp_max_size(wanted->motion->count, wanted->across->count); i++) {
        double x = sample_of(wanted->motion, i - 1), y = sample_of(wanted->across, i - 1);
        const double rise_x = share * (sample_of(wanted->motion, i) - x),
                     rise_y = share * (sample_of(wanted->across, i) - y);
        for (size_t k = 0; k < substeps; k++) {
#pragma GCC unroll 1
            for (size_t j = 0; j < LANES; j++) {
                const double complex along =
                                         stepped(group, j, LP_GET(group->state, j), x, x + rise_x),
                                     across = stepped(group, j, LP_GET(group->state_across, j), y,
                                                      y + rise_y);
                const double square = lp_square(creal(along)) + lp_square(creal(across));
                LP_PUT(group->state, j, along);
                LP_PUT(group->state_across, j, across);
                group->peak[j] = square > group->peak[j] ? square : group->peak[j];
            }
            x += rise_x;
            y += rise_y;
        }
    }
}

/* The first turning point of Re(state exp(pole t)), after which it only shrinks. */
static double free_peak(double complex pole, double complex state)
{
    const double angle = fmod(2.5 * LP_PI - carg(pole * state), LP_PI);
    return fabs(creal(state * cexp(pole * (angle / cimag(pole)))));
}

static double free_peak_of_pair(double complex pole, double complex along, double complex across)
{
    const double complex turn = cexp(pole * (LP_PI / cimag(pole) / FREE_POINTS));
    double peak = 0.0;
    for (int i = 0; i < FREE_POINTS; i++) {
        along *= turn;
        across *= turn;
        peak = fmax(peak, lp_square(creal(along)) + lp_square(creal(across)));
    }
    return peak;
}

static double rigid_peak(const lp_spectrum_request *wanted)
{
    if (wanted->kind != PERIODIC_PSEUDO_ACCELERATION && wanted->kind != PERIODIC_TRUE_ACCELERATION)
        return 0.0;
    double peak = lp_peak(wanted->motion->count, wanted->motion->acceleration);
    for (size_t i = 0; wanted->across && i < wanted->across->count; i++)
        peak = fmax(peak, hypot(sample_of(wanted->motion, i), wanted->across->acceleration[i]));
    return peak;
}

/* Takes the first periods that can step together, and returns how many they are. */
static size_t compute_group(const lp_spectrum_request *wanted, size_t count, const double *periods,
                            double *values)
{
    const periodic_motion *motion = wanted->motion;
    const size_t substeps = substeps_for(motion, periods[0]);
    if (substeps == 0) {
        values[0] = rigid_peak(wanted);
        return 1;
    }
    oscillators group = {0};
    double complex poles[LANES];
    size_t size = 0;
    for (; size < lp_min_size(count, LANES) && substeps_for(motion, periods[size]) == substeps;
         size++) {
        const lp_tuning tuning = lp_tune_oscillator(wanted, periods[size]);
        poles[size] = tuning.pole;
        LP_PUT(group.turn, size, tuning.turn);
        LP_PUT(group.from_start, size, tuning.from_start);
        LP_PUT(group.from_end, size, tuning.from_end);
    }
    if (wanted->across)
        shake_pair(&group, wanted, substeps);
    else
        shake(&group, motion, substeps);
    for (size_t j = 0; j < size; j++) {
        const double complex state = LP_GET(group.state, j), across = LP_GET(group.state_across, j);
        values[j] = wanted->across
                        ? sqrt(fmax(group.peak[j], free_peak_of_pair(poles[j], state, across)))
                        : fmax(group.peak[j], free_peak(poles[j], state));
    }
    return size;
}

periodic_status lp_find_spectrum(lp_job *job, const lp_spectrum_request *wanted, size_t count,
                                 const double *periods, double share, double *values)
{
    for (size_t done = 0; done < count;) {
        LP_TRY(lp_job_poll(job));
        const size_t size = compute_group(wanted, count - done, periods + done, values + done);
        lp_job_advance(job, share * (double)size / (double)count);
        done += size;
    }
    return PERIODIC_OK;
}

static periodic_status compute(lp_job *job, lp_arena *arena, const lp_spectrum_request *wanted,
                               size_t count, const double *periods, double *values)
{
    double *found = LP_NEW(arena, double, count);
    LP_CHECK_ARENA(arena);
    LP_TRY(lp_find_spectrum(job, wanted, count, periods, 1.0, found));
    LP_TRY(lp_job_finish(job));
    memcpy(values, found, count * sizeof *found);
    return PERIODIC_OK;
}

periodic_status periodic_motion_spectrum(const periodic_motion *motion,
                                         const periodic_options *options,
                                         periodic_spectrum_kind kind, double damping, size_t count,
                                         const double *periods, double *values)
{
    lp_job job;
    lp_job_start(&job, options);
    LP_REQUIRE(motion);
    LP_REQUIRE(values);
    LP_TRY(lp_check_range("kind", (int)kind, PERIODIC_SPECTRAL_DISPLACEMENT,
                          PERIODIC_TRUE_ACCELERATION, ""));
    LP_TRY(lp_check_spectrum_damping(damping));
    LP_TRY(lp_check_count("count", count, 1, LP_MAX_COUNT));
    LP_TRY(lp_check_array("periods", count, periods, 0.0, 1000.0, "s"));
    lp_arena arena = {0};
    return lp_arena_finish(&arena, compute(&job, &arena,
                                           &(lp_spectrum_request){motion, NULL, kind, damping},
                                           count, periods, values));
}
