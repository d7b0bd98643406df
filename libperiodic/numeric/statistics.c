#include "numeric/statistics.h"

#include "numeric/scalar.h"
#include "numeric/search.h"

/* DLMF 8.4.6 and 8.8.6: from one or two degrees of freedom, two at a time. */
double lp_chi_squared_tail(double value, size_t freedom)
{
    const double half = 0.5 * value;
    double tail = freedom % 2 ? erfc(sqrt(half)) : 0.0;
    double term = exp(-half) * (freedom % 2 ? 2.0 * sqrt(half / LP_PI) : 1.0);
    for (size_t reached = freedom % 2; reached < freedom; reached += 2) {
        tail += term;
        term *= value / (double)(reached + 2);
    }
    return fmin(tail, 1.0);
}

static double tail_error(const void *chance, double z)
{
    return 0.5 * erfc(z / sqrt(2.0)) - *(const double *)chance;
}

double lp_normal_quantile(double chance)
{
    return lp_find_root(tail_error, &chance, 0.0, 40.0);
}
