/* Geographic data on paper. */
#ifndef CNV_LAYER_DATA_H
#define CNV_LAYER_DATA_H

#include "layer/map.h"

/* Fills and strokes come from the same vertices, but no cut is ever stroked. */
typedef struct {
    cnv_lines whole, cut; /* the rings of polygons without a cut, and with one */
    cnv_lines edges;      /* what is stroked of the second */
    cnv_lines lines;
} cnv_traced;

/* Appends a polygon's rings or a line, unthinned, to `out`. `scratch` is reused between calls. */
bool cnv_trace_feature(const cnv_view *view, const cnv_feature *feature, cnv_arcs *scratch, cnv_lines *out);

/* Passes over what lies outside `bounds`, and thins the rest to `detail_mm`. Points are left out. */
bool cnv_trace_shapes(const cnv_view *view, const cnv_window *bounds, const cnv_shapes *shapes,
                      double detail_mm, cnv_traced *traced);

/* After this, only free it. */
void cnv_paint_traced(cnv_scene *scene, cnv_traced *traced, cnv_look look);
void cnv_traced_free(cnv_traced *traced);

#endif
