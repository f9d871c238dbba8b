#include "reader/json.h"

#include "base/digits.h"
#include "base/encoding.h"
#include "base/file.h"

#include <errno.h>
#include <string.h>

typedef struct {
    const cnv_json_reader *reader;
    const char *path;
    cnv_diag *diag;
    yajl_handle json;
    size_t line;
} stream;

/* These take a text that ends in a NUL, and return where they stopped, or NULL for what they leave to yajl.
 */
static const char *skip_blanks(const char *at)
{
    while (*at == ' ' || *at == '\n' || *at == '\r' || *at == '\t')
        at++;
    return at;
}

static const char *scan_mark(const char *at, char mark)
{
    at = at ? skip_blanks(at) : NULL;
    return at && *at == mark ? at + 1 : NULL;
}

static bool is_digit(char c)
{
    return c >= '0' && c <= '9';
}

static const char *scan_number(const char *at, const char *end, double *value)
{
    if (!at)
        return NULL;
    at = skip_blanks(at);
    const char *digits = at + (*at == '-');
    /* JSON has no 01, .5 or 5. */
    if (!is_digit(digits[0]) || (digits[0] == '0' && is_digit(digits[1])))
        return NULL;
    const char *stop = cnv_scan_plain_decimal(at, end, value);
    return stop && is_digit(stop[-1]) ? stop : NULL;
}

static const char *scan_next_position(const char *at, const char *end, cnv_xy *position)
{
    at = scan_number(scan_mark(scan_mark(at, ','), '['), end, &position->x);
    at = scan_number(scan_mark(at, ','), end, &position->y);
    double height;
    if (scan_mark(at, ','))
        at = scan_number(scan_mark(at, ','), end, &height);
    return scan_mark(at, ']');
}

static bool blame_line(stream *in, const char *start, const char *stop, bool ok)
{
    for (; (start = memchr(start, '\n', (size_t)(stop - start))); start++)
        in->line++;
    return ok || cnv_blame(in->diag, "%s:%zu", in->path, in->line);
}

static bool check(const stream *in, yajl_status status, bool at_end)
{
    if (status == yajl_status_error) {
        unsigned char *reason = yajl_get_error(in->json, 0, NULL, 0);
        cnv_diag_set(in->diag, CNV_FAULT_WORK, "not valid JSON: %s",
                     at_end   ? "the file ends too soon"
                     : reason ? cnv_trim((char *)reason)
                              : "");
        yajl_free_error(in->json, reason);
    }
    return status == yajl_status_ok;
}

/* yajl is fed up to one bracket at a time, so that a position can only have closed on the last byte. */
static bool parse(stream *in, const char *bytes, size_t count)
{
    const cnv_json_reader *reader = in->reader;
    const char *const end = bytes + count;
    for (const char *at = bytes; at < end;) {
        const char *bracket = memchr(at, ']', (size_t)(end - at)), *stop = bracket ? bracket + 1 : end;
        *reader->amid_positions = false;
        if (!check(in, yajl_parse(in->json, (const unsigned char *)at, (size_t)(stop - at)), false))
            return blame_line(in, bytes, at + yajl_get_bytes_consumed(in->json), false);
        at = stop;
        cnv_xy position;
        for (; *reader->amid_positions && (stop = scan_next_position(at, end, &position)); at = stop)
            if (!reader->take_position(reader->context, position))
                return blame_line(in, bytes, stop, false);
    }
    return blame_line(in, bytes, end, true);
}

static bool parse_utf16(stream *in, cnv_byte_form form, size_t mark_length, size_t limit_mib)
{
    cnv_text bytes = {0}, utf8 = {0};
    const bool ok = cnv_file_read(in->path, limit_mib, &bytes, in->diag) &&
                    (cnv_decode(cnv_byte_form_name(form), bytes.items + mark_length,
                                bytes.count - mark_length, &utf8, in->diag) ||
                     cnv_blame(in->diag, "%s", in->path)) &&
                    parse(in, cnv_text_string(&utf8), utf8.count);
    cnv_text_free(&bytes);
    cnv_text_free(&utf8);
    return ok;
}

static bool parse_file(stream *in, FILE *file, size_t limit_mib)
{
    enum { BLOCK_BYTES = 1 << 16 };
    char block[BLOCK_BYTES + 1];
    size_t count = fread(block, 1, BLOCK_BYTES, file), mark_length;
    const cnv_byte_form form = cnv_sniff(block, count, &mark_length);
    if (form != CNV_BYTES)
        return parse_utf16(in, form, mark_length, limit_mib);
    for (; count; count = fread(block, 1, BLOCK_BYTES, file), mark_length = 0) {
        block[count] = '\0';
        if (!parse(in, block + mark_length, count - mark_length))
            return false;
    }
    return !ferror(file) || cnv_fail(in->diag, "cannot read %s: %s", in->path, strerror(errno));
}

bool cnv_read_json(const cnv_json_reader *reader, const char *path, size_t limit_mib, cnv_diag *diag)
{
    FILE *file = cnv_file_open(path, diag);
    if (!file)
        return false;
    stream in = {reader, path, diag, yajl_alloc(reader->callbacks, NULL, reader->context), 1};
    const bool ok =
        in.json && yajl_config(in.json, yajl_allow_multiple_values, 1) &&
        yajl_config(in.json, yajl_dont_validate_strings, 1) && yajl_config(in.json, yajl_allow_comments, 1) &&
        parse_file(&in, file, limit_mib) &&
        (check(&in, yajl_complete_parse(in.json), true) || cnv_blame(diag, "%s:%zu", path, in.line));
    if (in.json)
        yajl_free(in.json);
    fclose(file);
    return ok;
}
