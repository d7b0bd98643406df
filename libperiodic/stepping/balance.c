#include "stepping/balance.h"

enum {
    NEWTON_ROUNDS = 20,
    MOST_ROUNDS = 20000
};

static lp_triple times(const lp_triple_matrix *matrix, lp_triple vector)
{
    lp_triple product;
    for (size_t i = 0; i < LP_IN_PLANE; i++)
        product.at[i] = matrix->at[i][0] * vector.at[0] + matrix->at[i][1] * vector.at[1] +
                        matrix->at[i][2] * vector.at[2];
    return product;
}

static lp_triple moved(lp_triple start, double factor, lp_triple step)
{
    return (lp_triple){{start.at[0] + factor * step.at[0], start.at[1] + factor * step.at[1],
                        start.at[2] + factor * step.at[2]}};
}

static double dot(lp_triple a, lp_triple b)
{
    return a.at[0] * b.at[0] + a.at[1] * b.at[1] + a.at[2] * b.at[2];
}

/* Of the matrix with `shift` added to its diagonal, by cofactors: it is called at every step. */
static lp_triple_matrix inverse_of(lp_triple_matrix matrix, double shift)
{
    for (size_t i = 0; i < LP_IN_PLANE; i++)
        matrix.at[i][i] += shift;
    lp_triple_matrix inverse;
    for (size_t i = 0; i < LP_IN_PLANE; i++)
        for (size_t j = 0; j < LP_IN_PLANE; j++) {
            const double *next = matrix.at[(j + 1) % 3], *last = matrix.at[(j + 2) % 3];
            inverse.at[i][j] =
                next[(i + 1) % 3] * last[(i + 2) % 3] - next[(i + 2) % 3] * last[(i + 1) % 3];
        }
    const double scale =
        1.0 / (matrix.at[0][0] * inverse.at[0][0] + matrix.at[0][1] * inverse.at[1][0] +
               matrix.at[0][2] * inverse.at[2][0]);
    for (size_t i = 0; i < LP_IN_PLANE; i++)
        for (size_t j = 0; j < LP_IN_PLANE; j++)
            inverse.at[i][j] *= scale;
    return inverse;
}

/* The forces that put the layer at a position also settle it and tilt it. */
static void couple_vertical(lp_balance *balance)
{
    lp_triple_matrix flexibility = balance->layer_by_excess;
    for (size_t i = 0; i < LP_IN_PLANE; i++)
        if (flexibility.at[i][i] == 0.0)
            flexibility.at[i][i] = 1.0;
    const lp_triple_matrix stiffness = inverse_of(flexibility, 0.0);
    for (size_t i = 0; i < 3; i++)
        for (size_t j = 0; j < LP_IN_PLANE; j++)
            for (size_t k = 0; k < LP_IN_PLANE; k++)
                balance->vertical_by_position.at[i][j] +=
                    lp_square(balance->method.gain) *
                    balance->under_excess[k].at[LP_DEFORMATION + PERIODIC_UZ + i] *
                    stiffness.at[k][j];
}

periodic_status lp_balance_create(lp_arena *arena, const lp_stepping_model *model,
                                  const lp_multistep *method, const lp_motion_matrix *inverse,
                                  double tolerance, lp_balance *balance)
{
    const double sway = model->initial.at[0][0] + model->initial.at[1][1], gain = method->gain;
    *balance =
        (lp_balance){model,
                     *method,
                     tolerance,
                     .states = LP_NEW(arena, lp_law_state, model->device_count),
                     .trial_states = LP_NEW(arena, lp_law_state, model->device_count),
                     .reach = sway > 0.0 ? sqrt(fmax(model->initial.at[2][2] / sway, 1e-4)) : 1.0};
    LP_CHECK_ARENA(arena);
    for (size_t j = 0; j < LP_IN_PLANE; j++) {
        for (size_t k = 0; k < LP_MOTIONS; k++)
            lp_motions_add(&balance->under_excess[j], model->in_plane[j].at[k],
                           &inverse->columns[k]);
        balance->under_friction[j] = inverse->columns[LP_SLIP + j];
        for (size_t i = 0; i < LP_IN_PLANE; i++) {
            const lp_motions *layer = &model->in_plane[i];
            balance->layer_by_excess.at[i][j] =
                gain * gain * lp_motions_dot(layer, &balance->under_excess[j]);
            balance->layer_by_friction.at[i][j] =
                gain * gain * lp_motions_dot(layer, &balance->under_friction[j]);
            balance->slip_by_excess.at[i][j] = gain * balance->under_excess[j].at[LP_SLIP + i];
            balance->slip_by_friction.at[i][j] = gain * balance->under_friction[j].at[LP_SLIP + i];
        }
    }
    couple_vertical(balance);
    if (!model->is_free[LP_SLIP + 2])
        balance->slip_by_friction.at[2][2] = balance->slip_by_friction.at[0][0];
    return PERIODIC_OK;
}

/* Coulomb's law: the slip's velocity, free - A f, is 0 or else lambda f with |f| at its limit.
 * Newton's steps on 1 / |f| rise to lambda from 0 (More and Sorensen 1983). */
static lp_triple coulomb(const lp_triple_matrix *mobility, lp_triple free, double limit)
{
    lp_triple force = {0};
    double lambda = 0.0;
    for (int round = 0; limit > 0.0 && round < 50; round++) {
        const lp_triple_matrix inverse = inverse_of(*mobility, lambda);
        force = times(&inverse, free);
        const double square = dot(force, force), excess = sqrt(square) / limit - 1.0;
        if (excess < 1e-9)
            break;
        lambda += excess * square / dot(force, times(&inverse, force));
    }
    return force;
}

/* One step's search. What is `free` is with no excess and no friction. */
typedef struct {
    lp_balance *balance;
    lp_triple free_position, free_slip, known_position;
    lp_triple likely_position, likely_vertical; /* under a first guess of the forces */
    double strongest;
    lp_layer_motion *layer;
} search;

/* `balance` gets the forces at a position of the layer. Returns how far from that they would put
 * it.
 */
static lp_triple try_position(const search *work, lp_triple position)
{
    lp_balance *balance = work->balance;
    const lp_stepping_model *model = balance->model;
    const lp_triple vertical =
        moved(work->likely_vertical, 1.0,
              times(&balance->vertical_by_position, moved(position, -1.0, work->likely_position)));
    lp_triple force = {0};
    for (size_t i = 0; i < LP_IN_PLANE; i++) {
        work->layer->vertical[i] = vertical.at[i];
        work->layer->position[i] = position.at[i];
        work->layer->velocity[i] =
            (position.at[i] - work->known_position.at[i]) / balance->method.gain;
    }
    for (size_t i = 0; i < model->device_count; i++) {
        const lp_device *device = &model->devices[i];
        const lp_isolator_motion motion = lp_device_motion(device, work->layer);
        const lp_point own = lp_apply_law(device->law, &balance->method, &motion,
                                          &balance->states[i], &balance->trial_states[i]);
        force = moved(force, 1.0, (lp_triple){{own.x, own.y, lp_cross(device->offset, own)}});
    }
    balance->force = force;
    balance->excess = moved(force, -1.0, times(&model->initial, position));
    lp_triple error = moved(moved(position, -1.0, work->free_position), 1.0,
                            times(&balance->layer_by_excess, balance->excess));
    if (model->is_free[LP_SLIP]) {
        const lp_triple slip =
            moved(work->free_slip, -1.0, times(&balance->slip_by_excess, balance->excess));
        balance->friction = coulomb(&balance->slip_by_friction, slip, work->strongest);
        error = moved(error, 1.0, times(&balance->layer_by_friction, balance->friction));
    }
    return error;
}

static double size_of(const lp_balance *balance, lp_triple force)
{
    force.at[2] /= balance->reach;
    return sqrt(dot(force, force));
}

static double force_error(const lp_balance *balance, lp_triple error)
{
    return size_of(balance, times(&balance->model->initial, error));
}

/* With slopes from differences, since the laws give only forces. */
static lp_triple newton_step(const search *work, lp_triple position, lp_triple error)
{
    const double reach = work->balance->reach,
                 nudge = 1e-4 * hypot(hypot(error.at[0], error.at[1]), reach * error.at[2]) + 1e-13;
    lp_triple_matrix slopes;
    for (size_t j = 0; j < LP_IN_PLANE; j++) {
        const double step = copysign(j < 2 ? nudge : nudge / reach, -error.at[j]);
        lp_triple near = position;
        near.at[j] += step;
        const lp_triple change = moved(try_position(work, near), -1.0, error);
        for (size_t i = 0; i < LP_IN_PLANE; i++)
            slopes.at[i][j] = change.at[i] / step;
    }
    const lp_triple_matrix inverse = inverse_of(slopes, 0.0);
    return times(&inverse, error);
}

static bool is_settled(const lp_balance *balance, double size)
{
    const double scale = fmax(balance->peak_force, size_of(balance, balance->force));
    return size <= balance->tolerance * scale + 1e-12 * size_of(balance, balance->excess);
}

/* Friction that falls with speed gives the error hollows in which Newton's steps stall. Creeping
 * against the error passes them. Its stride halves when it overshoots, and else grows. */
static bool creep(const search *work, lp_triple position, lp_triple error)
{
    const lp_balance *balance = work->balance;
    double stride = 1.0;
    for (int round = 0; round < MOST_ROUNDS && isfinite(dot(error, error)); round++) {
        const lp_triple pull = times(&balance->model->initial, error);
        position = moved(position, -stride, error);
        error = try_position(work, position);
        if (is_settled(balance, force_error(balance, error)))
            return true;
        stride *= dot(pull, error) < 0.0 ? 0.5 : 1.2;
    }
    return false;
}

/* A plain step uses the initial stiffness, and is fast while the mass outweighs that. Otherwise
 * Newton's is tried, and cut back until it gains. */
static bool settle(const search *work, lp_triple position)
{
    const lp_balance *balance = work->balance;
    lp_triple error = try_position(work, position);
    double last_size = INFINITY;
    for (int round = 0; round < NEWTON_ROUNDS; round++) {
        const double size = force_error(balance, error);
        if (is_settled(balance, size))
            return true;
        const lp_triple start = position, plain = error;
        const bool is_slow = size > 0.2 * last_size;
        const lp_triple step = is_slow ? newton_step(work, start, plain) : plain;
        bool has_gained = false;
        for (int cuts = 0; cuts < (is_slow ? 6 : 1) && !has_gained; cuts++) {
            position = moved(start, -ldexp(1.0, -2 * cuts), step);
            error = try_position(work, position);
            has_gained = force_error(balance, error) < size;
        }
        if (is_slow && !has_gained)
            return creep(work, start, plain);
        last_size = size;
    }
    return creep(work, position, error);
}

static lp_motions under_forces(const lp_balance *balance, lp_motions free, lp_triple excess)
{
    for (size_t i = 0; i < LP_IN_PLANE; i++) {
        lp_motions_add(&free, -excess.at[i], &balance->under_excess[i]);
        lp_motions_add(&free, -balance->friction.at[i], &balance->under_friction[i]);
    }
    return free;
}

bool lp_find_balance(lp_balance *balance, const lp_coordinate *motions, double strongest,
                     lp_motions *accelerations, lp_layer_motion *layer)
{
    const lp_stepping_model *model = balance->model;
    const double gain = balance->method.gain;
    const lp_triple last = balance->excess,
                    guess = moved(last, 1.0, moved(last, -1.0, balance->last_excess));
    const lp_motions guessed = under_forces(balance, *accelerations, guess);
    search work = {balance, .strongest = strongest, .layer = layer};
    for (size_t k = LP_DEFORMATION; k < LP_MOTIONS; k++) {
        const double coasted = lp_coasted(&balance->method, &motions[k]),
                     likely = coasted + gain * gain * guessed.at[k];
        for (size_t i = 0; i < LP_IN_PLANE; i++) {
            const double share = model->in_plane[i].at[k];
            work.free_position.at[i] += share * (coasted + gain * gain * accelerations->at[k]);
            work.known_position.at[i] += share * motions[k].of_position.known;
            work.likely_position.at[i] += share * likely;
        }
        const size_t dof = k - LP_DEFORMATION;
        if (dof >= PERIODIC_UZ && dof <= PERIODIC_RY)
            work.likely_vertical.at[dof - PERIODIC_UZ] = likely;
    }
    for (size_t i = 0; i < LP_IN_PLANE; i++)
        work.free_slip.at[i] =
            motions[LP_SLIP + i].of_velocity.known + gain * accelerations->at[LP_SLIP + i];
    if (!settle(&work, work.likely_position))
        return false;

    lp_law_state *const settled = balance->trial_states;
    balance->trial_states = balance->states;
    balance->states = settled;
    balance->last_excess = last;
    balance->peak_force = fmax(balance->peak_force, size_of(balance, balance->force));
    *accelerations = under_forces(balance, *accelerations, balance->excess);
    return true;
}
