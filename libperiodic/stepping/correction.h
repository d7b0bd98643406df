/* The loads that make the stepped model the true one: the hybrid time-frequency method of Bernal
 * and Youssef 1998. The last run's motions are transformed, and multiplied by what each stand-in
 * lacks of the true stiffness. The isolators and the friction are always exact. */
#ifndef LP_STEPPING_CORRECTION_H
#define LP_STEPPING_CORRECTION_H

#include "numeric/fft.h"
#include "stepping/course.h"

/* The free field's spectrum, from an FFT that is `ratio` times coarser than the grid. */
typedef struct {
    lp_system_state *bins;
    size_t count, size, ratio;
    double highest_hz;
} lp_free_field;

/* What the foundation needs at one frequency. */
typedef struct {
    lp_matrix6 lack;            /* the true impedance less the fit */
    lp_matrix6 relaxation;      /* (K_fit - omega^2 M) (K - omega^2 M)^-1 */
    lp_vector6 kinematic, load; /* the second includes the first */
} lp_foundation_bin;

typedef struct {
    lp_course *course;
    lp_free_field field;
    lp_fft fft;
    double *history;
    double complex *spectra[LP_DOFS], *spectrum;
    double complex *summing;       /* takes a bin of a history's steps to that of the history */
    double *shares;                /* of each bin, that is corrected */
    lp_foundation_bin *foundation; /* or NULL */
} lp_corrector;

static inline bool lp_needs_correction(const lp_stepping_model *model)
{
    return model->foundation || model->has_hysteretic_mounts || model->has_hysteretic_modes;
}

/* It also sets the course's first loads on the foundation. Call it within a hold on BLAS. */
periodic_status lp_corrector_create(lp_job *job, lp_arena *arena, lp_course *course,
                                    const lp_free_field *field, lp_corrector *corrector);

/* Sets the ground's drive from the free field. */
void lp_drive_by_free_field(const lp_corrector *corrector);

/* Sets the loads for the next run from the last. */
periodic_status lp_correct(lp_job *job, const lp_corrector *corrector);

/* After the last run: sets the course's quadrature, and the support of the free field's bins. */
void lp_finish_correction(const lp_corrector *corrector);

#endif
