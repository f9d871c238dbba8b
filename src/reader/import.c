#include "reader/import.h"

#include "base/file.h"
#include "base/names.h"

bool cnv_import_part(const cnv_import *import, cnv_part_kind kind, cnv_xy *points, size_t count)
{
    for (size_t i = 0; i < count; i++) {
        const cnv_xy at = points[i];
        if (fabs(at.x) <= 90 && fabs(at.y) > 90.01 && fabs(at.y) <= 180)
            return cnv_fail(import->diag,
                            "%.10g, %.10g has a latitude beyond the pole; longitude must come first", at.x,
                            at.y);
        if (!(fabs(at.x) <= 540 && fabs(at.y) <= 90.01))
            return cnv_fail(
                import->diag,
                "%.10g, %.10g is not a longitude and latitude: the coordinates look projected, and "
                "the file names no CRS; convert it with `ogr2ogr -s_srs CRS -t_srs EPSG:4326`",
                at.x, at.y);
        points[i].y = cnv_clamp(at.y, -90, 90);
    }
    return cnv_shapes_add(import->shapes, kind, points, count);
}

int cnv_import_name_rank(const cnv_import *import, const char *field)
{
    if (import->name_field[0])
        return cnv_same_name(field, import->name_field);
    const int index = cnv_name_index(
        field, "name|nombre|label|etiqueta|title|título|place|lugar|city|ciudad|localidad|nam|nom");
    return index < 0 ? 0 : 100 - index;
}

bool cnv_import_file(const cnv_import *import)
{
    const char *ending = cnv_path_ending(import->path);
    if (cnv_name_index(ending, "zip|gz|xz|kml|kmz|gpkg|gpx|xlsx|xls|ods|dbf|shx") >= 0)
        return cnv_reject(
            import->diag,
            "%s: %s files are not read; unpack or convert it to GeoJSON, Shapefile (.shp) or CSV",
            import->path, ending);
    const bool ok = cnv_same_name(ending, "shp")                 ? cnv_read_shapefile(import)
                    : cnv_name_index(ending, "csv|tsv|txt") >= 0 ? cnv_read_csv(import)
                                                                 : cnv_read_geojson(import);
    if (!ok && import->diag->fault == CNV_FAULT_INPUT)
        import->diag->fault = CNV_FAULT_WORK; /* bad data is not bad usage */
    if (ok && !import->shapes->parts.count)
        cnv_warn(import->diag, "%s holds no geometry", import->path);
    return ok;
}
