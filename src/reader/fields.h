/* Cutting one row of a table into its fields. */
#ifndef CNV_READER_FIELDS_H
#define CNV_READER_FIELDS_H

#include "base/array.h"
#include "base/text.h"

/* The fields point into the row, which is changed. They are trimmed and unquoted. */
typedef CNV_ARRAY(char *) cnv_fields;

/* A tab, semicolon, bar or comma that stands outside quotes, in that order of preference; else a space. */
char cnv_guess_delimiter(const char *row);

/* Whether a quoted field is still open at the end of the row, and so goes on in the next line. */
bool cnv_row_is_open(const char *row, char delimiter);

/* With a space as the delimiter, the parts of an angle such as 31° 30′ S stay together. */
bool cnv_split_fields(char *row, char delimiter, cnv_fields *fields);

#endif
