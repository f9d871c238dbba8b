/* Waiting for one of a plate's files to change. Polling also sees the editors that save by renaming. */
#include "cli/cli.h"

#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <time.h>

static cli_watched look_at(char *path)
{
    struct stat status = {0};
    stat(path, &status);
    return (cli_watched){path, status.st_mtim.tv_sec * 1000000000LL + status.st_mtim.tv_nsec, status.st_size};
}

void cli_watch_add(void *watch, const char *path)
{
    cli_watch *files = watch;
    for (size_t i = 0; i < files->count; i++)
        if (strcmp(files->items[i].path, path) == 0)
            return;
    char *copy = files->count < sizeof files->items / sizeof *files->items ? strdup(path) : NULL;
    if (copy)
        files->items[files->count++] = look_at(copy);
}

static bool has_changed(cli_watch *files)
{
    bool changed = false;
    for (size_t i = 0; i < files->count; i++) {
        const cli_watched now = look_at(files->items[i].path);
        changed = changed || now.changed_ns != files->items[i].changed_ns || now.size != files->items[i].size;
        files->items[i] = now;
    }
    return changed;
}

void cli_watch_wait(cli_watch *files)
{
    const struct timespec pause = {.tv_nsec = 100000000};
    while (!has_changed(files))
        nanosleep(&pause, NULL);
    /* A file that is being written is left to settle. */
    do
        nanosleep(&pause, NULL);
    while (has_changed(files));
    while (files->count)
        free(files->items[--files->count].path);
}
