/* An estimate of what uniform tractions on the panels cost in accuracy.
 *
 * The true traction differs from the panels' steps by a sawtooth, whose height shows in the jumps
 * between neighbours. The impedance is stationary, so its error is the work that this sawtooth does
 * on the soil.
 */
#ifndef LP_FOUNDATION_PANEL_ERROR_H
#define LP_FOUNDATION_PANEL_ERROR_H

#include "foundation/mesh/panels.h"
#include "foundation/model/equations.h"

/* One side of a panel, and what lies across it. */
typedef struct {
    size_t panel, neighbour;
    unsigned image;    /* of the neighbour */
    bool is_free;      /* there is no neighbour: it is the raft's edge */
    double period;     /* of the sawtooth across this side */
    double weight;     /* the integral of the sawtooth squared, for a unit jump */
    double lengthwise; /* the part of it that cuts across the panel's axis would remove */
} lp_side;

typedef struct {
    lp_side *items;
    size_t count;
} lp_sides;

periodic_status lp_sides_create(lp_job *job, lp_arena *arena, const lp_panels *panels,
                                unsigned mirrors, lp_sides *sides);

typedef struct {
    const lp_panels *panels;
    const lp_sides *sides;
    const lp_mode_set *modes;
    size_t node;                   /* of the soil's mesh, that the panels load */
    const lp_equations *equations; /* solved */
    size_t site;
    const double complex *impedance;
} lp_raft_solution;

/* `total` is the largest relative error of a diagonal term, and `shares` has each panel's part. */
periodic_status lp_estimate_panel_error(lp_arena *arena, const lp_raft_solution *solution,
                                        double *total, lp_panel_error *shares);

#endif
