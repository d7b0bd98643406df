#include "foundation/geometry/outline.h"

#include "core/validate.h"
#include "foundation/geometry/mirror.h"

enum {
    MAX_VERTICES = 4096
};

static bool segments_meet(lp_point a, lp_point b, lp_point c, lp_point d, double tolerance)
{
    if (fmin(a.x, b.x) > fmax(c.x, d.x) + tolerance ||
        fmin(c.x, d.x) > fmax(a.x, b.x) + tolerance ||
        fmin(a.y, b.y) > fmax(c.y, d.y) + tolerance || fmin(c.y, d.y) > fmax(a.y, b.y) + tolerance)
        return false;
    const lp_point first = lp_minus(b, a), second = lp_minus(d, c);
    if (lp_cross(first, lp_minus(c, a)) * lp_cross(first, lp_minus(d, a)) < 0.0 &&
        lp_cross(second, lp_minus(a, c)) * lp_cross(second, lp_minus(b, c)) < 0.0)
        return true;
    return fmin(fmin(lp_distance_to_segment(a, c, d), lp_distance_to_segment(b, c, d)),
                fmin(lp_distance_to_segment(c, a, b), lp_distance_to_segment(d, a, b))) <=
           tolerance;
}

static periodic_status check_simple(lp_polygon outline, double tolerance)
{
    for (size_t i = 0; i < outline.count; i++)
        for (size_t j = i + 2; j < outline.count - (i == 0); j++) {
            const lp_point a = lp_vertex(outline, i), b = lp_vertex(outline, i + 1);
            const lp_point c = lp_vertex(outline, j), d = lp_vertex(outline, j + 1);
            if (segments_meet(a, b, c, d, tolerance))
                return LP_FAIL(
                    PERIODIC_INVALID_MODEL,
                    "the raft's outline crosses or touches itself: the edge from (%g, %g) "
                    "to (%g, %g) meets the edge from (%g, %g) to (%g, %g)",
                    a.x, a.y, b.x, b.y, c.x, c.y, d.x, d.y);
        }
    return PERIODIC_OK;
}

lp_polygon lp_without_idle_vertices(lp_polygon outline, double tolerance)
{
    size_t kept = 0;
    for (size_t i = 0; i < outline.count; i++) {
        const lp_point before = outline.vertices[kept > 0 ? kept - 1 : outline.count - 1];
        if (lp_distance_to_segment(outline.vertices[i], before, lp_vertex(outline, i + 1)) >
            tolerance)
            outline.vertices[kept++] = outline.vertices[i];
    }
    return (lp_polygon){outline.vertices, kept};
}

periodic_status lp_outline_create(lp_arena *arena, size_t count, const double *xy,
                                  lp_polygon *outline)
{
    LP_TRY(lp_check_count("count", count, 3, MAX_VERTICES));
    LP_TRY(lp_check_coordinates("xy", 2 * count, xy));
    lp_polygon polygon = {LP_NEW(arena, lp_point, count), count};
    LP_CHECK_ARENA(arena);
    for (size_t i = 0; i < count; i++)
        polygon.vertices[i] = (lp_point){xy[2 * i], xy[2 * i + 1]};

    const lp_box box = lp_polygon_box(polygon);
    const double size = lp_distance(box.low, box.high), tolerance = 1e-9 * size;
    polygon = lp_without_idle_vertices(polygon, tolerance);
    LP_TRY(check_simple(polygon, tolerance));
    const double area = polygon.count < 3 ? 0.0 : lp_polygon_moments(polygon).area;
    if (size < LP_MIN_LENGTH || fabs(area) < 1e-4 * size * size)
        return LP_FAIL(PERIODIC_INVALID_MODEL,
                       "the raft's area of %g m^2 is too small for its size of %g m: it must be at "
                       "least 1e-4 of the size squared",
                       fabs(area), size);

    for (size_t i = 0, j = polygon.count - 1; area < 0.0 && i < j; i++, j--) {
        const lp_point kept = polygon.vertices[i];
        polygon.vertices[i] = polygon.vertices[j];
        polygon.vertices[j] = kept;
    }
    *outline = polygon;
    return PERIODIC_OK;
}

periodic_status lp_outline_of_circle(lp_arena *arena, double radius, size_t quarter_count,
                                     lp_polygon *outline)
{
    *outline = (lp_polygon){LP_NEW(arena, lp_point, 4 * quarter_count), 4 * quarter_count};
    LP_CHECK_ARENA(arena);
    const double angle = 0.5 * LP_PI / (double)quarter_count;
    const double reach = radius * sqrt(angle / sin(angle));
    for (size_t i = 0; i < outline->count; i++)
        outline->vertices[i] = i < quarter_count ? (lp_point){reach * cos(angle * (double)i),
                                                              reach * sin(angle * (double)i)}
                                                 : lp_left_of(outline->vertices[i - quarter_count]);
    return PERIODIC_OK;
}

static size_t sharpest_vertex(lp_polygon outline)
{
    size_t sharpest = 0;
    double least = INFINITY;
    for (size_t i = 0; i < outline.count; i++) {
        const double straightness =
            lp_dot(lp_unit(lp_edge(outline, i + outline.count - 1)), lp_unit(lp_edge(outline, i)));
        if (straightness < least - 1e-9) {
            least = straightness;
            sharpest = i;
        }
    }
    return sharpest;
}

/* A copy with vertices on the mirrors, which starts at a vertex that simplifying should keep. */
static lp_polygon cut_at_mirrors(lp_polygon outline, unsigned mirrors, double tolerance,
                                 lp_point *vertices)
{
    lp_polygon cut = {vertices, 0};
    const size_t start = sharpest_vertex(outline);
    for (size_t i = start; i < start + outline.count; i++) {
        const lp_point a = lp_vertex(outline, i), along = lp_edge(outline, i),
                       b = lp_vertex(outline, i + 1);
        const unsigned open = mirrors & ~lp_mirrors_through(a, mirrors, tolerance) &
                              ~lp_mirrors_through(b, mirrors, tolerance);
        vertices[cut.count++] = a;
        /* An edge that crosses a mirror is its own image, so it cannot cross the other one too. */
        if ((open & LP_FLIP_X) && a.x * b.x < 0.0)
            vertices[cut.count++] = lp_moved(a, -a.x / along.x, along);
        else if ((open & LP_FLIP_Y) && a.y * b.y < 0.0)
            vertices[cut.count++] = lp_moved(a, -a.y / along.y, along);
    }
    return cut;
}

static bool is_straight(lp_polygon outline, size_t first, size_t last, double tolerance)
{
    for (size_t i = first + 1; i < last; i++)
        if (lp_distance_to_segment(lp_vertex(outline, i), lp_vertex(outline, first),
                                   lp_vertex(outline, last)) > tolerance)
            return false;
    return true;
}

typedef struct {
    lp_point start, outward;
    double length;
    double bulge; /* the mean distance of the replaced edges outside this one */
} chord;

static chord chord_over(lp_polygon outline, size_t first, size_t last)
{
    const lp_point start = lp_vertex(outline, first),
                   along = lp_minus(lp_vertex(outline, last), start);
    double area = 0.0;
    for (size_t i = first + 1; i < last; i++)
        area += 0.5 * lp_cross(lp_minus(lp_vertex(outline, i), start), lp_edge(outline, i));
    return (chord){start, lp_unit((lp_point){along.y, -along.x}), lp_length(along),
                   area / lp_length(along)};
}

/* Where two chords meet once each has moved out by its bulge. It is a least-squares fit, damped so
 * that the vertex does not slide far along chords that are almost in line. */
static lp_point shifted_joint(const chord *before, const chord *after)
{
    const double damping = 0.02 * fmin(before->length, after->length);
    lp_covariance normal = {damping, 0.0, damping};
    lp_point load = {0.0, 0.0};
    const chord *both[] = {before, after};
    for (int i = 0; i < 2; i++) {
        const lp_point outward = both[i]->outward;
        normal.xx += both[i]->length * outward.x * outward.x;
        normal.xy += both[i]->length * outward.x * outward.y;
        normal.yy += both[i]->length * outward.y * outward.y;
        load = lp_moved(load, both[i]->length * both[i]->bulge, outward);
    }
    return lp_moved(after->start, 1.0 / (normal.xx * normal.yy - normal.xy * normal.xy),
                    (lp_point){normal.yy * load.x - normal.xy * load.y,
                               normal.xx * load.y - normal.xy * load.x});
}

periodic_status lp_outline_simplify(lp_arena *arena, lp_polygon outline, unsigned mirrors,
                                    double tolerance, lp_polygon *simple)
{
    lp_point *vertices = LP_NEW(arena, lp_point, 2 * outline.count);
    chord *chords = LP_NEW(arena, chord, 2 * outline.count);
    LP_CHECK_ARENA(arena);
    const double on_mirror = 1e-3 * tolerance;
    const lp_polygon cut = cut_at_mirrors(outline, mirrors, on_mirror, vertices);

    size_t count = 0;
    for (size_t first = 0, last; first < cut.count; first = last) {
        for (last = first + 1; last < cut.count &&
                               !lp_mirrors_through(cut.vertices[last], mirrors, on_mirror) &&
                               is_straight(cut, first, last + 1, tolerance);)
            last++;
        chords[count++] = chord_over(cut, first, last);
    }
    for (size_t i = 0; i < count; i++)
        vertices[i] = shifted_joint(&chords[(i + count - 1) % count], &chords[i]);
    *simple = (lp_polygon){vertices, count};
    return PERIODIC_OK;
}

bool lp_is_corner(lp_polygon outline, size_t vertex)
{
    const lp_point before = lp_unit(lp_edge(outline, vertex + outline.count - 1));
    return lp_dot(before, lp_unit(lp_edge(outline, vertex))) < 0.85;
}
