/* The Green's function as a table: which modes carry which load to which motion.
 *
 * Each coupling is a sum over modes of factor x receiver's shape x source's shape x radial kernel.
 * Each term multiplies one coupling by a function of the bearing theta from source to receiver.
 */
#ifndef LP_SOIL_COUPLING_H
#define LP_SOIL_COUPLING_H

#include "soil/mode_set.h"

/* Twist is rotation about a vertical axis. */
typedef enum {
    LP_HORIZONTAL,
    LP_VERTICAL,
    LP_TWISTING,
    LP_MOTION_COUNT
} lp_motion;
typedef enum {
    LP_ALONG_X,
    LP_ALONG_Y,
    LP_ALONG_Z,
    LP_ABOUT_Z,
    LP_COMPONENT_COUNT
} lp_component;
typedef enum {
    LP_UNIFORM,
    LP_COS,
    LP_SIN,
    LP_COS2,
    LP_SIN2,
    LP_HARMONIC_COUNT
} lp_harmonic;

typedef struct {
    lp_motion receiver, source;
    int order;             /* of the kernel */
    double rayleigh, love; /* factors, over 2 pi */
} lp_coupling;

typedef struct {
    lp_component receiver, source;
    size_t coupling;
    lp_harmonic harmonic;
    double sign;
} lp_term;

/* Both tables list first what joins translations, then what a torque adds, then the rest. */
enum {
    LP_FORCE_COUPLINGS = 5,
    LP_TRANSLATION_COUPLINGS = 6,
    LP_COUPLING_COUNT = 8
};
enum {
    LP_FORCE_TERMS = 11,
    LP_TRANSLATION_TERMS = 13,
    LP_TERM_COUNT = 16
};

/* They stand here so that a loop over them unrolls into plain arithmetic. */
enum {
    LP_MEAN,
    LP_STRETCH,
    LP_HEAVE,
    LP_SPREAD,
    LP_LIFT,
    LP_SWIRL,
    LP_TURN,
    LP_TWIST
};

static const lp_coupling lp_couplings[LP_COUPLING_COUNT] = {
    [LP_MEAN] = {LP_HORIZONTAL, LP_HORIZONTAL, 0, 0.5, 0.5},
    [LP_STRETCH] = {LP_HORIZONTAL, LP_HORIZONTAL, 2, 0.5, -0.5},
    [LP_HEAVE] = {LP_VERTICAL, LP_VERTICAL, 0, -1.0, 0.0},
    [LP_SPREAD] = {LP_HORIZONTAL, LP_VERTICAL, 1, -1.0, 0.0},
    [LP_LIFT] = {LP_VERTICAL, LP_HORIZONTAL, 1, 1.0, 0.0},
    [LP_SWIRL] = {LP_HORIZONTAL, LP_TWISTING, 1, 0.0, 1.0},
    [LP_TURN] = {LP_TWISTING, LP_HORIZONTAL, 1, 0.0, 1.0},
    [LP_TWIST] = {LP_TWISTING, LP_TWISTING, 0, 0.0, -1.0},
};

static const lp_term lp_terms[LP_TERM_COUNT] = {
    {LP_ALONG_X, LP_ALONG_X, LP_MEAN, LP_UNIFORM, 1.0},
    {LP_ALONG_Y, LP_ALONG_Y, LP_MEAN, LP_UNIFORM, 1.0},
    {LP_ALONG_X, LP_ALONG_X, LP_STRETCH, LP_COS2, 1.0},
    {LP_ALONG_Y, LP_ALONG_Y, LP_STRETCH, LP_COS2, -1.0},
    {LP_ALONG_X, LP_ALONG_Y, LP_STRETCH, LP_SIN2, 1.0},
    {LP_ALONG_Y, LP_ALONG_X, LP_STRETCH, LP_SIN2, 1.0},
    {LP_ALONG_Z, LP_ALONG_Z, LP_HEAVE, LP_UNIFORM, 1.0},
    {LP_ALONG_X, LP_ALONG_Z, LP_SPREAD, LP_COS, 1.0},
    {LP_ALONG_Y, LP_ALONG_Z, LP_SPREAD, LP_SIN, 1.0},
    {LP_ALONG_Z, LP_ALONG_X, LP_LIFT, LP_COS, 1.0},
    {LP_ALONG_Z, LP_ALONG_Y, LP_LIFT, LP_SIN, 1.0},
    {LP_ALONG_X, LP_ABOUT_Z, LP_SWIRL, LP_SIN, -1.0},
    {LP_ALONG_Y, LP_ABOUT_Z, LP_SWIRL, LP_COS, 1.0},
    {LP_ABOUT_Z, LP_ALONG_X, LP_TURN, LP_SIN, 1.0},
    {LP_ABOUT_Z, LP_ALONG_Y, LP_TURN, LP_COS, -1.0},
    {LP_ABOUT_Z, LP_ABOUT_Z, LP_TWIST, LP_UNIFORM, 1.0},
};

static inline lp_motion lp_motion_of(lp_component component)
{
    return component == LP_ABOUT_Z   ? LP_TWISTING
           : component == LP_ALONG_Z ? LP_VERTICAL
                                     : LP_HORIZONTAL;
}

/* Its place among ux, uy, uz, rx, ry, rz. */
static inline size_t lp_dof_of(lp_component component)
{
    return component == LP_ABOUT_Z ? 5 : component;
}

static inline double lp_coupling_factor(const lp_coupling *coupling, const lp_mode_set *modes,
                                        size_t mode)
{
    return (mode < modes->rayleigh_count ? coupling->rayleigh : coupling->love) * (0.5 / LP_PI);
}

static inline lp_matrix lp_shapes_for(const lp_mode_set *modes, lp_motion motion)
{
    return motion == LP_VERTICAL ? modes->upward : modes->horizontal;
}

static inline void lp_harmonics(double cosine, double sine, double harmonics[LP_HARMONIC_COUNT])
{
    harmonics[LP_UNIFORM] = 1.0;
    harmonics[LP_COS] = cosine;
    harmonics[LP_SIN] = sine;
    harmonics[LP_COS2] = cosine * cosine - sine * sine;
    harmonics[LP_SIN2] = 2.0 * cosine * sine;
}

/* Space for sums over modes. */
typedef struct {
    const lp_mode_set *modes;
    double complex *weights; /* one for each mode */
    lp_matrix workspace;
} lp_modal_sum;

/* `columns` is the most that a receiver and a source have together. */
periodic_status lp_modal_sum_create(lp_arena *arena, const lp_mode_set *modes, size_t columns,
                                    lp_modal_sum *sum);

/* block += receiver^T diag(the coupling's factors x weights) source. It spoils the weights. */
void lp_add_modal_sum(const lp_modal_sum *sum, const lp_coupling *coupling, lp_matrix receiver,
                      lp_matrix source, lp_matrix block);

#endif
