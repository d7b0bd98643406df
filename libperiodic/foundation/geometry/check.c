/* Whether the parts of a foundation fit together. */
#include "core/validate.h"
#include "foundation/geometry/foundation.h"
#include "foundation/geometry/offset.h"

static periodic_status check_without_raft(const periodic_foundation *foundation)
{
    if (foundation->cushion.thickness > 0.0)
        return LP_FAIL(PERIODIC_INVALID_MODEL, "the foundation has a cushion but no raft on it");
    if (foundation->embedment > 0.0)
        return LP_FAIL(PERIODIC_INVALID_MODEL, "the foundation has an embedment but no raft");
    if (foundation->pile_count == 0)
        return LP_FAIL(PERIODIC_INVALID_MODEL, "the foundation has neither a raft nor piles");
    return PERIODIC_OK;
}

/* Whether they are all pinned, and stand on one line. */
static bool piles_make_hinge(const periodic_foundation *foundation)
{
    const lp_placed_pile *piles = foundation->piles, *last = piles + foundation->pile_count - 1;
    const lp_point along = lp_minus(last->position, piles->position);
    for (const lp_placed_pile *pile = piles; pile <= last; pile++)
        if (foundation->kinds[pile->kind].head != PERIODIC_HEAD_PINNED ||
            fabs(lp_cross(along, lp_minus(pile->position, piles->position))) >
                1e-6 * lp_dot(along, along))
            return false;
    return true;
}

static periodic_status check_contact(const periodic_foundation *foundation)
{
    if (foundation->free_wall_depth > foundation->embedment * (1.0 + 1e-9))
        return LP_FAIL(PERIODIC_INVALID_MODEL,
                       "the walls are free to a depth of %g m, but the raft is only %g m deep",
                       foundation->free_wall_depth, foundation->embedment);
    if (foundation->underside_is_free && foundation->cushion.thickness > 0.0)
        return LP_FAIL(PERIODIC_INVALID_MODEL,
                       "the raft's underside does not bear, so it cannot rest on a cushion");
    if (foundation->underside_is_free && foundation->pile_count == 0)
        return LP_FAIL(PERIODIC_INVALID_MODEL,
                       "the raft's underside does not bear, and there are no piles to carry it");
    if (foundation->underside_is_free &&
        foundation->free_wall_depth >= foundation->embedment * (1.0 - 1e-4) &&
        piles_make_hinge(foundation))
        return LP_FAIL(PERIODIC_INVALID_MODEL,
                       "the raft touches no soil and its pinned piles stand on one line, so it is "
                       "free to turn");
    return PERIODIC_OK;
}

/* A cushion with an edge lies in the soil, so all that is under it is deeper by its thickness. */
static periodic_status check_overhang(const periodic_foundation *foundation)
{
    if (foundation->cushion.thickness == 0.0)
        return LP_FAIL(PERIODIC_INVALID_MODEL, "the foundation has an overhang but no cushion");
    const periodic_soil *soil = &foundation->soil;
    const double bottom = foundation->embedment + foundation->cushion.thickness;
    if (lp_soil_is_under_base(soil, bottom))
        return LP_FAIL(PERIODIC_INVALID_MODEL,
                       "the cushion ends %g m down, which is under the rigid base at %g m", bottom,
                       periodic_soil_depth(soil));
    for (const periodic_pile *pile = foundation->kinds;
         pile < foundation->kinds + foundation->kind_count; pile++)
        if (lp_soil_is_under_base(soil, bottom + lp_pile_depth(pile)))
            return LP_FAIL(PERIODIC_INVALID_MODEL,
                           "a pile %g m long passes through the rigid base, which is %g m under "
                           "its head; a cushion with an overhang takes the place of soil",
                           pile->length, periodic_soil_depth(soil) - bottom);
    return PERIODIC_OK;
}

static periodic_status check_piles_within(const periodic_foundation *foundation, lp_raft plan,
                                          const char *fault)
{
    for (size_t i = 0; i < foundation->pile_count; i++) {
        const lp_placed_pile *pile = &foundation->piles[i];
        if (!lp_raft_covers(&plan, pile->position, 1e-6 * foundation->kinds[pile->kind].radius))
            return LP_FAIL(PERIODIC_INVALID_MODEL, "pile %zu at (%g, %g) is outside %s", i,
                           pile->position.x, pile->position.y, fault);
    }
    return PERIODIC_OK;
}

static periodic_status check_under_cushion(lp_arena *arena, const periodic_foundation *foundation)
{
    lp_raft plan = foundation->raft;
    if (plan.radius > 0.0)
        plan.radius += foundation->overhang;
    else
        LP_TRY(lp_outline_offset(arena, plan.outline, foundation->overhang, &plan.outline));
    return check_piles_within(foundation, plan, "the cushion's edge");
}

periodic_status lp_foundation_check(const periodic_foundation *foundation)
{
    LP_REQUIRE(foundation);
    const bool has_raft = lp_has_raft(&foundation->raft);
    if (!has_raft)
        LP_TRY(check_without_raft(foundation));
    LP_TRY(check_contact(foundation));
    if (lp_has_overhang(foundation))
        LP_TRY(check_overhang(foundation));
    if (!has_raft)
        return PERIODIC_OK;
    if (foundation->free_height > 0.0)
        return LP_FAIL(PERIODIC_INVALID_MODEL,
                       "the piles have a free length, so the raft cannot touch the ground; leave "
                       "it out, and the cap is rigid");
    if (foundation->cushion.thickness == 0.0)
        return check_piles_within(foundation, foundation->raft,
                                  "the raft, which is allowed only under a cushion");
    if (foundation->free_wall_depth > 0.0)
        return check_piles_within(foundation, foundation->raft,
                                  "the raft, which is not allowed where its walls are free");
    if (!lp_has_overhang(foundation) || foundation->pile_count == 0)
        return PERIODIC_OK;
    lp_arena arena = {0};
    return lp_arena_finish(&arena, check_under_cushion(&arena, foundation));
}
