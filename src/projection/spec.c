/* From the text of a SPEC to a projection that is ready for use. */
#include "base/array.h"
#include "base/names.h"
#include "projection/catalogue.h"
#include "projection/family.h"

#include <string.h>
#include <strings.h>

typedef CNV_ARRAY(char *) word_list;

/* Splits in place, after closing up the spaces about each equals sign. */
static bool split_words(char *text, word_list *words)
{
    char *out = text;
    for (const char *in = text; *in;) {
        const char *after = in;
        cnv_skip_spaces(&after);
        if (after == in) {
            *out++ = *in++;
            continue;
        }
        if (*after != '=' && out > text && out[-1] != '=')
            *out++ = ' ';
        in = after;
    }
    *out = '\0';
    char *rest = NULL;
    for (char *word = strtok_r(text, " ", &rest); word; word = strtok_r(NULL, " ", &rest))
        if (!CNV_PUSH(words, word))
            return false;
    return true;
}

static bool read_words(cnv_projection *projection, const word_list *words, cnv_diag *diag)
{
    if (!words->count)
        return cnv_reject(diag, "the projection is empty; name one, such as \"laea lat_0=-35 lon_0=-60\"");
    const char *first = words->items[0];
    if (first[0] == '+' || strchr(first, ':'))
        return cnv_reject(diag,
                          "\"%s\" starts a PROJ string or code, which Canevas does not read; use a name from "
                          "`canevas list projections` with its keys, such as \"laea lat_0=-35\"",
                          first);
    cnv_word name = cnv_word_printf("%s", strncasecmp(first, "proj=", 5) == 0 ? first + 5 : first);
    size_t at = 1;
    for (; at < words->count && !strchr(words->items[at], '=') && !cnv_same_name(words->items[at], "south");
         at++)
        name = cnv_word_printf("%s %s", name.text, words->items[at]);
    projection->entry = cnv_catalogue_find(name.text, diag);
    if (!projection->entry)
        return false;
    for (; at < words->count; at++)
        if (!cnv_parameters_read(&projection->parameters, words->items[at], projection->entry->keys, diag))
            return cnv_blame(diag, "%s", projection->entry->name);
    return true;
}

/* A zone or a strip fixes lon_0. It may come from lon_0 itself, or from what the plate shows. */
static bool choose_zone(cnv_projection *projection, const cnv_window *shown, cnv_diag *diag)
{
    cnv_parameters *parameters = &projection->parameters;
    const bool utm = projection->entry->keys & CNV_KEY(CNV_ZONE);
    const cnv_key key = utm ? CNV_ZONE : CNV_STRIP;
    const double width_deg = utm ? 6 : 3, zero_deg = utm ? -183 : -75, last = utm ? 60 : 7;
    double lon_deg = remainder(parameters->value[CNV_LON_0], 360);
    if (!cnv_given(parameters, key) && !cnv_given(parameters, CNV_LON_0)) {
        if (!shown)
            return cnv_reject(diag, "it needs %s=1 to %g", cnv_key_name(key), last);
        lon_deg = shown->wraps ? zero_deg + width_deg * (utm ? 31 : 4)
                               : remainder(cnv_degrees(cnv_window_middle(shown)), 360);
        if (utm)
            cnv_default(parameters, CNV_SOUTHERN, shown->south_rad + shown->north_rad < 0);
    }
    const double nearest = cnv_clamp(floor((lon_deg - zero_deg) / width_deg + 0.5), 1, last);
    const bool told = cnv_given(parameters, CNV_LON_0) || (shown && !shown->wraps);
    const double number =
        told ? cnv_default(parameters, key, nearest) : cnv_assume(parameters, key, nearest, diag);
    parameters->value[CNV_LON_0] = zero_deg + width_deg * number;
    if (cnv_given(parameters, CNV_LON_0) &&
        fabs(remainder(lon_deg - parameters->value[CNV_LON_0], 360)) > 1e-9)
        return cnv_reject(
            diag, "lon_0=%g is not the central meridian of %s %g, which is %g; use tmerc for any other",
            lon_deg, cnv_key_name(key), number, parameters->value[CNV_LON_0]);
    return true;
}

static bool set_up(cnv_projection *projection, cnv_diag *diag)
{
    const cnv_parameters *parameters = &projection->parameters;
    projection->aspect = cnv_frame_meridian(cnv_radians(parameters->value[CNV_LON_0]));
    if (cnv_given(parameters, CNV_OBLIQUE)) {
        const cnv_frame oblique = cnv_frame_centre(cnv_lonlat_of(parameters->oblique_centre),
                                                   cnv_radians(parameters->oblique_roll_deg));
        projection->aspect = cnv_frame_then(&oblique, &projection->aspect);
    }
    projection->frame = projection->aspect;
    projection->usual_region = cnv_window_band(&cnv_geographic, -CNV_HALF_PI, CNV_HALF_PI);
    projection->patches[0] = projection->usual_region;
    projection->patches[0].wraps = false;
    projection->patch_count = 1;
    projection->offset_m = (cnv_xy){0, 0};
    cnv_centre_at(projection, 0);
    if (!projection->entry->set_up(projection, diag))
        return false;
    projection->offset_m =
        cnv_add(projection->offset_m, (cnv_xy){parameters->value[CNV_X_0], parameters->value[CNV_Y_0]});
    for (size_t patch = 0; patch < projection->patch_count; patch++)
        projection->patches[patch].frame = projection->frame;
    return true;
}

static bool seam_divides(const cnv_projection *projection, const cnv_window *shown)
{
    if (shown->wraps || !projection->frame.upright || projection->patches[0].wraps || projection->periodic)
        return false;
    const double seam_rad = cnv_window_longitude(shown, projection->frame.shift_rad + CNV_PI);
    return seam_rad > shown->west_rad + CNV_ON_SIDE_RAD && seam_rad < shown->east_rad - CNV_ON_SIDE_RAD;
}

static bool complete(cnv_projection *projection, const cnv_window *shown, cnv_diag *diag)
{
    cnv_parameters *parameters = &projection->parameters;
    if (!cnv_parameters_earth(parameters, projection->entry->usual_ellipsoid, &projection->earth, diag))
        return false;
    if (projection->earth.e2 > 0 && !projection->entry->ellipsoidal)
        return cnv_reject(diag, "it is computed on a sphere only; give R= in place of the ellipsoid");
    if (projection->earth.e2 > 0 && cnv_given(parameters, CNV_OBLIQUE))
        return cnv_reject(diag, "oblique= needs a sphere; give R= in place of the ellipsoid");
    if (projection->entry->keys & (CNV_KEY(CNV_ZONE) | CNV_KEY(CNV_STRIP)) &&
        !choose_zone(projection, shown, diag))
        return false;
    if (!set_up(projection, diag))
        return false;
    if (!shown || !seam_divides(projection, shown))
        return true;
    const double middle_deg = remainder(round(cnv_degrees(cnv_window_middle(shown)) * 1e6) / 1e6, 360);
    if (cnv_given(parameters, CNV_LON_0) || cnv_given(parameters, CNV_OBLIQUE)) {
        cnv_warn(diag,
                 "the edge of the map, opposite lon_0, cuts the region in two; lon_0=%g would keep it whole",
                 middle_deg);
        return true;
    }
    parameters->value[CNV_LON_0] = middle_deg;
    return set_up(projection, &(cnv_diag){0}); /* its warnings have been given */
}

bool cnv_projection_read(cnv_projection *projection, const char *spec, const cnv_window *shown,
                         cnv_diag *diag)
{
    *projection = (cnv_projection){0};
    char *text = strdup(spec);
    word_list words = {0};
    const bool read = text && split_words(text, &words) && read_words(projection, &words, diag);
    CNV_FREE(&words);
    free(text);
    return read && (complete(projection, shown, diag) || cnv_blame(diag, "%s", projection->entry->name));
}
