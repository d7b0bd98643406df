/* Many oscillators that are stepped together, as arrays so that the loops become vector code. */
#ifndef LP_NUMERIC_OSCILLATORS_H
#define LP_NUMERIC_OSCILLATORS_H

#include "core/arena.h"
#include "numeric/multistep.h"
#include "numeric/vector.h"

typedef struct {
    size_t count;
    double *omega_squared, *loss, *readiness;
    double *position, *velocity, *acceleration;
    double *known_position, *later_position, *known_velocity, *later_velocity; /* as lp_past */
    double *drive;
} lp_oscillators;

/* At rest. On failure the arena is marked. */
static inline lp_oscillators lp_oscillators_create(lp_arena *arena, size_t count)
{
    lp_oscillators all = {.count = count};
    double **const arrays[] = {&all.omega_squared,  &all.loss,           &all.readiness,
                               &all.position,       &all.velocity,       &all.acceleration,
                               &all.known_position, &all.later_position, &all.known_velocity,
                               &all.later_velocity, &all.drive};
    for (size_t i = 0; i < sizeof arrays / sizeof *arrays; i++)
        *arrays[i] = LP_NEW(arena, double, count);
    return all;
}

static inline void lp_set_oscillator(const lp_multistep *method, const lp_oscillators *all,
                                     size_t index, lp_oscillator own)
{
    all->omega_squared[index] = own.omega_squared;
    all->loss[index] = own.loss;
    all->readiness[index] = lp_readiness(method, own);
}

/* Starts a step: the accelerations become those under the part of the drive that is known. */
static LP_INLINE void lp_start_oscillators(lp_multistep method, lp_oscillators all)
{
    LP_INDEPENDENT
    for (size_t i = 0; i < all.count; i++) {
        const double coasted = all.known_position[i] + method.gain * all.known_velocity[i];
        all.acceleration[i] =
            all.readiness[i] *
            (all.drive[i] - all.loss[i] * all.known_velocity[i] - all.omega_squared[i] * coasted);
    }
}

/* Ends it, once the drive holds the rest. */
static LP_INLINE void lp_finish_oscillators(lp_multistep method, lp_oscillators all)
{
    LP_INDEPENDENT
    for (size_t i = 0; i < all.count; i++) {
        lp_coordinate own = {.of_position = {all.known_position[i], all.later_position[i]},
                             .of_velocity = {all.known_velocity[i], all.later_velocity[i]}};
        lp_accelerate(&method, &own, all.acceleration[i] + all.readiness[i] * all.drive[i]);
        all.position[i] = own.position;
        all.velocity[i] = own.velocity;
        all.acceleration[i] = own.acceleration;
        all.known_position[i] = own.of_position.known;
        all.later_position[i] = own.of_position.later;
        all.known_velocity[i] = own.of_velocity.known;
        all.later_velocity[i] = own.of_velocity.later;
    }
}

#endif
