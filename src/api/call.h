/* What every entry point does first and last. */
#ifndef CNV_API_CALL_H
#define CNV_API_CALL_H

#include "base/diag.h"
#include "canevas.h"

#include <locale.h>

typedef struct {
    cnv_diag diag;
    locale_t own, callers;
} cnv_call;

/* Puts this thread, and no other, in the C locale. */
void cnv_call_begin(cnv_call *call, cnv_warning_handler *on_warning, void *user);

cnv_status cnv_call_end(cnv_call *call, bool ok, cnv_error *error);

#endif
