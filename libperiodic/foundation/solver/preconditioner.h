/* A sparse G for which G A G^T is near the identity.
 *
 * With A = L L^T, the exact G is L^-1, whose rows for a cluster tell how its loads differ from what
 * all earlier loads predict. The nearest of those screen the rest, so each cluster's rows are taken
 * from its patch alone: a factorised sparse approximate inverse (Kolotilina and Yeremin 1993).
 */
#ifndef LP_FOUNDATION_PRECONDITIONER_H
#define LP_FOUNDATION_PRECONDITIONER_H

#include "foundation/flexibility/strips.h"

/* A cluster near a mirror has a strip for each parity. G is zero for the known loads, and for those
 * that a class lacks. */
typedef struct {
    lp_strip *strips;
    size_t count;
} lp_preconditioner;

/* The tables must be those of the whole flexibility. */
periodic_status lp_preconditioner_create(lp_arena *arena, const lp_tables *tables,
                                         const double *scales, size_t threads,
                                         lp_preconditioner *preconditioner);

#endif
