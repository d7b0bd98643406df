#include "numeric/rational.h"

void lp_rational_shares(const lp_rational *fit, double position, double complex *shares)
{
    double complex sum = 0.0;
    for (size_t i = 0; i < fit->count; i++) {
        shares[i] = fit->weight[i] == 0.0 ? 0.0 : fit->weight[i] / (position - fit->position[i]);
        sum += shares[i];
    }
    const double complex scale = lp_reciprocal(sum);
    for (size_t i = 0; i < fit->count; i++)
        shares[i] *= scale;
}

void lp_rational_evaluate(const lp_rational *fit, double position, double complex *values)
{
    double complex shares[LP_MAX_RATIONAL_SAMPLES];
    lp_rational_shares(fit, position, shares);
    for (size_t j = 0; j < fit->width; j++)
        values[j] = 0.0;
    for (size_t i = 0; i < fit->count; i++)
        for (size_t j = 0; shares[i] != 0.0 && j < fit->width; j++)
            values[j] += shares[i] * fit->values[i][j];
}

/* The samples in an order that has the support points first. */
typedef struct {
    size_t sample[LP_MAX_RATIONAL_SAMPLES];
    size_t support_count;
} sample_order;

/* The weights that make the linearised error least: the null vector of the Loewner matrix. */
static periodic_status fit_weights(lp_rational *fit, const sample_order *order,
                                   const double *importance, lp_matrix loewner)
{
    size_t row = 0;
    for (size_t i = order->support_count; i < fit->count; i++)
        for (size_t j = 0; j < fit->width; j++) {
            if (importance[j] == 0.0)
                continue;
            for (size_t k = 0; k < order->support_count; k++) {
                const size_t a = order->sample[i], b = order->sample[k];
                *lp_at(loewner, row, k) = (fit->values[a][j] - fit->values[b][j]) *
                                          (importance[j] / (fit->position[a] - fit->position[b]));
            }
            row++;
        }
    for (; row < order->support_count; row++)
        lp_matrix_clear(lp_rows(loewner, row, 1));

    double complex weights[LP_MAX_RATIONAL_SAMPLES];
    LP_TRY(lp_null_vector(lp_columns(lp_rows(loewner, 0, row), 0, order->support_count), weights));
    for (size_t k = 0; k < order->support_count; k++)
        fit->weight[order->sample[k]] = weights[k];
    return PERIODIC_OK;
}

/* Moves the sample that is fitted worst next to the support points, and returns its error. */
static double promote_worst(const lp_rational *fit, sample_order *order, const double *importance,
                            double complex *fitted)
{
    double largest = 0.0;
    size_t worst = order->support_count;
    for (size_t i = order->support_count; i < fit->count; i++) {
        const size_t sample = order->sample[i];
        lp_rational_evaluate(fit, fit->position[sample], fitted);
        for (size_t j = 0; j < fit->width; j++) {
            const double error = importance[j] * lp_abs(fitted[j] - fit->values[sample][j]);
            if (error > largest * (1.0 + 1e-6)) {
                largest = error;
                worst = i;
            }
        }
    }
    const size_t promoted = order->sample[worst];
    order->sample[worst] = order->sample[order->support_count];
    order->sample[order->support_count] = promoted;
    return largest;
}

static periodic_status fit_greedily(lp_arena *arena, lp_rational *fit, const double *importance,
                                    double tolerance)
{
    const lp_matrix loewner = lp_matrix_create(arena, fit->count * fit->width, fit->count);
    double complex *fitted = LP_NEW(arena, double complex, fit->width);
    LP_CHECK_ARENA(arena);

    sample_order order = {.support_count = 2};
    for (size_t i = 0; i < fit->count; i++) {
        order.sample[i] = (i + fit->count - 1) % fit->count; /* the two ends come first */
        fit->weight[i] = 0.0;
    }
    for (;; order.support_count++) {
        LP_TRY(fit_weights(fit, &order, importance, loewner));
        if (4 * (order.support_count + 1) > 3 * fit->count ||
            promote_worst(fit, &order, importance, fitted) <= tolerance)
            return PERIODIC_OK;
    }
}

periodic_status lp_rational_fit(lp_rational *fit, const double *importance, double tolerance)
{
    lp_arena arena = {0};
    return lp_arena_finish(&arena, fit_greedily(&arena, fit, importance, tolerance));
}
