#include "geometry/contour.h"

static const double true_mm = 0.006, longest_mm = 2;

/* In here, coordinates count cells of the grid. A ring of nodes outside it, lower than any level and
   placed on its edge, closes every contour. */
typedef struct {
    const cnv_field *field;
    double level;
    cnv_lines *rings;
} walker;

static cnv_xy in_plane(const cnv_field *field, cnv_xy cell)
{
    return cnv_box_point(field->bounds, cnv_clamp(cell.x / field->columns, 0, 1),
                         cnv_clamp(cell.y / field->rows, 0, 1));
}

static double value_at(const cnv_field *field, cnv_xy cell)
{
    const double value = field->value(field->context, in_plane(field, cell));
    return isnan(value) ? 1e30 : cnv_min(value, 1e30);
}

bool cnv_field_sample(cnv_field *field)
{
    for (int row = 0; row <= field->rows; row++)
        for (int column = 0; column <= field->columns; column++)
            if (!CNV_PUSH(&field->grid, value_at(field, (cnv_xy){column, row})))
                return false;
    return true;
}

typedef struct {
    int x, y;
} node;

static bool is_on_grid(const cnv_field *field, node at)
{
    return at.x >= 0 && at.y >= 0 && at.x <= field->columns && at.y <= field->rows;
}

static size_t index_of(const cnv_field *field, node at)
{
    return (size_t)at.y * (size_t)(field->columns + 1) + (size_t)at.x;
}

static bool is_high(const walker *walk, node at)
{
    return is_on_grid(walk->field, at) && walk->field->grid.items[index_of(walk->field, at)] >= walk->level;
}

typedef struct {
    cnv_xy cell, paper_mm;
    bool on_edge; /* of the rectangle, and not on the level */
    bool on_step; /* where the function leaps over the level */
} point;

typedef struct {
    const walker *walk;
    cnv_xy from, to;
} chord;

static double miss_along(const void *context, double t)
{
    const chord *line = context;
    return value_at(line->walk->field, cnv_between(line->from, line->to, t)) - line->walk->level;
}

static point point_at(const walker *walk, cnv_xy cell)
{
    return (point){cell,
                   .paper_mm = walk->field->paper_mm(walk->field->context, in_plane(walk->field, cell))};
}

static point crossing_between(const walker *walk, cnv_xy from, cnv_xy to)
{
    const chord line = {walk, from, to};
    const double t = cnv_find_root_within(miss_along, &line, 0, 1, 1e-7);
    point found = point_at(walk, cnv_between(from, to, t));
    found.on_step = fabs(miss_along(&line, cnv_max(0, t - 2e-7)) - miss_along(&line, cnv_min(1, t + 2e-7))) >
                    2e-4 * walk->level;
    return found;
}

/* The level's nearest crossing of the chord's perpendicular; false if there is none close by. */
static bool find_between(const walker *walk, point a, point b, point *found)
{
    const cnv_xy middle = cnv_between(a.cell, b.cell, 0.5), left = {a.cell.y - b.cell.y, b.cell.x - a.cell.x};
    const bool high = value_at(walk->field, middle) >= walk->level;
    for (int reach = 0; reach < 5; reach++) {
        const cnv_xy aside = cnv_step(middle, left, (high ? -0.02 : 0.02) * pow(4, reach));
        if ((value_at(walk->field, aside) >= walk->level) != high) {
            *found = crossing_between(walk, middle, aside);
            return true;
        }
    }
    return false;
}

static bool add_refined(const walker *walk, point a, point b, int halvings_left)
{
    const cnv_field *field = walk->field;
    const double length_mm = cnv_distance(a.paper_mm, b.paper_mm);
    const bool wanted =
        cnv_boxes_meet(cnv_box_grow(cnv_box_with((cnv_box){a.paper_mm, a.paper_mm}, b.paper_mm), length_mm),
                       field->wanted_mm);
    bool hidden = a.on_edge || b.on_edge || a.on_step || b.on_step;
    point between;
    if (!a.on_edge && !b.on_edge && wanted && length_mm > true_mm) {
        if (!halvings_left || !find_between(walk, a, b, &between))
            hidden = hidden || length_mm > 8 * true_mm;
        else if (length_mm > longest_mm || a.on_step != b.on_step || between.on_step != a.on_step ||
                 cnv_distance(between.paper_mm, point_at(walk, cnv_between(a.cell, b.cell, 0.5)).paper_mm) >
                     true_mm)
            return add_refined(walk, a, between, halvings_left - 1) &&
                   add_refined(walk, between, b, halvings_left - 1);
    }
    return CNV_PUSH(walk->rings, (cnv_vertex){in_plane(field, b.cell), hidden ? CNV_HIDDEN : CNV_DRAWN});
}

static point point_on_edge(const walker *walk, node high, node low)
{
    if (is_on_grid(walk->field, low))
        return crossing_between(walk, (cnv_xy){high.x, high.y}, (cnv_xy){low.x, low.y});
    point corner = point_at(walk, (cnv_xy){high.x, high.y});
    corner.on_edge = true;
    return corner;
}

/* Walks from edge to edge of the grid with a high node on the left and a low one on the right. */
static bool follow_ring(const walker *walk, node start, bool *visited)
{
    node high = start, low = {start.x, start.y - 1};
    point last = point_on_edge(walk, high, low);
    if (!CNV_PUSH(walk->rings, (cnv_vertex){in_plane(walk->field, last.cell), CNV_MOVE}))
        return false;
    do {
        const node ahead = {high.y - low.y, low.x - high.x};
        const node next_left = {high.x + ahead.x, high.y + ahead.y},
                   next_right = {low.x + ahead.x, low.y + ahead.y};
        const bool left = is_high(walk, next_left), right = is_high(walk, next_right);
        /* At a saddle, the middle of the cell says which way the ridge runs. */
        if (right &&
            (left || value_at(walk->field, (cnv_xy){(high.x + next_right.x) / 2.0,
                                                    (high.y + next_right.y) / 2.0}) >= walk->level)) {
            high = next_right;
        } else if (left) {
            high = next_left;
            low = next_right;
        } else {
            low = next_left;
        }
        if (low.y < high.y)
            visited[index_of(walk->field, high)] = true;
        const point next = point_on_edge(walk, high, low);
        if (!add_refined(walk, last, next, 14))
            return false;
        last = next;
    } while (high.x != start.x || high.y != start.y || low.y >= high.y);
    return true;
}

bool cnv_field_contour(const cnv_field *field, double level, cnv_lines *rings)
{
    const walker walk = {field, level, rings};
    bool *visited = calloc(field->grid.count + 1, sizeof *visited);
    bool ok = visited != NULL;
    for (int y = 0; y <= field->rows; y++)
        for (int x = 0; ok && x <= field->columns; x++)
            if (!visited[index_of(field, (node){x, y})] && is_high(&walk, (node){x, y}) &&
                !is_high(&walk, (node){x, y - 1}))
                ok = follow_ring(&walk, (node){x, y}, visited);
    free(visited);
    return ok;
}
