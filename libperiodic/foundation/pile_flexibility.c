/* The soil's flexibility between the loads of two piles, and between a pile's own loads. */
#include "foundation/assembly.h"

/* The couplings between two kinds of pile at one distance. */
typedef struct {
    lp_matrix couplings[LP_COUPLING_COUNT];
    lp_kernel *kernels; /* for each mode */
} pair_blocks;

static void add_product(const lp_assembly *assembly, lp_matrix receiver, lp_matrix source,
                        lp_matrix sum)
{
    lp_add_weighted_product(receiver, assembly->weights, source, sum, assembly->workspace);
}

/* Sizes a coupling's block for these piles, and clears it. */
static lp_matrix fresh_block(pair_blocks *blocks, size_t coupling, const lp_pile_loads *receiver,
                             const lp_pile_loads *source)
{
    lp_matrix *block = &blocks->couplings[coupling];
    block->rows = receiver->motions[lp_couplings[coupling].receiver].shaft.columns;
    block->columns = source->motions[lp_couplings[coupling].source].shaft.columns;
    lp_matrix_clear(*block);
    return *block;
}

static void couple_apart(const lp_assembly *assembly, const lp_pile_loads *receiver,
                         const lp_pile_loads *source, double distance, pair_blocks *blocks)
{
    const lp_mode_set *modes = &assembly->modes;
    for (size_t j = 0; j < modes->count; j++)
        blocks->kernels[j] =
            lp_gap_kernel(modes->decay[j], distance, receiver->pile->radius + source->pile->radius);

    for (size_t c = 0; c < LP_COUPLING_COUNT; c++) {
        const lp_coupling *coupling = &lp_couplings[c];
        const lp_matrix block = fresh_block(blocks, c, receiver, source);
        for (size_t j = 0; j < modes->count; j++)
            assembly->weights[j] =
                lp_coupling_factor(coupling, modes, j) * blocks->kernels[j].order[coupling->order];
        add_product(assembly, receiver->motions[coupling->receiver].outside,
                    source->motions[coupling->source].outside, block);
        if (coupling->order != 2)
            continue;
        /* The poles of K2 sum to zero; taking them out takes their error with them. */
        for (size_t j = 0; j < modes->count; j++)
            assembly->weights[j] =
                -2.0 * lp_coupling_factor(coupling, modes, j) *
                lp_reciprocal(modes->decay[j] * modes->decay[j] * lp_square(distance));
        add_product(assembly, receiver->resultant, source->resultant, block);
    }
}

typedef enum {
    SHAFT_ON_SHAFT,
    END_ON_SHAFT,
    SHAFT_ON_END,
    END_ON_END,
    CONTACT_COUNT
} contact;

static double complex own_kernel(const lp_pile_loads *loads, lp_motion motion, contact between,
                                 size_t mode)
{
    const lp_rim *rim = &loads->outer[mode];
    if (motion == LP_TWISTING) /* the sign undoes that of the coupling, which is for K0 */
        return -lp_twist_factor(rim) * rim->k.order1 / rim->radius;
    if (between == END_ON_END)
        return lp_end_on_end(loads, mode);
    return rim->k.order0 *
           (between == SHAFT_ON_SHAFT ? lp_ring_factor(rim) : lp_end_factor(loads, mode));
}

/* I + F^T A F. On the pile's own axis only the couplings without a bearing remain. */
static void couple_with_itself(const lp_assembly *assembly, const lp_pile_loads *loads,
                               pair_blocks *blocks)
{
    const lp_mode_set *modes = &assembly->modes;
    for (size_t c = 0; c < LP_COUPLING_COUNT; c++) {
        const lp_coupling *coupling = &lp_couplings[c];
        const lp_matrix block = fresh_block(blocks, c, loads, loads);
        if (coupling->order != 0)
            continue;
        const lp_modal_loads *modal = &loads->motions[coupling->source];
        for (contact between = 0;
             between < (coupling->source == LP_TWISTING ? END_ON_SHAFT : CONTACT_COUNT);
             between++) {
            for (size_t j = 0; j < modes->count; j++)
                assembly->weights[j] = lp_coupling_factor(coupling, modes, j) *
                                       own_kernel(loads, coupling->source, between, j);
            add_product(assembly, between < SHAFT_ON_END ? modal->shaft : modal->ends,
                        between == SHAFT_ON_SHAFT || between == SHAFT_ON_END ? modal->shaft
                                                                             : modal->ends,
                        block);
        }
        for (size_t i = 0; i < block.rows; i++)
            *lp_at(block, i, i) += 1.0;
    }
}

static void add_pair(const lp_assembly *assembly, const lp_pile_pair *pair,
                     const pair_blocks *blocks)
{
    const lp_placed_pile *piles = assembly->model->piles;
    double harmonics[LP_HARMONIC_COUNT] = {[LP_UNIFORM] = 1.0};
    if (pair->distance > 0.0) {
        const lp_point bearing =
            lp_unit(lp_minus(piles[pair->receiver].position,
                             lp_reflected(piles[pair->source].position, pair->image)));
        lp_harmonics(bearing.x, bearing.y, harmonics);
    }
    const double weight = pair->receiver == pair->source ? 0.5 : 1.0;
    for (const lp_term *term = lp_terms; term < lp_terms + LP_TERM_COUNT; term++)
        if (harmonics[term->harmonic] != 0.0)
            lp_equations_add(&assembly->equations, (lp_place){pair->receiver, term->receiver, 0},
                             (lp_place){pair->source, term->source, 0}, pair->image,
                             weight * term->sign * harmonics[term->harmonic],
                             blocks->couplings[term->coupling]);
}

static bool share_blocks(const lp_pile_pair *a, const lp_pile_pair *b)
{
    return a->receiver_kind == b->receiver_kind && a->source_kind == b->source_kind &&
           b->distance - a->distance <= 1e-12 * a->distance;
}

periodic_status lp_add_pile_flexibility(const lp_assembly *assembly)
{
    const lp_model *model = assembly->model;
    pair_blocks blocks = {.kernels = LP_NEW(assembly->arena, lp_kernel, assembly->modes.count)};
    for (size_t c = 0; c < LP_COUPLING_COUNT; c++)
        blocks.couplings[c] = lp_matrix_create(assembly->arena, assembly->widest, assembly->widest);
    LP_CHECK_ARENA(assembly->arena);

    const lp_pile_pair *coupled = NULL;
    for (const lp_pile_pair *pair = model->pairs; pair < model->pairs + model->pair_count; pair++) {
        if (!coupled || !share_blocks(coupled, pair)) {
            LP_TRY(lp_job_poll(assembly->job));
            coupled = pair;
            const lp_pile_loads *receiver = &assembly->kinds[pair->receiver_kind];
            if (pair->distance > 0.0)
                couple_apart(assembly, receiver, &assembly->kinds[pair->source_kind],
                             pair->distance, &blocks);
            else
                couple_with_itself(assembly, receiver, &blocks);
        }
        add_pair(assembly, pair, &blocks);
    }
    return PERIODIC_OK;
}
