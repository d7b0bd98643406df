#include "cell/closed_forms.h"

#include "cell/cell.h"
#include "core/validate.h"
#include "numeric/search.h"

/* In terms of the phase across the soft layer, x = omega h1 / c1, the forms have one parameter. */
typedef struct {
    double passed; /* (p - 1) pi, for gap p */
    double load;   /* D (h2 / c2) / (h1 / c1) */
} scaled_gap;

/* Eqs. 22 and 23 in one: tan((x - passed) / 2) = 1 / (load x). The paper prints each over the
 * other's column of its table 1. */
static double implicit_start_error(const void *context, double x)
{
    const scaled_gap *gap = context;
    return 0.5 * (x - gap->passed) - atan2(1.0, gap->load * x);
}

/* Eq. 24, which takes the tangent for its angle: 9% high for the first gap of the paper's cell, and
 * under 0.4% for the others. */
static double explicit_start(const scaled_gap *gap)
{
    return 0.5 * gap->passed + sqrt(lp_square(0.5 * gap->passed) + 2.0 / gap->load);
}

periodic_status periodic_cell_approximate_edge(const periodic_cell *cell, periodic_body_wave wave,
                                               periodic_gap_formula formula, size_t gap,
                                               double *edge_hz, double *stiff_phase)
{
    LP_TRY(lp_cell_check(cell, wave));
    LP_REQUIRE(edge_hz);
    LP_TRY(
        lp_check_range("formula", (int)formula, PERIODIC_GAP_END, PERIODIC_GAP_START_EXPLICIT, ""));
    LP_TRY(lp_check_count("gap", gap, 0, LP_MAX_COUNT));
    if (cell->count != 2)
        return LP_FAIL(PERIODIC_INVALID_MODEL,
                       "the closed forms are for a cell of 2 layers, not %zu", cell->count);

    lp_link links[2];
    for (int i = 0; i < 2; i++)
        links[i] = lp_layer_link(&cell->layers[i], lp_wave_modulus(&cell->layers[i].material, wave),
                                 false);
    const bool soft_on_top = creal(links[1].impedance) < creal(links[0].impedance);
    const lp_link *soft = &links[soft_on_top], *stiff = &links[!soft_on_top];
    const double soft_time = soft->thickness * creal(soft->slowness),
                 stiff_time = stiff->thickness * creal(stiff->slowness);
    const scaled_gap scaled = {(double)gap * LP_PI,
                               lp_contrast(soft, stiff) * stiff_time / soft_time};

    double x = scaled.passed + LP_PI; /* eq. 21 */
    if (formula == PERIODIC_GAP_START_IMPLICIT)
        x = lp_find_root(implicit_start_error, &scaled, scaled.passed, x);
    else if (formula == PERIODIC_GAP_START_EXPLICIT)
        x = explicit_start(&scaled);
    *edge_hz = x / (2.0 * LP_PI * soft_time);
    if (stiff_phase)
        *stiff_phase = x * stiff_time / soft_time;
    return PERIODIC_OK;
}
