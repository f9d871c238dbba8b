/* A PDF of one page or many, whose fonts are embedded once. */
#ifndef CNV_OUTPUT_PDF_H
#define CNV_OUTPUT_PDF_H

#include "output/painter.h"

typedef struct {
    cairo_surface_t *surface;
    cnv_painter painter;
    int pages, last_bookmark;
} cnv_pdf;

void cnv_pdf_open(cnv_pdf *pdf, const char *title, cnv_text *out);
bool cnv_pdf_add_page(cnv_pdf *pdf, const cnv_drawing *drawing, cnv_diag *diag);

/* For the last page; `nested` puts it under the last bookmark that was not. */
void cnv_pdf_bookmark(cnv_pdf *pdf, const char *title, bool nested);

/* Also frees it. */
bool cnv_pdf_finish(cnv_pdf *pdf, cnv_diag *diag);

#endif
