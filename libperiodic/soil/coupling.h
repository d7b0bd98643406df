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

extern const lp_coupling lp_couplings[LP_COUPLING_COUNT];
extern const lp_term lp_terms[LP_TERM_COUNT];

static inline lp_motion lp_motion_of(lp_component component)
{
    return component == LP_ABOUT_Z   ? LP_TWISTING
           : component == LP_ALONG_Z ? LP_VERTICAL
                                     : LP_HORIZONTAL;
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

#endif
