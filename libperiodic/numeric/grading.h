/* Division of an interval into cells that grow geometrically away from its ends. */
#ifndef LP_NUMERIC_GRADING_H
#define LP_NUMERIC_GRADING_H

/* The wanted cell size at distance x from the start is the least of `largest`,
 * start_size + slope x and end_size + slope (length - x). Neighbours then differ by exp(slope). */
typedef struct {
    double length;
    double start_size, end_size, largest;
    double slope;
} lp_grading;

/* The integral of 1/size over the interval: how many cells it wants, not rounded. */
double lp_grading_cells(const lp_grading *grading);

/* The distance from the start at which `fraction` of those cells have passed. */
double lp_grading_position(const lp_grading *grading, double fraction);

#endif
