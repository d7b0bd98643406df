#include "foundation/loads/family.h"

lp_load_counts lp_count_loads(const lp_family *family)
{
    lp_load_counts counts;
    for (lp_motion motion = 0; motion < LP_MOTION_COUNT; motion++)
        counts.of[motion] = family->motions[motion].resultant.columns;
    return counts;
}

size_t lp_most_in_a_motion(const lp_family *family)
{
    size_t most = 0;
    for (lp_motion motion = 0; motion < LP_MOTION_COUNT; motion++)
        most = lp_max_size(most, lp_count_loads(family).of[motion]);
    return most;
}

periodic_status lp_coupling_blocks_create(lp_arena *arena, const lp_family *receiver,
                                          const lp_family *source, lp_coupling_blocks *blocks)
{
    for (size_t c = 0; c < LP_COUPLING_COUNT; c++)
        blocks->of[c] =
            lp_matrix_create(arena, lp_count_loads(receiver).of[lp_couplings[c].receiver],
                             lp_count_loads(source).of[lp_couplings[c].source]);
    LP_CHECK_ARENA(arena);
    return PERIODIC_OK;
}

periodic_status lp_coupler_create(lp_arena *arena, const lp_mode_set *modes, size_t columns,
                                  lp_coupler *coupler)
{
    coupler->kernels = LP_NEW(arena, lp_kernel, modes->count);
    return lp_modal_sum_create(arena, modes, columns, &coupler->sum);
}

/* By Graf's addition theorem, each mode gives I(decay a) I(decay b) Kn(decay distance). */
void lp_couple_families(const lp_coupler *coupler, const lp_family *receiver,
                        const lp_family *source, double distance, const lp_coupling_blocks *blocks)
{
    const lp_modal_sum *sum = &coupler->sum;
    const lp_mode_set *modes = sum->modes;
    for (size_t j = 0; j < modes->count; j++)
        coupler->kernels[j] =
            lp_gap_kernel(modes->decay[j], distance, receiver->radius + source->radius);

    for (size_t c = 0; c < LP_COUPLING_COUNT; c++) {
        const lp_coupling *coupling = &lp_couplings[c];
        const lp_modal_loads *to = &receiver->motions[coupling->receiver],
                             *from = &source->motions[coupling->source];
        if (blocks->of[c].rows == 0 || blocks->of[c].columns == 0)
            continue;
        for (size_t j = 0; j < modes->count; j++)
            sum->weights[j] = coupler->kernels[j].order[coupling->order];
        lp_add_modal_sum(sum, coupling, to->outside, from->outside, blocks->of[c]);
    }
}

void lp_take_out_poles(const lp_coupler *coupler, const lp_family *receiver,
                       const lp_family *source, double distance, lp_matrix block)
{
    const lp_modal_sum *sum = &coupler->sum;
    if (block.rows == 0 || block.columns == 0)
        return;
    for (size_t j = 0; j < sum->modes->count; j++) {
        const double complex z = sum->modes->decay[j] * distance;
        sum->weights[j] = -2.0 * lp_reciprocal(z * z);
    }
    lp_add_modal_sum(sum, &lp_couplings[LP_F2], receiver->motions[LP_HORIZONTAL].resultant,
                     source->motions[LP_HORIZONTAL].resultant, block);
}
