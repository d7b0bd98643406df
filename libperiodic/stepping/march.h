/* One run through the whole of a course's drive. */
#ifndef LP_STEPPING_MARCH_H
#define LP_STEPPING_MARCH_H

#include "stepping/course.h"

/* From rest, with this many steps between points. A run with one is never the last, so it leaves
 * out the energy. Call it within a hold on BLAS. */
periodic_status lp_march(lp_job *job, lp_course *course, size_t substeps);

#endif
