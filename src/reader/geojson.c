/* GeoJSON, as a stream. Members come in any order, so a geometry is added when its object closes. */
#include "reader/import.h"

#include "base/digits.h"
#include "base/encoding.h"
#include "base/file.h"
#include "base/names.h"
#include "base/number.h"

#include <errno.h>
#include <string.h>
#include <yajl/yajl_parse.h>

enum { DEEPEST_NESTING = 64 };

typedef enum { TYPE, COORDINATES, FEATURES, GEOMETRY, GEOMETRIES, PROPERTIES, CRS, FOREIGN } member;
static const char members[] = "type|coordinates|features|geometry|geometries|properties|crs";

typedef enum { POINT, MULTI_POINT, LINE, MULTI_LINE, POLYGON, MULTI_POLYGON, FIRST_CONTAINER } object_type;
static const char types[] = "Point|MultiPoint|LineString|MultiLineString|Polygon|MultiPolygon|"
                            "GeometryCollection|Feature|FeatureCollection";

/* A GeoJSON object that is open. */
typedef struct {
    size_t depth, first_part;
    member reading;
    cnv_word type;
} object;

typedef struct {
    size_t end;
    bool first_of_polygon;
} position_list;

typedef struct {
    cnv_import *import;
    size_t depth, line;
    object objects[DEEPEST_NESTING];
    size_t object_count;
    bool recognised;
    bool gave_up;     /* on coordinates that a "crs" further on may yet explain */
    cnv_word crs;     /* as the file names it */
    bool crs_is_late; /* it came after coordinates, so that they must be read again */
    bool reading_crs_name, may_wait;

    cnv_points points;
    CNV_ARRAY(position_list) lists;
    size_t position_depth; /* arrays about a position's numbers; 0 until one is seen */
    size_t numbers;
    cnv_xy position;
    bool polygon_has_ring;

    cnv_text scratch, name;
    int name_rank, key_rank;
} parser;

static object *innermost(parser *p)
{
    return p->object_count ? &p->objects[p->object_count - 1] : NULL;
}

static bool is_reading(parser *p, member which)
{
    return p->object_count && innermost(p)->reading == which;
}

static const char *terminated(parser *p, const void *bytes, size_t count)
{
    cnv_text_clear(&p->scratch);
    cnv_text_append(&p->scratch, bytes, count);
    return cnv_text_string(&p->scratch);
}

static bool descend(parser *p)
{
    return ++p->depth < DEEPEST_NESTING ||
           cnv_fail(p->import->diag, "the JSON nests deeper than the limit of %d", DEEPEST_NESTING);
}

static int on_object_start(void *context)
{
    parser *p = context;
    if (is_reading(p, COORDINATES))
        return cnv_fail(p->import->diag, "\"coordinates\" holds an object where arrays of numbers are due");
    if (!descend(p))
        return false;
    if (!p->object_count || is_reading(p, FEATURES) || is_reading(p, GEOMETRY) || is_reading(p, GEOMETRIES))
        p->objects[p->object_count++] =
            (object){.depth = p->depth, .first_part = p->import->shapes->parts.count, .reading = FOREIGN};
    return true;
}

static int on_key(void *context, const unsigned char *bytes, size_t count)
{
    parser *p = context;
    object *open = innermost(p);
    const char *key = terminated(p, bytes, count);
    if (p->depth == open->depth) {
        const int index = cnv_name_index(key, members);
        open->reading = index < 0 ? FOREIGN : (member)index;
    }
    p->reading_crs_name =
        open->reading == CRS && p->depth > open->depth && cnv_name_index(key, "name|code") >= 0;
    p->key_rank =
        open->reading == PROPERTIES && p->depth == open->depth + 1 ? cnv_import_name_rank(p->import, key) : 0;
    return true;
}

static bool note_crs(parser *p, const char *text)
{
    p->reading_crs_name = false;
    const cnv_word crs = cnv_word_printf("%s%s", *text >= '0' && *text <= '9' ? "EPSG:" : "", text);
    if (strcmp(crs.text, p->crs.text) == 0)
        return true;
    const bool first = !p->crs.text[0];
    p->crs = crs;
    p->crs_is_late =
        p->crs_is_late || (first && p->object_count == 1 && (p->import->shapes->parts.count || p->gave_up));
    return cnv_import_declare_crs(p->import, strlen(text) < sizeof crs.text - 5 ? crs.text : text);
}

static bool note_name(parser *p, const char *text)
{
    if (p->reading_crs_name)
        return note_crs(p, text);
    if (!is_reading(p, PROPERTIES) || p->key_rank <= p->name_rank || !*text)
        return true;
    p->name_rank = p->key_rank;
    cnv_text_clear(&p->name);
    return cnv_decode_unmarked(text, &p->name, p->import->diag);
}

static int on_string(void *context, const unsigned char *bytes, size_t count)
{
    parser *p = context;
    const char *text = terminated(p, bytes, count);
    if (is_reading(p, TYPE))
        innermost(p)->type = cnv_word_printf("%s", text);
    if (is_reading(p, COORDINATES))
        return cnv_fail(p->import->diag, "the coordinate \"%.40s\" is text; write numbers without quotes",
                        text);
    return note_name(p, text);
}

static int on_number(void *context, const char *bytes, size_t count)
{
    parser *p = context;
    if (!is_reading(p, COORDINATES))
        return note_name(p, terminated(p, bytes, count));
    const size_t depth = p->depth - innermost(p)->depth;
    if (!depth || (p->position_depth && depth != p->position_depth))
        return cnv_fail(p->import->diag, "the arrays of \"coordinates\" nest unevenly about %s",
                        terminated(p, bytes, count));
    p->position_depth = depth;
    if (p->numbers++ >= 2 ||
        cnv_read_plain_decimal(bytes, count, p->numbers == 1 ? &p->position.x : &p->position.y))
        return true;
    const char *text = terminated(p, bytes, count), *cursor = text;
    return cnv_scan_number(&cursor, p->numbers == 1 ? &p->position.x : &p->position.y) ||
           cnv_fail(p->import->diag, "the coordinate %.40s is out of range", text);
}

static int on_null(void *context)
{
    parser *p = context;
    return !is_reading(p, COORDINATES) || p->depth == innermost(p)->depth || p->numbers >= 2 ||
           cnv_fail(p->import->diag,
                    "a coordinate is null, true or false; give a number, or make the whole geometry null");
}

static int on_boolean(void *context, int value)
{
    (void)value;
    return on_null(context);
}

static int on_array_start(void *context)
{
    return descend(context);
}

static bool end_coordinate_array(parser *p, size_t depth)
{
    const size_t numbers = p->numbers;
    p->numbers = 0;
    if (numbers == 1)
        return cnv_fail(p->import->diag, "the position [%.10g] needs a latitude after its longitude",
                        p->position.x);
    if (numbers)
        return cnv_import_has_room(p->import, p->points.count + 1) && CNV_PUSH(&p->points, p->position);
    if (depth + 2 == p->position_depth)
        p->polygon_has_ring = false;
    if (depth + 1 != p->position_depth)
        return true;
    const bool first = !p->polygon_has_ring;
    p->polygon_has_ring = true;
    return CNV_PUSH(&p->lists, (position_list){p->points.count, first});
}

static int on_array_end(void *context)
{
    parser *p = context;
    const size_t depth = p->depth--;
    return !is_reading(p, COORDINATES) || end_coordinate_array(p, depth - innermost(p)->depth);
}

static bool add_geometry(parser *p, object_type type, const char *type_name)
{
    static const size_t depths[] = {1, 2, 2, 3, 3, 4};
    if (p->position_depth && p->position_depth != depths[type])
        return cnv_fail(p->import->diag, "the coordinates of a %s nest %zu arrays deep, not %zu", type_name,
                        depths[type], p->position_depth);
    bool ok = !p->gave_up, has_shell = false;
    for (size_t i = 0; ok && type <= MULTI_POINT && i < p->points.count; i++)
        ok = cnv_import_part(p->import, CNV_POINT, &p->points.items[i], 1);
    for (size_t i = 0; ok && type > MULTI_POINT && i < p->lists.count; i++) {
        const size_t first = i ? p->lists.items[i - 1].end : 0, before = p->import->shapes->parts.count;
        const cnv_part_kind kind = type <= MULTI_LINE                   ? CNV_LINE
                                   : p->lists.items[i].first_of_polygon ? CNV_SHELL
                                                                        : CNV_HOLE;
        if (kind != CNV_HOLE || has_shell)
            ok = cnv_import_part(p->import, kind, p->points.items + first, p->lists.items[i].end - first);
        has_shell = kind == CNV_SHELL ? p->import->shapes->parts.count > before : has_shell;
    }
    p->points.count = p->lists.count = p->position_depth = 0;
    p->polygon_has_ring = false;
    p->gave_up = !ok;
    return ok || (!p->crs.text[0] && p->import->diag->fault == CNV_FAULT_WORK && p->may_wait);
}

static int on_object_end(void *context)
{
    parser *p = context;
    const object *closing = innermost(p);
    if (p->depth-- != closing->depth)
        return true;
    p->object_count--;
    const int type = cnv_name_index(closing->type.text, types);
    if (cnv_same_name(closing->type.text, "Topology"))
        return cnv_fail(p->import->diag, "this is TopoJSON; convert it to GeoJSON, for example with ogr2ogr");
    if (type < 0 && (closing->type.text[0] || p->points.count)) {
        cnv_guess guess = {.typed = closing->type.text};
        cnv_guess_offer_list(&guess, types);
        return cnv_fail(p->import->diag, "\"%s\" is not a GeoJSON type%s", closing->type.text,
                        cnv_guess_hint(&guess).text);
    }
    p->recognised = p->recognised || type >= 0;
    if (type >= 0 && type < FIRST_CONTAINER)
        return add_geometry(p, (object_type)type, closing->type.text);
    if (!p->name_rank || !cnv_same_name(closing->type.text, "Feature"))
        return true;
    p->name_rank = 0;
    return cnv_shapes_name(p->import->shapes, closing->first_part, cnv_text_string(&p->name));
}

static void count_lines(parser *p, const char *bytes, size_t count)
{
    for (const char *end = bytes + count; (bytes = memchr(bytes, '\n', (size_t)(end - bytes))); bytes++)
        p->line++;
}

/* No bytes means the end of the file. */
static bool parse(parser *p, yajl_handle json, const char *bytes, size_t count)
{
    const yajl_status status =
        bytes ? yajl_parse(json, (const unsigned char *)bytes, count) : yajl_complete_parse(json);
    if (bytes)
        count_lines(p, bytes, status == yajl_status_ok ? count : yajl_get_bytes_consumed(json));
    if (status == yajl_status_error) {
        unsigned char *reason = yajl_get_error(json, 0, NULL, 0);
        cnv_diag_set(p->import->diag, CNV_FAULT_WORK, "not valid JSON: %s",
                     !bytes   ? "the file ends too soon"
                     : reason ? cnv_trim((char *)reason)
                              : "");
        yajl_free_error(json, reason);
    }
    return status == yajl_status_ok || cnv_blame(p->import->diag, "%s:%zu", p->import->path, p->line);
}

static bool parse_utf16(parser *p, yajl_handle json, cnv_byte_form form, size_t mark_length)
{
    cnv_text bytes = {0}, utf8 = {0};
    cnv_diag *diag = p->import->diag;
    const bool ok = cnv_file_read(p->import->path, 1024, &bytes, diag) &&
                    (cnv_decode(cnv_byte_form_name(form), bytes.items + mark_length,
                                bytes.count - mark_length, &utf8, diag) ||
                     cnv_blame(diag, "%s", p->import->path)) &&
                    parse(p, json, cnv_text_string(&utf8), utf8.count);
    cnv_text_free(&bytes);
    cnv_text_free(&utf8);
    return ok;
}

static bool parse_file(parser *p, yajl_handle json, FILE *file)
{
    char block[1 << 15];
    size_t count = fread(block, 1, sizeof block, file), mark_length;
    const cnv_byte_form form = cnv_sniff(block, count, &mark_length);
    if (form != CNV_BYTES)
        return parse_utf16(p, json, form, mark_length);
    for (; count; count = fread(block, 1, sizeof block, file), mark_length = 0)
        if (!parse(p, json, block + mark_length, count - mark_length))
            return false;
    return !ferror(file) || cnv_fail(p->import->diag, "cannot read %s: %s", p->import->path, strerror(errno));
}

/* With `may_wait`, reads on past coordinates that make no sense. Sets `*again` if it must start over. */
static bool read_once(cnv_import *import, bool may_wait, bool *again)
{
    static const yajl_callbacks callbacks = {.yajl_null = on_null,
                                             .yajl_boolean = on_boolean,
                                             .yajl_number = on_number,
                                             .yajl_string = on_string,
                                             .yajl_start_map = on_object_start,
                                             .yajl_map_key = on_key,
                                             .yajl_end_map = on_object_end,
                                             .yajl_start_array = on_array_start,
                                             .yajl_end_array = on_array_end};
    FILE *file = cnv_file_open(import->path, import->diag);
    if (!file)
        return false;
    parser p = {.import = import, .line = 1, .may_wait = may_wait};
    yajl_handle json = yajl_alloc(&callbacks, NULL, &p);
    bool ok = json && yajl_config(json, yajl_allow_multiple_values, 1) &&
              yajl_config(json, yajl_dont_validate_strings, 1) && yajl_config(json, yajl_allow_comments, 1) &&
              parse_file(&p, json, file) && parse(&p, json, NULL, 0) && !p.scratch.failed;
    if (ok && !p.recognised)
        ok = cnv_fail(import->diag, "%s is not GeoJSON: it has no Feature, FeatureCollection or geometry",
                      import->path);
    *again = ok && may_wait && (p.crs_is_late || p.gave_up);
    if (json)
        yajl_free(json);
    fclose(file);
    CNV_FREE(&p.points);
    CNV_FREE(&p.lists);
    cnv_text_free(&p.scratch);
    cnv_text_free(&p.name);
    return ok;
}

bool cnv_read_geojson(cnv_import *import)
{
    bool again = false;
    if (!cnv_import_declare_crs(import, "OGC:CRS84") || !read_once(import, true, &again))
        return false;
    if (again)
        cnv_shapes_free(import->shapes);
    return !again || read_once(import, false, &again);
}
