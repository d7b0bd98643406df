#include "soil/mode_shape.h"

static LP_INLINE void eliminate(const lp_elimination *elimination, periodic_surface_wave wave,
                                double complex k)
{
    const size_t last = elimination->column->count - 1;
    const lp_element *elements = elimination->column->elements;
    lp_elimination_step *steps = elimination->steps;
    for (size_t e = 0; e <= last; e++)
        steps[e].condensed = lp_condense(&elements[e], wave, k, steps[e].bulges);

    steps[last].below = lp_on_fixed_base(steps[last].condensed);
    steps[last].down = (lp_node_step){.change = {{-1.0, 0.0}, {0.0, -1.0}}};
    for (size_t e = last; e-- > 0;)
        steps[e].below =
            lp_rest_wave_on(wave, steps[e].condensed, steps[e + 1].below,
                            lp_is_much_stiffer(&elements[e + 1], &elements[e]), &steps[e].down);

    steps[0].above = (lp_stiffness){0.0, 0.0, 0.0};
    for (size_t e = 0; e < last; e++)
        steps[e + 1].above = lp_rest_wave_on(
            wave, lp_upside_down(steps[e].condensed), steps[e].above,
            e > 0 && lp_is_much_stiffer(&elements[e - 1], &elements[e]), &steps[e].up);
}

/* Compiled apart for each wave. */
LP_VECTORISED void lp_eliminate(const lp_elimination *elimination, double complex k)
{
    if (elimination->wave == PERIODIC_LOVE)
        eliminate(elimination, PERIODIC_LOVE, k);
    else
        eliminate(elimination, PERIODIC_RAYLEIGH, k);
}

lp_stiffness lp_node_stiffness(const lp_elimination *elimination, size_t element)
{
    const lp_stiffness above = elimination->steps[element].above;
    const lp_stiffness below = elimination->steps[element].below;
    return (lp_stiffness){above.xx + below.xx, above.xz + below.xz, above.zz + below.zz};
}

/* The node where the column is most nearly singular, which is where the mode is largest. Starting
 * there keeps a mode that is trapped at depth accurate. */
static size_t start_shape(const lp_elimination *elimination)
{
    size_t best = 0;
    double least = INFINITY;
    for (size_t e = 0; e < elimination->column->count; e++) {
        const lp_stiffness k = lp_node_stiffness(elimination, e);
        double softness = lp_norm(k.xx);
        if (elimination->wave == PERIODIC_RAYLEIGH)
            softness =
                lp_norm(lp_determinant(k)) / (softness + lp_norm(k.zz) + 2.0 * lp_norm(k.xz));
        if (softness < least) {
            least = softness;
            best = e;
        }
    }
    const lp_stiffness k = lp_node_stiffness(elimination, best);
    const bool mostly_x = elimination->wave == PERIODIC_LOVE || lp_norm(k.zz) > lp_norm(k.xx);
    double complex *top = elimination->steps[best].top;
    top[LP_X] = mostly_x ? 1.0 : -k.xz * lp_reciprocal(k.xx);
    top[LP_Z] = mostly_x ? -k.xz * lp_reciprocal(k.zz) : 1.0;
    return best;
}

static double complex change_of(const lp_node_step *step, int direction,
                                const double complex from[2])
{
    return step->change[direction][LP_X] * from[LP_X] + step->change[direction][LP_Z] * from[LP_Z];
}

static void spread_shape(const lp_elimination *elimination, size_t start)
{
    const size_t count = elimination->column->count;
    lp_elimination_step *steps = elimination->steps;
    for (size_t e = start; e < count; e++)
        for (int d = 0; d < 2; d++) {
            steps[e].change[d] = change_of(&steps[e].down, d, steps[e].top);
            if (e + 1 < count)
                steps[e + 1].top[d] = steps[e].top[d] + steps[e].change[d];
        }
    for (size_t e = start; e-- > 0;)
        for (int d = 0; d < 2; d++) {
            steps[e].change[d] = -change_of(&steps[e].up, d, steps[e + 1].top);
            steps[e].top[d] = steps[e + 1].top[d] - steps[e].change[d];
        }
}

typedef struct {
    double complex norm;    /* shape^T dK/dk shape / 2k */
    double complex inertia; /* omega^2 shape^T M shape */
} mode_integrals;

static LP_INLINE void add_element(const lp_element *element, const lp_elimination_step *step,
                                  periodic_surface_wave wave, double complex inverse_k,
                                  double complex (*shape)[2], mode_integrals *sums)
{
    const double complex *change = step->change;
    double complex bulge[2], average[2], gauss_square[2], square[2];
    for (int d = 0; d < 2; d++) {
        const double complex mean = step->top[d] + 0.5 * change[d];
        const double complex driven = step->bulges[d].from_change * change[1 - d];
        bulge[d] = step->bulges[d].from_mean * mean + driven;
        average[d] = step->bulges[d].kept * mean + (2.0 / 3.0) * driven;
        gauss_square[d] = average[d] * average[d] + (1.0 / 12.0) * change[d] * change[d];
        square[d] = gauss_square[d] + element->exact_part * bulge[d] * bulge[d];
        shape[0][d] = step->top[d];
        shape[1][d] = mean + bulge[d];
    }
    sums->inertia += element->inertia * (square[LP_X] + square[LP_Z]);
    if (wave == PERIODIC_LOVE) {
        sums->norm += element->thickness * element->shear * square[LP_X];
        return;
    }
    const double complex shear_work =
        change[LP_X] * average[LP_Z] - (2.0 / 3.0) * bulge[LP_X] * change[LP_Z];
    const double complex volume_work =
        change[LP_Z] * average[LP_X] - (2.0 / 3.0) * bulge[LP_Z] * change[LP_X];
    sums->norm += element->thickness * (element->lame * gauss_square[LP_X] +
                                        element->shear * (2.0 * square[LP_X] + square[LP_Z])) +
                  (element->shear * shear_work - element->lame * volume_work) * inverse_k;
}

LP_VECTORISED double complex lp_mode_shape(const lp_elimination *elimination, double complex k,
                                           double complex (*shape)[2])
{
    const lp_column *column = elimination->column;
    spread_shape(elimination, start_shape(elimination));

    mode_integrals sums = {0.0, 0.0};
    for (size_t e = 0; e < column->count; e++)
        add_element(&column->elements[e], &elimination->steps[e], elimination->wave,
                    lp_reciprocal(k), shape + 2 * e, &sums);

    const double complex scale = lp_reciprocal(csqrt(sums.norm));
    for (size_t node = 0; node < 2 * column->count; node++) {
        shape[node][LP_X] *= scale;
        shape[node][LP_Z] *= scale;
    }
    return sums.inertia * scale * scale;
}
