#include "foundation/mesh/excavation.h"

#include "foundation/geometry/outline.h"
#include "numeric/grading.h"

static double wave_limit(const lp_plan *plan, double phase)
{
    return plan->wavenumber > 0.0 ? phase / plan->carried_wavenumber : INFINITY;
}

static periodic_status divide_edge(lp_arena *arena, lp_point start, lp_point along,
                                   const lp_grading *grading, lp_panels *walls, size_t *capacity)
{
    const size_t count = (size_t)lp_whole_parts(lp_grading_cells(grading) - 0.2);
    lp_point *vertices = LP_NEW(arena, lp_point, count + 1);
    walls->items =
        lp_arena_grow(arena, walls->items, capacity, walls->count + count, sizeof *walls->items);
    LP_CHECK_ARENA(arena);
    for (size_t i = 0; i <= count; i++)
        vertices[i] =
            lp_moved(start, lp_grading_position(grading, (double)i / (double)count), along);
    for (size_t i = 0; i < count; i++)
        walls->items[walls->count++] = lp_panel_of((lp_polygon){vertices + i, 2});
    return PERIODIC_OK;
}

/* The outline has a vertex wherever it crosses a mirror, so an edge is in the sector or out of it.
 */
static periodic_status mesh_walls(lp_arena *arena, const lp_plan *plan, const lp_seeds *seeds,
                                  lp_panels *walls)
{
    const lp_resolution *resolution = &plan->resolution;
    const lp_polygon outline = seeds->outline;
    const double largest = fmin(1.8 * seeds->length / resolution->panels_across,
                                wave_limit(plan, resolution->panel_phase)),
                 at_corner = resolution->wall_corner * seeds->mean_width;
    size_t capacity = 0;
    for (size_t i = 0; i < outline.count; i++) {
        const lp_point edge = lp_edge(outline, i);
        const lp_grading grading = {
            lp_length(edge), lp_is_corner(outline, i) ? at_corner : INFINITY,
            lp_is_corner(outline, i + 1) ? at_corner : INFINITY, largest, resolution->wall_slope};
        if (lp_in_sector(lp_moved(outline.vertices[i], 0.5, edge), plan->layout.mirrors, 0.0))
            LP_TRY(
                divide_edge(arena, outline.vertices[i], lp_unit(edge), &grading, walls, &capacity));
    }
    return PERIODIC_OK;
}

/* The body force that moves soil rigidly is linear, so the cells need only be under half a wave. */
static periodic_status mesh_core(lp_job *job, lp_arena *arena, const lp_plan *plan,
                                 const lp_seeds *raft, lp_panels *core)
{
    const lp_box box = lp_polygon_box(raft->outline);
    const lp_point sides = lp_minus(box.high, box.low);
    const double size = wave_limit(plan, plan->resolution.core_phase);
    const size_t across[2] = {2 * (size_t)lp_whole_parts(0.5 * sides.x / size),
                              2 * (size_t)lp_whole_parts(0.5 * sides.y / size)};
    const lp_point step = {sides.x / (double)across[0], sides.y / (double)across[1]};
    lp_seeds seeds = *raft;
    seeds.seeds = LP_NEW(arena, lp_seed, across[0] * across[1]);
    LP_CHECK_ARENA(arena);
    seeds.count = 0;
    for (size_t i = 0; i < across[0]; i++)
        for (size_t j = 0; j < across[1]; j++) {
            const lp_point centre = {box.low.x + ((double)i + 0.5) * step.x,
                                     box.low.y + ((double)j + 0.5) * step.y};
            if (lp_in_sector(centre, plan->layout.mirrors, 0.0))
                seeds.seeds[seeds.count++] =
                    (lp_seed){centre, fmin(fmin(step.x, step.y), raft->mean_width)};
        }
    return lp_panels_create(job, arena, &seeds, plan->layout.mirrors, core);
}

/* Two Gauss points in each direction integrate a rigid body's inertia exactly. */
static lp_matrix6 excavated_mass(const lp_plan *plan, lp_polygon outline)
{
    const lp_moments plan_moments = lp_polygon_moments(outline);
    const double depth = plan->foundation->embedment;
    const lp_matrix6 translation = {{{1.0}, {0.0, 1.0}, {0.0, 0.0, 1.0}}};
    lp_point points[4];
    lp_rule_points(plan_moments.centroid, plan_moments.covariance, points);
    lp_matrix6 mass = {0};
    double top = 0.0;
    for (size_t i = 0; top < depth; i++) {
        const bool is_layer = i < plan->soil.layer_count;
        const double bottom = is_layer ? fmin(top + plan->soil.layers[i].thickness, depth) : depth;
        const double density =
            is_layer ? plan->soil.layers[i].material.density : plan->soil.halfspace.density;
        for (size_t j = 0; j < 8; j++) {
            const double fraction = 0.5 + (j < 4 ? 0.5 : -0.5) / sqrt(3.0);
            const lp_matrix6 shift = lp_rigid_shift(points[j % 4].x, points[j % 4].y,
                                                    depth - top - fraction * (bottom - top));
            lp_matrix6_add_congruent(&mass, density * plan_moments.area * (bottom - top) / 8.0,
                                     &shift, &translation, &shift);
        }
        top = bottom;
    }
    return mass;
}

/* The core's lowest mode has over a quarter of a wave in its depth, and a mode magnifies an error
 * by 1 / (2 damping). The limit on damping is fitted: tests/foundation/test_embedded.c checks it.
 */
static bool core_can_ring(const lp_plan *plan)
{
    const double least_damping = 0.02, embedment = plan->foundation->embedment;
    if (plan->wavenumber * embedment < 1.0)
        return false;
    double top = 0.0;
    for (size_t i = 0; i < plan->soil.layer_count && top < embedment; i++) {
        if (plan->soil.layers[i].material.damping < least_damping)
            return true;
        top += plan->soil.layers[i].thickness;
    }
    return top < embedment && plan->soil.halfspace.damping < least_damping;
}

periodic_status lp_excavation_create(lp_job *job, lp_arena *arena, const lp_plan *plan,
                                     const lp_seeds *seeds, lp_excavation *excavation)
{
    *excavation = (lp_excavation){0};
    if (plan->foundation->embedment == 0.0)
        return PERIODIC_OK;
    excavation->bottom_size = plan->resolution.wall_bottom * seeds->mean_width;
    excavation->top_size = 4.0 * excavation->bottom_size;
    excavation->core_is_known = !core_can_ring(plan);
    excavation->mass = excavated_mass(plan, seeds->outline);
    LP_TRY(mesh_walls(arena, plan, seeds, &excavation->walls));
    return plan->wavenumber > 0.0 ? mesh_core(job, arena, plan, seeds, &excavation->core)
                                  : PERIODIC_OK;
}

size_t lp_wall_foci(const lp_plan *plan, const lp_excavation *excavation, lp_focus *foci)
{
    foci[0] = (lp_focus){0.0, excavation->top_size};
    foci[1] = (lp_focus){plan->foundation->embedment, excavation->bottom_size};
    return lp_add_interface_foci(&plan->soil, 0.0, excavation->bottom_size, foci);
}

periodic_status lp_excavation_hats(lp_arena *arena, const lp_plan *plan,
                                   const lp_excavation *excavation, const lp_depth_mesh *mesh,
                                   lp_hats hats[2])
{
    lp_focus *foci = LP_NEW(arena, lp_focus, lp_focus_limit(&plan->soil));
    LP_CHECK_ARENA(arena);
    lp_mesh_request request = {.foci = foci,
                               .focus_count = lp_wall_foci(plan, excavation, foci),
                               .buried_size = INFINITY,
                               .buried_slope = plan->resolution.wall_slope,
                               .frequency_hz = plan->highest_hz,
                               .speed_error = lp_speed_error(1.5 * plan->resolution.panel_phase)};
    hats[0] = (lp_hats){.soil = mesh, .weighting = LP_BY_STIFFNESS, .stretch = 1.0};
    LP_TRY(lp_hats_create(arena, &request, 1.0, &hats[0]));

    foci[0].size = foci[1].size = INFINITY;
    request.focus_count = 2;
    /* The known body force is linear in depth, which two hats give exactly. */
    request.speed_error =
        excavation->core_is_known ? INFINITY : lp_speed_error(plan->resolution.core_phase);
    hats[1] = (lp_hats){.soil = mesh, .weighting = LP_BY_DENSITY, .stretch = 1.0};
    return lp_hats_create(arena, &request, 1.0, &hats[1]);
}
