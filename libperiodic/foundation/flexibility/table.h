/* The couplings between the loads of two families, at a list of distances. */
#ifndef LP_FOUNDATION_TABLE_H
#define LP_FOUNDATION_TABLE_H

#include "foundation/loads/loading.h"

/* A column holds the blocks of all couplings, each with the receiver's loads running fastest. */
typedef struct {
    lp_load_counts receiver, source;
    size_t first_row[LP_COUPLING_COUNT + 1];
    lp_matrix values;
    const double *distances; /* of the columns that are filled */
    size_t distance_count;
    /* Between piles, column 0 is a pile on itself. The others are at every distance that occurs,
     * or else on this grid, whose radii are the distances less `shift`. */
    lp_radial_grid grid;
    double shift;
} lp_table;

/* Zeros, with no distances yet. */
periodic_status lp_table_create(lp_arena *arena, const lp_family *receiver, const lp_family *source,
                                size_t columns, lp_table *table);

/* Views of one column. */
lp_coupling_blocks lp_table_blocks(const lp_table *table, size_t column);

/* Fills the columns from `first` on with the couplings of two upright axes at their distances. */
periodic_status lp_table_fill(const lp_loading *loading, const lp_family *receiver,
                              const lp_family *source, size_t first, const lp_table *table);

/* The rows of a table between two families with these loads. */
size_t lp_table_rows(lp_load_counts receiver, lp_load_counts source);

#endif
