#include "geometry/thin.h"
#include "support/suite.h"

/* Walks that wander, double back and knot, in steps from far below the tolerance to far above it. */
START_TEST(no_vertex_is_left_farther_than_the_tolerance)
{
    uint64_t seed = 5;
    size_t given = 0, kept = 0;
    for (int round = 0; round < 300; round++) {
        const double step = pow(10, random_between(&seed, -2, 1)), swerve_rad = random_between(&seed, 0, 3.2);
        cnv_lines line = {0}, thinned = {0};
        cnv_xy at = {0, 0};
        double heading_rad = 0;
        for (int i = 0; i < 300; i++) {
            ck_assert(CNV_PUSH(&line, (cnv_vertex){at, i ? CNV_DRAWN : CNV_MOVE}));
            heading_rad += i % 50 == 49 ? CNV_PI : random_between(&seed, -swerve_rad, swerve_rad);
            at = cnv_step(at, cnv_heading(heading_rad), step * random_between(&seed, 0.1, 1));
        }
        ck_assert(cnv_lines_add_run(&thinned, cnv_all(&line)));
        (round % 2 ? cnv_lines_thin : cnv_lines_thin_smoothly)(&thinned, 1);
        size_t next = 1;
        for (size_t i = 1; i < line.count; i++) {
            const cnv_xy own = line.items[i].at, end = thinned.items[next].at;
            expect(cnv_distance_to_segment(own, thinned.items[next - 1].at, end) <= 1 + 1e-9,
                   "walk %d, vertex %zu", round, i);
            next += own.x == end.x && own.y == end.y;
        }
        ck_assert_uint_eq(next, thinned.count);
        given += line.count;
        kept += thinned.count;
        CNV_FREE(&line);
        CNV_FREE(&thinned);
    }
    ck_assert_uint_lt(kept, given / 4);
}
END_TEST

START_TEST(a_change_of_pen_stays_where_it_is)
{
    cnv_vertex vertices[] = {{{0, 0}, CNV_MOVE},     {{1, 0}, CNV_DRAWN},  {{2, 0}, CNV_DRAWN},
                             {{3, 0.5}, CNV_HIDDEN}, {{4, 0}, CNV_HIDDEN}, {{5, 0}, CNV_MOVE},
                             {{6, 0.5}, CNV_DRAWN},  {{7, 0}, CNV_DRAWN}};
    cnv_lines lines = {vertices, .count = CNV_COUNT(vertices)};
    cnv_lines_thin(&lines, 1);
    const double wanted[] = {0, 2, 3, 4, 5, 7};
    ck_assert_uint_eq(lines.count, CNV_COUNT(wanted));
    for (size_t i = 0; i < lines.count; i++)
        ck_assert_double_eq(lines.items[i].at.x, wanted[i]);
}
END_TEST

SUITE(no_vertex_is_left_farther_than_the_tolerance, a_change_of_pen_stays_where_it_is)
