#include "base/array.h"

#include <stdint.h>

void *cnv_array_grow(void *items, size_t *capacity, size_t needed, size_t item_size)
{
    size_t wanted = *capacity < 8 ? 16 : *capacity * 2;
    if (wanted < needed)
        wanted = needed;
    void *grown = wanted > SIZE_MAX / 2 / item_size ? NULL : realloc(items, wanted * item_size);
    if (!grown)
        return items;
    *capacity = wanted;
    return grown;
}

int cnv_compare_numbers(const void *a, const void *b)
{
    return CNV_ORDER(*(const double *)a, *(const double *)b);
}
