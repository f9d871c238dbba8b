#include "base/errand.h"

#include <string.h>

static void keep_warning(void *warnings, const char *message)
{
    cnv_text_append(warnings, message, strlen(message) + 1);
}

static void run(void *context)
{
    cnv_errand *errand = context;
    errand->failed = !errand->work(errand->context, &errand->diag);
}

void cnv_errand_start(cnv_errand *errand, cnv_errand_work *work, void *context)
{
    *errand = (cnv_errand){work, context, .diag = {.warn = keep_warning, .user = &errand->warnings}};
    errand->running = cnv_thread_count() > 1 && cnv_thread_start(&errand->thread, run, errand);
    if (!errand->running)
        run(errand);
}

void cnv_errand_wait(cnv_errand *errand)
{
    if (errand->running)
        cnv_thread_join(&errand->thread);
    errand->running = false;
}

bool cnv_errand_finish(cnv_errand *errand, cnv_diag *diag)
{
    cnv_errand_wait(errand);
    for (size_t at = 0; at < errand->warnings.count; at += strlen(errand->warnings.items + at) + 1)
        cnv_warn(diag, "%s", errand->warnings.items + at);
    cnv_text_free(&errand->warnings);
    if (errand->failed)
        cnv_diag_take(diag, &errand->diag);
    return !errand->failed;
}
