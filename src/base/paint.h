/* Colours and strokes, as settings give them and scenes carry them. */
#ifndef CNV_BASE_PAINT_H
#define CNV_BASE_PAINT_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

typedef struct {
    uint8_t red, green, blue, alpha; /* alpha 0 paints nothing */
    bool automatic;                  /* the setting leaves it to another */
} cnv_colour;

static inline cnv_colour cnv_colour_or(cnv_colour colour, cnv_colour otherwise)
{
    return colour.automatic ? otherwise : colour;
}

static inline cnv_colour cnv_colour_faded(cnv_colour colour, double opacity)
{
    colour.alpha = (uint8_t)(colour.alpha * opacity);
    return colour;
}

typedef struct {
    double lengths_mm[6]; /* dash, gap, dash, ... */
    size_t count;
} cnv_dash;

typedef struct {
    cnv_colour color;
    double width_mm;
    cnv_dash dash;
} cnv_stroke;

static inline bool cnv_stroke_shows(const cnv_stroke *stroke)
{
    return stroke->color.alpha && stroke->width_mm > 0;
}

#endif
