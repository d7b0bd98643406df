/* Plane geometry. */
#ifndef LP_NUMERIC_POLYGON_H
#define LP_NUMERIC_POLYGON_H

#include "numeric/scalar.h"

typedef struct {
    double x, y;
} lp_point;

static inline lp_point lp_minus(lp_point a, lp_point b)
{
    return (lp_point){a.x - b.x, a.y - b.y};
}

/* start + amount direction */
static inline lp_point lp_moved(lp_point start, double amount, lp_point direction)
{
    return (lp_point){start.x + amount * direction.x, start.y + amount * direction.y};
}

static inline double lp_dot(lp_point a, lp_point b)
{
    return a.x * b.x + a.y * b.y;
}

static inline double lp_cross(lp_point a, lp_point b)
{
    return a.x * b.y - a.y * b.x;
}

static inline double lp_length(lp_point a)
{
    return sqrt(lp_dot(a, a));
}

static inline double lp_distance(lp_point a, lp_point b)
{
    return lp_length(lp_minus(a, b));
}

static inline lp_point lp_unit(lp_point a)
{
    const double scale = 1.0 / lp_length(a);
    return (lp_point){scale * a.x, scale * a.y};
}

/* A quarter turn anticlockwise. */
static inline lp_point lp_left_of(lp_point a)
{
    return (lp_point){-a.y, a.x};
}

double lp_distance_to_segment(lp_point point, lp_point start, lp_point end);

/* A view: it does not own its vertices. */
typedef struct {
    lp_point *vertices;
    size_t count;
} lp_polygon;

/* `index` may run past the end, and wraps round. */
static inline lp_point lp_vertex(lp_polygon polygon, size_t index)
{
    return polygon.vertices[index < polygon.count ? index : index % polygon.count];
}

/* From vertex `index` to the next. */
static inline lp_point lp_edge(lp_polygon polygon, size_t index)
{
    return lp_minus(lp_vertex(polygon, index + 1), lp_vertex(polygon, index));
}

/* Second moments about the centroid, over the area. */
typedef struct {
    double xx, xy, yy;
} lp_covariance;

typedef struct {
    double area; /* negative if the vertices run clockwise */
    lp_point centroid;
    lp_covariance covariance;
} lp_moments;

typedef struct {
    lp_point low, high;
} lp_box;

static inline lp_box lp_box_union(lp_box a, lp_box b)
{
    return (lp_box){{fmin(a.low.x, b.low.x), fmin(a.low.y, b.low.y)},
                    {fmax(a.high.x, b.high.x), fmax(a.high.y, b.high.y)}};
}

/* 0 inside it. */
static inline double lp_distance_to_box(lp_box box, lp_point point)
{
    return lp_distance(point, (lp_point){lp_clamp(point.x, box.low.x, box.high.x),
                                         lp_clamp(point.y, box.low.y, box.high.y)});
}

/* One standard deviation along each principal axis. */
typedef struct {
    lp_point major, minor;
} lp_rule_arms;

/* A spread that is the same in all directions takes the plan's axes. The choices are made by
 * factors of 0 and 1, so that a loop over this becomes vector code. */
static inline lp_rule_arms lp_rule_arms_for(lp_covariance spread)
{
    const double mean = 0.5 * (spread.xx + spread.yy), half_gap = 0.5 * (spread.xx - spread.yy);
    const double gap = sqrt(half_gap * half_gap + spread.xy * spread.xy);
    const double oval = 0.5 - copysign(0.5, 1e-6 * mean - gap), round = 1.0 - oval;
    const double wide = 0.5 + copysign(0.5, half_gap), tall = 1.0 - wide;
    const double along = fabs(half_gap) + gap;
    const lp_point axis = lp_unit((lp_point){oval * (wide * along + tall * spread.xy) + round,
                                             oval * (wide * spread.xy + tall * along)});
    const double split = oval * gap + round * half_gap;
    const double major = sqrt(mean + split),
                 minor = sqrt(0.5 * (mean - split + fabs(mean - split)));
    return (lp_rule_arms){{major * axis.x, major * axis.y}, {-minor * axis.y, minor * axis.x}};
}

/* Four points of equal weight with this centre and covariance: a rule of degree 3, which is the
 * 2 x 2 Gauss rule on a rectangle. On a line the first two are enough. */
void lp_rule_points(lp_point centre, lp_covariance spread, lp_point points[4]);

enum {
    LP_FINE_POINTS = 9
};

typedef struct {
    lp_point points[LP_FINE_POINTS];
    double weights[LP_FINE_POINTS];
} lp_fine_rule;

/* Nine points that also have this kurtosis, the fourth moment over the square of the second, along
 * each axis: a rule of degree 5. A rectangle's is 1.8, which gives the 3 x 3 Gauss rule. */
lp_fine_rule lp_fine_rule_for(lp_point centre, lp_covariance spread, double kurtosis);

lp_moments lp_polygon_moments(lp_polygon polygon);
lp_box lp_polygon_box(lp_polygon polygon);
double lp_polygon_perimeter(lp_polygon polygon);
bool lp_polygon_contains(lp_polygon polygon, lp_point point);
double lp_distance_to_boundary(lp_polygon polygon, lp_point point);

/* How far a ray from a point on edge `edge` travels before it meets another edge. */
double lp_ray_length(lp_polygon polygon, size_t edge, lp_point start, lp_point direction);

/* The part of a convex polygon that lies to the left of a line, written to `vertices`, which has
 * room for one more than the polygon. A vertex within `tolerance` counts as on the line. */
lp_polygon lp_clip_convex(lp_polygon polygon, lp_point on_line, lp_point unit_direction,
                          double tolerance, lp_point *vertices);

#endif
