/* SVG, by Cairo. */
#include "base/quote.h"
#include "output/output.h"
#include "output/painter.h"

#include <cairo-svg.h>
#include <string.h>

/* Adds a title, and takes the number out of the page's id, which Cairo counts up through the process. */
static void tidy_svg(const cnv_drawing *drawing, const char *svg, cnv_text *out)
{
    static const char numbered[] = "<g id=\"surface";
    const char *root = strstr(svg, "<svg"), *body = root ? strchr(root, '>') : NULL;
    if (body) {
        cnv_text_append(out, svg, (size_t)(body + 1 - svg));
        cnv_text_add(out, "\n<title>");
        cnv_xml_string(out, cnv_text_string(&drawing->title));
        cnv_text_add(out, "</title>");
        svg = body + 1;
    }
    const char *page = strstr(svg, numbered);
    if (page) {
        page += strlen(numbered);
        cnv_text_append(out, svg, (size_t)(page - svg));
        svg = page + strspn(page, "0123456789");
    }
    cnv_text_add(out, svg);
}

bool cnv_write_svg(const cnv_drawing *drawing, cnv_text *out, cnv_diag *diag)
{
    const cnv_xy size = cnv_times(drawing->page_mm, CNV_POINTS_PER_MM);
    cnv_text svg = {0};
    cairo_surface_t *surface = cairo_svg_surface_create_for_stream(cnv_cairo_collect, &svg, size.x, size.y);
    cairo_svg_surface_set_document_unit(surface, CAIRO_SVG_UNIT_PT);
    cnv_painter painter = {0};
    bool ok =
        cnv_paint(&painter, drawing, surface, CNV_POINTS_PER_MM, (cnv_box){{0, 0}, drawing->page_mm}, diag);
    cairo_surface_finish(surface);
    ok = ok && cnv_cairo_check(cairo_surface_status(surface), diag);
    cairo_surface_destroy(surface);
    cnv_painter_free(&painter);
    tidy_svg(drawing, cnv_text_string(&svg), out);
    cnv_text_free(&svg);
    return ok;
}
