/* The outline of a raft: checking what the user gave, and preparing it for meshing. */
#ifndef LP_FOUNDATION_OUTLINE_H
#define LP_FOUNDATION_OUTLINE_H

#include "core/arena.h"
#include "numeric/polygon.h"

/* An anticlockwise polygon without repeated or collinear vertices, or an error that names the edges
 * that cross. */
periodic_status lp_outline_create(lp_arena *arena, size_t count, const double *xy,
                                  lp_polygon *outline);

/* Drops each vertex that lies on the way from the one before it to the one after it, in place. */
lp_polygon lp_without_idle_vertices(lp_polygon outline, double tolerance);

/* A regular polygon with the area of the circle, with vertices on both axes. */
periodic_status lp_outline_of_circle(lp_arena *arena, double radius, size_t quarter_count,
                                     lp_polygon *outline);

/* Replaces each run of edges that stays within `tolerance` of a straight line by one edge that
 * keeps the area, and puts a vertex where the outline crosses each of the `mirrors`. */
periodic_status lp_outline_simplify(lp_arena *arena, lp_polygon outline, unsigned mirrors,
                                    double tolerance, lp_polygon *simple);

/* Whether the outline turns sharply enough at a vertex for tractions to peak there. */
bool lp_is_corner(lp_polygon outline, size_t vertex);

#endif
