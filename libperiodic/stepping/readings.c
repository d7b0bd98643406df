#include "stepping/readings.h"

#include <string.h>

typedef struct {
    const lp_course *course;
    double *history;
} reading;

/* Every linear output is a weighted sum of columns. */
static void add_from(const reading *work, lp_columns_in_time columns, size_t column, double factor)
{
    const lp_grid *grid = &work->course->grid;
    const double *values = lp_column_at(columns, column) + grid->lead;
    if (factor == 0.0)
        return;
    for (size_t i = 0; i < grid->samples; i++)
        work->history[i] += factor * values[i * grid->stride];
}

static void add(const reading *work, size_t column, double factor)
{
    add_from(work, work->course->points, column, factor);
}

void lp_read_column(const lp_course *course, size_t column, double factor, double *history)
{
    memset(history, 0, course->grid.samples * sizeof *history);
    add(&(reading){course, history}, column, factor);
}

/* Of the floors from `first` up to `end`, each times its mass if `is_weighed`. */
static void add_accelerations(const reading *work, size_t axis, size_t first, size_t end,
                              bool is_weighed)
{
    const lp_stepping_model *model = &work->course->model;
    const lp_floor *floors = model->solution->structure.system->building->floors;
    double sum = 0.0, moment = 0.0;
    for (size_t i = first; i < end; i++) {
        const double weight = is_weighed ? -floors[i].mass : 1.0;
        sum += weight;
        moment += weight * floors[i].height;
    }
    add(work, LP_AT_BASE + axis, sum);
    if (axis != PERIODIC_Z)
        add(work, LP_AT_BASE + lp_tilt_towards(axis).dof, lp_tilt_towards(axis).sign * moment);
    for (size_t j = 0; j < model->mode_count; j++) {
        const lp_base_mode *mode = &model->modes[j];
        double share = 0.0;
        for (size_t i = first; mode->floors && mode->axis == axis && i < end; i++)
            share += (is_weighed ? -floors[i].mass : 1.0) * mode->floors[i];
        add(work, LP_AT_MODES + model->mode_count + j, share);
    }
}

static void add_drift(const reading *work, size_t axis, size_t floor, bool is_ratio)
{
    const lp_stepping_model *model = &work->course->model;
    const lp_floor *floors = model->solution->structure.system->building->floors;
    const double storey = floors[floor].height - (floor > 0 ? floors[floor - 1].height : 0.0),
                 scale = is_ratio && storey > 0.0 ? 1.0 / storey : 1.0;
    for (size_t j = 0; j < model->mode_count; j++) {
        const double *shape = model->modes[j].floors;
        if (shape && model->modes[j].axis == axis)
            add(work, LP_AT_MODES + j,
                scale * (shape[floor] - (floor > 0 ? shape[floor - 1] : 0.0)));
    }
}

static void add_base_force(const reading *work, size_t dof)
{
    const lp_stepping_model *model = &work->course->model;
    const lp_matrix6 mass =
        lp_building_apparent_mass(model->solution->structure.system->building, 0.0);
    for (size_t other = 0; other < LP_DOFS; other++)
        add(work, LP_AT_BASE + other, -creal(mass.at[dof][other]));
    for (size_t j = 0; j < model->mode_count; j++) {
        const lp_base_mode *mode = &model->modes[j];
        if (mode->dof != dof)
            continue;
        add(work, LP_AT_MODES + model->mode_count + j, -mode->sign * mode->own);
        add(work, LP_AT_MODES + model->mode_count + mode->partner, -mode->sign * mode->coupled);
    }
}

/* A weight's imaginary part is on the deformation a quarter of a cycle on. */
static void add_deformation(const reading *work, const double complex weights[LP_DOFS])
{
    for (size_t dof = 0; dof < LP_DOFS; dof++) {
        add(work, LP_AT_MOTIONS + LP_DEFORMATION + dof, creal(weights[dof]));
        if (work->course->model.has_hysteretic_mounts)
            add_from(work, work->course->quadrature, dof, cimag(weights[dof]));
    }
}

/* The same law on the same steps gives the same force. */
static void add_device_force(const reading *work, const lp_device *device, size_t axis)
{
    const lp_course *course = work->course;
    const lp_multistep method = lp_multistep_for(course->grid.step / (double)course->substeps);
    lp_law_state states[2] = {0};
    for (size_t step = 0, sample = 0; sample < course->grid.samples; step++) {
        const lp_isolator_motion motion = lp_device_motion(device, &course->layer[step]);
        const lp_point force =
            lp_apply_law(device->law, &method, &motion, &states[step % 2], &states[(step + 1) % 2]);
        if (step == lp_point_of_sample(&course->grid, sample) * course->substeps)
            work->history[sample++] += axis == PERIODIC_X ? force.x : force.y;
    }
}

static void add_mount(const reading *work, periodic_output output, size_t dof, size_t index)
{
    const lp_stepping_model *model = &work->course->model;
    lp_superstructure linear = model->solution->structure;
    linear.omits_nonlinear = true;
    lp_mounting own;
    if (output == PERIODIC_ISOLATOR_FORCE)
        own = lp_own_mounting_at(&linear, linear.system->isolation.placed[index].kind, 0.0);
    const lp_mount_reading weights = lp_mount_reading_at(&linear, output, dof, index, &own);
    add_deformation(work, weights.deformation.at);
    for (size_t other = 0; other < LP_DOFS; other++)
        add(work, LP_AT_RAFT + other, creal(weights.raft.at[other]));
    if (output == PERIODIC_ISOLATOR_FORCE && dof <= PERIODIC_UY &&
        lp_is_nonlinear(&lp_mount_at(linear.system, index)->isolator))
        add_device_force(work, &model->devices[model->device_of[index]], dof);
}

void lp_read_course(const lp_course *course, periodic_output output, size_t dof, size_t index,
                    double *history)
{
    const reading work = {course, history};
    memset(history, 0, course->grid.samples * sizeof *history);
    switch (output) {
    case PERIODIC_GROUND_ACCELERATION:
        add(&work, LP_AT_GROUND + dof, 1.0);
        break;
    case PERIODIC_RAFT_ACCELERATION:
        add(&work, LP_AT_RAFT + dof, 1.0);
        break;
    case PERIODIC_BASE_ACCELERATION:
        add(&work, LP_AT_BASE + dof, 1.0);
        break;
    case PERIODIC_FLOOR_ACCELERATION:
        add_accelerations(&work, dof, index, index + 1, false);
        break;
    case PERIODIC_STOREY_SHEAR:
        add_accelerations(&work, dof, index,
                          course->model.solution->structure.system->building->floor_count, true);
        break;
    case PERIODIC_DRIFT:
    case PERIODIC_DRIFT_RATIO:
        add_drift(&work, dof, index, output == PERIODIC_DRIFT_RATIO);
        break;
    case PERIODIC_BASE_FORCE:
        add_base_force(&work, dof);
        break;
    case PERIODIC_FOUNDATION_FORCE:
        add(&work, LP_AT_SUPPORT + dof, -1.0);
        break;
    case PERIODIC_RAFT_SLIP:
        for (size_t i = LP_SLIP; i < LP_DEFORMATION; i++)
            add(&work, LP_AT_MOTIONS + i, course->model.raft[dof].at[i]);
        break;
    default:
        add_mount(&work, output, dof, index);
    }
}
