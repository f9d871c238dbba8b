/* The standard streams: results out, messages to standard error. */
#include "cli/cli.h"

#include <errno.h>
#include <stdarg.h>
#include <stdio.h>
#include <string.h>
#include <unistd.h>

void cli_warn(void *user, const char *message)
{
    (void)user;
    fprintf(stderr, "canevas: warning: %s\n", message);
}

cnv_status cli_report(const cnv_error *error)
{
    if (error->status != CNV_OK)
        fprintf(stderr, "canevas: %s\n", error->message);
    return error->status;
}

cnv_status cli_misuse(const char *format, ...)
{
    cnv_error error = {.status = CNV_INVALID};
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(error.message, sizeof error.message, format, arguments);
    va_end(arguments);
    return cli_report(&error);
}

/* Unbuffered, so that a line typed at a terminal is answered at once. */
static ptrdiff_t read_input(void *user, char *bytes, size_t capacity)
{
    ssize_t count;
    do
        count = read(STDIN_FILENO, bytes, capacity);
    while (count < 0 && errno == EINTR);
    *(int *)user = count < 0 ? errno : 0;
    return count;
}

static int write_output(void *user, const char *bytes, size_t count)
{
    *(int *)user = fwrite(bytes, 1, count, stdout) == count && fflush(stdout) == 0 ? 0 : errno;
    return *(int *)user;
}

cnv_status cli_run_query(const cli_command *command, cli_options options)
{
    int cause = 0;
    cnv_error error;
    cnv_query(command->name, options.items, options.count,
              &(cnv_streams){read_input, write_output, cli_warn, &cause}, &error);
    const size_t length = strlen(error.message);
    if (cause)
        snprintf(error.message + length, sizeof error.message - length, ": %s", strerror(cause));
    return cli_report(&error);
}
