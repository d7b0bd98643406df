#include "motion/motion.h"

#include "core/validate.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

periodic_status lp_motion_create_still(size_t count, double time_step, periodic_motion **motion)
{
    periodic_motion *created = calloc(1, sizeof *created + count * sizeof(double));
    if (!created)
        return LP_OUT_OF_MEMORY();
    created->count = count;
    created->time_step = time_step;
    *motion = created;
    return PERIODIC_OK;
}

periodic_status periodic_motion_create(size_t count, const double *acceleration, double time_step,
                                       periodic_motion **motion)
{
    LP_REQUIRE(motion);
    LP_TRY(lp_check_count("count", count, 2, LP_MAX_SAMPLES));
    LP_TRY(lp_check_array("acceleration", count, acceleration, -LP_MAX_ACCELERATION,
                          LP_MAX_ACCELERATION, "m/s^2"));
    LP_TRY(lp_check_range("time_step", time_step, LP_MIN_TIME_STEP, LP_MAX_TIME_STEP, "s"));
    LP_TRY(lp_motion_create_still(count, time_step, motion));
    memcpy((*motion)->acceleration, acceleration, count * sizeof *acceleration);
    return PERIODIC_OK;
}

periodic_status lp_motion_copy(const periodic_motion *motion, periodic_motion **copy)
{
    LP_TRY(lp_motion_create_still(motion->count, motion->time_step, copy));
    memcpy(*copy, motion, sizeof *motion + motion->count * sizeof(double));
    return PERIODIC_OK;
}

periodic_status periodic_motion_set_synthetic(periodic_motion *motion, int is_synthetic)
{
    LP_REQUIRE(motion);
    motion->is_synthetic = is_synthetic != 0;
    return PERIODIC_OK;
}

int periodic_motion_is_synthetic(const periodic_motion *motion)
{
    return motion && motion->is_synthetic;
}

void periodic_motion_free(periodic_motion *motion)
{
    free(motion);
}

size_t periodic_motion_count(const periodic_motion *motion)
{
    return motion ? motion->count : 0;
}

double periodic_motion_time_step(const periodic_motion *motion)
{
    return motion ? motion->time_step : NAN;
}

periodic_status lp_check_records(size_t count, const periodic_motion *const *records,
                                 size_t *longest, double *time_step)
{
    *longest = 0;
    *time_step = 0.0;
    for (size_t i = 0; i < count; i++) {
        const periodic_motion *record = records[i];
        if (!record)
            continue;
        if (*longest > 0 && fabs(record->time_step - *time_step) > 1e-9 * *time_step)
            return LP_FAIL(PERIODIC_INVALID_ARGUMENT,
                           "the records have time steps of %.10g s and %.10g s, but must have one",
                           *time_step, record->time_step);
        *time_step = record->time_step;
        *longest = record->count > *longest ? record->count : *longest;
    }
    return PERIODIC_OK;
}

periodic_status lp_check_some_records(const periodic_motion *const records[3])
{
    size_t longest = 0;
    double time_step = 0.0;
    LP_TRY(lp_check_records(3, records, &longest, &time_step));
    if (longest == 0)
        return LP_FAIL(PERIODIC_INVALID_ARGUMENT, "along_x, along_y and along_z are all NULL");
    return PERIODIC_OK;
}

/* In lanes, so that no comparison waits for the one before. */
double lp_peak(size_t count, const double *values)
{
    enum {
        LANES = 8
    };
    double peaks[LANES] = {0.0};
    const size_t whole = count - count % LANES;
    for (size_t first = 0; first < whole; first += LANES)
        for (size_t i = 0; i < LANES; i++)
            peaks[i] = fabs(values[first + i]) > peaks[i] ? fabs(values[first + i]) : peaks[i];
    double peak = 0.0;
    for (size_t i = 0; i < LANES; i++)
        peak = fmax(peak, whole + i < count ? fmax(peaks[i], fabs(values[whole + i])) : peaks[i]);
    return peak;
}

static periodic_status check_derivative(periodic_derivative derivative)
{
    return lp_check_range("derivative", (int)derivative, PERIODIC_DISPLACEMENT,
                          PERIODIC_ACCELERATION, "");
}

/* Moves `state`, which is indexed by derivative and starts as zeros, on to sample `index`. */
static void integrate_to(const periodic_motion *motion, size_t index, double state[3])
{
    const double step = index > 0 ? motion->time_step : 0.0;
    const double before = state[PERIODIC_ACCELERATION], after = motion->acceleration[index];
    state[PERIODIC_DISPLACEMENT] +=
        step * (state[PERIODIC_VELOCITY] + step * (2.0 * before + after) / 6.0);
    state[PERIODIC_VELOCITY] += 0.5 * step * (before + after);
    state[PERIODIC_ACCELERATION] = after;
}

periodic_status periodic_motion_history(const periodic_motion *motion,
                                        periodic_derivative derivative, size_t count,
                                        double *values)
{
    LP_REQUIRE(motion);
    LP_REQUIRE(values);
    LP_TRY(check_derivative(derivative));
    LP_TRY(lp_check_count("count", count, motion->count, motion->count));
    double state[3] = {0.0};
    for (size_t i = 0; i < count; i++) {
        integrate_to(motion, i, state);
        values[i] = state[derivative];
    }
    return PERIODIC_OK;
}

periodic_status periodic_motion_peak(const periodic_motion *motion, periodic_derivative derivative,
                                     double *peak, double *time)
{
    LP_REQUIRE(motion);
    LP_REQUIRE(peak);
    LP_TRY(check_derivative(derivative));
    double state[3] = {0.0}, largest = 0.0;
    size_t when = 0;
    for (size_t i = 0; i < motion->count; i++) {
        integrate_to(motion, i, state);
        if (fabs(state[derivative]) > largest) {
            largest = fabs(state[derivative]);
            when = i;
        }
    }
    *peak = largest;
    if (time)
        *time = (double)when * motion->time_step;
    return PERIODIC_OK;
}

periodic_status periodic_motion_scale_to_peak(periodic_motion *motion,
                                              periodic_derivative derivative, double peak)
{
    double present = 0.0;
    LP_TRY(periodic_motion_peak(motion, derivative, &present, NULL));
    if (present < 1e-100)
        return LP_FAIL(PERIODIC_INVALID_MODEL, "the motion's peak is zero, so it cannot be scaled");
    LP_TRY(lp_check_range(
        "peak", peak, 1e-12,
        LP_MAX_ACCELERATION * present / lp_peak(motion->count, motion->acceleration), ""));
    for (size_t i = 0; i < motion->count; i++)
        motion->acceleration[i] *= peak / present;
    return PERIODIC_OK;
}
