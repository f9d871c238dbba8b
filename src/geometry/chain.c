#include "geometry/chain.h"

typedef CNV_ARRAY(cnv_run) run_list;

/* The unused run whose start (or end) is nearest to a point; the count if none is within the gap. */
static size_t run_touching(const run_list *runs, cnv_xy point, bool by_end, size_t except, double gap)
{
    size_t best = runs->count;
    for (size_t i = 0; i < runs->count; i++) {
        const cnv_run run = runs->items[i];
        const double distance = run.count && i != except
                                    ? cnv_distance(run.items[by_end ? run.count - 1 : 0].at, point)
                                    : INFINITY;
        if (distance < gap) {
            gap = distance;
            best = i;
        }
    }
    return best;
}

static bool follow_chain(run_list *runs, size_t at, double gap, cnv_lines *out)
{
    const cnv_xy start = runs->items[at].items[0].at;
    for (cnv_pen pen = CNV_MOVE; at < runs->count; pen = CNV_DRAWN) {
        const cnv_run run = runs->items[at];
        runs->items[at].count = 0;
        if (!cnv_lines_add(out, run.items[0].at, pen) ||
            !cnv_lines_add_run(out, (cnv_run){run.items + 1, run.count - 1}))
            return false;
        const cnv_xy end = run.items[run.count - 1].at;
        if (cnv_distance(end, start) < gap && cnv_run_length(run) > 2 * gap)
            return cnv_lines_add(out, start, CNV_DRAWN);
        at = run_touching(runs, end, false, at, gap);
    }
    return true;
}

bool cnv_lines_chain(const cnv_lines *lines, double gap, cnv_lines *out)
{
    run_list runs = {0};
    bool ok = true;
    for (cnv_run run = {0}; ok && cnv_next_run(lines, &run);)
        ok = cnv_run_length(run) < 1e-3 || CNV_PUSH(&runs, run);
    /* Open chains first, each from its head; what is left are loops. */
    for (int loops = 0; loops < 2; loops++)
        for (size_t i = 0; ok && i < runs.count; i++)
            if (runs.items[i].count &&
                (loops || run_touching(&runs, runs.items[i].items[0].at, true, i, gap) == runs.count))
                ok = follow_chain(&runs, i, gap, out);
    CNV_FREE(&runs);
    return ok;
}
