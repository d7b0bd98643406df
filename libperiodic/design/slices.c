/* The public view of the feasible set. */
#include "core/validate.h"
#include "design/limits.h"

static periodic_status list_slices(lp_arena *arena, const periodic_design *design, double soft,
                                   size_t cell_count, periodic_bands *slices)
{
    if (soft < design->soft_limits.start || soft > design->soft_limits.end)
        return PERIODIC_OK;
    lp_regions regions;
    LP_TRY(lp_find_regions_at(arena, design, soft, cell_count, &regions));
    /* A thicker layer never lowers a zone's gap number, so the regions are in order already. */
    lp_judge judge = {design, PERIODIC_OK};
    for (size_t i = 0; i < regions.count; i++) {
        const lp_band slice = lp_allowed_slice(&judge, &regions.items[i], soft);
        if (slice.end > 0.0)
            LP_TRY(lp_bands_add(slices, slice));
    }
    return judge.status;
}

periodic_status periodic_design_feasible_slice(const periodic_design *design, double soft_thickness,
                                               size_t cell_count,
                                               periodic_bands **stiff_thicknesses)
{
    LP_REQUIRE(design);
    LP_REQUIRE(stiff_thicknesses);
    LP_TRY(lp_check_geometry((lp_geometry){soft_thickness, 1.0, cell_count}));
    LP_TRY(lp_check_limits(design));
    lp_arena arena = {0};
    periodic_bands found = {0};
    const periodic_status status = list_slices(&arena, design, soft_thickness, cell_count, &found);
    lp_arena_release(&arena);
    return lp_bands_deliver(status, &found, stiff_thicknesses);
}
