/* What a design is checked for, and a first estimate without records. No limit is built in. */
#ifndef PERIODIC_ASSESSMENT_H
#define PERIODIC_ASSESSMENT_H

#include <periodic/batch.h>

#ifdef __cplusplus
extern "C" {
#endif

/* Release it with periodic_assessment_free. */
typedef struct periodic_assessment periodic_assessment;

/* One that does not apply, such as a stress of an isolator with no diameter, is NaN. */
typedef enum periodic_measure {
    /* For each bearing. Stresses (Pa) and loads (N) hold the weight, and are positive in
     * compression. */
    PERIODIC_MEASURE_GRAVITY_STRESS = 0,
    PERIODIC_MEASURE_GREATEST_STRESS = 1,
    PERIODIC_MEASURE_LEAST_STRESS = 2,
    PERIODIC_MEASURE_LEAST_LOAD = 3,
    PERIODIC_MEASURE_DISPLACEMENT = 4,               /* m, of the horizontal vector */
    PERIODIC_MEASURE_DISPLACEMENT_OVER_DIAMETER = 5, /* or over a rectangle's shorter side */
    PERIODIC_MEASURE_SHEAR_STRAIN = 6,
    PERIODIC_MEASURE_BUCKLING_RATIO = 7, /* as PERIODIC_BUCKLING_RATIO */

    /* Along x and y, from the layer's secant springs at the bearings' mean displacement. */
    PERIODIC_MEASURE_PERIOD = 8,
    PERIODIC_MEASURE_DAMPING = 9,
    PERIODIC_MEASURE_ECCENTRICITY =
        10, /* of the stiffness, across that axis, over the elastic radius */
    PERIODIC_MEASURE_RESTORING_FORCE =
        11, /* its growth from half that displacement, over the weight */

    /* For each storey, along x and y in turn. A ratio is to the building on a fixed base, under the
     * same free field. */
    PERIODIC_MEASURE_STOREY_SHEAR = 12,
    PERIODIC_MEASURE_STOREY_MOMENT = 13, /* N m, of the floors' inertia about the storey's foot */
    PERIODIC_MEASURE_SHEAR_RATIO = 14,
    PERIODIC_MEASURE_MOMENT_RATIO = 15,
    PERIODIC_MEASURE_DRIFT_RATIO = 16,

    PERIODIC_MEASURE_SLIP = 17 /* m, of the centre of a raft with friction */
} periodic_measure;

PERIODIC_API periodic_status periodic_responses_assess(const periodic_responses *responses,
                                                       const periodic_options *options,
                                                       periodic_assessment **assessment);
PERIODIC_API void periodic_assessment_free(periodic_assessment *assessment);

/* How many values a measure has; 0 for NULL, or if the system has no such part. */
PERIODIC_API size_t periodic_assessment_count(const periodic_assessment *assessment,
                                              periodic_measure measure);

/* `values` is out, and `count` is that number: under one record in its worst direction, and over
 * all the records. */
PERIODIC_API periodic_status periodic_assessment_record(const periodic_assessment *assessment,
                                                        size_t variant, size_t record,
                                                        periodic_measure measure, size_t count,
                                                        double *values);
PERIODIC_API periodic_status periodic_assessment_summary(const periodic_assessment *assessment,
                                                         size_t variant,
                                                         periodic_statistic statistic,
                                                         periodic_measure measure, size_t count,
                                                         double *values);

/* Sets a measure beside its limits, of which one may be infinite. `rows` is out, count x 4: the
 * value of the worst variant, the limit that it is nearer to, their ratio, and that variant. A
 * ratio over 1 fails. It is the value over a most or a negative least, and a positive least over
 * the value. PERIODIC_INVALID_MODEL if the measure applies to nothing. */
PERIODIC_API periodic_status periodic_assessment_check(const periodic_assessment *assessment,
                                                       periodic_statistic statistic,
                                                       periodic_measure measure, double least,
                                                       double most, size_t count, double *rows);

typedef enum periodic_estimate {
    PERIODIC_ESTIMATED_DISPLACEMENT = 0,  /* D_M, m */
    PERIODIC_ESTIMATED_STIFFNESS = 1,     /* k_M, N/m */
    PERIODIC_ESTIMATED_PERIOD = 2,        /* T_M, s */
    PERIODIC_ESTIMATED_DAMPING = 3,       /* beta_M */
    PERIODIC_ESTIMATED_REDUCTION = 4,     /* B_M: the spectrum at 5% over that at this damping */
    PERIODIC_ESTIMATED_BASE_SHEAR = 5,    /* V_b, N, under the slab */
    PERIODIC_ESTIMATED_BUILDING_SHEAR = 6 /* V_st, N, over it */
} periodic_estimate;

/* The equivalent lateral force procedure of ASCE 7-16 17.5 along x or y, with any spectrum: a rigid
 * building on rigid ground, on secant springs. V_st is V_b (W_s / W)^(1 - loop_factor beta_M),
 * where the usual factor is 2.5. `estimates` is out, those 7 values. */
PERIODIC_API periodic_status periodic_system_equivalent_force(
    const periodic_system *system, const periodic_design_spectrum *spectrum,
    periodic_direction direction, double loop_factor, double *estimates);

#ifdef __cplusplus
}
#endif

#endif
