/* Choosing which labels to draw, so that none overlaps and crowded rows thin out regularly. */
#include "layer/label_sites.h"
#include "layer/steps.h"

static int compare_sites(const void *first, const void *second)
{
    const cnv_label_site *a = first, *b = second;
    if (a->row != b->row)
        return CNV_ORDER(a->row, b->row);
    if (a->order != b->order)
        return CNV_ORDER(a->order, b->order);
    return a->box.min.x != b->box.min.x ? CNV_ORDER(a->box.min.x, b->box.min.x) : CNV_ORDER(a->box.min.y, b->box.min.y);
}

/* Side by side, labels need a word's space to be read apart. */
static cnv_box with_elbow_room(const cnv_map *map, cnv_box box)
{
    const cnv_xy room = cnv_times((cnv_xy){0.5, 0.2}, map->studio->type.label.size_mm);
    return (cnv_box){cnv_sub(box.min, room), cnv_add(box.max, room)};
}

/* Keeps those on the stride that are clear of the ones kept before. Counts in `*due` all on the stride. */
static bool try_stride(const cnv_map *map, cnv_label_sites row, double stride_deg, cnv_label_sites *kept, size_t *due)
{
    kept->count = *due = 0;
    for (size_t i = 0; i < row.count; i++) {
        const cnv_label_site *site = &row.items[i];
        if (!cnv_is_multiple(site->line->angle_deg, stride_deg))
            continue;
        ++*due;
        bool clear = true;
        for (size_t j = kept->count; clear && j-- > 0;)
            clear = !cnv_boxes_meet(with_elbow_room(map, site->box), kept->items[j].box);
        if (clear && !CNV_PUSH(kept, *site))
            return false;
    }
    return true;
}

static bool write_label(cnv_map *map, cnv_scene *scene, const cnv_label_site *site)
{
    cnv_type type = map->studio->type.label;
    const bool inner = site->row == CNV_INNER_ROW;
    if (inner)
        type.halo = map->settings->text.halo;
    cnv_scene_text(scene, &type, site->text.text, site->anchor);
    return CNV_PUSH(&map->texts, site->box) && (!inner || CNV_PUSH(&map->breaks, cnv_box_grow(site->box, 0.45)));
}

/* Takes the finest stride at which only the crowded ends of the row lose labels. */
static bool write_row(cnv_map *map, cnv_scene *scene, cnv_label_sites row, double step_deg)
{
    const cnv_notation notation = (cnv_notation)map->settings->labels.notation;
    cnv_label_sites kept = {0};
    size_t due;
    double stride_deg = step_deg;
    bool ok = try_stride(map, row, stride_deg, &kept, &due);
    while (ok && 5 * kept.count < 4 * due && stride_deg < 180) {
        const double finer_deg = stride_deg;
        stride_deg = cnv_coarser_step(step_deg, stride_deg, notation);
        ok = try_stride(map, row, stride_deg, &kept, &due);
        if (ok && !due) {
            ok = try_stride(map, row, finer_deg, &kept, &due);
            break;
        }
    }
    for (size_t i = 0; ok && i < kept.count; i++)
        if (cnv_boxes_clear_of(&map->texts, cnv_box_grow(kept.items[i].box, 0.25)))
            ok = write_label(map, scene, &kept.items[i]);
    CNV_FREE(&kept);
    return ok;
}

static bool write_rows(cnv_map *map, cnv_scene *scene, cnv_label_sites *sites, cnv_axis axis)
{
    CNV_SORT(sites, compare_sites);
    for (size_t first = 0, end = 0; first < sites->count; first = end) {
        while (end < sites->count && sites->items[end].row == sites->items[first].row)
            end++;
        if (!write_row(map, scene, (cnv_label_sites){sites->items + first, .count = end - first}, axis == CNV_LONGITUDE ? map->step.lon_deg : map->step.lat_deg))
            return false;
    }
    return true;
}

static bool label_axis(cnv_map *map, cnv_scene *scene, cnv_axis axis)
{
    const cnv_settings *settings = map->settings;
    const size_t before = map->texts.count;
    cnv_label_sites edge = {0}, inner = {0};
    bool ok = settings->labels.inside == CNV_YES || (cnv_find_edge_sites(map, scene, axis, &edge) && write_rows(map, scene, &edge, axis));
    const bool guided = !isnan(axis == CNV_LONGITUDE ? settings->labels.meridians_at_deg : settings->labels.parallels_at_deg);
    if (map->texts.count == before || guided)
        edge.count = 0;
    ok = ok && (settings->labels.inside == CNV_NO || (cnv_find_inner_sites(map, scene, axis, &edge, &inner) && write_rows(map, scene, &inner, axis)));
    CNV_FREE(&edge);
    CNV_FREE(&inner);
    return ok;
}

bool cnv_draw_labels(cnv_map *map, cnv_scene *scene)
{
    scene->group = "labels";
    map->texts.count = map->breaks.count = 0;
    return !map->settings->labels.show || (label_axis(map, scene, CNV_LATITUDE) && label_axis(map, scene, CNV_LONGITUDE));
}
