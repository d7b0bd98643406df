/* The squared wavenumbers at which a column's stiffness is singular. */
#ifndef LP_SOIL_EIGENVALUES_H
#define LP_SOIL_EIGENVALUES_H

#include "core/job.h"
#include "soil/column.h"

/* Two for each element and direction of motion. */
size_t lp_eigenvalue_count(const lp_column *column, periodic_surface_wave wave);

/* Rounding can keep a root from settling that is still good enough, so running out of rounds is no
 * failure here: the caller must check the modes against the direct solution. */
periodic_status lp_find_eigenvalues(lp_job *job, lp_arena *arena, const lp_column *column,
                                    periodic_surface_wave wave, double complex *squares);

#endif
