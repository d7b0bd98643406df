/* Allocations that are released together, so that an early return cannot leak. */
#ifndef LP_CORE_ARENA_H
#define LP_CORE_ARENA_H

#include "core/status.h"

#include <stdbool.h>

typedef struct lp_arena_block lp_arena_block;

/* Starts as {0}. Make several allocations, then test `failed` once. */
typedef struct {
    lp_arena_block *newest;
    bool failed;
} lp_arena;

/* `count` zeroed values of `type`, or NULL. */
#define LP_NEW(arena, type, count) ((type *)lp_arena_allocate(arena, count, sizeof(type)))

/* A copy of `count` values, or NULL. */
#define LP_COPY(arena, values, count) lp_arena_copy(arena, values, count, sizeof *(values))

/* Returns from the enclosing function if an allocation has failed. */
#define LP_CHECK_ARENA(arena)                                                                      \
    do {                                                                                           \
        if ((arena)->failed)                                                                       \
            return LP_OUT_OF_MEMORY();                                                             \
    } while (0)

void *lp_arena_allocate(lp_arena *arena, size_t count, size_t size);
/* The same without zeroing, for a large array that is written before it is read. */
void *lp_arena_reserve(lp_arena *arena, size_t count, size_t size);
void *lp_arena_copy(lp_arena *arena, const void *values, size_t count, size_t size);

/* Makes room for `needed` values in a growing array and returns its address, or NULL. `items` is
 * NULL or from this arena, and holds `*capacity` values. Values that are added are not zeroed. */
void *lp_arena_grow(lp_arena *arena, void *items, size_t *capacity, size_t needed, size_t size);

void lp_arena_release(lp_arena *arena);

/* Releases the arena and passes on the status of the work that used it. */
static inline periodic_status lp_arena_finish(lp_arena *arena, periodic_status status)
{
    lp_arena_release(arena);
    return status;
}

#endif
