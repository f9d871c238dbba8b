/* Telling the cuts in polygon data from its coasts. */
#include "geometry/shapes.h"

/* Published data misses 180° and the poles by about this much. */
static const double seam_slack_deg = 0.001, pole_slack_deg = 0.002;

/* An edge along a meridian or a parallel. */
typedef struct {
    double line; /* the longitude, or 1000 plus the latitude */
    double low, high;
    bool rising;
    size_t vertex;
} straight_edge;

typedef CNV_ARRAY(straight_edge) edge_list;

static int compare_edges(const void *first, const void *second)
{
    const straight_edge *a = first, *b = second;
    if (a->line != b->line)
        return CNV_ORDER(a->line, b->line);
    return a->rising != b->rising ? CNV_ORDER(a->rising, b->rising) : CNV_ORDER(a->low, b->low);
}

static bool on_seam(double lon_deg)
{
    return fabs(lon_deg) > 179 && fabs(remainder(lon_deg, 360)) > 180 - seam_slack_deg;
}

static bool note_edge(edge_list *edges, cnv_vertex *vertices, size_t i, bool everywhere)
{
    const cnv_xy a = vertices[i - 1].at, b = vertices[i].at;
    if (a.y == b.y && fabs(a.y) > 90 - pole_slack_deg) {
        vertices[i].pen = CNV_HIDDEN;
        return true;
    }
    const bool seam = on_seam(a.x) && on_seam(b.x) && fabs(a.x - b.x) < 1;
    /* Data that counts from 0 to 360 has its own seam. */
    if (seam || (a.x == b.x && (everywhere || a.x == 0 || a.x == 360)))
        return CNV_PUSH(edges, (straight_edge){seam ? 180 : remainder(a.x, 360), cnv_min(a.y, b.y),
                                               cnv_max(a.y, b.y), b.y > a.y, i});
    return !everywhere || a.y != b.y ||
           CNV_PUSH(edges, (straight_edge){1000 + a.y, cnv_min(a.x, b.x), cnv_max(a.x, b.x), b.x > a.x, i});
}

/* Whether an edge that runs the other way lies against the middle of this one. */
static bool is_covered(const edge_list *edges, const straight_edge *edge)
{
    const straight_edge wanted = {
        .line = edge->line, .low = (edge->low + edge->high) / 2, .rising = !edge->rising};
    size_t after = 0;
    for (size_t end = edges->count; after < end;) {
        const size_t middle = (after + end) / 2;
        if (compare_edges(&edges->items[middle], &wanted) <= 0)
            after = middle + 1;
        else
            end = middle;
    }
    const straight_edge *other = after ? &edges->items[after - 1] : NULL;
    return other && other->line == wanted.line && other->rising == wanted.rising && other->high >= wanted.low;
}

bool cnv_shapes_hide_cuts(cnv_shapes *shapes, bool everywhere)
{
    edge_list edges = {0};
    bool ok = true;
    for (size_t p = 0; p < shapes->parts.count; p++) {
        const cnv_part *part = &shapes->parts.items[p];
        for (size_t i = 1; ok && part->kind <= CNV_HOLE && i < part->count; i++)
            ok = note_edge(&edges, shapes->vertices.items, part->first + i, everywhere);
    }
    CNV_SORT(&edges, compare_edges);
    for (size_t i = 0; i < edges.count; i++)
        if (is_covered(&edges, &edges.items[i]))
            shapes->vertices.items[edges.items[i].vertex].pen = CNV_HIDDEN;
    CNV_FREE(&edges);
    return ok;
}
