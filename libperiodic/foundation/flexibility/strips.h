/* A sparse matrix as dense strips, each with the rows of one cluster and some columns. */
#ifndef LP_FOUNDATION_STRIPS_H
#define LP_FOUNDATION_STRIPS_H

#include "foundation/flexibility/blocks.h"
#include "foundation/flexibility/product.h"

typedef struct {
    size_t *items, count;
} lp_unknown_list;

/* The unknowns of these bodies, in their order. */
periodic_status lp_list_unknowns(lp_arena *arena, const lp_unknowns *unknowns, lp_body_list bodies,
                                 lp_unknown_list *list);

typedef struct {
    lp_unknown_list rows, columns;
    lp_singles values;
    float factors[LP_IMAGE_COUNT]; /* of the values in each class; 0 where they are not used */
} lp_strip;

/* Strips are shared among threads in fixed groups, each with a sum of its own, so that a product
 * does not depend on the number of threads. */
enum {
    LP_STRIP_GROUPS = 16
};

typedef struct {
    lp_job *job;
    size_t threads;
    lp_singles sums[LP_STRIP_GROUPS];
} lp_strip_workspace;

periodic_status lp_strip_workspace_create(lp_arena *arena, const lp_loading *loading,
                                          size_t threads, lp_strip_workspace *workspace);

typedef enum {
    LP_PLAIN = 1,
    LP_TRANSPOSED = 2,
    LP_BOTH_WAYS = LP_PLAIN | LP_TRANSPOSED /* the matrix plus its transpose */
} lp_strip_use;

periodic_status lp_add_strip_product(const lp_strip_workspace *workspace, size_t count,
                                     const lp_strip *strips, lp_strip_use use,
                                     const lp_product *product);

/* One thread's space to fill strips. */
typedef struct {
    lp_block_maker maker;
    const double *scales;    /* of the unknowns */
    size_t *places;          /* scratch: of each body's first unknown, in a strip */
    size_t *receivers;       /* scratch: a list of bodies */
    double complex *storage; /* scratch: for lp_make_blocks */
} lp_strip_filler;

/* For lists of up to `longest` unknowns. */
periodic_status lp_strip_filler_create(lp_arena *arena, const lp_tables *tables,
                                       const double *scales, size_t longest,
                                       lp_strip_filler *filler);

/* Scales and rounds the block between two bodies. Its rows and columns go these strides apart. */
static inline void lp_store_block(lp_matrix block, const double *row_scales,
                                  const double *column_scales, double factor, float complex *to,
                                  size_t row_stride, size_t column_stride)
{
    for (size_t j = 0; j < block.columns; j++)
        for (size_t i = 0; i < block.rows; i++) {
            const double complex value =
                (factor * row_scales[i] * column_scales[j]) * *lp_at(block, i, j);
            float *parts = (float *)&to[i * row_stride + j * column_stride];
            parts[0] = lp_rounded(creal(value));
            parts[1] = lp_rounded(cimag(value));
        }
}

#endif
