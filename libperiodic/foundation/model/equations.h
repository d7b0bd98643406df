/* The linear system, split by mirror symmetry.
 *
 * With two mirrors every motion is a sum of four, each even or odd under each mirror, and these
 * classes do not interact. Each has the unknowns of one sector. Its matrix is the sum, with signs,
 * of the flexibilities between that sector and its images.
 */
#ifndef LP_FOUNDATION_EQUATIONS_H
#define LP_FOUNDATION_EQUATIONS_H

#include "foundation/geometry/layout.h"
#include "soil/coupling.h"

/* A pile, or the raft. */
typedef struct {
    size_t counts[LP_COMPONENT_COUNT];
    unsigned on_mirrors; /* a pile on a mirror has no unknowns that the mirror would reverse */
    size_t offsets[LP_IMAGE_COUNT][LP_COMPONENT_COUNT]; /* in each class */
} lp_site;

typedef struct {
    unsigned mirrors;
    lp_site *sites;
    size_t site_count;
    size_t case_count;             /* with or without the free field's */
    size_t orders[LP_IMAGE_COUNT]; /* of each class, which is named by its parity */
} lp_unknowns;

/* Fills in the offsets and the orders. */
void lp_number_unknowns(lp_unknowns *unknowns);

/* The memory that the equations take, with the space to solve them. */
double lp_equations_bytes(const lp_unknowns *unknowns);

typedef struct {
    const lp_unknowns *unknowns;
    lp_matrix matrices[LP_IMAGE_COUNT];
    lp_matrix motions[LP_IMAGE_COUNT]; /* a column for each case of the class */
    lp_matrix loads[LP_IMAGE_COUNT];   /* the solutions for those */
} lp_equations;

typedef struct {
    size_t site;
    lp_component component;
    size_t first; /* among the site's unknowns of that component */
} lp_place;

periodic_status lp_equations_create(lp_arena *arena, const lp_unknowns *unknowns,
                                    lp_equations *equations);

/* Adds factor x block: the flexibility at `receiver` for loads on an image of `source`. Its
 * reciprocal is implied. So add each pair of places once, and a place with itself at half weight.
 */
void lp_equations_add(const lp_equations *equations, lp_place receiver, lp_place source,
                      unsigned image, double factor, lp_matrix block);

/* Adds to the displacement that a case imposes on one unknown. */
void lp_equations_impose(const lp_equations *equations, lp_place place, size_t load_case,
                         double complex amount);

/* The forces on the raft, motions^T matrix^-1 motions: Liang et al. 2023, eqs. 12 and 21. */
periodic_status lp_equations_solve(lp_job *job, size_t threads, double share,
                                   const lp_equations *equations,
                                   double complex forces[LP_FORCES_SIZE]);

/* Once solved: the load on an image of one unknown, in one case. */
double complex lp_equations_load(const lp_equations *equations, lp_place place, unsigned image,
                                 size_t load_case);

#endif
