#include "output/atlas.h"

#include "output/pdf.h"
#include "output/proof.h"
#include "sheet/contents.h"

#include <string.h>

typedef struct {
    const cnv_atlas *atlas;
    cnv_diag *diag;
    cnv_chapter *chapters;
    size_t chapter_count, page_count;

    cnv_pdf pdf;
} binder;

typedef bool chapter_job(binder *bind, cnv_proof *proof, cnv_chapter *chapter);

static bool with_plate(binder *bind, size_t index, chapter_job *job, bool warns)
{
    const char *plate = bind->atlas->plate_count ? bind->atlas->plates[index] : "";
    cnv_diag own = {.warn = warns ? cnv_warn_with_name : NULL,
                    .user = &(cnv_named_warnings){bind->diag, plate}};
    cnv_assignments file = {0};
    cnv_proof proof = {.chosen_spec = {""}};
    const bool ok = (!*plate || cnv_read_settings_file(&file, plate, &own)) &&
                    cnv_proof_open(&proof, &file, bind->atlas->direct, &own) &&
                    job(bind, &proof, &bind->chapters[index]);
    cnv_proof_close(&proof);
    cnv_assignments_free(&file);
    if (!ok)
        cnv_diag_take(bind->diag, &own);
    return ok || (!strstr(own.message, plate) && cnv_blame(bind->diag, "%s", plate));
}

static bool plan_chapter(binder *bind, cnv_proof *proof, cnv_chapter *chapter)
{
    chapter->page = bind->page_count + 1;
    chapter->page_count = 1 + proof->series.tiles.count;
    bind->page_count += chapter->page_count;
    return cnv_proof_title(proof, &chapter->title) &&
           (bind->page_count <= CNV_MOST_PAGES ||
            cnv_reject(proof->studio.diag,
                       "the atlas has more pages than the limit of %d; part it into volumes",
                       CNV_MOST_PAGES));
}

static bool add_page(binder *bind, cnv_proof *proof, const char *bookmark, bool nested)
{
    cnv_number_page(&proof->studio, (size_t)bind->pdf.pages + 1, &proof->drawing);
    const bool ok =
        !proof->drawing.scene.failed && cnv_pdf_add_page(&bind->pdf, &proof->drawing, proof->studio.diag);
    if (ok && bookmark)
        cnv_pdf_bookmark(&bind->pdf, bookmark, nested);
    cnv_drawing_free(&proof->drawing);
    if (bind->diag->progress)
        bind->diag->progress(bind->diag->user, "Drawing pages", bind->pdf.pages / (double)bind->page_count);
    return ok;
}

static const char *title_of(const binder *bind)
{
    return bind->atlas->title ? bind->atlas->title : "Atlas";
}

/* They take the style and language of the first plate. */
static bool add_contents(binder *bind, cnv_proof *proof, cnv_chapter *first)
{
    for (size_t done = 0; done < bind->chapter_count; done += CNV_CHAPTERS_A_PAGE)
        if (!cnv_draw_contents(&proof->studio, title_of(bind), first + done,
                               cnv_min_size(bind->chapter_count - done, CNV_CHAPTERS_A_PAGE),
                               &proof->drawing) ||
            !add_page(bind, proof, done ? NULL : cnv_studio_say(&proof->studio, "Contents", "Índice"), false))
            return false;
    return true;
}

static bool add_chapter(binder *bind, cnv_proof *proof, cnv_chapter *chapter)
{
    cnv_series *series = &proof->series;
    series->first_page = chapter->page + 1;
    bool ok = cnv_proof_draw(proof) && add_page(bind, proof, cnv_text_string(&chapter->title), false);
    for (size_t i = 0; ok && i < series->tiles.count; i++) {
        series->sheet = &series->tiles.items[i];
        ok = cnv_proof_draw(proof) && add_page(bind, proof, cnv_tile_name(series->sheet).text, true);
    }
    return ok;
}

bool cnv_bind_atlas(const cnv_atlas *atlas, cnv_text *out, cnv_diag *diag)
{
    const size_t count = atlas->plate_count ? atlas->plate_count : 1;
    binder bind = {atlas, diag, calloc(count, sizeof *bind.chapters), count,
                   .page_count = (count + CNV_CHAPTERS_A_PAGE - 1) / CNV_CHAPTERS_A_PAGE};
    if (!bind.chapters)
        return false;
    bool ok = true;
    for (size_t i = 0; ok && i < count; i++)
        ok = with_plate(&bind, i, plan_chapter, false);
    cnv_pdf_open(&bind.pdf, title_of(&bind), out);
    ok = ok && with_plate(&bind, 0, add_contents, false);
    for (size_t i = 0; ok && i < count; i++)
        ok = with_plate(&bind, i, add_chapter, true);
    ok = cnv_pdf_finish(&bind.pdf, ok ? diag : &(cnv_diag){0}) && ok;
    for (size_t i = 0; i < count; i++)
        cnv_text_free(&bind.chapters[i].title);
    free(bind.chapters);
    return ok;
}
