#include "output/proof.h"

#include "analysis/suggest.h"
#include "base/names.h"
#include "figure/figure.h"
#include "sheet/caption.h"

#include <string.h>

static bool choose_projection(cnv_proof *proof, cnv_diag *diag)
{
    cnv_settings *settings = &proof->resolved.values;
    cnv_contenders found = {0};
    const bool ok = cnv_suggest(&proof->studio.area, settings, true, &found, diag);
    if (ok) {
        proof->chosen_spec = cnv_word_printf("%s", found.items[0].spec);
        settings->map.projection.text = proof->chosen_spec.text;
    }
    cnv_contenders_free(&found);
    return ok;
}

bool cnv_proof_open(cnv_proof *proof, const cnv_assignments *files, const cnv_assignments *direct,
                    cnv_diag *diag)
{
    *proof = (cnv_proof){.chosen_spec = {{0}}};
    const cnv_settings *settings = &proof->resolved.values;
    return cnv_resolve(files, direct, &proof->resolved, diag) &&
           cnv_studio_open(&proof->studio, settings, diag) &&
           (!cnv_same_name(settings->map.projection.text, "auto") || choose_projection(proof, diag)) &&
           (!settings->series.show || cnv_plan_series(&proof->studio, &proof->series));
}

bool cnv_proof_draw(cnv_proof *proof)
{
    return proof->resolved.values.series.show
               ? cnv_draw_series_page(&proof->studio, &proof->series, &proof->drawing)
               : cnv_draw_page(&proof->studio, &proof->drawing);
}

bool cnv_proof_title(cnv_proof *proof, cnv_text *title)
{
    const cnv_settings *settings = &proof->resolved.values;
    cnv_map map = {&proof->studio, .settings = settings};
    bool ok = true;
    if (settings->title.words[0]) {
        cnv_text_add(title, settings->title.words);
    } else if (settings->figure.kind != CNV_NO_FIGURE) {
        ok = cnv_proof_draw(proof);
        cnv_text_add(title, cnv_text_string(&proof->drawing.title));
    } else if (settings->compare.projections.text[0]) {
        cnv_text_add(title, cnv_comparison_title(&proof->studio));
    } else {
        ok = cnv_area_read_projection(&proof->studio.area, settings->map.projection.text, &map.projection,
                                      proof->studio.diag) ||
             cnv_blame_origin(proof->studio.diag, settings->map.projection);
        cnv_text_add(title, ok ? cnv_projection_title(&map) : "");
    }
    cnv_projection_close(&map.projection);
    /* A title of several lines goes on one. */
    for (char *gap = title->items; gap && (gap = strstr(gap, "\\n"));)
        gap[0] = gap[1] = ' ';
    return ok && !title->failed;
}

void cnv_proof_close(cnv_proof *proof)
{
    CNV_FREE(&proof->series.tiles);
    cnv_drawing_free(&proof->drawing);
    cnv_studio_close(&proof->studio);
    cnv_resolved_free(&proof->resolved);
}
