#include "scene/fonts.h"

#include "base/file.h"
#include "base/names.h"
#include "base/resource.h"
#include "settings/value.h"

#include <fontconfig/fontconfig.h>
#include <hb-ot.h>
#include <string.h>

static const char built_in_names[] = "serif|serif-italic|serif-bold|sans|sans-bold|Linux Libertine|Linux "
                                     "Libertine Italic|Linux Libertine Semibold|Inter|Inter Semibold";
static const char *const built_in_paths[] = {"fonts/LinLibertine_R.otf", "fonts/LinLibertine_RI.otf",
                                             "fonts/LinLibertine_RZ.otf", "fonts/Inter-Regular.otf",
                                             "fonts/Inter-SemiBold.otf"};

static void free_font(cnv_font *font)
{
    hb_font_destroy(font->shaper);
    hb_blob_destroy(font->blob);
    free(font->key);
    free(font->inks);
    free(font);
}

static const cnv_font *find_loaded(const cnv_fonts *fonts, const char *key, unsigned index)
{
    for (size_t i = 0; i < fonts->loaded.count; i++)
        if (strcmp(fonts->loaded.items[i]->key, key) == 0 && fonts->loaded.items[i]->index == index)
            return fonts->loaded.items[i];
    return NULL;
}

enum { KNOWN_INKS = 256 };

hb_glyph_extents_t cnv_glyph_ink(const cnv_font *font, hb_codepoint_t glyph)
{
    cnv_known_ink *known = &font->inks[glyph % KNOWN_INKS];
    if (known->glyph != glyph + 1 && !hb_font_get_glyph_extents(font->shaper, glyph, &known->extents))
        known->extents = (hb_glyph_extents_t){0};
    known->glyph = glyph + 1;
    return known->extents;
}

static void describe(cnv_font *font, hb_face_t *face)
{
    font->units_per_em = hb_face_get_upem(face);
    hb_codepoint_t glyph;
    hb_glyph_extents_t capital;
    const bool measured = hb_font_get_nominal_glyph(font->shaper, 'H', &glyph) &&
                          hb_font_get_glyph_extents(font->shaper, glyph, &capital);
    font->cap_height_em = measured && capital.y_bearing > 0 ? capital.y_bearing / font->units_per_em : 0.7;
    unsigned size = sizeof font->family.text;
    if (!hb_ot_name_get_utf8(face, HB_OT_NAME_ID_TYPOGRAPHIC_FAMILY, HB_LANGUAGE_INVALID, &size,
                             font->family.text)) {
        size = sizeof font->family.text;
        hb_ot_name_get_utf8(face, HB_OT_NAME_ID_FONT_FAMILY, HB_LANGUAGE_INVALID, &size, font->family.text);
    }
    font->italic = hb_style_get_value(font->shaper, HB_STYLE_TAG_ITALIC) > 0;
    font->weight = (int)hb_style_get_value(font->shaper, HB_STYLE_TAG_WEIGHT);
}

/* Takes over the blob. */
static const cnv_font *adopt(cnv_fonts *fonts, const char *key, hb_blob_t *blob, unsigned index)
{
    cnv_font *font = malloc(sizeof *font);
    if (!font) {
        hb_blob_destroy(blob);
        return NULL;
    }
    hb_face_t *face = hb_face_create(blob, index);
    *font = (cnv_font){strdup(key), blob, index, .shaper = hb_font_create(face),
                       .inks = calloc(KNOWN_INKS, sizeof *font->inks)};
    describe(font, face);
    const bool usable = hb_face_get_glyph_count(face) > 0 ||
                        cnv_reject(fonts->diag, "%s is not a TrueType or OpenType font", key);
    hb_face_destroy(face);
    if (usable && font->key && font->inks && CNV_RESERVE(&fonts->loaded, fonts->loaded.count + 1))
        return fonts->loaded.items[fonts->loaded.count++] = font;
    free_font(font);
    return NULL;
}

static const cnv_font *open_built_in(cnv_fonts *fonts, const char *path)
{
    const cnv_resource *resource = cnv_resource_find(path);
    const cnv_font *font = find_loaded(fonts, path, 0);
    return font ? font
                : adopt(fonts, path,
                        hb_blob_create(resource->start, (unsigned)cnv_resource_size(resource),
                                       HB_MEMORY_MODE_READONLY, NULL, NULL),
                        0);
}

static const cnv_font *open_file(cnv_fonts *fonts, const char *path, unsigned index)
{
    const cnv_font *font = find_loaded(fonts, path, index);
    if (font)
        return font;
    cnv_text bytes = {0};
    if (cnv_file_read(path, 256, &bytes, fonts->diag))
        return adopt(
            fonts, path,
            hb_blob_create(bytes.items, (unsigned)bytes.count, HB_MEMORY_MODE_READONLY, bytes.items, free),
            index);
    cnv_text_free(&bytes);
    return NULL;
}

static FcConfig *installed_fonts(cnv_fonts *fonts)
{
    if (!fonts->installed)
        fonts->installed = FcInitLoadConfigAndFonts();
    return fonts->installed;
}

/* The installed font nearest to the pattern, which is consumed; NULL if there is none. */
static FcPattern *match_installed(cnv_fonts *fonts, FcPattern *pattern)
{
    FcPattern *match = NULL;
    FcResult result;
    if (pattern && installed_fonts(fonts) && FcPatternAddBool(pattern, FC_OUTLINE, FcTrue) &&
        FcConfigSubstitute(fonts->installed, pattern, FcMatchPattern)) {
        FcDefaultSubstitute(pattern);
        match = FcFontMatch(fonts->installed, pattern, &result);
    }
    if (pattern)
        FcPatternDestroy(pattern);
    return match;
}

static const cnv_font *open_match(cnv_fonts *fonts, const FcPattern *match)
{
    FcChar8 *path = NULL;
    int index = 0;
    FcPatternGetInteger(match, FC_INDEX, 0, &index);
    return FcPatternGetString(match, FC_FILE, 0, &path) == FcResultMatch
               ? open_file(fonts, (const char *)path, (unsigned)index & 0xFFFF)
               : NULL;
}

/* Fontconfig always offers something, so the name is checked against what it found. */
static bool answers_to(const FcPattern *match, const char *property, const char *name)
{
    FcChar8 *value;
    for (int i = 0; FcPatternGetString(match, property, i, &value) == FcResultMatch; i++)
        if (cnv_same_name((const char *)value, name))
            return true;
    return false;
}

static const cnv_font *open_installed(cnv_fonts *fonts, const char *name)
{
    FcPattern *match =
        match_installed(fonts, FcPatternBuild(NULL, FC_FAMILY, FcTypeString, name, (char *)NULL));
    const bool is_family = match && answers_to(match, FC_FAMILY, name);
    const cnv_font *font = is_family ? open_match(fonts, match) : NULL;
    if (match)
        FcPatternDestroy(match);
    if (is_family)
        return font;
    /* Matching takes no notice of a face's own name. */
    const FcFontSet *faces = fonts->installed ? FcConfigGetFonts(fonts->installed, FcSetSystem) : NULL;
    for (int i = 0; faces && i < faces->nfont; i++)
        if (answers_to(faces->fonts[i], FC_FULLNAME, name) ||
            answers_to(faces->fonts[i], FC_POSTSCRIPT_NAME, name))
            return open_match(fonts, faces->fonts[i]);
    cnv_guess guess = {.typed = name};
    cnv_guess_offer_list(&guess, built_in_names);
    cnv_diag_set(fonts->diag, CNV_FAULT_INPUT,
                 "no font named \"%s\" is installed%s; use serif, serif-italic, serif-bold, sans, "
                 "sans-bold, a .ttf or .otf file, or a name from `fc-list`",
                 name, cnv_guess_hint(&guess).text);
    return NULL;
}

const cnv_font *cnv_font_open(cnv_fonts *fonts, const char *name)
{
    if (cnv_names_font_file(name))
        return open_file(fonts, name, 0);
    const int index = cnv_name_index(name, built_in_names);
    return index >= 0 ? open_built_in(fonts, built_in_paths[(size_t)index % CNV_COUNT(built_in_paths)])
                      : open_installed(fonts, name);
}

static bool has_character(const cnv_font *font, int32_t character)
{
    hb_codepoint_t glyph;
    return font && hb_font_get_nominal_glyph(font->shaper, (hb_codepoint_t)character, &glyph);
}

static const cnv_font *installed_with(cnv_fonts *fonts, int32_t character)
{
    FcCharSet *set = FcCharSetCreate();
    if (!set)
        return NULL;
    FcCharSetAddChar(set, (FcChar32)character);
    FcPattern *match =
        match_installed(fonts, FcPatternBuild(NULL, FC_CHARSET, FcTypeCharSet, set, (char *)NULL));
    FcCharSetDestroy(set);
    const cnv_font *font = match ? open_match(fonts, match) : NULL;
    if (match)
        FcPatternDestroy(match);
    return font;
}

const cnv_font *cnv_font_for(cnv_fonts *fonts, const cnv_font *wanted, int32_t character)
{
    /* HarfBuzz makes up missing spaces, and hides joiners and the like. */
    const hb_unicode_general_category_t category =
        hb_unicode_general_category(hb_unicode_funcs_get_default(), (hb_codepoint_t)character);
    if (has_character(wanted, character) || category == HB_UNICODE_GENERAL_CATEGORY_SPACE_SEPARATOR ||
        category == HB_UNICODE_GENERAL_CATEGORY_FORMAT)
        return wanted;
    for (size_t i = 0; i < fonts->missing.count; i++)
        if (fonts->missing.items[i] == character)
            return wanted;
    const cnv_font *font = cnv_font_open(fonts, "serif");
    if (!has_character(font, character))
        font = cnv_font_open(fonts, "sans");
    for (size_t i = 0; !has_character(font, character) && i < fonts->loaded.count; i++)
        font = fonts->loaded.items[i];
    if (!has_character(font, character))
        font = installed_with(fonts, character);
    if (has_character(font, character))
        return font;
    if (CNV_PUSH(&fonts->missing, character))
        cnv_warn(fonts->diag,
                 "no font has the character U+%04X, which is drawn as a box; install a font that has it, or "
                 "name one in text.font",
                 (unsigned)character);
    return wanted;
}

void cnv_fonts_free(cnv_fonts *fonts)
{
    for (size_t i = 0; i < fonts->loaded.count; i++)
        free_font(fonts->loaded.items[i]);
    CNV_FREE(&fonts->loaded);
    CNV_FREE(&fonts->missing);
    if (fonts->installed)
        FcConfigDestroy(fonts->installed);
}
