#include "foundation/model/clusters.h"

#include "numeric/ranking.h"

#include <stdlib.h>

/* The unknowns in a cluster, and those that its patch adds. They are fitted to timings of the
 * projects in tests/bench/projects.c, and affect only the speed. */
static const double cluster_size = 150.0, overlap_size = 300.0;

typedef struct {
    lp_arena *arena;
    const lp_census *census;
    double cutoff;
    lp_ranked *order, *ranks; /* the bodies cluster by cluster; and scratch */
    size_t *found;            /* scratch */
    lp_box *boxes;            /* of the centres in each cluster so far */
    double widest_spread;
    lp_clusters *out;
} builder;

static int by_index(const void *left, const void *right)
{
    const size_t a = *(const size_t *)left, b = *(const size_t *)right;
    return (a > b) - (a < b);
}

static double size_of(const lp_census *census, size_t body)
{
    return census->sizes[census->bodies[body].family];
}

/* The first `count` that were found. */
static periodic_status keep_found(const builder *work, size_t count, lp_body_list *list)
{
    qsort(work->found, count, sizeof *work->found, by_index);
    *list = (lp_body_list){LP_COPY(work->arena, work->found, count), count};
    LP_CHECK_ARENA(work->arena);
    return PERIODIC_OK;
}

static lp_box box_of(const builder *work, lp_range range)
{
    lp_box box = {{INFINITY, INFINITY}, {-INFINITY, -INFINITY}};
    for (size_t i = range.first; i < range.end; i++) {
        const lp_point centre = work->census->bodies[work->order[i].index].centre;
        box = lp_box_union(box, (lp_box){centre, centre});
    }
    return box;
}

/* Sorts a range along its longer side, and returns where to divide it; or its end, if it is small
 * enough to be a cluster. */
static size_t divide(const builder *work, lp_range range)
{
    const lp_box box = box_of(work, range);
    const bool along_x = box.high.x - box.low.x > box.high.y - box.low.y;
    double total = 0.0;
    for (lp_ranked *item = work->order + range.first; item < work->order + range.end; item++) {
        const lp_point centre = work->census->bodies[item->index].centre;
        item->key = along_x ? centre.x + 1e-3 * centre.y : centre.y + 1e-3 * centre.x;
        total += size_of(work->census, item->index);
    }
    const double parts = lp_whole_parts(total / cluster_size);
    if (parts == 1.0)
        return range.end;
    lp_rank(range.end - range.first, work->order + range.first);
    size_t middle = range.first + 1;
    double left = total * floor(0.5 * parts) / parts;
    for (; middle + 1 < range.end; middle++) {
        left -= size_of(work->census, work->order[middle - 1].index);
        if (left < 0.5 * size_of(work->census, work->order[middle].index))
            break;
    }
    return middle;
}

/* Lists the bodies of the first `clusters` whose image is within a radius of a box, each with its
 * distance from it. Returns their number. */
static size_t list_near(const builder *work, size_t clusters, unsigned image, lp_box box,
                        double radius)
{
    size_t count = 0;
    for (size_t index = 0; index < clusters; index++) {
        const lp_box other = work->boxes[index];
        const lp_point middle = lp_moved(other.low, 0.5, lp_minus(other.high, other.low));
        if (lp_distance_to_box(box, lp_reflected(middle, image)) >
            radius + lp_distance(middle, other.high))
            continue;
        const lp_body_list members = work->out->items[index].members;
        for (const size_t *body = members.items; body < members.items + members.count; body++) {
            const double distance =
                lp_distance_to_box(box, lp_reflected(work->census->bodies[*body].centre, image));
            if (distance <= radius)
                work->ranks[count++] = (lp_ranked){distance, *body};
        }
    }
    return count;
}

static bool feels(const builder *work, lp_body_list members, size_t other, unsigned image)
{
    const lp_body *bodies = work->census->bodies;
    for (size_t i = 0; i < members.count; i++)
        if (lp_is_within_cutoff(&bodies[members.items[i]], &bodies[other], image, work->cutoff))
            return true;
    return false;
}

static periodic_status find_neighbours(const builder *work, size_t index)
{
    lp_cluster *cluster = &work->out->items[index];
    for (unsigned image = 0; image < LP_IMAGE_COUNT; image++) {
        if (!lp_is_within(image, work->census->mirrors))
            continue;
        const size_t near = list_near(work, index + 1, image, work->boxes[index],
                                      work->cutoff + 2.0 * work->widest_spread);
        size_t count = 0;
        for (size_t i = 0; i < near; i++)
            if (feels(work, cluster->members, work->ranks[i].index, image))
                work->found[count++] = work->ranks[i].index;
        LP_TRY(keep_found(work, count, &cluster->neighbours[image]));
    }
    return PERIODIC_OK;
}

/* Ranks the earlier bodies near a cluster by their distance, and returns their number. The radius
 * grows until they are enough for a patch, or are all that there are. */
static size_t rank_earlier(const builder *work, size_t index)
{
    for (int doublings = 0;; doublings++) {
        const double radius = ldexp(work->cutoff, doublings);
        const size_t count = list_near(work, index, 0, work->boxes[index], radius);
        double total = 0.0;
        for (size_t i = 0; i < count; i++)
            total += size_of(work->census, work->ranks[i].index);
        if (total >= overlap_size || radius > work->census->plan->layout.width) {
            lp_rank(count, work->ranks);
            return count;
        }
    }
}

static periodic_status find_patch(const builder *work, size_t index)
{
    lp_cluster *cluster = &work->out->items[index];
    const lp_census *census = work->census;
    const lp_box own = work->boxes[index];
    const size_t ranked = rank_earlier(work, index);
    size_t count = 0;
    double total = 0.0, radius = 0.0;
    for (; count < ranked && total < overlap_size; count++) {
        work->found[count] = work->ranks[count].index;
        radius = work->ranks[count].key;
        total += size_of(census, work->found[count]);
    }
    for (size_t i = 0; i < cluster->members.count; i++)
        work->found[count++] = cluster->members.items[i];
    LP_TRY(keep_found(work, count, &cluster->patch));

    /* A mirror is as near as what was taken into the patch. */
    radius = fmax(radius, 0.5 * lp_distance(own.low, own.high)) * (1.0 + 1e-9);
    cluster->near_mirrors = lp_mirrors_through(own.low, census->mirrors, radius);
    lp_box box = own;
    for (size_t i = 0; i < count; i++)
        box = lp_box_union(box, lp_body_box(&census->bodies[cluster->patch.items[i]]));
    const lp_point image = lp_reflected(box.high, cluster->near_mirrors);
    box = lp_box_union(box, (lp_box){image, image});
    work->out->reach = fmax(work->out->reach, 1.001 * lp_distance(box.low, box.high));
    return PERIODIC_OK;
}

static periodic_status add_cluster(const builder *work, lp_range range, bool is_known)
{
    const size_t index = work->out->count++;
    for (size_t i = range.first; i < range.end; i++) {
        work->found[i - range.first] = work->order[i].index;
        work->out->owners[work->order[i].index] = index;
    }
    work->boxes[index] = box_of(work, range);
    LP_TRY(keep_found(work, range.end - range.first, &work->out->items[index].members));
    LP_TRY(find_neighbours(work, index));
    return is_known ? PERIODIC_OK : find_patch(work, index);
}

/* Halves a range until its parts are clusters. `ends` is scratch, for the parts that wait. */
static periodic_status add_clusters(lp_job *job, const builder *work, lp_range range, bool is_known,
                                    size_t *ends)
{
    size_t waiting = 0;
    ends[waiting++] = range.end;
    for (size_t first = range.first; first < range.end;) {
        const lp_range part = {first, ends[waiting - 1]};
        const size_t middle = divide(work, part);
        if (middle < part.end) {
            ends[waiting++] = middle;
            continue;
        }
        LP_TRY(lp_job_poll(job));
        LP_TRY(add_cluster(work, part, is_known));
        first = ends[--waiting];
    }
    return PERIODIC_OK;
}

static periodic_status build(lp_job *job, lp_arena *scratch, builder *work)
{
    const lp_census *census = work->census;
    lp_clusters *out = work->out;
    work->order = LP_NEW(scratch, lp_ranked, census->count);
    work->ranks = LP_NEW(scratch, lp_ranked, census->count);
    work->found = LP_NEW(scratch, size_t, census->count);
    work->boxes = LP_NEW(scratch, lp_box, census->count);
    size_t *ends = LP_NEW(scratch, size_t, census->count + 1);
    *out = (lp_clusters){.items = LP_NEW(scratch, lp_cluster, census->count),
                         .owners = LP_NEW(work->arena, size_t, census->count)};
    LP_CHECK_ARENA(scratch);
    LP_CHECK_ARENA(work->arena);
    for (size_t body = 0; body < census->count; body++) {
        const lp_box box = lp_body_box(&census->bodies[body]);
        work->order[body].index = body;
        work->widest_spread = fmax(work->widest_spread, census->bodies[body].spread);
        out->reach = fmax(out->reach, work->cutoff + 3.0 * lp_distance(box.low, box.high));
    }
    LP_TRY(add_clusters(job, work, (lp_range){0, census->first_known}, false, ends));
    out->first_known = out->count;
    LP_TRY(add_clusters(job, work, (lp_range){census->first_known, census->count}, true, ends));
    out->items = LP_COPY(work->arena, out->items, out->count);
    LP_CHECK_ARENA(work->arena);
    return PERIODIC_OK;
}

periodic_status lp_clusters_create(lp_job *job, lp_arena *arena, const lp_census *census,
                                   double cutoff, lp_clusters *clusters)
{
    lp_arena scratch = {0};
    builder work = {.arena = arena, .census = census, .cutoff = cutoff, .out = clusters};
    return lp_arena_finish(&scratch, build(job, &scratch, &work));
}
