/* What all the maps of one drawing share: settings, fonts and geographic data. */
#ifndef CNV_LAYER_STUDIO_H
#define CNV_LAYER_STUDIO_H

#include "analysis/area.h"
#include "analysis/land_source.h"
#include "base/errand.h"
#include "layer/series.h"
#include "projection/projection.h"
#include "scene/scene.h"
#include "settings/settings.h"

typedef enum { CNV_LAND_110M, CNV_LAND_50M, CNV_BORDERS_110M, CNV_BORDERS_50M, CNV_BUILT_INS } cnv_built_in;

typedef struct {
    cnv_shapes shapes;
    cnv_layer_settings settings; /* with its automatic colours settled */
    cnv_type type;
} cnv_user_layer;

typedef struct {
    const cnv_settings *settings;
    cnv_diag *diag;
    cnv_fonts fonts;
    struct {
        cnv_type title, subtitle, caption, credit, legend, label, bar, isoline, heading, grid, route;
    } type;
    cnv_angle_style prose_angles; /* for angles in sentences */

    cnv_land_kind land;
    cnv_area area;
    const cnv_series *series; /* while one of its pages is drawn */
    bool has_data;
    struct {
        cnv_errand errand;
        const cnv_settings *settings;
        const cnv_projection *projection;
        cnv_shapes shapes;
    } user_land;
    cnv_shapes built_in[CNV_BUILT_INS];
    CNV_ARRAY(cnv_user_layer) layers;
} cnv_studio;

/* Opens the fonts. Close it even on failure. */
bool cnv_studio_open(cnv_studio *studio, const cnv_settings *settings, cnv_diag *diag);

/* Reads the user's files onto the datum of the first map's projection; later calls do nothing. The land is
   read while the page is laid out, so let go of the projection before closing it. */
bool cnv_studio_read_data(cnv_studio *studio, const cnv_projection *projection);
void cnv_studio_let_go(cnv_studio *studio);

/* NULL on failure. */
const cnv_shapes *cnv_studio_user_land(cnv_studio *studio);
void cnv_studio_close(cnv_studio *studio);

/* Unpacked on first use. NULL when memory runs out. */
const cnv_shapes *cnv_studio_data(cnv_studio *studio, cnv_built_in which);

static inline cnv_scene cnv_studio_scene(cnv_studio *studio, const char *group)
{
    return (cnv_scene){&studio->fonts, .group = group};
}

static inline cnv_language cnv_studio_language(const cnv_studio *studio)
{
    return (cnv_language)studio->settings->language;
}

static inline const char *cnv_studio_say(const cnv_studio *studio, const char *english, const char *spanish)
{
    return cnv_say(cnv_studio_language(studio), english, spanish);
}

#endif
