#include "base/errand.h"

#include "base/parallel.h"

#include <string.h>

static void keep_warning(void *warnings, const char *message)
{
    cnv_text_append(warnings, message, strlen(message) + 1);
}

static void *run(void *context)
{
    cnv_errand *errand = context;
    const locale_t before = uselocale(errand->locale);
    errand->failed = !errand->work(errand->context, &errand->diag);
    uselocale(before);
    return NULL;
}

void cnv_errand_start(cnv_errand *errand, cnv_errand_work *work, void *context)
{
    *errand = (cnv_errand){work, context, .locale = uselocale((locale_t)0),
                           .diag = {.warn = keep_warning, .user = &errand->warnings}};
    errand->running = cnv_thread_count() > 1 && pthread_create(&errand->thread, NULL, run, errand) == 0;
    if (!errand->running)
        run(errand);
}

void cnv_errand_wait(cnv_errand *errand)
{
    if (errand->running)
        pthread_join(errand->thread, NULL);
    errand->running = false;
}

bool cnv_errand_finish(cnv_errand *errand, cnv_diag *diag)
{
    cnv_errand_wait(errand);
    for (size_t at = 0; at < errand->warnings.count; at += strlen(errand->warnings.items + at) + 1)
        cnv_warn(diag, "%s", errand->warnings.items + at);
    cnv_text_free(&errand->warnings);
    if (errand->failed)
        cnv_diag_set(diag, errand->diag.fault, "%s", errand->diag.message);
    return !errand->failed;
}
