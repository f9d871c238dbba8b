#include "layer/data.h"

bool cnv_trace_feature(const cnv_view *view, const cnv_feature *feature, cnv_arcs *scratch, cnv_lines *out)
{
    if (!cnv_feature_arcs(feature, scratch))
        return false;
    if (feature->shapes->parts.items[feature->first].kind == CNV_LINE)
        return cnv_view_lines(view, scratch, out);
    return cnv_view_fill(view, scratch, (cnv_interior){cnv_feature_winding, feature}, out);
}

/* A ring thinned to nothing still shows as a speck of its stroke, unless it is smaller than the detail. */
static bool keep_visible(const cnv_lines *lines, double detail_mm, cnv_lines *out)
{
    for (cnv_run run = {0}; cnv_next_run(lines, &run);) {
        const cnv_xy size = cnv_box_size(cnv_run_bounds(run));
        if (size.x + size.y >= detail_mm && !cnv_lines_add_run(out, run))
            return false;
    }
    return true;
}

bool cnv_trace_shapes(const cnv_view *view, const cnv_window *bounds, const cnv_shapes *shapes,
                      double detail_mm, cnv_traced *traced)
{
    cnv_arcs arcs = {0};
    cnv_lines lines = {0};
    bool ok = true;
    for (cnv_feature feature = {.shapes = shapes}; ok && cnv_next_feature(&feature);) {
        const cnv_part_kind kind = shapes->parts.items[feature.first].kind;
        if (kind == CNV_POINT || !cnv_feature_meets(&feature, bounds))
            continue;
        lines.count = 0;
        ok = cnv_trace_feature(view, &feature, &arcs, &lines) &&
             cnv_lines_thin(&lines, cnv_max(detail_mm, 1e-4)) &&
             keep_visible(&lines, kind == CNV_LINE ? 0 : detail_mm,
                          kind == CNV_LINE ? &traced->lines : &traced->fills);
    }
    CNV_FREE(&arcs);
    CNV_FREE(&lines);
    return ok && cnv_lines_pick(&traced->fills, CNV_DRAWN, &traced->edges);
}

void cnv_paint_traced(cnv_scene *scene, const cnv_traced *traced, cnv_look look)
{
    /* One path for all, so that polygons which abut leave no hairline between them. */
    cnv_scene_lines(scene, &traced->fills, (cnv_look){.fill = look.fill});
    cnv_scene_lines(scene, &traced->edges, (cnv_look){.stroke = look.stroke});
    cnv_scene_lines(scene, &traced->lines, (cnv_look){.stroke = look.stroke});
}

void cnv_traced_free(cnv_traced *traced)
{
    CNV_FREE(&traced->fills);
    CNV_FREE(&traced->edges);
    CNV_FREE(&traced->lines);
}
