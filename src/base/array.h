/* Growable arrays. A zeroed one is empty; growing is false when memory runs out. */
#ifndef CNV_BASE_ARRAY_H
#define CNV_BASE_ARRAY_H

#include <stdbool.h>
#include <stddef.h>
#include <stdlib.h>

#define CNV_COUNT(fixed_array) (sizeof(fixed_array) / sizeof((fixed_array)[0]))

#define CNV_ARRAY(type)                                                                                      \
    struct {                                                                                                 \
        type *items;                                                                                         \
        size_t count, capacity;                                                                              \
    }

/* Returns the block, moved or not. The capacity stays below `needed` on failure. */
void *cnv_array_grow(void *items, size_t *capacity, size_t needed, size_t item_size);

// NOLINTNEXTLINE(bugprone-sizeof-expression): items may be pointers
#define CNV_ITEM_SIZE(array) (sizeof *(array)->items)

/* These evaluate their arguments more than once. */
#define CNV_RESERVE(array, needed)                                                                           \
    (((array)->items && (needed) <= (array)->capacity) ||                                                    \
     ((array)->items = cnv_array_grow((array)->items, &(array)->capacity, (needed), CNV_ITEM_SIZE(array)),   \
      (array)->items && (needed) <= (array)->capacity))

#define CNV_PUSH(array, ...)                                                                                 \
    (CNV_RESERVE(array, (array)->count + 1) &&                                                               \
     ((array)->items[(array)->count] = (__VA_ARGS__), ++(array)->count))

#define CNV_LAST(array) ((array)->items[(array)->count - 1])

#define CNV_FREE(array) (free((array)->items), (array)->items = NULL, (array)->count = (array)->capacity = 0)

#define CNV_SORT(array, compare)                                                                             \
    ((array)->count ? qsort((array)->items, (array)->count, CNV_ITEM_SIZE(array), compare) : (void)0)

#define CNV_ORDER(a, b) (((a) > (b)) - ((a) < (b)))

typedef CNV_ARRAY(double) cnv_numbers;

int cnv_compare_numbers(const void *a, const void *b);

#endif
