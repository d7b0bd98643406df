/* How a soil's shear modulus falls, and its damping rises, with shear strain. */
#ifndef PERIODIC_CURVES_H
#define PERIODIC_CURVES_H

#include <periodic/status.h>

#ifdef __cplusplus
extern "C" {
#endif

/* Strains and dampings are ratios, not percentages. Release curves with periodic_curves_free. */
typedef struct periodic_curves periodic_curves;

typedef enum periodic_curves_parameter {
    PERIODIC_PLASTICITY_INDEX = 0,
    PERIODIC_OCR = 1,
    PERIODIC_UNIFORMITY = 2,
    PERIODIC_GRAIN_SIZE = 3,
    PERIODIC_MEAN_STRESS = 4,
    PERIODIC_CYCLES = 5,
    PERIODIC_LOADING_FREQUENCY = 6
} periodic_curves_parameter;

/* Darendeli 2001, for clay, silt and sand. The plasticity index is in percent, and `ocr` is the
 * overconsolidation ratio. */
PERIODIC_API periodic_status periodic_curves_create_darendeli(double plasticity_index, double ocr,
                                                              periodic_curves **curves);

/* Menq 2003, for sand and gravel, from the coefficient of uniformity Cu and the grain size D50 (m).
 */
PERIODIC_API periodic_status periodic_curves_create_menq(double uniformity, double grain_size,
                                                         periodic_curves **curves);

/* A published table, such as "vucetic_dobry_pi30". */
PERIODIC_API periodic_status periodic_curves_create_named(const char *name,
                                                          periodic_curves **curves);

/* The name of published table `index`, or "" past the last. */
PERIODIC_API const char *periodic_curves_published_name(size_t index);

/* Your own table, of 2 to 10000 rising strains with G / Gmax and the damping at each. It is
 * interpolated against the logarithm of strain, and is constant beyond its ends. */
PERIODIC_API periodic_status periodic_curves_create_table(size_t count, const double *strains,
                                                          const double *modulus_ratios,
                                                          const double *dampings,
                                                          periodic_curves **curves);
PERIODIC_API void periodic_curves_free(periodic_curves *curves);

/* For the two formulas. By default the mean effective stress (Pa) is the soil's at each depth, and
 * the loading is 10 cycles at 1 Hz. Menq's curves do not depend on the frequency. */
PERIODIC_API periodic_status periodic_curves_set_mean_stress(periodic_curves *curves,
                                                             double mean_stress);
PERIODIC_API periodic_status periodic_curves_set_loading(periodic_curves *curves, double cycles,
                                                         double frequency);

/* `modulus_ratios` and `dampings` are out, at `count` strains from 0 up. PERIODIC_INVALID_MODEL for
 * a formula with no mean stress. */
PERIODIC_API periodic_status periodic_curves_evaluate(const periodic_curves *curves, size_t count,
                                                      const double *strains, double *modulus_ratios,
                                                      double *dampings);

/* "darendeli", "menq", "table" or the published name; "" for NULL. The text is static. */
PERIODIC_API const char *periodic_curves_name(const periodic_curves *curves);

/* NaN for one that the curves do not have, and for NULL. */
PERIODIC_API double periodic_curves_get(const periodic_curves *curves,
                                        periodic_curves_parameter parameter);

/* How many strains a table has for its modulus; 0 for a formula or NULL. `strains` is out. */
PERIODIC_API size_t periodic_curves_count(const periodic_curves *curves);
PERIODIC_API periodic_status periodic_curves_strains(const periodic_curves *curves, size_t count,
                                                     double *strains);

#ifdef __cplusplus
}
#endif

#endif
