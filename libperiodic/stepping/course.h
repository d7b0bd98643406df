/* What drives a system that is stepped in time, and what it then did. Both are on one grid. */
#ifndef LP_STEPPING_COURSE_H
#define LP_STEPPING_COURSE_H

#include "stepping/model.h"

#include <periodic/response.h>

/* Time 0 is at point `lead`, since what is not causal starts before it. */
typedef struct {
    double step;
    size_t lead, count;
    size_t stride, samples; /* from time 0, every so many points are the response's samples */
} lp_grid;

/* A point of the drive. After these come the modes' own, if they are hysteretic. */
enum {
    LP_GROUND_DRIVE = 0, /* accelerations along x, y and z */
    LP_YIELD_DRIVE = 3,  /* forces */
    LP_DEFORMATION_DRIVE = 9,
    LP_MODE_DRIVES = 15
};

/* A point of the course. After these come all the modes' q, and then their q''. Accelerations are
 * absolute, and energies are kept only at samples. */
enum {
    LP_ENERGIES = PERIODIC_FOUNDATION_WORK + 1,
    LP_AT_MOTIONS = 0,
    LP_AT_GROUND = LP_MOTIONS,
    LP_AT_RAFT = LP_AT_GROUND + 3,
    LP_AT_BASE = LP_AT_RAFT + LP_DOFS,
    LP_AT_SUPPORT = LP_AT_BASE + LP_DOFS, /* the force on the raft from below */
    LP_AT_ENERGY = LP_AT_SUPPORT + LP_DOFS,
    LP_AT_MODES = LP_AT_ENERGY + LP_ENERGIES
};

/* A row for each point of the grid. */
typedef struct {
    double *values;
    size_t width;
} lp_rows_in_time;

static inline double *lp_row_at(lp_rows_in_time rows, size_t point)
{
    return rows.values + point * rows.width;
}

/* A column for each quantity, along the grid. */
typedef struct {
    double *values;
    size_t length;
} lp_columns_in_time;

static inline double *lp_column_at(lp_columns_in_time columns, size_t column)
{
    return columns.values + column * columns.length;
}

typedef struct {
    lp_stepping_model model;
    lp_grid grid;
    lp_rows_in_time drive;
    bool joins_by_lines; /* the drive's points; or else by cubics */
    lp_columns_in_time points;
    lp_columns_in_time
        quadrature; /* the deformation a quarter of a cycle on, if mounts are hysteretic */

    /* From which any device's force can be found again. */
    size_t substeps;        /* between points */
    lp_layer_motion *layer; /* at each step */
    lp_arena layer_storage;
} lp_course;

static inline size_t lp_point_of_sample(const lp_grid *grid, size_t sample)
{
    return grid->lead + sample * grid->stride;
}

static inline bool lp_is_sample(const lp_grid *grid, size_t point)
{
    return point >= grid->lead && (point - grid->lead) % grid->stride == 0;
}

#endif
