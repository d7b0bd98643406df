/* The flexibility between any two bodies, from the tables of their families. */
#ifndef LP_FOUNDATION_BLOCKS_H
#define LP_FOUNDATION_BLOCKS_H

#include "foundation/flexibility/table.h"

/* One for each pair of families. */
typedef struct {
    const lp_loading *loading;
    lp_table *items;
} lp_tables;

/* They serve points of bodies up to `reach` apart, which may be infinite. */
periodic_status lp_tables_create(lp_arena *arena, const lp_loading *loading, double reach,
                                 lp_tables *tables);

/* The receiver is the later family. */
static inline lp_table *lp_table_of(const lp_tables *tables, size_t receiver, size_t source)
{
    return &tables->items[receiver * (receiver + 1) / 2 + source];
}

/* One thread's space. */
typedef struct {
    const lp_tables *tables;
    lp_weight_reader reader;
    double complex *means;
} lp_block_maker;

periodic_status lp_block_maker_create(lp_arena *arena, const lp_tables *tables,
                                      lp_block_maker *maker);

/* Part of A_image of foundation/loads/unknowns.h: the columns of the body `source`, and the rows of
 * a rising list of bodies, none before it. `storage` must have room for them. Between a raked pile
 * and another body it is zero. */
lp_matrix lp_make_blocks(lp_block_maker *maker, size_t source, unsigned image, size_t count,
                         const size_t *receivers, double complex *storage);

/* `means` is out: the sum of `count` rows of a table over its columns, with a harmonic's weights.
 */
void lp_table_means(const lp_table *table, size_t first_row, size_t count, lp_weights weights,
                    lp_harmonic harmonic, double complex *means);

/* Adds the block of a table's two families for some weights, with the signs that an image gives to
 * the source's loads. `means` is scratch, with room for the rows of any one coupling. */
void lp_add_table_block(const lp_table *table, lp_weights weights, unsigned image,
                        double complex *means, lp_matrix block);

#endif
