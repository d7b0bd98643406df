#include "foundation/flexibility/table.h"

static size_t block_size(lp_load_counts receiver, lp_load_counts source, size_t coupling)
{
    return receiver.of[lp_couplings[coupling].receiver] * source.of[lp_couplings[coupling].source];
}

size_t lp_table_rows(lp_load_counts receiver, lp_load_counts source)
{
    size_t rows = 0;
    for (size_t c = 0; c < LP_COUPLING_COUNT; c++)
        rows += block_size(receiver, source, c);
    return rows;
}

periodic_status lp_table_create(lp_arena *arena, const lp_family *receiver, const lp_family *source,
                                size_t columns, lp_table *table)
{
    *table = (lp_table){.receiver = lp_count_loads(receiver), .source = lp_count_loads(source)};
    for (size_t c = 0; c < LP_COUPLING_COUNT; c++)
        table->first_row[c + 1] =
            table->first_row[c] + block_size(table->receiver, table->source, c);
    table->values = lp_matrix_create(arena, table->first_row[LP_COUPLING_COUNT], columns);
    LP_CHECK_ARENA(arena);
    return PERIODIC_OK;
}

lp_coupling_blocks lp_table_blocks(const lp_table *table, size_t column)
{
    lp_coupling_blocks blocks;
    for (size_t c = 0; c < LP_COUPLING_COUNT; c++) {
        const size_t rows = table->receiver.of[lp_couplings[c].receiver];
        blocks.of[c] =
            (lp_matrix){rows, table->source.of[lp_couplings[c].source], lp_max_size(rows, 1),
                        lp_at(table->values, table->first_row[c], column)};
    }
    return blocks;
}
