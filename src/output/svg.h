/* The parts of the SVG writer. Cairo's own SVG has no layers or live text, and takes several times the bytes
   and the time. Paths keep its plain form, which scripts read: absolute M, L, C and Z, and colours in per
   cent. */
#ifndef CNV_OUTPUT_SVG_H
#define CNV_OUTPUT_SVG_H

#include "output/output.h"

typedef struct {
    const cnv_font *font;
    uint32_t index;
} cnv_svg_glyph;

typedef struct {
    cnv_text *out;
    bool editable;
    double units_per_mm;
    CNV_ARRAY(cnv_svg_glyph) glyphs; /* those defined so far */
} cnv_svg;

void cnv_svg_paint(const cnv_svg *svg, const char *property, cnv_colour colour);

/* A letter, then x and y to that many decimals. */
void cnv_svg_point(cnv_text *out, char lead, cnv_xy at, int decimals);

void cnv_svg_live_text(const cnv_svg *svg, const cnv_item *item);
void cnv_svg_define_glyphs(cnv_svg *svg, const cnv_scene *scene);
void cnv_svg_outlined_text(const cnv_svg *svg, const cnv_item *item);

#endif
