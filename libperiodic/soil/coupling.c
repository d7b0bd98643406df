#include "soil/coupling.h"

periodic_status lp_modal_sum_create(lp_arena *arena, const lp_mode_set *modes, size_t columns,
                                    lp_modal_sum *sum)
{
    *sum = (lp_modal_sum){modes, LP_NEW(arena, double complex, modes->count),
                          lp_matrix_create(arena, LP_PRODUCT_ROWS, columns)};
    LP_CHECK_ARENA(arena);
    return PERIODIC_OK;
}

void lp_add_modal_sum(const lp_modal_sum *sum, const lp_coupling *coupling, lp_matrix receiver,
                      lp_matrix source, lp_matrix block)
{
    for (size_t j = 0; j < sum->modes->count; j++)
        sum->weights[j] *= lp_coupling_factor(coupling, sum->modes, j);
    lp_add_weighted_product(receiver, sum->weights, source, block, sum->workspace);
}
