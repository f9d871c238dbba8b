/* A table of named places as a layer of points. */
#include "reader/place_table.h"

#include "base/file.h"
#include "base/line_splitter.h"

#include <string.h>

static bool add_place(void *context, const cnv_table_row *row, cnv_diag *diag)
{
    cnv_place_table *table = context;
    cnv_shapes *shapes = table->source.shapes;
    cnv_xy at = row->at;
    if (!table->has_header && !shapes->parts.count)
        cnv_warn(diag,
                 "%s has no header, so its first number is taken as the longitude; name the columns lon and "
                 "lat to be sure",
                 table->source.path);
    return (cnv_import_part(&table->source, CNV_POINT, &at, 1) ||
            cnv_blame(diag, "%s:%zu", table->source.path, row->line)) &&
           cnv_shapes_name(shapes, shapes->parts.count - 1, row->name);
}

bool cnv_read_csv(cnv_import *import)
{
    cnv_text bytes = {0};
    cnv_place_table table = {.source = *import,
                             .planar = import->transform && !cnv_transform_is_from_angles(import->transform),
                             .handle = add_place,
                             .context = &table};
    const bool ok =
        cnv_file_read(import->path, 256, &bytes, import->diag) &&
        cnv_for_each_line(
            (cnv_line_splitter){.name = import->path, .handle = cnv_place_table_line, .context = &table},
            bytes.items, bytes.count, import->diag) &&
        cnv_place_table_finish(&table, import->diag);
    import->moved = table.source.moved;
    cnv_place_table_free(&table);
    cnv_text_free(&bytes);
    return ok;
}
