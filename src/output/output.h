/* From a drawing to the bytes of files. The same drawing always gives the same bytes. */
#ifndef CNV_OUTPUT_OUTPUT_H
#define CNV_OUTPUT_OUTPUT_H

#include "base/save.h"
#include "sheet/drawing.h"

typedef enum { CNV_SVG, CNV_PDF, CNV_PNG, CNV_GEOJSON } cnv_format;
#define CNV_FORMAT_NAMES "svg|pdf|png|geojson"

/* By the path's ending. */
bool cnv_format_of(const char *path, cnv_format *format, cnv_diag *diag);

bool cnv_render(const cnv_drawing *drawing, const cnv_settings *settings, cnv_format format, cnv_text *out,
                cnv_diag *diag);

/* Adds the file, and those that go beside it. */
bool cnv_add_output(const cnv_drawing *drawing, const cnv_settings *settings, const char *path,
                    cnv_output_files *files, cnv_diag *diag);

void cnv_write_svg(const cnv_drawing *drawing, bool editable, cnv_text *out);
bool cnv_write_pdf(const cnv_drawing *drawing, cnv_text *out, cnv_diag *diag);
bool cnv_write_png(const cnv_drawing *drawing, double dpi, cnv_text *out, cnv_diag *diag);

bool cnv_write_geojson(const cnv_drawing *drawing, cnv_text *out);
void cnv_write_report(const cnv_drawing *drawing, cnv_text *out);

#endif
