/* The whole flexibility, as one dense matrix for each class of symmetry. */
#ifndef LP_FOUNDATION_CLASS_MATRICES_H
#define LP_FOUNDATION_CLASS_MATRICES_H

#include "foundation/flexibility/blocks.h"

typedef struct {
    lp_matrix matrix; /* its lower triangle */
    size_t *members;  /* the unknown of each row */
    size_t *run_ends; /* for each row, the next whose unknown does not follow on */
    size_t *rows;     /* for each unknown and one more, how many members come before it */
} lp_class_matrix;

typedef struct {
    const lp_loading *loading;
    lp_class_matrix of[LP_IMAGE_COUNT]; /* by parity */
} lp_class_matrices;

/* All but what raked piles add, which is in foundation/flexibility/raked.h. The class of parity p
 * is left empty if bit p of `skipped` is set. */
periodic_status lp_class_matrices_create(lp_arena *arena, const lp_loading *loading,
                                         unsigned skipped, size_t threads,
                                         lp_class_matrices *matrices);

/* The loads of one body along one component. */
typedef struct {
    size_t body;
    lp_component component;
} lp_place;

/* Adds factor x block: the flexibility at `receiver` for loads that stand on an image of `source`
 * but keep their direction. Its reciprocal is implied. So add each pair of places once, and a body
 * with itself at half weight. */
void lp_class_matrices_add(const lp_class_matrices *matrices, lp_place receiver, lp_place source,
                           unsigned image, double factor, lp_matrix block);

#endif
