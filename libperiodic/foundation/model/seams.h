/* The seams of a foundation, with the integrals between their functions. */
#ifndef LP_FOUNDATION_SEAMS_H
#define LP_FOUNDATION_SEAMS_H

#include "foundation/mesh/seam_mesh.h"
#include "foundation/model/panel_integrals.h"

/* What multiplies the receiving function: 1, or a part of the outward normal. */
typedef enum {
    LP_PLAIN_WEIGHTS,
    LP_NORMAL_X,
    LP_NORMAL_Y,
    LP_SEAM_WEIGHT_COUNT
} lp_seam_weighting;

/* The weights of a radial table, between the functions of two seams. */
typedef struct {
    size_t receiver_count, source_count;
    lp_weights *items;
} lp_seam_pairs;

static inline lp_weights *lp_pair_weights(const lp_seam_pairs *pairs, size_t receiver,
                                          size_t source, unsigned image)
{
    return pairs->items +
           LP_SEAM_WEIGHT_COUNT *
               (receiver + pairs->receiver_count * (source + pairs->source_count * image));
}

typedef struct {
    lp_seam_mesh mesh;      /* in the sector of the mirrors that the equations use */
    lp_seam_mesh absorbers; /* likewise */
    lp_seam_pairs on_itself, from_absorbers;
} lp_seam;

enum {
    LP_MOST_SEAMS = 2
};

typedef struct {
    lp_seam items[LP_MOST_SEAMS]; /* from the outermost in */
    size_t count;
    lp_seam_pairs inner_on_outer; /* where there are two */
    lp_radial_grid grid;
    double width;
} lp_seams;

/* Meshes them, which is enough to plan memory. */
periodic_status lp_seams_create(lp_arena *arena, const lp_plan *plan, const lp_seeds *raft,
                                unsigned mirrors, lp_seams *seams);

/* The costly step. */
periodic_status lp_seams_prepare(lp_job *job, lp_arena *arena, const lp_plan *plan,
                                 unsigned mirrors, lp_seams *seams);

static inline const lp_seam *lp_innermost(const lp_seams *seams)
{
    return &seams->items[seams->count - 1];
}

/* A sum of weights, with a row for each entry of a table. It starts as zeros. */
typedef struct {
    double (*rows)[LP_HARMONIC_COUNT];
    size_t first, end; /* of those in use */
} lp_weight_sum;

void lp_add_weights(lp_weight_sum *sum, double factor, lp_weights weights);
void lp_clear_weights(lp_weight_sum *sum);

static inline lp_weights lp_weights_of(const lp_weight_sum *sum)
{
    return (lp_weights){sum->first, sum->end - sum->first, sum->rows + sum->first};
}

/* `sums` is out. */
periodic_status lp_weight_sums_create(lp_arena *arena, const lp_radial_grid *grid, size_t count,
                                      lp_weight_sum **sums);

#endif
