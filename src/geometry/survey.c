#include "geometry/survey.h"

enum { GRID_CELLS = 16 };

static bool add_station(cnv_survey *survey, const cnv_view *view, cnv_lonlat place)
{
    cnv_sighting sightings[CNV_MAX_SIGHTINGS];
    return !cnv_view_find(view, place, sightings) ||
           CNV_PUSH(&survey->stations,
                    (cnv_station){place, cnv_tissot_at_spot(view->projection, &sightings[0].spot)});
}

static bool add_map_point(cnv_survey *survey, const cnv_view *view, cnv_xy at_m)
{
    cnv_lonlat place;
    return !cnv_view_unproject(view, at_m, &place) || add_station(survey, view, place);
}

static bool spread_over_paper(cnv_survey *survey, const cnv_view *view)
{
    const cnv_xy cell_m = cnv_times(cnv_box_size(view->extent_m), 1.0 / GRID_CELLS);
    for (int row = 1; row < GRID_CELLS; row++)
        for (int column = 1; column < GRID_CELLS; column++)
            if (!add_map_point(survey, view,
                               cnv_add(view->extent_m.min, (cnv_xy){column * cell_m.x, row * cell_m.y})))
                return false;
    return true;
}

static bool spread_along_outline(cnv_survey *survey, const cnv_view *view)
{
    enum { STEPS = 8 };
    bool ok = true;
    for (size_t patch = 0; patch < view->projection->patch_count; patch++)
        for (size_t i = 0; i < view->borders[patch].count; i++) {
            const cnv_arc *arc = &view->borders[patch].items[i];
            const int steps =
                arc->frame == &view->patches[patch].frame || view->borders[patch].count < 32 ? STEPS : 1;
            for (int step = 0; ok && step < steps; step++)
                ok = add_station(survey, view,
                                 cnv_frame_leave(arc->frame, cnv_arc_at(arc, (double)step / steps)));
        }
    for (size_t i = 1; view->boxed && i < view->outline.count; i++) {
        const cnv_vertex *end = &view->outline.items[i];
        for (int step = 0; ok && end->pen == CNV_RIM && step <= STEPS; step++)
            ok = add_map_point(
                survey, view,
                cnv_map_point(&view->paper, cnv_between(end[-1].at, end->at, (double)step / STEPS)));
    }
    return ok;
}

static void find_bounds(cnv_survey *survey, const cnv_view *view)
{
    const cnv_lonlat middle = survey->middle.place;
    survey->south_rad =
        cnv_view_shows(view, (cnv_lonlat){middle.lon_rad, -CNV_HALF_PI}) ? -CNV_HALF_PI : middle.lat_rad;
    survey->north_rad =
        cnv_view_shows(view, (cnv_lonlat){middle.lon_rad, CNV_HALF_PI}) ? CNV_HALF_PI : middle.lat_rad;
    double widest_rad = 0;
    for (size_t i = 0; i < survey->stations.count; i++) {
        const cnv_lonlat place = survey->stations.items[i].place;
        widest_rad = cnv_max(widest_rad, fabs(remainder(place.lon_rad - middle.lon_rad, CNV_TURN)));
        survey->radius_rad = cnv_max(survey->radius_rad, cnv_angular_distance(middle, place));
        survey->south_rad = cnv_min(survey->south_rad, place.lat_rad);
        survey->north_rad = cnv_max(survey->north_rad, place.lat_rad);
    }
    /* Generous, since the stations are only a sample. */
    const double reach_rad =
        survey->radius_rad > 0 && survey->radius_rad < 1 ? 1.25 * survey->radius_rad : CNV_PI;
    survey->bounds = cnv_window_band(&cnv_geographic, cnv_max(middle.lat_rad - reach_rad, -CNV_HALF_PI),
                                     cnv_min(middle.lat_rad + reach_rad, CNV_HALF_PI));
    if (view->has_region && view->region.frame.upright && !view->boxed && !view->region.wraps) {
        survey->bounds = view->region;
        survey->bounds.frame = cnv_geographic;
        survey->bounds.west_rad += view->region.frame.shift_rad;
        survey->bounds.east_rad += view->region.frame.shift_rad;
    } else if (reach_rad < CNV_PI && widest_rad < 1) {
        const double half_rad = 1.5 * widest_rad;
        survey->bounds.west_rad = middle.lon_rad - half_rad;
        survey->bounds.east_rad = middle.lon_rad + half_rad;
        survey->bounds.wraps = false;
    }
}

bool cnv_survey_take(cnv_survey *survey, const cnv_view *view)
{
    *survey = (cnv_survey){0};
    if (!spread_over_paper(survey, view))
        return false;
    survey->inner_count = survey->stations.count;
    if (!spread_along_outline(survey, view))
        return false;
    survey->middle = (cnv_station){view->projection->centre, {.h = 1, .k = 1, .a = 1, .b = 1, .s = 1}};
    double nearest_m = INFINITY;
    for (size_t i = 0; i < survey->stations.count; i++) {
        const cnv_station *station = &survey->stations.items[i];
        const double distance_m = cnv_distance(station->tissot.image.at, cnv_box_centre(view->extent_m));
        if (distance_m < nearest_m && station->tissot.b > 0 && isfinite(station->tissot.a) &&
            (i < survey->inner_count || isinf(nearest_m))) {
            nearest_m = distance_m;
            survey->middle = *station;
        }
    }
    find_bounds(survey, view);
    return true;
}

void cnv_survey_free(cnv_survey *survey)
{
    CNV_FREE(&survey->stations);
}
