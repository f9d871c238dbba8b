/* Painting a scene with Cairo. */
#ifndef CNV_OUTPUT_PAINTER_H
#define CNV_OUTPUT_PAINTER_H

#include "sheet/drawing.h"

#include <cairo.h>

typedef struct {
    char *key; /* the font's; pages may open the same font each for itself */
    cairo_font_face_t *face;
} cnv_painter_face;

/* Keeps Cairo's faces from one surface or page to the next. Start with a zeroed one. */
typedef struct {
    CNV_ARRAY(cnv_painter_face) faces;
} cnv_painter;

/* Paints the part of the page that `visible_mm` covers, with that box's corner at the surface's origin. */
bool cnv_paint(cnv_painter *painter, const cnv_drawing *drawing, cairo_surface_t *surface,
               double units_per_mm, cnv_box visible_mm, cnv_diag *diag);

void cnv_painter_free(cnv_painter *painter);

/* False, with a message, for anything but success. */
bool cnv_cairo_check(cairo_status_t status, cnv_diag *diag);

#endif
