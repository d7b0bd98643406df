#include "numeric/polygon.h"

double lp_distance_to_segment(lp_point point, lp_point start, lp_point end)
{
    const lp_point along = lp_minus(end, start);
    const double length2 = lp_dot(along, along);
    const double fraction = length2 > 0.0 ? lp_dot(lp_minus(point, start), along) / length2 : 0.0;
    return lp_distance(point, lp_moved(start, lp_clamp(fraction, 0.0, 1.0), along));
}

/* Sums triangles from the first vertex, so that far-off coordinates cost no digits. */
lp_moments lp_polygon_moments(lp_polygon polygon)
{
    const lp_point origin = polygon.vertices[0];
    double area = 0.0;
    lp_point first = {0.0, 0.0};
    lp_covariance second = {0.0, 0.0, 0.0};
    for (size_t i = 1; i + 1 < polygon.count; i++) {
        const lp_point a = lp_minus(polygon.vertices[i], origin);
        const lp_point b = lp_minus(polygon.vertices[i + 1], origin);
        const double part = 0.5 * lp_cross(a, b);
        area += part;
        first = lp_moved(first, part / 3.0, lp_moved(a, 1.0, b));
        second.xx += part / 6.0 * (a.x * a.x + a.x * b.x + b.x * b.x);
        second.yy += part / 6.0 * (a.y * a.y + a.y * b.y + b.y * b.y);
        second.xy += part / 6.0 * (a.x * a.y + b.x * b.y + 0.5 * (a.x * b.y + b.x * a.y));
    }
    if (area == 0.0)
        return (lp_moments){0.0, origin, {0.0, 0.0, 0.0}};
    const lp_point centre = {first.x / area, first.y / area};
    return (lp_moments){area,
                        lp_moved(origin, 1.0, centre),
                        {second.xx / area - centre.x * centre.x,
                         second.xy / area - centre.x * centre.y,
                         second.yy / area - centre.y * centre.y}};
}

lp_box lp_polygon_box(lp_polygon polygon)
{
    lp_box box = {{INFINITY, INFINITY}, {-INFINITY, -INFINITY}};
    for (size_t i = 0; i < polygon.count; i++) {
        const lp_point vertex = polygon.vertices[i];
        box.low = (lp_point){fmin(box.low.x, vertex.x), fmin(box.low.y, vertex.y)};
        box.high = (lp_point){fmax(box.high.x, vertex.x), fmax(box.high.y, vertex.y)};
    }
    return box;
}

double lp_polygon_perimeter(lp_polygon polygon)
{
    double perimeter = 0.0;
    for (size_t i = 0; i < polygon.count; i++)
        perimeter += lp_length(lp_edge(polygon, i));
    return perimeter;
}

bool lp_polygon_contains(lp_polygon polygon, lp_point point)
{
    bool inside = false;
    for (size_t i = 0; i < polygon.count; i++) {
        const lp_point a = lp_vertex(polygon, i), b = lp_vertex(polygon, i + 1);
        if ((a.y > point.y) != (b.y > point.y) &&
            point.x < a.x + (point.y - a.y) / (b.y - a.y) * (b.x - a.x))
            inside = !inside;
    }
    return inside;
}

double lp_distance_to_boundary(lp_polygon polygon, lp_point point)
{
    double nearest = INFINITY;
    for (size_t i = 0; i < polygon.count; i++)
        nearest = fmin(nearest, lp_distance_to_segment(point, lp_vertex(polygon, i),
                                                       lp_vertex(polygon, i + 1)));
    return nearest;
}

double lp_ray_length(lp_polygon polygon, size_t edge, lp_point start, lp_point direction)
{
    double nearest = INFINITY;
    for (size_t i = 0; i < polygon.count; i++) {
        const lp_point along = lp_edge(polygon, i), offset = lp_minus(lp_vertex(polygon, i), start);
        const double slant = lp_cross(direction, along);
        if (i == edge || slant == 0.0)
            continue;
        const double reach = lp_cross(offset, along) / slant;
        const double fraction = lp_cross(offset, direction) / slant;
        if (reach > 0.0 && fabs(fraction - 0.5) <= 0.5 + 1e-9)
            nearest = fmin(nearest, reach);
    }
    return nearest;
}

lp_polygon lp_clip_convex(lp_polygon polygon, lp_point on_line, lp_point unit_direction,
                          double tolerance, lp_point *vertices)
{
    lp_polygon clipped = {vertices, 0};
    for (size_t i = 0; i < polygon.count && clipped.count <= polygon.count; i++) {
        const lp_point a = lp_vertex(polygon, i), b = lp_vertex(polygon, i + 1);
        const double side_a = lp_cross(unit_direction, lp_minus(a, on_line));
        const double side_b = lp_cross(unit_direction, lp_minus(b, on_line));
        if (side_a >= -tolerance)
            vertices[clipped.count++] = a;
        const bool crosses = (side_a > tolerance && side_b < -tolerance) ||
                             (side_a < -tolerance && side_b > tolerance);
        if (crosses && clipped.count <= polygon.count)
            vertices[clipped.count++] = lp_moved(a, side_a / (side_a - side_b), lp_minus(b, a));
    }
    return clipped;
}

void lp_rule_points(lp_point centre, lp_covariance spread, lp_point points[4])
{
    const lp_rule_arms arms = lp_rule_arms_for(spread);
    for (unsigned i = 0; i < 4; i++)
        points[i] = lp_moved(lp_moved(centre, i & 1U ? 1.0 : -1.0, arms.major), i & 2U ? 1.0 : -1.0,
                             arms.minor);
}

lp_fine_rule lp_fine_rule_for(lp_point centre, lp_covariance spread, double kurtosis)
{
    const lp_rule_arms arms = lp_rule_arms_for(spread);
    const double reach = sqrt(kurtosis), outer = 0.5 / kurtosis;
    const double steps[3] = {-reach, 0.0, reach}, shares[3] = {outer, 1.0 - 2.0 * outer, outer};
    lp_fine_rule rule;
    for (size_t i = 0; i < LP_FINE_POINTS; i++) {
        rule.points[i] =
            lp_moved(lp_moved(centre, steps[i % 3], arms.major), steps[i / 3], arms.minor);
        rule.weights[i] = shares[i % 3] * shares[i / 3];
    }
    return rule;
}
