/* The peaks by which one run is compared with the last. */
#ifndef LP_STEPPING_PEAKS_H
#define LP_STEPPING_PEAKS_H

#include "stepping/course.h"

enum {
    LP_WATCHED_FLOORS = 6,
    LP_WATCHED = 6 + LP_WATCHED_FLOORS
};

typedef struct {
    double of[LP_WATCHED][LP_DOFS];
} lp_peaks;

/* `history` is scratch for the grid's samples. */
lp_peaks lp_find_peaks(const lp_course *course, double *history);

/* Relative. Where a law has a corner, a plate with no mass jumps in speed, so its acceleration has
 * no limit and is kept apart. */
typedef struct {
    double largest, of_light_plates;
} lp_change;

lp_change lp_change_of_peaks(const lp_stepping_model *model, const lp_peaks *before,
                             const lp_peaks *after);

bool lp_twist_is_notable(const lp_peaks *peaks);

#endif
