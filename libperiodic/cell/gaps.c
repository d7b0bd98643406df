#include "cell/gaps.h"

#include "cell/bloch.h"
#include "cell/cell.h"
#include "core/validate.h"
#include "numeric/search.h"

enum {
    MAX_GAPS = 100000
};

typedef struct {
    const lp_chain *cell;
    size_t order;
    double ratio; /* of the two impedances, either way up */
} gap_search;

static double travel_time(const lp_chain *cell)
{
    double time = 0.0;
    for (size_t i = 0; i < cell->count; i++)
        time += cell->links[i].thickness * creal(cell->links[i].slowness);
    return time;
}

/* A two-layer cell is symmetric about the middle of each layer, so at a gap's edge each middle is
 * fixed or free. With half-phases a and b, the edges of gap p are where
 * b + atan(r tan a) = p pi / 2, for r the ratio of impedances and for its inverse. This is a
 * positive multiple of the sine of that equation's error. */
static double half_cell_error(const void *context, double omega)
{
    const gap_search *search = context;
    const lp_link *links = search->cell->links;
    const double a = 0.5 * omega * links[0].thickness * creal(links[0].slowness);
    const double b = 0.5 * omega * links[1].thickness * creal(links[1].slowness);
    const double sine = search->ratio * sin(a), cosine = cos(a);
    return search->order % 2 ? sine * sin(b) - cosine * cos(b) : sine * cos(b) + cosine * sin(b);
}

/* atan(r tan a) is within pi/2 of a, which brackets each edge by itself. */
static lp_band two_layer_gap(const lp_chain *cell, size_t order)
{
    const double step = LP_PI / travel_time(cell), middle = (double)order * step;
    const double ratio = creal(cell->links[0].impedance) / creal(cell->links[1].impedance);
    double edges[2];
    for (int i = 0; i < 2; i++) {
        const gap_search search = {cell, order, i ? ratio : 1.0 / ratio};
        edges[i] = lp_find_root(half_cell_error, &search, middle - step, middle + step);
    }
    return (lp_band){fmin(edges[0], edges[1]), fmax(edges[0], edges[1])};
}

static double fixed_end_error(const void *context, double omega)
{
    const gap_search *search = context;
    return lp_chain_phase(search->cell, omega, 0.0) - (double)search->order * LP_PI;
}

/* Gap p, even if closed, holds natural frequency p of the cell fixed at both ends, and no other.
 * Each interface shifts the phase by less than pi/2. */
static double fixed_end_frequency(const lp_chain *cell, size_t order)
{
    const double step = LP_PI / travel_time(cell), slack = 0.5 * (double)cell->count;
    if (order == 0)
        return 0.0;
    return lp_find_root(fixed_end_error, &(gap_search){cell, order, 0.0},
                        fmax(0.0, (double)order - slack) * step, ((double)order + slack) * step);
}

/* The trace alternates in sign from gap to gap, so on the way to the next one this holds just once.
 */
static double edge_towards(const lp_chain *cell, size_t order, double inside, double outside)
{
    for (int i = 0; i < 200 && fabs(outside - inside) > 1e-15 * inside; i++) {
        const double middle = 0.5 * (inside + outside);
        const lp_bloch bloch = lp_bloch_at(cell, middle);
        if (creal(bloch.discriminant) > 0.0 && (creal(bloch.half_trace) < 0.0) == (order % 2 == 1))
            inside = middle;
        else
            outside = middle;
    }
    return inside;
}

static lp_band general_gap(const lp_chain *cell, size_t order)
{
    const double inside = fixed_end_frequency(cell, order);
    return (lp_band){edge_towards(cell, order, inside, fixed_end_frequency(cell, order - 1)),
                     edge_towards(cell, order, inside, fixed_end_frequency(cell, order + 1))};
}

lp_band lp_band_gap(const lp_chain *cell, size_t order)
{
    const lp_band gap = cell->count == 2 ? two_layer_gap(cell, order) : general_gap(cell, order);
    const bool closed = gap.end - gap.start < 1e-12 * gap.end;
    return (lp_band){gap.start / (2.0 * LP_PI), (closed ? gap.start : gap.end) / (2.0 * LP_PI)};
}

periodic_status lp_list_band_gaps(const lp_chain *cell, size_t count, double *edges_hz)
{
    LP_REQUIRE(edges_hz);
    LP_TRY(lp_check_count("count", count, 1, MAX_GAPS));
    for (size_t i = 0; i < count; i++) {
        const lp_band gap = lp_band_gap(cell, i + 1);
        edges_hz[2 * i] = gap.start;
        edges_hz[2 * i + 1] = gap.end;
    }
    return PERIODIC_OK;
}

periodic_status periodic_cell_band_gaps(const periodic_cell *cell, periodic_body_wave wave,
                                        size_t count, double *edges_hz)
{
    LP_TRY(lp_cell_check(cell, wave));
    lp_arena arena = {0};
    lp_chain chain;
    periodic_status status = lp_cell_chain(&arena, cell, wave, false, &chain);
    if (status == PERIODIC_OK)
        status = lp_list_band_gaps(&chain, count, edges_hz);
    lp_arena_release(&arena);
    return status;
}

static periodic_status gaps_below(lp_arena *arena, const periodic_cell *cell,
                                  periodic_body_wave wave, double highest_hz, periodic_bands *gaps)
{
    lp_chain chain;
    LP_TRY(lp_cell_chain(arena, cell, wave, false, &chain));
    if (2.0 * highest_hz * travel_time(&chain) > MAX_GAPS)
        return LP_FAIL(PERIODIC_TOO_LARGE, "there are more than the limit of %d gaps under %g Hz",
                       MAX_GAPS, highest_hz);
    for (;;) {
        const lp_band gap = lp_band_gap(&chain, gaps->count + 1);
        if (!(gap.start < highest_hz))
            return PERIODIC_OK;
        LP_TRY(lp_bands_add(gaps, gap));
    }
}

periodic_status periodic_cell_band_gaps_below(const periodic_cell *cell, periodic_body_wave wave,
                                              double highest_hz, periodic_bands **gaps)
{
    LP_TRY(lp_cell_check(cell, wave));
    LP_REQUIRE(gaps);
    LP_TRY(lp_check_range("highest_hz", highest_hz, 0.0, LP_MAX_FREQUENCY, "Hz"));
    lp_arena arena = {0};
    periodic_bands found = {0};
    const periodic_status status = gaps_below(&arena, cell, wave, highest_hz, &found);
    lp_arena_release(&arena);
    return lp_bands_deliver(status, &found, gaps);
}
