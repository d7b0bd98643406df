#include "foundation/geometry/foundation.h"

#include "core/validate.h"
#include "foundation/geometry/outline.h"

#include <stdlib.h>

periodic_status periodic_foundation_create(const periodic_soil *soil,
                                           periodic_foundation **foundation)
{
    LP_TRY(lp_soil_check(soil));
    LP_REQUIRE(foundation);
    periodic_foundation *created = calloc(1, sizeof *created);
    if (!created)
        return LP_OUT_OF_MEMORY();
    created->overhang = INFINITY;
    periodic_status status = lp_soil_copy(&created->storage, soil, NULL, 0.0, &created->soil);
    if (status == PERIODIC_OK)
        status = lp_soil_clone(&created->storage, soil, &created->given_soil);
    if (status == PERIODIC_OK)
        *foundation = created;
    else
        periodic_foundation_free(created);
    return status;
}

void periodic_foundation_free(periodic_foundation *foundation)
{
    if (foundation) {
        lp_arena_release(&foundation->storage);
        lp_arena_release(&foundation->raft_storage);
    }
    free(foundation);
}

periodic_status lp_foundation_copy(const periodic_foundation *foundation,
                                   periodic_foundation **copy)
{
    periodic_foundation *created = malloc(sizeof *created);
    if (!created)
        return LP_OUT_OF_MEMORY();
    *created = *foundation;
    created->storage = created->raft_storage = (lp_arena){0};
    lp_arena *storage = &created->storage;
    lp_polygon *outline = &created->raft.outline;
    created->soil.layers = LP_COPY(storage, created->soil.layers, created->soil.layer_count);
    outline->vertices = LP_COPY(storage, outline->vertices, outline->count);
    created->kinds = LP_COPY(storage, created->kinds, created->kind_count);
    created->piles = LP_COPY(storage, created->piles, created->pile_count);
    created->kind_capacity = created->kind_count;
    created->pile_capacity = created->pile_count;
    if (lp_soil_clone(storage, &foundation->given_soil, &created->given_soil) != PERIODIC_OK) {
        periodic_foundation_free(created);
        return LP_OUT_OF_MEMORY();
    }
    *copy = created;
    return PERIODIC_OK;
}

periodic_status lp_foundation_ground(lp_arena *arena, const periodic_foundation *foundation,
                                     periodic_soil *ground)
{
    const bool is_layer = foundation->cushion.thickness > 0.0 && !lp_has_overhang(foundation);
    return lp_soil_copy(arena, &foundation->soil, is_layer ? &foundation->cushion : NULL,
                        foundation->embedment, ground);
}

periodic_status periodic_foundation_set_polygonal_raft(periodic_foundation *foundation,
                                                       size_t count, const double *xy)
{
    LP_REQUIRE(foundation);
    lp_arena storage = {0};
    lp_polygon outline;
    const periodic_status status = lp_outline_create(&storage, count, xy, &outline);
    if (status != PERIODIC_OK) {
        lp_arena_release(&storage);
        return status;
    }
    lp_arena_release(&foundation->raft_storage);
    foundation->raft_storage = storage;
    foundation->raft = (lp_raft){.outline = outline};
    return PERIODIC_OK;
}

periodic_status periodic_foundation_set_rectangular_raft(periodic_foundation *foundation,
                                                         double length_x, double length_y)
{
    LP_TRY(lp_check_length("length_x", length_x));
    LP_TRY(lp_check_length("length_y", length_y));
    const double x = 0.5 * length_x, y = 0.5 * length_y;
    const double corners[] = {-x, -y, x, -y, x, y, -x, y};
    return periodic_foundation_set_polygonal_raft(foundation, 4, corners);
}

periodic_status periodic_foundation_set_circular_raft(periodic_foundation *foundation,
                                                      double radius)
{
    LP_REQUIRE(foundation);
    LP_TRY(lp_check_length("radius", radius));
    lp_arena_release(&foundation->raft_storage);
    foundation->raft = (lp_raft){.radius = radius};
    return PERIODIC_OK;
}

periodic_status periodic_foundation_set_cushion(periodic_foundation *foundation, double thickness,
                                                const periodic_material *material)
{
    LP_REQUIRE(foundation);
    if (thickness == 0.0) {
        foundation->cushion.thickness = 0.0;
        return PERIODIC_OK;
    }
    LP_REQUIRE(material);
    LP_TRY(lp_check_length("thickness", thickness));
    foundation->cushion = (lp_layer){thickness, *material};
    return PERIODIC_OK;
}

periodic_status periodic_foundation_set_cushion_overhang(periodic_foundation *foundation,
                                                         double overhang)
{
    LP_REQUIRE(foundation);
    if (overhang != INFINITY)
        LP_TRY(lp_check_range("the cushion's overhang", overhang, 0.0, LP_MAX_LENGTH, "m"));
    foundation->overhang = overhang;
    return PERIODIC_OK;
}

periodic_status periodic_foundation_set_free_wall_depth(periodic_foundation *foundation,
                                                        double depth)
{
    LP_REQUIRE(foundation);
    LP_TRY(lp_check_range("the free walls' depth", depth, 0.0, LP_MAX_LENGTH, "m"));
    foundation->free_wall_depth = depth;
    return PERIODIC_OK;
}

periodic_status periodic_foundation_set_underside_bears(periodic_foundation *foundation, int bears)
{
    LP_REQUIRE(foundation);
    foundation->underside_is_free = !bears;
    return PERIODIC_OK;
}

lp_moments lp_raft_moments(const lp_raft *raft)
{
    const double square = lp_square(raft->radius);
    if (raft->outline.count == 0)
        return (lp_moments){LP_PI * square, {0.0, 0.0}, {0.25 * square, 0.0, 0.25 * square}};
    lp_moments moments = lp_polygon_moments(raft->outline);
    moments.area = fabs(moments.area);
    return moments;
}

bool lp_raft_covers(const lp_raft *raft, lp_point point, double tolerance)
{
    if (raft->radius > 0.0)
        return lp_length(point) <= raft->radius + tolerance;
    return lp_polygon_contains(raft->outline, point) ||
           lp_distance_to_boundary(raft->outline, point) <= tolerance;
}
