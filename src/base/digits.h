/* Numbers to and from text in bulk, several times as fast as the C library. */
#ifndef CNV_BASE_DIGITS_H
#define CNV_BASE_DIGITS_H

#include <stdbool.h>
#include <stddef.h>

enum { CNV_DIGITS_SIZE = 32 };

/* Each writes at most CNV_DIGITS_SIZE bytes, with no NUL and no zeros at the end of the decimals, and
   returns where it stopped. */
char *cnv_put_fixed(char *at, double value, int decimals);

/* As "%.12g". */
char *cnv_put_twelve_digits(char *at, double value);

/* Reads a minus, digits and perhaps a point, as strtod would. Returns where they stop, or NULL if there is no
   digit or there are very many. */
const char *cnv_scan_plain_decimal(const char *text, const char *end, double *value);

/* The same, for a text that holds nothing else. */
static inline bool cnv_read_plain_decimal(const char *text, size_t length, double *value)
{
    return cnv_scan_plain_decimal(text, text + length, value) == text + length;
}

#endif
