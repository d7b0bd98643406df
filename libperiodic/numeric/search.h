/* Roots and peaks of a function of one variable. */
#ifndef LP_NUMERIC_SEARCH_H
#define LP_NUMERIC_SEARCH_H

typedef double (*lp_function)(const void *context, double x);

/* The root between two points at which the function has opposite signs, to rounding. */
double lp_find_root(lp_function function, const void *context, double low, double high);

/* Where a function with one peak between two points is highest, to about 1e-9 of the interval. */
double lp_find_peak(lp_function function, const void *context, double low, double high);

#endif
