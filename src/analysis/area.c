#include "analysis/area.h"

#include "base/names.h"

#include "analysis/land_source.h"
#include "reader/import.h"
#include "settings/assignments.h"

#include <string.h>

/* To a reader, a sphere of the earth's size stands for that datum. */
static const cnv_projection on_wgs84 = {.earth.a_m = CNV_DEFAULT_RADIUS_M};

/* The narrowest window about the shapes, which may lie across 180°. */
static cnv_box bounds_of(const cnv_shapes *shapes)
{
    cnv_box best = CNV_EMPTY_BOX;
    for (int seam_deg = -180; seam_deg < 180; seam_deg += 30) {
        cnv_box box = CNV_EMPTY_BOX;
        for (size_t i = 0; i < shapes->parts.count; i++) {
            const cnv_box part = shapes->parts.items[i].bounds_deg;
            const double middle_deg = cnv_box_centre(part).x;
            box = cnv_box_join(
                box,
                cnv_box_move(part, (cnv_xy){cnv_unwrap(middle_deg, seam_deg + 180, 360) - middle_deg, 0}));
        }
        best = seam_deg == -180 || cnv_box_size(box).x < cnv_box_size(best).x - 1e-9 ? box : best;
    }
    return best;
}

static cnv_window window_about(cnv_box box_deg, double margin_deg)
{
    const double lon_margin_deg = margin_deg / cnv_max(0.3, cos(cnv_radians(cnv_box_centre(box_deg).y)));
    return cnv_window_degrees(box_deg.min.x - lon_margin_deg, box_deg.max.x + lon_margin_deg,
                              cnv_max(-90, box_deg.min.y - margin_deg),
                              cnv_min(90, box_deg.max.y + margin_deg));
}

static bool read_named(cnv_area *area, cnv_diag *diag)
{
    const char *name = area->region.name.text;
    cnv_guess guess = {.typed = name};
    cnv_guess_offer_list(&guess, "world|hemisphere");
    const bool is_file = cnv_names_data_file(name);
    if (!(is_file ? cnv_import_file((cnv_import){name, NULL, &area->shapes, diag, .projection = &on_wgs84})
                  : cnv_import_country(name, &guess, &area->shapes)))
        return false;
    if (!area->shapes.parts.count && !is_file)
        return cnv_reject(diag,
                          "\"%s\" is not a region%s; write world, hemisphere, cap:DEG, "
                          "WEST/EAST/SOUTH/NORTH, a country, or a .geojson or .shp file",
                          name, cnv_guess_hint(&guess).text);
    if (!cnv_shapes_hide_cuts(&area->shapes, false) || !cnv_mask_build(&area->in_shapes, &area->shapes))
        return false;
    const cnv_box box_deg = bounds_of(&area->shapes);
    const cnv_xy size_deg = cnv_box_size(box_deg);
    if (!area->in_shapes.starts[CNV_MASK_ROWS] || size_deg.x <= 0 || size_deg.y <= 0)
        return cnv_fail(diag, "%s holds no polygon to serve as a region", name);
    area->bounds = window_about(box_deg, 0);
    area->surroundings =
        window_about(box_deg, 0.06 * cnv_max(size_deg.y, cnv_min(size_deg.x, 60) *
                                                             cos(cnv_radians(cnv_box_centre(box_deg).y))));
    return true;
}

static bool read_land(cnv_area *area, const cnv_settings *settings, cnv_diag *diag)
{
    const cnv_land_kind kind = cnv_land_kind_of(settings);
    const bool fine = kind == CNV_FINE_LAND || (kind != CNV_COARSE_LAND && !area->bounds.wraps);
    return (kind == CNV_USER_LAND ? cnv_read_user_land(settings, &on_wgs84, &area->land, diag)
                                  : cnv_import_packed(fine ? "land-50m" : "land-110m", &area->land)) &&
           cnv_mask_build(&area->on_land, &area->land);
}

bool cnv_area_open(cnv_area *area, const cnv_settings *settings, cnv_diag *diag)
{
    const cnv_region *region = &settings->map.region;
    *area = (cnv_area){*region, .bounds = cnv_window_degrees(-180, 180, -90, 90)};
    area->figure_at = settings->figure.kind != CNV_NO_FIGURE && region->kind == CNV_USUAL_REGION
                          ? settings->figure.at
                          : (cnv_place){NAN, NAN};
    if (region->kind == CNV_WINDOW) {
        area->bounds =
            cnv_window_degrees(region->west_deg, region->east_deg, region->south_deg, region->north_deg);
        if (region->west_deg > region->east_deg && region->west_deg - region->east_deg < 90)
            cnv_warn(diag,
                     "the region runs east from %g nearly round the globe to %g; for the part between them, "
                     "put the west first",
                     region->west_deg, region->east_deg);
    }
    if (region->kind == CNV_NAMED_REGION && !read_named(area, diag))
        return cnv_blame_origin(diag, region->name);
    return !settings->measure.land_only || read_land(area, settings, diag);
}

void cnv_area_close(cnv_area *area)
{
    cnv_mask_free(&area->in_shapes);
    cnv_mask_free(&area->on_land);
    cnv_shapes_free(&area->shapes);
    cnv_shapes_free(&area->land);
}

bool cnv_area_read_projection(const cnv_area *area, const char *spec, cnv_projection *projection,
                              cnv_diag *diag)
{
    /* A figure's place chooses a zone that is left out, as a region would. */
    const bool by_place =
        !isnan(area->figure_at.lon_deg) &&
        cnv_name_index(cnv_word_printf("%.*s", (int)strcspn(spec, " "), spec).text, "utm|gk") >= 0;
    const cnv_window shown = by_place ? cnv_window_about(area->figure_at) : area->bounds;
    return (area->region.kind == CNV_NAMED_REGION ? cnv_projection_read_centred
                                                  : cnv_projection_read)(projection, spec, &shown, diag);
}

cnv_window cnv_area_window(const cnv_area *area, const cnv_projection *projection)
{
    return area->region.kind == CNV_CAP
               ? cnv_window_cap(projection->centre, cnv_radians(area->region.radius_deg))
               : area->bounds;
}

bool cnv_area_holds(const cnv_area *area, cnv_lonlat place)
{
    return (!area->in_shapes.shapes || cnv_mask_holds(&area->in_shapes, place)) &&
           (!area->on_land.shapes || cnv_mask_holds(&area->on_land, place));
}

static bool add_vertices(const cnv_shapes *shapes, const cnv_mask *other, const cnv_window *window,
                         size_t about, cnv_places *places)
{
    const size_t first = places->count;
    for (size_t i = 0; i < shapes->vertices.count; i++) {
        const cnv_lonlat place =
            cnv_lonlat_of((cnv_place){shapes->vertices.items[i].at.x, shapes->vertices.items[i].at.y});
        if (cnv_window_holds(window, place) && (!other->shapes || cnv_mask_holds(other, place)) &&
            !CNV_PUSH(places, place))
            return false;
    }
    const size_t found = places->count - first, stride = 1 + found / about;
    places->count = first;
    for (size_t i = 0; i < found; i += stride)
        places->items[places->count++] = places->items[first + i];
    return true;
}

bool cnv_area_edge(const cnv_area *area, const cnv_window *window, size_t about, cnv_places *places)
{
    const size_t steps = 2 * cnv_min_size(about / 8, 360);
    for (size_t i = 0; i <= steps; i++) {
        const double share = (double)i / (double)steps;
        const double lon_rad = window->west_rad + share * (window->east_rad - window->west_rad),
                     lat_rad = window->south_rad + share * (window->north_rad - window->south_rad);
        const cnv_lonlat sides[] = {{lon_rad, window->south_rad},
                                    {lon_rad, window->north_rad},
                                    {window->west_rad, lat_rad},
                                    {window->east_rad, lat_rad}};
        for (size_t side = 0; side < CNV_COUNT(sides); side++) {
            const cnv_lonlat place = cnv_frame_leave(&window->frame, sides[side]);
            if (cnv_area_holds(area, place) && !CNV_PUSH(places, place))
                return false;
        }
    }
    return add_vertices(&area->shapes, &area->on_land, window, about, places) &&
           add_vertices(&area->land, &area->in_shapes, window, about, places);
}

cnv_lonlat cnv_lattice_place(const cnv_lattice *lattice, size_t index, double *weight)
{
    const cnv_window *window = &lattice->window;
    const double count = (double)lattice->count, up = ((double)index + 0.5) / count,
                 across = fmod(((double)index + 0.5) * 0.6180339887498949, 1);
    const double low = sin(window->south_rad), rise = sin(window->north_rad) - low,
                 span_rad = window->north_rad - window->south_rad;
    const double lat_rad = lattice->towards_poles ? window->south_rad + up * span_rad : asin(low + up * rise);
    *weight = (lattice->towards_poles ? cos(lat_rad) * span_rad / rise : 1) / count;
    return cnv_frame_leave(
        &window->frame,
        (cnv_lonlat){window->west_rad + across * (window->east_rad - window->west_rad), lat_rad});
}

cnv_lattice cnv_area_lattice(const cnv_area *area, const cnv_window *window, size_t wanted,
                             bool towards_poles)
{
    enum { TRIALS = 2000 };
    cnv_lattice lattice = {*window, TRIALS, towards_poles};
    size_t inside = 0;
    double weight;
    for (size_t i = 0; i < TRIALS; i++)
        inside += cnv_area_holds(area, cnv_lattice_place(&lattice, i, &weight));
    lattice.count = wanted * TRIALS / (inside > TRIALS / 200 ? inside : TRIALS / 200);
    return lattice;
}
