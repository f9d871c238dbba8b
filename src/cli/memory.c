/* Fresh pages are dear, above all on a virtual machine: they can take a third of a plate's time. So the
   program, though never the library, keeps one heap, holds on to what it frees, and asks for huge pages. */
#define _DEFAULT_SOURCE // NOLINT(bugprone-reserved-identifier, cert-dcl37-c, cert-dcl51-cpp): for madvise
#include "cli/cli.h"

#include <stdint.h>
#include <stdlib.h>

#if defined(__GLIBC__) && !defined(__SANITIZE_ADDRESS__)
#include <malloc.h>
#include <sys/mman.h>

void cli_tune_memory(void)
{
    enum { LARGEST_BLOCK = 30 << 20, HEAP = 80 << 20, PAGE = 4096 };
    mallopt(M_ARENA_MAX, 1);
    mallopt(M_MMAP_THRESHOLD, LARGEST_BLOCK + PAGE);
    mallopt(M_TRIM_THRESHOLD, 2 * HEAP);
    mallopt(M_TOP_PAD, HEAP - LARGEST_BLOCK);
    char *heap = malloc(LARGEST_BLOCK);
    if (heap)
        madvise(heap - (uintptr_t)heap % PAGE, HEAP, MADV_HUGEPAGE);
    free(heap);
}
#else
void cli_tune_memory(void)
{
}
#endif
