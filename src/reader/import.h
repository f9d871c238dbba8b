/* Reading geographic data. Every reader hands its parts to the shapes through an import. */
#ifndef CNV_READER_IMPORT_H
#define CNV_READER_IMPORT_H

#include "geometry/shapes.h"

typedef CNV_ARRAY(cnv_xy) cnv_points;

typedef struct {
    const char *path;
    const char *name_field; /* the attribute that names a feature; empty for the usual ones */
    cnv_shapes *shapes;
    cnv_diag *diag;
} cnv_import;

/* GeoJSON, Shapefile or CSV, by the file's ending. */
bool cnv_import_file(const cnv_import *import);

/* Built-in data, such as "land-110m". */
bool cnv_import_packed(const char *name, cnv_shapes *shapes);

/* Checks that the points are longitudes and latitudes, and may adjust them. */
bool cnv_import_part(const cnv_import *import, cnv_part_kind kind, cnv_xy *points, size_t count);

/* How well an attribute serves as a name: 0 not at all, higher is better. */
int cnv_import_name_rank(const cnv_import *import, const char *field);

bool cnv_read_geojson(const cnv_import *import);
bool cnv_read_shapefile(const cnv_import *import);
bool cnv_read_csv(const cnv_import *import);

#endif
