/* The ways in which a foundation is loaded. Each case gives six forces on the raft. */
#ifndef LP_FOUNDATION_LOAD_CASE_H
#define LP_FOUNDATION_LOAD_CASE_H

#include "numeric/rigid.h"

typedef enum {
    LP_RIGID_MOTION, /* the raft moves by 1 in still ground, which gives a column of K */
    LP_FREE_FIELD    /* the ground's surface moves by 1, and the raft with it */
} lp_load_cause;

typedef struct {
    lp_load_cause cause;
    size_t dof;
} lp_load_case;

typedef struct {
    lp_load_case *items;
    size_t count;
} lp_load_cases;

/* A list starts with the six rigid motions. The three free fields follow, if they are wanted. */
enum {
    LP_MOST_CASES = LP_DOFS + 3
};

static inline size_t lp_rigid_case(size_t dof)
{
    return dof;
}

static inline size_t lp_free_field_case(size_t axis)
{
    return LP_DOFS + axis;
}

#endif
