#include "design/design.h"

#include "codes/design_spectrum.h"
#include "core/validate.h"

#include <stdlib.h>
#include <string.h>

static periodic_status check_lengths(const char *start_name, double start, const char *end_name,
                                     double end)
{
    return lp_check_interval(start_name, start, end_name, end, LP_MIN_LENGTH, LP_MAX_LENGTH, "m");
}

periodic_status periodic_design_create(const periodic_material *soft,
                                       const periodic_material *stiff, double length_x,
                                       double length_y, double least_depth, double most_depth,
                                       periodic_design **design)
{
    LP_REQUIRE(soft);
    LP_REQUIRE(stiff);
    LP_REQUIRE(design);
    LP_TRY(lp_check_length("length_x", length_x));
    LP_TRY(lp_check_length("length_y", length_y));
    LP_TRY(check_lengths("least_depth", least_depth, "most_depth", most_depth));
    if (soft->shear >= stiff->shear)
        return LP_FAIL(
            PERIODIC_INVALID_MODEL,
            "the soft material's shear modulus, %g Pa, is not under the stiff one's, %g Pa",
            soft->shear, stiff->shear);
    periodic_design *created = malloc(sizeof *created);
    if (!created)
        return LP_OUT_OF_MEMORY();
    const lp_band limits = {0.01 * most_depth, most_depth};
    *created = (periodic_design){.soft = *soft,
                                 .stiff = *stiff,
                                 .lengths = {length_x, length_y},
                                 .depth = {least_depth, most_depth},
                                 .soft_limits = limits,
                                 .stiff_limits = limits,
                                 .range = {0.0, 30.0},
                                 .vertical_weight = 0.5};
    *design = created;
    return PERIODIC_OK;
}

void periodic_design_free(periodic_design *design)
{
    if (design) {
        periodic_building_free(design->building);
        periodic_design_spectrum_free(design->earthquake);
    }
    free(design);
}

periodic_status periodic_design_set_zones(periodic_design *design, periodic_body_wave wave,
                                          size_t count, const double *edges_hz)
{
    LP_REQUIRE(design);
    LP_TRY(lp_check_body_wave(wave));
    LP_TRY(lp_check_count("count", count, 0, LP_MAX_ZONES));
    if (count > 0) {
        LP_TRY(lp_check_array("edges_hz", 2 * count, edges_hz, 0.0, 1e6, "Hz"));
        for (size_t i = 0; i < count; i++)
            LP_TRY(lp_check_interval("a zone's start", edges_hz[2 * i], "its end",
                                     edges_hz[2 * i + 1], 0.0, 1e6, "Hz"));
        memcpy(design->zones[wave], edges_hz, count * sizeof(lp_band));
    }
    design->zone_counts[wave] = count;
    return PERIODIC_OK;
}

static periodic_status set_limits(lp_band *limits, double least, double most)
{
    LP_TRY(check_lengths("least", least, "most", most));
    *limits = (lp_band){least, most};
    return PERIODIC_OK;
}

periodic_status periodic_design_set_soft_limits(periodic_design *design, double least, double most)
{
    LP_REQUIRE(design);
    return set_limits(&design->soft_limits, least, most);
}

periodic_status periodic_design_set_stiff_limits(periodic_design *design, double least, double most)
{
    LP_REQUIRE(design);
    return set_limits(&design->stiff_limits, least, most);
}

periodic_status periodic_design_set_building(periodic_design *design,
                                             const periodic_building *building,
                                             periodic_direction direction)
{
    LP_REQUIRE(design);
    LP_TRY(lp_check_direction(direction, PERIODIC_Y));
    periodic_building *copy = NULL;
    if (building)
        LP_TRY(lp_building_copy(building, &copy));
    periodic_building_free(design->building);
    design->building = copy;
    design->direction = direction;
    return PERIODIC_OK;
}

periodic_status periodic_design_set_objective(periodic_design *design, double lowest_hz,
                                              double highest_hz, double vertical_weight)
{
    LP_REQUIRE(design);
    LP_TRY(lp_check_interval("lowest_hz", lowest_hz, "highest_hz", highest_hz, 0.0, 1e6, "Hz"));
    LP_TRY(lp_check_range("highest_hz - lowest_hz", highest_hz - lowest_hz, 1e-6, 1e6, "Hz"));
    LP_TRY(lp_check_range("vertical_weight", vertical_weight, 0.0, 1e6, ""));
    design->range = (lp_band){lowest_hz, highest_hz};
    design->vertical_weight = vertical_weight;
    return PERIODIC_OK;
}

periodic_status periodic_design_set_margin(periodic_design *design, double margin)
{
    LP_REQUIRE(design);
    LP_TRY(lp_check_range("margin", margin, 0.0, 0.5, ""));
    design->margin = margin;
    return PERIODIC_OK;
}

periodic_status periodic_design_set_increment(periodic_design *design, double increment)
{
    LP_REQUIRE(design);
    if (increment != 0.0)
        LP_TRY(lp_check_length("increment", increment));
    design->increment = increment;
    return PERIODIC_OK;
}

periodic_status periodic_design_set_bulging(periodic_design *design, int enabled)
{
    LP_REQUIRE(design);
    design->bulging = enabled != 0;
    return PERIODIC_OK;
}

periodic_status periodic_design_set_pads(periodic_design *design, size_t count_x, size_t count_y,
                                         double side)
{
    LP_REQUIRE(design);
    lp_layer layers[2];
    periodic_stack any = lp_design_stack(design, (lp_geometry){1.0, 1.0, 1}, layers);
    LP_TRY(periodic_stack_set_pads(&any, count_x, count_y, side));
    design->pads = any.pads;
    return PERIODIC_OK;
}

periodic_status periodic_design_set_limit(periodic_design *design, periodic_limit limit,
                                          double value)
{
    static const struct {
        const char *name, *unit;
        double least, most;
    } ranges[LP_LIMIT_COUNT] = {{"the least buckling factor", "", 1e-3, 1e6},
                                {"the most settlement", "m", 1e-9, 10.0},
                                {"the most pad stress", "Pa", 1e3, 1e12},
                                {"the most displacement", "m", 1e-9, 10.0},
                                {"the most strain", "(a ratio: 2.5 for 250%)", 1e-9, 20.0}};
    LP_REQUIRE(design);
    LP_TRY(lp_check_range("limit", (int)limit, 0, LP_LIMIT_COUNT - 1, ""));
    if (value != 0.0)
        LP_TRY(lp_check_range(ranges[limit].name, value, ranges[limit].least, ranges[limit].most,
                              ranges[limit].unit));
    design->limits[limit] = value;
    return PERIODIC_OK;
}

periodic_status periodic_design_set_earthquake(periodic_design *design,
                                               const periodic_design_spectrum *spectrum)
{
    LP_REQUIRE(design);
    periodic_design_spectrum *copy = NULL;
    if (spectrum)
        LP_TRY(lp_design_spectrum_copy(spectrum, &copy));
    periodic_design_spectrum_free(design->earthquake);
    design->earthquake = copy;
    return PERIODIC_OK;
}

periodic_status periodic_design_set_goal(periodic_design *design, periodic_goal goal)
{
    LP_REQUIRE(design);
    LP_TRY(lp_check_range("goal", (int)goal, PERIODIC_LEAST_RESPONSE, PERIODIC_LEAST_DEPTH, ""));
    design->goal = goal;
    return PERIODIC_OK;
}

double lp_thrift(const periodic_design *design, lp_geometry geometry)
{
    const double tie_breaker = 1e-6, cells = (double)geometry.cell_count,
                 rubber = cells * geometry.soft, depth = rubber + cells * geometry.stiff;
    return design->goal == PERIODIC_LEAST_RUBBER ? -rubber - tie_breaker * depth
                                                 : -depth - tie_breaker * rubber;
}

periodic_stack lp_design_stack(const periodic_design *design, lp_geometry geometry,
                               lp_layer layers[2])
{
    layers[0] = (lp_layer){geometry.soft, design->soft};
    layers[1] = (lp_layer){geometry.stiff, design->stiff};
    periodic_stack stack =
        lp_stack_view(layers, 2, geometry.cell_count, design->lengths, design->bulging);
    stack.pads = design->pads;
    return stack;
}

size_t lp_zone_count(const periodic_design *design)
{
    return design->zone_counts[PERIODIC_S_WAVE] + design->zone_counts[PERIODIC_P_WAVE];
}

lp_zone lp_zone_at(const periodic_design *design, size_t index)
{
    const size_t shear_count = design->zone_counts[PERIODIC_S_WAVE];
    const periodic_body_wave wave = index < shear_count ? PERIODIC_S_WAVE : PERIODIC_P_WAVE;
    const size_t own = index < shear_count ? index : index - shear_count;
    return (lp_zone){wave, own, design->zones[wave][own]};
}

periodic_status lp_check_geometry(lp_geometry geometry)
{
    LP_TRY(lp_check_length("soft_thickness", geometry.soft));
    LP_TRY(lp_check_length("stiff_thickness", geometry.stiff));
    return lp_check_count("cell_count", geometry.cell_count, 1, LP_MAX_DESIGN_CELLS);
}

periodic_status lp_most_cells(const periodic_design *design, size_t *count)
{
    const double most =
        floor(design->depth.end / (design->soft_limits.start + design->stiff_limits.start) + 1e-9);
    if (most > LP_MAX_DESIGN_CELLS)
        return LP_FAIL(PERIODIC_TOO_LARGE,
                       "the limits allow %.3g cells, over the %d that are searched; raise the "
                       "least thicknesses",
                       most, LP_MAX_DESIGN_CELLS);
    *count = (size_t)most;
    return PERIODIC_OK;
}
