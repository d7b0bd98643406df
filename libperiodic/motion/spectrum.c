/* Response spectra. An oscillator with the pole p = omega (-xi + i sqrt(1 - xi^2)) has the complex
 * coordinate q' = p q - a, from which its displacement, velocity and absolute acceleration are
 * Im(p^n q) / Im p for n = 0, 1, 2. A step is exact for a linear a, as in Nigam and Jennings 1969.
 */
#include "core/arena.h"
#include "core/job.h"
#include "core/validate.h"
#include "motion/motion.h"
#include "numeric/vector.h"

#include <string.h>

enum {
    LANES = 16,           /* oscillators that step together, so that the compiler can use vectors */
    POINTS_A_PERIOD = 10, /* at which the peak is read, at least: PEER's convention */
    MOST_SUBSTEPS = 100
};

/* Each state is scaled so that its real part is the response. A step multiplies it by `turn` and
 * adds the accelerations at its start and its end, with their weights.  */
typedef struct {
    struct {
        double real[LANES], imaginary[LANES];
    } turn, from_start, from_end, state;
    double peak[LANES];
} oscillators;

typedef struct {
    const periodic_motion *motion;
    periodic_spectrum_kind kind;
    double damping;
} spectrum;

static double complex pole_of(const spectrum *wanted, double period)
{
    return 2.0 * LP_PI / period *
           lp_complex(-wanted->damping, sqrt(1.0 - lp_square(wanted->damping)));
}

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

static void tune(oscillators *group, size_t lane, const spectrum *wanted, double period,
                 double step)
{
    const double complex pole = pole_of(wanted, period), z = pole * step, ramp = ramp_integral(z);
    const double complex factors[] = {[PERIODIC_SPECTRAL_DISPLACEMENT] = 1.0,
                                      [PERIODIC_PSEUDO_VELOCITY] = lp_abs(pole),
                                      [PERIODIC_PSEUDO_ACCELERATION] = lp_norm(pole),
                                      [PERIODIC_TRUE_VELOCITY] = pole,
                                      [PERIODIC_TRUE_ACCELERATION] = pole * pole};
    const double complex scale = factors[wanted->kind] * lp_complex(0.0, step / cimag(pole));
    LP_PUT(group->turn, lane, cexp(z));
    LP_PUT(group->from_start, lane, scale * (1.0 + (z - 1.0) * ramp));
    LP_PUT(group->from_end, lane, scale * ramp);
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
                const double complex state =
                    LP_GET(group->turn, j) * LP_GET(group->state, j) +
                    (LP_GET(group->from_start, j) * start + LP_GET(group->from_end, j) * end);
                const double size = fabs(creal(state));
                LP_PUT(group->state, j, state);
                group->peak[j] = size > group->peak[j] ? size : group->peak[j];
            }
            start = end;
        }
    }
}

/* The first turning point of Re(state exp(pole t)), after which it only shrinks. */
static double free_peak(double complex pole, double complex state)
{
    const double angle = fmod(2.5 * LP_PI - carg(pole * state), LP_PI);
    return fabs(creal(state * cexp(pole * (angle / cimag(pole)))));
}

/* 0 for an oscillator so stiff that it moves with the ground. */
static size_t substeps_for(const periodic_motion *motion, double period)
{
    if (period < 1e-9 * motion->time_step)
        return 0;
    return (size_t)fmin(lp_whole_parts(POINTS_A_PERIOD * motion->time_step / period),
                        MOST_SUBSTEPS);
}

/* Takes the first periods that can step together, and returns how many they are. */
static size_t compute_group(const spectrum *wanted, size_t count, const double *periods,
                            double *values)
{
    const periodic_motion *motion = wanted->motion;
    const size_t substeps = substeps_for(motion, periods[0]);
    if (substeps == 0) {
        const bool is_acceleration = wanted->kind == PERIODIC_PSEUDO_ACCELERATION ||
                                     wanted->kind == PERIODIC_TRUE_ACCELERATION;
        values[0] = is_acceleration ? lp_peak(motion->count, motion->acceleration) : 0.0;
        return 1;
    }
    oscillators group = {0};
    size_t size = 0;
    for (; size < lp_min_size(count, LANES) && substeps_for(motion, periods[size]) == substeps;
         size++)
        tune(&group, size, wanted, periods[size], motion->time_step / (double)substeps);
    shake(&group, motion, substeps);
    for (size_t j = 0; j < size; j++)
        values[j] =
            fmax(group.peak[j], free_peak(pole_of(wanted, periods[j]), LP_GET(group.state, j)));
    return size;
}

static periodic_status compute(lp_job *job, lp_arena *arena, const spectrum *wanted, size_t count,
                               const double *periods, double *values)
{
    double *found = LP_NEW(arena, double, count);
    LP_CHECK_ARENA(arena);
    for (size_t done = 0; done < count;) {
        LP_TRY(lp_job_poll(job));
        const size_t size = compute_group(wanted, count - done, periods + done, found + done);
        lp_job_advance(job, (double)size / (double)count);
        done += size;
    }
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
    LP_TRY(lp_check_range("damping", damping, 0.0, 0.99, "(a ratio: 0.05 for 5%)"));
    LP_TRY(lp_check_count("count", count, 1, LP_MAX_COUNT));
    LP_TRY(lp_check_array("periods", count, periods, 0.0, 1000.0, "s"));
    lp_arena arena = {0};
    return lp_arena_finish(
        &arena, compute(&job, &arena, &(spectrum){motion, kind, damping}, count, periods, values));
}
