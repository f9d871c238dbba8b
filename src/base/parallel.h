/* Sharing tasks among the processor's cores. */
#ifndef CNV_BASE_PARALLEL_H
#define CNV_BASE_PARALLEL_H

#include "base/diag.h"

#include <stddef.h>

/* Each task writes only its own results, so that they are the same however many threads run. */
typedef void cnv_task(void *context, size_t index);

/* Returns when all are done. With a `title`, reports progress. */
void cnv_run_tasks(cnv_task *task, void *context, size_t count, const char *title, const cnv_diag *diag);

#endif
