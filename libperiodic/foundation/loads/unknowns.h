/* The numbering of the loads of all bodies in the sector, and their classes of symmetry.
 *
 * With two mirrors every motion is a sum of four, each even or odd under each mirror, and these
 * classes do not interact. A class is named by its parity. Its matrix is the sum over the images g
 * of lp_parity_sign(parity, g) A_g, where A_g is the flexibility of the sector under the mirror
 * images of its own loads. Each A_g is symmetric.
 */
#ifndef LP_FOUNDATION_UNKNOWNS_H
#define LP_FOUNDATION_UNKNOWNS_H

#include "foundation/model/model.h"

/* A body's loads run through x, y, z and twist. The last start is their number. */
typedef struct {
    size_t starts[LP_COMPONENT_COUNT + 1];
} lp_body_layout;

lp_body_layout lp_body_layout_for(lp_load_counts counts);

typedef struct {
    const lp_model *model;
    lp_body_layout *layouts; /* of each family */
    size_t *firsts;          /* of each body, and one more */
    size_t count, widest;    /* of all, and the most that a body has */
    size_t first_known;      /* the loads from here on are given, not solved for */
    unsigned char *classes;  /* of each unknown: bit p is set if the class of parity p has it */
} lp_unknowns;

/* `counts` has an entry for each family. */
periodic_status lp_unknowns_create(lp_arena *arena, const lp_model *model,
                                   const lp_load_counts *counts, lp_unknowns *unknowns);

/* The first of a body's unknowns along one component. */
static inline size_t lp_unknown_of(const lp_unknowns *unknowns, size_t body, lp_component component)
{
    const size_t family = unknowns->model->bodies[body].family;
    return unknowns->firsts[body] + unknowns->layouts[family].starts[component];
}

static inline size_t lp_body_size(const lp_unknowns *unknowns, size_t body)
{
    return unknowns->firsts[body + 1] - unknowns->firsts[body];
}

/* A pile on a mirror lacks the loads that the mirror would reverse. */
static inline bool lp_is_in_class(const lp_unknowns *unknowns, size_t unknown, unsigned parity)
{
    return ((unsigned)unknowns->classes[unknown] >> parity) & 1U;
}

/* The mirrors that reverse a component. */
static inline unsigned lp_component_parity(lp_component component)
{
    return lp_dof_parity(lp_dof_of(component));
}

#endif
