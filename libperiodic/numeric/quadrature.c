#include "numeric/quadrature.h"

#include "numeric/scalar.h"

lp_gauss_rule lp_gauss_legendre(int count)
{
    lp_gauss_rule rule = {.count = count};
    for (int i = 0; i < count; i++) {
        /* Newton's method on the Legendre polynomial reaches full precision from here in 5 steps.
         */
        double x = -cos(LP_PI * (i + 0.75) / (count + 0.5));
        double slope = 1.0;
        for (int step = 0; step < 6; step++) {
            double previous = 1.0, value = x;
            for (int n = 2; n <= count; n++) {
                const double next = ((2 * n - 1) * x * value - (n - 1) * previous) / n;
                previous = value;
                value = next;
            }
            slope = count * (previous - x * value) / (1.0 - x * x);
            x -= value / slope;
        }
        rule.position[i] = 0.5 * (1.0 + x);
        rule.weight[i] = 1.0 / ((1.0 - x * x) * slope * slope);
    }
    return rule;
}
