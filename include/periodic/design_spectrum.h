/* The spectrum that a code, or a study of the site, asks a design to meet. */
#ifndef PERIODIC_DESIGN_SPECTRUM_H
#define PERIODIC_DESIGN_SPECTRUM_H

#include <periodic/motion.h>

#ifdef __cplusplus
extern "C" {
#endif

/* A code's parameters are in its own units, g and s, and nothing is added to them for the
 * earthquake's rarity or the building's importance. Release a spectrum with
 * periodic_design_spectrum_free. */
typedef struct periodic_design_spectrum periodic_design_spectrum;

typedef enum periodic_ground_type {
    PERIODIC_GROUND_A = 0,
    PERIODIC_GROUND_B = 1,
    PERIODIC_GROUND_C = 2,
    PERIODIC_GROUND_D = 3,
    PERIODIC_GROUND_E = 4
} periodic_ground_type;

/* GB 50011-2010 5.1.5 and GB/T 51408-2021 4.2, which end at 6 s. */
PERIODIC_API periodic_status periodic_design_spectrum_create_gb50011(
    double alpha_max, double tg, periodic_design_spectrum **spectrum);
PERIODIC_API periodic_status periodic_design_spectrum_create_gbt51408(
    double alpha_max, double tg, periodic_design_spectrum **spectrum);

/* The two-period spectrum of ASCE 7-16. At other damping than 5% it is divided by the B of its
 * chapter 17. */
PERIODIC_API periodic_status periodic_design_spectrum_create_asce7(
    double sds, double sd1, double tl, periodic_design_spectrum **spectrum);

/* The horizontal elastic spectrum of EN 1998-1:2004, of type 1 or 2, with the recommended values or
 * with those of a national annex. It ends at 4 s; past that its last branch goes on, with a
 * warning. */
PERIODIC_API periodic_status periodic_design_spectrum_create_eurocode8(
    double ag, int type, periodic_ground_type ground, periodic_design_spectrum **spectrum);
PERIODIC_API periodic_status
periodic_design_spectrum_create_eurocode8_annex(double ag, double soil_factor, double tb, double tc,
                                                double td, periodic_design_spectrum **spectrum);

/* `count` rising periods (s), and pseudo-accelerations in m/s^2 at this damping. Points are joined
 * by straight lines on logarithmic axes, or on plain ones from a period of 0. Other damping takes
 * the factor of EN 1998-1. */
PERIODIC_API periodic_status periodic_design_spectrum_create_table(
    size_t count, const double *periods, const double *accelerations, double damping,
    periodic_design_spectrum **spectrum);
PERIODIC_API void periodic_design_spectrum_free(periodic_design_spectrum *spectrum);

/* Both are out: the periods (s) between which the code or the table defines it. */
PERIODIC_API periodic_status periodic_design_spectrum_periods(
    const periodic_design_spectrum *spectrum, double *shortest, double *longest);

/* `values` is out: the pseudo-acceleration in m/s^2 at each of `count` periods, which must be
 * within a table or a code's end. */
PERIODIC_API periodic_status
periodic_design_spectrum_evaluate(const periodic_design_spectrum *spectrum, double damping,
                                  size_t count, const double *periods, double *values);

/* An artificial record, labelled as synthetic, whose spectrum at a damping of 0.02 to 0.3 is within
 * 10% of this one from 0.05 to 6 s, or over as much of that as a table has. It ends with no
 * velocity or displacement. It lasts 15 to 120 s, in steps of 0.002 to 0.02 s. Release it with
 * periodic_motion_free. */
PERIODIC_API periodic_status periodic_design_spectrum_synthesise(
    const periodic_design_spectrum *spectrum, const periodic_options *options, double damping,
    double duration, double time_step, int seed, periodic_motion **motion);

#ifdef __cplusplus
}
#endif

#endif
