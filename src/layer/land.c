/* Sea, land and the borders between countries. */
#include "layer/data.h"

/* At scales larger than the first the 1:110m coast looks angular; at those larger than the second even
   the 1:50m one is centimetres out. */
static const double coarse_enough = 90e6, fine_enough = 1e6;

static bool wants_fine_data(const cnv_map *map)
{
    const double earth_scale = map->scale * CNV_DEFAULT_RADIUS_M / map->projection.earth.a_m;
    return map->studio->land != CNV_COARSE_LAND &&
           (map->studio->land == CNV_FINE_LAND || earth_scale < coarse_enough);
}

static bool draw_shapes(const cnv_map *map, cnv_scene *scene, const cnv_shapes *shapes, cnv_look look,
                        bool *has_edges)
{
    cnv_traced traced = {0};
    const bool ok = shapes && cnv_trace_shapes(&map->view, &map->survey.bounds, shapes,
                                               map->settings->map.detail_mm, &traced);
    cnv_paint_traced(scene, &traced, look);
    *has_edges = traced.edges.count > 0;
    cnv_traced_free(&traced);
    return ok;
}

bool cnv_draw_land(cnv_map *map, cnv_scene *scene)
{
    cnv_studio *studio = map->studio;
    scene->group = "sea";
    cnv_scene_curves(scene, &map->view.outline, (cnv_look){.fill = map->settings->sea.fill});
    if (studio->land == CNV_NO_LAND)
        return true;
    scene->group = "land";
    const cnv_shapes *shapes =
        studio->land == CNV_USER_LAND
            ? &studio->user_land
            : cnv_studio_data(studio, wants_fine_data(map) ? CNV_LAND_50M : CNV_LAND_110M);
    bool has_coast;
    if (!draw_shapes(map, scene, shapes,
                     (cnv_look){map->settings->land.stroke, .fill = map->settings->land.fill}, &has_coast))
        return false;
    if (has_coast && studio->land == CNV_AUTO_LAND && map->scale < fine_enough &&
        map->survey.radius_rad < 0.05)
        cnv_warn(studio->diag, "the built-in coast was made for 1:50 000 000 and is crude at this scale; "
                               "give --land a finer file, or none");
    return true;
}

bool cnv_draw_countries(cnv_map *map, cnv_scene *scene)
{
    bool has_edges;
    scene->group = "countries";
    return !map->settings->countries.show ||
           draw_shapes(
               map, scene,
               cnv_studio_data(map->studio, wants_fine_data(map) ? CNV_BORDERS_50M : CNV_BORDERS_110M),
               (cnv_look){.stroke = map->settings->countries.stroke}, &has_edges);
}
