/* A system as the equations that are stepped in time.
 *
 * Its motions are relative: the foundation's to the free field, the raft's slip to the foundation,
 * and the isolation's deformation to the raft. Whatever is not causal, as hysteretic damping and
 * the true impedance are not, has a stand-in here, and stepping/correction.h makes up the
 * difference. */
#ifndef LP_STEPPING_MODEL_H
#define LP_STEPPING_MODEL_H

#include "isolator/laws.h"
#include "numeric/passive_fit.h"
#include "system/solution.h"

/* Where each part's motions start. A slip is ux, uy, and rz times the raft's radius. */
enum {
    LP_YIELD = 0,
    LP_SLIP = 6,
    LP_DEFORMATION = 9,
    LP_MOTIONS = 15,
    LP_IN_PLANE = 3 /* ux, uy and rz */
};

typedef struct {
    double at[LP_MOTIONS];
} lp_motions;

typedef struct {
    lp_motions columns[LP_MOTIONS];
} lp_motion_matrix;

typedef struct {
    double at[LP_IN_PLANE];
} lp_triple;

typedef struct {
    double at[LP_IN_PLANE][LP_IN_PLANE];
} lp_triple_matrix;

/* A building's mode under one motion of its base: q'' + loss q' + omega^2 q = -sign x that motion's
 * acceleration. It pushes back on that motion with own q'' + coupled x its partner's q''. */
typedef struct {
    lp_oscillator oscillator;
    size_t dof;
    double sign;
    double own, coupled;
    size_t partner;       /* the same mode under the other motion of its plane, or itself */
    size_t axis;          /* along which it moves the floors */
    const double *floors; /* their deflections over q, or NULL if its partner has them */
} lp_base_mode;

/* A nonlinear isolator. */
typedef struct {
    const lp_ready_law *law;
    lp_point offset;
    double load, axial_stiffness;
} lp_device;

typedef struct {
    const lp_solution *solution;
    bool is_free[LP_MOTIONS];
    lp_motions raft[LP_DOFS], base[LP_DOFS]; /* each of their motions, from ours */
    lp_motions in_plane[LP_IN_PLANE];        /* the isolation's, at half its height */
    double slip_radius;

    lp_motion_matrix mass;               /* with the building rigid */
    lp_motion_matrix stiffness, damping; /* of the isolation, less its devices' horizontal forces */
    lp_real_matrix6 hysteresis, stand_in; /* its imaginary stiffness, and the dashpots for that */
    bool has_hysteretic_mounts, has_hysteretic_modes, has_assumed_twist;
    bool lacks_twist; /* it was given next to no inertia in twist */

    lp_base_mode *modes;
    size_t mode_count;
    lp_device *devices;
    size_t device_count;
    size_t *device_of;        /* of each mount that is one */
    lp_triple_matrix initial; /* the devices' stiffness */

    lp_passive_fit *foundation; /* or NULL */
} lp_stepping_model;

/* The solution's foundation has been solved to `highest_hz`. Call it within a hold on BLAS. */
periodic_status lp_stepping_model_create(lp_arena *arena, const lp_solution *solution,
                                         double highest_hz, lp_stepping_model *model);

static inline double lp_motions_dot(const lp_motions *a, const lp_motions *b)
{
    double sum = 0.0;
    for (size_t i = 0; i < LP_MOTIONS; i++)
        sum += a->at[i] * b->at[i];
    return sum;
}

/* sum += factor term */
static inline void lp_motions_add(lp_motions *restrict sum, double factor,
                                  const lp_motions *restrict term)
{
    for (size_t i = 0; i < LP_MOTIONS; i++)
        sum->at[i] += factor * term->at[i];
}

/* sum += factor left right^T */
static inline void lp_add_outer(lp_motion_matrix *sum, double factor, const lp_motions *left,
                                const lp_motions *right)
{
    for (size_t j = 0; j < LP_MOTIONS; j++)
        lp_motions_add(&sum->columns[j], factor * right->at[j], left);
}

/* The isolation's motions that a device's law takes. */
typedef struct {
    double position[LP_IN_PLANE], velocity[LP_IN_PLANE];
    double vertical[3]; /* uz, rx and ry */
} lp_layer_motion;

static inline lp_isolator_motion lp_device_motion(const lp_device *device,
                                                  const lp_layer_motion *layer)
{
    const double x = device->offset.x, y = device->offset.y, *u = layer->position,
                 *v = layer->velocity, *w = layer->vertical;
    return (lp_isolator_motion){{u[0] - y * u[2], u[1] + x * u[2]},
                                {v[0] - y * v[2], v[1] + x * v[2]},
                                device->load -
                                    device->axial_stiffness * (w[0] + y * w[1] - x * w[2])};
}

#endif
