#include "design/feasible.h"

#include "core/validate.h"

#include <stdint.h>

/* Keeps designs inside their gaps by more than the edges' own rounding. */
static const double inset = 1e-11;

enum {
    MAX_REGIONS = 200000,
    MAX_GAP = 10000
};

/* atan(ratio tan angle), on the branch that follows the angle. */
static double bent(double angle, double ratio)
{
    const double turns = LP_PI * round(angle / LP_PI);
    return turns + atan(ratio * tan(angle - turns));
}

/* The two layers' links for each wave; the stiff one's thickness is not used. */
typedef struct {
    lp_link links[2][2];
} cell_links;

static cell_links links_for(const periodic_design *design, double soft)
{
    lp_layer layers[2];
    cell_links cell;
    const periodic_stack stack = lp_design_stack(design, (lp_geometry){soft, 1.0, 1}, layers);
    for (periodic_body_wave wave = PERIODIC_S_WAVE; wave <= PERIODIC_P_WAVE; wave++)
        (void)lp_stack_chain(&stack, wave, false, cell.links[wave]);
    return cell;
}

static lp_band widened(const periodic_design *design, lp_band hz)
{
    return (lp_band){hz.start * (1.0 - design->margin - inset),
                     hz.end * (1.0 + design->margin + inset)};
}

/* The gap must start under the zone's start and end over its end. */
static lp_band zone_bounds(const lp_link links[2], lp_band hz, unsigned gap)
{
    const double ratio = creal(links[0].impedance) / creal(links[1].impedance);
    const double soft = LP_PI * links[0].thickness * creal(links[0].slowness),
                 stiff = LP_PI * creal(links[1].slowness);
    const double leading = fmax(bent(soft * hz.start, ratio), bent(soft * hz.start, 1.0 / ratio));
    const double lagging = fmin(bent(soft * hz.end, ratio), bent(soft * hz.end, 1.0 / ratio));
    return (lp_band){(0.5 * LP_PI * gap - leading) / (stiff * hz.start),
                     (0.5 * LP_PI * gap - lagging) / (stiff * hz.end)};
}

lp_band lp_region_slice(const periodic_design *design, const lp_region *region, double soft)
{
    const double cells = (double)region->cell_count;
    lp_band slice = {fmax(design->stiff_limits.start, design->depth.start / cells - soft),
                     fmin(design->stiff_limits.end, design->depth.end / cells - soft)};
    const cell_links cell = links_for(design, soft);
    for (size_t i = 0; i < region->covered; i++) {
        const lp_zone zone = lp_zone_at(design, i);
        const lp_band bounds =
            zone_bounds(cell.links[zone.wave], widened(design, zone.hz), region->gaps[i]);
        slice = (lp_band){fmax(slice.start, bounds.start), fmin(slice.end, bounds.end)};
    }
    return slice;
}

static bool is_open(lp_band band)
{
    return band.start <= band.end;
}

periodic_status lp_add_region(lp_arena *arena, lp_regions *regions, const lp_region *region)
{
    if (regions->count == MAX_REGIONS)
        return LP_FAIL(PERIODIC_TOO_LARGE,
                       "the feasible set has over %d regions; narrow the thickness limits",
                       MAX_REGIONS);
    regions->items = lp_arena_grow(arena, regions->items, &regions->capacity, regions->count + 1,
                                   sizeof *region);
    LP_CHECK_ARENA(arena);
    regions->items[regions->count++] = *region;
    return PERIODIC_OK;
}

typedef struct {
    double soft;
    lp_band slice;
} station;

/* Adds the parts of a region that are not empty. Since both bounds fall, their values at the ends
 * of an interval enclose them within it, so an interval can be ruled out or in without sampling,
 * and no part is missed that is wider than 1e-9 of its thickness. */
static periodic_status add_open_parts(lp_arena *arena, const periodic_design *design,
                                      lp_region region, lp_regions *regions)
{
    station pending[80],
        left = {region.soft.start, lp_region_slice(design, &region, region.soft.start)};
    size_t depth = 0;
    bool joins = false;
    pending[depth++] =
        (station){region.soft.end, lp_region_slice(design, &region, region.soft.end)};
    while (depth > 0) {
        const station right = pending[depth - 1];
        const double width = (right.soft - left.soft) / right.soft;
        /* A depth that is fixed leaves a region no thickness, so it can never be ruled in. */
        const bool inside = left.slice.start <= right.slice.end ||
                            (width < 1e-4 && is_open(left.slice) && is_open(right.slice));
        if (!inside && right.slice.start <= left.slice.end && width > 1e-9) {
            const double middle = 0.5 * (left.soft + right.soft);
            pending[depth++] = (station){middle, lp_region_slice(design, &region, middle)};
            continue;
        }
        region.soft = (lp_band){left.soft, right.soft};
        if (inside && joins)
            regions->items[regions->count - 1].soft.end = right.soft;
        else if (inside)
            LP_TRY(lp_add_region(arena, regions, &region));
        joins = inside;
        left = pending[--depth];
    }
    return PERIODIC_OK;
}

/* Splits a region by the gap that the next zone falls in. Gap p is within one step of the p-th
 * frequency at which the cell is a whole number of half-waves high. */
static periodic_status cover_next(lp_arena *arena, const periodic_design *design, lp_region region,
                                  lp_regions *regions)
{
    const lp_zone zone = lp_zone_at(design, region.covered++);
    const lp_band hz = widened(design, zone.hz);
    const cell_links thin = links_for(design, region.soft.start),
                     thick = links_for(design, region.soft.end);
    const double stiff_time =
        design->depth.end / (double)region.cell_count * creal(thick.links[zone.wave][1].slowness);
    const double least =
        2.0 * hz.end * region.soft.start * creal(thin.links[zone.wave][0].slowness) - 1.0;
    const double most =
        2.0 * hz.start *
            (region.soft.end * creal(thick.links[zone.wave][0].slowness) + stiff_time) +
        1.0;
    if (most > MAX_GAP)
        return LP_FAIL(
            PERIODIC_TOO_LARGE,
            "a zone at %g Hz could be in any of over %d gaps; narrow the thickness limits",
            hz.start, MAX_GAP);
    for (unsigned gap = (unsigned)lp_clamp(ceil(least), 1.0, MAX_GAP + 1.0);
         hz.start > 0.0 && gap <= most; gap++) {
        region.gaps[region.covered - 1] = gap;
        LP_TRY(add_open_parts(arena, design, region, regions));
    }
    return PERIODIC_OK;
}

/* Leaves `regions` empty if zone `*reached` cannot be covered with those before it, and sets
 * `*reached` to SIZE_MAX if the limits leave nothing by themselves. */
static periodic_status search(lp_job *job, lp_arena *arena, const periodic_design *design,
                              lp_band cell_counts, lp_regions *regions, size_t *reached)
{
    *regions = (lp_regions){0};
    for (size_t cells = (size_t)cell_counts.start; cells <= (size_t)cell_counts.end; cells++)
        LP_TRY(add_open_parts(
            arena, design, (lp_region){.cell_count = cells, .soft = design->soft_limits}, regions));
    *reached = SIZE_MAX;
    for (size_t zone = 0; zone < lp_zone_count(design) && regions->count > 0; zone++) {
        lp_regions next = {0};
        for (size_t i = 0; i < regions->count; i++) {
            LP_TRY(lp_job_poll(job));
            LP_TRY(cover_next(arena, design, regions->items[i], &next));
        }
        *regions = next;
        *reached = zone;
    }
    return PERIODIC_OK;
}

static periodic_status blame(lp_job *job, lp_arena *arena, const periodic_design *design,
                             lp_band cell_counts, size_t reached)
{
    if (reached == SIZE_MAX)
        return LP_FAIL(PERIODIC_INVALID_MODEL, "no design is feasible: no whole number of cells "
                                               "fits the depth within the thickness limits");
    lp_zone fault = lp_zone_at(design, reached);
    const char *reason = "together with the zones listed before it";
    for (size_t i = lp_zone_count(design); i-- > 0;) {
        const lp_zone zone = lp_zone_at(design, i);
        periodic_design alone = *design;
        alone.zone_counts[0] = alone.zone_counts[1] = 0;
        alone.zones[zone.wave][alone.zone_counts[zone.wave]++] = zone.hz;
        lp_regions regions;
        LP_TRY(search(job, arena, &alone, cell_counts, &regions, &reached));
        if (regions.count == 0) {
            fault = zone;
            reason = zone.hz.start > 0.0 ? "within the limits, even by itself"
                                         : "at all, because no gap starts at 0 Hz";
        }
    }
    return LP_FAIL(PERIODIC_INVALID_MODEL,
                   "no design is feasible: %c zone %zu (%g to %g Hz) cannot be covered %s",
                   "SP"[fault.wave], fault.index, fault.hz.start, fault.hz.end, reason);
}

periodic_status lp_find_regions(lp_job *job, lp_arena *arena, const periodic_design *design,
                                lp_regions *regions)
{
    size_t most = 0, reached = 0;
    LP_TRY(lp_most_cells(design, &most));
    const lp_band cell_counts = {1.0, (double)most};
    LP_TRY(search(job, arena, design, cell_counts, regions, &reached));
    return regions->count > 0 ? PERIODIC_OK : blame(job, arena, design, cell_counts, reached);
}

periodic_status lp_find_regions_at(lp_arena *arena, const periodic_design *design, double soft,
                                   size_t cell_count, lp_regions *regions)
{
    periodic_design pinned = *design;
    pinned.soft_limits = (lp_band){soft, soft};
    lp_job quiet = {0};
    size_t reached = 0;
    return search(&quiet, arena, &pinned, (lp_band){(double)cell_count, (double)cell_count},
                  regions, &reached);
}
