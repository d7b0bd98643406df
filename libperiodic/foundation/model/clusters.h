/* The bodies of a large model in small groups, each with the earlier bodies that are near it. */
#ifndef LP_FOUNDATION_CLUSTERS_H
#define LP_FOUNDATION_CLUSTERS_H

#include "foundation/model/split.h"

/* In rising order. */
typedef struct {
    size_t *items, count;
} lp_body_list;

/* "Earlier" means in a cluster before this one. */
typedef struct {
    lp_body_list members;
    /* The members and the earlier bodies with an image within the cutoff of the cluster. */
    lp_body_list neighbours[LP_IMAGE_COUNT];
    /* The members and the nearest earlier bodies: foundation/solver/preconditioner.h. */
    lp_body_list patch;
    unsigned near_mirrors; /* those that are near enough to the patch to matter */
} lp_cluster;

typedef struct {
    lp_cluster *items;
    size_t count;
    size_t first_known; /* the clusters from here on have known loads, and no patch */
    size_t *owners;     /* the cluster of each body */
    double reach;       /* no two points in a list are farther apart, mirrored or not */
} lp_clusters;

periodic_status lp_clusters_create(lp_job *job, lp_arena *arena, const lp_census *census,
                                   double cutoff, lp_clusters *clusters);

/* Whether the near field between two bodies may be other than zero. */
static inline bool lp_is_within_cutoff(const lp_body *receiver, const lp_body *source,
                                       unsigned image, double cutoff)
{
    const lp_point offset = lp_body_offset(receiver, source, image);
    return lp_dot(offset, offset) < lp_square(cutoff + receiver->spread + source->spread);
}

#endif
