/* What every suite shares. Each test runs in a process and an empty folder of its own. */
#ifndef CNV_TESTS_SUPPORT_SUITE_H
#define CNV_TESTS_SUPPORT_SUITE_H

#include "base/array.h"
#include "base/maths.h"
#include "base/text.h"

#include <check.h>
#include <stdint.h>
#include <string.h>

int run_suite(const char *name, const TTest *const *tests, size_t count);

#define SUITE(...)                                                                                           \
    int main(void)                                                                                           \
    {                                                                                                        \
        const TTest *const tests[] = {__VA_ARGS__};                                                          \
        return run_suite(__FILE__, tests, CNV_COUNT(tests));                                                 \
    }

/* Unlike ck_assert_msg, this costs nothing when it holds, which matters in the sweeps. */
#define expect(condition, ...)                                                                               \
    do {                                                                                                     \
        if (!(condition)) {                                                                                  \
            ck_abort_msg(__VA_ARGS__);                                                                       \
            abort();                                                                                         \
        }                                                                                                    \
    } while (0)

#define expect_near(actual, wanted, tolerance)                                                               \
    expect(fabs((actual) - (wanted)) <= (tolerance), "%s is %.12g, not %.12g", #actual, (double)(actual),    \
           (double)(wanted))

#define expect_text(text, part) expect(strstr((text), (part)), "\"%s\" is not in: %.900s", (part), (text))

/* The number after the first member of that name. */
double json_number(const char *json, const char *name);

/* Seeded: the same numbers on every machine. */
double random_between(uint64_t *state, double low, double high);

/* How many times the random sweeps go round: 1, or the value of CANEVAS_SWEEPS. */
int sweep_rounds(void);

void write_bytes(const char *path, const void *bytes, size_t count);
void write_file(const char *path, const char *text);

/* These results last until the test ends. */
const cnv_text *read_file(const char *path);

typedef struct {
    int status;
    const char *out, *err;
} outcome;

/* A shell command, with the program on the path as `canevas`. */
outcome shell(const char *format, ...) CNV_PRINTF(1, 2);

/* The same, for one that must succeed. Returns its output. */
#define succeed(...) expect_success(shell(__VA_ARGS__))
const char *expect_success(outcome result);

#endif
