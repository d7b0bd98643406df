/* The energy balance of a system that is stepped in time, in motions relative to the free field.
 * Kinetic and strain energy come from the state, and the rest from forces times steps, so that
 * their sum is a check on the stepping. */
#ifndef LP_STEPPING_ENERGY_H
#define LP_STEPPING_ENERGY_H

#include "numeric/oscillators.h"
#include "stepping/course.h"

/* The forces that do work at one step. */
typedef struct {
    double ground[3]; /* its accelerations */
    lp_motions isolation;
    double friction[LP_IN_PLANE], support[LP_DOFS];
    const double *mode_drives; /* or NULL */
} lp_working_forces;

typedef struct {
    double position, damping; /* of the weighted sum of a mode and its partner, and its own force */
} lp_mode_work;

/* It starts as zeros but for the modes' array, and holds the last step. */
typedef struct {
    double totals[LP_ENERGIES];
    lp_working_forces forces;
    lp_motions positions;
    lp_mode_work *modes;
} lp_energy;

/* From the forces that it holds to these. */
void lp_add_work(const lp_stepping_model *model, const lp_coordinate *motions,
                 const lp_oscillators *modes, const lp_working_forces *forces, lp_energy *energy);

/* Sets the totals that are kinetic and strain energy. */
void lp_find_stored_energy(const lp_stepping_model *model, const lp_coordinate *motions,
                           const lp_oscillators *modes, lp_energy *energy);

#endif
