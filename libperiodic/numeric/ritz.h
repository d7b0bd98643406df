/* The modes of a banded structure that one load excites, by Lanczos's method. */
#ifndef LP_NUMERIC_RITZ_H
#define LP_NUMERIC_RITZ_H

#include "core/arena.h"
#include "core/job.h"

/* Real and symmetric, with its lower triangle stored by diagonals as LAPACK has it. */
typedef struct {
    size_t order, width; /* `width` counts the diagonal */
    double *values;
} lp_band_matrix;

static inline lp_band_matrix lp_band_matrix_create(lp_arena *arena, size_t order, size_t width)
{
    return (lp_band_matrix){order, width, LP_NEW(arena, double, width *(order + 1))};
}

/* For row >= column. */
static inline double *lp_band_at(lp_band_matrix matrix, size_t row, size_t column)
{
    return &matrix.values[row - column + column * matrix.width];
}

/* Replaces a stiffness by its Cholesky factor. */
periodic_status lp_band_factor(lp_band_matrix stiffness);

enum {
    LP_MAX_RITZ_VECTORS = 1500
};

/* In rising order. Those past the limit are not true modes, but stand in for all the higher ones.
 */
typedef struct {
    size_t count;
    double *omega_squared;
    double *shapes; /* count x order, each of unit modal mass */
} lp_ritz_modes;

/* Converges every mode up to omega^2 = `limit`, which may be INFINITY. */
periodic_status lp_ritz_modes_create(lp_job *job, lp_arena *arena, lp_band_matrix factor,
                                     lp_band_matrix mass, const double *load, double limit,
                                     lp_ritz_modes *modes);

#endif
