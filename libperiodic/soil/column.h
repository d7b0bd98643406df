/* The elements of a soil at one frequency, from the free surface to a fixed bottom. */
#ifndef LP_SOIL_COLUMN_H
#define LP_SOIL_COLUMN_H

#include "soil/depth_mesh.h"
#include "soil/element.h"

/* The most elements that stand for a half-space. */
enum {
    LP_MAX_HALFSPACE_ELEMENTS = 160
};

typedef struct {
    lp_element *elements;
    size_t count;
} lp_column;

/* The number of elements, for planning memory. */
size_t lp_column_count(const lp_depth_mesh *mesh, double frequency_hz);

periodic_status lp_column_create(lp_arena *arena, const lp_depth_mesh *mesh, double frequency_hz,
                                 lp_column *column);

#endif
