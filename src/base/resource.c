#include "base/resource.h"

#include <strings.h>

const cnv_resource *cnv_resource_find(const char *path)
{
    for (const cnv_resource *resource = cnv_resources; resource->path; resource++)
        if (strcasecmp(resource->path, path) == 0)
            return resource;
    return NULL;
}
