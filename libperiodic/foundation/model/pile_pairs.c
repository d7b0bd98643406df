/* The pairs of piles that act on each other. */
#include "foundation/model/model.h"

#include <stdlib.h>

size_t lp_pair_limit(const lp_model *model)
{
    return lp_image_count(model->mirrors) * model->pile_count * (model->pile_count + 1) / 2;
}

size_t lp_pairs_of_these_kinds(const lp_model *model, size_t first)
{
    const lp_pile_pair *pairs = model->pairs + first;
    size_t count = 1;
    while (first + count < model->pair_count &&
           pairs[count].receiver_kind == pairs->receiver_kind &&
           pairs[count].source_kind == pairs->source_kind)
        count++;
    return count;
}

static int by_flexibility(const void *left, const void *right)
{
    const lp_pile_pair *a = left, *b = right;
    if (a->receiver_kind != b->receiver_kind)
        return a->receiver_kind - b->receiver_kind;
    if (a->source_kind != b->source_kind)
        return a->source_kind - b->source_kind;
    return (a->distance > b->distance) - (a->distance < b->distance);
}

periodic_status lp_pair_piles(lp_model *model)
{
    model->pairs = LP_NEW(&model->storage, lp_pile_pair, lp_pair_limit(model));
    LP_CHECK_ARENA(&model->storage);
    for (unsigned receiver = 0; receiver < model->pile_count; receiver++)
        for (unsigned source = 0; source <= receiver; source++)
            for (unsigned image = 0; image < LP_IMAGE_COUNT; image++) {
                const lp_placed_pile *to = &model->piles[receiver], *from = &model->piles[source];
                if (lp_is_within(image, model->mirrors))
                    model->pairs[model->pair_count++] = (lp_pile_pair){
                        lp_distance(to->position, lp_reflected(from->position, image)),
                        receiver,
                        source,
                        (unsigned short)to->kind,
                        (unsigned short)from->kind,
                        (unsigned short)image};
            }
    qsort(model->pairs, model->pair_count, sizeof *model->pairs, by_flexibility);
    return PERIODIC_OK;
}
