#include "core/arena.h"

#include <stdint.h>
#include <stdlib.h>
#include <string.h>

struct lp_arena_block {
    lp_arena_block *older;
    max_align_t data[];
};

static bool fits(size_t count, size_t size)
{
    return count <= (SIZE_MAX / 2) / size;
}

static void *adopt(lp_arena *arena, lp_arena_block *block)
{
    if (!block) {
        arena->failed = true;
        return NULL;
    }
    block->older = arena->newest;
    arena->newest = block;
    return block->data;
}

void *lp_arena_allocate(lp_arena *arena, size_t count, size_t size)
{
    return adopt(arena,
                 fits(count, size) ? calloc(1, sizeof(lp_arena_block) + count * size) : NULL);
}

void *lp_arena_reserve(lp_arena *arena, size_t count, size_t size)
{
    return adopt(arena, fits(count, size) ? malloc(sizeof(lp_arena_block) + count * size) : NULL);
}

void *lp_arena_copy(lp_arena *arena, const void *values, size_t count, size_t size)
{
    void *copy = lp_arena_allocate(arena, count, size);
    return copy && count > 0 ? memcpy(copy, values, count * size) : copy;
}

void *lp_arena_grow(lp_arena *arena, void *items, size_t *capacity, size_t needed, size_t size)
{
    if (items && needed <= *capacity)
        return items;
    const size_t count = needed + needed / 2;
    if (!items) {
        items = lp_arena_allocate(arena, count, size);
        *capacity = items ? count : 0;
        return items;
    }
    lp_arena_block **link = &arena->newest;
    while ((void *)(*link)->data != items)
        link = &(*link)->older;
    lp_arena_block *block = fits(count, size) ? realloc(*link, sizeof *block + count * size) : NULL;
    if (!block) {
        arena->failed = true;
        return NULL;
    }
    *link = block;
    *capacity = count;
    return block->data;
}

void lp_arena_release(lp_arena *arena)
{
    while (arena->newest) {
        lp_arena_block *block = arena->newest;
        arena->newest = block->older;
        free(block);
    }
    arena->failed = false;
}
