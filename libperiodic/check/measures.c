#include "check/measures.h"

#include "motion/motion.h"
#include "response/demands.h"
#include "response/respond.h"

#include <string.h>

lp_row_layout lp_layout_for(const periodic_system *system)
{
    const size_t bearings = system->isolation.is_stack ? 0 : system->isolation.count;
    lp_row_layout layout = {{0}};
    for (size_t measure = 0; measure < LP_MEASURES; measure++) {
        size_t count = system->slides;
        if (measure < PERIODIC_MEASURE_PERIOD)
            count = bearings;
        else if (measure < PERIODIC_MEASURE_STOREY_SHEAR)
            count = bearings > 0 ? 2 : 0;
        else if (measure < PERIODIC_MEASURE_SLIP)
            count = 2 * system->building->floor_count;
        layout.starts[measure + 1] = layout.starts[measure] + count;
    }
    return layout;
}

static double over(double value, double size)
{
    return size > 0.0 ? value / size : NAN;
}

static periodic_status measure_bearings(lp_job *job, lp_arena *arena,
                                        const periodic_response *response,
                                        const lp_row_layout *layout, double *row)
{
    const size_t count = lp_measure_count(layout, PERIODIC_MEASURE_DISPLACEMENT);
    if (count == 0)
        return PERIODIC_OK;
    lp_mount_demands *demands = NULL;
    LP_TRY(lp_find_demands(job, arena, response, &demands));
    for (size_t i = 0; i < count; i++) {
        const lp_mount *mount = lp_mount_at(response->system, i);
        const double *of = demands[i].of, displacement = of[PERIODIC_LARGEST_DISPLACEMENT];
        const double values[] = {
            [PERIODIC_MEASURE_GRAVITY_STRESS] = over(of[PERIODIC_STATIC_LOAD], mount->area),
            [PERIODIC_MEASURE_GREATEST_STRESS] = over(of[PERIODIC_GREATEST_LOAD], mount->area),
            [PERIODIC_MEASURE_LEAST_STRESS] = over(of[PERIODIC_LEAST_LOAD], mount->area),
            [PERIODIC_MEASURE_LEAST_LOAD] =
                mount->isolator.law == LP_DAMPER ? NAN : of[PERIODIC_LEAST_LOAD],
            [PERIODIC_MEASURE_DISPLACEMENT] = displacement,
            [PERIODIC_MEASURE_DISPLACEMENT_OVER_DIAMETER] = over(displacement, mount->width),
            [PERIODIC_MEASURE_SHEAR_STRAIN] = over(displacement, mount->layer_thickness),
            [PERIODIC_MEASURE_BUCKLING_RATIO] =
                lp_mount_can_buckle(mount) ? of[PERIODIC_BUCKLING_RATIO] : NAN};
        for (size_t measure = 0; measure < PERIODIC_MEASURE_PERIOD; measure++)
            row[layout->starts[measure] + i] = values[measure];
    }
    return PERIODIC_OK;
}

/* From the top down, a storey's shear gains its floor's inertia, and the moment that shear times
 * its height. `shears` and `moments` are out, for every second place. */
static periodic_status measure_storeys(lp_job *job, lp_arena *arena,
                                       const periodic_response *response, periodic_dof dof,
                                       double *shears, double *moments)
{
    const periodic_building *building = response->system->building;
    const size_t samples = periodic_response_count(response);
    double *accelerations = LP_NEW(arena, double, building->floor_count *samples),
           *shear = LP_NEW(arena, double, samples), *moment = LP_NEW(arena, double, samples);
    LP_CHECK_ARENA(arena);
    LP_TRY(lp_copy_histories(
        job, response, (lp_channels){PERIODIC_FLOOR_ACCELERATION, dof, 0, building->floor_count},
        accelerations));
    for (size_t storey = building->floor_count; storey-- > 0;) {
        const lp_floor *floor = &building->floors[storey];
        const double height = floor->height - (storey > 0 ? floor[-1].height : 0.0);
        for (size_t i = 0; i < samples; i++) {
            shear[i] += floor->mass * accelerations[storey * samples + i];
            moment[i] += height * shear[i];
        }
        shears[2 * storey] = lp_peak(samples, shear);
        moments[2 * storey] = lp_peak(samples, moment);
    }
    return PERIODIC_OK;
}

static periodic_status measure_drifts(lp_arena *arena, const periodic_response *response,
                                      periodic_dof dof, double *drifts)
{
    const size_t count = response->system->building->floor_count;
    double *peaks = LP_NEW(arena, double, count);
    LP_CHECK_ARENA(arena);
    LP_TRY(periodic_response_peaks(response, PERIODIC_DRIFT_RATIO, dof, count, peaks));
    for (size_t storey = 0; storey < count; storey++)
        drifts[2 * storey] = peaks[storey];
    return PERIODIC_OK;
}

static periodic_status measure_slip(lp_job *job, lp_arena *arena, const periodic_response *response,
                                    double *slip)
{
    const size_t samples = periodic_response_count(response);
    double *values = LP_NEW(arena, double, 2 * samples);
    LP_CHECK_ARENA(arena);
    for (periodic_dof dof = PERIODIC_UX; dof <= PERIODIC_UY; dof++)
        LP_TRY(lp_copy_histories(job, response, (lp_channels){PERIODIC_RAFT_SLIP, dof, 0, 1},
                                 values + dof * samples));
    *slip = 0.0;
    for (size_t i = 0; i < samples; i++)
        *slip = fmax(*slip, hypot(values[i], values[samples + i]));
    return PERIODIC_OK;
}

static periodic_status measure_run(lp_job *job, lp_arena *arena, const periodic_response *response,
                                   const lp_row_layout *layout, double *row)
{
    const size_t *starts = layout->starts;
    LP_TRY(measure_bearings(job, arena, response, layout, row));
    for (periodic_dof dof = PERIODIC_UX; dof <= PERIODIC_UY; dof++) {
        double *along = row + dof;
        LP_TRY(measure_storeys(job, arena, response, dof,
                               along + starts[PERIODIC_MEASURE_STOREY_SHEAR],
                               along + starts[PERIODIC_MEASURE_STOREY_MOMENT]));
        LP_TRY(measure_drifts(arena, response, dof, along + starts[PERIODIC_MEASURE_DRIFT_RATIO]));
    }
    return response->system->slides
               ? measure_slip(job, arena, response, row + starts[PERIODIC_MEASURE_SLIP])
               : PERIODIC_OK;
}

periodic_status lp_measure_run(lp_job *job, const periodic_response *response,
                               const lp_row_layout *layout, double *row)
{
    lp_arena arena = {0};
    return lp_arena_finish(&arena, measure_run(job, &arena, response, layout, row));
}

static periodic_status shake_fixed_base(lp_job *job, const periodic_response *response,
                                        periodic_response **fixed)
{
    periodic_motion *ground[3] = {NULL, NULL, NULL};
    periodic_system *bare = NULL;
    periodic_status status = periodic_system_create(response->system->building, &bare);
    for (periodic_dof dof = PERIODIC_UX; status == PERIODIC_OK && dof <= PERIODIC_UY; dof++)
        status =
            periodic_response_motion(response, PERIODIC_GROUND_ACCELERATION, dof, 0, &ground[dof]);
    if (status == PERIODIC_OK)
        status = lp_respond(job, bare, (const periodic_motion *const *)ground, fixed);
    periodic_motion_free(ground[PERIODIC_X]);
    periodic_motion_free(ground[PERIODIC_Y]);
    periodic_system_free(bare);
    return status;
}

periodic_status lp_measure_fixed_base(lp_job *job, const periodic_response *response,
                                      const lp_row_layout *layout, double *row)
{
    double *shears = row + layout->starts[PERIODIC_MEASURE_SHEAR_RATIO],
           *moments = row + layout->starts[PERIODIC_MEASURE_MOMENT_RATIO];
    periodic_response *fixed = NULL;
    const periodic_building *building = response->system->building;
    const bool rings = building->damping == 0.0 &&
                       building->tables[PERIODIC_X].count + building->tables[PERIODIC_Y].count > 0;
    periodic_status status =
        rings ? PERIODIC_NOT_CONVERGED : shake_fixed_base(job, response, &fixed);
    if (status == PERIODIC_NOT_CONVERGED) {
        for (size_t i = 0; i < lp_measure_count(layout, PERIODIC_MEASURE_SHEAR_RATIO); i++)
            shears[i] = moments[i] = NAN;
        return PERIODIC_OK;
    }
    lp_arena arena = {0};
    for (periodic_dof dof = PERIODIC_UX; status == PERIODIC_OK && dof <= PERIODIC_UY; dof++)
        status = measure_storeys(job, &arena, fixed, dof, shears + dof, moments + dof);
    periodic_response_free(fixed);
    return lp_arena_finish(&arena, status);
}

/* The offset of the centre of stiffness across an axis, over the root of the stiffness in twist
 * about it over that along the axis. */
static double eccentricity(const lp_superstructure *structure, size_t axis, double amplitude,
                           double period)
{
    const periodic_system *system = structure->system;
    double sum = 0.0, square = 0.0;
    lp_point moment = {0.0, 0.0};
    for (size_t i = 0; i < system->isolation.count; i++) {
        const lp_mount *mount = lp_mount_at(system, i);
        if (mount->isolator.law == LP_DAMPER)
            continue;
        const lp_point offset = lp_isolator_offset(system, structure->centre, i);
        const double stiffness =
            creal(lp_mount_spring(mount, amplitude, period, structure->gravity.loads[i]));
        sum += stiffness;
        moment = lp_moved(moment, stiffness, offset);
        square += stiffness * lp_dot(offset, offset);
    }
    const lp_point centre = {moment.x / sum, moment.y / sum};
    const double radius_squared = square / sum - lp_dot(centre, centre);
    return radius_squared > 1e-12
               ? fabs(axis == PERIODIC_X ? centre.y : centre.x) / sqrt(radius_squared)
               : NAN;
}

static periodic_status measure_layer(lp_arena *arena, const lp_superstructure *structure,
                                     const lp_row_layout *layout, double *row)
{
    const periodic_system *system = structure->system;
    const size_t *starts = layout->starts, count = system->isolation.count;
    double complex *springs = LP_NEW(arena, double complex, system->isolation.kind_count);
    LP_CHECK_ARENA(arena);
    double sum = 0.0;
    for (size_t i = 0; i < count; i++)
        sum += row[starts[PERIODIC_MEASURE_DISPLACEMENT] + i];
    const double amplitude = lp_clamp(sum / (double)count, 1e-6, 10.0);
    for (periodic_direction axis = PERIODIC_X; axis <= PERIODIC_Y; axis++) {
        const lp_layer_secant whole = lp_find_secants(system, &structure->gravity, axis, amplitude,
                                                      springs),
                              half = lp_find_secants(system, &structure->gravity, axis,
                                                     0.5 * amplitude, springs);
        double *along = row + axis;
        along[starts[PERIODIC_MEASURE_PERIOD]] = whole.period;
        along[starts[PERIODIC_MEASURE_DAMPING]] = whole.damping;
        along[starts[PERIODIC_MEASURE_ECCENTRICITY]] =
            eccentricity(structure, axis, amplitude, lp_clamp(whole.period, 1e-3, 1e3));
        along[starts[PERIODIC_MEASURE_RESTORING_FORCE]] = amplitude *
                                                          (whole.stiffness - 0.5 * half.stiffness) /
                                                          (LP_GRAVITY * structure->gravity.mass);
    }
    return PERIODIC_OK;
}

/* Along an axis that is not shaken there is no ratio. */
static void divide_by_fixed_base(size_t count, const double *isolated, double *fixed)
{
    const double least = 1e-9 * lp_peak(count, fixed);
    for (size_t i = 0; i < count; i++)
        fixed[i] = fixed[i] > least ? isolated[i] / fixed[i] : NAN;
}

periodic_status lp_derive_measures(const lp_superstructure *structure, const lp_row_layout *layout,
                                   double *row)
{
    const size_t *starts = layout->starts,
                 storeys = lp_measure_count(layout, PERIODIC_MEASURE_STOREY_SHEAR);
    divide_by_fixed_base(storeys, row + starts[PERIODIC_MEASURE_STOREY_SHEAR],
                         row + starts[PERIODIC_MEASURE_SHEAR_RATIO]);
    divide_by_fixed_base(storeys, row + starts[PERIODIC_MEASURE_STOREY_MOMENT],
                         row + starts[PERIODIC_MEASURE_MOMENT_RATIO]);
    if (lp_measure_count(layout, PERIODIC_MEASURE_PERIOD) == 0)
        return PERIODIC_OK;
    lp_arena arena = {0};
    return lp_arena_finish(&arena, measure_layer(&arena, structure, layout, row));
}
