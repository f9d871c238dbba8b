#include "sheet/panel.h"

#include "settings/assignments.h"

static cnv_window region_of(const cnv_settings *settings, const cnv_projection *projection, cnv_window shown)
{
    const cnv_region *region = &settings->map.region;
    if (region->kind == CNV_CAP)
        return cnv_window_cap(projection->centre, cnv_radians(region->radius_deg));
    const bool boxed = cnv_box_size(settings->map.box_m).x > 0;
    return region->kind == CNV_USUAL_REGION && !boxed ? projection->usual_region : shown;
}

bool cnv_panel_open(cnv_panel *panel, cnv_studio *studio, cnv_sourced spec)
{
    const cnv_settings *settings = studio->settings;
    const cnv_scene empty = cnv_studio_scene(studio, "");
    *panel = (cnv_panel){{studio, .settings = settings}, empty, empty, .labels = empty};
    cnv_map *map = &panel->map;
    const cnv_region *given = &settings->map.region;
    const cnv_window shown =
        given->kind == CNV_WINDOW
            ? cnv_window_degrees(given->west_deg, given->east_deg, given->south_deg, given->north_deg)
            : cnv_window_degrees(-180, 180, -90, 90);
    if (given->kind == CNV_WINDOW && given->west_deg > given->east_deg &&
        given->west_deg - given->east_deg < 90)
        cnv_warn(studio->diag,
                 "the region runs east from %g nearly round the globe to %g; for the part between them, put "
                 "the west first",
                 given->west_deg, given->east_deg);
    if (!cnv_projection_read(&map->projection, spec.text, &shown, studio->diag))
        return cnv_blame_origin(studio->diag, spec);
    if (!cnv_studio_read_data(studio, &map->projection))
        return false;
    const cnv_window region = region_of(settings, &map->projection, shown);
    const bool boxed = cnv_box_size(settings->map.box_m).x > 0;
    if (!cnv_view_open(&map->view, &map->projection, &region, boxed ? &settings->map.box_m : NULL,
                       studio->diag))
        return false;
    if (!boxed && settings->border.shape == CNV_RECTANGLE_BORDER &&
        !cnv_view_fill_rectangle(&map->view, studio->diag))
        return false;
    return cnv_survey_take(&map->survey, &map->view);
}

static void clear_scenes(cnv_panel *panel)
{
    cnv_scene_clear(&panel->under);
    cnv_scene_clear(&panel->border);
    cnv_scene_clear(&panel->labels);
}

bool cnv_panel_set_scale(cnv_panel *panel, double denominator)
{
    cnv_map *map = &panel->map;
    if (map->scale == denominator)
        return true;
    map->scale = denominator;
    clear_scenes(panel);
    if (!cnv_view_set_scale(&map->view, denominator) || !cnv_trace_graticule(map) ||
        !cnv_draw_frame(map, &panel->under, &panel->border) || !cnv_draw_labels(map, &panel->labels))
        return false;
    panel->bounds =
        cnv_box_join(cnv_box_join(map->view.extent_mm, cnv_scene_bounds(&panel->labels)),
                     cnv_box_join(cnv_scene_bounds(&panel->under), cnv_scene_bounds(&panel->border)));
    return true;
}

bool cnv_panel_paint(cnv_panel *panel, cnv_scene *scene, cnv_xy at)
{
    cnv_map *map = &panel->map;
    cnv_scene ground = cnv_studio_scene(map->studio, ""), overlays = ground, names = ground;
    /* The overlays come before the graticule, which breaks behind their names, but are painted after it. */
    const bool ok = cnv_keep_feature(map, &map->view.outline, true, "border") &&
                    cnv_draw_land(map, &ground) && cnv_draw_countries(map, &ground) &&
                    cnv_draw_overlays(map, &overlays, &names) && cnv_draw_graticule(map, &ground) &&
                    cnv_draw_tissot(map, &ground);
    cnv_scene *const in_order[] = {&panel->under, &ground, &overlays, &panel->border, &panel->labels, &names};
    for (size_t i = 0; i < CNV_COUNT(in_order); i++)
        cnv_scene_take(scene, in_order[i], at);
    return ok && !scene->failed;
}

void cnv_panel_close(cnv_panel *panel)
{
    cnv_map *map = &panel->map;
    clear_scenes(panel);
    cnv_forget_graticule(map);
    cnv_view_free(&map->view);
    cnv_projection_close(&map->projection);
    cnv_survey_free(&map->survey);
    cnv_rim_free(&map->outline);
    cnv_rim_free(&map->frame);
    cnv_drawn_features_free(&map->features);
    CNV_FREE(&map->texts);
    CNV_FREE(&map->breaks);
}
