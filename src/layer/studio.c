#include "layer/studio.h"

#include "base/names.h"
#include "reader/import.h"
#include "settings/assignments.h"

#include <string.h>

static bool open_type(cnv_studio *studio, const cnv_text_style *style, cnv_type *type)
{
    const cnv_settings *settings = studio->settings;
    const cnv_sourced font = cnv_same_name(style->font.text, "auto") ? settings->text.font : style->font;
    *type = (cnv_type){cnv_font_open(&studio->fonts, font.text), style->size_mm,
                       .color = cnv_colour_or(style->color, settings->text.color)};
    return type->font || cnv_blame_origin(studio->diag, font);
}

static bool open_types(cnv_studio *studio)
{
    const cnv_settings *settings = studio->settings;
    cnv_text_style bar = settings->scale_bar.text;
    bar.color = settings->scale_bar.stroke.color;
    cnv_text_style isoline = settings->isolines.text;
    isoline.color = cnv_colour_or(isoline.color, settings->isolines.stroke.color);
    cnv_text_style grid = settings->grid.text, route = settings->route.text;
    grid.color = cnv_colour_or(grid.color, settings->grid.stroke.color);
    route.color = cnv_colour_or(route.color, settings->route.stroke.color);
    if (!open_type(studio, &grid, &studio->type.grid) || !open_type(studio, &route, &studio->type.route))
        return false;
    studio->type.route.halo = settings->text.halo;
    return open_type(studio, &settings->title.text, &studio->type.title) &&
           open_type(studio, &settings->subtitle.text, &studio->type.subtitle) &&
           open_type(studio, &settings->caption.text, &studio->type.caption) &&
           open_type(studio, &settings->credit.text, &studio->type.credit) &&
           open_type(studio, &settings->legend.text, &studio->type.legend) &&
           open_type(studio, &settings->labels.text, &studio->type.label) &&
           open_type(studio, &bar, &studio->type.bar) && open_type(studio, &isoline, &studio->type.isoline) &&
           open_type(studio, &settings->compare.heading, &studio->type.heading);
}

static bool read_user_land(void *context, cnv_diag *diag)
{
    cnv_studio *studio = context;
    return cnv_read_user_land(studio->user_land.settings, studio->user_land.projection,
                              &studio->user_land.shapes, diag) &&
           cnv_shapes_hide_cuts(&studio->user_land.shapes, true);
}

static void start_on_land(cnv_studio *studio, const cnv_projection *projection)
{
    studio->land = cnv_land_kind_of(studio->settings);
    /* A tiny sphere is a model of the earth; one of another planet's size is that planet. */
    if (studio->land == CNV_AUTO_LAND && projection->earth.a_m > 1e3 &&
        fabs(projection->earth.a_m / CNV_DEFAULT_RADIUS_M - 1) > 0.04)
        studio->land = CNV_NO_LAND;
    studio->user_land.settings = studio->settings;
    studio->user_land.projection = projection;
    if (studio->land == CNV_USER_LAND)
        cnv_errand_start(&studio->user_land.errand, read_user_land, studio);
}

void cnv_studio_let_go(cnv_studio *studio)
{
    cnv_errand_wait(&studio->user_land.errand);
}

const cnv_shapes *cnv_studio_user_land(cnv_studio *studio)
{
    return cnv_errand_finish(&studio->user_land.errand, studio->diag) ? &studio->user_land.shapes : NULL;
}

static bool read_layer(cnv_studio *studio, size_t index, const cnv_projection *projection)
{
    const cnv_settings *settings = studio->settings;
    if (!CNV_PUSH(&studio->layers, (cnv_user_layer){.settings = settings->layers[index]}))
        return false;
    cnv_user_layer *layer = &CNV_LAST(&studio->layers);
    cnv_layer_settings *own = &layer->settings;
    if (!own->source.text[0])
        return cnv_reject(studio->diag,
                          "the layer \"%s\" has no file; give it source = FILE, or check its name",
                          own->name) ||
               cnv_blame_origin(studio->diag, own->source);
    own->stroke.color =
        cnv_colour_or(own->stroke.color, settings->palette.items[index % settings->palette.count]);
    layer->shapes.literal = own->literal_edges;
    if (!open_type(studio, &own->text, &layer->type))
        return false;
    layer->type.halo = settings->text.halo;
    if (!cnv_import_file((cnv_import){own->source.text, own->name_field, &layer->shapes, studio->diag,
                                      own->crs.text, .projection = projection}))
        return cnv_blame_origin(studio->diag, own->source);
    if (own->name_field[0] && !layer->shapes.names.count)
        cnv_warn(studio->diag, "%s has no names under \"%s\"; check layer.name_field", own->source.text,
                 own->name_field);
    return cnv_shapes_hide_cuts(&layer->shapes, false);
}

bool cnv_studio_open(cnv_studio *studio, const cnv_settings *settings, cnv_diag *diag)
{
    *studio = (cnv_studio){settings, diag, .fonts.diag = diag};
    const cnv_notation notation = (cnv_notation)settings->labels.notation;
    studio->prose_angles = (cnv_angle_style){cnv_studio_language(studio), notation,
                                             .decimals = notation == CNV_SEXAGESIMAL ? 0 : 4};
    return open_types(studio) && cnv_area_open(&studio->area, settings, diag);
}

bool cnv_studio_read_data(cnv_studio *studio, const cnv_projection *projection)
{
    if (studio->has_data)
        return true;
    studio->has_data = true;
    start_on_land(studio, projection);
    bool ok = true;
    for (size_t i = 0; ok && i < studio->settings->layer_count; i++)
        ok = read_layer(studio, i, projection);
    return ok;
}

void cnv_studio_close(cnv_studio *studio)
{
    cnv_fonts_free(&studio->fonts);
    cnv_area_close(&studio->area);
    cnv_errand_finish(&studio->user_land.errand, &(cnv_diag){0});
    cnv_shapes_free(&studio->user_land.shapes);
    for (size_t i = 0; i < CNV_BUILT_INS; i++)
        cnv_shapes_free(&studio->built_in[i]);
    for (size_t i = 0; i < studio->layers.count; i++)
        cnv_shapes_free(&studio->layers.items[i].shapes);
    CNV_FREE(&studio->layers);
}

const cnv_shapes *cnv_studio_data(cnv_studio *studio, cnv_built_in which)
{
    static const char *const names[CNV_BUILT_INS] = {"land-110m", "land-50m", "borders-110m", "borders-50m"};
    cnv_shapes *shapes = &studio->built_in[which];
    return shapes->parts.count ||
                   (cnv_import_packed(names[which], shapes) && cnv_shapes_hide_cuts(shapes, false))
               ? shapes
               : NULL;
}
