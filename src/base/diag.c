#include "base/diag.h"

#include <stdarg.h>
#include <stdio.h>
#include <string.h>

void cnv_diag_set(cnv_diag *diag, cnv_fault fault, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(diag->message, sizeof diag->message, format, arguments);
    va_end(arguments);
    diag->fault = fault;
}

void cnv_diag_prefix(cnv_diag *diag, const char *format, ...)
{
    if (diag->fault == CNV_FAULT_MEMORY)
        return;
    char where[CNV_MESSAGE_SIZE];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(where, sizeof where, format, arguments);
    va_end(arguments);
    char what[CNV_MESSAGE_SIZE];
    memcpy(what, diag->message, sizeof what);
    cnv_diag_set(diag, diag->fault, "%s: %s", where, what);
}

void cnv_diag_take(cnv_diag *diag, const cnv_diag *from)
{
    cnv_diag_set(diag, from->fault, "%s", from->message);
}

void cnv_warn_with_name(void *named_warnings, const char *message)
{
    const cnv_named_warnings *named = named_warnings;
    cnv_warn(named->diag, "%s%s%s", named->name, *named->name ? ": " : "", message);
}

void cnv_warn(const cnv_diag *diag, const char *format, ...)
{
    if (!diag->warn)
        return;
    char message[CNV_MESSAGE_SIZE];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(message, sizeof message, format, arguments);
    va_end(arguments);
    diag->warn(diag->user, message);
}
