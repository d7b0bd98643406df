/* The outputs of a system that was stepped in time. */
#ifndef LP_STEPPING_READINGS_H
#define LP_STEPPING_READINGS_H

#include "stepping/course.h"

/* `history` is out, with the grid's samples. The output is any but those of piles. */
void lp_read_course(const lp_course *course, periodic_output output, size_t dof, size_t index,
                    double *history);

/* Likewise one column of its points. */
void lp_read_column(const lp_course *course, size_t column, double factor, double *history);

#endif
