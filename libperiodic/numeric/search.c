#include "numeric/search.h"

#include "numeric/scalar.h"

#include <float.h>

/* Chandrupatla 1997: inverse quadratic interpolation where it is safe, else bisection. The root is
 * always between a and b, and c is the point dropped last. */
double lp_find_root(lp_function function, const void *context, double low, double high)
{
    double a = low, b = high, at_a = function(context, a), at_b = function(context, b);
    double fraction = 0.5;
    for (int i = 0; i < 400 && at_a != 0.0 && at_b != 0.0; i++) {
        const double x = a + fraction * (b - a), at_x = function(context, x);
        double c = a, at_c = at_a;
        if ((at_x < 0.0) != (at_a < 0.0)) {
            c = b;
            at_c = at_b;
            b = a;
            at_b = at_a;
        }
        a = x;
        at_a = at_x;
        const double least = 2.0 * DBL_EPSILON * fabs(a) / fabs(b - a);
        if (!(least < 0.5))
            break;
        const double xi = (a - b) / (c - b), phi = (at_a - at_b) / (at_c - at_b);
        fraction = 0.5;
        if (phi * phi < xi && lp_square(1.0 - phi) < 1.0 - xi)
            fraction = at_a / (at_b - at_a) * at_c / (at_b - at_c) +
                       (c - a) / (b - a) * at_a / (at_c - at_a) * at_b / (at_c - at_b);
        fraction = lp_clamp(fraction, least, 1.0 - least);
    }
    return fabs(at_a) <= fabs(at_b) ? a : b;
}

/* Golden section. */
double lp_find_peak(lp_function function, const void *context, double low, double high)
{
    const double golden = 0.3819660112501051;
    double best = low + golden * (high - low), at_best = function(context, best);
    for (int i = 0; i < 44; i++) {
        const double x = best + golden * (high - best > best - low ? high - best : low - best);
        const double at_x = function(context, x);
        const double dropped = at_x > at_best ? best : x;
        if (at_x > at_best) {
            best = x;
            at_best = at_x;
        }
        if (dropped < best)
            low = dropped;
        else
            high = dropped;
    }
    return best;
}
