#include "output/publish.h"

#include "analysis/suggest.h"
#include "base/file.h"
#include "base/names.h"
#include "figure/figure.h"
#include "output/output.h"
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
    if (!settings->title.words[0] && settings->figure.kind != CNV_NO_FIGURE) {
        ok = cnv_proof_draw(proof);
        cnv_text_add(title, cnv_text_string(&proof->drawing.title));
    } else if (settings->title.words[0] || settings->compare.projections.text[0]) {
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

static bool check_paths(const char *const *paths, size_t path_count, bool *has_png, cnv_diag *diag)
{
    for (size_t i = 0; i < path_count; i++) {
        cnv_format format = CNV_SVG;
        if (!cnv_path_ends_in(paths[i], ".ini") && !cnv_format_of(paths[i], &format, diag))
            return false;
        *has_png = *has_png || format == CNV_PNG;
    }
    return true;
}

bool cnv_publish(const cnv_assignments *files, const cnv_assignments *direct, const char *const *paths,
                 size_t path_count, cnv_diag *diag)
{
    bool has_png = false;
    if (!check_paths(paths, path_count, &has_png, diag))
        return false;
    cnv_proof proof;
    const cnv_settings *settings = &proof.resolved.values;
    cnv_output_files outputs = {0};
    bool ok = cnv_proof_open(&proof, files, direct, diag) && cnv_proof_draw(&proof) &&
              (path_count || settings->output.report.text[0] ||
               cnv_reject(diag, "there is no file to write; name one, as in -o plate.pdf"));
    if (ok && settings->output.world_file && !has_png)
        cnv_warn(diag, "a world file goes with a PNG, and none is being written");
    for (size_t i = 0; ok && i < path_count; i++) {
        const bool as_settings = cnv_path_ends_in(paths[i], ".ini");
        cnv_text *text = as_settings ? cnv_output_files_add(&outputs, paths[i]) : NULL;
        ok = as_settings ? text && cnv_write_settings(text, files, direct, paths[i])
                         : cnv_add_output(&proof.drawing, settings, paths[i], &outputs, diag);
    }
    if (ok && settings->output.report.text[0]) {
        cnv_text *report = cnv_output_files_add(&outputs, settings->output.report.text);
        ok = report != NULL;
        if (ok)
            cnv_write_report(&proof.drawing, report);
    }
    ok = ok && cnv_output_files_save(&outputs, diag);
    cnv_output_files_free(&outputs);
    cnv_proof_close(&proof);
    return ok;
}
