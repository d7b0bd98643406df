#include "cell/bloch.h"

#include "cell/cell.h"
#include "core/validate.h"

#include <string.h>

lp_bloch lp_bloch_at(const lp_chain *cell, double omega)
{
    const lp_transfer transfer = lp_chain_transfer(cell, omega);
    const double complex half_trace = 0.5 * (transfer.entries[0][0] + transfer.entries[1][1]);
    const double complex skew = 0.5 * (transfer.entries[0][0] - transfer.entries[1][1]);
    const double complex cross = transfer.entries[0][1] * transfer.entries[1][0];
    const double determinant = exp(-2.0 * transfer.log_scale);
    /* The two forms are equal. The first keeps its digits in a narrow gap, where the matrix is near
     * the identity, and the second in a narrow pass band, where its entries are huge. */
    const bool is_small = lp_norm(skew) + lp_abs(cross) < determinant;
    return (lp_bloch){half_trace,
                      is_small ? skew * skew + cross : half_trace * half_trace - determinant,
                      transfer.log_scale};
}

/* i k h, with a real part >= 0. */
static double complex propagation_constant(const lp_chain *cell, double omega)
{
    const lp_bloch bloch = lp_bloch_at(cell, omega);
    const double complex root = csqrt(bloch.discriminant);
    const double complex larger =
        bloch.half_trace + (creal(bloch.half_trace * conj(root)) < 0.0 ? -root : root);
    const bool lossless = cimag(bloch.half_trace) == 0.0 && cimag(bloch.discriminant) == 0.0;
    if (lossless && creal(bloch.discriminant) <= 0.0)
        return lp_complex(0.0, fabs(carg(larger)));
    return lp_complex(fmax(0.0, bloch.log_scale + log(cabs(larger))),
                      lossless ? fabs(carg(larger)) : carg(larger));
}

typedef enum {
    TRANSFER_MATRIX,
    WAVENUMBER,
    LOCALISATION,
    ATTENUATION
} quantity;

typedef struct {
    quantity wanted;
    size_t width; /* doubles for each frequency */
    size_t cell_count;
} request;

static periodic_status evaluate(const lp_chain *chain, double height, request what,
                                double frequency_hz, double *out)
{
    const double omega = 2.0 * LP_PI * frequency_hz;
    if (what.wanted == TRANSFER_MATRIX) {
        const lp_transfer transfer = lp_chain_transfer(chain, omega);
        double complex matrix[4];
        for (int i = 0; i < 4; i++)
            matrix[i] = exp(transfer.log_scale) * transfer.entries[i / 2][i % 2];
        if (!lp_all_finite(4, matrix))
            return LP_FAIL(PERIODIC_TOO_LARGE,
                           "the transfer matrix overflows at %g Hz; the wavenumber does not",
                           frequency_hz);
        memcpy(out, matrix, sizeof matrix);
        return PERIODIC_OK;
    }
    const double complex constant = propagation_constant(chain, omega);
    if (what.wanted == WAVENUMBER) {
        out[0] = cimag(constant) / height;
        out[1] = -creal(constant) / height;
    } else { /* eq. 17 */
        out[0] = what.wanted == LOCALISATION ? creal(constant)
                                             : -expm1(-(double)what.cell_count * creal(constant));
    }
    return PERIODIC_OK;
}

static periodic_status tabulate(const periodic_cell *cell, periodic_body_wave wave, request what,
                                size_t count, const double *frequency_hz, double *out)
{
    LP_TRY(lp_cell_check(cell, wave));
    LP_TRY(lp_check_frequencies(count, frequency_hz, 0.0));
    lp_arena arena = {0};
    lp_chain chain;
    double *values = LP_NEW(&arena, double, count *what.width);
    periodic_status status = lp_cell_chain(&arena, cell, wave, true, &chain);
    const double height = lp_cell_height(cell);
    for (size_t i = 0; status == PERIODIC_OK && i < count; i++)
        status = evaluate(&chain, height, what, frequency_hz[i], values + i * what.width);
    if (status == PERIODIC_OK)
        memcpy(out, values, count * what.width * sizeof *values);
    lp_arena_release(&arena);
    return status;
}

periodic_status periodic_cell_transfer_matrix(const periodic_cell *cell, periodic_body_wave wave,
                                              size_t count, const double *frequency_hz,
                                              double *matrices)
{
    LP_REQUIRE(matrices);
    return tabulate(cell, wave, (request){TRANSFER_MATRIX, 8, 1}, count, frequency_hz, matrices);
}

periodic_status periodic_cell_wavenumber(const periodic_cell *cell, periodic_body_wave wave,
                                         size_t count, const double *frequency_hz,
                                         double *wavenumbers)
{
    LP_REQUIRE(wavenumbers);
    return tabulate(cell, wave, (request){WAVENUMBER, 2, 1}, count, frequency_hz, wavenumbers);
}

periodic_status periodic_cell_localisation(const periodic_cell *cell, periodic_body_wave wave,
                                           size_t count, const double *frequency_hz,
                                           double *factors)
{
    LP_REQUIRE(factors);
    return tabulate(cell, wave, (request){LOCALISATION, 1, 1}, count, frequency_hz, factors);
}

periodic_status periodic_cell_attenuation(const periodic_cell *cell, periodic_body_wave wave,
                                          size_t cell_count, size_t count,
                                          const double *frequency_hz, double *losses)
{
    LP_REQUIRE(losses);
    LP_TRY(lp_check_count("cell_count", cell_count, 1, LP_MAX_COUNT));
    return tabulate(cell, wave, (request){ATTENUATION, 1, cell_count}, count, frequency_hz, losses);
}
