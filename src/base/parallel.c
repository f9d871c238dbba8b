#include "base/parallel.h"

#include <locale.h>
#include <pthread.h>
#include <stdatomic.h>
#include <stdlib.h>
#include <unistd.h>

enum { MOST_THREADS = 8 };

typedef struct {
    cnv_task *task;
    void *context;
    size_t count;
    atomic_size_t next;
    locale_t locale;
} queue;

size_t cnv_thread_count(void)
{
    const char *chosen = getenv("CANEVAS_THREADS");
    const long count = chosen ? strtol(chosen, NULL, 10) : sysconf(_SC_NPROCESSORS_ONLN);
    return count < 1 ? 1 : count > MOST_THREADS ? MOST_THREADS : (size_t)count;
}

static void work(queue *tasks, const char *title, const cnv_diag *diag)
{
    for (size_t index; (index = atomic_fetch_add(&tasks->next, 1)) < tasks->count;) {
        if (title && diag->progress)
            diag->progress(diag->user, title, (double)index / (double)tasks->count);
        tasks->task(tasks->context, index);
    }
}

static void *help(void *tasks)
{
    uselocale(((queue *)tasks)->locale);
    work(tasks, NULL, NULL);
    uselocale(LC_GLOBAL_LOCALE);
    return NULL;
}

void cnv_run_tasks(cnv_task *task, void *context, size_t count, const char *title, const cnv_diag *diag)
{
    queue tasks = {task, context, count, 0, uselocale((locale_t)0)};
    pthread_t helpers[MOST_THREADS];
    const size_t wanted = count > 1 ? cnv_thread_count() : 1;
    size_t started = 0;
    while (started + 1 < wanted && started + 1 < count &&
           pthread_create(&helpers[started], NULL, help, &tasks) == 0)
        started++;
    work(&tasks, title, diag);
    while (started)
        pthread_join(helpers[--started], NULL);
    if (title && diag->progress)
        diag->progress(diag->user, title, 1);
}
