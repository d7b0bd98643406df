/* The forces of the devices and of the raft's friction at one step. */
#ifndef LP_STEPPING_BALANCE_H
#define LP_STEPPING_BALANCE_H

#include "stepping/model.h"

/* The linear equations hold the devices' initial stiffness, so what is left to find is the excess
 * of their force over that. */
typedef struct {
    const lp_stepping_model *model;
    lp_multistep method;
    double tolerance; /* of the devices' force, over its peak so far */

    /* The accelerations under a unit excess, and a unit friction. */
    lp_motions under_excess[LP_IN_PLANE], under_friction[LP_IN_PLANE];
    lp_triple_matrix layer_by_excess, vertical_by_position, layer_by_friction; /* displacements */
    lp_triple_matrix slip_by_excess, slip_by_friction;                         /* velocities */

    lp_law_state *states, *trial_states;
    lp_triple excess, last_excess, friction;
    lp_triple force;          /* of the devices */
    double peak_force, reach; /* the second makes a moment a force */
} lp_balance;

/* `inverse` is that of the linear equations of a step. */
periodic_status lp_balance_create(lp_arena *arena, const lp_stepping_model *model,
                                  const lp_multistep *method, const lp_motion_matrix *inverse,
                                  double tolerance, lp_balance *balance);

/* `accelerations` is in and out: they come without those forces. `layer` is out. `strongest` is the
 * most friction that the raft can have. False if no balance was found. */
bool lp_find_balance(lp_balance *balance, const lp_coordinate *motions, double strongest,
                     lp_motions *accelerations, lp_layer_motion *layer);

#endif
