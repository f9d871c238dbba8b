/* The styles, fonts and data that are compiled in. cmake/embed.cmake writes the table. */
#ifndef CNV_BASE_RESOURCE_H
#define CNV_BASE_RESOURCE_H

#include <stddef.h>

typedef struct {
    const char *path; /* as in the source tree, such as "styles/atlas.ini"; NULL ends the table */
    const char *start, *end;
} cnv_resource;

extern const cnv_resource cnv_resources[];

const cnv_resource *cnv_resource_find(const char *path);

static inline size_t cnv_resource_size(const cnv_resource *resource)
{
    return (size_t)(resource->end - resource->start);
}

#endif
