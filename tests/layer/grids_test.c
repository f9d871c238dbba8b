/* Grids, routes, rings and circles as they are drawn. */
#include "support/plate.h"

static void expect_straight(plate *p, cnv_xy from, cnv_xy to)
{
    const cnv_lines *lines = strokes(p, "route");
    expect(distance_to(lines, from) < metres(p, 0.01) && distance_to(lines, to) < metres(p, 0.01),
           "%s misses an end", p->settings);
    for (size_t i = 0; i < lines->count; i++)
        expect(cnv_distance_to_segment(lines->items[i].at, from, to) < metres(p, 0.01), "%s bends",
               p->settings);
    discard(p);
}

START_TEST(each_route_is_straight_on_its_own_projection)
{
    uint64_t state = 3;
    for (int i = 0; i < 12; i++) {
        const cnv_place a = {random_between(&state, -80, -5), random_between(&state, 35, 75)},
                        b = {random_between(&state, 5, 95), random_between(&state, 35, 75)};
        const bool rhumb = i % 2;
        plate *p =
            draw("style=bare|land=none|page=A2|projection=%s|route.lines=%s|route=%.12g/%.12g/%.12g/%.12g",
                 !rhumb       ? "gnom lat_0=80"
                 : i % 4 == 1 ? "merc"
                              : "merc ellps=intl",
                 rhumb ? "rhumb" : "geodesic", a.lon_deg, a.lat_deg, b.lon_deg, b.lat_deg);
        expect_straight(p, project(p, a.lon_deg, a.lat_deg), project(p, b.lon_deg, b.lat_deg));
    }
}
END_TEST

START_TEST(a_route_is_cut_at_a_seam_and_passes_a_pole)
{
    plate *p = draw("style=bare|projection=moll|route=140/35/-120/35");
    const cnv_lines *lines = strokes(p, "route");
    ck_assert_uint_eq(count_runs(lines), 4);
    expect(distance_to(lines, project(p, 0, 40)) > 5e6, "a streak");
    discard(p);
    p = draw("style=bare|projection=laea lat_0=90|route.lines=geodesic|route=10/50/-170/60");
    expect_straight(p, project(p, 10, 50), project(p, -170, 60));
}
END_TEST

START_TEST(case_20_a_circle_over_the_pole_fills_to_the_edge)
{
    for (int sign = -1; sign <= 1; sign += 2) {
        plate *p =
            draw("style=bare|projection=+proj=eqc "
                 "+R=6371000|rings=0/%d|rings.step=%.3fm|rings.count=1|rings.rays=0|rings.fill=#ff0000",
                 75 * sign, 6371000 * cnv_radians(17.2482));
        const cnv_lines *fill = fills(p, "rings"), *rim = strokes(p, "rings");
        for (int lon = -179; lon < 180; lon += 2)
            expect(covers(fill, project(p, lon, 89.9 * sign)) && !covers(fill, project(p, lon, 57 * sign)),
                   "at %d", lon);
        expect(distance_to(rim, project(p, 0, 57.7518 * sign)) < metres(p, 0.01) &&
                   distance_to(rim, project(p, 180, 87.7518 * sign)) < metres(p, 0.01),
               "the boundary is off");
        discard(p);
    }
}
END_TEST

START_TEST(case_21_a_circle_on_the_edge_is_two_halves)
{
    plate *p = draw("style=bare|page=A0-landscape|projection=+proj=moll +lon_0=0 "
                    "+R=6371000|rings=180/30|rings.step=%.3fm|rings.count=1|rings.rays=0|rings.fill=#ff0000",
                    6371000 * cnv_radians(4));
    const cnv_lines *fill = fills(p, "rings");
    ck_assert_uint_eq(count_runs(fill), 2);
    for (cnv_run half = {0}; cnv_next_run(fill, &half);)
        expect_near(fabs(cnv_run_area(half)) / 1e6, 621246 / 2.0, 400);
    for (int side = -1; side <= 1; side += 2) {
        const cnv_place places[] = {{180, 26}, {180, 34}, {175.380, 30.08}};
        for (size_t i = 0; i < CNV_COUNT(places); i++)
            expect(distance_to(fill, project(p, side * (places[i].lon_deg - 1e-9), places[i].lat_deg)) <
                       metres(p, 0.01),
                   "not through place %zu", i);
    }
    discard(p);
}
END_TEST

START_TEST(case_26_a_kilometre_is_forty_millimetres)
{
    succeed("canevas draw -p EPSG:32632 --box 499500/504500/5300500/5305500 --scale 1:25000 --grid 1km "
            "--land none --page A4 --style bare --set grid.color=#ff0000 -o g.svg -o g.pdf");
    expect_text(succeed("pdfinfo g.pdf"), "595.276 x 841.89");
    cnv_lines lines = {0};
    svg_strokes("g.svg", "100%,0%,0%", &lines);
    ck_assert_uint_eq(count_runs(&lines), 10);
    for (cnv_run line = {0}; cnv_next_run(&lines, &line);) {
        const cnv_xy at = line.items[0].at;
        expect_near(remainder(fabs(at.x - line.items[1].at.x) < 0.01 ? at.x - 105 : at.y - 148.5, 40), 0,
                    0.01);
    }
    CNV_FREE(&lines);
    expect_text(succeed("canevas draw --page 123.45x100mm -o w.pdf && pdfinfo w.pdf"), "349.937 x");
}
END_TEST

START_TEST(the_neighbouring_strip_has_the_textbook_point)
{
    plate *p = draw("style=bare|land=none|projection=gk "
                    "strip=5|region=-57.55/-57.45/-34.05/-33.95|grid=1km|grid-system=gk strip=6 "
                    "x_0=6500194.637 y_0=544.28");
    const cnv_lines *lines = strokes(p, "grid");
    size_t through = 0;
    for (cnv_run line = {0}; cnv_next_run(lines, &line);)
        through += cnv_nearest_on(line, project(p, -57.5, -34)).distance < metres(p, 0.01);
    ck_assert_uint_eq(through, 2);
    discard(p);
}
END_TEST

START_TEST(the_military_grid_suits_the_scale)
{
    plate *p = draw("projection=eqc|grid=mgrs|page=A3-landscape|land=none");
    const cnv_lines *edges = strokes(p, "grid");
    expect(distance_to(edges, project(p, 3, 60)) < 1e3 && distance_to(edges, project(p, 6, 60)) > 1e5,
           "Norway");
    expect(distance_to(edges, project(p, 21, 78)) < 1e3 && distance_to(edges, project(p, 18, 78)) > 1e5,
           "Svalbard");
    static const char *const names[] = {"30T", "32V", "37X", "01C", "A", "Z"};
    for (size_t i = 0; i < CNV_COUNT(names); i++)
        ck_assert_uint_eq(count_texts(p, "grid names", names[i], NULL), 1);
    discard(p);
    p = draw("projection=utm|grid=mgrs|region=-6/0/40/48|land=none");
    cnv_box box;
    ck_assert_uint_eq(count_texts(p, "grid names", "VL", &box), 1);
    expect(cnv_distance(cnv_drawing_metres(&p->drawing, cnv_box_centre(box)), (cnv_xy){450e3, 4550e3}) < 5e3,
           "VL is out of its square");
    discard(p);
}
END_TEST

START_TEST(no_text_of_a_grid_or_route_collides)
{
    static const char *const plates[] = {
        "projection=gk|region=-60.8/-60.6/-31.7/-31.5|grid=1km|frame=chequered",
        "projection=utm|region=-0.2/0.2/51.4/51.6|grid=mgrs|lang=es",
        "projection=robin|grid=mgrs",
        "projection=ups|region=cap:8|grid=mgrs",
        "projection=moll|grid=auto",
        "projection=utm|region=9/9.01/45/45.01|grid=100m|page=A5",
        "projection=igh|rings=10/50|route=-70/40/0/50/100/0|route.names=A",
        "projection=lcc lat_1=45|region=-10/30/35/60|grid=auto|grid-system=EPSG:3035"};
    for (size_t i = 0; i < CNV_COUNT(plates); i++) {
        plate *p = draw("land=none|%s", plates[i]);
        expect_legible(p);
        expect(text_of(p, "grid numbers")[0] || text_of(p, "grid names")[0] || text_of(p, "route labels")[0],
               "%s has no labels", plates[i]);
        discard(p);
    }
}
END_TEST

SUITE(each_route_is_straight_on_its_own_projection, a_route_is_cut_at_a_seam_and_passes_a_pole,
      case_20_a_circle_over_the_pole_fills_to_the_edge, case_21_a_circle_on_the_edge_is_two_halves,
      case_26_a_kilometre_is_forty_millimetres, the_neighbouring_strip_has_the_textbook_point,
      the_military_grid_suits_the_scale, no_text_of_a_grid_or_route_collides)
