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
    const periodic_status status = lp_soil_copy(&created->storage, soil, NULL, 0.0, &created->soil);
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
    if (storage->failed) {
        periodic_foundation_free(created);
        return LP_OUT_OF_MEMORY();
    }
    *copy = created;
    return PERIODIC_OK;
}

periodic_status lp_foundation_ground(lp_arena *arena, const periodic_foundation *foundation,
                                     periodic_soil *ground)
{
    return lp_soil_copy(arena, &foundation->soil,
                        foundation->cushion.thickness > 0.0 ? &foundation->cushion : NULL,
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

static bool raft_covers(const lp_raft *raft, lp_point point, double tolerance)
{
    if (raft->radius > 0.0)
        return lp_length(point) <= raft->radius + tolerance;
    return lp_polygon_contains(raft->outline, point) ||
           lp_distance_to_boundary(raft->outline, point) <= tolerance;
}

periodic_status lp_foundation_check(const periodic_foundation *foundation)
{
    LP_REQUIRE(foundation);
    const bool has_cushion = foundation->cushion.thickness > 0.0;
    if (!lp_has_raft(&foundation->raft)) {
        if (has_cushion)
            return LP_FAIL(PERIODIC_INVALID_MODEL,
                           "the foundation has a cushion but no raft on it");
        if (foundation->embedment > 0.0)
            return LP_FAIL(PERIODIC_INVALID_MODEL, "the foundation has an embedment but no raft");
        if (foundation->pile_count == 0)
            return LP_FAIL(PERIODIC_INVALID_MODEL, "the foundation has neither a raft nor piles");
        return PERIODIC_OK;
    }
    if (foundation->free_height > 0.0)
        return LP_FAIL(PERIODIC_INVALID_MODEL,
                       "the piles have a free length, so the raft cannot touch the ground; leave "
                       "it out, and the cap is rigid");
    for (size_t i = 0; !has_cushion && i < foundation->pile_count; i++) {
        const lp_placed_pile *pile = &foundation->piles[i];
        if (!raft_covers(&foundation->raft, pile->position,
                         1e-6 * foundation->kinds[pile->kind].radius))
            return LP_FAIL(
                PERIODIC_INVALID_MODEL,
                "pile %zu at (%g, %g) is outside the raft, which is allowed only under a cushion",
                i, pile->position.x, pile->position.y);
    }
    return PERIODIC_OK;
}
