/* Whole-map indices. */
#include "support/suite.h"

START_TEST(indices_match_the_quadrature_of_their_definitions)
{
    static const char *const names[] = {"isotropy", "area", "flexion", "skewness", "distance", "capek_q"};
    static const struct {
        const char *spec;
        double values[6], published_distance;
    } rows[] = {{"eqc", {0.521, 0.421, 0.638, 0.638, 0.449, 74.6}, 0.449},
                {"merc", {0, 0.843, 0.637, 0.637, 0.444, 57.7}, 0.444},
                {"moll", {0.771, 0, 0.812, 0.571, 0.390, 70.6}, 0.390},
                {"laea", {1.414, 0, 1.002, 0.649, 0.343, 50.9}, 0.343}};
    for (size_t i = 0; i < CNV_COUNT(rows); i++) {
        const char *json = succeed("canevas distortion -p %s --region world --format json", rows[i].spec);
        for (size_t j = 0; j < CNV_COUNT(names); j++)
            expect_near(json_number(json, names[j]), rows[i].values[j], j == 5 ? 0.3 : 0.005);
        expect_near(json_number(json, "distance"), rows[i].published_distance, 0.002);
    }
}
END_TEST

START_TEST(a_band_of_mercator_has_its_closed_form)
{
    const char *json = succeed("canevas distortion -p merc --region -20/40/0/60 --format json");
    expect_near(json_number(json, "min_scale"), 1, 1e-6);
    expect_near(json_number(json, "max_scale"), 2, 1e-6);
    write_file("band.geojson",
               "{\"type\":\"Polygon\",\"coordinates\":[[[-20,0],[40,0],[40,60],[-20,60],[-20,0]]]}");
    expect_near(
        json_number(succeed("canevas distortion -p merc --region band.geojson --format json"), "area"),
        json_number(json, "area"), 0.002);
}
END_TEST

START_TEST(a_map_is_told_by_its_properties)
{
    static const char *const rows[][2] = {{"stere", ": conformal"}, {"moll", ": equal-area."},
                                          {"eqc", "meridians"},     {"sinu", "parallels"},
                                          {"robin", "none"},        {"eqearth", ": equal-area"}};
    for (size_t i = 0; i < CNV_COUNT(rows); i++)
        expect_text(strstr(succeed("canevas distortion -p %s", rows[i][0]), "Properties"), rows[i][1]);
}
END_TEST

START_TEST(goode_does_better_on_land_than_at_sea)
{
    const double whole = json_number(
        succeed("canevas distortion -p igh --region -180/180/-60/60 --format json"), "mean_omega");
    const double land =
        json_number(succeed("canevas distortion -p igh --land-only --region -180/180/-60/60 --format json"),
                    "mean_omega");
    const double sea = json_number(
        succeed("canevas distortion -p 'igh lobes=ocean' --land-only --region -180/180/-60/60 --format json"),
        "mean_omega");
    expect(land < sea && land < whole, "%g against %g", land, sea);
}
END_TEST

SUITE(indices_match_the_quadrature_of_their_definitions, a_band_of_mercator_has_its_closed_form,
      a_map_is_told_by_its_properties, goode_does_better_on_land_than_at_sea)
