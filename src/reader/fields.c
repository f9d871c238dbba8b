#include "reader/fields.h"

#include <string.h>

static bool is_digit(char c)
{
    return c >= '0' && c <= '9';
}

/* "-60,5 -31,5": each comma stands between digits, in words that a space parts. */
static bool has_only_decimal_commas(const char *row)
{
    size_t commas = 0, words = 0;
    for (const char *word = row + strspn(row, " "); *word; word += strspn(word, " ")) {
        const size_t length = strcspn(word, " ");
        const char *comma = memchr(word, ',', length);
        if (comma &&
            (comma == word || !is_digit(comma[-1]) || !is_digit(comma[1]) || memchr(word, '.', length) ||
             memchr(comma + 1, ',', length - (size_t)(comma + 1 - word))))
            return false;
        commas += comma != NULL;
        words += is_digit(word[length - 1]) || comma;
        word += length;
    }
    return commas && words >= 2;
}

char cnv_guess_delimiter(const char *row)
{
    static const char delimiters[] = "\t;|,";
    size_t best = strlen(delimiters);
    for (const char *c = row; *c; c++) {
        const char *closing = *c == '"' && (c == row || strchr("\t;|, ", c[-1])) ? strchr(c + 1, '"') : NULL;
        const char *found = strchr(delimiters, *c);
        if (closing)
            c = closing;
        else if (found && (size_t)(found - delimiters) < best &&
                 (*c != '\t' || (c > row + strspn(row, " \t") && c[strspn(c, " \t")])))
            best = (size_t)(found - delimiters);
    }
    if (!delimiters[best] || (delimiters[best] == ',' && has_only_decimal_commas(row)))
        return ' ';
    return delimiters[best];
}

/* The quote that closes a field which opens with one, or NULL. */
static const char *closing_quote(const char *field)
{
    for (const char *c = strchr(field + 1, '"'); c; c = strchr(c + 2, '"'))
        if (c[1] != '"')
            return c;
    return NULL;
}

bool cnv_row_is_open(const char *row, char delimiter)
{
    for (const char *field = row; field; field = field ? field + 1 : NULL) {
        field += strspn(field, " ");
        if (*field == '"' && !(field = closing_quote(field)))
            return true;
        field = strchr(field, delimiter);
    }
    return false;
}

static bool continues_angle(const char *field, const char *field_end, const char *word)
{
    const size_t length = strcspn(word, " \t");
    if (length == 1 && strchr("NSEWOnsewo", *word))
        return !strchr("NSEWOnsewo", *field) && !strchr("NSEWO", field_end[-1]);
    if (field_end == field + 1 && strchr("NSEWO", *field))
        return is_digit(*word);
    const char *mark = word + strspn(word, "0123456789.,");
    return mark > word && !is_digit(field_end[-1]) &&
           (*mark == '\'' || *mark == '"' || cnv_skip(&mark, "′") || cnv_skip(&mark, "″") ||
            cnv_skip(&mark, "’"));
}

static char *end_of_field(char *field, char *from, char delimiter)
{
    if (delimiter != ' ')
        return from + strcspn(from, (const char[]){delimiter, '\0'});
    char *end = from + strcspn(from, " \t");
    for (char *word = end + strspn(end, " \t"); *word && continues_angle(field, end, word);
         word = end + strspn(end, " \t"))
        end = word + strcspn(word, " \t");
    return end;
}

static void unquote(char *field, const char *closing)
{
    char *out = field;
    for (const char *c = field + 1; c < closing; c += *c == '"' ? 2 : 1)
        *out++ = *c;
    memmove(out, closing + 1, strlen(closing + 1) + 1);
}

bool cnv_split_fields(char *row, char delimiter, cnv_fields *fields)
{
    fields->count = 0;
    for (bool more = true; more;) {
        char *field = row + strspn(row, delimiter == '\t' ? " " : " \t");
        if (delimiter == ' ' && !*field)
            break;
        const char *closing = *field == '"' ? closing_quote(field) : NULL;
        char *end = end_of_field(field, closing ? field + (closing - field) : field, delimiter);
        more = *end != '\0';
        *end = '\0';
        row = end + more;
        if (closing)
            unquote(field, closing);
        if (!CNV_PUSH(fields, cnv_trim(field)))
            return false;
    }
    return true;
}
