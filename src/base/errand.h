/* One piece of work that goes on beside the caller's. */
#ifndef CNV_BASE_ERRAND_H
#define CNV_BASE_ERRAND_H

#include "base/text.h"
#include "base/thread.h"

typedef bool cnv_errand_work(void *context, cnv_diag *diag);

/* A zeroed one has nothing to do, and succeeds. Do not move one that has started. */
typedef struct {
    cnv_errand_work *work;
    void *context;
    cnv_thread thread;
    bool running, failed;
    cnv_diag diag;
    cnv_text warnings; /* each ends in a NUL */
} cnv_errand;

/* With no core to spare, the work is done before this returns. */
void cnv_errand_start(cnv_errand *errand, cnv_errand_work *work, void *context);

/* After this the work touches its context no more. */
void cnv_errand_wait(cnv_errand *errand);

/* Waits, and hands over any failure, and once any warnings. Call it at least once. */
bool cnv_errand_finish(cnv_errand *errand, cnv_diag *diag);

#endif
