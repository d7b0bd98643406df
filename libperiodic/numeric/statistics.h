/* Tail probabilities. */
#ifndef LP_NUMERIC_STATISTICS_H
#define LP_NUMERIC_STATISTICS_H

#include <stddef.h>

/* The chance that chi squared with this many degrees of freedom, at least 1, exceeds `value`. */
double lp_chi_squared_tail(double value, size_t freedom);

/* The z that a standard normal variable exceeds with this chance, which is under 1/2. */
double lp_normal_quantile(double chance);

#endif
