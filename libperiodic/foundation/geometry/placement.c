/* Placing piles, and the heights that decide whether they clear each other and the rock. */
#include "core/validate.h"
#include "foundation/geometry/foundation.h"

enum {
    MAX_PILES = 10000
};

/* Along `run` from `start`, in plan and in depth. */
typedef struct {
    double start[3], run[3];
} pile_axis;

static pile_axis axis_of(const periodic_foundation *foundation, const lp_placed_pile *pile)
{
    const double depth = foundation->free_height + lp_pile_depth(&foundation->kinds[pile->kind]);
    return (pile_axis){{pile->position.x, pile->position.y, 0.0},
                       {depth * pile->lean.x, depth * pile->lean.y, depth}};
}

static double dot(const double a[3], const double b[3])
{
    return a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
}

double lp_gap_between(const periodic_foundation *foundation, const lp_placed_pile *a,
                      const lp_placed_pile *b)
{
    const double radii = foundation->kinds[a->kind].radius + foundation->kinds[b->kind].radius;
    if (lp_dot(a->lean, a->lean) + lp_dot(b->lean, b->lean) == 0.0)
        return lp_distance(a->position, b->position) - radii;
    const pile_axis first = axis_of(foundation, a), second = axis_of(foundation, b);
    double apart[3] = {first.start[0] - second.start[0], first.start[1] - second.start[1], 0.0};
    const double aa = dot(first.run, first.run), ab = dot(first.run, second.run),
                 bb = dot(second.run, second.run), ra = dot(apart, first.run),
                 rb = dot(apart, second.run), skew = aa * bb - ab * ab;
    /* The nearest points of the two lines, each then kept within its pile. */
    double s = skew > 1e-12 * aa * bb ? lp_clamp((ab * rb - bb * ra) / skew, 0.0, 1.0) : 0.0;
    const double t = lp_clamp((ab * s + rb) / bb, 0.0, 1.0);
    s = lp_clamp((ab * t - ra) / aa, 0.0, 1.0);
    for (int i = 0; i < 3; i++)
        apart[i] += s * first.run[i] - t * second.run[i];
    return sqrt(dot(apart, apart)) - radii;
}

/* Piles may touch, as in a wall. */
static periodic_status check_clear(const periodic_foundation *foundation, size_t index)
{
    const lp_placed_pile *added = &foundation->piles[index];
    for (size_t i = 0; i < index; i++) {
        const lp_placed_pile *other = &foundation->piles[i];
        const double needed =
            foundation->kinds[added->kind].radius + foundation->kinds[other->kind].radius;
        const double gap = lp_gap_between(foundation, added, other);
        if (gap < -1e-9 * needed)
            return LP_FAIL(PERIODIC_INVALID_MODEL,
                           "piles %zu at (%g, %g) and %zu at (%g, %g) overlap: their axes are %g m "
                           "apart, but must be at least %g m apart",
                           i, other->position.x, other->position.y, index, added->position.x,
                           added->position.y, needed + gap, needed);
        const double rings = foundation->kinds[added->kind].ring.thickness +
                             foundation->kinds[other->kind].ring.thickness;
        if (gap < rings - 1e-9 * needed)
            return LP_FAIL(PERIODIC_INVALID_MODEL,
                           "the soft rings of piles %zu at (%g, %g) and %zu at (%g, %g) overlap: "
                           "their widths add up to %g m, but the shafts are %g m apart",
                           i, other->position.x, other->position.y, index, added->position.x,
                           added->position.y, rings, gap);
    }
    return PERIODIC_OK;
}

static periodic_status check_reach(const periodic_foundation *foundation, const periodic_pile *pile)
{
    if (!lp_soil_is_under_base(&foundation->soil, foundation->embedment + lp_pile_depth(pile)))
        return PERIODIC_OK;
    return LP_FAIL(PERIODIC_INVALID_MODEL,
                   "a pile %g m long passes through the rigid base, which is %g m under its head",
                   pile->length, periodic_soil_depth(&foundation->soil) - foundation->embedment);
}

periodic_status periodic_foundation_set_embedment(periodic_foundation *foundation, double depth)
{
    LP_REQUIRE(foundation);
    if (depth != 0.0)
        LP_TRY(lp_check_length("depth", depth));
    if (lp_soil_is_under_base(&foundation->soil, depth * (1.0 + 1e-6)))
        return LP_FAIL(PERIODIC_INVALID_MODEL,
                       "a raft %g m deep reaches the rigid base, which is %g m down", depth,
                       periodic_soil_depth(&foundation->soil));
    periodic_foundation changed = *foundation;
    changed.embedment = depth;
    for (size_t i = 0; i < foundation->kind_count; i++)
        LP_TRY(check_reach(&changed, &foundation->kinds[i]));
    foundation->embedment = depth;
    return PERIODIC_OK;
}

periodic_status periodic_foundation_set_free_height(periodic_foundation *foundation, double height)
{
    LP_REQUIRE(foundation);
    if (height != 0.0)
        LP_TRY(lp_check_length("height", height));
    periodic_foundation changed = *foundation;
    changed.free_height = height;
    for (size_t i = 0; i < foundation->pile_count; i++)
        LP_TRY(check_clear(&changed, i));
    foundation->free_height = height;
    return PERIODIC_OK;
}

static periodic_status reserve(periodic_foundation *foundation, size_t added)
{
    periodic_pile *kinds =
        lp_arena_grow(&foundation->storage, foundation->kinds, &foundation->kind_capacity,
                      foundation->kind_count + 1, sizeof *kinds);
    if (!kinds)
        return LP_OUT_OF_MEMORY();
    foundation->kinds = kinds;
    lp_placed_pile *piles =
        lp_arena_grow(&foundation->storage, foundation->piles, &foundation->pile_capacity,
                      foundation->pile_count + added, sizeof *piles);
    if (!piles)
        return LP_OUT_OF_MEMORY();
    foundation->piles = piles;
    return PERIODIC_OK;
}

periodic_status periodic_foundation_add_piles(periodic_foundation *foundation,
                                              const periodic_pile *pile, size_t count,
                                              const double *xy)
{
    LP_REQUIRE(foundation);
    LP_REQUIRE(pile);
    LP_TRY(lp_check_room("piles", count, foundation->pile_count, MAX_PILES));
    LP_TRY(lp_check_coordinates("xy", 2 * count, xy));
    LP_TRY(check_reach(foundation, pile));
    LP_TRY(reserve(foundation, count));

    /* Everything is written past the counts, which move only once all is well. */
    const lp_point lean = {tan(pile->rake) * cos(pile->azimuth),
                           tan(pile->rake) * sin(pile->azimuth)};
    size_t kind = 0;
    foundation->kinds[foundation->kind_count] = *pile;
    while (!lp_same_pile(&foundation->kinds[kind], pile))
        kind++;
    for (size_t i = 0; i < count; i++) {
        foundation->piles[foundation->pile_count + i] =
            (lp_placed_pile){{xy[2 * i], xy[2 * i + 1]}, kind, lean};
        LP_TRY(check_clear(foundation, foundation->pile_count + i));
    }
    foundation->pile_count += count;
    foundation->kind_count += kind == foundation->kind_count;
    return PERIODIC_OK;
}
