/* A set of earthquakes, scaled to a peak or to a design spectrum. */
#ifndef PERIODIC_RECORD_SET_H
#define PERIODIC_RECORD_SET_H

#include <periodic/design_spectrum.h>
#include <periodic/wave.h>

#ifdef __cplusplus
extern "C" {
#endif

/* Each record has one to three components. Release a set with periodic_record_set_free. */
typedef struct periodic_record_set periodic_record_set;

/* How two horizontal components make one spectrum. That of a single component is its own. */
typedef enum periodic_combination {
    PERIODIC_MEAN_OF_COMPONENTS = 0,
    PERIODIC_SRSS = 1,             /* the root of the sum of their squares */
    PERIODIC_LARGEST_DIRECTION = 2 /* RotD100 */
} periodic_combination;

PERIODIC_API periodic_status periodic_record_set_create(periodic_record_set **set);
PERIODIC_API void periodic_record_set_free(periodic_record_set *set);

/* Any two components may be NULL. They must have one time step, which other records need not share.
 */
PERIODIC_API periodic_status periodic_record_set_add(periodic_record_set *set,
                                                     const periodic_motion *along_x,
                                                     const periodic_motion *along_y,
                                                     const periodic_motion *along_z);

/* 0 for NULL. */
PERIODIC_API size_t periodic_record_set_count(const periodic_record_set *set);

/* A copy of one component as it is now, or NULL if the record has none there. `factor` is out: by
 * how much it has been scaled since it was added. */
PERIODIC_API periodic_status periodic_record_set_component(const periodic_record_set *set,
                                                           size_t index,
                                                           periodic_direction direction,
                                                           double *factor,
                                                           periodic_motion **motion);

/* Scales each record as a whole, so that its larger horizontal peak is `peak` (m/s^2). With three
 * `ratios` that are not NULL, such as 1, 0.85 and 0.65, each component gets its own ratio times
 * `peak`. */
PERIODIC_API periodic_status periodic_record_set_scale_to_peak(periodic_record_set *set,
                                                               double peak, const double *ratios);

/* Scales each record as a whole, for the least squares of the logarithm of its spectrum over the
 * target between two periods (s). Unless `least_ratio` is 0, one more factor on all then makes
 * their mean just reach that part of the target everywhere there. It warns of a factor over 4 or
 * under a quarter. */
PERIODIC_API periodic_status periodic_record_set_scale_to_spectrum(
    periodic_record_set *set, const periodic_options *options,
    const periodic_design_spectrum *target, periodic_combination combination, double damping,
    double shortest_period, double longest_period, double least_ratio);

/* `fits` is out, 3 values for each record and then for their mean: the least and the greatest ratio
 * to the target between the two periods, and the root mean square of its logarithm. */
PERIODIC_API periodic_status periodic_record_set_fit(const periodic_record_set *set,
                                                     const periodic_options *options,
                                                     const periodic_design_spectrum *target,
                                                     periodic_combination combination,
                                                     double damping, double shortest_period,
                                                     double longest_period, double *fits);

/* `values` is out, records x count: pseudo-accelerations in m/s^2. */
PERIODIC_API periodic_status periodic_record_set_spectra(const periodic_record_set *set,
                                                         const periodic_options *options,
                                                         periodic_combination combination,
                                                         double damping, size_t count,
                                                         const double *periods, double *values);

#ifdef __cplusplus
}
#endif

#endif
