/* A soil's layers cut into slices, each of which has one strain. The user knows them as sublayers.
 */
#ifndef LP_SITE_SLICES_H
#define LP_SITE_SLICES_H

#include "soil/strain_dependence.h"

typedef struct {
    size_t layer; /* that it is part of */
    double top, thickness;
    double curve_stress; /* Pa */
    bool is_saturated;
    double strain;      /* the effective one, at which its curves are read */
    double peak_strain; /* that the last solve gave */
} lp_slice;

typedef struct {
    const periodic_soil *soil;
    lp_slice *slices;
    size_t count;
    periodic_soil softened; /* a layer for each slice, at its strain */
} lp_sliced_soil;

/* Each layer in equal slices, at no strain. With an infinite `accuracy`, each is one slice. */
periodic_status lp_slice_soil(lp_arena *arena, const periodic_soil *soil, double accuracy,
                              lp_sliced_soil *sliced);

/* Cuts the slices across which the strain changes too much. The count stays if there are none. */
periodic_status lp_follow_strain(lp_arena *arena, double accuracy, lp_sliced_soil *sliced);

/* What a slice's curves give at a strain. A linear one keeps its material's damping. */
lp_softened lp_slice_at(const lp_sliced_soil *sliced, size_t index, double strain);

/* Sets the softened soil from the slices' strains. */
void lp_soften_slices(lp_sliced_soil *sliced);

/* The slice with the largest peak strain. There must be one. */
size_t lp_most_strained_slice(const lp_sliced_soil *sliced);

#endif
