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

/* The sums over modes of doc/soil.md. X and W are a Rayleigh mode's horizontal and upward shapes,
 * and Y is a Love mode's. A prime marks the source. Kn is Kn(i k r) / (2 pi). A torque and a twist
 * have the factor of soil/circle.h in their shapes. */
enum {
    LP_F0,             /* 1/2 sum (X X' + Y Y') K0 */
    LP_F2,             /* 1/2 sum (X X' - Y Y') K2 */
    LP_ZZ,             /* -sum W W' K0 */
    LP_RZ,             /* -sum X W' K1: radial motion under a vertical force */
    LP_ZR,             /* sum W X' K1: the reverse */
    LP_FROM_TORQUE,    /* sum Y Y' K1: tangential motion under a torque */
    LP_TO_TWIST,       /* sum Y Y' K1: the reverse */
    LP_TORQUE_TO_TWIST /* -sum Y Y' K0 */
};

/* The tables stand here so that a loop over them unrolls into plain arithmetic. */
static const lp_coupling lp_couplings[LP_COUPLING_COUNT] = {
    [LP_F0] = {LP_HORIZONTAL, LP_HORIZONTAL, 0, 0.5, 0.5},
    [LP_F2] = {LP_HORIZONTAL, LP_HORIZONTAL, 2, 0.5, -0.5},
    [LP_ZZ] = {LP_VERTICAL, LP_VERTICAL, 0, -1.0, 0.0},
    [LP_RZ] = {LP_HORIZONTAL, LP_VERTICAL, 1, -1.0, 0.0},
    [LP_ZR] = {LP_VERTICAL, LP_HORIZONTAL, 1, 1.0, 0.0},
    [LP_FROM_TORQUE] = {LP_HORIZONTAL, LP_TWISTING, 1, 0.0, 1.0},
    [LP_TO_TWIST] = {LP_TWISTING, LP_HORIZONTAL, 1, 0.0, 1.0},
    [LP_TORQUE_TO_TWIST] = {LP_TWISTING, LP_TWISTING, 0, 0.0, -1.0},
};

static const lp_term lp_terms[LP_TERM_COUNT] = {
    {LP_ALONG_X, LP_ALONG_X, LP_F0, LP_UNIFORM, 1.0},
    {LP_ALONG_Y, LP_ALONG_Y, LP_F0, LP_UNIFORM, 1.0},
    {LP_ALONG_X, LP_ALONG_X, LP_F2, LP_COS2, 1.0},
    {LP_ALONG_Y, LP_ALONG_Y, LP_F2, LP_COS2, -1.0},
    {LP_ALONG_X, LP_ALONG_Y, LP_F2, LP_SIN2, 1.0},
    {LP_ALONG_Y, LP_ALONG_X, LP_F2, LP_SIN2, 1.0},
    {LP_ALONG_Z, LP_ALONG_Z, LP_ZZ, LP_UNIFORM, 1.0},
    {LP_ALONG_X, LP_ALONG_Z, LP_RZ, LP_COS, 1.0},
    {LP_ALONG_Y, LP_ALONG_Z, LP_RZ, LP_SIN, 1.0},
    {LP_ALONG_Z, LP_ALONG_X, LP_ZR, LP_COS, 1.0},
    {LP_ALONG_Z, LP_ALONG_Y, LP_ZR, LP_SIN, 1.0},
    {LP_ALONG_X, LP_ABOUT_Z, LP_FROM_TORQUE, LP_SIN, -1.0},
    {LP_ALONG_Y, LP_ABOUT_Z, LP_FROM_TORQUE, LP_COS, 1.0},
    {LP_ABOUT_Z, LP_ALONG_X, LP_TO_TWIST, LP_SIN, 1.0},
    {LP_ABOUT_Z, LP_ALONG_Y, LP_TO_TWIST, LP_COS, -1.0},
    {LP_ABOUT_Z, LP_ABOUT_Z, LP_TORQUE_TO_TWIST, LP_UNIFORM, 1.0},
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

/* `columns` is the most that a source has. */
periodic_status lp_modal_sum_create(lp_arena *arena, const lp_mode_set *modes, size_t columns,
                                    lp_modal_sum *sum);

/* block += receiver^T diag(the coupling's factors x weights) source. It spoils the weights. */
void lp_add_modal_sum(const lp_modal_sum *sum, const lp_coupling *coupling, lp_matrix receiver,
                      lp_matrix source, lp_matrix block);

#endif
