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

/* The five-point Lobatto rule. It includes the ends, so a kink near one cannot go unseen. */
static double lobatto(lp_function function, const void *context, double start, double end)
{
    const double middle = 0.5 * (start + end), offset = 0.5 * (end - start) * sqrt(3.0 / 7.0);
    return (end - start) / 180.0 *
           (9.0 * (function(context, start) + function(context, end)) +
            64.0 * function(context, middle) +
            49.0 * (function(context, middle - offset) + function(context, middle + offset)));
}

bool lp_integrate(lp_function function, const void *context, double start, double end,
                  double tolerance, double scale, double *sum)
{
    enum {
        MAX_DEPTH = 50,
        MAX_STEPS = 100000
    };
    struct part {
        double start, end, value;
    } pending[MAX_DEPTH] = {{start, end, lobatto(function, context, start, end)}};
    const double allowed = tolerance * (fabs(pending[0].value) + scale);
    for (int depth = 1, steps = 0; depth > 0; steps++) {
        const struct part whole = pending[--depth];
        const double middle = 0.5 * (whole.start + whole.end);
        const double left = lobatto(function, context, whole.start, middle),
                     right = lobatto(function, context, middle, whole.end);
        if (fabs(left + right - whole.value) <= allowed) {
            *sum += left + right;
        } else if (depth + 2 > MAX_DEPTH || steps > MAX_STEPS) {
            return false;
        } else {
            pending[depth++] = (struct part){middle, whole.end, right};
            pending[depth++] = (struct part){whole.start, middle, left};
        }
    }
    return true;
}
