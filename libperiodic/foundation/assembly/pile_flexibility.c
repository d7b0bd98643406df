/* The soil's flexibility between the loads of two piles, and between a pile's own loads. */
#include "foundation/assembly/assembly.h"

/* Each image that a pile on a mirror has in its own place adds the same again. */
static void add_own(const lp_assembly *assembly, const lp_pile_pair *pair)
{
    for (lp_component component = 0; component < LP_COMPONENT_COUNT; component++) {
        const lp_place place = {pair->receiver, component, 0};
        lp_equations_add(&assembly->equations, place, place, pair->image, 0.5,
                         assembly->kinds[pair->receiver_kind].motions[lp_motion_of(component)].own);
    }
}

static void add_pair(const lp_assembly *assembly, const lp_pile_pair *pair,
                     const lp_pile_couplings *blocks)
{
    const lp_placed_pile *piles = assembly->model->piles;
    const lp_point bearing = lp_unit(lp_minus(
        piles[pair->receiver].position, lp_reflected(piles[pair->source].position, pair->image)));
    double harmonics[LP_HARMONIC_COUNT];
    lp_harmonics(bearing.x, bearing.y, harmonics);
    const double weight = pair->receiver == pair->source ? 0.5 : 1.0;
    for (const lp_term *term = lp_terms; term < lp_terms + LP_TERM_COUNT; term++)
        if (harmonics[term->harmonic] != 0.0)
            lp_equations_add(&assembly->equations, (lp_place){pair->receiver, term->receiver, 0},
                             (lp_place){pair->source, term->source, 0}, pair->image,
                             weight * term->sign * harmonics[term->harmonic],
                             blocks->couplings[term->coupling]);
}

/* Adds `count` pairs of the same two vertical kinds. */
static periodic_status add_vertical(const lp_assembly *assembly, size_t count,
                                    const lp_pile_pair *pairs, lp_pile_couplings *blocks)
{
    double coupled = 0.0; /* the distance that the blocks are for */
    for (const lp_pile_pair *pair = pairs; pair < pairs + count; pair++) {
        if (pair->distance == 0.0)
            continue;
        if (pair->distance - coupled > 1e-12 * coupled) {
            LP_TRY(lp_job_poll(assembly->job));
            coupled = pair->distance;
            lp_couple_piles(&assembly->kinds[pair->receiver_kind],
                            &assembly->kinds[pair->source_kind], coupled, blocks);
        }
        add_pair(assembly, pair, blocks);
    }
    return PERIODIC_OK;
}

periodic_status lp_add_pile_flexibility(const lp_assembly *assembly)
{
    const lp_model *model = assembly->model;
    lp_pile_couplings blocks;
    LP_TRY(lp_pile_couplings_create(assembly->arena, &assembly->modes, model->kind_count,
                                    assembly->kinds, &blocks));
    for (size_t first = 0, count; first < model->pair_count; first += count) {
        const lp_pile_pair *pairs = model->pairs + first;
        count = lp_pairs_of_these_kinds(model, first);
        for (size_t i = 0; i < count && pairs[i].distance == 0.0; i++)
            add_own(assembly, &pairs[i]);
        const bool is_raked = model->kinds[pairs->receiver_kind].mesh.pile->rake > 0.0 ||
                              model->kinds[pairs->source_kind].mesh.pile->rake > 0.0;
        LP_TRY(is_raked ? lp_add_raked_flexibility(assembly, count, pairs)
                        : add_vertical(assembly, count, pairs, &blocks));
    }
    return PERIODIC_OK;
}
