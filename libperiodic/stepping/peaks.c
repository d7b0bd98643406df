#include "stepping/peaks.h"

#include "motion/motion.h"
#include "stepping/readings.h"
#include "system/outputs.h"

/* Between them these show every motion. The last stands for several floors, evenly spread. */
static periodic_output watched(size_t index)
{
    static const periodic_output outputs[LP_WATCHED - LP_WATCHED_FLOORS] = {
        PERIODIC_ISOLATOR_DISPLACEMENT, PERIODIC_RAFT_ACCELERATION,
        PERIODIC_BASE_ACCELERATION,     PERIODIC_DRIFT,
        PERIODIC_FOUNDATION_FORCE,      PERIODIC_RAFT_SLIP};
    return index < LP_WATCHED - LP_WATCHED_FLOORS ? outputs[index] : PERIODIC_FLOOR_ACCELERATION;
}

/* The lowest floor and the highest are among them. With few floors, the rest are past the top. */
static size_t watched_floor(size_t index, size_t count)
{
    const size_t own = index - (LP_WATCHED - LP_WATCHED_FLOORS);
    return count <= LP_WATCHED_FLOORS ? own : own * (count - 1) / (LP_WATCHED_FLOORS - 1);
}

/* With no inertia, a twist follows each turn of the isolators or of the friction at once, so its
 * acceleration has no limit. */
static size_t watched_dofs(const lp_stepping_model *model, periodic_output output)
{
    const periodic_system *system = model->solution->structure.system;
    bool is_jerky = false;
    if (output == PERIODIC_BASE_ACCELERATION)
        is_jerky = model->lacks_twist && !model->has_assumed_twist;
    if (output == PERIODIC_RAFT_ACCELERATION)
        is_jerky = system->slides && system->isolation.count > 0 && system->raft.inertia[2] == 0.0;
    return is_jerky ? PERIODIC_RZ : lp_output_dofs(output);
}

/* A rotation counts as the motion that it gives 10 m away, and a moment likewise. */
lp_peaks lp_find_peaks(const lp_course *course, double *history)
{
    const periodic_system *system = course->model.solution->structure.system;
    const size_t samples = course->grid.samples;
    const double arm = 10.0;
    lp_peaks found = {0};
    for (size_t i = 0; i < LP_WATCHED; i++) {
        const periodic_output output = watched(i);
        const size_t count = periodic_system_output_count(system, output),
                     index = output == PERIODIC_FLOOR_ACCELERATION ? watched_floor(i, count) : 0;
        const double of_rotations = output == PERIODIC_FOUNDATION_FORCE ? 1.0 / arm : arm;
        for (size_t dof = 0; index < count && dof < watched_dofs(&course->model, output); dof++) {
            lp_read_course(course, output, dof, index, history);
            found.of[i][dof] = isfinite(history[samples - 1])
                                   ? (dof < 3 ? 1.0 : of_rotations) * lp_peak(samples, history)
                                   : INFINITY;
        }
    }
    return found;
}

static bool is_of_light_plate(const periodic_system *system, periodic_output output)
{
    const double least = 0.01 * periodic_system_mass(system),
                 joined = system->raft.mass + system->slab.mass;
    const bool is_isolated = system->isolation.count > 0;
    if (output == PERIODIC_RAFT_ACCELERATION)
        return (is_isolated ? system->raft.mass : joined) < least;
    return output == PERIODIC_BASE_ACCELERATION &&
           (is_isolated ? system->slab.mass : joined) < least;
}

/* A peak under a tenth of the largest of its kind is judged against that tenth, and a slip against
 * a millimetre at least. A light plate's are judged against its largest. */
lp_change lp_change_of_peaks(const lp_stepping_model *model, const lp_peaks *before,
                             const lp_peaks *after)
{
    lp_change change = {0.0, 0.0};
    for (size_t i = 0; i < LP_WATCHED; i++) {
        const bool is_light = is_of_light_plate(model->solution->structure.system, watched(i));
        const double least = fmax((is_light ? 1.0 : 0.1) * lp_peak(LP_DOFS, after->of[i]),
                                  watched(i) == PERIODIC_RAFT_SLIP ? 1e-3 : 1e-100);
        if (!isfinite(least))
            return (lp_change){INFINITY, INFINITY};
        double *largest = is_light ? &change.of_light_plates : &change.largest;
        for (size_t dof = 0; dof < LP_DOFS; dof++)
            *largest = fmax(*largest, fabs(after->of[i][dof] - before->of[i][dof]) /
                                          fmax(after->of[i][dof], least));
    }
    return change;
}

bool lp_twist_is_notable(const lp_peaks *peaks)
{
    const double *displacements = peaks->of[0];
    return displacements[PERIODIC_RZ] > 0.01 * lp_peak(2, displacements);
}
