/* SVG for a vector editor: an Inkscape layer for each group, and text that stays text. Units are millimetres.
 */
#include "base/quote.h"
#include "output/output.h"
#include "output/painter.h"

#include <string.h>

static void write_paint(cnv_text *out, const char *property, cnv_colour colour)
{
    if (!colour.alpha) {
        cnv_text_printf(out, " %s=\"none\"", property);
        return;
    }
    cnv_text_printf(out, " %s=\"#%02x%02x%02x\"", property, colour.red, colour.green, colour.blue);
    if (colour.alpha < 255)
        cnv_text_printf(out, " %s-opacity=\"%.3g\"", property, colour.alpha / 255.0);
}

static void write_path(cnv_text *out, const cnv_item *item)
{
    const cnv_stroke *stroke = &item->look.stroke;
    cnv_text_add(out, "<path");
    write_paint(out, "fill", item->look.fill);
    if (cnv_stroke_shows(stroke)) {
        write_paint(out, "stroke", stroke->color);
        cnv_text_printf(out, " stroke-width=\"%.4g\"%s", stroke->width_mm,
                        item->look.sharp ? " stroke-miterlimit=\"3\""
                                         : " stroke-linecap=\"round\" stroke-linejoin=\"round\"");
        for (size_t i = 0; i < stroke->dash.count; i++)
            cnv_text_printf(out, "%s%.4g%s", i ? " " : " stroke-dasharray=\"", stroke->dash.lengths_mm[i],
                            i + 1 == stroke->dash.count ? "\"" : "");
    }
    cnv_text_add(out, " d=\"");
    for (size_t i = 0, controls = 0; i < item->path.count; i++) {
        const cnv_node *node = &item->path.items[i];
        const bool continues = node->verb == CNV_PATH_CURVE && controls++ % 3;
        if (node->verb == CNV_PATH_CLOSE)
            cnv_text_add(out, "Z");
        else
            cnv_text_printf(out, "%c%.3f %.3f", continues ? ' ' : "MLC"[node->verb], node -> at.x,
                            node->at.y);
    }
    cnv_text_add(out, "\"/>\n");
}

static void write_text(cnv_text *out, const cnv_item *item)
{
    const cnv_type *type = &item->lettering.type;
    const char *family = type->font->family.text;
    /* Anchored at its middle, it stays in place should another font stand in. */
    const cnv_xy at = cnv_step(item->origin, cnv_heading(item->angle_rad), item->lettering.width_mm / 2);
    cnv_text_printf(out,
                    "<text x=\"%.3f\" y=\"%.3f\" text-anchor=\"middle\" font-size=\"%.4g\" font-family=\"'",
                    at.x, at.y, type->size_mm);
    cnv_xml_string(out, family);
    cnv_text_printf(out, "', %s\"",
                    strstr(family, "Libertine") || strstr(family, "Serif") ? "serif" : "sans-serif");
    if (type->font->italic)
        cnv_text_add(out, " font-style=\"italic\"");
    if (type->font->weight != 400)
        cnv_text_printf(out, " font-weight=\"%d\"", type->font->weight);
    if (item->angle_rad != 0)
        cnv_text_printf(out, " transform=\"rotate(%.3f %.3f %.3f)\"", cnv_degrees(item->angle_rad), at.x,
                        at.y);
    write_paint(out, "fill", type->color);
    if (type->halo.alpha) {
        write_paint(out, "stroke", type->halo);
        cnv_text_printf(out, " stroke-width=\"%.3f\" stroke-linejoin=\"round\" paint-order=\"stroke\"",
                        CNV_HALO_EM * type->size_mm);
    }
    cnv_text_add(out, " xml:space=\"preserve\">");
    cnv_xml_string(out, cnv_text_string(&item->lettering.string));
    cnv_text_add(out, "</text>\n");
}

static void open_layer(cnv_text *out, const char *name, size_t number)
{
    cnv_text_printf(out, "<g id=\"layer%zu\" inkscape:groupmode=\"layer\" inkscape:label=\"", number);
    cnv_xml_string(out, name);
    cnv_text_add(out, "\">\n");
}

void cnv_write_editable_svg(const cnv_drawing *drawing, cnv_text *out)
{
    const cnv_xy page = drawing->page_mm;
    cnv_text_printf(out,
                    "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<svg xmlns=\"http://www.w3.org/2000/svg\" "
                    "xmlns:inkscape=\"http://www.inkscape.org/namespaces/inkscape\" width=\"%.9gmm\" "
                    "height=\"%.9gmm\" viewBox=\"0 0 %.9g %.9g\">\n<title>",
                    page.x, page.y, page.x, page.y);
    cnv_xml_string(out, cnv_text_string(&drawing->title));
    cnv_text_add(out, "</title>\n");
    const char *group = "paper";
    size_t layers = 1;
    open_layer(out, group, layers);
    cnv_text_printf(out, "<rect width=\"%.9g\" height=\"%.9g\"", page.x, page.y);
    write_paint(out, "fill", drawing->paper);
    cnv_text_add(out, "/>\n");
    for (size_t i = 0; i < drawing->scene.items.count; i++) {
        const cnv_item *item = &drawing->scene.items.items[i];
        if (strcmp(item->group, group) != 0) {
            group = item->group;
            cnv_text_add(out, "</g>\n");
            open_layer(out, group, ++layers);
        }
        if (item->path.count)
            write_path(out, item);
        else
            write_text(out, item);
    }
    cnv_text_add(out, "</g>\n</svg>\n");
}
