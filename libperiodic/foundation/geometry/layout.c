#include "foundation/geometry/layout.h"

/* Points this close, as a fraction of the width, count as each other's images. */
static const double relative_tolerance = 1e-8;

lp_point lp_foundation_centre(const periodic_foundation *foundation)
{
    if (foundation->raft.outline.count > 0)
        return lp_polygon_moments(foundation->raft.outline).centroid;
    lp_point centre = {0.0, 0.0};
    for (size_t i = 0; foundation->raft.radius == 0.0 && i < foundation->pile_count; i++)
        centre = lp_moved(centre, 1.0 / (double)(i + 1),
                          lp_minus(foundation->piles[i].position, centre));
    return centre;
}

static bool is_image(const lp_layout *layout, lp_point axis, lp_point a, lp_point b)
{
    const double tolerance = relative_tolerance * layout->width;
    return fabs(lp_dot(axis, a) - lp_dot(axis, b)) <= tolerance &&
           fabs(lp_cross(axis, a) + lp_cross(axis, b)) <= tolerance;
}

static bool outline_is_mirrored(const lp_layout *layout, lp_point axis)
{
    const lp_polygon outline = layout->raft.outline;
    size_t partner = 0;
    while (partner < outline.count &&
           !is_image(layout, axis, outline.vertices[0], outline.vertices[partner]))
        partner++;
    for (size_t i = 0; i < outline.count; i++)
        if (!is_image(layout, axis, outline.vertices[i],
                      lp_vertex(outline, partner + outline.count - i)))
            return false;
    return true;
}

/* The lean as a point of the plan, to be compared within the same tolerance. */
static lp_point scaled_lean(const lp_layout *layout, const lp_placed_pile *pile)
{
    return lp_moved((lp_point){0.0, 0.0}, layout->width, pile->lean);
}

static bool has_image(const lp_layout *layout, lp_point axis, const lp_placed_pile *pile)
{
    for (size_t i = 0; i < layout->pile_count; i++)
        if (layout->piles[i].kind == pile->kind &&
            is_image(layout, axis, pile->position, layout->piles[i].position) &&
            is_image(layout, axis, scaled_lean(layout, pile),
                     scaled_lean(layout, &layout->piles[i])))
            return true;
    return false;
}

static bool is_mirror(const lp_layout *layout, lp_point axis)
{
    if (!outline_is_mirrored(layout, axis))
        return false;
    for (size_t i = 0; i < layout->pile_count; i++)
        if (!has_image(layout, axis, &layout->piles[i]))
            return false;
    return true;
}

static bool try_axis(lp_layout *layout, lp_point axis)
{
    const unsigned mirrors = (is_mirror(layout, axis) ? LP_FLIP_Y : 0U) |
                             (is_mirror(layout, lp_left_of(axis)) ? LP_FLIP_X : 0U);
    if (mirrors) {
        layout->mirrors = mirrors;
        layout->x_axis = axis;
    }
    return mirrors != 0;
}

/* The corners of the raft, or else the piles. */
static size_t landmark_count(const lp_layout *layout)
{
    return layout->raft.outline.count > 0 ? layout->raft.outline.count : layout->pile_count;
}

static lp_point landmark(const lp_layout *layout, size_t index)
{
    return layout->raft.outline.count > 0 ? layout->raft.outline.vertices[index]
                                          : layout->piles[index].position;
}

/* Panels are best laid along the longest edge, so that is tried first. Any other mirror must take
 * the farthest landmark to one that is as far away. */
static void find_axes(lp_layout *layout)
{
    double longest = 0.0;
    for (size_t i = 0; i < layout->raft.outline.count; i++) {
        const lp_point edge = lp_edge(layout->raft.outline, i);
        if (lp_length(edge) > longest * (1.0 + 1e-6)) {
            longest = lp_length(edge);
            layout->x_axis = lp_unit(edge);
        }
    }
    if (try_axis(layout, layout->x_axis))
        return;

    lp_point farthest = {0.0, 0.0};
    for (size_t i = 0; i < landmark_count(layout); i++)
        if (lp_length(landmark(layout, i)) > lp_length(farthest) * (1.0 + 1e-6))
            farthest = landmark(layout, i);
    for (size_t i = 0; i < landmark_count(layout); i++) {
        const lp_point other = landmark(layout, i);
        const lp_point sum = lp_moved(farthest, 1.0, other), difference = lp_minus(farthest, other);
        if (fabs(lp_length(other) - lp_length(farthest)) <=
                2.0 * relative_tolerance * layout->width &&
            try_axis(layout, lp_unit(lp_length(sum) > lp_length(difference) ? sum : difference)))
            return;
    }
    /* Piles in a row may leave the turn about it free, which shows only if the row is an axis. */
    if (!lp_has_raft(&layout->raft) && lp_length(farthest) > 0.0)
        layout->x_axis = lp_unit(farthest);
}

static lp_point turned_and_snapped(const lp_layout *layout, lp_point point)
{
    const lp_point turned = {lp_dot(layout->x_axis, point), lp_cross(layout->x_axis, point)};
    const unsigned on =
        lp_mirrors_through(turned, LP_FLIP_X | LP_FLIP_Y, 2.0 * relative_tolerance * layout->width);
    return (lp_point){on & LP_FLIP_X ? 0.0 : turned.x, on & LP_FLIP_Y ? 0.0 : turned.y};
}

periodic_status lp_layout_create(lp_arena *arena, const periodic_foundation *foundation,
                                 lp_layout *layout)
{
    const size_t vertex_count = foundation->raft.outline.count;
    lp_point *vertices = LP_NEW(arena, lp_point, vertex_count);
    lp_placed_pile *piles = LP_NEW(arena, lp_placed_pile, foundation->pile_count);
    LP_CHECK_ARENA(arena);
    *layout = (lp_layout){.origin = lp_foundation_centre(foundation),
                          .x_axis = {1.0, 0.0},
                          .raft = {{vertices, vertex_count}, foundation->raft.radius},
                          .piles = piles,
                          .pile_count = foundation->pile_count,
                          .width = 2.0 * foundation->raft.radius};
    for (size_t i = 0; i < vertex_count; i++) {
        vertices[i] = lp_minus(foundation->raft.outline.vertices[i], layout->origin);
        layout->width = fmax(layout->width, 2.0 * lp_length(vertices[i]));
    }
    for (size_t i = 0; i < layout->pile_count; i++) {
        const periodic_pile *kind = &foundation->kinds[foundation->piles[i].kind];
        piles[i] = foundation->piles[i];
        piles[i].position = lp_minus(piles[i].position, layout->origin);
        const lp_point tip = lp_moved(piles[i].position,
                                      foundation->free_height + lp_pile_depth(kind), piles[i].lean);
        layout->width =
            fmax(layout->width,
                 2.0 * (fmax(lp_length(piles[i].position), lp_length(tip)) + kind->radius));
    }

    find_axes(layout);
    for (size_t i = 0; i < vertex_count; i++)
        vertices[i] = turned_and_snapped(layout, vertices[i]);
    for (size_t i = 0; i < layout->pile_count; i++) {
        piles[i].position = turned_and_snapped(layout, piles[i].position);
        piles[i].lean = lp_moved((lp_point){0.0, 0.0}, 1.0 / layout->width,
                                 turned_and_snapped(layout, scaled_lean(layout, &piles[i])));
    }
    return PERIODIC_OK;
}

lp_matrix6 lp_layout_transform(const lp_layout *layout, lp_point about)
{
    const double c = layout->x_axis.x, s = layout->x_axis.y;
    const lp_matrix6 turn = {{{c, s, 0, 0, 0, 0},
                              {-s, c, 0, 0, 0, 0},
                              {0, 0, 1, 0, 0, 0},
                              {0, 0, 0, c, s, 0},
                              {0, 0, 0, -s, c, 0},
                              {0, 0, 0, 0, 0, 1}}};
    const lp_matrix6 shift =
        lp_rigid_shift(layout->origin.x - about.x, layout->origin.y - about.y, 0.0);
    return lp_matrix6_product(&turn, &shift);
}
