/* Measuring several projections side by side. */
#include "analysis/indices.h"

#include "base/parallel.h"
#include "projection/proj_string.h"

#include <string.h>

bool cnv_contenders_add(cnv_contenders *contenders, const char *spec, size_t length, const char *note)
{
    char *copy = strndup(spec, length), *trimmed = copy ? strdup(cnv_trim(copy)) : NULL;
    free(copy);
    if (trimmed && CNV_PUSH(contenders, (cnv_contender){trimmed, note, .given_at = contenders->count}))
        return true;
    free(trimmed);
    return false;
}

bool cnv_contenders_add_list(cnv_contenders *contenders, const char *list)
{
    for (size_t length; *list; list += length + (list[length] == '|')) {
        length = strcspn(list, "|");
        if (!cnv_contenders_add(contenders, list, length, ""))
            return false;
    }
    return true;
}

typedef struct {
    cnv_projection projection;
    cnv_diag diag;
    bool measured;
} trial;

typedef struct {
    cnv_contenders *contenders;
    const cnv_area *area;
    trial *trials;
} contest;

static void measure_one(void *context, size_t index)
{
    const contest *all = context;
    trial *own = &all->trials[index];
    own->measured = cnv_measure_indices(&own->projection, all->area, all->contenders->count == 1,
                                        &all->contenders->items[index].indices, &own->diag);
}

bool cnv_measure_contenders(cnv_contenders *contenders, const cnv_area *area, cnv_index rank_by,
                            cnv_diag *diag)
{
    contest all = {contenders, area, calloc(contenders->count + 1, sizeof(trial))};
    bool ok = all.trials != NULL;
    for (size_t i = 0; ok && i < contenders->count; i++) {
        const char *spec = contenders->items[i].spec;
        cnv_diag own = {.warn = cnv_warn_with_name,
                        .user = &(cnv_named_warnings){diag, contenders->count > 1 ? spec : ""}};
        ok = cnv_area_read_projection(area, spec, &all.trials[i].projection, &own);
        if (!ok)
            cnv_diag_take(diag, &own);
    }
    if (ok)
        cnv_run_tasks(measure_one, &all, contenders->count, "Measuring", diag);
    for (size_t i = 0; ok && i < contenders->count; i++) {
        cnv_contender *contender = &contenders->items[i];
        ok = all.trials[i].measured;
        if (!ok) {
            cnv_diag_set(diag, all.trials[i].diag.fault, "%s: %s", contender->spec,
                         all.trials[i].diag.message);
            break;
        }
        cnv_write_proj_string(&contender->proj, &all.trials[i].projection);
        contender->badness = cnv_badness(&contender->indices, rank_by);
        if (contender->indices.coverage < 0.999 &&
            (contenders->count > 1 || area->region.kind != CNV_USUAL_REGION))
            cnv_warn(diag, "%s shows only %.1f%% of the region, and is measured over that part",
                     contender->spec, 100 * contender->indices.coverage);
    }
    for (size_t i = 0; all.trials && i < contenders->count; i++)
        cnv_projection_close(&all.trials[i].projection);
    free(all.trials);
    return ok;
}

static int compare_contenders(const void *first, const void *second)
{
    const cnv_contender *a = first, *b = second;
    return a->badness != b->badness ? CNV_ORDER(a->badness, b->badness) : CNV_ORDER(a->given_at, b->given_at);
}

void cnv_rank_contenders(cnv_contenders *contenders)
{
    CNV_SORT(contenders, compare_contenders);
}

void cnv_contenders_free(cnv_contenders *contenders)
{
    for (size_t i = 0; i < contenders->count; i++) {
        free(contenders->items[i].spec);
        cnv_text_free(&contenders->items[i].proj);
    }
    CNV_FREE(contenders);
}
