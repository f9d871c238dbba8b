/* Streaming a JSON file through yajl, in any encoding. */
#ifndef CNV_READER_JSON_H
#define CNV_READER_JSON_H

#include "base/diag.h"
#include "base/maths.h"

#include <yajl/yajl_parse.h>

/* Nearly all of a geographic file is lists of positions, which are read three times as fast without yajl.
   When a callback has just closed one position of a list it sets `*amid_positions`, and the plain ones that
   follow go to `take_position` in place of the callbacks. */
typedef struct {
    const yajl_callbacks *callbacks;
    bool (*take_position)(void *context, cnv_xy position);
    void *context;
    bool *amid_positions;
} cnv_json_reader;

/* A failure, a callback's too, is blamed on its line. */
bool cnv_read_json(const cnv_json_reader *reader, const char *path, size_t limit_mib, cnv_diag *diag);

#endif
