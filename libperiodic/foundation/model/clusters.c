#include "foundation/model/clusters.h"

#include <stdlib.h>

/* The unknowns in a cluster, and those that its patch adds. They are fitted to timings of the
 * projects in tests/bench/projects.c, and affect only the speed. */
static const double cluster_size = 150.0, overlap_size = 300.0;

typedef struct {
    double key;
    size_t body;
} ranked_body;

typedef struct {
    lp_arena *arena;
    const lp_census *census;
    double cutoff;
    ranked_body *order, *ranks; /* the bodies cluster by cluster; and scratch */
    size_t *found;              /* scratch */
    lp_clusters *out;
} builder;

static int by_key(const void *left, const void *right)
{
    const ranked_body *a = left, *b = right;
    if (a->key != b->key)
        return a->key > b->key ? 1 : -1;
    return (a->body > b->body) - (a->body < b->body);
}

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
        const lp_point centre = work->census->bodies[work->order[i].body].centre;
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
    for (ranked_body *item = work->order + range.first; item < work->order + range.end; item++) {
        const lp_point centre = work->census->bodies[item->body].centre;
        item->key = along_x ? centre.x + 1e-3 * centre.y : centre.y + 1e-3 * centre.x;
        total += size_of(work->census, item->body);
    }
    const double parts = lp_whole_parts(total / cluster_size);
    if (parts == 1.0)
        return range.end;
    qsort(work->order + range.first, range.end - range.first, sizeof *work->order, by_key);
    size_t middle = range.first + 1;
    double left = total * floor(0.5 * parts) / parts;
    for (; middle + 1 < range.end; middle++) {
        left -= size_of(work->census, work->order[middle - 1].body);
        if (left < 0.5 * size_of(work->census, work->order[middle].body))
            break;
    }
    return middle;
}

static periodic_status find_neighbours(const builder *work, lp_range range, lp_cluster *cluster)
{
    const lp_body *bodies = work->census->bodies;
    const lp_box box = box_of(work, range);
    double spread = 0.0;
    for (size_t i = 0; i < cluster->members.count; i++)
        spread = fmax(spread, bodies[cluster->members.items[i]].spread);
    for (unsigned image = 0; image < LP_IMAGE_COUNT; image++) {
        size_t count = 0;
        for (size_t i = 0; lp_is_within(image, work->census->mirrors) && i < range.end; i++) {
            const lp_body *other = &bodies[work->order[i].body];
            if (lp_distance_to_box(box, lp_reflected(other->centre, image)) >=
                work->cutoff + spread + other->spread)
                continue;
            size_t member = 0;
            while (member < cluster->members.count &&
                   !lp_is_within_cutoff(&bodies[cluster->members.items[member]], other, image,
                                        work->cutoff))
                member++;
            if (member < cluster->members.count)
                work->found[count++] = work->order[i].body;
        }
        LP_TRY(keep_found(work, count, &cluster->neighbours[image]));
    }
    return PERIODIC_OK;
}

/* Ranks the earlier bodies within a radius of a box by their distance, and returns their number.
 * The radius grows until they are enough for a patch, or are all that there are. */
static size_t rank_earlier(const builder *work, size_t earlier, lp_box box)
{
    for (double radius = work->cutoff;; radius *= 2.0) {
        size_t count = 0;
        double total = 0.0;
        for (size_t i = 0; i < earlier; i++) {
            const size_t body = work->order[i].body;
            const double distance = lp_distance_to_box(box, work->census->bodies[body].centre);
            if (distance > radius)
                continue;
            work->ranks[count++] = (ranked_body){distance, body};
            total += size_of(work->census, body);
        }
        if (total >= overlap_size || count == earlier) {
            qsort(work->ranks, count, sizeof *work->ranks, by_key);
            return count;
        }
    }
}

static periodic_status find_patch(const builder *work, lp_range range, lp_cluster *cluster)
{
    const lp_census *census = work->census;
    const lp_box own = box_of(work, range);
    const size_t ranked = rank_earlier(work, range.first, own);
    size_t count = 0;
    double total = 0.0, radius = 0.0;
    for (; count < ranked && total < overlap_size; count++) {
        work->found[count] = work->ranks[count].body;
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
    lp_cluster *cluster = &work->out->items[work->out->count];
    for (size_t i = range.first; i < range.end; i++) {
        work->found[i - range.first] = work->order[i].body;
        work->out->owners[work->order[i].body] = work->out->count;
    }
    work->out->count++;
    LP_TRY(keep_found(work, range.end - range.first, &cluster->members));
    LP_TRY(find_neighbours(work, range, cluster));
    return is_known ? PERIODIC_OK : find_patch(work, range, cluster);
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
    work->order = LP_NEW(scratch, ranked_body, census->count);
    work->ranks = LP_NEW(scratch, ranked_body, census->count);
    work->found = LP_NEW(scratch, size_t, census->count);
    size_t *ends = LP_NEW(scratch, size_t, census->count + 1);
    *out = (lp_clusters){.items = LP_NEW(scratch, lp_cluster, census->count),
                         .owners = LP_NEW(work->arena, size_t, census->count)};
    LP_CHECK_ARENA(scratch);
    LP_CHECK_ARENA(work->arena);
    for (size_t body = 0; body < census->count; body++) {
        const lp_box box = lp_body_box(&census->bodies[body]);
        work->order[body].body = body;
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
