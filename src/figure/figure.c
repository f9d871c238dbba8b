#include "figure/figure.h"

bool cnv_draw_page(cnv_studio *studio, cnv_drawing *drawing)
{
    static bool (*const drawers[])(cnv_studio *, cnv_drawing *) = {cnv_draw_plate, cnv_draw_construction,
                                                                   cnv_draw_indicatrix, cnv_draw_profile};
    const cnv_settings *settings = studio->settings;
    if (settings->figure.kind == CNV_NO_FIGURE && settings->compare.projections.text[0])
        return cnv_draw_comparison(studio, drawing);
    return drawers[settings->figure.kind](studio, drawing);
}
