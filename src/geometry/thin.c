/* Each vertex passed narrows the fan of directions that stay near it (Sklansky and Gonzalez). On coasts this
   keeps a sixth fewer vertices than Douglas and Peucker's halving. */
#include "geometry/thin.h"

/* Bounds the search in a knot of vertices, none of which will do as an end. */
enum { LOOK_AHEAD = 64 };

/* Less than a half turn wide. A zeroed one holds every direction. */
typedef struct {
    cnv_xy first, last;
} fan;

static bool holds(fan ways, cnv_xy way)
{
    return cnv_min(cnv_cross(ways.first, way), cnv_cross(way, ways.last)) >= 0;
}

/* False if the two have no direction in common. */
static bool narrow(fan *ways, fan other)
{
    const bool first = holds(*ways, other.first), last = holds(*ways, other.last);
    *ways = (fan){first ? other.first : ways->first, last ? other.last : ways->last};
    return first || last || holds(other, ways->first);
}

size_t cnv_farthest_reach(cnv_run run, double tolerance)
{
    const cnv_pen pen = run.items[1].pen;
    tolerance *= pen == CNV_DRAWN ? 1 : 0.1;
    const double slack = tolerance * tolerance;
    fan ways = {{0, 0}, {0, 0}};
    double farthest = 0;
    size_t reach = 1;
    for (size_t i = 1; pen != CNV_MOVE && i < run.count && run.items[i].pen == pen && i < reach + LOOK_AHEAD;
         i++) {
        const cnv_xy way = cnv_sub(run.items[i].at, run.items[0].at);
        const double squared = cnv_dot(way, way);
        /* The first test keeps a line that doubles back from losing its tip. */
        if (farthest - squared <= slack && holds(ways, way))
            reach = i;
        if (squared <= slack)
            continue;
        const double tangent = sqrt(squared - slack);
        if (!narrow(&ways, (fan){cnv_turn(way, (cnv_xy){tangent, -tolerance}),
                                 cnv_turn(way, (cnv_xy){tangent, tolerance})}))
            break;
        farthest = cnv_max(farthest, squared);
    }
    return reach;
}

static void thin(cnv_lines *lines, double tolerance, double smooth_length)
{
    size_t kept = 0;
    for (size_t i = 0, reach; i < lines->count; i += reach) {
        const cnv_run rest = {lines->items + i, lines->count - i};
        reach = rest.count > 1 ? cnv_farthest_reach(rest, tolerance) : 1;
        if (reach > 1 && cnv_distance(rest.items[0].at, rest.items[reach].at) > smooth_length)
            reach = cnv_farthest_reach(rest, tolerance / 6);
        lines->items[kept++] = rest.items[0];
    }
    lines->count = kept;
}

void cnv_lines_thin(cnv_lines *lines, double tolerance)
{
    thin(lines, tolerance, INFINITY);
}

void cnv_lines_thin_smoothly(cnv_lines *lines, double tolerance)
{
    thin(lines, tolerance, 50 * tolerance);
}
