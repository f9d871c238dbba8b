#include "geometry/simplify.h"

#include "projection/distortion.h"

enum { STRETCH = 96, TOO_FEW_TO_THIN = 12 };

/* Across a stretch no wider than this, scale is taken to stay within the margin of what its probes find. */
static const double widest_deg = 8, margin = 1.25;

bool cnv_box_may_show(const cnv_view *view, const cnv_window *bounds, cnv_box box_deg)
{
    const cnv_window *patch = &view->patches[0];
    if (!cnv_box_meets_window(box_deg, bounds))
        return false;
    if (view->projection->patch_count > 1 || !patch->wraps)
        return true;
    /* Beyond a horizon. */
    const cnv_xy middle_deg = cnv_box_centre(box_deg), size_deg = cnv_box_size(box_deg);
    const double lat_rad =
                     cnv_frame_enter(&patch->frame, cnv_lonlat_of((cnv_place){middle_deg.x, middle_deg.y}))
                         .lat_rad,
                 reach_rad = cnv_radians(size_deg.x + size_deg.y) / 2 + 1e-9;
    return lat_rad + reach_rad >= patch->south_rad && lat_rad - reach_rad <= patch->north_rad;
}

/* In degrees: how far the stretch may move. 0 where its scale is unknown or changes fast. */
static double freedom_deg(const cnv_view *view, const cnv_window *bounds, cnv_run stretch,
                          double tolerance_mm)
{
    const cnv_box box = cnv_run_bounds(stretch);
    if (!cnv_box_may_show(view, bounds, box))
        return INFINITY;
    if (cnv_length(cnv_box_size(box)) > widest_deg)
        return 0;
    const cnv_xy probes[] = {box.min, box.max, {box.min.x, box.max.y}, {box.max.x, box.min.y}};
    double least = INFINITY, most = 0;
    for (size_t i = 0; i < CNV_COUNT(probes); i++) {
        cnv_tissot tissot;
        if (!cnv_tissot_at(view->projection, cnv_lonlat_of((cnv_place){probes[i].x, probes[i].y}), &tissot) ||
            !isfinite(tissot.a))
            return 0;
        least = cnv_min(least, tissot.a);
        most = cnv_max(most, tissot.a);
    }
    return most > margin * least ? 0
                                 : tolerance_mm / (margin * most * cnv_radians(view->projection->earth.a_m) *
                                                   view->paper.mm_per_m);
}

static bool add_thinned(const cnv_view *view, const cnv_window *bounds, cnv_run run, double tolerance_mm,
                        cnv_lines *out)
{
    bool ok = CNV_PUSH(out, run.items[0]);
    for (size_t first = 0; ok && first + 1 < run.count; first += STRETCH) {
        cnv_vertex copy[STRETCH + 1];
        cnv_lines stretch = {copy, cnv_min_size(STRETCH + 1, run.count - first), CNV_COUNT(copy)};
        for (size_t i = 0; i < stretch.count; i++)
            copy[i] = run.items[first + i];
        copy[0].pen = CNV_MOVE;
        const double tolerance_deg =
            stretch.count > TOO_FEW_TO_THIN ? freedom_deg(view, bounds, cnv_all(&stretch), tolerance_mm) : 0;
        ok = (tolerance_deg == 0 || cnv_lines_thin(&stretch, tolerance_deg)) &&
             cnv_lines_add_run(out, (cnv_run){copy + 1, stretch.count - 1});
    }
    return ok;
}

bool cnv_simplify_feature(const cnv_view *view, const cnv_window *bounds, const cnv_feature *feature,
                          double tolerance_mm, cnv_shapes *out)
{
    out->vertices.count = out->parts.count = 0;
    for (size_t i = feature->first; i < feature->first + feature->count; i++) {
        cnv_part part = feature->shapes->parts.items[i];
        const cnv_run run = cnv_part_vertices(feature->shapes, &part);
        part.first = out->vertices.count;
        if (!add_thinned(view, bounds, run, tolerance_mm, &out->vertices))
            return false;
        part.count = out->vertices.count - part.first;
        /* A ring must keep its sense, or it would enclose all the rest of the globe. */
        if (part.kind != CNV_LINE &&
            !(cnv_run_area(cnv_part_vertices(out, &part)) * (part.kind == CNV_SHELL ? 1 : -1) > 0)) {
            out->vertices.count = part.first;
            part.count = run.count;
            if (!cnv_lines_add_run(&out->vertices, run))
                return false;
        }
        if (!CNV_PUSH(&out->parts, part))
            return false;
    }
    return true;
}
