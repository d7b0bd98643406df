/* The squared wavenumbers at which a column's stiffness is singular. */
#ifndef LP_SOIL_EIGENVALUES_H
#define LP_SOIL_EIGENVALUES_H

#include "core/job.h"
#include "soil/column.h"

/* Two for each element and direction of motion. */
size_t lp_eigenvalue_count(const lp_column *column, periodic_surface_wave wave);

periodic_status lp_find_eigenvalues(lp_job *job, lp_arena *arena, const lp_column *column,
                                    periodic_surface_wave wave, double complex *squares);

#endif
