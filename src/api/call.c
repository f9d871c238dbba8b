#include "api/call.h"

#include <stdio.h>

const char *cnv_version(void)
{
    return CNV_VERSION;
}

void cnv_call_begin(cnv_call *call, cnv_warning_handler *on_warning, void *user)
{
    *call = (cnv_call){{.warn = on_warning, .user = user}, .own = newlocale(LC_ALL_MASK, "C", (locale_t)0)};
    call->callers = uselocale(call->own);
}

cnv_status cnv_call_end(cnv_call *call, bool ok, cnv_error *error)
{
    uselocale(call->callers);
    if (call->own)
        freelocale(call->own);
    const cnv_fault fault = call->diag.fault;
    const cnv_status status = ok ? CNV_OK : fault == CNV_FAULT_INPUT ? CNV_INVALID : CNV_FAILED;
    if (error) {
        error->status = status;
        snprintf(error->message, sizeof error->message, "%s",
                 ok                          ? ""
                 : fault == CNV_FAULT_MEMORY ? "out of memory"
                                             : call->diag.message);
    }
    return status;
}
