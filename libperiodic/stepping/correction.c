#include "stepping/correction.h"

#include "core/workers.h"

#include <string.h>

enum {
    BINS_A_TASK = 128
};

/* Hysteretic damping would answer a lasting offset with a force that never ends. */
static const double lowest_hz = 0.01;

static double hz_of(const lp_corrector *work, size_t bin)
{
    return (double)bin / ((double)work->fft.size * work->course->grid.step);
}

static double above_lowest(double frequency_hz)
{
    return lp_square(frequency_hz) / (lp_square(frequency_hz) + lp_square(lowest_hz));
}

/* The part of a bin that is corrected. */
static double share_of(const lp_corrector *work, size_t bin)
{
    return above_lowest(hz_of(work, bin)) * lp_taper(hz_of(work, bin), work->field.highest_hz);
}

/* What comes before time 0 wraps round to the end. */
static size_t place_of(const lp_corrector *work, size_t point)
{
    const size_t lead = work->course->grid.lead;
    return point >= lead ? point - lead : work->fft.size + point - lead;
}

/* Turns the corrector's spectrum into values along the grid, `stride` apart. */
static void write_points(const lp_corrector *work, double *values, size_t stride)
{
    lp_fft_inverse(&work->fft, work->field.count, work->spectrum, work->history);
    for (size_t point = 0; point < work->course->grid.count; point++)
        values[point * stride] = work->history[place_of(work, point)];
}

static void write_drive(const lp_corrector *work, size_t column)
{
    write_points(work, work->course->drive.values + column, work->course->drive.width);
}

/* A column may end off zero, or still ringing. So its steps are transformed, and those after the
 * last sample are faded out. */
static void read_column(const lp_corrector *work, size_t column, double complex *spectrum)
{
    const lp_course *course = work->course;
    const size_t count = course->grid.count,
                 fading = lp_point_of_sample(&course->grid, course->grid.samples);
    memset(work->history, 0, work->fft.size * sizeof *work->history);
    double last = 0.0;
    for (size_t point = 0; point < count; point++) {
        const double value = lp_column_at(course->points, column)[point],
                     left =
                         point > fading ? (double)(count - point) / (double)(count - fading) : 1.0;
        work->history[place_of(work, point)] = (value - last) * left * left * (3.0 - 2.0 * left);
        last = value;
    }
    lp_fft_forward(&work->fft, work->fft.size, work->history, work->spectrum);
    spectrum[0] = 0.0;
    for (size_t bin = 1; bin < work->field.count; bin++)
        spectrum[bin] = work->spectrum[bin] * work->summing[bin];
}

void lp_drive_by_free_field(const lp_corrector *corrector)
{
    const lp_free_field *field = &corrector->field;
    for (size_t axis = 0; axis < 3; axis++) {
        for (size_t bin = 0; bin < field->count; bin++) {
            const double sides = 2 * bin == field->size && field->ratio > 1 ? 0.5 : 1.0;
            corrector->spectrum[bin] =
                sides * (double)field->ratio * field->bins[bin].ground.at[axis];
        }
        write_drive(corrector, LP_GROUND_DRIVE + axis);
    }
}

static void drive_foundation(const lp_corrector *work)
{
    for (size_t dof = 0; dof < LP_DOFS; dof++) {
        for (size_t bin = 0; bin < work->field.count; bin++)
            work->spectrum[bin] = work->foundation[bin].load.at[dof];
        write_drive(work, LP_YIELD_DRIVE + dof);
    }
}

/* In relative motion the free field loads the foundation with -R u_g. */
static lp_foundation_bin foundation_bin(const lp_corrector *work, size_t bin)
{
    const lp_stepping_model *model = &work->course->model;
    const lp_system_state *state = &work->field.bins[bin];
    const double omega = 2.0 * LP_PI * state->frequency_hz, share = work->shares[bin];
    const lp_raft_equations equations = lp_raft_equations_at(model->solution, state->frequency_hz);
    const lp_matrix6 fitted = lp_fit_at(model->foundation, omega);
    lp_foundation_bin own = {.kinematic =
                                 lp_matrix6_apply(&equations.forces.restraint, &state->ground)};
    lp_matrix6_add(&own.lack, share, &equations.forces.impedance);
    lp_matrix6_add(&own.lack, -share, &fitted);
    const lp_matrix6 fed_back = lp_matrix6_product(&own.lack, &equations.flexibility);
    lp_matrix6_add(&own.relaxation, -1.0, &fed_back);
    for (size_t dof = 0; dof < LP_DOFS; dof++) {
        own.relaxation.at[dof][dof] += 1.0;
        own.kinematic.at[dof] *=
            (double)work->field.ratio * above_lowest(state->frequency_hz) / (omega * omega);
    }
    own.load = own.kinematic;
    return own;
}

typedef struct {
    lp_job *job;
    const lp_corrector *corrector;
} bin_work;

static periodic_status prepare_some_bins(void *context, size_t task)
{
    const bin_work *work = context;
    const size_t first = 1 + task * BINS_A_TASK;
    for (size_t bin = first; bin < lp_min_size(first + BINS_A_TASK, work->corrector->field.count);
         bin++)
        work->corrector->foundation[bin] = foundation_bin(work->corrector, bin);
    return lp_job_poll(work->job);
}

periodic_status lp_corrector_create(lp_job *job, lp_arena *arena, lp_course *course,
                                    const lp_free_field *field, lp_corrector *corrector)
{
    const size_t size = field->size * field->ratio;
    *corrector = (lp_corrector){course,
                                *field,
                                .history = LP_NEW(arena, double, size),
                                .spectrum = LP_NEW(arena, double complex, size / 2 + 1),
                                .summing = LP_NEW(arena, double complex, field->count),
                                .shares = LP_NEW(arena, double, field->count)};
    for (size_t dof = 0; dof < LP_DOFS; dof++)
        corrector->spectra[dof] = LP_NEW(arena, double complex, field->count);
    if (course->model.foundation)
        corrector->foundation = LP_NEW(arena, lp_foundation_bin, field->count);
    LP_TRY(lp_fft_create(arena, size, &corrector->fft));
    for (size_t bin = 1; bin < field->count; bin++) {
        corrector->shares[bin] = share_of(corrector, bin);
        corrector->summing[bin] =
            lp_reciprocal(1.0 - cexp(lp_complex(0.0, -2.0 * LP_PI * (double)bin / (double)size)));
    }
    if (!corrector->foundation)
        return PERIODIC_OK;
    LP_TRY(lp_run_tasks(job, (size_t)job->options.threads, 1 + field->count / BINS_A_TASK,
                        prepare_some_bins, &(bin_work){job, corrector}));
    drive_foundation(corrector);
    return PERIODIC_OK;
}

static void read_six(const lp_corrector *work, size_t first)
{
    for (size_t dof = 0; dof < LP_DOFS; dof++)
        read_column(work, first + dof, work->spectra[dof]);
}

/* The load moves the foundation, which changes the load again. The relaxation allows for that as
 * the linear stand-in of the whole system would, so a poor fit costs few runs. */
static void correct_foundation(const lp_corrector *work)
{
    read_six(work, LP_AT_MOTIONS + LP_YIELD);
    for (size_t bin = 1; bin < work->field.count; bin++) {
        lp_foundation_bin *own = &work->foundation[bin];
        lp_vector6 yield;
        for (size_t dof = 0; dof < LP_DOFS; dof++)
            yield.at[dof] = work->spectra[dof][bin];
        lp_vector6 wanted = lp_matrix6_apply(&own->lack, &yield);
        for (size_t dof = 0; dof < LP_DOFS; dof++)
            wanted.at[dof] = own->kinematic.at[dof] - wanted.at[dof] - own->load.at[dof];
        const lp_vector6 change = lp_matrix6_apply(&own->relaxation, &wanted);
        for (size_t dof = 0; dof < LP_DOFS; dof++)
            own->load.at[dof] += change.at[dof];
    }
    drive_foundation(work);
}

static void correct_mounts(const lp_corrector *work)
{
    const lp_stepping_model *model = &work->course->model;
    read_six(work, LP_AT_MOTIONS + LP_DEFORMATION);
    for (size_t i = 0; i < LP_DOFS; i++) {
        for (size_t bin = 0; bin < work->field.count; bin++) {
            const double omega = 2.0 * LP_PI * hz_of(work, bin);
            double complex surplus = 0.0;
            for (size_t j = 0; j < LP_DOFS; j++)
                surplus += (omega * model->stand_in.at[i][j] - model->hysteresis.at[i][j]) *
                           work->spectra[j][bin];
            work->spectrum[bin] = lp_complex(0.0, work->shares[bin]) * surplus;
        }
        write_drive(work, LP_DEFORMATION_DRIVE + i);
    }
}

static void correct_mode(const lp_corrector *work, size_t index)
{
    const lp_oscillator own = work->course->model.modes[index].oscillator;
    const double own_omega = sqrt(own.omega_squared);
    read_column(work, LP_AT_MODES + index, work->spectra[0]);
    for (size_t bin = 0; bin < work->field.count; bin++) {
        const double surplus = own.loss * (2.0 * LP_PI * hz_of(work, bin) - own_omega);
        work->spectrum[bin] = lp_complex(0.0, work->shares[bin] * surplus) * work->spectra[0][bin];
    }
    write_drive(work, LP_MODE_DRIVES + index);
}

periodic_status lp_correct(lp_job *job, const lp_corrector *corrector)
{
    const lp_stepping_model *model = &corrector->course->model;
    if (model->foundation)
        correct_foundation(corrector);
    if (model->has_hysteretic_mounts)
        correct_mounts(corrector);
    for (size_t i = 0; model->has_hysteretic_modes && i < model->mode_count; i++) {
        LP_TRY(lp_job_poll(job));
        correct_mode(corrector, i);
    }
    return PERIODIC_OK;
}

void lp_finish_correction(const lp_corrector *corrector)
{
    const lp_course *course = corrector->course;
    const lp_free_field *field = &corrector->field;
    for (size_t dof = 0; course->model.has_hysteretic_mounts && dof < LP_DOFS; dof++) {
        read_column(corrector, LP_AT_MOTIONS + LP_DEFORMATION + dof, corrector->spectra[0]);
        for (size_t bin = 0; bin < field->count; bin++)
            corrector->spectrum[bin] =
                lp_complex(0.0, corrector->shares[bin]) * corrector->spectra[0][bin];
        write_points(corrector, lp_column_at(course->quadrature, dof), 1);
    }
    if (course->model.solution->structure.system->station_count == 0)
        return;
    read_six(corrector, LP_AT_SUPPORT);
    for (size_t dof = 0; dof < LP_DOFS; dof++) {
        double sum = 0.0; /* the steps say nothing of the mean */
        for (size_t point = 0; point < course->grid.count; point++)
            sum += lp_column_at(course->points, LP_AT_SUPPORT + dof)[point];
        corrector->spectra[dof][0] = sum;
        for (size_t bin = 0; bin < field->count; bin++)
            field->bins[bin].support.at[dof] = corrector->spectra[dof][bin] / (double)field->ratio *
                                               lp_taper(hz_of(corrector, bin), field->highest_hz);
    }
}
