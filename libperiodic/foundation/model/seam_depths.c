#include "foundation/model/seam_depths.h"

#include "soil/column.h"
#include "soil/free_field.h"

/* The cushion's elements must carry the waves of the soil that it replaces, too. */
static size_t cushion_parts(const lp_plan *plan)
{
    const double element_phase = 0.6;
    return (size_t)fmin(
        lp_whole_parts(plan->wavenumber * plan->given->cushion.thickness / element_phase), 1000.0);
}

size_t lp_seam_focus_limit(const lp_model *model)
{
    return 4 + model->plan->grounds->site.layer_count + cushion_parts(model->plan);
}

static size_t add_cushion_foci(const lp_plan *plan, lp_focus *foci)
{
    const periodic_soil *site = &plan->grounds->site;
    const double top = plan->foundation->embedment, thickness = plan->foundation->cushion.thickness;
    size_t count = 0;
    double depth = -plan->grounds->floor_depth;
    for (size_t i = 0; i < site->layer_count; i++) {
        depth += site->layers[i].thickness;
        if (depth > top && depth < top + thickness)
            foci[count++] = (lp_focus){depth, INFINITY};
    }
    for (size_t i = 1; i < cushion_parts(plan); i++)
        foci[count++] =
            (lp_focus){top + thickness * (double)i / (double)cushion_parts(plan), INFINITY};
    return count;
}

size_t lp_seam_foci(const lp_model *model, lp_focus *foci)
{
    const lp_grounds *grounds = model->plan->grounds;
    size_t count = 0;
    for (size_t i = 0; i < model->seams->count; i++)
        for (size_t b = 0; b + 1 < LP_ZONE_COUNT; b++) {
            const lp_focus bound = model->seams->items[i].mesh.bounds[b];
            if (bound.depth >= grounds->floor_depth)
                foci[count++] = (lp_focus){bound.depth - grounds->floor_depth, bound.size};
        }
    return count + (grounds->has_edge ? add_cushion_foci(model->plan, foci + count) : 0);
}

/* Puts the soil over the floor of a pit on top of the inner mesh. */
static periodic_status fill_pit(lp_model *model, lp_mesh_request request)
{
    const lp_grounds *grounds = model->plan->grounds;
    periodic_soil *above = LP_NEW(&model->storage, periodic_soil, 1);
    LP_CHECK_ARENA(&model->storage);
    LP_TRY(lp_soil_above(&model->storage, &grounds->filled, grounds->floor_depth, above));
    request.foci = lp_innermost(model->seams)->mesh.bounds;
    request.focus_count = LP_ZONE_COUNT - 1;
    request.buried_top = request.buried_bottom = 0.0;
    lp_depth_mesh upper;
    LP_TRY(lp_depth_mesh_create(&model->storage, above, &request, &upper));

    lp_depth_mesh *filled = &model->filled_mesh;
    model->floor = upper.count;
    filled->count += upper.count;
    filled->sublayers = LP_NEW(&model->storage, lp_sublayer, filled->count);
    LP_CHECK_ARENA(&model->storage);
    for (size_t i = 0; i < filled->count; i++) {
        const bool is_upper = i < upper.count;
        filled->sublayers[i] =
            is_upper ? upper.sublayers[i] : model->mesh.sublayers[i - upper.count];
        filled->sublayers[i].top += is_upper ? 0.0 : grounds->floor_depth;
    }
    return PERIODIC_OK;
}

periodic_status lp_mesh_outer_grounds(lp_model *model, lp_mesh_request request)
{
    const lp_grounds *grounds = model->plan->grounds;
    model->filled_mesh = model->mesh;
    if (grounds->floor_depth > 0.0)
        LP_TRY(fill_pit(model, request));
    lp_depth_mesh *site = &model->site_mesh;
    *site = model->filled_mesh;
    if (!grounds->has_edge)
        return PERIODIC_OK;
    site->sublayers = LP_COPY(&model->storage, site->sublayers, site->count);
    LP_CHECK_ARENA(&model->storage);
    for (lp_sublayer *each = site->sublayers; each < site->sublayers + site->count; each++)
        each->material = lp_soil_material_at(&grounds->site, each->top + 0.5 * each->thickness);
    return PERIODIC_OK;
}

/* Waves that pass under a seam hardly come back. They are counted in P waves, since the pressure in
 * saturated soil reaches far. */
periodic_status lp_seam_bottom(const lp_model *model, double frequency_hz, size_t *bottom)
{
    const lp_resolution *resolution = &model->plan->resolution;
    lp_arena arena = {0};
    lp_column column;
    const periodic_status status =
        lp_column_create(&arena, &model->site_mesh, frequency_hz, &column);
    double phase = 0.0;
    for (*bottom = model->floor + model->deepest;
         status == PERIODIC_OK && *bottom < column.count && phase < resolution->seam_phase;
         ++*bottom) {
        const lp_element *element = &column.elements[*bottom];
        phase += lp_element_phase(element) *
                 sqrt(lp_abs(element->shear) / lp_abs(element->lame + 2.0 * element->shear));
    }
    return lp_arena_finish(&arena, status);
}

const double complex *lp_site_free_field(const lp_model *model, periodic_body_wave wave,
                                         double omega, double complex *excess)
{
    lp_free_field_excess(&model->site_mesh, wave, omega, model->floor + model->deepest, excess);
    return excess + 2 * model->floor;
}
